//! The tree that JSON and YAML are both read into. It keeps order, repeats and line numbers.

use super::{Fault, factor};
use crate::error::excerpt;
use crate::number::exact::Exact;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

pub(super) const MERGE_CONFLICT: &str =
    "there is a merge-conflict marker here; resolve the conflict and delete the markers";

#[inline]
pub(super) fn is_conflict_marker(line: &str) -> bool {
    ["<<<<<<<", "=======", ">>>>>>>", "|||||||"].iter().any(|marker| line.starts_with(marker))
}

#[derive(Clone)]
pub(super) struct Node {
    pub(super) line: usize,
    pub(super) content: Content,
    /// Whether it was written in quotes.
    pub(super) is_string: bool,
}

#[derive(Clone)]
pub(super) enum Content {
    Null,
    /// A string, a number or a boolean, as written: `"2"` and `2` are the same.
    Text(String),
    List(Vec<Node>),
    Map(Vec<Field>),
}

#[derive(Clone)]
pub(super) struct Field {
    pub(super) key: String,
    pub(super) line: usize,
    pub(super) value: Node,
}

impl Field {
    /// Whether its key is `key`, in any letter case.
    #[inline]
    pub(super) fn is(&self, key: &str) -> bool {
        self.key.eq_ignore_ascii_case(key)
    }

    /// Whether it is a note such as `"$schema": "…"` or `"_comment": "…"`, rather than a unit.
    #[inline]
    pub(super) fn is_note(&self) -> bool {
        let marked = self.key.starts_with(['$', '_', '/', '#']);
        let named = ["comment", "comments", "description", "note", "notes", "source", "title", "version"]
            .iter()
            .any(|key| self.is(key));
        (marked || named) && matches!(self.value.content, Content::Text(_))
    }
}

impl Node {
    /// Keeps control characters: the tab in `"\text{m}"` is a mistake to report.
    #[inline]
    pub(super) fn text(&self, what: &str) -> Result<&str, Fault> {
        match &self.content {
            Content::Text(text) => Ok(text.trim_matches(|c: char| c.is_whitespace() && !c.is_control())),
            _ => Err(self.mistaken(what, "a number or a string")),
        }
    }

    /// A number, or a string of arithmetic.
    #[inline]
    pub(super) fn number(&self, what: &str) -> Result<Exact, Fault> {
        factor::evaluate(self.text(what)?).map_err(|cause| self.bad_number(what, &cause))
    }

    #[inline]
    pub(super) fn positive_number(&self, what: &str) -> Result<Exact, Fault> {
        match self.number(what)? {
            number if number.is_positive() => Ok(number),
            number if number.is_zero() => Err(self.bad_number(what, "it is zero, and must be positive")),
            _ => Err(self.bad_number(what, "it is negative, and must be positive")),
        }
    }

    #[inline]
    pub(super) fn bad_number(&self, what: &str, cause: &str) -> Fault {
        Fault::new(
            self.line,
            format!("{what} `{}` cannot be used: {cause}", excerpt(self.text(what).unwrap_or(""))),
        )
    }

    #[inline]
    pub(super) fn list(&self, what: &str) -> Result<&[Node], Fault> {
        match &self.content {
            Content::List(items) => Ok(items),
            _ => Err(self.mistaken(what, "a list in `[ ]`")),
        }
    }

    /// The items of a list, or the node itself.
    #[inline]
    pub(super) fn one_or_many(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            _ => core::slice::from_ref(self),
        }
    }

    #[inline]
    pub(super) fn fields(&self, what: &str) -> Result<&[Field], Fault> {
        match &self.content {
            Content::Map(fields) => Ok(fields),
            _ => Err(self.mistaken(what, "keys and values in `{ }`")),
        }
    }

    #[inline]
    pub(super) fn mistaken(&self, what: &str, expected: &str) -> Fault {
        let found = match &self.content {
            Content::Null => "null".into(),
            Content::Text(text) => format!("`{}`", excerpt(text)),
            Content::List(items) => format!("a list of {}", items.len()),
            Content::Map(_) => "keys and values".into(),
        };
        Fault::new(self.line, format!("{what} must be {expected}, not {found}"))
    }
}
