//! A node as a formula by its names alone.

use super::units;
use crate::sheet::brackets::Binding;
use crate::sheet::formula::{Formula, Sign};
use crate::sheet::site::{Node, Operator};
use std::prelude::rust_2024::*;
use std::vec;

pub(super) fn formula(node: &Node) -> Formula {
    let sign = Formula::Sign;
    match *node {
        Node::Number(digits) => Formula::number(trimmed(digits)),
        Node::Constant(symbol) if symbol.name == "ZERO" => Formula::number("0"),
        Node::Variable(symbol) | Node::Input(symbol) | Node::Constant(symbol) => Formula::Symbol(symbol),
        Node::Code { text, is_loose } => Formula::Code(text, is_loose),
        Node::Written(code, _) => Formula::Code(code, true),
        Node::Field(of, name) => Formula::Row(vec![owner(of), sign(Sign::Point), Formula::Symbol(name)]),
        Node::Method([of, call]) => Formula::Row(vec![owner(of), sign(Sign::Point), formula(call)]),
        Node::Index([of, index]) => {
            Formula::Row(vec![owner(of), sign(Sign::OpenIndex), formula(index), sign(Sign::CloseIndex)])
        }
        Node::Call(name, arguments) => Formula::Function(name.stem, arguments.iter().map(formula).collect()),
        Node::Binary(operator, [left, right]) => match written_out(node) {
            Some((number, unit)) => Formula::Measure(number, unit),
            None => binary(operator, formula(left), formula(right)),
        },
        Node::List(items) => Formula::list(items.iter().map(formula).collect()),
        Node::Negated(inner) => Formula::Negated(Box::new(formula(inner))),
        Node::Not(inner) => Formula::Function("not", vec![formula(inner)]),
        Node::Seen(_, inner)
        | Node::Each(_, inner)
        | Node::Cast { written: inner, .. }
        | Node::Known { written: inner, .. } => formula(inner),
        Node::Given | Node::Argument | Node::Choice(..) => Formula::empty(),
    }
}

/// A number times units, whose values were not seen. They keep the names that the code has for them.
fn written_out(node: &Node) -> Option<(String, String)> {
    match *node {
        Node::Number(digits) => Some((trimmed(digits).into(), String::new())),
        Node::Binary(operator @ (Operator::Mul | Operator::Div), [left, Node::Constant(next)])
            if next.is_unit =>
        {
            written_out(left).map(|(number, unit)| (number, units::joined(&unit, operator, next.name)))
        }
        _ => None,
    }
}

/// Whether it has only numbers and constants.
pub(super) fn is_literal(node: &Node) -> bool {
    match *node {
        Node::Number(_) => true,
        Node::Constant(symbol) => symbol.is_unit || symbol.name == "ZERO",
        Node::Negated(inner) => is_literal(inner),
        Node::Binary(Operator::Mul | Operator::Div, sides) => sides.iter().all(is_literal),
        Node::List(items) => items.iter().all(is_literal),
        Node::Call(name, arguments) => name.name.starts_with("from_") && arguments.iter().all(is_literal),
        Node::Method([of, Node::Call(name, _)]) => {
            ["squared", "cubed"].contains(&name.name) && is_literal(of)
        }
        _ => false,
    }
}

pub(super) fn binary(operator: Operator, left: Formula, right: Formula) -> Formula {
    match operator {
        Operator::Rem => Formula::Function("rem", vec![left, right]),
        _ => Formula::binary(operator, left, right),
    }
}

/// `8.0` is shown as 8.
pub(super) fn trimmed(digits: &str) -> &str {
    if digits.contains('.') && !digits.contains('e') {
        digits.trim_end_matches('0').trim_end_matches('.')
    } else {
        digits
    }
}

fn owner(node: &Node) -> Formula {
    whole(formula(node))
}

/// In brackets, unless it holds together by itself.
pub(super) fn whole(formula: Formula) -> Formula {
    match formula {
        loose if loose.binding() < Binding::Atom => {
            Formula::Row(vec![Formula::Sign(Sign::Open), loose, Formula::Sign(Sign::Close)])
        }
        whole => whole,
    }
}
