//! Why rows do not make a table.

use std::fmt;
use std::prelude::rust_2024::*;

/// It is boxed, so that a result with it stays small.
#[derive(Debug)]
pub(crate) struct Refusal(pub(crate) Box<Details>);

#[derive(Debug)]
pub(crate) struct Details {
    pub(crate) cause: String,
    /// From 0.
    pub(crate) row: usize,
    /// Its place, from 0, and its name.
    pub(crate) column: Option<(usize, String)>,
}

impl Refusal {
    pub(super) fn new(cause: impl fmt::Display) -> Refusal {
        Refusal(Box::new(Details { cause: cause.to_string(), row: 0, column: None }))
    }

    #[cold]
    pub(super) fn in_column(mut self, place: usize, name: &str) -> Refusal {
        self.0.column = Some((place, name.into()));
        self
    }

    pub(super) fn in_row(mut self, row: usize) -> Refusal {
        self.0.row = row;
        self
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.cause)
    }
}

impl std::error::Error for Refusal {}

impl serde::ser::Error for Refusal {
    fn custom<T: fmt::Display>(cause: T) -> Refusal {
        Refusal::new(cause)
    }
}
