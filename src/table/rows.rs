//! The rows below the headings, one at a time.

use super::cell::Scratch;
use super::column::Kind;
use super::error::{Fault, listed};
use super::grid::{Grid, Source};
use super::layout::Layout;
use super::numbers::{Convention, DecimalMark};
use super::probe::Probe;
use super::roles::{self, Role, Skipped};
use super::survey::survey;
use super::totals::{self, Label, Totals};
use super::{Error, Reader, row};
use forallpeople_core::expansion::as_typed;
use serde::de::DeserializeOwned;
use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// The rows of a table, from [`rows`](super::rows()).
pub struct Rows<'a, Row> {
    grid: Grid<'a>,
    layout: Layout,
    scratch: Scratch,
    skipped_lines: BTreeSet<usize>,
    totals: Totals,
    /// Once another table has started, every row is this error.
    second_table: Option<Error>,
    row: PhantomData<fn() -> Row>,
}

impl<'a, Row: DeserializeOwned> Rows<'a, Row> {
    pub(super) fn new(source: Source<'a>, reader: &Reader) -> Result<Self, Error> {
        let (grid, layout) = Layout::find(source, reader, Probe::of::<Row>())?;
        let (skipped_lines, totals) = (reader.skipped_lines.clone(), Totals::new(layout.start));
        let rows = Rows {
            grid,
            layout,
            scratch: Scratch::default(),
            skipped_lines,
            totals,
            second_table: None,
            row: PhantomData,
        };
        Ok(reader.decimal_mark.into_iter().fold(rows, Rows::decimal_mark))
    }

    /// States the decimal mark, for a file whose numbers do not show it.
    #[must_use]
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.scratch.convention = Convention { so_far: Some(mark), overall: Some(Some(mark)) };
        self
    }

    /// The rows that have been left out so far: titles, totals, and those named by
    /// [`skip_line`](Reader::skip_line).
    pub fn skipped(&self) -> &[Skipped] {
        &self.layout.skipped
    }

    /// `None` for a row that is no data.
    #[inline]
    fn current(&mut self) -> Option<Result<Row, Error>> {
        if let Some(error) = self.misshapen() {
            return Some(Err(error));
        }
        if let Some(label) = totals::label(&self.grid.record).filter(|_| !self.layout.is_as_written) {
            match self.as_totals(label) {
                Some(_) if label == Label::Loose => {}
                outcome => return outcome.map(Err),
            }
        }
        let Rows { grid, layout, scratch, .. } = self;
        let survey = || survey(grid, layout);
        let row = row::Row {
            columns: &layout.columns,
            record: &grid.record,
            stored: &grid.stored,
            scratch,
            survey: &survey,
        };
        match if layout.has_stored_units { Row::deserialize(row) } else { as_typed(|| Row::deserialize(row)) }
        {
            Ok(row) => Some(Ok(row)),
            Err(error) => self.explained(error).map(Err),
        }
    }

    /// Why the cells of the current row are not those of this table.
    #[inline]
    fn misshapen(&mut self) -> Option<Error> {
        if self.second_table.is_some() {
            return self.second_table.clone();
        }
        let (record, headings, (_, delimiter)) =
            (&self.grid.record, &self.layout.headings, self.grid.text()?);
        if record.as_slice().bytes().any(|byte| byte <= b'\r')
            && !self.layout.is_as_written
            && let Some(error) = roles::ditto(record, delimiter, headings)
        {
            self.grid.back_to_next_line();
            return Some(error);
        }
        let is_padded = || {
            record.len() == self.layout.width
                && record.iter().skip(headings.len()).all(|cell| cell.trim().is_empty())
        };
        (record.len() > headings.len() && !is_padded()).then(|| {
            let (cells, headings, delimiter) = (record.len(), headings.len(), char::from(delimiter));
            Error::new(format!("there are {cells} cells under {headings} headings; put quotes around a cell that has {delimiter:?} in it"))
        })
    }

    #[cold]
    fn as_totals(&mut self, label: Label) -> Option<Error> {
        let line = self.grid.line();
        let Rows { grid, layout, scratch, .. } = self;
        let mark = scratch
            .convention
            .so_far
            .or_else(|| *scratch.convention.overall.get_or_insert_with(|| survey(grid, layout)));
        let read: Vec<usize> = layout
            .columns
            .iter()
            .filter(|column| column.kind.get() != Kind::Text)
            .map(|column| column.place)
            .collect();
        if self.totals.are_in(grid, &read, mark.unwrap_or(DecimalMark::Point), &self.skipped_lines, label) {
            layout.skipped.push(Skipped { line, reason: roles::TOTALS });
            return None;
        }
        Some(Error::new(format!(
            "this is labelled as totals, but does not hold the sums of the rows above; leave it out with `.skip_line({line})`, or rename it"
        )))
    }

    /// `None` if the row only repeats the headings, as at the top of a page.
    #[cold]
    fn explained(&mut self, error: Error) -> Option<Error> {
        let (line, record, layout) = (self.grid.line(), &self.grid.record, &self.layout);
        if *record == layout.headings || layout.units.as_ref() == Some(record) {
            return None;
        }
        Some(match error.fault() {
            Fault::MissingField => {
                Error::new(format!("{error}; the headings are {}", listed(&layout.headings)))
            }
            _ if layout.columns.iter().any(|column| column.has_number_in(record)) => error,
            _ => match roles::role(record, &layout.columns, Probe::of::<Row>()) {
                Role::Headings | Role::Units | Role::Scale(..) => {
                    let first = record.iter().find(|cell| !cell.trim().is_empty()).unwrap_or("");
                    self.second_table.insert(roles::second_table(first, line)).clone()
                }
                Role::Words => roles::with_advice(error, line),
                Role::Numbers(_) => error,
            },
        })
    }
}

impl<Row: DeserializeOwned> Iterator for Rows<'_, Row> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let advanced = self.grid.advance();
            if matches!(advanced, Ok(false)) {
                return None;
            }
            if !self.skipped_lines.is_empty() && self.skipped_lines.contains(&self.grid.line()) {
                self.layout.skip(&mut self.grid);
            } else if let Some(row) = advanced.map_or_else(|error| Some(Err(error)), |_| self.current()) {
                return Some(row.map_err(|error| self.grid.located(error)));
            }
        }
    }
}

impl<Row> fmt::Debug for Rows<'_, Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("headings", &self.layout.headings).finish_non_exhaustive()
    }
}
