//! The five formats, a file each.

pub(super) mod html;
pub(super) mod latex;
mod latex_letters;
pub(super) mod markdown;
mod png;
pub(super) mod text;
pub(super) mod typst;

use super::breaking::Room;
use super::formula::Formula;
use super::grid::pieces;
use super::notation::{Signs, Writer};
use std::fmt::{self, Write};
use std::prelude::rust_2024::*;

/// What fits 170 mm of 10-point type.
const TYPESET: Room = Room { width: 98, is_stacked: true };

/// Builds a document from markup, text that must stay text, and formulas.
struct Document {
    out: String,
    signs: &'static Signs,
    escape: fn(&mut String, &str),
}

impl Document {
    fn new(signs: &'static Signs, escape: fn(&mut String, &str)) -> Document {
        Document { out: String::with_capacity(4096), signs, escape }
    }

    fn raw(&mut self, markup: &str) -> &mut Document {
        self.out.push_str(markup);
        self
    }

    fn text(&mut self, text: &str) -> &mut Document {
        (self.escape)(&mut self.out, text);
        self
    }

    fn maths(&mut self, formula: &Formula) -> &mut Document {
        Writer { out: &mut self.out, signs: self.signs, brackets_quantities: false }.write(formula);
        self
    }

    /// Text, with this markup wherever a line may end within a long word.
    fn breakable(&mut self, text: &str, gap: &str) -> &mut Document {
        for (place, piece) in pieces(text).into_iter().enumerate() {
            self.raw(if place == 0 { "" } else { gap }).text(piece);
        }
        self
    }

    /// Markup with numbers in it.
    fn put(&mut self, markup: fmt::Arguments<'_>) -> &mut Document {
        _ = self.out.write_fmt(markup);
        self
    }

    /// Between these two, unless it is empty.
    fn inline(&mut self, [before, after]: [&str; 2], formula: &Formula) -> &mut Document {
        if matches!(formula, Formula::Row(parts) if parts.is_empty()) {
            self
        } else {
            self.raw(before).maths(formula).raw(after)
        }
    }
}

/// A line break or another control character would end the markup that text stands in.
fn printable(c: char) -> char {
    if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') { ' ' } else { c }
}
