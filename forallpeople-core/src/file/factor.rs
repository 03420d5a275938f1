//! The arithmetic in a `Factor`, worked exactly.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed }
//! signed  = ("+" | "-") signed | (number | "(" sum ")") ["**" signed]
//! ```

use super::TOO_DEEP;
use crate::error::{excerpt, limits};
use crate::number::exact::Exact;
use crate::number::{leading_digits, math};
use alloc::format;
use alloc::string::String;

/// The work allowed, in products of two words. It grows with the text, so that the time to
/// load a file is linear in its length whatever it holds.
const BASE_BUDGET: usize = 10_000;
const BUDGET_PER_BYTE: usize = 200;

const DIVIDES_BY_ZERO: &str = "it divides by zero";
const OUT_OF_RANGE: &str = "it is out of range for an f64, which spans about 1e-308 to 1e308";

/// The value of `text`, or why it has none.
#[inline]
pub(super) fn evaluate(text: &str) -> Result<Exact, String> {
    if text.len() > limits::TEXT_BYTES {
        return Err(format!("it is {} bytes long, and the limit is 4 KiB", text.len()));
    }
    let mut evaluator = Evaluator { rest: text, budget: BASE_BUDGET + BUDGET_PER_BYTE * text.len() };
    let value = evaluator.sum(0)?;
    if evaluator.rest.trim().is_empty() { Ok(value) } else { Err(evaluator.unexpected("an operator")) }
}

/// The nearest `f64`, or why there is none.
#[inline]
pub(super) fn rounded(value: &Exact) -> Result<f64, String> {
    value.to_f64().ok_or_else(|| OUT_OF_RANGE.into())
}

struct Evaluator<'a> {
    rest: &'a str,
    budget: usize,
}

impl Evaluator<'_> {
    #[inline]
    fn sum(&mut self, depth: usize) -> Result<Exact, String> {
        let mut sum = self.product(depth)?;
        while let Some(sign) = self.operator(&["+", "-"]) {
            let term = self.product(depth)?;
            self.spend(sum.bits(), term.bits())?;
            sum = sum.plus(&if sign == "-" { term.negated() } else { term });
        }
        Ok(sum)
    }

    #[inline]
    fn product(&mut self, depth: usize) -> Result<Exact, String> {
        let mut product = self.signed(depth)?;
        while let Some(operator) = self.operator(&["*", "/"]) {
            let factor = self.signed(depth)?;
            if operator == "/" && factor.is_zero() {
                return Err(DIVIDES_BY_ZERO.into());
            }
            self.spend(product.bits(), factor.bits())?;
            product = product.times(&if operator == "/" { factor.inverse() } else { factor });
        }
        Ok(product)
    }

    #[inline]
    fn signed(&mut self, depth: usize) -> Result<Exact, String> {
        if depth > limits::NESTING {
            return Err(TOO_DEEP.into());
        }
        let base = match self.operator(&["+", "-", "("]) {
            Some("+") => return self.signed(depth + 1),
            Some("-") => return self.signed(depth + 1).map(Exact::negated),
            Some(_) => {
                let inner = self.sum(depth + 1)?;
                self.operator(&[")"]).ok_or_else(|| self.unexpected("`)`"))?;
                inner
            }
            None => self.number()?,
        };
        match self.operator(&["**"]) {
            Some(_) => self.signed(depth + 1).and_then(|power| self.raise(&base, rounded(&power)?)),
            None => Ok(base),
        }
    }

    #[inline]
    fn raise(&mut self, base: &Exact, power: f64) -> Result<Exact, String> {
        if base.is_zero() && power < 0.0 {
            return Err(DIVIDES_BY_ZERO.into());
        }
        let whole = power as i32;
        if f64::from(whole) == power {
            let bits = base.bits().saturating_mul(whole.unsigned_abs() as usize);
            self.spend(bits, bits)?;
            return Ok(base.raised(whole));
        }
        // A root has no exact fraction.
        match math::pow(rounded(base)?, power) {
            result if result.is_nan() => Err("it takes a root of a negative number".into()),
            result if result.is_normal() || base.is_zero() => Ok(Exact::from_f64(result)),
            _ => Err(OUT_OF_RANGE.into()),
        }
    }

    #[inline]
    fn number(&mut self) -> Result<Exact, String> {
        let whole = leading_digits(self.rest);
        let after_point = self.rest[whole.len()..].strip_prefix('.');
        let decimals = after_point.map_or("", leading_digits);
        if whole.is_empty() && decimals.is_empty() {
            return Err(self.unexpected("a number"));
        }
        let rest = after_point.map_or(&self.rest[whole.len()..], |after| &after[decimals.len()..]);
        let (exponent, length) = crate::number::exponent(rest);
        self.rest = &rest[length..];
        let scale = exponent - decimals.len() as i32;
        let bits = 4 * (whole.len() + decimals.len() + scale.unsigned_abs() as usize);
        self.spend(bits, bits)?;
        Ok(Exact::from_decimal(&[whole, decimals].concat(), scale))
    }

    #[inline]
    fn operator(&mut self, choices: &[&'static str]) -> Option<&'static str> {
        self.rest = self.rest.trim_start();
        let found = choices.iter().find(|choice| self.rest.starts_with(**choice))?;
        self.rest = &self.rest[found.len()..];
        Some(found)
    }

    #[inline]
    fn spend(&mut self, left_bits: usize, right_bits: usize) -> Result<(), String> {
        let cost = (left_bits / 64 + 1).saturating_mul(right_bits / 64 + 1);
        self.budget = self
            .budget
            .checked_sub(cost)
            .ok_or("its numbers are out of range: an exponent is too large to work out")?;
        Ok(())
    }

    #[inline]
    fn unexpected(&self, expected: &str) -> String {
        let rest = self.rest.trim();
        let found = if rest.is_empty() { "the end".into() } else { format!("`{}`", excerpt(rest)) };
        let fix = match rest.chars().next() {
            Some('^') => "write a power as `**`",
            Some(',') => "write numbers with a decimal point and no commas",
            _ => "use only numbers, `+ - * / **` and brackets",
        };
        format!("it is not arithmetic: expected {expected}, found {found}; {fix}")
    }
}

/// What the Python library makes of `text`: it picks out plain numbers and operators, and
/// applies each in turn to the result so far.
#[inline]
pub(super) fn python_reading(text: &str) -> f64 {
    let (mut result, mut operator, mut rest) = (1.0, "*", text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit() || ".*/+-".contains(c)) {
        rest = &rest[start..];
        let digits = rest.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
        let (token, after) = rest.split_at(if rest.starts_with("**") { 2 } else { digits.max(1) });
        rest = after;
        result = match (token.parse::<f64>(), operator) {
            (Err(_), _) => {
                operator = token;
                continue;
            }
            (Ok(number), "+") => result + number,
            (Ok(number), "-") => result - number,
            (Ok(number), "/") => result / number,
            (Ok(number), "**") => math::pow(result, number),
            (Ok(number), _) => result * number,
        };
    }
    result
}
