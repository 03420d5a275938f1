//! Sums in ever smaller units, such as `12'-6"` or `1 h 30 min`.

use super::number::{self, Number};
use super::rule::{self, Written};
use super::split::MARKS;
use crate::dim::exponents::{ANGLE, Dimensions};
use crate::error::{Error, ErrorKind, excerpt};
use crate::number::math;
use crate::units::tables::set::UnitSet;
use alloc::format;

const DEGREE: [char; 2] = ['°', 'º'];

/// Reads on from the first number and the unit at `start`; `None` if the text is no such sum.
#[inline]
pub(super) fn sum(
    set: &UnitSet,
    text: &str,
    first: &Number,
    start: usize,
    expected: &Dimensions,
) -> Result<Option<(f64, Written)>, Error> {
    let (lead_word, mut next) = part_unit(text, start);
    if !text[next..].starts_with(char::is_numeric) || set.spelled(text[start..].trim_end()).is_some() {
        return Ok(None);
    }
    // The meaning of one word that has this dimension, or else its only one.
    let part = |word: &str, dimensions: &Dimensions| {
        rule::read(set, word, 0, dimensions).or_else(|_| rule::read(set, word, 0, &Dimensions::ANY)).ok()
    };
    let Some(written) = part(lead_word, expected) else { return Ok(None) };
    let lead = written.measure;
    let (mut total, mut previous) = (first.value.abs() * lead.size, lead.size);
    let mut unit_end = start + lead_word.len();
    while next < text.len() {
        let number = text[next..].starts_with(char::is_numeric).then(|| number::read(text, next, false).ok());
        let Some(number) = number.flatten() else { return Ok(None) };
        let unit_start = text.len() - text[number.end..].trim_start().len();
        let (word, after) = part_unit(text, unit_start);
        let Some(unit) = part(word, &lead.dimensions).map(|unit| unit.measure) else { return Ok(None) };
        // In `m2 mm` and `kg-3 s` the digit is a power.
        let gap = &text[unit_end..next];
        let could_be_power = !text[..unit_end].ends_with(MARKS)
            && !text[..unit_end].ends_with(DEGREE)
            && matches!(gap, "" | "-");
        let continues = unit.dimensions == lead.dimensions && unit.size < previous;
        if could_be_power && (!continues || gap.is_empty() && unit_start > number.end) {
            return Ok(None);
        }
        if !continues {
            let cause = format!(
                "`{}` cannot follow here: the parts of a sum need ever smaller units of one dimension",
                excerpt(word)
            );
            return Err(Error::in_text(text, unit_start, cause));
        }
        let is_feet_and_inches = math::is_close(previous, 0.3048) && math::is_close(unit.size, 0.0254);
        if !is_feet_and_inches && let Some(dash) = gap.find(['-', '–']) {
            let cause =
                "this `-` could subtract or only part the two; give one value, or leave it out for their sum";
            return Err(Error::in_text(text, unit_end + dash, cause).of_kind(ErrorKind::Ambiguous));
        }
        if !is_feet_and_inches && text[..unit_end].ends_with(MARKS) && lead.dimensions.part(ANGLE) == 0 {
            let cause = "only inches follow a foot mark, and a thousands mark has three digits after it";
            return Err(Error::in_text(text, unit_start, cause));
        }
        number.check_fraction(text, unit.size, unit.factor, &unit.dimensions)?;
        (total, previous) = (total + number.value * unit.size, unit.size);
        (unit_end, next) = (unit_start + word.len(), after);
    }
    if !total.is_finite() {
        return Err(number::out_of_range(text, 0));
    }
    first.check_fraction(text, lead.size, lead.factor, &lead.dimensions)?;
    Ok(Some((total.copysign(first.value), written)))
}

/// The letters or marks at `start`, and where the next part of a sum would begin.
#[inline]
fn part_unit(text: &str, start: usize) -> (&str, usize) {
    let rest = &text[start..];
    let word = &rest[..rest
        .find(|c: char| !c.is_alphabetic() && !MARKS.contains(&c) && !DEGREE.contains(&c))
        .unwrap_or(rest.len())];
    let after = &rest[word.len()..];
    // The full stop of `5 ft. 3 in.`, but not that of `kg.m`.
    let after = after
        .strip_prefix('.')
        .filter(|after| !after.starts_with(char::is_alphanumeric))
        .unwrap_or(after)
        .trim_start();
    let after = after
        .strip_prefix(['-', '–'])
        .filter(|after| !after.trim_start().is_empty())
        .unwrap_or(after)
        .trim_start();
    (word, text.len() - after.len())
}
