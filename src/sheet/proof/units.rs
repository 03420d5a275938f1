//! The units that a formula names, and their symbols.

use super::functions::Worked;
use super::term::{Kind, Shape, Term};
use crate::sheet::datum::{Datum, Measured};
use crate::sheet::site::Operator;
use crate::{Physical, Shown};
use std::format;
use std::prelude::rust_2024::*;

/// The symbol of the constant `name`, if that is the unit of the same name.
pub(super) fn symbol(name: &str, constant: &Datum) -> Option<String> {
    let (environment, size) = match constant {
        Datum::Real(0.01) if name == "percent" => return Some("%".into()),
        Datum::Measure(measure) => match measure.kind {
            Measured::Quantity(environment, _) => (environment, measure.si?),
            Measured::Temperature => return None,
        },
        _ => return None,
    };
    let entry = environment
        .units()
        .find(|unit| unit.name() == name)
        .or_else(|| environment.units().find(|unit| unit.symbol() == name));
    let is_base = ["kg", "m", "s", "A", "cd", "K", "mol"].contains(&name);
    let one = (entry.is_some() || is_base).then(|| environment.unit(name).ok())??;
    if one.value() != size || entry.is_some_and(|unit| unit.is_constant()) {
        return None;
    }
    let (number, unit) = environment.show(one).tidy().parts();
    Some(if number == "1" { unit } else { entry.map_or(name, |unit| unit.symbol()).into() })
}

/// The SI unit of a quantity.
pub(super) fn si(quantity: &Datum) -> Option<Term<'static>> {
    let Datum::Measure(measure) = quantity else { return None };
    let Measured::Quantity(environment, dimensions) = measure.kind else { return None };
    let one = Physical::<crate::lens::Active>::from_si(1.0, dimensions);
    let is_one = |shown: &Shown<'_>| matches!(shown.in_detail(), (.., (1.0, ..)));
    let shown = [one, one.base_units()].map(|one| environment.show(one).tidy()).into_iter().find(is_one)?;
    Some(Term {
        shape: Shape::Literal(String::new(), shown.unit()),
        exact: Some(Worked::new(1.0)),
        kind: Kind::Quantity,
    })
}

/// A product or a quotient of units. The first may be empty.
pub(super) fn joined(unit: &str, operator: Operator, next: &str) -> String {
    let first = if unit.is_empty() { "1" } else { unit };
    match operator {
        Operator::Mul if unit.is_empty() => next.into(),
        Operator::Mul if unit.contains('/') => format!("({unit})·{next}"),
        Operator::Mul => format!("{unit}·{next}"),
        _ if next.contains(['·', '/']) => format!("{first}/({next})"),
        _ => format!("{first}/{next}"),
    }
}

/// `None` unless the power is whole.
pub(super) fn raised(unit: &str, power: &str) -> Option<String> {
    let power = crate::sheet::notation::superscript(power)?;
    Some(if unit.chars().all(char::is_alphabetic) {
        format!("{unit}{power}")
    } else {
        format!("({unit}){power}")
    })
}
