//! A step as plain text.

use super::blocks::result_word;
use super::datum::Datum;
use super::formula::Formula;
use super::output::text;
use super::proof::Line;
use super::site::{Kind, Node};
use super::step::{Step, datum};
use std::fmt;
use std::prelude::rust_2024::*;

fn plain(formula: Option<Formula>, brackets_quantities: bool) -> String {
    formula.map_or_else(String::new, |formula| text::plain(&formula, brackets_quantities))
}

impl Step {
    /// The variable as the code spells it, or the function for its last expression. It is empty for
    /// a test or a check.
    pub fn name(&self) -> String {
        match self.site.kind {
            Kind::Value { name: Node::Variable(symbol) | Node::Input(symbol), .. } => symbol.name.into(),
            Kind::Value { .. } => plain(Line::of(self).symbol, false),
            _ => String::new(),
        }
    }

    /// The formula in symbols, such as `w·L²/8`. That of a parameter is its name.
    pub fn formula(&self) -> String {
        let line = Line::of(self);
        plain(line.formula.or(line.symbol), false)
    }

    /// The formula with its values, such as `(25 kN/m)·(6 m)²/8`. They have the figures that give the result.
    pub fn substitution(&self) -> String {
        let Line { formula, substitution, value, .. } = Line::of(self);
        let otherwise = if matches!(self.site.kind, Kind::Test { .. } | Kind::Check) {
            value.or(formula)
        } else {
            formula.or(value)
        };
        plain(substitution.or(otherwise), true)
    }

    /// The value, such as `112.5 kN·m`; `OK` or `FAILS` for a check; `met` or `not met` for a test. It is
    /// empty for a value that cannot be shown.
    pub fn result(&self) -> String {
        match (&self.site.kind, datum(&self.data, 1)) {
            (Kind::Check | Kind::Test { .. }, _) => result_word(self).into(),
            (Kind::Case, Datum::Code(pattern)) => (*pattern).into(),
            _ => plain(Line::of(self).value, true),
        }
    }
}

impl fmt::Debug for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries([self.name(), self.formula(), self.substitution(), self.result()]).finish()
    }
}
