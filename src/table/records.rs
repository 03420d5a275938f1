//! The rows of a file that are not blank, as text, and the lines that they start on.

use super::Error;
use csv::{Reader, ReaderBuilder, StringRecord};
use std::borrow::Cow;
use std::io::Cursor;

pub(super) struct Records<'a> {
    reader: Reader<Cursor<Cow<'a, [u8]>>>,
    start: usize,
    pub(super) delimiter: u8,
    pub(super) record: StringRecord,
    /// An offset and its line, so that many errors take linear time.
    counted: (usize, usize),
}

impl<'a> Records<'a> {
    pub(super) fn new(text: Cow<'a, [u8]>, start: usize, delimiter: u8) -> Records<'a> {
        let mut text = Cursor::new(text);
        text.set_position(start as u64);
        let reader =
            ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text);
        Records { reader, start, delimiter, record: StringRecord::new(), counted: (0, 1) }
    }

    /// The whole file.
    pub(super) fn text(&self) -> &[u8] {
        self.reader.get_ref().get_ref()
    }

    /// The same rows, from the first.
    pub(super) fn again(&self) -> Records<'_> {
        Records::new(Cow::Borrowed(self.text()), self.start, self.delimiter)
    }

    /// The offset after the current row.
    pub(super) fn end(&self) -> usize {
        self.start + self.reader.position().byte() as usize
    }

    /// Moves to the next row, if there is one.
    pub(super) fn advance(&mut self) -> Result<bool, Error> {
        while self.reader.read_record(&mut self.record).map_err(Error::new)? {
            // An open quote would swallow every later row.
            if self.end() == self.text().len() && self.has_open_quote() {
                return Err(
                    self.located(Error::new("a quote is opened and never closed; close it, or delete it"))
                );
            }
            if !self.record.as_slice().trim_start().is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// One more line makes a row of its own, unless a quote is open.
    fn has_open_quote(&self) -> bool {
        let longer = [&self.text()[self.offset()..], b"\nx"].concat();
        Records::new(Cow::Owned(longer), 0, self.delimiter).reader.into_byte_records().count() == 1
    }

    fn offset(&self) -> usize {
        self.start + self.record.position().map_or(0, |position| position.byte() as usize)
    }

    /// Adds the line of the current row.
    #[cold]
    pub(super) fn located(&mut self, error: Error) -> Error {
        let (text, (from, line)) = (self.text(), self.counted);
        let blanks = text[self.offset()..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        let offset = self.offset() + blanks;
        self.counted = (offset, line + line_ends(&text[from..offset]));
        error.on_line(self.counted.1)
    }
}

pub(super) fn line_ends(text: &[u8]) -> usize {
    let is_end = |at: &usize| text[*at] == b'\n' || text[*at] == b'\r' && text.get(at + 1) != Some(&b'\n');
    (0..text.len()).filter(is_end).count()
}

/// As `str::trim`, but quick when there is nothing to do.
#[inline]
pub(super) fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// Whether a cell has no value.
#[inline]
pub(super) fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—" | "−")
}

/// Whether a spreadsheet would run this text. Such text is written after an apostrophe.
pub(super) fn is_formula(text: &str) -> bool {
    text.trim_start_matches(|c: char| c == '\'' || c.is_whitespace() || c.is_control())
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Text without the apostrophe that guards it.
pub(super) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}
