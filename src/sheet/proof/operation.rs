//! What may be applied to terms: how each is written, and how a reader works it out.

use super::functions::{self, Worked};
use super::names;
use crate::sheet::formula::{Fence, Formula, Sign};
use crate::sheet::site::Operator;
use std::prelude::rust_2024::*;
use std::vec;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    Binary(Operator),
    Negation,
    Power,
    /// With its degree second.
    Root,
    Function(&'static str),
    /// The number of a unit in a quantity.
    InUnit,
    /// The temperature of so many degrees.
    OnScale(Degrees),
    /// The degrees of a temperature.
    InDegrees(Degrees),
    /// Of the residual, the unknown and its two bounds. It has the root, in SI.
    Solve(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Degrees {
    Kelvin,
    Celsius,
    Fahrenheit,
}

impl Degrees {
    pub(super) fn named(name: &str) -> Option<Degrees> {
        let all =
            [("kelvin", Degrees::Kelvin), ("celsius", Degrees::Celsius), ("fahrenheit", Degrees::Fahrenheit)];
        all.into_iter().find(|(own, _)| *own == name).map(|(_, scale)| scale)
    }

    pub(super) fn symbol(self) -> &'static str {
        ["K", "°C", "°F"][self as usize]
    }

    /// The size of a degree, and the zero of the scale, in kelvin.
    fn in_kelvin(self) -> [Worked; 2] {
        [[1.0, 0.0], [1.0, 273.15], [5.0 / 9.0, 459.67 * 5.0 / 9.0]][self as usize].map(Worked::new)
    }
}

impl Operation {
    pub(super) fn formula(self, mut parts: impl Iterator<Item = Formula>) -> Formula {
        const WITH_SIGNS: [&str; 4] = ["abs", "floor_to", "ceil_to", "round_to"];
        if let Operation::Function(name) = self
            && !WITH_SIGNS.contains(&name)
        {
            return Formula::Function(name, parts.collect());
        }
        let mut next = || parts.next().unwrap_or_else(Formula::empty);
        let (first, second) = (next(), next());
        let unit = |scale: Degrees| Formula::Measure(String::new(), scale.symbol().into());
        match self {
            Operation::Binary(operator) => names::binary(operator, first, second),
            Operation::Negation => Formula::Negated(Box::new(first)),
            Operation::Power => Formula::Power(Box::new([first, second])),
            Operation::Root => Formula::Root(Box::new([first, second])),
            Operation::InUnit => Formula::binary(Operator::Div, first, second),
            Operation::OnScale(scale) => {
                Formula::Row(vec![names::whole(first), Formula::Sign(Sign::Space), unit(scale)])
            }
            Operation::InDegrees(scale) => Formula::binary(Operator::Div, first, unit(scale)),
            Operation::Function("abs") => Formula::Fenced(Fence::Bars, Box::new(first)),
            Operation::Function(name) => {
                let steps = Formula::binary(Operator::Div, first, second.clone());
                let count = match name {
                    "floor_to" => Formula::Fenced(Fence::Floor, Box::new(steps)),
                    "ceil_to" => Formula::Fenced(Fence::Ceiling, Box::new(steps)),
                    _ => Formula::Function("round", vec![steps]),
                };
                Formula::binary(Operator::Mul, count, second)
            }
            Operation::Solve(_) => {
                let at_most = Formula::Sign(Sign::Operator(Operator::Le));
                let bounds = Formula::Row(vec![next(), at_most.clone(), second, at_most, next()]);
                Formula::Function(
                    "solve",
                    vec![Formula::binary(Operator::Eq, first, Formula::number("0")), bounds],
                )
            }
        }
    }

    /// `None` unless all its parts are known. None has more than three.
    pub(super) fn worked(self, known: impl IntoIterator<Item = Option<Worked>>) -> Option<Worked> {
        let (mut all, mut count) = ([Worked::new(0.0); 3], 0);
        for part in known {
            (*all.get_mut(count)?, count) = (part?, count + 1);
        }
        let parts = &all[..count];
        Some(match (self, parts) {
            (Operation::Binary(Operator::Angle), _) => return None,
            (Operation::Binary(operator), &[a, b]) => a.combined(operator, b),
            (Operation::InUnit, &[a, b]) => a.combined(Operator::Div, b),
            (Operation::Negation, &[x]) => x.negated(),
            (Operation::Power, &[base, exponent]) => base.raised(exponent),
            (Operation::Root, &[x, degree]) => x.root(degree),
            (Operation::Function(name), _) => functions::applied(name, parts)?,
            (Operation::OnScale(scale), &[degrees]) => {
                let [size, zero] = scale.in_kelvin();
                degrees.combined(Operator::Mul, size).combined(Operator::Add, zero)
            }
            (Operation::InDegrees(scale), &[kelvin]) => {
                let [size, zero] = scale.in_kelvin();
                kelvin.combined(Operator::Sub, zero).combined(Operator::Div, size)
            }
            _ => return None,
        })
    }
}
