//! What to say of a word that is not a unit. Advice must be safe to follow without thinking.

use super::literal::Literal;
use super::{algebra, case, split};
use crate::dim::prefix::Prefix;
use crate::error::suggest::{did_you_mean, nearest};
use crate::error::{Error, ErrorKind, Suggestion, excerpt};
use crate::units::catalogue::{self, Meaning, Standing, catalogue};
use crate::units::tables::set::UnitSet;
use crate::units::unit::si;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The error for a `word` that stands `at` an offset of `text`.
#[inline]
pub(super) fn unknown_word(set: &UnitSet, word: &str, text: &str, at: usize) -> Error {
    let shown = excerpt(word);
    let error = |kind: ErrorKind, cause: &str| Error::in_text(text, at, cause).of_kind(kind);
    let unknown = |cause: &str| error(ErrorKind::UnknownUnit, cause);
    if let Some(cause) = catalogue::refusal(word) {
        return error(ErrorKind::NotAUnit, &format!("`{shown}` {cause}"));
    }
    if let Some(product) = case::run_together(word) {
        return unknown(&format!(
            "unknown unit `{shown}`; for a product, write `{product}`, or add `with()` to `units!`"
        ));
    }
    let (own, others) = (catalogue().meanings(word), case::in_other_cases(set, word));
    let others: Vec<&str> = others.iter().map(|(text, _)| text.as_str()).collect();
    let unclear = |cause: &str| error(ErrorKind::Ambiguous, cause);
    let miscased = || {
        unclear(&format!(
            "`{shown}` is ambiguous, as letter case matters; did you mean `{}`?",
            others.join("` or `")
        ))
    };
    match (own.iter().min_by_key(|own| own.standing), &others[..]) {
        (Some(own), _) if set.is_open => {
            unclear(&format!("`{shown}` is not clear here; if it is `{}`, write that", own.symbol()))
        }
        (_, [_, _, ..]) if own.iter().all(|own| !own.is_called(word)) => miscased(),
        (Some(own), [other]) if own.standing != Standing::Plain => unclear(&format!(
            "`{shown}` could be the unit `{}{}`, which is not in this environment, or a slip for `{other}`; mend its case, or add `with()` to `units!`",
            own.prefix.name(),
            own.unit.name
        )),
        (Some(own), _) if own.standing != Standing::Rare => unknown(&format!(
            "the unit `{shown}` is not in this environment; add `with()` to `units!` to read every known unit, or use `engineering`"
        )),
        (None, []) if !set.is_open && !catalogue().meanings_in_any_case(word).is_empty() => {
            unknown(&format!(
                "unknown unit `{shown}`; add `with()` to `units!` to read every known unit in any letter case"
            ))
        }
        (_, []) => {
            let clause: fn(&Suggestion) -> String = match set.is_open {
                true => |own| {
                    suggestion(
                        &own.word,
                        own.among.lines().chain(catalogue().units.iter().map(|unit| unit.name)),
                    )
                },
                false => |own| suggestion(&own.word, own.among.lines().chain(si::SYMBOLS.iter().copied())),
            };
            unknown(&format!("unknown unit `{shown}`")).suggesting(Suggestion {
                word: word.into(),
                among: set.spelling_lines(),
                clause,
            })
        }
        _ => miscased(),
    }
}

/// Literal text with each doubtful word in full, as `W/millikelvin`, where the set reads such words.
#[inline]
pub(super) fn in_full(set: &UnitSet, text: &str) -> String {
    let spell = |word: &str| {
        let is_doubtful = catalogue().trade_senses(word).any(|[_, places]| !places.starts_with('?'))
            || catalogue().doubts(word);
        let own = set.word(word).filter(|_| set.is_open && is_doubtful)?;
        catalogue().meanings(word).iter().find(|known| known.is_unit(own.size, own.dimensions))?.in_full()
    };
    let factors = split::split(&Literal::of(set), text, 0).ok().filter(|_| set.spelled(text).is_none());
    factors.map_or_else(
        || text.into(),
        |factors| algebra::typeset(&factors, &|word| spell(word).unwrap_or_else(|| word.into())),
    )
}

/// Why `with(…)` has no unit of this name, and the nearest that it has.
#[inline]
pub(crate) fn unknown_name(name: &str) -> String {
    if let Some(cause) = catalogue::refusal(name) {
        return format!("it {cause}");
    }
    let others = catalogue().meanings(name).into_iter().chain(catalogue().meanings_in_any_case(name));
    let short = |meaning: Meaning| {
        if meaning.prefix == Prefix::Unity { meaning.name() } else { meaning.symbol().replace('μ', "u") }
    };
    let mut near: Vec<String> = others.map(short).collect();
    for _ in near.len()..3 {
        let names = catalogue()
            .units
            .iter()
            .map(|unit| unit.name)
            .filter(|unit| near.iter().all(|seen| seen != unit));
        near.extend(nearest(name, names).map(String::from));
    }
    match near.is_empty() {
        true => "the catalogue has no such unit; define your own as `name = \"7.5 m\"`".into(),
        false => format!("the catalogue has no such unit; the nearest names are `{}`", near.join("`, `")),
    }
}

/// A clause that suggests the unit that `word` is a slip for, or nothing.
pub(crate) fn suggestion<'a>(word: &str, units: impl Iterator<Item = &'a str>) -> String {
    did_you_mean(word, units.filter(|unit| could_be_slip(word, unit)))
}

/// A letter more, fewer or changed makes another unit of a symbol, as in `kV` and `kVA`, and so
/// does an ending on a name, as in `poundf`.
#[inline]
fn could_be_slip(word: &str, unit: &str) -> bool {
    const LONG_NAME: usize = 5;
    let letters = |text: &str| {
        let mut letters: Vec<char> = text.chars().take(40).flat_map(char::to_lowercase).collect();
        letters.dedup();
        letters
    };
    let (ours, theirs) = (letters(word), letters(unit));
    let is_plural =
        ours.strip_suffix(&['s']) == Some(&theirs) && !unit.contains(char::is_uppercase) && theirs.len() > 2;
    let has_affix = [(&ours, &theirs), (&theirs, &ours)]
        .iter()
        .any(|(a, b)| a.starts_with(&b[..b.len().saturating_sub(1)]) || a.ends_with(b));
    // `kNmm` is not `kNm`.
    let is_doubled = ours == theirs && word.matches(['m', 'M']).count() == unit.matches(['m', 'M']).count();
    let is_name = |text: &str| text.len() >= LONG_NAME && text.chars().skip(1).all(char::is_lowercase);
    is_doubled || is_plural || is_name(unit) && !has_affix
}
