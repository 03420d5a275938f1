//! What each row is. Every one that is not blank is a heading, data or an error, or is left out for a reason.

use super::Error;
use super::column::{Column, Kind};
use super::error::{Fault, excerpt};
use super::heading::Heading;
use super::numbers::Numeral;
use super::probe::{Probe, Shape};
use super::text::{is_blank, is_gap, trimmed};
use super::unit::{self, ColumnUnit};
use csv::StringRecord;
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// A row that is neither a heading, data nor an error. See [`Rows::skipped`](super::Rows::skipped).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skipped {
    pub(super) line: usize,
    pub(super) reason: &'static str,
}

pub(super) const ASKED: &str = "it was asked for with `skip_line`";
pub(super) const TITLE: &str = "it is a title above the headings";
pub(super) const TOTALS: &str = "it holds the totals of the rows above";

impl Skipped {
    /// Its line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Why it was left out.
    pub fn reason(&self) -> &str {
        self.reason
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {} is left out: {}", self.line, self.reason)
    }
}

/// What a row is, by its cells alone.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role<'a> {
    /// It has a power of ten, in the cell at this place.
    Scale(usize, &'a str),
    Units,
    Headings,
    /// It has a number in so many columns of numbers.
    Numbers(usize),
    Words,
}

pub(super) fn role<'a>(record: &'a StringRecord, columns: &[Column], probe: Probe) -> Role<'a> {
    let cell = |column: &Column| trimmed(record.get(column.place).unwrap_or(""));
    // `N/A` is also newtons for each ampere.
    let is_filled = |column: &&Column| {
        let text = cell(column);
        !is_blank(text) && (!is_gap(text) || column.is_quantity && probe.takes_unit(&column.key, text))
    };
    let filled: Vec<&Column> =
        columns.iter().filter(|column| column.kind.get() != Kind::Text).filter(is_filled).collect();
    let is_unit = |column: &&&Column| {
        let unit = ColumnUnit::new(cell(column));
        matches!(probe.shape, Shape::Struct(_))
            && !unit.text.is_empty()
            && !is_value(cell(column))
            && probe.takes_unit(&column.key, &unit.text)
    };
    if let Some(column) = filled
        .iter()
        .find(|column| !is_value(cell(column)) && !is_unit(column) && unit::is_scale(cell(column)))
    {
        return Role::Scale(column.place, cell(column));
    }
    let mut cells = record.iter().map(trimmed).enumerate().filter(|(_, cell)| !cell.is_empty());
    if let (Some((0, title)), None) = (cells.next(), cells.next())
        && columns.iter().all(|column| column.place > 0 || column.kind.get() == Kind::Text)
        && columns.iter().any(|column| column.kind.get() != Kind::Text)
        && !is_value(title)
        && unit::is_scale(title)
    {
        return Role::Scale(0, title);
    }
    let numbers = filled.iter().filter(|column| is_value(cell(column))).count();
    if numbers > 0 {
        return Role::Numbers(numbers);
    }
    let is_known = |column: &&Column| ColumnUnit::new(cell(column)).in_catalogue().is_some();
    // A heading that is merged with the cell below it stands in both.
    let is_own = |column: &&Column| cell(column) == column.heading.trim();
    let others: Vec<&Column> = filled.iter().copied().filter(|column| !is_own(column)).collect();
    let has_no_label = || {
        columns
            .iter()
            .all(|column| column.kind.get() != Kind::Text || is_blank(cell(column)) || is_own(&column))
    };
    // A row such as `B1,TBC,a` must not pass for units, or it would be lost.
    let could_be_unit =
        |column: &&Column| !column.is_quantity || is_unit(&column) || is_known(column) || has_no_label();
    let is_units = others.iter().any(|column| is_unit(&column)) && others.iter().all(could_be_unit)
        || !others.is_empty() && others.iter().all(is_known) && has_no_label();
    if is_units && probe.attempt(columns, record).is_err() {
        return Role::Units;
    }
    let is_heading = |column: &&Column| {
        let heading = Heading::new(cell(column));
        columns.iter().any(|any| Heading::new(&any.heading).name.eq_ignore_ascii_case(heading.name))
            || ColumnUnit::new(heading.unit)
                .in_catalogue()
                .is_some_and(|unit| unit.is_ok() && !heading.unit.is_empty())
    };
    if filled.iter().any(is_heading) { Role::Headings } else { Role::Words }
}

/// `1/s` and `10^6 mm4` start with a digit, and are no values.
fn is_value(cell: &str) -> bool {
    Numeral::at_start_of(cell).is_some_and(|number| {
        let rest = number.rest.trim_start();
        let is_power = rest.starts_with(['^', '⁻', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
            && cell.starts_with("10");
        !is_power && (!rest.starts_with('/') || ColumnUnit::new(cell).starts_with_a_number())
    })
}

pub(super) fn scale_apart(place: usize, text: &str, headings: &StringRecord, line: usize) -> Error {
    let fix = format!(
        "move it into the heading, as in `Span (10^3 mm)`, or, if it scales nothing that is read, leave the row out with `.skip_line({line})`"
    );
    Error::new(format!("this may scale the numbers; {fix}")).in_cell(
        place,
        headings.get(place).unwrap_or(""),
        text,
    )
}

/// Refuses a title such as `Spans in feet`, unless the column has that unit.
pub(super) fn unit_in_title(
    title: &StringRecord,
    columns: &[Column],
    probe: Probe,
    line: usize,
) -> Result<(), Error> {
    for (subject, rest) in title.iter().filter_map(|cell| cell.split_once(" in ")) {
        let unit = ColumnUnit::new(rest.split(' ').next().unwrap_or("").trim_end_matches([',', '.', ';']));
        let is_named = |column: &&Column| {
            column.key.len() > 2 && subject.to_lowercase().contains(&column.key.to_lowercase())
        };
        if let Some(column) = columns
            .iter()
            .filter(is_named)
            .find(|column| probe.takes_unit(&column.key, &unit.text) && !column.unit.is_same(&unit))
        {
            let (field, unit) = (&column.key, &unit.text);
            return Err(Error::new(format!(
                "this title gives `{field}` a unit that its heading has not; confirm it with `.unit({field:?}, {unit:?})`, or leave it out with `.skip_line({line})`"
            )));
        }
    }
    Ok(())
}

/// Why a row that spans lines is rather several, with ditto marks for its quotes.
pub(super) fn ditto(record: &StringRecord, delimiter: u8, headings: &StringRecord) -> Option<Error> {
    let ends = [char::from(delimiter), '\r', '\n'];
    let is_rows = |cell: &str| {
        cell.contains(['\r', '\n'])
            && cell.trim_start_matches(' ').starts_with(ends)
            && cell.matches(ends[0]).count() + 1 >= headings.len()
    };
    let place = record.iter().position(is_rows)?;
    let cause =
        "a lone `\"` opens a quote that swallows the next rows; write the value in place of the ditto mark";
    Some(Error::new(cause).in_cell(place, headings.get(place).unwrap_or(""), ""))
}

/// Adds what to do about a row that cannot be read and has no numbers.
pub(super) fn with_advice(error: Error, line: usize) -> Error {
    match error.fault() {
        Fault::InCell => {
            error.and(format_args!("if the row is not data, leave it out with `.skip_line({line})`"))
        }
        _ => error,
    }
}

pub(super) fn second_table(first_cell: &str, line: usize) -> Error {
    Error::new(format!(
        "new headings or units start on line {line}, at `{}`; give each table a file of its own, or leave its rows out with `.skip_line(…)`",
        excerpt(first_cell)
    ))
}
