//! A power as text. Each reader gives the power and the bytes that it took.

use crate::number::ratio::Ratio;
use core::fmt::{self, Write};

/// Keeps every part of a power well inside an `i32`.
const MOST_DIGITS: usize = 9;

/// `^2`, `**2`, `^-0.5`, `^{-3}`, `^(1/3)` or `⁻²`.
#[inline]
pub(crate) fn marked(text: &str) -> Option<(Ratio, usize)> {
    let Some(rest) = text.strip_prefix('^').or_else(|| text.strip_prefix("**")) else {
        return superscript(text);
    };
    let rest = rest.trim_ascii_start();
    let (power, rest) = match rest.as_bytes().first()? {
        b'(' => bracketed(&rest[1..], ')')?,
        b'{' => bracketed(&rest[1..], '}')?,
        _ => decimal(rest)?,
    };
    Some((power, text.len() - rest.len()))
}

/// The `2` of `m2`, or the `-2` of `s-2`.
#[inline]
pub(crate) fn attached(text: &str) -> Option<(Ratio, usize)> {
    let (sign, rest) = minus(text);
    let (number, rest) = integer(rest)?;
    Some((Ratio::whole(sign * number), text.len() - rest.len()))
}

/// Python forallpeople writes the decimal point of a power as `'`.
fn superscript(text: &str) -> Option<(Ratio, usize)> {
    let (sign, digits) = match text.strip_prefix('⁻') {
        Some(digits) => (-1, digits),
        None => (1, text.strip_prefix('⁺').unwrap_or(text)),
    };
    let (whole, _, rest) = superscript_integer(digits)?;
    let (fraction, scale, rest) =
        rest.strip_prefix('\'').and_then(superscript_integer).unwrap_or((0, 1, rest));
    Some((
        Ratio::new(sign * whole.checked_mul(scale)?.checked_add(fraction)?, scale),
        text.len() - rest.len(),
    ))
}

/// Also gives ten to the count of its digits.
fn superscript_integer(text: &str) -> Option<(i32, i32, &str)> {
    let rest = text.trim_start_matches(|c| superscript_digit(c).is_some());
    let mut digits = text[..text.len() - rest.len()].chars().filter_map(superscript_digit);
    let (number, scale) = digits.try_fold((0, 1_i32), |(number, scale), digit| {
        scale.checked_mul(10).map(|scale| (10 * number + digit as i32, scale))
    })?;
    (scale > 1).then_some((number, scale, rest))
}

fn bracketed(text: &str, close: char) -> Option<(Ratio, &str)> {
    let (mut power, mut rest) = decimal(text)?;
    if let Some(below) = rest.strip_prefix('/') {
        let (denominator, after) =
            integer(below).filter(|&(denominator, _)| denominator != 0 && power.is_whole())?;
        (power, rest) = (Ratio::new(power.numerator, denominator), after);
    }
    Some((power, rest.strip_prefix(close)?))
}

#[inline]
fn decimal(text: &str) -> Option<(Ratio, &str)> {
    let (sign, digits) = minus(text.strip_prefix('+').unwrap_or(text));
    let (whole, rest) = integer(digits)?;
    let Some((fraction, after)) = rest.strip_prefix('.').and_then(integer) else {
        return Some((Ratio::whole(sign * whole), rest));
    };
    let scale = 10_i32.pow((rest.len() - after.len() - 1) as u32);
    Some((Ratio::new(sign * whole.checked_mul(scale)?.checked_add(fraction)?, scale), after))
}

#[inline]
fn minus(text: &str) -> (i32, &str) {
    text.strip_prefix(['-', '−']).map_or((1, text), |rest| (-1, rest))
}

#[inline]
fn integer(text: &str) -> Option<(i32, &str)> {
    let digits = super::leading_digits(text);
    let number = || digits.bytes().fold(0, |number, digit| 10 * number + i32::from(digit - b'0'));
    (1..=MOST_DIGITS).contains(&digits.len()).then(|| (number(), &text[digits.len()..]))
}

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// `²`, `⁻¹`, `^0.5` or `^(1/3)`: always exact.
pub(crate) fn write_power(out: &mut dyn Write, power: Ratio) -> fmt::Result {
    if power.is_whole() {
        if power.numerator < 0 {
            out.write_char('⁻')?;
        }
        write_superscript(out, power.numerator.unsigned_abs())
    } else if is_decimal(power) {
        write!(out, "^{}", power.to_f64())
    } else {
        write!(out, "^({}/{})", power.numerator, power.denominator)
    }
}

/// Whether four decimal places give it exactly.
pub(crate) fn is_decimal(power: Ratio) -> bool {
    10_000 % power.denominator == 0
}

fn write_superscript(out: &mut dyn Write, number: u32) -> fmt::Result {
    if number >= 10 {
        write_superscript(out, number / 10)?;
    }
    out.write_char(SUPERSCRIPT_DIGITS[number as usize % 10])
}

#[inline]
pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == c).map(|digit| digit as u32)
}

#[inline]
pub(crate) fn is_superscript(c: char) -> bool {
    matches!(c, '⁻' | '⁺' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹')
}

/// Unit text is made of powers and single characters.
pub(crate) enum Piece {
    Power(Ratio),
    Char(char),
}

pub(crate) fn pieces(mut text: &str) -> impl Iterator<Item = Piece> {
    core::iter::from_fn(move || {
        let first = text.chars().next()?;
        let (piece, length) = match marked(text) {
            Some((power, length)) => (Piece::Power(power), length),
            None => (Piece::Char(first), first.len_utf8()),
        };
        text = &text[length..];
        Some(piece)
    })
}
