//! The ways in which split text may hang together: as it stands, without a note at its end, and so on.

use super::algebra;
use super::literal::Literal;
use super::senses::{UNUSUAL, Words};
use super::split::{self, Base, Factor, Join};
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::error::{ErrorKind, excerpt};
use crate::number::leading_digits;
use crate::units::catalogue::{self, catalogue};
use crate::units::tables::set::UnitSet;
use crate::units::unit::style::LogFactor;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

/// Why a reading cannot be taken, though it may be what was meant.
#[derive(Clone)]
pub(super) struct Objection {
    pub(super) at: usize,
    pub(super) kind: ErrorKind,
    pub(super) cause: String,
}

pub(super) struct Form<'t> {
    pub(super) factors: Vec<Factor<'t>>,
    pub(super) strain: u32,
    /// Whether it casts doubt on a reading whose dimension has no name, however strained it is.
    pub(super) is_likely: bool,
    /// The dimension that it must have, if not any.
    pub(super) only: Dimensions,
    pub(super) objection: Option<Objection>,
}

impl<'t> Form<'t> {
    #[inline]
    pub(super) fn new(factors: Vec<Factor<'t>>) -> Form<'t> {
        Form { factors, strain: 0, is_likely: false, only: Dimensions::ANY, objection: None }
    }

    #[inline]
    fn refused(self, at: usize, kind: ErrorKind, cause: String) -> Form<'t> {
        Form { objection: Some(Objection { at, kind, cause }), ..self }
    }
}

/// `kPa(g)`, `kV DC` and `kN (C)`, without their last word. The first that has a reading holds.
#[inline]
pub(super) fn without_note<'t>(set: &UnitSet, text: &str, factors: &[Factor<'t>]) -> Vec<Form<'t>> {
    let [stem @ .., Factor { join: Join::Loose, join_at, power: None, base, .. }] = factors else {
        return Vec::new();
    };
    let (note, is_bracketed) = match base {
        Base::Word(note) => (*note, false),
        Base::Group(inner) => match inner[..] {
            [Factor { base: Base::Word(note), power: None, .. }] => (note, true),
            _ => return Vec::new(),
        },
        _ => return Vec::new(),
    };
    let form = |only: Dimensions| Form { only, ..Form::new(stem.into()) };
    let as_note = |form: Form<'t>| {
        let cause = format!(
            "`{}` looks like a note, not a unit; leave it out, or write `·` before it for a product",
            excerpt(note)
        );
        form.refused(*join_at, ErrorKind::Ambiguous, cause)
    };
    let listed = catalogue().notes(note).map(|(only, refusal)| match refusal {
        Some(cause) => form(only).refused(
            *join_at,
            ErrorKind::NotAUnit,
            format!("`{}` {cause}", excerpt(text[factors[0].at..].trim_end())),
        ),
        None if set.is_open => form(only),
        None => as_note(form(only)),
    });
    listed.chain(is_bracketed.then(|| as_note(form(Dimensions::ANY)))).collect()
}

/// `1m80`, `1h30m` and `5 ft6`, up to the digits; but not `5m2`.
#[inline]
pub(super) fn before_digits<'t>(set: &UnitSet, text: &str, factors: &[Factor<'t>]) -> Option<Form<'t>> {
    let &Factor { base: Base::Word(word), at, power: Some(_), power_at, .. } = factors.first()? else {
        return None;
    };
    let digits = Some(leading_digits(&text[power_at..])).filter(|digits| !digits.is_empty())?;
    let unit = [word, &word.to_lowercase()]
        .into_iter()
        .find_map(|word| algebra::evaluate(&Literal { set, borrows: true }, word).ok());
    let is_customary = factors.len() == 1 && unit.is_some_and(|unit| !unit.factor.is_near(LogFactor::ONE));
    let is_suspect = text[..at].ends_with(|c: char| c.is_ascii_digit()) || digits.len() > 1 || is_customary;
    let is_in_use = unit.is_some_and(|unit| catalogue().takes_power(&unit, digits));
    (is_suspect && !is_in_use).then(|| {
        let digits = excerpt(digits);
        let cause = format!("`{digits}` could be a power or more of the number; write one number before the unit, or `^{digits}` for a power");
        Form::new(vec![Factor::plain(Base::Word(word), at)]).refused(power_at, ErrorKind::Ambiguous, cause)
    })
}

/// `k Ω` as `kΩ`.
#[inline]
pub(super) fn with_prefix_joined(set: &UnitSet, unit: &str) -> Option<String> {
    let (prefix, rest) = unit.split_once(char::is_whitespace)?;
    let is_prefix = Prefix::COMMON.contains(&prefix) || prefix == "K" || prefix == "\u{b5}";
    (is_prefix && set.is_open).then(|| format!("{prefix}{}", rest.trim_start()))
}

/// Forms that are other words than those that were split: a prefix `joined` to its unit, and the whole
/// text as one word, such as `r/min`.
#[inline]
pub(super) fn resplit<'t>(
    set: &UnitSet,
    text: &'t str,
    start: usize,
    joined: Option<&'t str>,
) -> Vec<Form<'t>> {
    let unit = text[start..].trim_end();
    let whole = || Form::new(vec![Factor::plain(Base::Word(unit), start)]);
    let listed = (set.is_open && unit.contains('/') && !catalogue().meanings(unit).is_empty()).then(whole);
    let joined = joined.and_then(|joined| split::split(&Words(set), joined, 0).ok()).map(|factors| {
        // `m K` is a product, but `10m A` and `10 k Ω` hardly are.
        let prefix = unit.split(char::is_whitespace).next().unwrap_or("");
        let is_likely = set.word(prefix).is_none() || text[..start].ends_with(|c: char| c.is_ascii_digit());
        Form { strain: UNUSUAL, is_likely, ..Form::new(factors) }
    });
    listed.into_iter().chain(joined).collect()
}

/// Why the whole text is no unit, as `nl/min` is not.
#[inline]
pub(super) fn refusal(unit: &str) -> Option<String> {
    catalogue::refusal(unit)
        .filter(|_| unit.contains('/'))
        .map(|cause| format!("`{}` {cause}", excerpt(unit)))
}
