//! The rows of a CSV file that are not blank, and the lines that they start on.

use super::Error;
use super::grid::Position;
use csv::{Reader, ReaderBuilder, StringRecord};
use std::borrow::Cow;
use std::io::{Cursor, SeekFrom};

pub(super) struct Records<'a> {
    reader: Reader<Cursor<Cow<'a, [u8]>>>,
    start: usize,
    pub(super) delimiter: u8,
    /// The offset of the current row, or of the blank lines before it.
    offset: usize,
    counted: (usize, usize),
}

impl<'a> Records<'a> {
    pub(super) fn new(
        text: Cow<'a, [u8]>,
        Position { offset, counted }: Position,
        delimiter: u8,
    ) -> Records<'a> {
        let mut text = Cursor::new(text);
        text.set_position(offset as u64);
        let reader =
            ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text);
        Records { reader, start: offset, delimiter, offset, counted }
    }

    /// The whole file.
    pub(super) fn text(&self) -> &[u8] {
        self.reader.get_ref().get_ref()
    }

    #[inline]
    pub(super) fn end(&self) -> Position {
        Position { offset: self.start + self.reader.position().byte() as usize, counted: self.counted }
    }

    #[inline]
    pub(super) fn advance(&mut self, record: &mut StringRecord) -> Result<bool, Error> {
        loop {
            self.offset = self.end().offset;
            if !self.reader.read_record(record).map_err(Error::new)? {
                return Ok(false);
            }
            // An open quote would swallow every later row.
            if self.end().offset == self.text().len() && self.has_open_quote() {
                self.back_to_next_line();
                return Err(Error::new("a quote is opened and never closed; close it, or delete it"));
            }
            if !record.as_slice().trim_start().is_empty() {
                return Ok(true);
            }
        }
    }

    /// One more line makes a row of its own, unless a quote is open.
    fn has_open_quote(&self) -> bool {
        let longer = [&self.text()[self.offset..], b"\nx"].concat();
        Records::new(Cow::Owned(longer), Position::default(), self.delimiter)
            .reader
            .into_byte_records()
            .count()
            == 1
    }

    fn row_start(&self) -> usize {
        self.offset
            + self.text()[self.offset..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count()
    }

    pub(super) fn back_to_next_line(&mut self) {
        let start = self.row_start();
        let end =
            start + self.text()[start..].iter().take_while(|byte| !matches!(byte, b'\r' | b'\n')).count();
        // A cursor over bytes can seek anywhere.
        let _ = self.reader.seek_raw(SeekFrom::Start(end as u64), csv::Position::new());
        self.start = end;
    }

    pub(super) fn line(&mut self) -> usize {
        let (offset, (from, ends)) = (self.row_start(), self.counted);
        self.counted = (offset, ends + line_ends(&self.text()[from..offset]));
        self.counted.1 + 1
    }
}

pub(super) fn line_ends(text: &[u8]) -> usize {
    let is_end = |at: &usize| text[*at] == b'\n' || text[*at] == b'\r' && text.get(at + 1) != Some(&b'\n');
    (0..text.len()).filter(is_end).count()
}
