//! What the user says that a file leaves open.

use super::grid::Source;
use super::{DecimalMark, Error, Rows, encoding};
use serde::de::DeserializeOwned;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::prelude::rust_2024::*;

/// Reads a table, with what its file leaves open. An error names the call that would settle it.
///
/// ```
/// use forallpeople::table::Reader;
/// forallpeople::units!("structural");
///
/// #[derive(serde::Deserialize)]
/// struct Row {
///     span: Length,
/// }
///
/// let rows: Vec<Row> = Reader::new().unit("span", "ft").skip_line(2).read("Span\nmeasured\n20")?;
/// assert_eq!(rows[0].span, 20 * ft);
/// # Ok::<(), forallpeople::table::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reader {
    pub(super) worksheet: Option<String>,
    pub(super) units: Vec<(String, String)>,
    pub(super) skipped_lines: BTreeSet<usize>,
    encoding: Option<String>,
    pub(super) decimal_mark: Option<DecimalMark>,
}

impl Reader {
    /// A reader that is told nothing.
    pub fn new() -> Reader {
        Reader::default()
    }

    /// The worksheet of a workbook. It is needed only if several fit.
    #[must_use]
    pub fn worksheet(mut self, name: impl Into<String>) -> Reader {
        self.worksheet = Some(name.into());
        self
    }

    /// The unit of a field's bare numbers. Reading fails if the file gives the column another.
    #[must_use]
    pub fn unit(mut self, field: impl Into<String>, unit: impl Into<String>) -> Reader {
        let field = field.into();
        self.units.retain(|(earlier, _)| *earlier != field);
        self.units.push((field, unit.into()));
        self
    }

    /// Leaves out the row on this line, as messages number it. It may be called many times.
    #[must_use]
    pub fn skip_line(mut self, line: usize) -> Reader {
        self.skipped_lines.insert(line);
        self
    }

    /// The encoding of a CSV file, such as `windows-1250` or `shift_jis`. A byte-order mark overrules it.
    #[must_use]
    pub fn encoding(mut self, label: impl Into<String>) -> Reader {
        self.encoding = Some(label.into());
        self
    }

    /// The decimal mark, for a file whose numbers do not show it.
    #[must_use]
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Reader {
        self.decimal_mark = Some(mark);
        self
    }

    /// As [`table::read`](super::read).
    ///
    /// # Errors
    ///
    /// At the first row that cannot be read, with its place and the cause.
    pub fn read<Row: DeserializeOwned>(&self, bytes: impl AsRef<[u8]>) -> Result<Vec<Row>, Error> {
        self.rows(bytes.as_ref())?.collect()
    }

    /// As [`table::load`](super::load).
    ///
    /// # Errors
    ///
    /// As [`read`](Self::read), with the name of the file.
    pub fn load<Row: DeserializeOwned>(&self, path: impl AsRef<Path>) -> Result<Vec<Row>, Error> {
        let bytes = fs::read(&path).map_err(Error::new);
        bytes.and_then(|bytes| self.read(bytes)).map_err(|error| error.in_file(path.as_ref()))
    }

    /// As [`table::rows`](super::rows()).
    ///
    /// # Errors
    ///
    /// If the bytes are no table, or its headings do not fit `Row`.
    pub fn rows<'a, Row: DeserializeOwned>(
        &self,
        bytes: &'a (impl AsRef<[u8]> + ?Sized),
    ) -> Result<Rows<'a, Row>, Error> {
        let bytes = bytes.as_ref();
        #[cfg(feature = "xlsx")]
        if encoding::is_workbook(bytes) {
            return super::workbook::rows(bytes, self);
        }
        Rows::new(Source::Text(encoding::decoded(bytes, self.encoding.as_deref())?, b','), self)
    }
}
