//! One line of a calculation, and the stages in which it is shown.

use super::datum::Datum;
use super::formula::{Builder, Formula};
use super::node::{Node, Operator};
use super::output::text;
use super::precision::{self, MOST_FIGURES};
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// An input, a formula, a test or a check on a [`Sheet`](super::Sheet), as plain text.
#[derive(Clone)]
pub struct Step {
    pub(super) kind: Kind,
    /// `None` for a parameter.
    pub(super) node: Option<&'static Node>,
    pub(super) data: Vec<Datum>,
}

#[derive(Clone)]
pub(super) enum Kind {
    /// With its name.
    Value(&'static Node, Datum),
    Check(bool),
    /// The condition of an `if` or a `while`.
    Test(bool),
    /// What was matched, and the pattern that took it.
    Case(Datum, &'static str),
}

impl Step {
    /// The variable as the code spells it, or the function for its last expression. It is empty for
    /// a test or a check.
    pub fn name(&self) -> String {
        match self.kind {
            Kind::Value(Node::Name(name), _) => (*name).into(),
            Kind::Value(name, _) => text::plain(&self.builder(false).build(name), false),
            _ => String::new(),
        }
    }

    /// The formula in symbols, such as `w·L²/8`. That of a parameter is its name.
    pub fn formula(&self) -> String {
        self.symbolic()
            .or_else(|| self.symbol())
            .map_or_else(String::new, |formula| text::plain(&formula, false))
    }

    /// The formula with its values, such as `(25 kN/m)·(6 m)²/8`.
    pub fn substitution(&self) -> String {
        self.substituted()
            .or_else(|| self.value())
            .map_or_else(String::new, |formula| text::plain(&formula, true))
    }

    /// The value, such as `112.5 kN·m`; `OK` or `FAILS` for a check; `met` or `not met` for a test. It is
    /// empty for a value that cannot be shown.
    pub fn result(&self) -> String {
        match self.kind {
            Kind::Check(holds) => verdict(holds).into(),
            Kind::Test(holds) => if holds { "met" } else { "not met" }.into(),
            Kind::Case(_, pattern) => pattern.into(),
            Kind::Value(..) => self.value().map_or_else(String::new, |value| text::plain(&value, true)),
        }
    }

    pub(super) fn check(claim: Option<Step>, holds: bool) -> Step {
        let bare = Step { kind: Kind::Check(holds), node: Some(&Node::Code("check")), data: Vec::new() };
        claim.unwrap_or(bare)
    }

    pub(super) fn holds(&self) -> bool {
        !matches!(self.kind, Kind::Check(false))
    }

    /// What tells this step's place in the code from others, if it has a formula and a name.
    pub(super) fn assignment(&self) -> Option<usize> {
        self.node.filter(|_| matches!(self.kind, Kind::Value(..))).map(|node| std::ptr::from_ref(node).addr())
    }

    pub(super) fn builder(&self, substitutes: bool) -> Builder<'_> {
        Builder { data: &self.data, substitutes, figures: None }
    }

    pub(super) fn symbol(&self) -> Option<Formula> {
        let Kind::Value(name, _) = self.kind else { return None };
        Some(self.builder(false).build(name))
    }

    pub(super) fn symbolic(&self) -> Option<Formula> {
        Some(self.builder(false).build(self.node?))
    }

    pub(super) fn substituted(&self) -> Option<Formula> {
        let (builder, node) = (self.builder(true), self.node?);
        let side = |node: &Node| {
            Builder { figures: precision::figures(&builder, node).max(self.figures_apart()), ..builder }
                .build(node)
        };
        Some(match self.relation() {
            Some((_, left, right)) => Formula::binary(self.true_relation()?, side(left), side(right)),
            None => side(node),
        })
    }

    /// For a comparison, the values of its sides with the relation that they do have.
    pub(super) fn value(&self) -> Option<Formula> {
        match &self.kind {
            Kind::Value(_, value) | Kind::Case(value, _) => Formula::of(value, None),
            _ => {
                let side = |slot: usize| Formula::of(self.data.get(slot)?, self.figures_apart());
                Some(Formula::binary(self.true_relation()?, side(0)?, side(1)?))
            }
        }
    }

    pub(super) fn relation(&self) -> Option<(Operator, &'static Node, &'static Node)> {
        match (&self.kind, self.node?) {
            (Kind::Check(_) | Kind::Test(_), &Node::Binary(operator, left, right)) => {
                Some((operator, left, right))
            }
            _ => None,
        }
    }

    fn sides(&self) -> Option<(f64, f64)> {
        self.relation().and(self.data.first()?.si().zip(self.data.get(1)?.si()))
    }

    fn true_relation(&self) -> Option<Operator> {
        let (operator, ..) = self.relation()?;
        let is_ordered = |(a, b): (f64, f64)| match operator.opposite() {
            Operator::Gt => a > b,
            Operator::Lt => a < b,
            _ => !a.is_nan() && !b.is_nan(),
        };
        Some(match self.kind {
            Kind::Check(true) | Kind::Test(true) => operator,
            // NaN, or two dimensions, have no order at all.
            _ if operator != Operator::Ne && !self.sides().is_none_or(is_ordered) => Operator::Ne,
            _ => operator.opposite(),
        })
    }

    /// The figures that show a strict relation between two sides that are close.
    fn figures_apart(&self) -> Option<usize> {
        let (a, b) = self
            .sides()
            .filter(|_| matches!(self.true_relation(), Some(Operator::Lt | Operator::Gt | Operator::Ne)))?;
        let gap = (a - b).abs() / a.abs().max(b.abs());
        (gap > 0.0 && gap < 2e-3).then(|| ((2.0 - gap.log10()) as usize).min(MOST_FIGURES + 2))
    }

    /// The demand over the capacity, where that tells how near a check is to failing.
    pub(super) fn ratio(&self) -> Option<String> {
        let is_temperature =
            matches!(self.data.first()?, Datum::Measure(measure) if measure.environment.is_none());
        let (demand, capacity) = match (self.relation()?.0, self.sides().filter(|_| !is_temperature)?) {
            (Operator::Le | Operator::Lt, sides) => sides,
            (Operator::Ge | Operator::Gt, (a, b)) => (b, a),
            _ => return None,
        };
        let (ratio, decimals) = (demand / capacity, self.figures_apart().map_or(3, |figures| figures - 1));
        (capacity > 0.0 && (0.0..1e6).contains(&ratio)).then(|| format!("{:.decimals$}", ratio.abs()))
    }
}

pub(super) fn verdict(holds: bool) -> &'static str {
    if holds { "OK" } else { "FAILS" }
}

impl fmt::Debug for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries([self.name(), self.formula(), self.substitution(), self.result()]).finish()
    }
}
