//! Tables as spreadsheets keep them: CSV or a workbook, with the units in the headings. See [the manual](crate::manual::tables).
//!
//! ```
//! use forallpeople::table;
//! forallpeople::units!("structural");
//!
//! #[derive(serde::Deserialize, serde::Serialize)]
//! struct Row {
//!     beam: String,
//!     span: Length,
//! }
//!
//! let rows = table::read::<Row>("Beam;Span (mm)\nB1;6248,4")?;
//! assert!(rows[0].span.is_close(20.5 * ft));
//! assert!(table::write(&rows)?.ends_with(b"beam,span (mm)\r\nB1,6248.4\r\n"));
//! # Ok::<(), table::Error>(())
//! ```

mod cell;
mod column;
mod encoding;
mod error;
mod fields;
mod grid;
mod heading;
mod layout;
mod numbers;
mod probe;
mod reader;
mod records;
mod roles;
mod row;
mod rows;
mod survey;
mod text;
mod totals;
mod unit;
#[cfg(feature = "xlsx")]
mod workbook;
mod write;

pub use error::Error;
pub use numbers::DecimalMark;
pub use reader::Reader;
pub use roles::Skipped;
pub use rows::Rows;

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fs;
use std::path::Path;
use std::prelude::rust_2024::*;

/// Reads every row. `Row` is a struct that derives `Deserialize`, with a field for each column that you want.
///
/// # Errors
///
/// At the first cell that cannot be read, with its line, its column and the cause.
pub fn read<Row: DeserializeOwned>(bytes: impl AsRef<[u8]>) -> Result<Vec<Row>, Error> {
    Reader::new().read(bytes)
}

/// As [`read`], from a file.
///
/// # Errors
///
/// As [`read`], with the name of the file.
pub fn load<Row: DeserializeOwned>(path: impl AsRef<Path>) -> Result<Vec<Row>, Error> {
    Reader::new().load(path)
}

/// Reads the headings, and then one row at a time. The rows after a bad one can still be read.
///
/// # Errors
///
/// If the bytes are no table, or its headings do not fit `Row`.
pub fn rows<Row: DeserializeOwned>(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Result<Rows<'_, Row>, Error> {
    Reader::new().rows(bytes)
}

/// A CSV file for Excel: plain numbers, under headings that have the unit of each column's first value.
///
/// # Errors
///
/// If a field does not fit in one cell, or a column has two dimensions.
pub fn write<Row: Serialize>(rows: impl IntoIterator<Item = Row>) -> Result<Vec<u8>, Error> {
    write_with(rows, DecimalMark::Point)
}

/// As [`write()`]. With [`DecimalMark::Comma`] the cells are parted by semicolons, as Excel expects where
/// that mark is used.
///
/// # Errors
///
/// As [`write()`].
pub fn write_with<Row: Serialize>(
    rows: impl IntoIterator<Item = Row>,
    mark: DecimalMark,
) -> Result<Vec<u8>, Error> {
    write::csv(&write::cells(rows)?, mark)
}

/// As [`write()`], to a file whose name ends in `.csv`; or in `.xlsx`, with the feature `xlsx`.
///
/// # Errors
///
/// As [`write()`], or if the file cannot be written. An older file is then left as it was.
pub fn save<Row: Serialize>(
    path: impl AsRef<Path>,
    rows: impl IntoIterator<Item = Row>,
) -> Result<(), Error> {
    let path = path.as_ref();
    let bytes = match path.extension().and_then(|own| own.to_str()).map(str::to_lowercase).as_deref() {
        Some("csv") => write(rows),
        #[cfg(feature = "xlsx")]
        Some("xlsx") => write::cells(rows).and_then(|table| write::xlsx::bytes(&table)),
        _ => Err(Error::new("end the name in `.csv`, or in `.xlsx` with the feature `xlsx`")),
    };
    let draft = path.with_extension(std::format!("{}.part", std::process::id()));
    let replace = |bytes: Vec<u8>| {
        fs::write(&draft, bytes)
            .and_then(|()| fs::rename(&draft, path))
            .inspect_err(|_| _ = fs::remove_file(&draft))
    };
    bytes.and_then(|bytes| replace(bytes).map_err(Error::new)).map_err(|error| error.in_file(path))
}
