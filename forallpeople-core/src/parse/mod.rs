//! Quantities and units from text.

mod correct;
pub(crate) mod grammar;
pub(crate) mod measure;
pub(crate) mod number;
mod parts;
pub(crate) mod spec;
pub(crate) mod written;

use crate::dim::exponents::Dimensions;
use crate::error::{Error, excerpt};
use crate::number::ratio::Ratio;
use crate::units::families::Group;
use crate::units::label::Label;
use crate::units::reading::Reading;
use crate::units::set::{Id, UnitSet};
use crate::units::style::Style;
use crate::units::words::Measure;
use alloc::format;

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
    match read_common(set, text) {
        Some((value, style, &dimensions)) => Ok(Reading { value, dimensions, style }),
        None => read_any(set, text).map(|(reading, _)| reading),
    }
}

/// A number and a unit of this dimension.
#[inline]
pub(crate) fn quantity_as(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
    match read_common(set, text) {
        Some((value, style, dimensions)) if dimensions == expected => Ok((value, style)),
        _ => read_any_as(set, text, expected),
    }
}

/// A plain decimal, a space and an entry, as in `12.5 kN`.
#[inline]
fn read_common<'a>(set: &'a UnitSet, text: &str) -> Option<(f64, Style, &'a Dimensions)> {
    let (number, end) = number::read_plain(text)?;
    let id = set.spelled(text.get(end..)?.strip_prefix(' ')?)?;
    let unit = &set.units[id];
    let value = number * unit.size;
    value.is_normal().then(|| (value, set.pin_entry(id, Ratio::ONE), &unit.dimensions))
}

fn read_any_as(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
    let (reading, unit_start) = read_any(set, text)?;
    if reading.dimensions == *expected {
        return Ok((reading.value, reading.style));
    }
    Err(wrong_dimension(set, text, unit_start, reading.dimensions, *expected))
}

/// Also gives where the unit starts.
fn read_any(set: &UnitSet, text: &str) -> Result<(Reading, usize), Error> {
    grammar::check_length(text)?;
    let number = number::read(text, 0)?;
    let start = match text.as_bytes()[number.end..] {
        [b' ', b'!'..=b'~', ..] => number.end + 1,
        _ => text.len() - text[number.end..].trim_start().len(),
    };
    let unit = trimmed(&text[start..]);
    if unit.is_empty() {
        return Ok((Reading::number(number.value), start));
    }
    if let Some(reading) = parts::read_parts(set, text, &number, start)? {
        return Ok((reading, start));
    }
    let measure = grammar::evaluate(set, text, start)?;
    let (size, style) = written::pin_written(set, unit, &measure);
    let value = number.times(size).ok_or_else(|| Error::in_text(text, 0, number::OUT_OF_RANGE))?;
    Ok((Reading { value, dimensions: measure.dimensions, style }, start))
}

/// Unit text of the `expected` dimension, which may be [`Dimensions::ANY`].
pub(crate) fn unit(set: &UnitSet, text: &str, expected: Dimensions) -> Result<Measure, Error> {
    let measure = grammar::evaluate(set, text, 0)?;
    if measure.dimensions == expected || expected.is_any() {
        return Ok(measure);
    }
    Err(wrong_dimension(set, text, text.len() - text.trim_start().len(), measure.dimensions, expected))
}

/// One of the unit that `text` describes, pinned to it.
pub(crate) fn pin_to_text(set: &UnitSet, text: &str, expected: Dimensions) -> Result<Reading, Error> {
    let measure = unit(set, text, expected)?;
    let (value, style) = written::pin_written(set, text.trim(), &measure);
    Ok(Reading { value, dimensions: measure.dimensions, style })
}

#[cold]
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
fn usual_unit<'a>(set: &'a UnitSet, dimensions: &'a Dimensions) -> Label<'a> {
    let family = set.family(dimensions);
    let listed = |pick: fn(&Group) -> Option<Id>| Some((family.exact.and_then(pick)?, Ratio::ONE));
    let unit = listed(|group| group.preferred).or_else(|| set.si_unit(family));
    match unit.or_else(|| listed(|group| group.default.or(group.first_scaled))) {
        Some((id, power)) => {
            Label::Unit { prefix: "", symbol: &set.units[id].symbol, compound: set.units[id].compound, power }
        }
        None => set.base_label(dimensions),
    }
}
