//! Unit text in a set that is open to the catalogue, where a text may have several readings.
//!
//! Each reading is a respelling in words of one meaning, which the strict grammar then reads. So
//! what is kept for display always reads back, and a refusal can say how to spell each reading.

mod senses;
mod terms;

use crate::dim::exponents::Dimensions;
use crate::error::excerpt;
use crate::number::ratio::Ratio;
use crate::parse::measure::Words;
use crate::parse::written::Written;
use crate::parse::{advice, grammar};
use crate::units::catalogue::catalogue;
use crate::units::tables::label::Label;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::Measure;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use senses::Sense;
use terms::Term;

const MOST_READINGS: usize = 256;

struct Candidate {
    text: String,
    measure: Measure,
    /// Zero for a reading that needs no expected dimension to be taken.
    strain: u32,
}

/// The one reading of `text` that has the `expected` dimension, which may be any; or the cause if
/// there is a better one to give than that of the strict grammar.
#[inline]
pub(super) fn read(
    set: &UnitSet,
    text: &str,
    expected: &Dimensions,
) -> Result<Written<'static>, Option<String>> {
    let absolute =
        ["(a)", "(A)", "(abs)", " abs", " absolute"].iter().find_map(|note| text.strip_suffix(note));
    let pressure = Dimensions::whole(&[1, -1, -2]);
    if let Some(unit) = absolute.filter(|_| expected.is_any() || *expected == pressure)
        && let Ok(unit) = choose(set, unit.trim_end(), &pressure)
    {
        return Ok(unit);
    }
    choose(set, text, expected)
}

#[inline]
fn choose(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<Written<'static>, Option<String>> {
    let mut all = candidates(set, text)?;
    crate::number::sort::by_rank(&mut all, |candidate| candidate.strain as i64);
    let mut distinct: Vec<Candidate> = Vec::new();
    for candidate in all {
        if !distinct
            .iter()
            .any(|seen| seen.measure.is_unit(candidate.measure.size, candidate.measure.dimensions))
        {
            distinct.push(candidate);
        }
    }
    let fits = |candidate: &&Candidate| match expected.is_any() {
        true => candidate.strain == 0,
        false => candidate.measure.dimensions == *expected,
    };
    let list = |readings: Vec<&Candidate>| {
        let described = readings.iter().take(6).map(|Candidate { text, measure, .. }| {
            let is_one_of_a_kind =
                readings.iter().filter(|other| other.measure.dimensions == measure.dimensions).count() == 1;
            match is_one_of_a_kind {
                true => format!("`{}` is {}", excerpt(text), set.describe(measure.dimensions)),
                false => format!(
                    "`{}` is {:.4e} {}",
                    excerpt(text),
                    measure.size,
                    set.base_label(&measure.dimensions)
                ),
            }
        });
        described.collect::<Vec<_>>().join(", and ")
    };
    let shown = excerpt(text);
    Err(Some(match (&least_strained(distinct.iter().filter(fits))[..], least_strained(distinct.iter())) {
        ([only], _) => return Ok(Written::new(only.text.clone(), only.measure)),
        ([], likeliest) if likeliest.is_empty() => return Err(None),
        ([], likeliest) if expected.is_any() => {
            format!("`{shown}` is unclear without an expected dimension: {}; write it so", list(likeliest))
        }
        ([], likeliest) => {
            format!("the dimensions differ: expected {}, but {}", set.describe(*expected), list(likeliest))
        }
        (several, _) => format!("`{shown}` is ambiguous: {}; write one of those", list(several.into())),
    }))
}

fn least_strained<'a>(sorted: impl Iterator<Item = &'a Candidate>) -> Vec<&'a Candidate> {
    let mut sorted = sorted.peekable();
    let least = sorted.peek().map(|first| first.strain);
    sorted.take_while(|candidate| Some(candidate.strain) == least).collect()
}

#[inline]
fn candidates(set: &UnitSet, text: &str) -> Result<Vec<Candidate>, Option<String>> {
    let mut forms: Vec<Vec<Term<'_>>> =
        [true, false].iter().filter_map(|&below| terms::read(set, text, below)).collect();
    forms.dedup();
    let (mut found, mut unknown) = (Vec::new(), None);
    if text.contains('/') && !catalogue().meanings(text).is_empty() {
        forms.push(vec![Term::plain(text)]);
    }
    for terms in &forms {
        // A word means the same each time that it is used.
        let mut words: Vec<&str> = terms.iter().map(|term| term.word).collect();
        words.sort_unstable();
        words.dedup();
        let is_alone = matches!(terms[..], [Term { power: Ratio::ONE, outer: Ratio::ONE, .. }]);
        let senses: Vec<Vec<Sense>> = words.iter().map(|word| senses::of(set, word, is_alone)).collect();
        unknown = unknown.or(words
            .iter()
            .zip(&senses)
            .find(|(_, senses)| senses.is_empty())
            .map(|(word, _)| *word));
        let count = senses
            .iter()
            .try_fold(1, |count, senses| Some(count * senses.len()).filter(|&count| count <= MOST_READINGS));
        for number in 0..count.unwrap_or(0) {
            let picks = senses.iter().scan(number, |rest, senses| {
                let pick = &senses[*rest % senses.len()];
                *rest /= senses.len();
                Some(pick)
            });
            let picks: Vec<&Sense> = picks.collect();
            let strain = picks.iter().map(|sense| sense.strain).sum();
            let text = respelt(set, terms, |word| &picks[words.binary_search(&word).unwrap_or(0)].text);
            found.extend(text.and_then(|text| {
                let measure = grammar::evaluate(&Words { set, is_checked: false }, &text, 0).ok()?;
                Some(Candidate { text, measure, strain })
            }));
        }
    }
    match unknown {
        Some(word) if found.is_empty() => Err(Some(advice::unknown_word(set, word))),
        _ => Ok(found),
    }
}

/// The terms in our notation, with each word in the sense that `spelling` gives.
fn respelt<'a>(set: &UnitSet, terms: &[Term<'_>], spelling: impl Fn(&str) -> &'a str) -> Option<String> {
    let mut factors: Vec<(&str, Ratio)> = Vec::new();
    for term in terms {
        let text = spelling(term.word);
        let parts = terms::read(set, text, true).unwrap_or_else(|| vec![Term::plain(text)]);
        // In `kNm2` the power is that of the metre, but in `mph2` of the whole.
        let is_product = parts.iter().all(|part| part.outer == Ratio::ONE);
        for (place, part) in parts.iter().enumerate() {
            let written = if is_product && place + 1 < parts.len() { Ratio::ONE } else { term.power };
            factors.push((part.word, part.power.times(part.outer)?.times(written)?.times(term.outer)?));
        }
    }
    let side = |sign: i32| -> Vec<String> {
        let own = factors.iter().filter(|(_, power)| (power.numerator < 0) == (sign < 0));
        let label = |&(symbol, power): &(&str, Ratio)| {
            let power = Ratio { numerator: power.numerator.abs(), ..power };
            Label::Unit { prefix: "", symbol, compound: symbol.contains(' '), power }.to_string()
        };
        own.map(label).collect()
    };
    let (above, below) = (side(1), side(-1));
    let above = if above.is_empty() { "1".into() } else { above.join("·") };
    Some(match &below[..] {
        [] => above,
        [only] => format!("{above}/{only}"),
        _ => format!("{above}/({})", below.join("·")),
    })
}

/// The meaning of one word that has this dimension, or else its only one.
#[inline]
pub(super) fn part(set: &UnitSet, word: &str, dimensions: &Dimensions) -> Option<Written<'static>> {
    let is_word = !word.is_empty() && !word.contains('/');
    is_word.then(|| read(set, word, dimensions).or_else(|_| read(set, word, &Dimensions::ANY)).ok())?
}
