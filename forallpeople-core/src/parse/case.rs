//! What a word may be in other letter cases.

use crate::dim::prefix::Prefix;
use crate::units::catalogue::{self, Meaning, Standing, catalogue};
use crate::units::tables::map::same_letters;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::Measure;
use crate::units::unit::si;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Where a word stands in unit text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Alone,
    /// First, and without a positive power.
    Leading,
    Inner,
}

/// What a closed set takes `word` for. One that is a unit in its own right stays as it is, unless
/// the dimension `is_checked` and so tells the two apart.
#[inline]
pub(super) fn mend(set: &UnitSet, word: &str, place: Place, is_checked: bool) -> Option<String> {
    let [(spelling, meant)] = <[_; 1]>::try_from(in_other_cases(set, word)).ok()?;
    let is_no_bar = |own: &Meaning| {
        // Nobody types a capital by mistake in `t` or `ft`, but a whole sheet may be in capitals.
        let could_be_slip = own.standing != Standing::Plain || word.contains(char::is_uppercase);
        (own.is_unit(meant.size, meant.dimensions) || same_letters(own.unit.name, word)) && could_be_slip
            || own.standing == Standing::Leading && place == Place::Inner
            || own.standing == Standing::Alone && place != Place::Alone
            || is_checked && could_be_slip && own.unit.dimensions() != meant.dimensions
    };
    let is_free = run_together(word).is_none() && catalogue::refusal(word).is_none();
    (is_free && catalogue().meanings(word).iter().all(is_no_bar)).then_some(spelling)
}

/// Up to four distinct units whose spellings differ from `word` only in letter case.
#[inline]
pub(super) fn in_other_cases(set: &UnitSet, word: &str) -> Vec<(String, Measure)> {
    let like = |text: &str| {
        let mut found = set.spellings_like(text);
        found.extend(si::SYMBOLS.iter().filter(|symbol| same_letters(symbol, text)));
        found
    };
    let (initial, stem) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    let prefixes = Prefix::COMMON.iter().filter(|prefix| same_letters(prefix, initial));
    let prefixed =
        prefixes.flat_map(|prefix| like(stem).into_iter().map(move |text| format!("{prefix}{text}")));
    let mut found: Vec<(String, Measure)> = Vec::new();
    for text in like(word).into_iter().map(String::from).chain(prefixed) {
        let is_new = |new: &Measure| !found.iter().any(|(_, seen)| seen.is_unit(new.size, new.dimensions));
        if found.len() < 4
            && let Some(measure) = set.word(&text).filter(is_new)
        {
            found.push((text, measure));
        }
    }
    found
}

/// `Nmm` as `N·mm`: an SI unit named after a person, then a length or a time.
#[inline]
pub(super) fn run_together(word: &str) -> Option<String> {
    ["m", "mm", "cm", "s"].iter().find_map(|second| {
        let first = word.strip_suffix(second)?;
        // `Km` is far more often kilo- than kelvin-.
        let could_be_prefix = Prefix::from_symbol(first).is_some() || first == "K";
        let is_product = !could_be_prefix && first.contains(char::is_uppercase) && si::word(first).is_some();
        is_product.then(|| format!("{first}·{second}"))
    })
}
