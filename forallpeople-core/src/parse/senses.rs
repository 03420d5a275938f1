//! What one word of unit text may mean, and how much each meaning strains it.

use super::algebra::{self, Algebra};
use super::case::{self, Place};
use super::literal::Literal;
use super::split::Lexicon;
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::units::catalogue::{self, Meaning, Standing, Usage, catalogue};
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::Shape;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The strain of a meaning that is rare, or that the environment's own word hides.
pub(super) const UNUSUAL: u32 = 1;
const MISCASED: u32 = 2;
pub(super) const RUN_TOGETHER: u32 = 3;
const LONGEST_WORD: usize = 40;

pub(super) struct Sense {
    /// In literal words.
    pub(super) text: String,
    /// Zero for a meaning that needs no expected dimension to be taken.
    pub(super) strain: u32,
    /// Where people write the word in this sense, as `[trade]` in the catalogue has it; empty for anywhere.
    pub(super) places: &'static str,
}

impl Sense {
    #[inline]
    fn new(text: String, strain: u32) -> Sense {
        Sense { text, strain, places: "" }
    }
}

/// What bears on a word from the text around it.
pub(super) struct Setting {
    pub(super) place: Place,
    pub(super) is_raised: bool,
    /// Whether the whole unit is in capitals, which then say nothing.
    pub(super) is_shouted: bool,
    /// Whether the result will be checked against a dimension.
    pub(super) is_checked: bool,
}

/// All that a set has a sense for.
pub(super) struct Words<'a>(pub(super) &'a UnitSet);

impl Lexicon for Words<'_> {
    #[inline]
    fn is_word(&self, text: &str) -> bool {
        self.0.word(text).is_some()
    }

    #[inline]
    fn is_phrase(&self, text: &str) -> bool {
        let Words(set) = *self;
        if !set.is_open {
            return case::mend(set, text, Place::Inner, true).is_some() || catalogue::refusal(text).is_some();
        }
        let is_whole = |known: &Meaning| known.prefix == Prefix::Unity || text.len() > 6;
        text.contains([' ', '-']) && set.spelled(text).is_some()
            || catalogue::refusal(text).is_some()
            || catalogue().meanings_in_any_case(&as_listed(text)).iter().any(is_whole)
    }

    #[inline]
    fn is_open(&self) -> bool {
        self.0.is_open
    }
}

/// A phrase as the catalogue lists it: `in. w.g.` is `in w.g`, `degree_C` is `degree C`, and `"Hg` is `in Hg`.
#[inline]
fn as_listed(phrase: &str) -> String {
    let phrase =
        phrase.strip_prefix(['"', '″', '”']).map_or_else(|| phrase.into(), |rest| format!("in {rest}"));
    let words = phrase.split([' ', '_', '-', '\u{a0}']).map(|word| word.trim_end_matches('.'));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The first is what the word is letter for letter, if it is anything. A closed set takes only the first.
#[inline]
pub(super) fn of(set: &UnitSet, word: &str, setting: &Setting) -> Vec<Sense> {
    let (is_own, literal) = (set.spelled(word).is_some(), set.word(word).is_some());
    let mut senses: Vec<Sense> = literal.then(|| Sense::new(word.into(), 0)).into_iter().collect();
    if word.len() > LONGEST_WORD || !is_own && catalogue::refusal(word).is_some() {
        senses.iter_mut().for_each(|sense| sense.strain = UNUSUAL);
        return senses;
    }
    let word = &word
        .replace('\u{b5}', "μ")
        .replace('\u{2126}', "Ω")
        .replace('º', "°")
        .replace('℃', "°C")
        .replace('℉', "°F");
    if set.is_open {
        let spelt = as_spelt(set, word);
        // What is respelt has the symbol, as `h` for `hour`.
        if let (Some(own), Some(first)) = (senses.first_mut(), spelt.first())
            && algebra::evaluate(&Literal::of(set), &first.text).is_ok_and(|first| {
                set.word(word).is_some_and(|own| own.is_unit(first.size, first.dimensions))
            })
        {
            own.text.clone_from(&first.text);
        }
        senses.extend(
            spelt.into_iter().map(|sense| Sense { strain: sense.strain.max(literal.into()), ..sense }),
        );
    } else {
        let mended = if literal { None } else { case::mend(set, word, setting.place, setting.is_checked) };
        senses.extend(mended.map(|text| Sense::new(text, 0)));
        let Some(first) = senses.first() else { return senses };
        // Where `°F` is an entry and `F` is not, `F` is as likely to be that.
        let others =
            set.spelled(&first.text).is_none().then(|| as_spelt(set, &first.text)).into_iter().flatten();
        let entries = others.filter(|other| other.strain == 0 && set.spelled(&other.text).is_some());
        senses.extend(entries.map(|entry| Sense { places: "anywhere; not electrical", ..entry }));
    }
    // In capitals, a prefix that nobody puts on the unit is no likelier than any other sense.
    let could_be_printed = !word.starts_with(['M', 'P'])
        && set.word(word).is_some_and(|own| matches!(own.shape, Shape::Prefixed(..)));
    let is_odd = setting.is_shouted && literal && !is_own && !could_be_printed && catalogue().doubts(word);
    let floor = if is_odd { UNUSUAL } else { 0 };
    senses.iter_mut().for_each(|sense| sense.strain = sense.strain.max(floor));
    let has_usual = senses.iter().any(|sense| sense.strain == 0);
    // `5 s` is never siemens, but a sheet in capitals has `M/S`.
    let could_be_shouted = !word.contains(char::is_lowercase) && (setting.place != Place::Alone || !is_own);
    if is_odd || set.is_open && (!has_usual || could_be_shouted) {
        let strain = if is_odd || senses.is_empty() { floor } else { MISCASED };
        senses.extend(
            miscased(set, word).into_iter().map(|sense| Sense::new(sense.text, strain.max(sense.strain))),
        );
    }
    let is_strained = senses.iter().all(|sense| sense.strain > 0);
    if set.is_open && (is_strained || !has_usual && word.len() < 6 || setting.is_raised && !literal) {
        senses.extend(run_together(set, word));
    }
    let mut senses = senses.into_iter().fold(Vec::new(), |mut distinct: Vec<Sense>, sense| {
        if !distinct.iter().any(|seen| seen.text == sense.text && seen.strain <= sense.strain) {
            distinct.push(sense);
        }
        distinct
    });
    for [meaning, places] in catalogue().trade_senses(word) {
        let is_as_listed = |part: &str| {
            catalogue().meanings(part).iter().any(|known| spelling(set, known).as_deref() == Some(part))
        };
        if meaning.split(['·', '/']).all(|part| set.spelled(part).is_none() || is_as_listed(part)) {
            senses.push(Sense { text: meaning.into(), strain: floor, places });
        }
    }
    senses
}

#[inline]
fn as_spelt(set: &UnitSet, word: &str) -> Vec<Sense> {
    let own = set.spelled(word).map(|id| Sense::new(set.units[id].label().into(), 0));
    let known = Some(catalogue().meanings(word)).filter(|found| !found.is_empty());
    let is_hidden = own.is_some();
    let known =
        known.unwrap_or_else(|| catalogue().meanings(&as_listed(word))).into_iter().filter_map(|meaning| {
            Some(Sense::new(
                spelling(set, &meaning)?,
                (is_hidden || meaning.standing != Standing::Plain).into(),
            ))
        });
    own.into_iter().chain(known).collect()
}

/// The symbol or the name, whichever the environment has not given another meaning.
#[inline]
fn spelling(set: &UnitSet, meaning: &Meaning) -> Option<String> {
    let means_it = |text: &String| {
        let read = algebra::evaluate(&Literal { set, borrows: !set.is_open }, text);
        read.is_ok_and(|read| meaning.is_unit(read.size, read.dimensions))
    };
    [meaning.symbol(), meaning.name()].into_iter().find(means_it)
}

#[inline]
fn miscased(set: &UnitSet, word: &str) -> Vec<Sense> {
    let own = set
        .spellings_like(word)
        .into_iter()
        .filter_map(|text| Some(set.units[set.spelled(text)?].label().into()));
    let known = catalogue().meanings_in_any_case(&as_listed(word));
    // `Psi` is the word `psi`, not a prefix on something.
    let has_listed = known.iter().any(|meaning| meaning.prefix == Prefix::Unity && word.len() > 2);
    let known = known.iter().filter(|meaning| !has_listed || meaning.prefix == Prefix::Unity);
    let found: Vec<String> = own.chain(known.filter_map(|meaning| spelling(set, meaning))).collect();
    // To take milli for mega is the worst of slips, so a writer who used both cases is believed.
    let is_turned =
        |text: &String| text.starts_with(['m', 'M']) && text.chars().next() != word.chars().next();
    let is_believed = word.contains(char::is_lowercase)
        && word.contains(char::is_uppercase)
        && !found.iter().all(is_turned);
    let sense = |text: &String| match catalogue().usage(text) {
        Usage::AsTyped if is_turned(text) => None,
        usage => {
            Some(Sense::new(text.clone(), (usage == Usage::Unused || is_believed && is_turned(text)).into()))
        }
    };
    found.iter().filter_map(sense).collect()
}

/// `kgK`, `sqkm` or `hft`: up to three units of different dimensions with nothing between them.
#[inline]
fn run_together(set: &UnitSet, word: &str) -> Vec<Sense> {
    let dimensions = |text: &str| algebra::evaluate(&Literal::of(set), text).ok().map(|unit| unit.dimensions);
    // In a run, `k` is kilo and never a kip.
    let usual = |part: &str| {
        let senses =
            as_spelt(set, part).into_iter().filter(|sense| part != "k" && (sense.strain == 0 || part == "a"));
        let literal = || Literal::of(set).word(part).map(|_| Sense::new(part.into(), 0));
        Some(senses.collect::<Vec<_>>())
            .filter(|found| !found.is_empty())
            .unwrap_or_else(|| literal().into_iter().collect())
    };
    let mut senses = Vec::new();
    for (start, power) in [("sq", "²"), ("cu", "³")] {
        let lengths = word.strip_prefix(start).into_iter().flat_map(usual);
        let lengths = lengths.filter(|stem| dimensions(&stem.text) == Some(Dimensions::base(1)));
        senses.extend(lengths.map(|stem| Sense::new(stem.text + power, 0)));
    }
    // The longest first part comes first, so `mmK` is spelt `mm·K` and not `m·mK`.
    let mut runs: Vec<(Vec<Sense>, &str)> = alloc::vec![(Vec::new(), word)];
    for count in 1..=if word.len() <= 8 { 3 } else { 2 } {
        for (parts, rest) in core::mem::take(&mut runs) {
            let ends = rest.char_indices().rev().map(|(at, letter)| at + letter.len_utf8());
            for (part, end) in
                ends.flat_map(|end| usual(&rest[..end]).into_iter().map(move |part| (part, end)))
            {
                if parts.iter().any(|other| dimensions(&other.text) == dimensions(&part.text)) {
                    continue;
                }
                let all =
                    parts.iter().map(|other| Sense::new(other.text.clone(), other.strain)).chain([part]);
                if end < rest.len() {
                    runs.push((all.collect(), &rest[end..]));
                } else if count > 1 {
                    let joined = |a: Sense, b: Sense| {
                        Sense::new(format!("{}·{}", a.text, b.text), a.strain + b.strain + RUN_TOGETHER)
                    };
                    senses.extend(all.reduce(joined));
                }
            }
        }
    }
    senses.truncate(12);
    senses
}
