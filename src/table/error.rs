//! What went wrong with a table, and where.

use serde::{de, ser};
use std::path::Path;
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// What went wrong with a table. The message names the line, the column, the text and the cause.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    message: String,
    line: Option<usize>,
    /// From 0. It goes into the message with the line.
    column: Option<usize>,
    fault: Fault,
}

/// The faults that the reader acts on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fault {
    MissingField,
    UnknownField,
    InCell,
    Other,
}

impl Error {
    pub(super) fn new(message: impl fmt::Display) -> Error {
        Error::of(Fault::Other, message)
    }

    fn of(fault: Fault, message: impl fmt::Display) -> Error {
        Error(Box::new(Details { message: message.to_string(), line: None, column: None, fault }))
    }

    /// The line of the mistake, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(super) fn fault(&self) -> Fault {
        self.0.fault
    }

    /// `place` counts from 0.
    #[cold]
    pub(super) fn in_cell(self, place: usize, heading: &str, text: &str) -> Error {
        // A quantity quotes the text that we made for it, with a column of its own.
        let quoted =
            self.0.message.strip_prefix("cannot read `").and_then(|rest| rest.split_once("` at column "));
        let cause = quoted.and_then(|(_, rest)| Some(rest.split_once(": ")?.1)).unwrap_or(&self.0.message);
        let text = if text.is_empty() { String::new() } else { format!("cannot read `{}`: ", excerpt(text)) };
        let mut error = Error::of(Fault::InCell, format!("(`{}`): {text}{cause}", excerpt(heading)));
        error.0.column = Some(place);
        error
    }

    /// Adds advice.
    pub(super) fn and(mut self, advice: impl fmt::Display) -> Error {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    pub(super) fn on_line(self, line: usize) -> Error {
        let place = self
            .0
            .column
            .map_or_else(|| format!("line {line}:"), |column| format!("line {line}, column {}", column + 1));
        self.at(line, &place)
    }

    pub(super) fn in_worksheet(self, name: &str, line: usize) -> Error {
        let letters = |column: usize| {
            let rests = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
            rests.fold(String::new(), |letters, rest| {
                format!("{}{letters}", char::from(b'A' + (rest % 26) as u8))
            })
        };
        let place = self
            .0
            .column
            .map_or_else(|| format!("line {line}:"), |column| format!("cell {}{line}", letters(column)));
        self.at(line, &format!("worksheet `{}`, {place}", excerpt(name)))
    }

    fn at(mut self, line: usize, place: &str) -> Error {
        (self.0.message, self.0.line) = ([place, " ", &self.0.message].concat(), Some(line));
        self
    }

    pub(super) fn in_file(mut self, path: &Path) -> Error {
        self.0.message = format!("{}: {}", path.display(), self.0.message);
        self
    }
}

/// The start of `text`, on one line.
pub(super) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}

/// The first few, each in quotes.
pub(super) fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let names = names.into_iter().filter(|name| !name.is_empty()).take(30);
    names.map(|name| format!("`{}`", excerpt(name))).collect::<Vec<_>>().join(", ")
}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        Error::new(message)
    }

    fn invalid_type(found: de::Unexpected<'_>, expected: &dyn de::Expected) -> Error {
        match found {
            de::Unexpected::Unit => {
                Error::new("the cell has no value; fill it in, or make the field an `Option`")
            }
            _ => Error::new(format!("expected {expected}")),
        }
    }

    fn unknown_variant(_: &str, expected: &'static [&'static str]) -> Error {
        Error::new(format!("expected one of {}", listed(expected.iter().copied())))
    }

    fn unknown_field(field: &str, _: &'static [&'static str]) -> Error {
        let field = excerpt(field);
        Error::of(
            Fault::UnknownField,
            format!("no field takes the column `{field}`; add one, or delete the column"),
        )
    }

    fn missing_field(field: &'static str) -> Error {
        Error::of(Fault::MissingField, format!("no column fits the field `{field}`"))
    }

    fn duplicate_field(field: &'static str) -> Error {
        Error::new(format!("two columns fit the field `{field}`; rename one"))
    }
}

impl ser::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        Error::new(message)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

// `unwrap` and `fn main() -> Result` print this form, so it is the message too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
