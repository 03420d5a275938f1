//! The place that the parser has reached, and its echo of the text in our notation.

use super::Parser;
use crate::error::Error;
use crate::parse::grammar::Algebra;
use core::fmt::Display;

impl<'a, A: Algebra> Parser<'a, A> {
    #[inline]
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The rest as bytes, which is cheaper to look at.
    #[inline]
    pub(super) fn ahead(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    #[inline]
    pub(super) fn skip_spaces(&mut self) {
        if !self.ahead().first().is_none_or(u8::is_ascii_graphic) {
            self.at = self.text.len() - self.rest().trim_start().len();
        }
    }

    #[inline]
    pub(super) fn take(&mut self, length: usize) {
        if let Some(typeset) = &mut self.typeset {
            typeset.push_str(&self.text[self.at..self.at + length]);
        }
        self.at += length;
    }

    #[inline]
    pub(super) fn echo(&mut self, text: &str) {
        if let Some(typeset) = &mut self.typeset {
            typeset.push_str(text);
        }
    }

    pub(super) fn error(&self, cause: impl Display) -> Error {
        self.error_at(self.at, cause)
    }

    pub(super) fn error_at(&self, position: usize, cause: impl Display) -> Error {
        Error::in_text(self.text, position, cause)
    }
}
