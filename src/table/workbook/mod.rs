//! Workbooks, read through calamine into the same grid as text.

mod package;

use super::error::{excerpt, listed};
use super::grid::{Entry, Source, Stored, Worksheet};
use super::probe::Probe;
use super::{Error, Reader, Rows, layout};
use calamine::{DataRef, Dimensions, Reader as _, SheetType, SheetVisible, Sheets, Xlsx};
use package::{MOST_CELLS, MOST_UNPACKED, Package, too_large};
use serde::de::DeserializeOwned;
use std::borrow::Cow;
use std::io::Cursor;
use std::panic::catch_unwind;
use std::prelude::rust_2024::*;
use std::{fmt, format};

/// The rows of the worksheet that was named, or of the only one that fits.
pub(super) fn rows<'a, Row: DeserializeOwned>(bytes: &[u8], reader: &Reader) -> Result<Rows<'a, Row>, Error> {
    let read = catch_unwind(|| worksheets(bytes, reader.worksheet.as_deref()));
    let mut sheets = read.unwrap_or_else(|_| Err(damaged("it is not as its format has it")))?;
    let score = |sheet: &Worksheet| {
        layout::headings(&Source::Sheet(Cow::Borrowed(sheet)), reader, Probe::of::<Row>())
            .map_or(0, |found| found.score)
    };
    if sheets.len() > 1 {
        let names = listed(sheets.iter().map(|(sheet, _)| &*sheet.name));
        sheets.retain(|(sheet, _)| score(sheet) > 0);
        if sheets.iter().any(|&(_, is_visible)| is_visible) {
            sheets.retain(|&(_, is_visible)| is_visible);
        }
        let best = sheets.iter().map(|(sheet, _)| score(sheet)).max();
        let reads = |sheet: &Worksheet| {
            Rows::<Row>::new(Source::Sheet(Cow::Borrowed(sheet)), reader)
                .is_ok_and(|mut rows| matches!(rows.next(), Some(Ok(_))))
        };
        sheets.retain(|(sheet, _)| Some(score(sheet)) == best || reads(sheet));
        if sheets.is_empty() {
            return Err(Error::new(format!("no worksheet has headings for the fields; there are {names}")));
        }
    }
    match <[_; 1]>::try_from(sheets) {
        Ok([(sheet, _)]) => Rows::new(Source::Sheet(Cow::Owned(sheet)), reader),
        Err(several) => Err(Error::new(match several.first() {
            Some((first, _)) => format!(
                "the worksheets {} all fit; name one, as in `Reader::new().worksheet({:?})`",
                listed(several.iter().map(|(sheet, _)| &*sheet.name)),
                excerpt(&first.name)
            ),
            None => "the workbook has no worksheet".into(),
        })),
    }
}

fn damaged(cause: impl fmt::Display) -> Error {
    Error::new(format!(
        "this workbook cannot be read: {cause}; take any password off it, and save it again as .xlsx"
    ))
}

/// The one that is `wanted`, or else all; each with whether it is visible.
fn worksheets(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<(Worksheet, bool)>, Error> {
    let (package, bytes) = (Package::check(bytes)?, Cursor::new(bytes));
    let mut book = match package.kind {
        package::Kind::Xlsx => Sheets::Xlsx(Xlsx::new(bytes).map_err(damaged)?),
        package::Kind::Ods => Sheets::Ods(calamine::Ods::new(bytes).map_err(damaged)?),
        package::Kind::Xls => Sheets::Xls(calamine::Xls::new(bytes).map_err(damaged)?),
    };
    let mut listing: Vec<_> = book
        .sheets_metadata()
        .iter()
        .cloned()
        .enumerate()
        .filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet)
        .collect();
    if let Some(wanted) = wanted {
        let names = listed(listing.iter().map(|(_, sheet)| &*sheet.name));
        listing.retain(|(_, sheet)| sheet.name.to_lowercase() == wanted.to_lowercase());
        if listing.is_empty() {
            return Err(Error::new(format!(
                "there is no worksheet `{}`; give `.worksheet(…)` one of {names}",
                excerpt(wanted)
            )));
        }
    }
    let (mut all, mut spent) = (Vec::new(), Spent::default());
    for (place, listed) in listing {
        let mut sheet = Filling {
            sheet: Worksheet { name: listed.name.clone(), ..Worksheet::default() },
            spent: &mut spent,
        };
        let merges = match &mut book {
            Sheets::Xlsx(book) => {
                sheet.read_xlsx(book, &package)?;
                if package.has_merges {
                    book.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?
                } else {
                    Vec::new()
                }
            }
            book => {
                let range = book.worksheet_range(&listed.name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or((0, 0));
                for (row, column, value) in range.used_cells() {
                    sheet.push(
                        (top + row as u32, left + column as u32),
                        &borrowed(value),
                        Stored::Unformatted,
                    )?;
                }
                match book {
                    Sheets::Xls(book) => book.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?,
                    _ => package
                        .merges
                        .iter()
                        .filter(|(own, _)| *own == place)
                        .map(|&(_, merge)| merge)
                        .collect(),
                }
            }
        };
        all.push((sheet.finish(&merges)?, listed.visible == SheetVisible::Visible));
    }
    Ok(all)
}

fn borrowed(value: &calamine::Data) -> DataRef<'_> {
    use calamine::Data;
    match value {
        Data::Int(whole) => DataRef::Int(*whole),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(moment) => DataRef::DateTime(*moment),
        Data::Error(fault) => DataRef::Error(fault.clone()),
        Data::Empty => DataRef::Empty,
    }
}

/// What all the worksheets so far have taken of the limits.
#[derive(Default)]
struct Spent {
    bytes: u64,
    cells: u64,
}

struct Filling<'a> {
    sheet: Worksheet,
    spent: &'a mut Spent,
}

impl Filling<'_> {
    /// It takes one cell at a time, so the range that a worksheet claims costs nothing.
    fn read_xlsx(&mut self, book: &mut Xlsx<Cursor<&[u8]>>, package: &Package) -> Result<(), Error> {
        let mut cells = book.worksheet_cells_reader(&self.sheet.name).map_err(damaged)?;
        // Between quotes or after a backslash, the sign is only text.
        let is_percentage =
            |code: &str| code.replace("\\%", "").split('"').step_by(2).any(|part| part.contains('%'));
        let formats = cells
            .styles()
            .iter()
            .map(|style| style.number_format.as_ref().is_some_and(|own| is_percentage(&own.format_code)));
        let percentages: Vec<bool> = formats.collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let stored =
                if percentages.get(style) == Some(&true) { Stored::Percentage } else { Stored::Number };
            self.push(cell.get_position(), cell.get_value(), stored)?;
        }
        drop(cells);
        if package.has_bare_formulas {
            let mut cells = book.worksheet_cells_reader(&self.sheet.name).map_err(damaged)?;
            while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
                if let (DataRef::Empty, Some(formula)) = (cell.value, cell.formula) {
                    self.push_text(cell.pos, &format!("={formula}"), Stored::Fault)?;
                }
            }
        }
        Ok(())
    }

    fn push(&mut self, place: (u32, u32), value: &DataRef<'_>, as_number: Stored) -> Result<(), Error> {
        match value {
            DataRef::Empty => Ok(()),
            DataRef::Int(whole) => self.push_text(place, &whole.to_string(), as_number),
            DataRef::Float(number) => {
                self.push_text(place, crate::cells::shortest(*number, &mut ryu::Buffer::new()), as_number)
            }
            DataRef::SharedString(text) => self.push_text(place, text, Stored::Text),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                self.push_text(place, text, Stored::Text)
            }
            DataRef::Bool(truth) => {
                self.push_text(place, if *truth { "TRUE" } else { "FALSE" }, Stored::Text)
            }
            DataRef::Error(fault) => self.push_text(place, &fault.to_string(), Stored::Fault),
            DataRef::DateTime(moment) => {
                let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
                let text = match moment.as_f64() {
                    days if moment.is_duration() || days < 1.0 => {
                        format!("{:02}:{minute:02}:{second:02}", 24 * days as u64 + u64::from(hour))
                    }
                    days if days.fract() == 0.0 => format!("{year}-{month:02}-{day:02}"),
                    _ => format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"),
                };
                self.push_text(place, &text, Stored::Text)
            }
        }
    }

    fn push_text(&mut self, (row, column): (u32, u32), text: &str, stored: Stored) -> Result<(), Error> {
        if super::text::trimmed(text).is_empty() {
            return Ok(());
        }
        let start = self.sheet.texts.len() as u32;
        self.add(Entry {
            row,
            column,
            text: (start, start + text.len().min(MOST_UNPACKED as usize) as u32),
            stored,
        })?;
        self.sheet.texts.push_str(text);
        Ok(())
    }

    fn add(&mut self, cell: Entry) -> Result<(), Error> {
        // A row is as long as its last cell is far.
        let before = self.sheet.cells.last().filter(|last| last.row == cell.row && last.column < cell.column);
        self.spent.cells += u64::from(cell.column) + 1 - before.map_or(0, |last| u64::from(last.column) + 1);
        self.spent.bytes += u64::from(cell.text.1 - cell.text.0);
        self.sheet.cells.push(cell);
        if self.spent.cells > MOST_CELLS || self.spent.bytes > MOST_UNPACKED {
            Err(too_large())
        } else {
            Ok(())
        }
    }

    /// A merged cell stands in each of its columns, in each of its rows that has cells of its own.
    fn finish(mut self, merges: &[Dimensions]) -> Result<Worksheet, Error> {
        let place = |cell: &Entry| (cell.row, cell.column);
        self.sheet.cells.sort_by_key(place);
        let count = self.sheet.cells.len();
        let mut rows: Vec<u32> =
            self.sheet.cells.iter().take_while(|_| !merges.is_empty()).map(|cell| cell.row).collect();
        rows.dedup();
        for merge in merges {
            let Ok(first) = self.sheet.cells[..count].binary_search_by_key(&merge.start, place) else {
                continue;
            };
            let first = self.sheet.cells[first];
            let own = rows[rows.partition_point(|&row| row < merge.start.0)..]
                .iter()
                .take_while(|&&row| row <= merge.end.0);
            for (row, column) in
                own.flat_map(|&row| (merge.start.1..=merge.end.1).map(move |column| (row, column))).skip(1)
            {
                // One number is not the value of two columns.
                match first.stored == Stored::Text || column == merge.start.1 {
                    true => self.add(Entry { row, column, ..first })?,
                    false => {
                        self.push_text((row, column), "(merged with the cell to its left)", Stored::Text)?
                    }
                }
            }
        }
        // What a merged cell covers comes first, and gives way to it.
        self.sheet.cells.reverse();
        self.sheet.cells.sort_by_key(place);
        self.sheet.cells.dedup_by_key(|cell| place(cell));
        Ok(self.sheet)
    }
}
