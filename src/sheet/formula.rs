//! A formula to show. It knows nothing of any format.

use super::site::{Operator, Symbol};
use std::prelude::rust_2024::*;
use std::vec;

#[derive(Clone, PartialEq)]
pub(super) enum Formula {
    Symbol(&'static Symbol),
    Pi,
    /// A number and its unit, either of which may be empty.
    Measure(String, String),
    Matrix(Vec<Vec<Formula>>),
    Words(String),
    /// With whether it needs brackets beside an operator.
    Code(&'static str, bool),
    Binary(Operator, Box<[Formula; 2]>),
    Negated(Box<Formula>),
    Power(Box<[Formula; 2]>),
    Root(Box<[Formula; 2]>),
    Function(&'static str, Vec<Formula>),
    Fenced(Fence, Box<Formula>),
    /// Side by side, with nothing added.
    Row(Vec<Formula>),
    Sign(Sign),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fence {
    Bars,
    Floor,
    Ceiling,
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

    pub(super) fn number(text: impl Into<String>) -> Formula {
        Formula::Measure(text.into(), String::new())
    }

    /// A row of items; or a table, if they are rows themselves.
    pub(super) fn list(items: Vec<Formula>) -> Formula {
        if !matches!(items.first(), Some(Formula::Matrix(rows)) if rows.len() == 1) {
            return Formula::Matrix(vec![items]);
        }
        let row = |item: Formula| match item {
            Formula::Matrix(mut rows) if rows.len() == 1 => rows.remove(0),
            other => vec![other],
        };
        Formula::Matrix(items.into_iter().map(row).collect())
    }

    pub(super) fn empty() -> Formula {
        Formula::Row(vec![])
    }
}
