//! The unit of a column.

use super::Error;
use super::error::excerpt;
use super::records::is_blank;
use crate::{ErrorKind, Lens, Physical};
use std::format;
use std::prelude::rust_2024::*;

/// These head a count, though the catalogue would take some for units.
const COUNTS: [&str; 7] = ["pc", "pcs", "no", "no.", "nos", "nr", "ea"];

#[derive(Clone, Default, PartialEq)]
pub(super) struct ColumnUnit {
    /// Empty if there is none.
    pub(super) text: String,
    /// The power of ten in `10⁶ mm⁴`.
    pub(super) scale: i32,
}

impl ColumnUnit {
    pub(super) fn new(written: &str) -> ColumnUnit {
        let written = written.trim();
        let inner = super::heading::bracketed(written).filter(|(before, _)| before.is_empty());
        let written = inner.map_or(written, |(_, inner)| inner);
        let (scale, text) = scaled(written).unwrap_or((0, written));
        // A heading in capitals has millimetres, never megametres.
        let mended = |word: &str| {
            if word.trim_end_matches(|c: char| !c.is_alphabetic()) == "MM" {
                word.to_lowercase()
            } else {
                word.into()
            }
        };
        let text = if is_blank(text) || text == "1" { "" } else { text };
        ColumnUnit { text: text.split_inclusive(|c: char| !c.is_alphabetic()).map(mended).collect(), scale }
    }

    pub(super) fn is_none(&self) -> bool {
        *self == ColumnUnit::default()
    }

    /// Whether it would run into a number before it, as `1/16 in` would.
    pub(super) fn starts_with_a_number(&self) -> bool {
        self.text
            .strip_prefix("1/")
            .unwrap_or(&self.text)
            .starts_with(|c: char| c.is_numeric() || "./-+".contains(c))
    }

    /// What the catalogue makes of it. `None` if it is no unit, but a note such as `ULS`.
    pub(super) fn in_catalogue(&self) -> Option<Result<Physical, crate::Error>> {
        let one = crate::lens::Engineering::environment().parse(&format!("1 {}", self.text));
        Some(one).filter(|one| !one.as_ref().is_err_and(|error| error.kind() == ErrorKind::UnknownUnit))
    }

    /// The power of ten that makes a plain number of one in this unit: -2 for `%`.
    pub(super) fn plain_scale(&self) -> Result<i32, Error> {
        let power = match self.text.is_empty() {
            true => Some(0.0),
            false if COUNTS.contains(&self.text.to_lowercase().as_str()) => Some(0.0),
            false if self.starts_with_a_number() || self.text.starts_with(['x', '×']) => None,
            false => self.in_catalogue().map_or(Some(0.0), |one| {
                one.ok().filter(|one| one.dimensions().is_dimensionless()).map(|one| one.value().log10())
            }),
        };
        let power = power.filter(|power| (power - power.round()).abs() < 1e-9);
        power.map(|power| power.round() as i32 + self.scale).ok_or_else(|| {
            Error::new(format!(
                "the column is in `{}`, but its field is a plain number; give the field the type of a quantity, or name it after the whole heading",
                excerpt(&self.text)
            ))
        })
    }
}

/// `10^6 mm4`, `×10⁶ mm⁴` and `1e6 mm4`.
fn scaled(written: &str) -> Option<(i32, &str)> {
    let unsigned = written.trim_start_matches(['x', '×', '*', '·', ' ']);
    let (alphabet, rest) = match ["10^", "1e", "1E"].iter().find_map(|start| unsigned.strip_prefix(start)) {
        Some(rest) => ("0123456789-", rest),
        None => ("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", unsigned.strip_prefix("10")?),
    };
    let digit = |c: char| {
        alphabet.chars().zip("0123456789-".chars()).find(|&(own, _)| own == c).map(|(_, digit)| digit)
    };
    let power: i8 = rest.chars().map_while(digit).collect::<String>().parse().ok()?;
    Some((
        power.into(),
        rest.trim_start_matches(|c| alphabet.contains(c)).trim_start_matches([' ', '·', '*', '×']),
    ))
}
