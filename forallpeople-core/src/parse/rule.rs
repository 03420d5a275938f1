//! The one rule: a text is read only if no other reading that people use fits as well.

use super::forms::{self, Form, Objection};
use super::literal::Literal;
use super::readings::{self, Candidate};
use super::senses::{UNUSUAL, Words};
use super::split::{self, Base, Factor};
use super::{advice, algebra};
use crate::dim::exponents::Dimensions;
use crate::dim::kinds::kind_in_words;
use crate::error::{Error, ErrorKind, excerpt, limits};
use crate::number::sort;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::{Measure, Shape};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// A unit, in literal words and in our notation.
pub(crate) struct Written {
    pub(super) text: String,
    pub(crate) measure: Measure,
}

/// The unit from `start` to the end of `text`. `expected` may be [`Dimensions::ANY`].
#[inline]
pub(super) fn read(set: &UnitSet, text: &str, start: usize, expected: &Dimensions) -> Result<Written, Error> {
    let start = text.len() - text[start..].trim_start().len();
    let (unit, is_checked) = (text[start..].trim_end(), !expected.is_any());
    let fits = |measure: &Measure| !is_checked || measure.dimensions == *expected;
    let factors = factors(set, text, start)?;
    if is_own_word(set, unit, &factors)
        && let Some(measure) = algebra::product(&Literal::of(set), text, &factors).ok().filter(fits)
    {
        return Ok(Written { text: unit.into(), measure });
    }
    if let Some(cause) = forms::refusal(unit) {
        return Err(Error::in_text(text, start, cause).of_kind(ErrorKind::NotAUnit));
    }

    let (mut found, joined) = (Vec::new(), forms::with_prefix_joined(set, unit));
    // That a word means nothing matters only in the text as it stands.
    _ = forms::without_note(set, text, &factors)
        .iter()
        .any(|form| readings::list(set, form, is_checked, &mut found).is_ok() && !found.is_empty());
    // Nobody means a product where the last word is a note that suits the unit.
    let strain = found.iter().map(|noted| noted.strain + UNUSUAL).min().unwrap_or(0);
    let others = forms::resplit(set, text, start, joined.as_deref())
        .into_iter()
        .chain(forms::before_digits(set, text, &factors));
    others.for_each(|form| _ = readings::list(set, &form, is_checked, &mut found));
    let whole = Form { strain, ..Form::new(factors) };
    let unknown = readings::list(set, &whole, is_checked, &mut found).err();

    sort::by_rank(&mut found, |candidate| candidate.strain.into());
    let fitting: Vec<&Candidate> = found.iter().filter(|candidate| fits(&candidate.measure)).collect();
    let ambiguous = |cause: String| Error::in_text(text, start, cause).of_kind(ErrorKind::Ambiguous);
    let best = best(&fitting, is_checked);
    match (best.iter().find_map(|candidate| candidate.objection.as_ref()), &best[..], unknown) {
        (Some(Objection { at, kind, cause }), ..) => Err(Error::in_text(text, *at, cause).of_kind(*kind)),
        (_, [only], _) if is_checked || only.strain == 0 => {
            Ok(Written { text: only.text.clone(), measure: only.measure })
        }
        (_, [], Some((word, at))) => Err(advice::unknown_word(set, word, text, at)),
        (_, [], None) => Err(misfit(set, text, &whole.factors, &found, expected)),
        (_, [first, ..], _) if !is_checked && first.strain > 0 => Err(ambiguous(format!(
            "`{}` is unclear without an expected dimension: {}; write what is meant in symbols, each in its own letter case",
            excerpt(unit),
            described(set, &best)
        ))),
        _ => Err(ambiguous(format!(
            "`{}` is ambiguous: {}; write one of those",
            excerpt(unit),
            described(set, &best)
        ))),
    }
}

/// The least strained of the `sorted` readings, and those that fit as well, each once.
#[inline]
fn best<'a>(sorted: &[&'a Candidate], is_checked: bool) -> Vec<&'a Candidate> {
    let Some(first) = sorted.first() else { return Vec::new() };
    // A dimension without a name does not win just because it is the plainest that the grammar found.
    let is_odd = !is_checked
        && !first.measure.dimensions.is_dimensionless()
        && kind_in_words(first.measure.dimensions).is_none();
    let mut best: Vec<&Candidate> = Vec::new();
    for &candidate in sorted.iter().filter(|other| other.strain == first.strain || is_odd && other.is_likely)
    {
        if !best.iter().any(|seen| seen.measure.is_unit(candidate.measure.size, candidate.measure.dimensions))
        {
            best.push(candidate);
        }
    }
    best
}

/// A symbol may hold anything, such as `fl. oz.`; and it may have a prefix, as in `mW/m·K`.
#[inline]
fn factors<'t>(set: &UnitSet, text: &'t str, start: usize) -> Result<Vec<Factor<'t>>, Error> {
    let (unit, factors) = (text[start..].trim_end(), split::split(&Words(set), text, start));
    let is_in_parts =
        || factors.as_ref().is_ok_and(|factors| algebra::product(&Literal::of(set), text, factors).is_ok());
    let is_whole = text.len() <= limits::TEXT_BYTES
        && (set.spelled(unit).is_some() || set.word(unit).is_some() && !is_in_parts());
    if is_whole { Ok(alloc::vec![Factor::plain(Base::Word(unit), start)]) } else { factors }
}

/// An entry; or one with a prefix and a power, just as it is printed. The tidy display of an open set has
/// other ways to write `MA` and `ms⁻¹`, so there those are not exempt.
#[inline]
fn is_own_word(set: &UnitSet, unit: &str, factors: &[Factor<'_>]) -> bool {
    let (word, power) = match *factors {
        [Factor { base: Base::Word(word), power, .. }] => (word, power),
        _ => (unit, None),
    };
    let is_exempt = set.tidy.is_none()
        || !set.is_open
        || power.is_some_and(|power| power.numerator > 0)
        || factors.len() > 1;
    let is_printed = || {
        set.word(word).is_some_and(|word| matches!(word.shape, Shape::Entry(..) | Shape::Prefixed(..)))
            && algebra::typeset(factors, &|word| word.into()) == unit
    };
    set.spelled(unit).is_some() || is_exempt && is_printed()
}

/// Why no reading fits.
#[inline]
fn misfit(
    set: &UnitSet,
    text: &str,
    factors: &[Factor<'_>],
    found: &[Candidate],
    expected: &Dimensions,
) -> Error {
    let taken: Vec<&Candidate> = found.iter().filter(|candidate| candidate.objection.is_none()).collect();
    let at = factors.first().map_or(0, |first| first.at);
    match (&best(&taken, true)[..], algebra::product(&Literal { set, borrows: true }, text, factors)) {
        ([], Err(error)) => error,
        ([], Ok(_)) => Error::in_text(text, at, "the unit has too many readings; write it in symbols")
            .of_kind(ErrorKind::Ambiguous),
        (likeliest, _) => wrong_dimension(set, text, at, expected, &described(set, likeliest)),
    }
}

#[inline]
pub(super) fn wrong_dimension(
    set: &UnitSet,
    text: &str,
    at: usize,
    expected: &Dimensions,
    found: &str,
) -> Error {
    let cause = format!("the dimensions differ: expected {}, but {found}", set.describe(*expected));
    Error::in_text(text, at, cause).of_kind(ErrorKind::WrongDimension)
}

#[inline]
fn described(set: &UnitSet, readings: &[&Candidate]) -> String {
    let described = readings.iter().take(6).map(|Candidate { text, measure, .. }| {
        let text = excerpt(&advice::in_full(set, text));
        match readings.iter().filter(|other| other.measure.dimensions == measure.dimensions).count() {
            1 => format!("`{text}` is {}", set.describe(measure.dimensions)),
            _ => format!("`{text}` is {:.4e} {}", measure.size, set.base_label(&measure.dimensions)),
        }
    });
    described.collect::<Vec<_>>().join(", and ")
}
