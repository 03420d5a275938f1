//! Rows to a workbook, in which text is never a formula, a date or a number.

use crate::cells::Cells;
use crate::table::Error;
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use std::format;
use std::prelude::rust_2024::*;

pub(in crate::table) fn bytes(table: &Cells) -> Result<Vec<u8>, Error> {
    let refusal =
        |cause: XlsxError| Error::new(format!("a workbook cannot hold this: {cause} Save it as CSV"));
    let mut book = Workbook::new();
    // The format keeps text as text when it is edited, too.
    let (sheet, bold, as_text) =
        (book.add_worksheet(), Format::new().set_bold(), Format::new().set_num_format("@"));
    let place = |column: usize| u16::try_from(column).unwrap_or(u16::MAX);
    for (column, heading) in table.headings().enumerate() {
        let width = heading.chars().count().clamp(10, 40) + 2;
        sheet.write_string_with_format(0, place(column), heading, &bold).map_err(refusal)?;
        sheet.set_column_width(place(column), width as f64).map_err(refusal)?;
    }
    sheet.set_freeze_panes(1, 0).map_err(refusal)?;
    let mut line = 0;
    table.each_row(|row| {
        line += 1;
        // A blank row would not be read back.
        let row = if row.iter().all(|(text, _)| text.is_empty()) { &[("-", false)] } else { row };
        for (column, &(text, is_number)) in row.iter().enumerate().filter(|(_, (text, _))| !text.is_empty()) {
            // A whole number of more than 15 digits would lose some.
            let is_exact =
                |number: &f64| number.is_finite() && (text.contains(['.', 'e']) || number.abs() < 1e15);
            match is_number.then(|| text.parse().ok().filter(is_exact)).flatten() {
                Some(number) => sheet.write_number(line, place(column), number),
                None => sheet.write_string_with_format(line, place(column), text, &as_text),
            }
            .map_err(|cause| refusal(cause).on_line(line as usize + 1))?;
        }
        Ok::<(), Error>(())
    })?;
    book.save_to_buffer().map_err(refusal)
}
