//! Tables as spreadsheets keep them: CSV, with the units in the headings. See [the manual](crate::manual::tables).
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
mod heading;
mod layout;
mod numbers;
mod probe;
mod records;
mod row;
mod rows;
mod unit;
mod write;

pub use error::Error;
pub use numbers::DecimalMark;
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
    rows(bytes.as_ref())?.collect()
}

/// As [`read`], from a file.
///
/// # Errors
///
/// As [`read`], with the name of the file.
pub fn load<Row: DeserializeOwned>(path: impl AsRef<Path>) -> Result<Vec<Row>, Error> {
    let bytes = fs::read(&path).map_err(Error::new);
    bytes.and_then(read).map_err(|error| error.in_file(path.as_ref()))
}

/// Reads the headings, and then one row at a time. The rows after a bad one can still be read.
///
/// # Errors
///
/// If the bytes are not text, or the headings do not fit `Row`.
pub fn rows<Row: DeserializeOwned>(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Result<Rows<'_, Row>, Error> {
    Rows::new(encoding::decoded(bytes.as_ref())?)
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
    write::table(rows, mark)
}
