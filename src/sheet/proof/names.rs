//! A node as a formula by its names alone.

use crate::sheet::brackets::Binding;
use crate::sheet::formula::{Formula, Sign};
use crate::sheet::site::{Node, Operator};
use std::prelude::rust_2024::*;
use std::vec;

pub(super) fn formula(node: &Node) -> Formula {
    let sign = Formula::Sign;
    match *node {
        Node::Number(digits) => Formula::number(trimmed(digits)),
        Node::Variable(symbol) | Node::Input(symbol) | Node::Constant(symbol) => Formula::Symbol(symbol),
        Node::Code { text, is_loose } => Formula::Code(text, is_loose),
        Node::Written(code, _) => Formula::Code(code, true),
        Node::Field(of, name) => Formula::Row(vec![owner(of), sign(Sign::Point), Formula::Symbol(name)]),
        Node::Method([of, call]) => Formula::Row(vec![owner(of), sign(Sign::Point), formula(call)]),
        Node::Index([of, index]) => {
            Formula::Row(vec![owner(of), sign(Sign::OpenIndex), formula(index), sign(Sign::CloseIndex)])
        }
        Node::Call(name, arguments) => Formula::Function(name.stem, arguments.iter().map(formula).collect()),
        Node::Binary(operator, [left, right]) => binary(operator, formula(left), formula(right)),
        Node::Negated(inner) => Formula::Negated(Box::new(formula(inner))),
        Node::Not(inner) => Formula::Function("not", vec![formula(inner)]),
        Node::Seen(_, inner) | Node::Cast { written: inner, .. } | Node::Known { written: inner, .. } => {
            formula(inner)
        }
        Node::Given | Node::Argument | Node::Choice(..) => Formula::empty(),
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
    match formula(node) {
        loose if loose.binding() < Binding::Atom => {
            Formula::Row(vec![Formula::Sign(Sign::Open), loose, Formula::Sign(Sign::Close)])
        }
        whole => whole,
    }
}
