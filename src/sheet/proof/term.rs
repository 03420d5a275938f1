//! What is understood of a formula, now that the types and values in it are known.

use super::functions::Worked;
use super::operation::Operation;
use super::printed::{Manner, Printed};
use super::{names, units};
use crate::sheet::datum::Datum;
use crate::sheet::formula::Formula;
use crate::sheet::site::{Node, Operator};
use std::f64::consts::PI;
use std::prelude::rust_2024::*;
use std::{format, vec};

#[derive(Clone)]
pub(super) struct Term<'a> {
    pub(super) shape: Shape<'a>,
    /// From the exact values, if they are all real numbers.
    pub(super) exact: Option<Worked>,
    pub(super) kind: Kind,
}

#[derive(Clone)]
pub(super) enum Shape<'a> {
    /// A number and units as they were written, either of which may be empty.
    Literal(String, String),
    Pi,
    /// What is shown by its name, and then by its value.
    Value(&'static Node, Option<Printed<'a>>),
    Applied(Operation, Vec<Term<'a>>),
    /// What is shown by a formula of its own, and then by the values of this term.
    Named(Formula, Box<Term<'a>>),
    /// What an equation is solved for.
    Unknown(&'static Node),
}

/// What a term is made of. A term of several is of the last kind among them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Whole,
    Real,
    Quantity,
    /// A type of the user's, whose methods we do not know.
    Foreign,
}

impl<'a> Term<'a> {
    pub(super) fn formula(&self) -> Formula {
        match &self.shape {
            Shape::Literal(number, unit) => Formula::Measure(number.clone(), unit.clone()),
            Shape::Pi => Formula::Pi,
            Shape::Value(node, _) | Shape::Unknown(node) => names::formula(node),
            Shape::Named(name, _) => name.clone(),
            Shape::Applied(operation, parts) => operation.formula(parts.iter().map(Term::formula)),
        }
    }

    pub(super) fn is_input(&self) -> bool {
        match self.shape {
            Shape::Value(node, _) => is_input(node),
            Shape::Literal(..) => true,
            _ => false,
        }
    }

    pub(super) fn is_percent(&self) -> bool {
        match &self.shape {
            Shape::Value(_, Some(Printed::Number(number))) => number.scale.is_percent(),
            shape => matches!(shape, Shape::Literal(_, unit) if unit == "%"),
        }
    }

    /// Whether anything in it has a value to put in.
    pub(super) fn has_values(&self) -> bool {
        match &self.shape {
            Shape::Value(_, value) => value.is_some(),
            Shape::Applied(_, parts) => parts.iter().any(Term::has_values),
            Shape::Named(..) => true,
            _ => false,
        }
    }

    pub(super) fn number(digits: &str) -> Term<'a> {
        let kind = if digits.contains(['.', 'e']) { Kind::Real } else { Kind::Whole };
        let shape = Shape::Literal(names::trimmed(digits).into(), String::new());
        Term { shape, exact: digits.parse().ok().map(Worked::new), kind }
    }

    pub(super) fn pi() -> Term<'a> {
        Term { shape: Shape::Pi, exact: Some(Worked::new(PI)), kind: Kind::Real }
    }

    pub(super) fn value(node: &'static Node, value: &'a Datum) -> Term<'a> {
        let (exact, kind) = (value.si().map(Worked::new), Kind::of(value));
        let shape = match (node, value) {
            (Node::Constant(_), Datum::Real(number)) if *number as f32 == PI as f32 => Some(Shape::Pi),
            (Node::Constant(symbol), _) if symbol.name == "ZERO" && value.si() == Some(0.0) => {
                Some(Shape::Literal("0".into(), String::new()))
            }
            (Node::Constant(symbol), _) => {
                units::symbol(symbol.name, value).map(|unit| Shape::Literal(String::new(), unit))
            }
            _ => None,
        };
        let is_percent = matches!(node, Node::Variable(symbol) | Node::Input(symbol) if symbol.is_percent);
        let printed = || Printed::of(value, Manner { is_input: is_input(node), is_percent });
        Term { shape: shape.unwrap_or_else(|| Shape::Value(node, printed())), exact, kind }
    }

    /// A value that has no name.
    pub(super) fn given(value: &'a Datum) -> Term<'a> {
        Term::value(&Node::Given, value)
    }

    /// The same for one that was worked out.
    pub(super) fn result(value: &'a Datum) -> Term<'a> {
        Term::value(&Node::Argument, value)
    }

    /// The same, with `name` for its formula.
    pub(super) fn named(self, name: Formula) -> Term<'a> {
        Term { exact: self.exact, kind: self.kind, shape: Shape::Named(name, Box::new(self)) }
    }

    pub(super) fn applied(operation: Operation, parts: Vec<Term<'a>>) -> Term<'a> {
        let (exact, kind) =
            (operation.worked(parts.iter().map(|part| part.exact)), parts.iter().map(|part| part.kind).max());
        let literal = match (operation, [0, 1].map(|place| parts.get(place).map(|part| &part.shape))) {
            (Operation::Negation, [Some(Shape::Literal(number, unit)), _])
                if unit.is_empty() && !number.starts_with('-') =>
            {
                Some((format!("-{number}"), String::new()))
            }
            (
                Operation::Binary(operator @ (Operator::Mul | Operator::Div)),
                [Some(Shape::Literal(number, unit)), Some(Shape::Literal(none, next))],
            ) if none.is_empty() => Some((number.clone(), units::joined(unit, operator, next))),
            (Operation::OnScale(scale), [Some(Shape::Literal(number, unit)), _]) if unit.is_empty() => {
                Some((number.clone(), scale.symbol().into()))
            }
            (Operation::Power, [Some(Shape::Literal(none, unit)), Some(Shape::Literal(power, plain))])
                if none.is_empty() && plain.is_empty() =>
            {
                units::raised(unit, power).map(|unit| (String::new(), unit))
            }
            _ => None,
        };
        let shape = literal
            .map_or_else(|| Shape::Applied(operation, parts), |(number, unit)| Shape::Literal(number, unit));
        Term { shape, exact, kind: kind.unwrap_or(Kind::Foreign) }
    }

    pub(super) fn binary(operator: Operator, left: Term<'a>, right: Term<'a>) -> Term<'a> {
        let is_unit = matches!(&right.shape, Shape::Literal(number, _) if number.is_empty());
        match left.shape {
            // In `a * 2 * kN / m`, the number belongs with the units.
            Shape::Applied(product @ Operation::Binary(Operator::Mul), mut factors)
                if is_unit
                    && matches!(operator, Operator::Mul | Operator::Div)
                    && matches!(&factors[1].shape, Shape::Literal(number, _) if !number.is_empty()) =>
            {
                let last = factors.remove(1);
                factors.push(Term::binary(operator, last, right));
                Term::applied(product, factors)
            }
            _ => match Term::applied(Operation::Binary(operator), vec![left, right]) {
                quotient if operator == Operator::Div && quotient.kind == Kind::Whole => quotient.truncated(),
                other => other,
            },
        }
    }

    pub(super) fn truncated(self) -> Term<'a> {
        Term { kind: Kind::Whole, ..Term::applied(Operation::Function("trunc"), vec![self]) }
    }

    /// After this, nothing is worked in whole numbers.
    pub(super) fn real(self) -> Term<'a> {
        Term { kind: self.kind.max(Kind::Real), ..self }
    }
}

fn is_input(node: &Node) -> bool {
    matches!(
        node,
        Node::Given | Node::List(_) | Node::Input(_) | Node::Constant(_) | Node::Field(..) | Node::Index(_)
    )
}

impl Kind {
    pub(super) fn of(value: &Datum) -> Kind {
        match value {
            Datum::Whole(_) => Kind::Whole,
            Datum::Real(_) => Kind::Real,
            Datum::Measure(_) => Kind::Quantity,
            _ => Kind::Foreign,
        }
    }
}
