//! Finds the delimiter, the headings and the row of units, and accounts for the rows above them.

use super::column::{Column, Kind};
use super::encoding::BYTE_ORDER_MARK;
use super::grid::{Grid, Position, Source};
use super::heading::Heading;
use super::numbers::Numeral;
use super::probe::{Probe, Shape};
use super::roles::{self, Role, Skipped};
use super::text::{is_blank, trimmed};
use super::{Error, Reader, fields, unit};
use csv::StringRecord;
use std::borrow::Cow;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// The rows among which the headings are looked for.
const FIRST_ROWS: usize = 100;

#[derive(Default)]
pub(super) struct Layout {
    /// Before the first row of data.
    pub(super) start: Position,
    pub(super) headings: StringRecord,
    pub(super) units: Option<StringRecord>,
    pub(super) columns: Vec<Column>,
    pub(super) skipped: Vec<Skipped>,
    /// The cells in a row, if the first rows all have as many: some programs end each with a delimiter.
    pub(super) width: usize,
    /// Whether it starts as `table::write` starts it. Every row is data then, whatever it is called.
    pub(super) is_as_written: bool,
    /// Whether its units are also read as they were stored.
    pub(super) has_stored_units: bool,
}

/// The row that is most like the headings.
pub(super) struct Found {
    /// The fields that it fits; or its words, for a row type that does not name them.
    #[cfg_attr(not(feature = "xlsx"), expect(dead_code))]
    pub(super) score: usize,
    line: usize,
    delimiter: u8,
    from: Position,
}

impl Layout {
    /// Also gives the grid, before the first row of data.
    pub(super) fn find<'a>(
        source: Source<'a>,
        reader: &Reader,
        probe: Probe,
    ) -> Result<(Grid<'a>, Layout), Error> {
        // This is how a table without rows is written.
        if matches!(&source, Source::Text(text, _) if **text == *BYTE_ORDER_MARK) {
            return Ok((Grid::new(source, Position::default()), Layout::default()));
        }
        let found = headings(&source, reader, probe)?;
        let source = match source {
            Source::Text(text, _) => Source::Text(text, found.delimiter),
            sheet => sheet,
        };
        let (mut grid, mut layout, mut above) =
            (Grid::new(source, found.from), Layout::default(), Vec::new());
        while advance(&mut grid, reader, |grid| layout.skip(grid))? && grid.line() < found.line {
            above.push((grid.line(), grid.record.clone()));
        }
        layout.headings = grid.record.clone();
        layout.columns = fields::columns(&layout.headings, probe).map_err(|error| grid.located(error))?;
        layout.is_as_written = found.line == 1
            && grid
                .text()
                .is_some_and(|(text, _)| text.starts_with(BYTE_ORDER_MARK) && text.ends_with(b"\r\n"))
            && layout.columns.iter().all(|column| Heading::new(&column.heading).name == column.key);
        layout.take_rows_above(&above, &grid, found.line, probe)?;
        if layout.take_row_below(&mut grid.from(grid.end()), reader, probe)? {
            advance(&mut grid, reader, |grid| layout.skip(grid))?;
        }
        fields::state_units(&mut layout.columns, reader, probe)
            .map_err(|error| grid.located_on(found.line, error))?;
        for (line, title) in &above {
            roles::unit_in_title(title, &layout.columns, probe, *line)
                .map_err(|error| grid.located_on(*line, error))?;
        }
        layout.start = grid.end();
        let mut first = grid.from(layout.start);
        if !layout.is_as_written && advance(&mut first, reader, |_| {}).unwrap_or(false) {
            fields::find_unit_columns(&mut layout.columns, &layout.headings, &first.record, probe);
        }
        layout.width = width(&mut grid.from(layout.start), reader);
        layout.has_stored_units = layout.is_as_written
            && matches!(probe.shape, Shape::Struct(_))
            && layout.columns.iter().all(|column| column.is_quantity || column.kind.get() != Kind::Any);
        layout.skipped.sort_by_key(Skipped::line);
        Ok((grid, layout))
    }

    /// Leaves the current row out, as was asked.
    pub(super) fn skip(&mut self, grid: &mut Grid<'_>) {
        self.skipped.push(Skipped { line: grid.line(), reason: roles::ASKED });
        if grid.text().is_some_and(|(_, delimiter)| {
            !self.headings.is_empty() && roles::ditto(&grid.record, delimiter, &self.headings).is_some()
        }) {
            grid.back_to_next_line();
        }
    }

    fn take_rows_above(
        &mut self,
        above: &[(usize, StringRecord)],
        grid: &Grid<'_>,
        own: usize,
        probe: Probe,
    ) -> Result<(), Error> {
        let mut earlier = None;
        for &(line, ref record) in above {
            let refusal = |error: Error| Err(grid.located_on(line, error));
            let numeric = self.columns.iter().filter(|column| column.kind.get() != Kind::Text).count();
            let mut words = record.iter().map(trimmed).enumerate().filter(|(_, cell)| !cell.is_empty());
            let title = words.next().filter(|_| words.next().is_none() && numeric > 0);
            match (roles::role(record, &self.columns, probe), earlier) {
                (Role::Scale(place, text), _) => {
                    return refusal(roles::scale_apart(place, text, &self.headings, line));
                }
                (Role::Units, None) if title.is_none_or(|(place, _)| place > 0) => {
                    self.take_units(record, probe).or_else(refusal)?
                }
                (Role::Numbers(_), Some(first)) => {
                    return Err(grid.located_on(own, Error::new(format!(
                        "these headings start a second table, after that on line {first}; give each a file of its own, or leave the rows of one out with `.skip_line(…)`"
                    ))));
                }
                (Role::Numbers(count), None)
                    if count == numeric && count > 1 && probe.attempt(&self.columns, record).is_ok() =>
                {
                    return refusal(Error::new(format!(
                        "this looks like data, but the headings are on line {own}; move it below them, or leave it out with `.skip_line({line})`"
                    )));
                }
                (role, _) => {
                    earlier = earlier.or(Some(line).filter(|_| role == Role::Headings));
                    self.skipped.push(Skipped { line, reason: roles::TITLE });
                }
            }
        }
        Ok(())
    }

    /// Whether the next row is one of units. One that cannot be read is left for the rows to report.
    fn take_row_below(&mut self, grid: &mut Grid<'_>, reader: &Reader, probe: Probe) -> Result<bool, Error> {
        if !advance(grid, reader, |_| {}).unwrap_or(false) {
            return Ok(false);
        }
        let line = grid.line();
        match roles::role(&grid.record, &self.columns, probe) {
            Role::Scale(place, text) if !self.is_as_written || !self.is_text(place) => {
                Err(roles::scale_apart(place, text, &self.headings, line))
            }
            Role::Units => self.take_units(&grid.record, probe).map(|()| true),
            _ => Ok(false),
        }
        .map_err(|error| grid.located_on(line, error))
    }

    fn is_text(&self, place: usize) -> bool {
        self.columns.iter().all(|column| column.place != place || column.kind.get() == Kind::Text)
    }

    fn take_units(&mut self, record: &StringRecord, probe: Probe) -> Result<(), Error> {
        (self.units, self.is_as_written) = (Some(record.clone()), false);
        for column in self.columns.iter_mut().filter(|column| column.kind.get() != Kind::Text) {
            let text = trimmed(record.get(column.place).unwrap_or(""));
            if is_blank(text) || text == column.heading.trim() {
                continue;
            }
            let unit = unit::among(&[text], &column.key, probe);
            let clash = || Error::new("the heading gives another unit; delete one of the two");
            unit.and_then(|unit| column.take_unit(unit, probe).ok_or_else(clash))
                .map_err(|error| error.in_cell(column.place, &column.heading, text))?;
        }
        Ok(())
    }
}

/// Moves to the next row that the user has not left out, and gives `skip` each one that is.
fn advance(grid: &mut Grid<'_>, reader: &Reader, mut skip: impl FnMut(&mut Grid<'_>)) -> Result<bool, Error> {
    loop {
        match grid.advance() {
            Ok(false) => return Ok(false),
            _ if reader.skipped_lines.contains(&grid.line()) => skip(grid),
            advanced => return advanced.map_err(|error| grid.located(error)),
        }
    }
}

/// The cells in each of the first rows, if most have as many; or else none.
fn width(grid: &mut Grid<'_>, reader: &Reader) -> usize {
    let mut widths = Vec::new();
    while widths.len() < FIRST_ROWS && advance(grid, reader, |_| {}).unwrap_or(false) {
        widths.push(grid.record.len());
    }
    widths.sort_unstable();
    widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0)
}

/// The delimiter that a `sep=` line states, and the offset after that.
fn stated_delimiter(text: &[u8]) -> Option<(u8, usize)> {
    let line = text.split(|byte| matches!(byte, b'\r' | b'\n')).next()?;
    let bare = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    let (word, rest) = bare.strip_prefix(b"\"").unwrap_or(bare).split_at_checked(4)?;
    let delimiter = rest.first().filter(|sign| sign.is_ascii() && word.eq_ignore_ascii_case(b"sep="))?;
    Some((*delimiter, line.len()))
}

/// Looks at the first rows, with each delimiter.
pub(super) fn headings(source: &Source<'_>, reader: &Reader, probe: Probe) -> Result<Found, Error> {
    let candidates = match source {
        // With one column there is no delimiter, and a comma belongs to a number.
        Source::Text(text, _) => {
            stated_delimiter(text).map_or(vec![(b';', 0), (b',', 0), (b'\t', 0)], |stated| vec![stated])
        }
        Source::Sheet(_) => vec![(0, 0)],
    };
    let (mut best, mut fault, mut last_row) = (None, None, FIRST_ROWS);
    for (delimiter, offset) in candidates {
        let from = Position { offset, ..Position::default() };
        let mut grid = match source {
            Source::Text(text, _) => Grid::new(Source::Text(Cow::Borrowed(text), delimiter), from),
            Source::Sheet(sheet) => Grid::new(Source::Sheet(Cow::Borrowed(sheet)), from),
        };
        for row in 0..FIRST_ROWS {
            if row > last_row
                || !advance(&mut grid, reader, |_| {}).map_err(|error| fault = Some(error)).unwrap_or(false)
            {
                break;
            }
            let cells = || grid.record.iter().take(fields::MOST_COLUMNS).map(trimmed);
            let mut words: Vec<&str> =
                cells().filter(|cell| !is_blank(cell) && Numeral::at_start_of(cell).is_none()).collect();
            // A merged title is one.
            words.dedup();
            let words = words.len();
            let score = match probe.shape {
                Shape::Struct(_) if words == 0 && row > 0 => 0,
                Shape::Struct(all) => {
                    fields::matches(&cells().map(Heading::new).collect::<Vec<_>>(), all, probe).0.len()
                }
                _ => words,
            };
            if matches!(probe.shape, Shape::Struct(all) if score == all.len()) {
                last_row = row;
            }
            // Where nothing fits, the wordiest row is the one to name in the error.
            let rank = (score, if score == 0 { words } else { 0 }, FIRST_ROWS - row, grid.record.len());
            if best.as_ref().is_none_or(|(best, _)| rank > *best) {
                best = Some((rank, Found { score, line: grid.line(), delimiter, from }));
            }
        }
    }
    best.map(|(_, found)| found)
        .ok_or_else(|| fault.unwrap_or(Error::new("the file is empty; it needs a row of headings")))
}
