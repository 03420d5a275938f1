//! The calls that are known, as terms.

use super::operation::{Degrees, Operation};
use super::printed::{Number, Printed};
use super::reader::Reader;
use super::term::{Kind, Shape, Term};
use super::units;
use crate::sheet::datum::Datum;
use crate::sheet::formula::Formula;
use crate::sheet::site::{Node, Operator};
use crate::sheet::step::datum;
use std::prelude::rust_2024::*;
use std::vec;

impl<'a> Reader<'a, '_> {
    /// `None` if the types of its operands show that it is some other call.
    pub(super) fn known(
        &self,
        name: &'static str,
        operands: &'static [Node],
        value: &'a Datum,
    ) -> Option<Term<'a>> {
        match (name, operands) {
            ("map_in", [quantity, unit, formula]) => return self.empirical(quantity, unit, formula),
            ("sum" | "sum of some", [terms]) => return self.sum(terms, name == "sum", value),
            ("mean", [list]) => return self.mean(list),
            ("interpolate", [x, table]) => return self.interpolated(x, table),
            ("solve", [low, high, unknown, residual]) => {
                return self.root([low, high], unknown, residual, value);
            }
            _ => {}
        }
        let mut terms: Vec<Term<'a>> = operands.iter().map(|operand| self.term(operand)).collect();
        if terms.iter().any(|term| term.kind == Kind::Foreign) {
            return None;
        }
        if name == "powf"
            || terms.iter().any(|term| term.kind != Kind::Whole) && !["powi", "powr", "root"].contains(&name)
        {
            terms = operands.iter().zip(terms).map(|(node, term)| self.as_real(node, term)).collect();
        }
        let receiver =
            if let Node::Seen(slot, _) = operands[0] { datum(self.data, slot) } else { &Datum::Unknown };
        let is_quantity = terms[0].kind == Kind::Quantity;
        let (operation, terms) = match (name, Degrees::named(name.trim_start_matches("from_"))) {
            (_, Some(scale)) if is_quantity => (Operation::InDegrees(scale), terms),
            (_, Some(scale)) if value.is_temperature() => (Operation::OnScale(scale), terms),
            (_, Some(_)) => return None,
            ("absolute", _) => return terms.pop().filter(|_| is_quantity).map(Term::in_kelvin),
            ("from_absolute", _) => return terms.pop(),
            ("from_si", _) => return Some(Term::binary(Operator::Mul, terms.pop()?, units::si(value)?)),
            ("value", _) => (Operation::InUnit, vec![terms.pop()?, units::si(receiver)?]),
            ("at_angle" | "norm" | "arg" | "re" | "im" | "conj", _) if !is_quantity => return None,
            ("at_angle", _) => (Operation::Binary(Operator::Angle), terms),
            ("norm", _) if !is_grid(receiver) => (Operation::Function("abs"), terms),
            ("re", _) => (Operation::Function("Re"), terms),
            ("im", _) => (Operation::Function("Im"), terms),
            _ => return of_mathematics(name, terms),
        };
        Some(Term { kind: Kind::of(value).min(Kind::Quantity), ..Term::applied(operation, terms) })
    }

    fn empirical(
        &self,
        quantity: &'static Node,
        unit: &'static Node,
        formula: &'static Node,
    ) -> Option<Term<'a>> {
        let (quantity, unit) =
            (Some(self.term(quantity)).filter(|term| term.kind == Kind::Quantity)?, self.term(unit));
        let number =
            Term { kind: Kind::Real, ..Term::applied(Operation::InUnit, vec![quantity, unit.clone()]) };
        let formula = self.with_argument(&number).term(formula);
        formula.exact.map(|_| Term::applied(Operation::Binary(Operator::Mul), vec![formula, unit]))
    }
}

fn is_grid(value: &Datum) -> bool {
    matches!(value, Datum::Measure(measure) if measure.si.is_none() && measure.shown.number().starts_with('['))
}

impl<'a> Term<'a> {
    /// The same formula, whose temperatures are put in as kelvins.
    fn in_kelvin(self) -> Term<'a> {
        let absolute = self.exact.map(|exact| Printed::Number(Number::absolute(exact.value)));
        match self.shape {
            Shape::Value(node, _) => Term { shape: Shape::Value(node, absolute), ..self },
            _ => {
                let name: Formula = self.formula();
                Term { shape: Shape::Value(&Node::Given, absolute), ..self }.named(name)
            }
        }
    }
}

fn of_mathematics<'a>(name: &'static str, mut terms: Vec<Term<'a>>) -> Option<Term<'a>> {
    let (operation, constant) = match name {
        "same" | "same in unit" => return terms.pop(),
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
            let (half_turn, pi) = (Term::number("180.0"), Term::pi());
            let (times, over) = if name == "to_degrees" { (half_turn, pi) } else { (pi, half_turn) };
            return Some(Term::binary(Operator::Div, Term::binary(Operator::Mul, terms.pop()?, times), over));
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
        "midpoint" => {
            let sum = Term::applied(Operation::Binary(Operator::Add), terms);
            return Some(Term::binary(Operator::Div, sum, Term::number("2")));
        }
        "times" => (Operation::Binary(Operator::Mul), None),
        "try_add" => (Operation::Binary(Operator::Add), None),
        "try_sub" => (Operation::Binary(Operator::Sub), None),
        _ => (Operation::Function(name), None),
    };
    terms.extend(constant.map(Term::number));
    Some(Term::applied(operation, terms))
}
