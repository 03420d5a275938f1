//! Numbers as people type them: `12 500`, `1.250,5`, `2.1e5`, `1 1/2`, `¾`.

use crate::dim::exponents::Dimensions;
use crate::error::{Error, ErrorKind, excerpt};
use crate::number::exact::Exact;
use crate::number::{leading_digits, math, power};
use crate::units::catalogue::catalogue;
use crate::units::unit::style::LogFactor;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// A number with this many digits says more than an `f64` holds, so it is multiplied by its unit
/// exactly. That lets any SI value be written in any unit and come back bit for bit.
pub(crate) const EXACT_DIGITS: usize = 19;

#[inline]
pub(super) fn out_of_range(text: &str, start: usize) -> Error {
    let cause = "the number is out of range for an f64, which spans about 1e-308 to 1e308";
    Error::in_text(text, start, cause).of_kind(ErrorKind::OutOfRange)
}

pub(crate) struct Number {
    pub(crate) value: f64,
    exact: Option<Box<Exact>>,
    /// The offset, numerator and denominator of a fraction that was written with `/`.
    fraction: Option<(usize, f64, f64)>,
    /// Where the number ends in the text.
    pub(crate) end: usize,
}

impl Number {
    #[inline]
    fn new(value: f64, end: usize) -> Number {
        Number { value, exact: None, fraction: None, end }
    }

    /// This many of a unit; `None` if that overflows or vanishes.
    #[inline]
    pub(crate) fn times(&self, size: f64) -> Option<f64> {
        let product = self.value * size;
        if !product.is_normal() {
            return (product.is_subnormal() || self.value == 0.0 || !self.value.is_finite())
                .then_some(product);
        }
        let exact = self.exact.as_ref().and_then(|exact| exact.times(&Exact::from_f64(size)).to_f64());
        Some(exact.map_or(product, |exact| exact.copysign(product)))
    }

    #[inline]
    fn with_slash(self, text: &str, at: usize, numerator: f64, denominator: f64) -> Number {
        Number { fraction: text[at..self.end].contains('/').then_some((at, numerator, denominator)), ..self }
    }

    /// Refuses a pair of values, such as `230/400 V`, which nobody would write as a fraction of this unit.
    #[inline]
    pub(crate) fn check_fraction(
        &self,
        text: &str,
        size: f64,
        factor: LogFactor,
        dimensions: &Dimensions,
    ) -> Result<(), Error> {
        let Some((at, above, below)) = self.fraction else { return Ok(()) };
        let is_lowest =
            (2..10).map(f64::from).all(|divisor| above % divisor != 0.0 || below % divisor != 0.0);
        let is_simple = is_lowest && above < 10.0 && (above < below || below <= 4.0);
        let is_inch = math::is_close(size, 0.0254);
        let is_customary = !factor.is_near(LogFactor::ONE) && is_lowest && above < below;
        let is_on_a_rule = 128.0 % below == 0.0 || below == 12.0 || is_inch && above < below;
        let is_pair =
            || (above >= below || 4.0 % below != 0.0) && catalogue().comes_in_pairs(size, dimensions);
        if (is_simple || is_on_a_rule && (is_inch || is_customary)) && !is_pair() {
            return Ok(());
        }
        let pair = excerpt(&text[at..self.end]);
        let cause =
            format!("`{pair}` looks like a pair of values, not a fraction; give one of them, or a decimal");
        Err(Error::in_text(text, at, cause).of_kind(ErrorKind::Ambiguous))
    }
}

/// The common case, such as `-12.5` before a unit: its digits and their scale are both exact in
/// an `f64`, so one division rounds correctly.
#[inline]
pub(crate) fn read_plain(text: &str) -> Option<(f64, usize)> {
    let bytes = text.as_bytes();
    let negative = bytes.first() == Some(&b'-');
    let first = usize::from(negative);
    let (mut digits, mut end) = (0_u64, first);
    let mut take_digits = |end: &mut usize| {
        while let Some(digit @ 0..=9) = bytes.get(*end).map(|byte| byte.wrapping_sub(b'0')) {
            digits = digits.wrapping_mul(10).wrapping_add(digit.into());
            *end += 1;
        }
    };
    take_digits(&mut end);
    let (point, mut decimals) = (end, 0);
    if bytes.get(end) == Some(&b'.') {
        end += 1;
        take_digits(&mut end);
        decimals = end - point - 1;
    }
    let ends_here = match bytes[end..] {
        [b' ', next, ..] => next.is_ascii_alphabetic(),
        [next, ..] => next.is_ascii_alphabetic() && !matches!(next, b'e' | b'E'),
        [] => true,
    };
    (ends_here && point > first && end - first <= 15).then(|| {
        let magnitude = digits as i64 as f64 / math::power_of_ten(decimals as i32);
        (if negative { -magnitude } else { magnitude }, end)
    })
}

/// Reads the number at `start`. Where text `is_open`, that may be `2.1×10⁵`.
#[inline]
pub(crate) fn read(text: &str, start: usize, is_open: bool) -> Result<Number, Error> {
    if let Some((value, length)) =
        read_plain(&text[start..]).filter(|&(_, length)| times_ten(&text[start + length..]).is_none())
    {
        return Ok(Number::new(value, start + length));
    }
    let signed = text[start..].trim_start();
    let minus = signed.strip_prefix(['-', '−', '–']);
    let unsigned = minus.or_else(|| signed.strip_prefix('+')).unwrap_or(signed).trim_start();
    let mut number = read_unsigned(text, text.len() - unsigned.len(), is_open)?;
    if minus.is_some() {
        number.value = -number.value;
    }
    Ok(number)
}

#[inline]
fn read_unsigned(text: &str, start: usize, is_open: bool) -> Result<Number, Error> {
    let rest = &text[start..];
    for (word, value) in [("inf", f64::INFINITY), ("∞", f64::INFINITY), ("NaN", f64::NAN)] {
        if rest.strip_prefix(word).is_some_and(|after| !after.starts_with(char::is_alphabetic)) {
            return Ok(Number::new(value, start + word.len()));
        }
    }
    if let Some((numerator, denominator, length)) = fraction(rest) {
        if denominator == 0.0 {
            return Err(Error::in_text(text, start, "the fraction divides by zero"));
        }
        let number = Number::new(numerator / denominator, start + length);
        return in_range(
            text,
            start,
            number.with_slash(text, start, numerator, denominator),
            numerator == 0.0,
        );
    }
    let length = digits_and_separators(rest);
    if length == 0 {
        let cause = match rest.trim_end() {
            _ if text.trim().is_empty() => {
                "the text is empty; write a number and a unit, such as `12.5 kN`".into()
            }
            "" => "a number is missing here".into(),
            found => format!(
                "expected a number, found `{}`; write a number and a unit, such as `12.5 kN`",
                excerpt(found)
            ),
        };
        return Err(Error::in_text(text, start, cause));
    }
    let (whole, decimals) = split_at_decimal_mark(&rest[..length])
        .map_err(|(at, cause)| Error::in_text(text, start + at, cause).of_kind(ErrorKind::Ambiguous))?;
    let in_tens = times_ten(&rest[length..]).filter(|_| is_open);
    let (exponent, exponent_length) = in_tens.unwrap_or_else(|| crate::number::exponent(&rest[length..]));
    let digits = whole + decimals;
    let scale = exponent - decimals.len() as i32;
    let value = format!("{digits}e{scale}").parse().unwrap_or(f64::NAN);
    let significant = digits.trim_start_matches('0');
    let mut number =
        in_range(text, start, Number::new(value, start + length + exponent_length), significant.is_empty())?;
    if significant.len() >= EXACT_DIGITS {
        number.exact = Some(Box::new(Exact::from_decimal(significant, scale)));
    }
    if decimals.is_empty() && exponent_length == 0 { with_fraction(text, number) } else { Ok(number) }
}

/// The exponent and the length of `×10⁵` or ` x 10^5`.
#[inline]
fn times_ten(text: &str) -> Option<(i32, usize)> {
    let rest =
        text.trim_start().strip_prefix(['×', 'x', 'X', '*', '·', '⋅'])?.trim_start().strip_prefix("10")?;
    let (power, length) = power::marked(rest).filter(|(power, _)| power.is_whole())?;
    Some((power.numerator, text.len() - rest.len() + length))
}

/// Adds the `1/2` of `1 1/2` or `1-1/2`, if there is one.
#[inline]
fn with_fraction(text: &str, whole: Number) -> Result<Number, Error> {
    let after = &text[whole.end..];
    let part = after.strip_prefix('-').unwrap_or(after).trim_start();
    let at = text.len() - part.len();
    match fraction(part) {
        Some((numerator, denominator, length)) if numerator < denominator => Ok(Number::new(
            whole.value + numerator / denominator,
            at + length,
        )
        .with_slash(text, at, numerator, denominator)),
        Some(_) => Err(Error::in_text(
            text,
            at,
            "the fraction after a whole number must be less than 1, as in `1 1/2`",
        )),
        None => Ok(whole),
    }
}

#[inline]
fn in_range(text: &str, start: usize, number: Number, is_zero: bool) -> Result<Number, Error> {
    if number.value.is_finite() && (number.value != 0.0 || is_zero) {
        return Ok(number);
    }
    Err(out_of_range(text, start))
}

/// `3/4` or `¾`, as a numerator, a denominator and a length.
#[inline]
fn fraction(text: &str) -> Option<(f64, f64, usize)> {
    const SIGNS: [(char, u8, u8); 9] = [
        ('½', 1, 2),
        ('⅓', 1, 3),
        ('⅔', 2, 3),
        ('¼', 1, 4),
        ('¾', 3, 4),
        ('⅛', 1, 8),
        ('⅜', 3, 8),
        ('⅝', 5, 8),
        ('⅞', 7, 8),
    ];
    if let Some(&(sign, numerator, denominator)) = SIGNS.iter().find(|(sign, ..)| text.starts_with(*sign)) {
        return Some((numerator.into(), denominator.into(), sign.len_utf8()));
    }
    let above = leading_digits(text);
    let rest = text[above.len()..].strip_prefix(['/', '⁄'])?;
    let below = leading_digits(rest);
    Some((above.parse().ok()?, below.parse().ok()?, text.len() - rest.len() + below.len()))
}

/// The length of the digits that `text` starts with, and of the separators between them.
#[inline]
fn digits_and_separators(text: &str) -> usize {
    let mut length = leading_digits(text).len();
    loop {
        let mut rest = text[length..].chars();
        let Some(separator) = rest.next() else { return length };
        let group = leading_digits(rest.as_str());
        let after = &rest.as_str()[group.len()..];
        let belongs = match separator {
            '.' if group.is_empty() => {
                return length + usize::from(length > 0 && !text[..length].contains('.'));
            }
            '.' | ',' => !group.is_empty(),
            // A space may instead lead to a fraction, or to a unit such as `1/s`.
            ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '_' => {
                length > 0 && group.len() == 3 && !after.starts_with('/')
            }
            // The Swiss thousands mark. No feet are followed by a hundred inches.
            '\'' | '’' => {
                length > 0
                    && group.len() == 3
                    && !after.trim_start().starts_with(['"', '″', '”'])
                    && !after.starts_with('/')
            }
            _ => false,
        };
        if !belongs {
            return length;
        }
        length += separator.len_utf8() + group.len();
    }
}

/// The digits before and after the decimal mark, or the offset and cause of a mistake.
#[inline]
fn split_at_decimal_mark(text: &str) -> Result<(String, &str), (usize, String)> {
    let mut separators: Vec<(usize, char)> =
        text.char_indices().filter(|(_, c)| !c.is_ascii_digit()).collect();
    let (whole, decimals) = match separators[..] {
        [(at @ 1..=3, ',')] if text.len() - at == 4 && !text.starts_with('0') => {
            let (thousands, decimal) = (text.replace(',', ""), text.replace(',', "."));
            let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
            return Err((
                at,
                format!(
                    "the comma is ambiguous: `{text}` could be {thousands} or {decimal}; write one of those"
                ),
            ));
        }
        [ref earlier @ .., (at, mark @ ('.' | ','))] if earlier.iter().all(|&(_, other)| other != mark) => {
            separators.pop();
            (&text[..at], &text[at + 1..])
        }
        _ => (text, ""),
    };
    if let Some(&(at, separator)) = separators.first() {
        let mut groups = whole.split(separator);
        let leads =
            groups.next().is_some_and(|group| (1..=3).contains(&group.len()) && !group.starts_with('0'));
        if !leads || !groups.all(|group| group.len() == 3 && leading_digits(group) == group) {
            return Err((
                at,
                format!(
                    "the digits of `{}` are not in groups of three; write it without separators",
                    excerpt(text)
                ),
            ));
        }
    }
    Ok((whole.chars().filter(char::is_ascii_digit).collect(), decimals))
}
