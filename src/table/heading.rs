//! A heading's name and unit, and the field that it fits.

use super::Error;
use super::error::excerpt;
use super::records::unguarded;
use std::format;
use std::prelude::rust_2024::*;

/// Each way in which a heading can fit a field, the best first.
const RANKS: usize = 6;

pub(super) struct Heading<'a> {
    pub(super) whole: &'a str,
    pub(super) name: &'a str,
    pub(super) unit: &'a str,
    /// The name and unit of `T/K` or `Span, mm`. It is a last resort, as `b/t` is a ratio.
    doubtful: Option<(&'a str, &'a str)>,
    /// For each rank, the text to compare with the field's.
    keys: [String; RANKS],
}

pub(super) struct Match<'a> {
    pub(super) place: usize,
    pub(super) field: &'static str,
    pub(super) unit: &'a str,
    /// Whether the field's name has the unit in it, as `span_mm` has.
    pub(super) names_its_unit: bool,
}

/// What stands before the brackets that end `text`, and what is in them.
pub(super) fn bracketed(text: &str) -> Option<(&str, &str)> {
    const OPEN: [char; 3] = ['(', '[', '（'];
    const CLOSE: [char; 3] = [')', ']', '）'];
    let inner = text.strip_suffix(CLOSE)?;
    let mut depth = 1;
    let open = inner.rfind(|c| {
        depth += i64::from(CLOSE.contains(&c)) - i64::from(OPEN.contains(&c));
        depth == 0
    })?;
    Some((inner[..open].trim_end(), inner[open..].strip_prefix(OPEN)?.trim()))
}

fn key(rank: usize, text: &str) -> String {
    let unspaced = || text.chars().filter(|&c| !c.is_whitespace() && !"_-.,:".contains(c));
    let digit = |c: char| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find(|&(raised, _)| raised == c).map_or(c, |(_, digit)| digit)
    };
    match rank {
        0 | 4 => text.into(),
        1 => unspaced().collect(),
        2 | 5 => unspaced().flat_map(char::to_lowercase).collect(),
        _ => {
            unspaced().filter(|&c| !"()[]/^·°".contains(c)).map(digit).flat_map(char::to_lowercase).collect()
        }
    }
}

impl<'a> Heading<'a> {
    pub(super) fn new(cell: &'a str) -> Heading<'a> {
        let whole = unguarded(cell.trim());
        let parted =
            |sign: &str| whole.split_once(sign).map(|(name, unit)| (name.trim_end(), unit.trim_start()));
        let after_slash = parted(" / ").filter(|(name, unit)| {
            !name.contains(['(', '['])
                && bracketed(unit).is_none_or(|(before, _)| before.is_empty() || before.ends_with('/'))
        });
        let (name, unit) =
            after_slash.or(bracketed(whole)).filter(|(name, _)| !name.is_empty()).unwrap_or((whole, ""));
        let doubtful = parted(", ").or(parted("/"));
        let doubtful_name = doubtful.map_or("", |(name, _)| name);
        let texts = [name, name, name, whole, doubtful_name, doubtful_name];
        Heading { whole, name, unit, doubtful, keys: std::array::from_fn(|rank| key(rank, texts[rank])) }
    }
}

/// The columns that fit a field, and what is wrong with that, if anything is.
pub(super) fn matches<'a>(
    headings: &[Heading<'a>],
    fields: &[&'static str],
) -> (Vec<Match<'a>>, Option<Error>) {
    let (mut found, mut clash): (Vec<Match<'a>>, _) = (Vec::new(), None);
    for rank in 0..RANKS {
        let settled = found.len();
        for &field in fields {
            if found[..settled].iter().any(|other| other.field == field) {
                continue;
            }
            let key = key(rank, field);
            let fits = |(place, heading): &(usize, &Heading<'a>)| {
                (heading.keys[rank] == key && !key.is_empty() || rank == 0 && heading.whole == field)
                    && found[..settled].iter().all(|other| other.place != *place)
            };
            let fitting: Vec<_> = headings.iter().enumerate().filter(fits).take(2).collect();
            let Some(&(place, heading)) = fitting.first() else { continue };
            let whole = excerpt(heading.whole);
            if let Some((_, second)) = fitting.get(1) {
                clash.get_or_insert(format!(
                    "two columns fit the field `{field}`: `{whole}` and `{}`; rename one",
                    excerpt(second.whole)
                ));
            }
            if let Some(Match { field: other, .. }) = found.iter().find(|other| other.place == place) {
                clash.get_or_insert(format!(
                    "the column `{whole}` fits both `{other}` and `{field}`; spell it just as one of them"
                ));
            }
            let unit = heading.doubtful.filter(|_| rank > 3).map_or(heading.unit, |(_, unit)| unit);
            let names_its_unit = rank == 3 || heading.whole == field && !unit.is_empty();
            found.push(Match { place, field, unit, names_its_unit });
        }
    }
    found.sort_by_key(|own| own.place);
    (found, clash.map(Error::new))
}
