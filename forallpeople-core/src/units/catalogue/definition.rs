//! Works out a definition in the catalogue exactly.

use super::catalogue;
use crate::dim::exponents::{BASE_SYMBOLS, Dimensions};
use crate::number::exact::Exact;
use crate::number::leading_digits;
use crate::number::ratio::Ratio;

/// More digits than any power of it here can show in an `f64`.
const PI: &str = "3141592653589793238462643383280";

#[derive(Clone)]
pub(super) struct Value {
    pub(super) exact: Exact,
    /// NaN if the definition has a mistake, which the tests rule out.
    pub(super) size: f64,
    pub(super) dimensions: Dimensions,
}

#[inline]
pub(super) fn evaluate(definition: &str) -> Value {
    let (exact, dimensions) = product(definition).unwrap_or((Exact::from_decimal("0", 0), Dimensions::NONE));
    Value { size: exact.to_f64().filter(|&size| size > 0.0).unwrap_or(f64::NAN), exact, dimensions }
}

#[inline]
fn product(definition: &str) -> Option<(Exact, Dimensions)> {
    let (mut size, mut dimensions, mut sign) = (Exact::one(), Dimensions::NONE, 1);
    for word in definition.split(' ') {
        if word == "/" {
            sign = -1;
            continue;
        }
        let (base, power) = word.split_once('^').unwrap_or((word, "1"));
        let ((own_size, own_dimensions), power) = (term(base)?, sign * power.parse::<i32>().ok()?);
        size = size.times(&own_size.raised(power));
        dimensions = dimensions.times(own_dimensions.raised(Ratio::whole(power))?)?;
        sign = 1;
    }
    Some((size, dimensions))
}

#[inline]
fn term(word: &str) -> Option<(Exact, Dimensions)> {
    if let Some(axis) = BASE_SYMBOLS.iter().position(|base| *base == word) {
        return Some((Exact::one(), Dimensions::base(axis)));
    }
    if word == "pi" {
        return Some((Exact::from_decimal(PI, 1 - PI.len() as i32), Dimensions::NONE));
    }
    if let Some(unit) = catalogue().named(word) {
        return Some((unit.value().exact.clone(), unit.dimensions()));
    }
    let (digits, exponent) = word.split_once('e').unwrap_or((word, "0"));
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let (digits, exponent) =
        ([whole, decimals].concat(), exponent.parse::<i32>().ok()? - decimals.len() as i32);
    (leading_digits(&digits) == digits).then(|| (Exact::from_decimal(&digits, exponent), Dimensions::NONE))
}
