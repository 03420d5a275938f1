//! Makes a line of a step, and proves it before it is printed.
//!
//! `reader` makes a `term` of what it understands of a formula. `working` puts its values in as they would be printed, and
//! works it out from those. They gain figures until that gives the printed result.

mod calls;
mod claim;
mod functions;
mod lists;
mod names;
mod operation;
mod printed;
mod reader;
mod roots;
mod term;
mod units;
mod working;

pub(super) use printed::{Scale, figures};

use super::datum::Datum;
use super::formula::Formula;
use super::site::{Kind, Node, Operator};
use super::step::{Residue, Step, datum};
use printed::{Manner, Printed};
use reader::Reader;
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
    pub(super) ratio: Option<Ratio>,
    pub(super) caution: Option<Caution>,
}

/// The demand over the capacity.
pub(super) struct Ratio {
    pub(super) value: f64,
    pub(super) text: String,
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
    /// What a table of checks has for its ratio.
    pub(super) fn ratio_text(&self) -> String {
        match (&self.ratio, self.caution) {
            (Some(ratio), _) => ratio.text.clone(),
            (_, Some(Caution::NegativeDemand)) => "negative".into(),
            _ => String::new(),
        }
    }

    pub(super) fn of(step: &Step) -> Line {
        let (node, manner) = (&step.site.node, Manner { is_percent: step.site.is_percent, ..Manner::INPUT });
        let value = || Printed::of(datum(&step.data, 0), manner).map(|value| value.formula(None));
        match &step.site.kind {
            Kind::Value { name, .. } => {
                let line = match taken(node, "", &step.data) {
                    (Some(Node::Given), _) => Line { value: value(), is_given: true, ..Line::default() },
                    (Some(list @ Node::List(_)), _) if names::is_literal(list) && value().is_some() => {
                        Line { value: value(), is_given: true, ..Line::default() }
                    }
                    (formula, code) => worked_out(step, formula, code),
                };
                Line { symbol: Some(names::formula(name)), ..line }
            }
            Kind::Case => Line { formula: Some(names::formula(node)), value: value(), ..Line::default() },
            Kind::Test { .. } | Kind::Check => claim::line(step),
        }
    }
}

/// The formula of the branch that was taken, and its code.
fn taken(node: &'static Node, code: &'static str, data: &[Datum]) -> (Option<&'static Node>, &'static str) {
    match *node {
        Node::Written(code, inner) => taken(inner, code, data),
        Node::Choice(slot, branches) => match *datum(data, slot) {
            Datum::Whole(branch) => taken(&branches[branch as usize], code, data),
            _ => (None, code),
        },
        _ => (Some(node), code),
    }
}

fn worked_out(step: &Step, node: Option<&'static Node>, code: &'static str) -> Line {
    let result = datum(&step.data, 0);
    let formula = node.map(|node| Reader::of(step).seen(node, result));
    let is_input = formula.as_ref().is_some_and(Term::is_input);
    let result = match node {
        Some(Node::Known { name: "same in unit", .. }) => Printed::in_own_unit(result),
        _ => Printed::of(result, Manner { is_input, is_percent: step.site.is_percent }),
    };
    let result =
        result.map(|result| result.without_residue(formula.as_ref().and_then(|formula| formula.exact)));
    let value = result.as_ref().map(|result| result.formula(None));
    let proved = formula.and_then(|term| {
        let substitution = working::proved(&term, result.as_ref()).ok()?;
        let is_given = matches!(term.shape, Shape::Literal(..));
        // `0 = 0 kN` says it twice.
        let formula =
            Some(term.formula()).filter(|formula| *formula != Formula::number("0") || value.is_none());
        Some(Line { formula, substitution, is_given, ..Line::default() })
    });
    Line {
        value,
        ..proved.unwrap_or_else(|| Line { formula: Some(Formula::Code(code, false)), ..Line::default() })
    }
}

/// The variable of a step, if its value is only noise. Later steps then show it as 0 too.
pub(super) fn residue(step: &Step) -> Option<Residue> {
    let Kind::Value { name: Node::Variable(variable), .. } = step.site.kind else { return None };
    let (result, largest) =
        (datum(&step.data, 0), step.data.iter().filter_map(Datum::si).fold(1.0, |a: f64, b| a.max(b.abs())));
    // These tests spare nearly every step the work below.
    let value = result
        .si()
        .filter(|&value| value != 0.0 && (value.abs() < 1e-10 * largest || !step.residues.is_empty()))?;
    let formula = taken(&step.site.node, "", &step.data)
        .0
        .filter(|node| may_cancel(node) || !step.residues.is_empty())?;
    let exact = Reader::of(step).seen(formula, result).exact?;
    exact.is_residue(value).then_some(Residue { variable, value, magnitude: exact.magnitude })
}

fn may_cancel(node: &Node) -> bool {
    match *node {
        Node::Binary(Operator::Mul | Operator::Div, sides) => sides.iter().any(may_cancel),
        Node::Known { name: "squared" | "cubed" | "powi", operands, .. } => operands.iter().any(may_cancel),
        Node::Seen(_, inner) | Node::Negated(inner) => may_cancel(inner),
        _ => matches!(node, Node::Binary(..) | Node::Known { .. }),
    }
}
