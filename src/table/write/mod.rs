//! Rows to CSV, and to a workbook.

#[cfg(feature = "xlsx")]
pub(super) mod xlsx;

use super::Error;
use super::encoding::BYTE_ORDER_MARK;
use super::numbers::{DecimalMark, Evidence, Numeral};
use super::text::is_formula;
use crate::cells::{Cells, Refusal};
use csv::{Terminator, WriterBuilder};
use std::borrow::Cow;
use std::format;
use std::prelude::rust_2024::*;

pub(super) fn cells<Row: serde::Serialize>(rows: impl IntoIterator<Item = Row>) -> Result<Cells, Error> {
    Cells::of(rows, false).map_err(|Refusal(refusal)| {
        let error = Error::new(refusal.cause);
        let error = match refusal.column {
            Some((place, name)) => error.in_cell(place, &name, ""),
            None => error,
        };
        error.on_line(refusal.row + 2)
    })
}

pub(super) fn csv(table: &Cells, mark: DecimalMark) -> Result<Vec<u8>, Error> {
    let delimiter = if mark == DecimalMark::Point { b',' } else { b';' };
    let mut writer = WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(Terminator::CRLF)
        .from_writer(BYTE_ORDER_MARK.to_vec());
    let columns = table.headings().len();
    if columns > 0 {
        writer
            .write_record(table.headings().map(|heading| guarded(&heading).into_owned()))
            .map_err(Error::new)?;
    }
    // Only a comma between cells settles what `7.200` is.
    let is_settled = delimiter == b',' && columns > 1;
    let mut record = csv::ByteRecord::new();
    table.each_row(|row| {
        record.clear();
        // A blank row would not be read back.
        let is_blank = row.iter().all(|(text, _)| text.is_empty());
        for &(text, is_number) in row {
            let text = match is_number {
                true if is_settled => text.into(),
                true => localised(text, mark).into(),
                false if is_blank && record.is_empty() => "-".into(),
                false => guarded(text),
            };
            record.push_field(text.as_bytes());
        }
        writer.write_byte_record(&record).map_err(Error::new)
    })?;
    writer.into_inner().map_err(Error::new)
}

fn guarded(text: &str) -> Cow<'_, str> {
    if is_formula(text) { format!("'{text}").into() } else { text.into() }
}

fn localised(number: &str, mark: DecimalMark) -> String {
    let is_ambiguous = Numeral::at_start_of(number).is_some_and(|own| own.evidence == Evidence::Ambiguous);
    let number = [number, if is_ambiguous { "0" } else { "" }].concat();
    if mark == DecimalMark::Comma { number.replace('.', ",") } else { number }
}
