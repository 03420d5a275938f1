//! Quantities and units from text.

mod correct;
pub(crate) mod grammar;
pub(crate) mod measure;
pub(crate) mod number;
mod parts;
pub(crate) mod si;

use crate::dim::exponents::Dimensions;
use crate::environment::Environment;
use crate::error::{Error, excerpt};
use crate::number::ratio::Ratio;
use crate::reading::Reading;
use crate::style::Style;
use alloc::format;
use measure::Measure;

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

impl Environment {
    /// A number and a unit, or a bare number.
    #[inline]
    pub(crate) fn read(&self, text: &str) -> Result<Reading, Error> {
        match self.read_common(text) {
            Some((value, style, &dimensions)) => Ok(Reading { value, dimensions, style }),
            None => self.read_any(text).map(|(reading, _)| reading),
        }
    }

    /// A number and a unit of this dimension.
    #[inline]
    pub(crate) fn read_as(&self, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
        match self.read_common(text) {
            Some((value, style, dimensions)) if dimensions == expected => Ok((value, style)),
            _ => self.read_any_as(text, expected),
        }
    }

    /// A plain decimal, a space and an entry, as in `12.5 kN`.
    #[inline]
    fn read_common(&self, text: &str) -> Option<(f64, Style, &Dimensions)> {
        let (number, end) = number::read_plain(text)?;
        let id = self.spelled(text.get(end..)?.strip_prefix(' ')?)?;
        let unit = &self.units[id];
        let value = number * unit.size;
        value.is_normal().then(|| (value, self.pin_entry(id, Ratio::ONE), &unit.dimensions))
    }

    fn read_any_as(&self, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
        let (reading, unit_start) = self.read_any(text)?;
        if reading.dimensions == *expected {
            return Ok((reading.value, reading.style));
        }
        Err(self.wrong_dimension(text, unit_start, reading.dimensions, *expected))
    }

    /// Also gives where the unit starts.
    fn read_any(&self, text: &str) -> Result<(Reading, usize), Error> {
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
        if let Some(reading) = self.read_parts(text, &number, start)? {
            return Ok((reading, start));
        }
        let measure = grammar::evaluate(self, text, start)?;
        let (size, style) = self.pin_written(unit, &measure);
        let value = number.times(size).ok_or_else(|| Error::in_text(text, 0, number::OUT_OF_RANGE))?;
        Ok((Reading { value, dimensions: measure.dimensions, style }, start))
    }

    /// Unit text of the `expected` dimension, which may be [`Dimensions::ANY`].
    pub(crate) fn measure(&self, text: &str, expected: Dimensions) -> Result<Measure, Error> {
        let measure = grammar::evaluate(self, text, 0)?;
        if measure.dimensions == expected || expected.is_any() {
            return Ok(measure);
        }
        Err(self.wrong_dimension(text, text.len() - text.trim_start().len(), measure.dimensions, expected))
    }

    /// One of the unit that `text` describes, pinned to it.
    pub(crate) fn pin_to_text(&self, text: &str, expected: Dimensions) -> Result<Reading, Error> {
        let measure = self.measure(text, expected)?;
        let (value, style) = self.pin_written(text.trim(), &measure);
        Ok(Reading { value, dimensions: measure.dimensions, style })
    }

    #[cold]
    fn wrong_dimension(&self, text: &str, start: usize, found: Dimensions, expected: Dimensions) -> Error {
        let (wanted, found) = (self.describe(expected), self.describe(found));
        let cause = match text[start..].trim_end() {
            "" => {
                let one = Reading { value: 1.0, dimensions: expected, style: Style::PLAIN };
                let example = self.fit_reading(&one, 0).label;
                format!("the number has no unit; expected {wanted}, so add a unit such as `{example}`")
            }
            unit => format!("the dimensions differ: expected {wanted}, but `{}` is {found}", excerpt(unit)),
        };
        Error::in_text(text, start, cause)
    }
}
