//! Looks through a workbook's archive before it is opened, so that a small file cannot claim all memory.

use super::damaged;
use crate::table::Error;
use calamine::Dimensions;
use memchr::memmem;
use std::io::{Cursor, Read};
use std::prelude::rust_2024::*;
use zip::ZipArchive;

pub(super) const MOST_UNPACKED: u64 = 256 << 20;
pub(super) const MOST_CELLS: u64 = 10_000_000;

pub(super) fn too_large() -> Error {
    Error::new(
        "this workbook unpacks to more than 256 MiB or spans more than 10 million cells, which are the limits; copy the table into a new one, or save it as CSV",
    )
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Kind {
    Xlsx,
    Ods,
    #[default]
    Xls,
}

#[derive(Default)]
pub(super) struct Package {
    pub(super) kind: Kind,
    /// These two take another pass over a worksheet, so that is made only where there may be some.
    pub(super) has_merges: bool,
    /// Formulas that were saved without their values.
    pub(super) has_bare_formulas: bool,
    /// Those of an OpenDocument file, each with the place of its worksheet.
    pub(super) merges: Vec<(usize, Dimensions)>,
}

impl Package {
    pub(super) fn check(bytes: &[u8]) -> Result<Package, Error> {
        if !bytes.starts_with(b"PK") {
            return Ok(Package::default());
        }
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED.into()) {
            return Err(too_large());
        }
        let kind = if archive.index_for_name("content.xml").is_some() { Kind::Ods } else { Kind::Xlsx };
        let (mut package, mut left, mut part) =
            (Package { kind, ..Package::default() }, MOST_UNPACKED, Vec::new());
        for place in 0..archive.len() {
            let is_content = archive.index_for_name("content.xml") == Some(place);
            let mut file = archive.by_index(place).map_err(damaged)?;
            part.clear();
            // The size that an archive states may be false.
            while let read @ 1.. = file.by_ref().take(1 << 16).read_to_end(&mut part).map_err(damaged)? {
                left = left.checked_sub(read as u64).ok_or_else(too_large)?;
                if !is_content {
                    let has = |text: &[u8]| memmem::find(&part, text).is_some();
                    package.has_merges |= has(b"mergeCell ");
                    package.has_bare_formulas |=
                        [&b"f></c>"[..], b"<v/>", b"<v />", b"<v></v>"].into_iter().any(has);
                    part.drain(..part.len().saturating_sub(16));
                }
            }
            if is_content {
                package.merges = open_document(&String::from_utf8_lossy(&part))?;
            }
        }
        Ok(package)
    }
}

/// Measures what the repeated rows and cells of `content` come to, and gives its merged cells.
fn open_document(content: &str) -> Result<Vec<(usize, Dimensions)>, Error> {
    let (mut merges, mut tables, mut cells, mut bytes) = (Vec::new(), 0_usize, 0_u64, 0_u64);
    let (mut row, mut rows, mut column, mut copies, mut extent) =
        (0_u64, 0_u64, 0_u64, 0_u64, (0_u64, 0_u64));
    for tag in content.split('<') {
        let attributes = tag.split('>').next().unwrap_or("");
        let count = |name: &str| {
            let value = attributes.split_once(name).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
            value.and_then(|value| value.parse::<u64>().ok()).unwrap_or(1).clamp(1, 1 << 24)
        };
        match attributes.split([' ', '\n', '\t', '\r', '/']).next().unwrap_or("") {
            "table:table" => {
                (tables, cells, row, rows, extent) = (tables + 1, cells + extent.0 * extent.1, 0, 0, (0, 0))
            }
            "table:table-row" => (row, rows, column) = (row + rows, count("number-rows-repeated"), 0),
            "table:table-cell" | "table:covered-table-cell" => {
                let (columns, spans) = (
                    count("number-columns-repeated"),
                    (count("number-rows-spanned"), count("number-columns-spanned")),
                );
                let is_filled = attributes.contains("value") || attributes.contains("formula");
                copies = if is_filled { rows * columns } else { 0 };
                if is_filled {
                    extent = (row + rows, extent.1.max(column + columns));
                }
                if is_filled && spans != (1, 1) {
                    let end = ((row + spans.0 - 1) as u32, (column + spans.1 - 1) as u32);
                    merges
                        .push((tables.saturating_sub(1), Dimensions::new((row as u32, column as u32), end)));
                }
                column += columns;
            }
            _ => {}
        }
        bytes = bytes.saturating_add(copies.saturating_mul((tag.len() - attributes.len()) as u64));
        if cells.saturating_add(extent.0.saturating_mul(extent.1)) > MOST_CELLS || bytes > MOST_UNPACKED {
            return Err(too_large());
        }
    }
    Ok(merges)
}
