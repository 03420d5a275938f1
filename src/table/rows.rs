//! The rows of data, one at a time.

use super::cell::Scratch;
use super::column::Kind;
use super::error::{Fault, listed};
use super::layout::{self, Layout};
use super::numbers::{Convention, DecimalMark, Evidence, Numeral};
use super::records::{Records, trimmed};
use super::{Error, row};
use forallpeople_core::expansion::as_typed;
use serde::de::DeserializeOwned;
use std::borrow::Cow;
use std::marker::PhantomData;
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// The rows of a table, from [`rows`](super::rows()).
pub struct Rows<'a, Row> {
    records: Records<'a>,
    layout: Layout,
    scratch: Scratch,
    /// The cells in the first row of data.
    width: Option<usize>,
    row: PhantomData<fn() -> Row>,
}

impl<'a, Row: DeserializeOwned> Rows<'a, Row> {
    pub(super) fn new(text: Cow<'a, [u8]>) -> Result<Self, Error> {
        let layout = layout::layout::<Row>(&text)?;
        let records = Records::new(text, layout.start, layout.delimiter);
        Ok(Rows { records, layout, scratch: Scratch::default(), width: None, row: PhantomData })
    }

    /// States the decimal mark, for a file whose numbers do not show it.
    #[must_use]
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.scratch.convention = Convention { so_far: Some(mark), overall: Some(Some(mark)) };
        self
    }

    fn current(&mut self) -> Result<Row, Error> {
        let Rows { records, layout, scratch, .. } = self;
        let (record, headings) = (&records.record, layout.headings.len());
        // Some programs end every row with a delimiter.
        let is_padded = *self.width.get_or_insert(record.len()) == record.len();
        if record.len() > headings
            && !(is_padded && record.iter().skip(headings).all(|cell| cell.trim().is_empty()))
        {
            let (cells, delimiter) = (record.len(), char::from(records.delimiter));
            return Err(Error::new(format!(
                "there are {cells} cells under {headings} headings; put quotes around a cell that has {delimiter:?} in it"
            )));
        }
        let survey = || survey(records, layout);
        as_typed(|| Row::deserialize(row::Row { columns: &layout.columns, record, scratch, survey: &survey }))
            .map_err(|error| match error.fault() {
                Fault::MissingField => {
                    Error::new(format!("{error}; the headings are {}", listed(&layout.headings)))
                }
                _ => error,
            })
    }
}

impl<Row: DeserializeOwned> Iterator for Rows<'_, Row> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        match self.records.advance() {
            Ok(has_row) => has_row.then(|| self.current().map_err(|error| self.records.located(error))),
            Err(error) => Some(Err(error)),
        }
    }
}

impl<Row> fmt::Debug for Rows<'_, Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("headings", &self.layout.headings).finish_non_exhaustive()
    }
}

/// The decimal mark that the file's numbers show, or else that its delimiter goes with.
#[cold]
fn survey(records: &Records<'_>, layout: &Layout) -> Option<DecimalMark> {
    let data = &records.text()[layout.start..];
    let could_have =
        |mark: DecimalMark| data.contains(&if mark.byte() == layout.delimiter { b'"' } else { mark.byte() });
    let usual = (layout.delimiter == b',').then_some(DecimalMark::Point);
    let is_contested = could_have(DecimalMark::Point) && could_have(DecimalMark::Comma);
    if usual.is_some() && !could_have(DecimalMark::Comma) {
        return usual;
    }
    let mut kinds = std::vec![None; layout.headings.len()];
    layout.columns.iter().for_each(|column| kinds[column.place] = Some(column.kind.get()));
    let (mut records, mut found, mut hint) = (records.again(), None, None);
    while records.advance().unwrap_or(false) && (is_contested || found.is_none()) {
        for (cell, &kind) in records.record.iter().zip(&kinds).filter(|(_, kind)| **kind != Some(Kind::Text))
        {
            let Some(Numeral { evidence: Evidence::Certain(mark), rest, .. }) =
                Numeral::at_start_of(trimmed(cell))
            else {
                continue;
            };
            if kind.is_some() && *found.get_or_insert(mark) != mark {
                return None;
            }
            // A column that is not read may hold labels such as `1.2`, so the delimiter must agree.
            if rest.is_empty() && mark == DecimalMark::Comma && layout.delimiter == b';' {
                hint = Some(mark);
            }
        }
    }
    found.or(hint).or(usual)
}
