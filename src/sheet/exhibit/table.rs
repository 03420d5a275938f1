//! Rows that serialize, as a table with each unit in its heading.

use super::{Content, Exhibit};
use crate::cells::{Cells, Refusal};
use crate::sheet::grid::{Cell, Grid};
use crate::sheet::proof::figures;
use std::convert::Infallible;
use std::format;
use std::prelude::rust_2024::*;

fn cell(&(text, is_number): &(&str, bool), has_unit: bool) -> Cell {
    // A count or an identifier keeps every digit.
    let is_whole = !has_unit && text != "-0" && text.parse::<i128>().is_ok();
    match text.parse() {
        Ok(number) if is_number && !is_whole => Cell::Number(figures(number, true)),
        _ if is_number => Cell::Number(text.into()),
        _ => Cell::Text(text.into()),
    }
}

impl Exhibit {
    pub(in crate::sheet) fn table<Row: serde::Serialize>(
        title: String,
        rows: impl IntoIterator<Item = Row>,
    ) -> Exhibit {
        let (content, note) = match Cells::of(rows, true).map(|cells| grid(&cells)) {
            Ok(grid) if grid.rows.is_empty() => (None, "The table has no rows.".into()),
            Ok(grid) => (Some(Content::Table(grid)), String::new()),
            Err(Refusal(refusal)) => {
                let field = refusal
                    .column
                    .map(|(place, name)| {
                        if name.is_empty() {
                            format!(", column {}", place + 1)
                        } else {
                            format!(", `{name}`")
                        }
                    })
                    .unwrap_or_default();
                (
                    None,
                    format!("The table cannot be shown: row {}{field}: {}.", refusal.row + 1, refusal.cause),
                )
            }
        };
        Exhibit { title, content, note }
    }
}

fn grid(cells: &Cells) -> Grid {
    let mut rows = Vec::new();
    let Ok(()) = cells.each_row::<Infallible>(|row| {
        rows.push(row.iter().enumerate().map(|(column, own)| cell(own, cells.has_unit(column))).collect());
        Ok(())
    });
    Grid { headings: cells.headings().collect(), rows }
}
