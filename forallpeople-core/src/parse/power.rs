//! Reads the power after a unit. Each function gives the power and the bytes that it took.

use crate::ratio::Ratio;
use crate::render::label::superscript_digit;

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

fn superscript(text: &str) -> Option<(Ratio, usize)> {
    let (sign, digits) = match text.strip_prefix('⁻') {
        Some(digits) => (-1, digits),
        None => (1, text.strip_prefix('⁺').unwrap_or(text)),
    };
    let (mut number, mut rest) = (0, digits.chars());
    for count in 0.. {
        match rest.clone().next().and_then(superscript_digit) {
            Some(digit) if count < MOST_DIGITS => number = 10 * number + digit as i32,
            None if count > 0 => break,
            _ => return None,
        }
        rest.next();
    }
    Some((Ratio::whole(sign * number), text.len() - rest.as_str().len()))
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
