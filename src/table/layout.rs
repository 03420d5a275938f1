//! Finds the delimiter, the headings and the row of units.

use super::Error;
use super::column::{Column, Kind};
use super::encoding::BYTE_ORDER_MARK;
use super::error::{Fault, excerpt, listed};
use super::heading::{self, Heading};
use super::numbers::Numeral;
use super::probe::{self, Shape};
use super::records::{Records, is_blank, trimmed};
use super::unit::ColumnUnit;
use csv::StringRecord;
use serde::de::DeserializeOwned;
use std::borrow::Cow;
use std::collections::HashSet;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// The rows among which the headings are looked for.
const FIRST_ROWS: usize = 100;
/// As many as Excel has.
const MOST_COLUMNS: usize = 16_384;

#[derive(Default)]
pub(super) struct Layout {
    pub(super) delimiter: u8,
    /// The offset of the first row of data.
    pub(super) start: usize,
    pub(super) headings: StringRecord,
    pub(super) columns: Vec<Column>,
}

pub(super) fn layout<R: DeserializeOwned>(text: &[u8]) -> Result<Layout, Error> {
    // This is how a sheet without rows is saved.
    if text == BYTE_ORDER_MARK {
        return Ok(Layout { start: text.len(), ..Layout::default() });
    }
    let shape = probe::shape::<R>();
    let mut records = at_headings(text, shape)?;
    let (headings, mut start) = (records.record.clone(), records.end());
    let mut columns = columns::<R>(&headings, shape).map_err(|error| records.located(error))?;
    if records.advance()? && is_row_of_units::<R>(&records.record, &columns, shape) {
        take_units::<R>(&records.record, &mut columns).map_err(|error| records.located(error))?;
        start = records.end();
    }
    Ok(Layout { delimiter: records.delimiter, start, headings, columns })
}

/// The delimiter that a `sep=` line states, and the offset after that.
fn stated_delimiter(text: &[u8]) -> Option<(u8, usize)> {
    let line = text.split(|byte| matches!(byte, b'\r' | b'\n')).next()?;
    let bare = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    let (word, rest) = bare.strip_prefix(b"\"").unwrap_or(bare).split_at_checked(4)?;
    let delimiter = rest.first().filter(|sign| sign.is_ascii() && word.eq_ignore_ascii_case(b"sep="))?;
    Some((*delimiter, line.len()))
}

/// Of the first rows, read with each delimiter, the one that is most like the headings.
fn at_headings(text: &[u8], shape: Shape) -> Result<Records<'_>, Error> {
    // With one column there is no delimiter, and a comma belongs to a number.
    let candidates =
        stated_delimiter(text).map_or(vec![(b';', 0), (b',', 0), (b'\t', 0)], |stated| vec![stated]);
    let (mut best, mut fault, mut last_row) = (None, None, FIRST_ROWS);
    for (delimiter, start) in candidates {
        let mut records = Records::new(Cow::Borrowed(text), start, delimiter);
        for row in 0..FIRST_ROWS {
            if row > last_row || !records.advance().map_err(|error| fault = Some(error)).unwrap_or(false) {
                break;
            }
            let cells = || records.record.iter().take(MOST_COLUMNS).map(trimmed);
            let words =
                cells().filter(|cell| !is_blank(cell) && Numeral::at_start_of(cell).is_none()).count();
            let score = match shape {
                Shape::Struct(_) if words == 0 && row > 0 => 0,
                Shape::Struct(fields) => {
                    heading::matches(&cells().map(Heading::new).collect::<Vec<_>>(), fields).0.len()
                }
                _ => words,
            };
            if matches!(shape, Shape::Struct(fields) if score == fields.len()) {
                last_row = row;
            }
            // Where nothing fits, the wordiest row is the one to name in the error.
            let rank = (score, if score == 0 { words } else { 0 }, FIRST_ROWS - row, records.record.len());
            if best.is_none_or(|(best, _)| rank > best) {
                best = Some((rank, (delimiter, start, row)));
            }
        }
    }
    let empty = || fault.unwrap_or(Error::new("the file is empty; it needs a row of headings"));
    let (_, (delimiter, start, row)) = best.ok_or_else(empty)?;
    let mut records = Records::new(Cow::Borrowed(text), start, delimiter);
    (0..=row).try_for_each(|_| records.advance().map(drop))?;
    Ok(records)
}

fn columns<R: DeserializeOwned>(cells: &StringRecord, shape: Shape) -> Result<Vec<Column>, Error> {
    if cells.len() > MOST_COLUMNS {
        return Err(Error::new(format!("there are more than {MOST_COLUMNS} columns")));
    }
    let headings: Vec<Heading<'_>> = cells.iter().map(Heading::new).collect();
    let columns = match shape {
        Shape::Struct(fields) => columns_of_fields::<R>(&headings, fields)?,
        _ => every_column(&headings, matches!(shape, Shape::Flattened))?,
    };
    for (position, column) in columns.iter().enumerate() {
        // A tuple's fields cannot be tried alone.
        let is_unknown = matches!(shape, Shape::Open) && position > 0;
        column.kind.set(if is_unknown { Kind::Any } else { probe::field::<R>(&column.key, "1").0 });
    }
    Ok(columns)
}

fn columns_of_fields<R: DeserializeOwned>(
    headings: &[Heading<'_>],
    fields: &[&'static str],
) -> Result<Vec<Column>, Error> {
    let (found, clash) = heading::matches(headings, fields);
    clash.map_or(Ok(()), Err)?;
    if found.is_empty() {
        let all = listed(headings.iter().map(|heading| heading.whole));
        return Err(Error::new(format!(
            "no row has headings for the fields {}; this one has {all}",
            listed(fields.iter().copied())
        )));
    }
    let is_spare = |(place, heading): &(usize, &Heading<'_>)| {
        !heading.whole.is_empty() && found.iter().all(|own| own.place != *place)
    };
    if let Some((_, spare)) = headings.iter().enumerate().find(is_spare) {
        let attempt = probe::field::<R>(spare.whole, "").1;
        attempt.err().filter(|error| error.fault() == Fault::UnknownField).map_or(Ok(()), Err)?;
    }
    let column = |own: &heading::Match<'_>| {
        let mut column = Column::new(own.place, headings[own.place].whole, own.field, own.unit);
        column.names_its_unit = own.names_its_unit;
        column
    };
    Ok(found.iter().map(column).collect())
}

/// Without a list of fields to go by, `Dead load` is offered as `dead_load` too.
fn every_column(headings: &[Heading<'_>], offers_snake_case: bool) -> Result<Vec<Column>, Error> {
    let named = || headings.iter().enumerate().filter(|(_, heading)| !heading.name.is_empty());
    let mut names = HashSet::new();
    if let Some((_, twin)) = named().find(|(_, heading)| !names.insert(heading.name)) {
        return Err(Error::new(format!("two columns are called `{}`; rename one", excerpt(twin.name))));
    }
    let mut columns = Vec::new();
    for (place, heading) in named() {
        let snake_case = heading.name.to_lowercase().split_whitespace().collect::<Vec<_>>().join("_");
        let other = Some(snake_case.as_str()).filter(|other| offers_snake_case && !names.contains(other));
        columns.extend(
            [heading.name]
                .into_iter()
                .chain(other)
                .map(|key| Column::new(place, heading.whole, key, heading.unit)),
        );
    }
    Ok(columns)
}

/// A row of data such as `B1,n/a` must not pass for one, or it would be lost.
fn is_row_of_units<R: DeserializeOwned>(record: &StringRecord, columns: &[Column], shape: Shape) -> bool {
    let cell = |column: &Column| trimmed(record.get(column.place).unwrap_or(""));
    let filled = columns.iter().filter(|column| column.kind.get() != Kind::Text && !is_blank(cell(column)));
    let units: Vec<(&Column, ColumnUnit)> =
        filled.map(|column| (column, ColumnUnit::new(cell(column)))).collect();
    // `1/s` and `10^6 mm4` start with a digit, and `1e3 kN` is a value as well as a unit.
    let is_value = |(column, unit): &(&Column, ColumnUnit)| {
        let is_unit_like = |number: Numeral<'_>| {
            number.rest.starts_with(['/', '^', '⁻', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
                && !unit.starts_with_a_number()
        };
        Numeral::at_start_of(cell(column)).is_some_and(|number| !is_unit_like(number))
    };
    let fits_its_field = |(column, unit): &(&Column, ColumnUnit)| {
        matches!(shape, Shape::Struct(_)) && probe::takes::<R>(&column.key, &format!("1 {}", unit.text))
    };
    let is_known = |(_, unit): &(&Column, ColumnUnit)| unit.in_catalogue().is_some();
    !units.is_empty()
        && !units.iter().any(is_value)
        && (units.iter().any(fits_its_field) || units.iter().all(is_known))
        && probe::attempt::<R>(columns, record).is_err()
}

fn take_units<R: DeserializeOwned>(record: &StringRecord, columns: &mut [Column]) -> Result<(), Error> {
    for column in columns.iter_mut().filter(|column| column.kind.get() != Kind::Text) {
        let text = trimmed(record.get(column.place).unwrap_or(""));
        let (unit, own) = (ColumnUnit::new(text), &column.unit);
        if unit.is_none() {
            continue;
        }
        // The brackets of a heading may hold only a note.
        if !own.is_none()
            && *own != unit
            && (own.in_catalogue().is_some() || probe::takes::<R>(&column.key, &format!("1 {}", own.text)))
        {
            let clash = Error::new("the heading gives another unit; delete one of the two");
            return Err(clash.in_cell(column.place, &column.heading, text));
        }
        column.unit = unit;
    }
    Ok(())
}
