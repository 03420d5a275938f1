//! A formula to show, made of a compiled one and its values. It knows nothing of any format.

use super::datum::Datum;
use super::name::Symbol;
use super::node::{Node, Operator};
use crate::{Physical, Shown};
use std::f64::consts::PI;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// The most rows or columns of a matrix that are written out.
const LARGEST_MATRIX: usize = 8;

#[derive(Clone, PartialEq)]
pub(super) enum Formula {
    Symbol(Symbol),
    Pi,
    /// A number and its unit, either of which may be empty.
    Measure(String, String),
    Matrix(Vec<Vec<Formula>>),
    Words(String),
    Code(&'static str),
    Binary(Operator, Box<[Formula; 2]>),
    Negated(Box<Formula>),
    Power(Box<[Formula; 2]>),
    Root(Box<[Formula; 2]>),
    Function(&'static str, Vec<Formula>),
    /// Side by side, with nothing added.
    Row(Vec<Formula>),
    Sign(Sign),
}

/// What stands between formulas, or at the end of a broken line.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    Operator(Operator),
    Gives,
    Comma,
    Point,
    Space,
    Indent,
    Open,
    Close,
    OpenIndex,
    CloseIndex,
}

impl Formula {
    pub(super) fn binary(operator: Operator, left: Formula, right: Formula) -> Formula {
        Formula::Binary(operator, Box::new([left, right]))
    }

    fn number(text: impl Into<String>) -> Formula {
        Formula::Measure(text.into(), String::new())
    }

    /// `None` for what cannot be shown. It has so many `figures` at least, if any are given.
    pub(super) fn of(datum: &Datum, figures: Option<usize>) -> Option<Formula> {
        let parts = |shown: &Shown<'_>| match figures {
            Some(figures) => Formula::shown(&shown.figures(figures)),
            None => Formula::shown(shown),
        };
        Some(match datum {
            Datum::Unknown => return None,
            Datum::Real(number) => parts(&Physical::<crate::lens::DefaultUnits>::from(*number).tidy()),
            Datum::Whole(number) => Formula::number(number.to_string()),
            Datum::Words(text) => Formula::Words(text.clone()),
            Datum::Measure(measure) => parts(&measure.shown),
            Datum::List(items) => {
                Formula::Matrix(vec![items.iter().filter_map(|item| Formula::of(item, figures)).collect()])
            }
        })
    }

    fn shown(shown: &Shown<'_>) -> Formula {
        let (number, unit) = shown.parts();
        if !number.starts_with('[') {
            return Formula::Measure(number, unit);
        }
        let cells = |row: &str| -> Vec<Formula> {
            row.split(',')
                .map(|cell| cell.trim_matches(['[', ']', ' ']))
                .filter(|cell| !cell.is_empty())
                .map(Formula::number)
                .collect()
        };
        let rows: Vec<Vec<Formula>> = number.lines().map(cells).collect();
        let numbers = match (rows.len(), rows[0].len()) {
            (..=LARGEST_MATRIX, 1..=LARGEST_MATRIX) => Formula::Matrix(rows),
            (height, width) => Formula::Words(format!("[{height} × {width} values]")),
        };
        Formula::Row(vec![numbers, Formula::Sign(Sign::Space), Formula::Measure(String::new(), unit)])
    }
}

/// Makes formulas of the nodes of one step.
#[derive(Clone, Copy)]
pub(super) struct Builder<'a> {
    pub(super) data: &'a [Datum],
    /// Whether values take the place of names.
    pub(super) substitutes: bool,
    pub(super) figures: Option<usize>,
}

impl Builder<'_> {
    pub(super) fn datum(&self, slot: usize) -> &Datum {
        self.data.get(slot).unwrap_or(&Datum::Unknown)
    }

    pub(super) fn build(&self, node: &Node) -> Formula {
        let pair = |a: &Node, b: &Node| Box::new([self.build(a), self.build(b)]);
        let all = |nodes: &[Node]| nodes.iter().map(|node| self.build(node)).collect();
        if let Some((number, unit)) = self.literal(node) {
            return Formula::Measure(
                if number.is_empty() && self.substitutes { "1".into() } else { number },
                unit,
            );
        }
        match *node {
            Node::Literal(text) => Formula::number(text),
            Node::Name(name) | Node::Global(name) => Formula::Symbol(Symbol::of(name)),
            Node::Code(code) => Formula::Code(code),
            Node::Field(owner, name) => Formula::Row(vec![
                self.build(owner),
                Formula::Sign(Sign::Point),
                Formula::Symbol(Symbol::of(name)),
            ]),
            Node::Method(owner, call) => {
                Formula::Row(vec![self.build(owner), Formula::Sign(Sign::Point), self.build(call)])
            }
            Node::Float(inner) => self.build(inner),
            Node::Index(owner, index) => Formula::Row(vec![
                self.build(owner),
                Formula::Sign(Sign::OpenIndex),
                self.build(index),
                Formula::Sign(Sign::CloseIndex),
            ]),
            Node::Call(name, arguments) | Node::Function(name, arguments) => {
                Formula::Function(name, all(arguments))
            }
            Node::Seen(..) if self.is_pi(node) => Formula::Pi,
            Node::Seen(slot, written) => {
                let value = self.substitutes.then(|| Formula::of(self.datum(slot), self.figures)).flatten();
                value.unwrap_or_else(|| Builder { substitutes: false, ..*self }.build(written))
            }
            Node::Binary(Operator::Div, ..) if self.is_whole(node) => {
                Formula::Function("trunc", vec![self.binary(node)])
            }
            Node::Binary(..) => self.binary(node),
            Node::Negated(inner) => Formula::Negated(Box::new(self.build(inner))),
            Node::Power(base, exponent) => Formula::Power(pair(base, exponent)),
            Node::Root(inner, degree) => Formula::Root(pair(inner, degree)),
            Node::InUnit(quantity, unit) => match self.number_in(quantity, unit).filter(|_| self.substitutes)
            {
                Some(number) => number,
                None => Formula::Binary(Operator::Div, pair(quantity, unit)),
            },
        }
    }

    fn binary(&self, node: &Node) -> Formula {
        let Node::Binary(operator, left, right) = *node else { return self.build(node) };
        if let Some((rest, number, unit)) = self.last_factor(node).filter(|(.., unit)| !unit.is_empty()) {
            return Formula::binary(Operator::Mul, self.build(rest), Formula::Measure(number, unit));
        }
        Formula::binary(operator, self.build(left), self.build(right))
    }

    /// In `a * 2 * kN / m`, the number belongs with the units. This gives `a`, the number and the units.
    fn last_factor(&self, node: &Node) -> Option<(&'static Node, String, String)> {
        match *node {
            Node::Binary(Operator::Mul, rest, number @ Node::Literal(_)) => {
                self.literal(number).map(|(number, unit)| (rest, number, unit))
            }
            Node::Binary(operator @ (Operator::Mul | Operator::Div), left, right) => {
                let (next, (rest, number, unit)) = (self.unit(right)?, self.last_factor(left)?);
                Some((rest, number, compound(&unit, operator, next)))
            }
            _ => None,
        }
    }

    fn number_in(&self, quantity: &Node, unit: &Node) -> Option<Formula> {
        let Node::Seen(slot, _) = *quantity else { return None };
        Formula::of(&Datum::Real(self.datum(slot).si()? / super::precision::value(self, unit)?), self.figures)
    }

    fn is_pi(&self, node: &Node) -> bool {
        matches!(*node, Node::Seen(slot, Node::Global(_)) if matches!(*self.datum(slot), Datum::Real(number) if number as f32 == PI as f32))
    }

    /// Whether Rust works it in integers.
    fn is_whole(&self, node: &Node) -> bool {
        match *node {
            Node::Literal(text) => !text.contains(['.', 'e']),
            Node::Seen(slot, _) => matches!(self.datum(slot), Datum::Whole(_)),
            Node::Binary(_, left, right) => self.is_whole(left) && self.is_whole(right),
            Node::Negated(inner) | Node::Power(inner, _) => self.is_whole(inner),
            Node::Function("min" | "max" | "abs" | "rem" | "clamp", arguments) => {
                arguments.iter().all(|node| self.is_whole(node))
            }
            _ => false,
        }
    }

    /// Whether anything in it has a value to substitute.
    pub(super) fn has_values(&self, node: &Node) -> bool {
        match *node {
            Node::Seen(slot, _) => {
                !matches!(self.datum(slot), Datum::Unknown) && !self.is_pi(node) && self.unit(node).is_none()
            }
            Node::Binary(_, a, b) | Node::Power(a, b) | Node::Root(a, b) | Node::InUnit(a, b) => {
                self.has_values(a) || self.has_values(b)
            }
            Node::Negated(inner) | Node::Float(inner) => self.has_values(inner),
            Node::Function(_, arguments) => arguments.iter().any(|node| self.has_values(node)),
            _ => false,
        }
    }

    /// A number, units, or a number times units.
    pub(super) fn literal(&self, node: &Node) -> Option<(String, String)> {
        match *node {
            // `8.0` is shown as 8.
            Node::Literal(text) if !text.contains('e') && text.contains('.') => {
                Some((text.trim_end_matches('0').trim_end_matches('.').into(), String::new()))
            }
            Node::Literal(text) => Some((text.into(), String::new())),
            Node::Negated(inner @ Node::Literal(_)) => {
                self.literal(inner).map(|(number, unit)| (format!("-{number}"), unit))
            }
            Node::Binary(operator @ (Operator::Mul | Operator::Div), left, right) => {
                let (next, (number, unit)) = (self.unit(right)?, self.literal(left)?);
                Some((number, compound(&unit, operator, next)))
            }
            Node::Seen(..) | Node::Power(..) => Some((String::new(), self.unit(node)?)),
            _ => None,
        }
    }

    /// The symbol of a unit, or of a product or a whole power of units.
    fn unit(&self, node: &Node) -> Option<String> {
        match *node {
            Node::Seen(slot, Node::Global(name)) => match self.datum(slot) {
                Datum::Real(0.01) if *name == "percent" => Some("%".into()),
                Datum::Measure(measure) => {
                    let (environment, size) = (measure.environment?, measure.si?);
                    let entry = environment.units().find(|unit| unit.name() == *name);
                    let one = (entry.is_some() || ["kg", "m", "s", "A", "cd", "K", "mol"].contains(name))
                        .then(|| environment.unit(name).ok())??;
                    if one.value() != size || entry.is_some_and(|unit| unit.is_constant()) {
                        return None;
                    }
                    let (number, unit) = environment.show(one).tidy().parts();
                    Some(if number == "1" { unit } else { entry.map_or(*name, |unit| unit.symbol()).into() })
                }
                _ => None,
            },
            Node::Power(base, Node::Literal(power)) => {
                let (unit, power) = (self.unit(base)?, super::notation::superscript(power)?);
                Some(if unit.chars().all(char::is_alphabetic) {
                    unit + &power
                } else {
                    format!("({unit}){power}")
                })
            }
            Node::Binary(..) => {
                self.literal(node).filter(|(number, _)| number.is_empty()).map(|(_, unit)| unit)
            }
            _ => None,
        }
    }
}

fn compound(unit: &str, operator: Operator, next: String) -> String {
    let first = if unit.is_empty() { "1" } else { unit };
    match operator {
        Operator::Mul if unit.is_empty() => next,
        Operator::Mul if unit.contains('/') => format!("({unit})·{next}"),
        Operator::Mul => format!("{unit}·{next}"),
        _ if next.contains(['·', '/']) => format!("{first}/({next})"),
        _ => format!("{first}/{next}"),
    }
}
