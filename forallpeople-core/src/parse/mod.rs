//! Quantities and units from text.

pub(crate) mod advice;
mod correct;
mod doubt;
pub(crate) mod grammar;
mod measure;
pub(crate) mod number;
mod open;
mod parts;
pub(crate) mod spec;
pub(crate) mod written;

use crate::dim::exponents::Dimensions;
use crate::error::{Error, excerpt, limits};
use crate::number::ratio::Ratio;
use crate::parse::measure::Words;
use crate::parse::written::Written;
use crate::units::tables::compounds::Claim;
use crate::units::tables::families::Group;
use crate::units::tables::label::Label;
use crate::units::tables::memo::Meaning;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::measure::Measure;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::format;

const KELVIN: usize = 5;
const A_READING: &str = "this could be a temperature or a difference; read it as a `Temperature` or a \
    `TemperatureDifference`, or write a difference as `Δ°C`, `Δ°F` or `K`";

/// The signs for feet and inches.
const MARKS: [char; 6] = ['\'', '′', '’', '"', '″', '”'];

/// As `str::trim`, but quick when there is nothing to do.
#[inline]
fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// A number and a unit, or a bare number.
#[inline]
pub(crate) fn quantity(set: &UnitSet, text: &str) -> Result<Reading, Error> {
    match read_common(set, text, &Dimensions::ANY) {
        Some((value, style, &dimensions)) => Ok(Reading { value, dimensions, style }),
        None => read_any(set, text, &Dimensions::ANY),
    }
}

/// A number and a unit of this dimension.
#[inline]
pub(crate) fn quantity_as(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
    match read_common(set, text, expected) {
        Some((value, style, dimensions)) if dimensions == expected => Ok((value, style)),
        _ => read_any(set, text, expected).map(|reading| (reading.value, reading.style)),
    }
}

/// A plain decimal, a space, and an entry or a unit that has been read before, as in `12.5 kN`.
#[inline]
fn read_common<'a>(
    set: &'a UnitSet,
    text: &str,
    expected: &Dimensions,
) -> Option<(f64, Style, &'a Dimensions)> {
    let (number, end) = number::read_plain(text)?;
    let unit = text.get(end..)?.strip_prefix(' ')?;
    let (size, style, dimensions) = match set.spelled(unit) {
        Some(id) if set.is_open && set.units[id].dimensions.part(KELVIN) != 0 => return None,
        Some(id) => (set.units[id].size, set.pin_entry(id, Ratio::ONE), &set.units[id].dimensions),
        None => set.memo.get(unit, expected).map(|known| (known.size, known.style, &known.dimensions))?,
    };
    let value = number * size;
    value.is_normal().then_some((value, style, dimensions))
}

/// `expected` may be [`Dimensions::ANY`], here and below.
#[inline]
fn read_any(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<Reading, Error> {
    grammar::check_length(text)?;
    let number = number::read(text, 0)?;
    let scaled = |size: f64| number.times(size).ok_or_else(|| Error::in_text(text, 0, number::OUT_OF_RANGE));
    // Without a space, what follows may be read as more of the number.
    let spaced_unit = text[number.end..].strip_prefix(' ');
    if let Some(&Meaning { size, factor, dimensions, style }) =
        spaced_unit.and_then(|unit| set.memo.get(unit, expected))
    {
        number.check_fraction(text, size, factor)?;
        return Ok(Reading { value: scaled(size)?, dimensions, style });
    }
    let start = match text.as_bytes()[number.end..] {
        [b' ', b'!'..=b'~', ..] => number.end + 1,
        _ => text.len() - text[number.end..].trim_start().len(),
    };
    let check = |found: Dimensions| match expected.is_any() || found == *expected {
        true => Ok(()),
        false => Err(wrong_dimension(set, text, start, found, *expected)),
    };
    let written = trimmed(&text[start..]);
    if written.is_empty() {
        return check(Dimensions::NONE).map(|()| Reading::number(number.value));
    }
    let words = Words { set, is_checked: !expected.is_any() };
    if let Some((value, lead)) = parts::sum(words, text, &number, start, expected)? {
        check(lead.measure.dimensions)?;
        return Ok(Reading {
            value,
            dimensions: lead.measure.dimensions,
            style: lead.pin(set, Claim::Passing)?,
        });
    }
    let unit = unit_at(set, text, start, expected)?.or_entry(set);
    let Measure { size, factor, dimensions, .. } = unit.measure;
    number.check_fraction(text, size, factor)?;
    if expected.is_any() && could_be_a_reading(set, written, &unit.measure) {
        return Err(Error::in_text(text, start, A_READING));
    }
    let (value, style) = (scaled(size)?, unit.pin(set, Claim::Passing)?);
    if let Some(unit) = spaced_unit {
        set.memo.keep(unit, expected, Meaning { size, factor, dimensions, style });
    }
    Ok(Reading { value, dimensions, style })
}

/// `20 °C`, which a closed set takes as a difference.
#[inline]
fn could_be_a_reading(set: &UnitSet, unit: &str, measure: &Measure) -> bool {
    let is_difference =
        || unit.starts_with('Δ') || unit.contains(['K', 'k', 'R']) || matches!(unit, "dC" | "dF");
    set.is_open
        && measure.dimensions == Dimensions::base(KELVIN)
        && !unit.contains(['/', '*', '·'])
        && !is_difference()
}

/// Text that was stored. A release wrote units that typed text may no longer use, such as `W/mK`.
#[cfg(feature = "serde")]
#[inline]
pub(crate) fn stored(set: &UnitSet, text: &str) -> Result<Reading, Error> {
    let as_released = || {
        let (_, written) = text.split_once(' ')?;
        let words = Words { set, is_checked: false };
        let dimensions = grammar::evaluate(&words, written, 0).ok()?.dimensions;
        (!set.is_open && grammar::typeset(&words, written) == written)
            .then(|| read_any(set, text, &dimensions).ok())?
    };
    quantity(set, text).or_else(|error| as_released().ok_or(error))
}

/// Unit text alone.
#[inline]
pub(crate) fn unit<'t>(set: &UnitSet, text: &'t str, expected: &Dimensions) -> Result<Written<'t>, Error> {
    unit_at(set, text, 0, expected)
}

#[inline]
fn unit_at<'t>(
    set: &UnitSet,
    text: &'t str,
    start: usize,
    expected: &Dimensions,
) -> Result<Written<'t>, Error> {
    let evaluate = |is_checked: bool| grammar::evaluate(&Words { set, is_checked }, text, start);
    let written = trimmed(&text[start..]);
    let found = match evaluate(!expected.is_any()) {
        Ok(measure) if measure.dimensions == *expected => return Ok(Written::new(written, measure)),
        // What was mended on the strength of the dimension does not stand without it.
        Ok(_) if !expected.is_any() => evaluate(false),
        found => found,
    };
    let start = text.len() - text[start..].trim_start().len();
    let is_attached = text[..start].ends_with(|c: char| c.is_ascii_digit());
    let doubt = |unit: &str, measure: &Measure| {
        let (offset, cause) = doubt::doubt(set, unit, measure, is_attached)?;
        Some(Error::in_text(text, start + if unit == written { offset } else { 0 }, cause))
    };
    let (refusal, is_final) = match found.map(|measure| (doubt(written, &measure), measure)) {
        Ok((None, measure)) if expected.is_any() => return Ok(Written::new(written, measure)),
        Ok((None, measure)) => (wrong_dimension(set, text, start, measure.dimensions, *expected), false),
        Ok((Some(doubt), _)) if expected.is_any() => return Err(doubt),
        Ok((Some(doubt), _)) => (doubt, true),
        Err(error) => (error, false),
    };
    if !set.is_open || text.len() > limits::TEXT_BYTES {
        return Err(refusal);
    }
    match open::read(set, written, expected) {
        Ok(unit) if expected.is_any() => doubt::digits_after(set, written, is_attached)
            .map(|(offset, cause)| Error::in_text(text, start + offset, cause))
            .or_else(|| doubt(unit.text(), &unit.measure))
            .map_or(Ok(unit), Err),
        Ok(unit) => Ok(unit),
        Err(Some(cause)) if !is_final => Err(Error::in_text(text, start, cause)),
        Err(_) => Err(refusal),
    }
}

/// One of the unit that `text` describes, pinned to it.
#[inline]
pub(crate) fn pin_to_text(
    set: &UnitSet,
    text: &str,
    expected: &Dimensions,
    claim: Claim,
) -> Result<Reading, Error> {
    let unit = unit(set, text, expected)?.or_entry(set);
    let (value, dimensions) = (unit.measure.size, unit.measure.dimensions);
    Ok(Reading { value, dimensions, style: unit.pin(set, claim)? })
}

#[cold]
#[inline]
fn wrong_dimension(
    set: &UnitSet,
    text: &str,
    start: usize,
    found: Dimensions,
    expected: Dimensions,
) -> Error {
    let (wanted, found) = (set.describe(expected), set.describe(found));
    let cause = match text[start..].trim_end() {
        "" => {
            let example = usual_unit(set, &expected);
            format!("the number has no unit; expected {wanted}, so add a unit such as `{example}`")
        }
        unit => format!("the dimensions differ: expected {wanted}, but `{}` is {found}", excerpt(unit)),
    };
    Error::in_text(text, start, cause)
}

/// A unit to suggest for a dimension.
#[inline]
pub(crate) fn usual_unit<'a>(set: &'a UnitSet, dimensions: &'a Dimensions) -> Label<'a> {
    let family = set.family(dimensions);
    let listed = |pick: fn(Group<'_>) -> Option<Id>| Some((family.exact.and_then(pick)?, Ratio::ONE));
    let unit = listed(|group| group.preferred()).or_else(|| family.si_unit());
    match unit.or_else(|| listed(|group| group.default().or(group.first_scaled()))) {
        Some((id, power)) => {
            Label::Unit { prefix: "", symbol: &set.units[id].symbol, compound: set.units[id].compound, power }
        }
        None => set.base_label(dimensions),
    }
}
