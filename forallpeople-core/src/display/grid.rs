//! Arrays and matrices, as rows and columns of numbers in one unit.

use super::markup::Markup;
use super::number::NumberFormat;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

#[derive(Clone)]
pub struct Grid {
    pub(crate) shape: Vec<usize>,
    /// In row order.
    pub(crate) cells: Vec<f64>,
}

impl Grid {
    /// Each cell is at least `width` wide.
    pub(super) fn write(
        &self,
        out: &mut dyn Write,
        size: f64,
        format: &NumberFormat,
        width: usize,
    ) -> fmt::Result {
        let text = |cell: &f64| {
            let mut text = String::new();
            format.write(&mut text, cell / size).map(|()| text)
        };
        let cells = self.cells.iter().map(text).collect::<Result<Vec<_>, _>>()?;
        let mut rows = cells.chunks(self.shape.last().map_or(1, |&columns| columns.max(1)));
        match format.markup {
            Markup::Text => write_nested(
                out,
                &cells,
                &self.shape,
                1,
                cells.iter().map(String::len).fold(width, usize::max),
            ),
            Markup::Latex(_) => {
                let rows: Vec<String> = rows.map(|row| row.join(" & ")).collect();
                write!(out, r"\begin{{bmatrix}} {} \end{{bmatrix}}", rows.join(r" \\ "))
            }
            Markup::Html(_) => {
                out.write_str(
                    r#"<table style="display: inline-table; vertical-align: middle; text-align: right">"#,
                )?;
                rows.try_for_each(|row| write!(out, "<tr><td>{}</td></tr>", row.join("</td><td>")))?;
                out.write_str("</table>")
            }
        }
    }
}

fn write_nested(
    out: &mut dyn Write,
    cells: &[String],
    shape: &[usize],
    depth: usize,
    width: usize,
) -> fmt::Result {
    let Some((&count, inner)) = shape.split_first() else {
        return cells.iter().try_for_each(|cell| write!(out, "{cell:>width$}"));
    };
    out.write_char('[')?;
    for (place, part) in cells.chunks((cells.len() / count.max(1)).max(1)).enumerate() {
        match (place, inner) {
            (0, _) => {}
            (_, []) => out.write_str(", ")?,
            _ => write!(out, ",\n{:depth$}", "")?,
        }
        write_nested(out, part, inner, depth + 1, width)?;
    }
    out.write_char(']')
}
