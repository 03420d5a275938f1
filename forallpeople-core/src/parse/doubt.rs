//! Unit text that the grammar accepts, but that its writer probably meant otherwise.
//!
//! Each misreading here changes the dimension, so text that has the expected one is never doubted.

use crate::dim::exponents::Dimensions;
use crate::dim::kinds::kind_in_words;
use crate::error::excerpt;
use crate::parse::grammar;
use crate::parse::measure::Words;
use crate::units::catalogue;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::LogFactor;
use alloc::format;
use alloc::string::String;

/// The offset in the unit text, and the cause.
type Doubt = (usize, String);

/// `is_attached` tells that no space parts the unit from its number.
#[inline]
pub(super) fn doubt(set: &UnitSet, unit: &str, measure: &Measure, is_attached: bool) -> Option<Doubt> {
    let is_notable = |byte: u8| matches!(byte, b'(' | b'K' | b'C' | b'c' | b'F' | b'f' | b' ' | b'-' | b'.');
    if !is_attached && !unit.bytes().any(is_notable) || set.spelled(unit).is_some() {
        return None;
    }
    digits_after(set, unit, is_attached)
        .or_else(|| qualifier(set, unit))
        .or_else(|| prefix_or_factor(set, unit))
        .or_else(|| degree_without_sign(set, unit, measure))
}

/// Each run of letters and degree signs, with its offset.
#[inline]
fn words(unit: &str) -> impl Iterator<Item = (usize, &str)> {
    let words = unit.split(|c: char| !c.is_alphabetic() && c != '°').filter(|word| !word.is_empty());
    words.map(|word| (word.as_ptr().addr() - unit.as_ptr().addr(), word))
}

/// `1m80`, `1h30` and `3V3`, but not `5m2`.
#[inline]
pub(super) fn digits_after(set: &UnitSet, unit: &str, is_attached: bool) -> Option<Doubt> {
    let word = unit.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &unit[word.len()..];
    if digits.is_empty() || !is_attached || !word.chars().all(char::is_alphabetic) {
        return None;
    }
    let length = Words { set, is_checked: true }
        .part(word, &Dimensions::base(1))
        .map(|word| word.measure)
        .filter(|word| word.dimensions == Dimensions::base(1));
    let is_usual =
        length.is_some_and(|length| matches!(digits, "2" | "3" | "4") || digits == "6" && length.size < 0.1);
    (!is_usual).then(|| {
        let digits = excerpt(digits);
        (word.len(), format!("`{digits}` could be a power or more of the number; write one number before the unit, or `^{digits}` for a power"))
    })
}

/// `kPa(g)`, `2 bar g` and `kN (C)`.
#[inline]
fn qualifier(set: &UnitSet, unit: &str) -> Option<Doubt> {
    let (at, word) = words(unit).last()?;
    let (before, after) = (&unit[..at], &unit[at + word.len()..]);
    let stem = before.trim_end_matches(['(', ' ', '-', '.']);
    if stem.is_empty() || stem.ends_with(['/', '*', '·', '⋅', '×', '•']) || !matches!(after, "" | ")") {
        return None;
    }
    let is_bracketed = before[stem.len()..].contains('(') && !before[stem.len()..].contains(['.', '-']);
    let pressure = grammar::evaluate(&Words { set, is_checked: true }, stem, 0);
    let is_pressure = pressure.is_ok_and(|stem| stem.dimensions == Dimensions::whole(&[1, -1, -2]));
    let cause = match word {
        "g" | "G" if is_pressure => format!("`{}` {}", excerpt(unit), catalogue::refusal("psig")?),
        "a" | "A" if is_pressure => {
            format!("`{word}` looks like a note that the pressure is absolute; leave it out")
        }
        _ if is_bracketed => format!(
            "`({})` looks like a note, not a unit; leave it out, or write `·` before it for a product",
            excerpt(word)
        ),
        _ => return None,
    };
    Some((stem.len(), cause))
}

/// `W/mK`, `mK/W` and `ms-1`.
#[inline]
fn prefix_or_factor(set: &UnitSet, unit: &str) -> Option<Doubt> {
    words(unit).find_map(|(at, word)| {
        let (first, rest) = word.split_at_checked(1).filter(|_| set.spelled(word).is_none())?;
        let is_unclear = match rest {
            "K" | "°C" => matches!(first, "m" | "h") && words(unit).any(|(_, other)| is_heat(set, other)),
            "C" => {
                matches!(first, "m" | "h")
                    && unit[..at].contains('/')
                    && words(unit).any(|(_, other)| is_power(set, other))
            }
            "s" => matches!(unit, "ms-1" | "ms-2" | "ms^-1" | "ms^-2"),
            _ => false,
        };
        // In `W/(m·mK)` the metre is there already.
        (is_unclear && words(unit).all(|(_, other)| other != first)).then(|| {
            let product = if rest == "C" { format!("{first}·°C") } else { format!("{first}·{rest}") };
            let fix = if unit[..at].ends_with('/') { format!("({product})") } else { product };
            (
                at,
                format!(
                    "`{word}` is a prefix and a unit, but looks like a product; if it is one, write `{fix}`"
                ),
            )
        })
    })
}

#[inline]
fn has_dimension(set: &UnitSet, word: &str, exponents: &[i8]) -> bool {
    Words { set, is_checked: true }
        .part(word, &Dimensions::ANY)
        .is_some_and(|word| word.measure.dimensions == Dimensions::whole(exponents))
}

#[inline]
fn is_power(set: &UnitSet, word: &str) -> bool {
    has_dimension(set, word, &[1, 2, -3])
}

#[inline]
fn is_heat(set: &UnitSet, word: &str) -> bool {
    is_power(set, word) || has_dimension(set, word, &[1, 2, -2])
}

/// `F` or `C` for degrees, as in `Btu/(h ft2 F)`, `C/W` and `1/C`.
#[inline]
fn degree_without_sign(set: &UnitSet, unit: &str, measure: &Measure) -> Option<Doubt> {
    let is_electric = |word: &str| set.word(word).is_some_and(|word| word.dimensions.part(3) != 0);
    let capital = |word: &str| {
        let is_read_as =
            |letter: &&str| word == *letter || word.eq_ignore_ascii_case(letter) && set.word(word).is_none();
        ["C", "F"].into_iter().find(is_read_as).filter(|letter| is_electric(letter))
    };
    // The `f` of `lb-f` is no unit.
    let (at, letter) = words(unit)
        .filter(|&(at, word)| word != "f" || !unit[..at].ends_with('-'))
        .find_map(|(at, word)| Some((at, capital(word)?)))?;
    let others = || words(unit).map(|(_, word)| word).filter(|word| !word.eq_ignore_ascii_case(letter));
    let (own, degree) = (set.word(letter)?.dimensions, format!("°{letter}"));
    let is_coefficient = measure.dimensions.times(own).is_some_and(Dimensions::is_dimensionless);
    let is_thermal = others().any(|word| is_heat(set, word)) && kind_in_words(measure.dimensions).is_none();
    let is_foreign = set.spelled(letter).is_none()
        && (set.spelled(&degree).is_some() || letter == "F" && !measure.factor.is_near(LogFactor::ONE));
    let is_printed = matches!(measure.shape, Shape::Entry(..)) && !unit.contains(['/', '-']);
    (!is_printed && !others().any(is_electric) && (is_coefficient || is_thermal || is_foreign)).then(|| {
        let name = if letter == "C" { "coulombs" } else { "farads" };
        (at, format!("`{letter}` is {name}, but looks like degrees here; if so, write `{degree}`"))
    })
}
