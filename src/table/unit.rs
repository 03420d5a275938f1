//! The unit of a column, among the words of its heading.

use super::Error;
use super::error::excerpt;
use super::probe::Probe;
use super::text::is_blank;
use crate::{ErrorKind, Lens, Physical};
use std::format;
use std::prelude::rust_2024::*;

/// These head a count, though the catalogue would take some for units.
const COUNTS: [&str; 7] = ["pc", "pcs", "no", "no.", "nos", "nr", "ea"];

const AS_PINT_WRITES: [(&str, &str); 10] = [
    (" / ", "/"),
    (" ** ", "^"),
    (" * ", "*"),
    ("degree_Celsius", "°C"),
    ("degree_Fahrenheit", "°F"),
    ("degree_Rankine", "°R"),
    ("degree_C", "°C"),
    ("deg_C", "°C"),
    ("deg_F", "°F"),
    ("delta_°", "Δ°"),
];

/// A note with one of these words may change what the numbers mean.
const SCALES: [&str; 11] = [
    "e3",
    "e6",
    "hundreds",
    "thousand",
    "thousands",
    "million",
    "millions",
    "billions",
    "000s",
    "'000",
    "'000s",
];
const OTHER_MEANINGS: [&str; 8] = ["per", "log", "ln", "log10", "gauge", "gage", "std", "squared"];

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
        let is_none = is_blank(text) || ["1", "dimensionless", "No Unit"].contains(&text);
        let text = AS_PINT_WRITES
            .iter()
            .fold(String::from(if is_none { "" } else { text }), |text, (theirs, ours)| {
                text.replace(theirs, ours)
            });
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

    pub(super) fn known(&self) -> Option<Physical> {
        self.in_catalogue()?.ok().filter(|_| !self.text.is_empty())
    }

    pub(super) fn is_same(&self, other: &ColumnUnit) -> bool {
        let is_equal = |(a, b): (Physical, Physical)| a.dimensions() == b.dimensions() && a.is_close(b);
        self.scale == other.scale
            && (self.text == other.text || self.known().zip(other.known()).is_some_and(is_equal))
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

/// Whether `text` says that numbers are scaled, as `x10^3` and `in thousands` do.
pub(super) fn is_scale(text: &str) -> bool {
    let text = text.to_lowercase().replace("x ", "x").replace("× ", "×");
    text.split([' ', '(', ')', '[', ']', ',']).any(|word| {
        let factor = word
            .strip_prefix(['x', '×', '*', '/'])
            .filter(|factor| factor.starts_with("10") && factor[1..].bytes().all(|digit| digit == b'0'));
        SCALES.contains(&word) || factor.is_some() || scaled(word).is_some()
    })
}

/// The unit among the `groups` of words that stand beside a name. Every other word must be a note that cannot
/// change the number. Where none is a unit the first group stands for one, and a cell that needs it says what is wrong.
pub(super) fn among(groups: &[&str], key: &str, probe: Probe) -> Result<ColumnUnit, Error> {
    let groups = || groups.iter().map(|group| group.trim()).filter(|group| !group.is_empty());
    let is_unit = |text: &str| {
        let unit = ColumnUnit::new(text);
        let is_known = || {
            unit.in_catalogue().is_some_and(|known| {
                known.is_ok() || known.is_err_and(|error| error.kind() != ErrorKind::Syntax)
            })
        };
        unit.text.is_empty() || probe.takes_unit(key, &unit.text) || is_known()
    };
    // The longest run of words that is a unit, and the rest.
    let parted = |group: &'_ str| {
        let ends = group
            .match_indices([' ', ',', ';'])
            .map(|(at, _)| at)
            .take(8)
            .chain([group.len()])
            .collect::<Vec<_>>();
        ends.into_iter()
            .rfind(|&end| end > 0 && !group[..end].ends_with([',', ';']) && is_unit(&group[..end]))
            .unwrap_or(0)
    };
    let mut all: Vec<(&str, &str)> = groups().take(8).map(|group| group.split_at(parted(group))).collect();
    let fits = |(unit, _): &(&str, &str)| probe.takes_unit(key, &ColumnUnit::new(unit).text);
    let own = all
        .iter()
        .position(fits)
        .or_else(|| all.iter().position(|(unit, rest)| !unit.is_empty() && rest.is_empty()));
    let unit = own.map(|own| std::mem::take(&mut all[own].0));
    for &(other, note) in &all {
        let has_word = |word: &str| OTHER_MEANINGS.contains(&word.to_lowercase().as_str());
        let is_doubtful = is_scale(other)
            || is_scale(note)
            || note.contains('%')
            || unit.is_some() && note.split([' ', ',']).any(has_word);
        if is_doubtful || matches!(other, "k" | "M") || fits(&(other, "")) {
            let words = excerpt(format!("{other}{note}").trim_matches([' ', ',', ';']));
            return Err(Error::new(format!(
                "`{words}` may change the numbers; write one unit, such as `(10^3 kN)` or `(%)`"
            )));
        }
    }
    Ok(ColumnUnit::new(unit.or(groups().next()).unwrap_or("")))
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
