//! What one word of unit text may mean, and how much each meaning strains it.

use super::terms;
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::parse::grammar;
use crate::parse::measure::Words;
use crate::units::catalogue::{self, Meaning, Standing, catalogue};
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

/// The strain of a meaning that the environment's own word hides, or that is rare.
const UNUSUAL: u32 = 1;
const MISCASED: u32 = 2;
const RUN_TOGETHER: u32 = 3;
const LONGEST_WORD: usize = 40;

pub(super) struct Sense {
    /// In words of one meaning.
    pub(super) text: String,
    pub(super) strain: u32,
}

/// `is_alone` tells that the word is the whole unit.
#[inline]
pub(super) fn of(set: &UnitSet, word: &str, is_alone: bool) -> Vec<Sense> {
    if word.starts_with('1') {
        return vec![Sense { text: word.into(), strain: 0 }];
    }
    if word.len() > LONGEST_WORD || set.spelled(word).is_none() && catalogue::refusal(word).is_some() {
        return Vec::new();
    }
    let word = &word
        .replace('\u{b5}', "μ")
        .replace('\u{2126}', "Ω")
        .replace('º', "°")
        .replace('℃', "°C")
        .replace('℉', "°F");
    let mut senses = as_spelt(set, word);
    let has_usual = senses.iter().any(|sense| sense.strain == 0);
    // `5 s` is never siemens, but a sheet in capitals has `M/S`.
    let could_be_shouted = !word.contains(char::is_lowercase) && (!is_alone || set.spelled(word).is_none());
    if !has_usual || could_be_shouted {
        let strain = if senses.is_empty() { 0 } else { MISCASED };
        senses.extend(miscased(set, word).into_iter().map(|text| Sense { text, strain }));
    }
    // `mm` is never m·m, but `mK` may be m·K.
    let could_be_two = !is_alone
        && matches!(word.split_at_checked(1), Some(("m" | "h", "K" | "°C" | "C" | "°F" | "F" | "s")));
    if senses.iter().all(|sense| sense.strain > 0) || !has_usual && word.len() < 6 || could_be_two {
        senses.extend(run_together(set, word));
    }
    senses
}

#[inline]
fn as_spelt(set: &UnitSet, word: &str) -> Vec<Sense> {
    let own = set.spelled(word).map(|id| Sense { text: own_text(set, id), strain: 0 });
    let known = [word, &terms::as_listed(word)]
        .map(|form| catalogue().meanings(form))
        .into_iter()
        .find(|found| !found.is_empty());
    let is_hidden = own.is_some();
    let known = known.into_iter().flatten().filter_map(|meaning| {
        let strain = if is_hidden || meaning.standing != Standing::Plain { UNUSUAL } else { 0 };
        Some(Sense { text: known_text(set, &meaning)?, strain })
    });
    let mut senses: Vec<Sense> = own.into_iter().chain(known).collect();
    if senses.is_empty() && set.word(word).is_some() {
        senses.push(Sense { text: word.into(), strain: 0 });
    }
    senses
}

#[inline]
fn own_text(set: &UnitSet, id: Id) -> String {
    set.units[id].label().into()
}

/// The symbol or the name, whichever the environment has not given another meaning.
#[inline]
fn known_text(set: &UnitSet, meaning: &Meaning) -> Option<String> {
    let means_it = |text: &String| {
        let read = grammar::evaluate(&Words { set, is_checked: false }, text, 0);
        read.is_ok_and(|read| meaning.is_unit(read.size, read.dimensions))
    };
    [meaning.symbol(), meaning.name()].into_iter().find(means_it)
}

#[inline]
fn miscased(set: &UnitSet, word: &str) -> Vec<String> {
    let own = set.spellings_like(word).into_iter().filter_map(|text| Some(own_text(set, set.spelled(text)?)));
    let known = catalogue().meanings_in_any_case(&terms::as_listed(word));
    // `Psi` is the word `psi`, not a prefix on something.
    let has_listed = known.iter().any(|meaning| meaning.prefix == Prefix::Unity && word.len() > 2);
    let known = known.iter().filter(|meaning| !has_listed || meaning.prefix == Prefix::Unity);
    let mut found: Vec<String> = own.chain(known.filter_map(|meaning| known_text(set, meaning))).collect();
    // Milli or mega is taken as typed where the writer used both cases, or that gives an entry.
    let is_mixed = word.contains(char::is_lowercase) && word.contains(char::is_uppercase);
    let is_as_typed = |text: &String| text.chars().next() == word.chars().next();
    if word.starts_with(['m', 'M'])
        && found.iter().any(|text| is_as_typed(text) && (is_mixed || set.spelled(text).is_some()))
    {
        found.retain(is_as_typed);
    }
    found
}

/// `kgK`, `sqkm` or `hft`: units of different dimensions with nothing between them.
#[inline]
fn run_together(set: &UnitSet, word: &str) -> Vec<Sense> {
    let usual = |part: &str| -> Vec<String> {
        // In a run, `k` is kilo and never a kip.
        let senses =
            as_spelt(set, part).into_iter().filter(|sense| part != "k" && (sense.strain == 0 || part == "a"));
        senses.map(|sense| sense.text).collect()
    };
    let raised = [("sq", "²"), ("cu", "³")]
        .into_iter()
        .filter_map(|(start, power)| Some((word.strip_prefix(start)?, power)));
    let is_length = |text: &String| set.word(text).is_some_and(|word| word.dimensions == Dimensions::base(1));
    let raised = raised
        .flat_map(|(stem, power)| usual(stem).into_iter().filter(is_length).map(move |text| text + power));
    let mut senses: Vec<Sense> = raised.map(|text| Sense { text, strain: 0 }).collect();
    let dimensions = |text: &str| set.word(text).map(|word| word.dimensions);
    let differ = |a: &str, b: &str| dimensions(a) != dimensions(b) || dimensions(a).is_none();
    // The longest first part comes first, so `mmK` is spelt `mm·K` and not `m·mK`.
    let cuts =
        |text: &str| text.char_indices().rev().map(|(at, _)| at).filter(|&at| at > 0).collect::<Vec<_>>();
    let pairs = |text: &str| -> Vec<[String; 2]> {
        let mut found = Vec::new();
        for at in cuts(text) {
            for first in usual(&text[..at]) {
                found.extend(
                    usual(&text[at..])
                        .into_iter()
                        .filter(|second| differ(&first, second))
                        .map(|second| [first.clone(), second]),
                );
            }
        }
        found
    };
    senses.extend(pairs(word).iter().map(|pair| Sense { text: pair.join("·"), strain: RUN_TOGETHER }));
    for at in cuts(word).into_iter().filter(|_| word.len() <= 8) {
        for first in usual(&word[..at]) {
            let rests =
                pairs(&word[at..]).into_iter().filter(|pair| pair.iter().all(|other| differ(&first, other)));
            senses.extend(
                rests.map(|pair| Sense {
                    text: format!("{first}·{}", pair.join("·")),
                    strain: 2 * RUN_TOGETHER,
                }),
            );
        }
    }
    senses.truncate(12);
    senses
}
