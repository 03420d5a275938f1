//! The words of a heading: its name, and what stands beside that.

use super::text::unguarded;
use std::prelude::rust_2024::*;
use std::vec;

/// Each way in which a heading's name can fit a field, the best first.
pub(super) const RANKS: usize = 7;
pub(super) const ANY_CASE: usize = 2;
/// The field is named after the whole heading, unit and all.
pub(super) const WHOLE: usize = 3;
const BEFORE_NOTES: usize = 6;

pub(super) struct Heading<'a> {
    pub(super) whole: &'a str,
    pub(super) name: &'a str,
    pub(super) unit: &'a str,
    /// The unit of `T/K` or `Span, mm`. It is a last resort, as `b/t` is a ratio.
    doubtful_unit: &'a str,
    /// For each rank, the text to compare with the field's.
    keys: [String; RANKS],
}

const OPEN: [char; 3] = ['(', '[', '（'];
const CLOSE: [char; 3] = [')', ']', '）'];

/// What stands before the brackets that end `text`, and what is in them.
pub(super) fn bracketed(text: &str) -> Option<(&str, &str)> {
    let inner = text.strip_suffix(CLOSE)?;
    let mut depth = 1;
    let open = inner.rfind(|c| {
        depth += i64::from(CLOSE.contains(&c)) - i64::from(OPEN.contains(&c));
        depth == 0
    })?;
    Some((inner[..open].trim_end(), inner[open..].strip_prefix(OPEN)?.trim()))
}

pub(super) fn key(rank: usize, text: &str) -> String {
    let unspaced = || text.chars().filter(|&c| !c.is_whitespace() && !"_-.,:".contains(c));
    let digit = |c: char| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find(|&(raised, _)| raised == c).map_or(c, |(_, digit)| digit)
    };
    match rank {
        0 | 4 => text.into(),
        1 => unspaced().collect(),
        ANY_CASE | 5 | BEFORE_NOTES => unspaced().flat_map(char::to_lowercase).collect(),
        _ => {
            unspaced().filter(|&c| !"()[]/^·°".contains(c)).map(digit).flat_map(char::to_lowercase).collect()
        }
    }
}

impl<'a> Heading<'a> {
    pub(super) fn new(cell: &'a str) -> Heading<'a> {
        let whole = unguarded(cell.trim()).trim_start_matches("# ");
        let parted =
            |sign: &str| whole.split_once(sign).map(|(name, unit)| (name.trim_end(), unit.trim_start()));
        let after_slash = parted(" / ").filter(|(name, unit)| {
            !name.contains(['(', '['])
                && bracketed(unit).is_none_or(|(before, _)| before.is_empty() || before.ends_with('/'))
        });
        let (name, unit) =
            after_slash.or(bracketed(whole)).filter(|(name, _)| !name.is_empty()).unwrap_or((whole, ""));
        let (doubtful_name, doubtful_unit) = parted(", ").or(parted("/")).unwrap_or(("", ""));
        let stem = whole.split(OPEN).next().unwrap_or("");
        let texts = [name, name, name, whole, doubtful_name, doubtful_name, stem];
        Heading { whole, name, unit, doubtful_unit, keys: std::array::from_fn(|rank| key(rank, texts[rank])) }
    }

    /// All that is not the name, if that fits the `field`, whose `key` is that for this rank.
    pub(super) fn words_beside(&self, field: &str, key: &str, rank: usize) -> Option<Vec<String>> {
        let fits = self.keys[rank] == key && !key.is_empty() || rank == 0 && self.whole == field;
        fits.then(|| match rank {
            BEFORE_NOTES => self.groups(),
            0..=WHOLE => vec![self.unit.into()],
            _ => vec![self.doubtful_unit.into()],
        })
    }

    /// What is in each pair of brackets of `Span [m] (clear)`, and what stands between and after them.
    fn groups(&self) -> Vec<String> {
        let (mut groups, mut depth) = (vec![String::new()], 0);
        for sign in self.whole.chars().skip_while(|sign| !OPEN.contains(sign)) {
            depth -= i32::from(CLOSE.contains(&sign));
            match groups.last_mut() {
                Some(last) if depth > 0 || !OPEN.contains(&sign) && !CLOSE.contains(&sign) => last.push(sign),
                _ => groups.push(String::new()),
            }
            depth += i32::from(OPEN.contains(&sign));
        }
        groups
    }

    /// The `mm` of `span_mm` or `Span mm`, after the name of this field.
    pub(super) fn after(&self, field: &str) -> Option<&'a str> {
        const GAPS: [char; 4] = ['_', ' ', '.', '-'];
        let wanted = key(ANY_CASE, field);
        let mut ends = self.whole.match_indices(GAPS).take(8).map(|(at, _)| at);
        let end = ends.find(|&end| key(ANY_CASE, &self.whole[..end]) == wanted)?;
        Some(self.whole[end..].trim_start_matches(GAPS)).filter(|suffix| !suffix.is_empty())
    }
}
