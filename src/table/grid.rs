//! The rows of cells that are not blank, from text or from a worksheet.

use super::Error;
use super::records::Records;
use csv::StringRecord;
use std::borrow::Cow;
use std::prelude::rust_2024::*;

/// What a worksheet knows of a cell beside its text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stored {
    Text,
    /// Its text is as Rust writes it, whatever the decimal mark.
    Number,
    /// A number that is shown times a hundred.
    Percentage,
    /// A number in a file that does not tell us its format.
    Unformatted,
    /// An error such as `#REF!`.
    Fault,
}

#[derive(Clone, Default)]
pub(super) struct Worksheet {
    pub(super) name: String,
    pub(super) texts: String,
    /// By row and then by column.
    pub(super) cells: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// From 0.
    pub(super) row: u32,
    pub(super) column: u32,
    /// Its place in the texts.
    pub(super) text: (u32, u32),
    pub(super) stored: Stored,
}

pub(super) enum Source<'a> {
    /// With its delimiter.
    Text(Cow<'a, [u8]>, u8),
    #[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
    Sheet(Cow<'a, Worksheet>),
}

/// Where a grid goes on from.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    /// In bytes, or in cells.
    pub(super) offset: usize,
    /// An earlier offset and the line ends before it, so that lines are counted only once.
    pub(super) counted: (usize, usize),
}

pub(super) struct Grid<'a> {
    cursor: Cursor<'a>,
    pub(super) record: StringRecord,
    /// For each cell of the record; empty for text.
    pub(super) stored: Vec<Stored>,
}

enum Cursor<'a> {
    Text(Box<Records<'a>>),
    Sheet(Cow<'a, Worksheet>, usize),
}

impl<'a> Grid<'a> {
    pub(super) fn new(source: Source<'a>, from: Position) -> Grid<'a> {
        let cursor = match source {
            Source::Text(text, delimiter) => Cursor::Text(Box::new(Records::new(text, from, delimiter))),
            Source::Sheet(sheet) => Cursor::Sheet(sheet, from.offset),
        };
        Grid { cursor, record: StringRecord::new(), stored: Vec::new() }
    }

    /// The same rows, from another place.
    pub(super) fn from(&self, position: Position) -> Grid<'_> {
        let source = match &self.cursor {
            Cursor::Text(records) => Source::Text(Cow::Borrowed(records.text()), records.delimiter),
            Cursor::Sheet(sheet, _) => Source::Sheet(Cow::Borrowed(sheet)),
        };
        Grid::new(source, position)
    }

    /// The place after the current row.
    pub(super) fn end(&self) -> Position {
        match &self.cursor {
            Cursor::Text(records) => records.end(),
            Cursor::Sheet(_, next) => Position { offset: *next, ..Position::default() },
        }
    }

    /// The whole file and its delimiter, if it is text.
    pub(super) fn text(&self) -> Option<(&[u8], u8)> {
        if let Cursor::Text(records) = &self.cursor {
            Some((records.text(), records.delimiter))
        } else {
            None
        }
    }

    /// Moves to the next row, if there is one. After an error it is at the row that has it.
    #[inline]
    pub(super) fn advance(&mut self) -> Result<bool, Error> {
        let (sheet, next) = match &mut self.cursor {
            Cursor::Text(records) => return records.advance(&mut self.record),
            Cursor::Sheet(sheet, next) => (sheet, next),
        };
        self.record.clear();
        self.stored.clear();
        let rest = &sheet.cells[*next..];
        for cell in rest.iter().take_while(|cell| cell.row == rest[0].row) {
            (self.record.len()..cell.column as usize).for_each(|_| self.record.push_field(""));
            self.record.push_field(&sheet.texts[cell.text.0 as usize..cell.text.1 as usize]);
            self.stored.resize(self.record.len() - 1, Stored::Text);
            self.stored.push(cell.stored);
            *next += 1;
        }
        Ok(!rest.is_empty())
    }

    /// Takes a quote in the current row for a ditto mark, and goes on from the next line.
    pub(super) fn back_to_next_line(&mut self) {
        if let Cursor::Text(records) = &mut self.cursor {
            records.back_to_next_line();
        }
    }

    /// That of the current row, from 1.
    pub(super) fn line(&mut self) -> usize {
        match &mut self.cursor {
            Cursor::Text(records) => records.line(),
            Cursor::Sheet(sheet, next) => {
                next.checked_sub(1).map_or(1, |last| sheet.cells[last].row as usize + 1)
            }
        }
    }

    /// Adds the place of the current row.
    #[cold]
    pub(super) fn located(&mut self, error: Error) -> Error {
        let line = self.line();
        self.located_on(line, error)
    }

    pub(super) fn located_on(&self, line: usize, error: Error) -> Error {
        match &self.cursor {
            Cursor::Text(_) => error.on_line(line),
            Cursor::Sheet(sheet, _) => error.in_worksheet(&sheet.name, line),
        }
    }
}
