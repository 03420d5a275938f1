//! Sums in ever smaller units, such as `12'-6"` or `1 h 30 min`.

use super::MARKS;
use super::number::{self, Number};
use crate::error::{Error, excerpt};
use crate::parse::{correct, written};
use crate::units::reading::Reading;
use crate::units::set::UnitSet;
use crate::units::words::Measure;
use alloc::format;

/// Reads on from the first number and the unit at `start`; `None` if the text is no such sum.
#[inline]
pub(super) fn read_parts(
    set: &UnitSet,
    text: &str,
    first: &Number,
    start: usize,
) -> Result<Option<Reading>, Error> {
    // Most compound units can be ruled out at their first operator.
    if matches!(
        text.bytes().skip(start).find(|byte| !byte.is_ascii_alphabetic()),
        None | Some(b'*' | b'/' | b'^')
    ) {
        return Ok(None);
    }
    let (_, next) = part_unit(text, start);
    if !text[next..].starts_with(char::is_numeric) || set.spelled(text[start..].trim_end()).is_some() {
        return Ok(None);
    }
    sum_parts(set, text, first, start)
}

fn sum_parts(set: &UnitSet, text: &str, first: &Number, start: usize) -> Result<Option<Reading>, Error> {
    let (lead_word, mut next) = part_unit(text, start);
    let Some(lead) = forgiving_word(set, lead_word) else { return Ok(None) };
    let (mut total, mut previous) = (first.value.abs() * lead.size, lead.size);
    let mut unit_end = start + lead_word.len();
    while next < text.len() {
        let number = text[next..].starts_with(char::is_numeric).then(|| number::read(text, next).ok());
        let Some(number) = number.flatten() else { return Ok(None) };
        let unit_start = text.len() - text[number.end..].trim_start().len();
        let (word, after) = part_unit(text, unit_start);
        let Some(unit) = forgiving_word(set, word) else { return Ok(None) };
        // In `m2 mm` and `kg-3 s` the digit is a power.
        let gap = &text[unit_end..next];
        let could_be_power = !text[..unit_end].ends_with(MARKS) && matches!(gap, "" | "-");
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
        (total, previous) = (total + number.value * unit.size, unit.size);
        (unit_end, next) = (unit_start + word.len(), after);
    }
    if !total.is_finite() {
        return Err(Error::in_text(text, 0, number::OUT_OF_RANGE));
    }
    let (_, style) = written::pin_written(set, lead_word, &lead);
    Ok(Some(Reading { value: total.copysign(first.value), dimensions: lead.dimensions, style }))
}

fn forgiving_word(set: &UnitSet, word: &str) -> Option<Measure> {
    set.word(word).or_else(|| set.word(&correct::correct_case(set, word).ok()?))
}

/// The letters or marks at `start`, and where the next part of a sum would begin.
#[inline]
fn part_unit(text: &str, start: usize) -> (&str, usize) {
    let rest = &text[start..];
    let word = &rest[..rest.find(|c: char| !c.is_alphabetic() && !MARKS.contains(&c)).unwrap_or(rest.len())];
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
