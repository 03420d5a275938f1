//! Makes a line of a step, and proves it before it is printed.
//!
//! `term` is what is understood of a formula. `working` puts its values in as they would be printed, and
//! works it out from those. They gain figures until that gives the printed result.

mod claim;
mod functions;
mod names;
mod printed;
mod term;
mod units;
mod working;

use super::datum::Datum;
use super::formula::Formula;
use super::site::{Kind, Node};
use super::step::{Step, datum};
use printed::Printed;
use std::prelude::rust_2024::*;
use term::{Shape, Term};

/// The stages of a step.
#[derive(Default)]
pub(super) struct Line {
    pub(super) symbol: Option<Formula>,
    pub(super) formula: Option<Formula>,
    /// `None` if there is nothing to put in, or it cannot be proved.
    pub(super) substitution: Option<Formula>,
    /// For a claim, it has the values of its sides.
    pub(super) value: Option<Formula>,
    /// Whether the value was given, and not worked out.
    pub(super) is_given: bool,
    /// The demand over the capacity, as it is printed.
    pub(super) ratio: Option<String>,
    pub(super) caution: Option<Caution>,
}

/// Why the verdict of a check may not be the one that a reader expects.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caution {
    /// It passes, but may have been meant as its size.
    NegativeDemand,
    /// Far larger terms have cancelled, so a difference that shows counts as noise.
    Noise,
}

impl Line {
    pub(super) fn of(step: &Step) -> Line {
        let (node, data) = (&step.site.node, &*step.data);
        let value = |is_input: bool| Printed::of(datum(data, 0), is_input).map(|value| value.formula(None));
        match &step.site.kind {
            Kind::Value { name, .. } => {
                let line = match node {
                    Node::Given => Line { value: value(true), is_given: true, ..Line::default() },
                    _ => worked_out(node, "", data),
                };
                Line { symbol: Some(names::formula(name)), ..line }
            }
            Kind::Case => Line { formula: Some(names::formula(node)), value: value(true), ..Line::default() },
            Kind::Test { .. } | Kind::Check => claim::line(step),
        }
    }
}

fn worked_out(node: &'static Node, code: &'static str, data: &[Datum]) -> Line {
    let formula = match *node {
        Node::Written(code, inner) => return worked_out(inner, code, data),
        Node::Choice(slot, branches) => match *datum(data, slot) {
            Datum::Whole(branch) => return worked_out(&branches[branch as usize], code, data),
            _ => None,
        },
        _ => Some(Term::with_value(node, 0, data)),
    };
    let is_input = formula.as_ref().is_some_and(Term::is_input);
    let result = Printed::of(datum(data, 0), is_input).map(|result| result.without_residue(formula.as_ref()));
    let value = result.as_ref().map(|result| result.formula(None));
    let proved = formula.and_then(|term| {
        let substitution = working::proved(&term, result.as_ref()).ok()?;
        let is_given = matches!(term.shape, Shape::Literal(..));
        Some(Line { formula: Some(term.formula()), substitution, is_given, ..Line::default() })
    });
    Line {
        value,
        ..proved.unwrap_or_else(|| Line { formula: Some(Formula::Code(code, false)), ..Line::default() })
    }
}
