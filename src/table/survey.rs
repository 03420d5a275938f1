//! The decimal mark of a whole file.

use super::column::Kind;
use super::grid::{Grid, Stored};
use super::layout::Layout;
use super::numbers::{DecimalMark, Evidence, Numeral};
use super::text::trimmed;

/// The mark that the file's numbers show, or else that its delimiter goes with.
#[cold]
pub(super) fn survey(grid: &Grid<'_>, layout: &Layout) -> Option<DecimalMark> {
    let delimiter = grid.text().map(|(_, delimiter)| delimiter);
    let could_have = |mark: DecimalMark| {
        let sign = |delimiter: u8| if mark.byte() == delimiter { b'"' } else { mark.byte() };
        grid.text().is_none_or(|(text, delimiter)| text[layout.start.offset..].contains(&sign(delimiter)))
    };
    let mut usual = (delimiter == Some(b',')).then_some(DecimalMark::Point);
    let is_contested = could_have(DecimalMark::Point) && could_have(DecimalMark::Comma);
    if usual.is_some() && !could_have(DecimalMark::Comma) {
        return usual;
    }
    let mut kinds = std::vec![None; layout.headings.len()];
    layout.columns.iter().for_each(|column| kinds[column.place] = Some(column.kind.get()));
    let (mut grid, mut found, mut hint) = (grid.from(layout.start), None, None);
    while grid.advance().unwrap_or(false) && (is_contested || found.is_none()) {
        for (place, (cell, &kind)) in grid.record.iter().zip(&kinds).enumerate() {
            let is_typed = kind != Some(Kind::Text)
                && grid.stored.get(place).is_none_or(|&stored| stored == Stored::Text);
            let Some(Numeral { evidence: Evidence::Certain(mark), rest, .. }) =
                Numeral::at_start_of(trimmed(cell)).filter(|_| is_typed)
            else {
                continue;
            };
            // A column that is not read may hold labels such as `1.2`, but no label is like `1.250,50`.
            let is_number = kind.is_some() || rest.is_empty() && cell.contains('.') && cell.contains(',');
            if is_number && *found.get_or_insert(mark) != mark {
                return None;
            }
            if rest.is_empty() && mark == DecimalMark::Comma {
                (hint, usual) = (Some(mark).filter(|_| delimiter == Some(b';')), None);
            }
        }
    }
    found.or(hint).or(usual)
}
