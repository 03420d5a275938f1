//! What is understood of a formula, now that the types and values in it are known.

use super::functions::{self, Worked};
use super::printed::Printed;
use super::{names, units};
use crate::sheet::datum::Datum;
use crate::sheet::formula::Formula;
use crate::sheet::site::{Node, Operator};
use crate::sheet::step::datum;
use std::f64::consts::PI;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// How far a call may be from the function of its name, and still be that. An `f32` needs this much.
const SAME_FUNCTION: f64 = 1e-5;

#[derive(Clone)]
pub(super) struct Term<'a> {
    pub(super) shape: Shape<'a>,
    /// From the exact values, if they are all real numbers.
    pub(super) exact: Option<Worked>,
    kind: Kind,
}

#[derive(Clone)]
pub(super) enum Shape<'a> {
    /// A number and units as they were written, either of which may be empty.
    Literal(String, String),
    Pi,
    /// What is shown by its name, and then by its value.
    Value(&'static Node, Option<Printed<'a>>),
    Applied(Operation, Vec<Term<'a>>),
}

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
}

/// What a term is made of. A term of several is of the last kind among them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Whole,
    Real,
    Quantity,
    /// A type of the user's, whose methods we do not know.
    Foreign,
}

impl Operation {
    pub(super) fn formula(self, parts: Vec<Formula>) -> Formula {
        if let Operation::Function(name) = self {
            return Formula::Function(name, parts);
        }
        let mut parts = parts.into_iter();
        let [first, second] = [(); 2].map(|()| parts.next().unwrap_or_else(Formula::empty));
        match self {
            Operation::Binary(operator) => names::binary(operator, first, second),
            Operation::Power => Formula::Power(Box::new([first, second])),
            Operation::Root => Formula::Root(Box::new([first, second])),
            Operation::InUnit => Formula::binary(Operator::Div, first, second),
            Operation::Negation | Operation::Function(_) => Formula::Negated(Box::new(first)),
        }
    }

    pub(super) fn worked(self, parts: &[Worked]) -> Option<Worked> {
        Some(match (self, parts) {
            (Operation::Binary(operator), &[a, b]) => a.combined(operator, b),
            (Operation::InUnit, &[a, b]) => a.combined(Operator::Div, b),
            (Operation::Negation, &[x]) => x.negated(),
            (Operation::Power, &[base, exponent]) => base.raised(exponent),
            (Operation::Root, &[x, degree]) => x.root(degree),
            (Operation::Function(name), _) => functions::applied(name, parts)?,
            _ => return None,
        })
    }
}

impl<'a> Term<'a> {
    /// The term of a node whose value is in `slot`.
    pub(super) fn with_value(node: &'static Node, slot: usize, data: &'a [Datum]) -> Term<'a> {
        Reader { data, argument: None }.seen(node, datum(data, slot))
    }

    pub(super) fn formula(&self) -> Formula {
        match &self.shape {
            Shape::Literal(number, unit) => Formula::Measure(number.clone(), unit.clone()),
            Shape::Pi => Formula::Pi,
            Shape::Value(node, _) => names::formula(node),
            Shape::Applied(operation, parts) => operation.formula(parts.iter().map(Term::formula).collect()),
        }
    }

    pub(super) fn is_input(&self) -> bool {
        match self.shape {
            Shape::Value(node, _) => is_input(node),
            Shape::Literal(..) => true,
            _ => false,
        }
    }

    /// Whether anything in it has a value to put in.
    pub(super) fn has_values(&self) -> bool {
        match &self.shape {
            Shape::Value(_, value) => value.is_some(),
            Shape::Applied(_, parts) => parts.iter().any(Term::has_values),
            _ => false,
        }
    }

    fn number(digits: &str) -> Term<'a> {
        let kind = if digits.contains(['.', 'e']) { Kind::Real } else { Kind::Whole };
        let shape = Shape::Literal(names::trimmed(digits).into(), String::new());
        Term { shape, exact: digits.parse().ok().map(Worked::new), kind }
    }

    fn value(node: &'static Node, value: &'a Datum) -> Term<'a> {
        let (exact, kind) = (value.si().map(Worked::new), Kind::of(value));
        let shape = match (node, value) {
            (Node::Constant(_), Datum::Real(number)) if *number as f32 == PI as f32 => Some(Shape::Pi),
            (Node::Constant(symbol), _) => {
                units::symbol(symbol.name, value).map(|unit| Shape::Literal(String::new(), unit))
            }
            _ => None,
        };
        Term {
            shape: shape.unwrap_or_else(|| Shape::Value(node, Printed::of(value, is_input(node)))),
            exact,
            kind,
        }
    }

    fn applied(operation: Operation, parts: Vec<Term<'a>>) -> Term<'a> {
        let exact: Option<Vec<Worked>> = parts.iter().map(|part| part.exact).collect();
        let (exact, kind) =
            (exact.and_then(|exact| operation.worked(&exact)), parts.iter().map(|part| part.kind).max());
        let literal = match (operation, &parts.iter().map(|part| &part.shape).collect::<Vec<_>>()[..]) {
            (Operation::Negation, [Shape::Literal(number, unit)])
                if unit.is_empty() && !number.starts_with('-') =>
            {
                Some((format!("-{number}"), String::new()))
            }
            (
                Operation::Binary(operator @ (Operator::Mul | Operator::Div)),
                [Shape::Literal(number, unit), Shape::Literal(none, next)],
            ) if none.is_empty() => Some((number.clone(), units::joined(unit, operator, next))),
            (Operation::Power, [Shape::Literal(none, unit), Shape::Literal(power, plain)])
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

    fn binary(operator: Operator, left: Term<'a>, right: Term<'a>) -> Term<'a> {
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

    fn truncated(self) -> Term<'a> {
        Term { kind: Kind::Whole, ..Term::applied(Operation::Function("trunc"), vec![self]) }
    }

    /// After this, nothing is worked in whole numbers.
    fn real(self) -> Term<'a> {
        Term { kind: self.kind.max(Kind::Real), ..self }
    }
}

fn is_input(node: &Node) -> bool {
    matches!(node, Node::Input(_) | Node::Constant(_) | Node::Field(..) | Node::Index(_))
}

impl Kind {
    fn of(value: &Datum) -> Kind {
        match value {
            Datum::Whole(_) => Kind::Whole,
            Datum::Real(_) => Kind::Real,
            Datum::Measure(_) => Kind::Quantity,
            _ => Kind::Foreign,
        }
    }
}

/// Makes terms of the nodes of one step.
struct Reader<'a, 't> {
    data: &'a [Datum],
    /// What the parameter of an empirical formula stands for.
    argument: Option<&'t Term<'a>>,
}

impl<'a> Reader<'a, '_> {
    fn term(&self, node: &'static Node) -> Term<'a> {
        self.seen(node, &Datum::Unknown)
    }

    /// A call is taken for the function of its name only if it has that function's `value`.
    fn seen(&self, node: &'static Node, value: &'a Datum) -> Term<'a> {
        let is_borne_out = |term: &Term<'_>| match (term.exact, value.si()) {
            (Some(worked), Some(value)) => worked.gives(value, SAME_FUNCTION * worked.magnitude),
            (Some(_), None) => matches!(value, Datum::Unknown),
            (None, _) => true,
        };
        let term = match *node {
            Node::Seen(slot, inner) => Some(
                self.seen(inner, if let Datum::Unknown = value { datum(self.data, slot) } else { value }),
            ),
            Node::Known { name, operands, .. } => self.known(name, operands).filter(is_borne_out),
            Node::Number(digits) => Some(Term::number(digits)),
            Node::Argument => self.argument.cloned(),
            Node::Negated(inner) => Some(Term::applied(Operation::Negation, vec![self.term(inner)])),
            Node::Binary(operator, [left, right]) => {
                Some(Term::binary(operator, self.term(left), self.term(right)))
            }
            Node::Cast { inner, is_whole, .. } => match self.term(inner) {
                other if other.kind > Kind::Real => None,
                real if is_whole && real.kind == Kind::Real => Some(real.truncated()),
                whole if is_whole => Some(whole),
                number => Some(number.real()),
            }
            .filter(is_borne_out),
            _ => None,
        };
        term.unwrap_or_else(|| Term::value(node, value))
    }

    fn known(&self, name: &'static str, operands: &'static [Node]) -> Option<Term<'a>> {
        if let ("map_in", [quantity, unit, formula]) = (name, operands) {
            let (quantity, unit) =
                (Some(self.term(quantity)).filter(|term| term.kind == Kind::Quantity)?, self.term(unit));
            let number =
                Term { kind: Kind::Real, ..Term::applied(Operation::InUnit, vec![quantity, unit.clone()]) };
            let formula = Reader { argument: Some(&number), ..*self }.term(formula);
            return formula
                .exact
                .map(|_| Term::applied(Operation::Binary(Operator::Mul), vec![formula, unit]));
        }
        let mut terms: Vec<Term<'a>> = operands.iter().map(|operand| self.term(operand)).collect();
        if terms.iter().any(|term| term.kind == Kind::Foreign) {
            return None;
        }
        let (operation, constant) = match name {
            "same" => return terms.pop(),
            "from" => return terms.pop().map(Term::real),
            "recip" => return Some(Term::binary(Operator::Div, Term::number("1.0"), terms.pop()?)),
            "powr" => {
                let (denominator, numerator) = (terms.pop()?, terms.pop()?);
                terms.push(Term::binary(Operator::Div, numerator.real(), denominator));
                (Operation::Power, None)
            }
            "squared" => (Operation::Power, Some("2")),
            "cubed" => (Operation::Power, Some("3")),
            "sqrt" => (Operation::Root, Some("2")),
            "cbrt" => (Operation::Root, Some("3")),
            "powi" | "powf" | "pow" => (Operation::Power, None),
            "root" => (Operation::Root, None),
            "value_in" => (Operation::InUnit, None),
            "to_degrees" | "to_radians" => {
                let (half_turn, pi) = (
                    Term::number("180.0"),
                    Term { shape: Shape::Pi, exact: Some(Worked::new(PI)), kind: Kind::Real },
                );
                let (times, over) = if name == "to_degrees" { (half_turn, pi) } else { (pi, half_turn) };
                return Some(Term::binary(
                    Operator::Div,
                    Term::binary(Operator::Mul, terms.pop()?, times),
                    over,
                ));
            }
            "mul_add" => {
                let [x, factor, term] = <[Term<'a>; 3]>::try_from(terms).ok()?;
                return Some(Term::binary(Operator::Add, Term::binary(Operator::Mul, x, factor), term));
            }
            "log" => {
                let [x, base] = <[Term<'a>; 2]>::try_from(terms)
                    .ok()?
                    .map(|term| Term::applied(Operation::Function("ln"), vec![term]));
                return Some(Term::binary(Operator::Div, x, base));
            }
            "try_add" => (Operation::Binary(Operator::Add), None),
            "try_sub" => (Operation::Binary(Operator::Sub), None),
            _ => (Operation::Function(name), None),
        };
        terms.extend(constant.map(Term::number));
        Some(Term::applied(operation, terms))
    }
}
