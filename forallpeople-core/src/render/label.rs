//! The unit beside a number, as text.

use crate::dimensions::{AXES, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::ratio::Ratio;
use core::fmt::{self, Write};

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    Unit { prefix: &'static str, symbol: &'a str, compound: bool, power: Ratio },
    BaseUnits { dimensions: &'a Dimensions, extra: &'a str },
}

impl<'a> Label<'a> {
    #[inline]
    pub(crate) fn plain(symbol: &'a str) -> Label<'a> {
        Label::Unit { prefix: "", symbol, compound: false, power: Ratio::ONE }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Label::BaseUnits { dimensions, .. } if dimensions.is_dimensionless())
    }

    #[inline(always)]
    pub(crate) fn write(&self, out: &mut impl Write) -> fmt::Result {
        match *self {
            Label::Unit { prefix, symbol, compound, power } => {
                let bracketed = compound && power != Ratio::ONE;
                if bracketed {
                    out.write_char('(')?;
                }
                if !prefix.is_empty() {
                    out.write_str(prefix)?;
                }
                out.write_str(symbol)?;
                if bracketed {
                    out.write_char(')')?;
                }
                if power == Ratio::ONE { Ok(()) } else { write_power(out, power) }
            }
            Label::BaseUnits { dimensions, extra } => write_base_units(out, dimensions, extra),
        }
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}

/// The axis beyond SI goes first, as in `USD·m⁻²`.
pub(crate) fn write_base_units(out: &mut impl Write, dimensions: &Dimensions, extra: &str) -> fmt::Result {
    let axes = (0..AXES).map(|place| (place + EXTRA) % AXES).filter(|&axis| dimensions.part(axis) != 0);
    for (place, axis) in axes.enumerate() {
        if place > 0 {
            out.write_str("·")?;
        }
        out.write_str(if axis == EXTRA { extra } else { BASE_SYMBOLS[axis] })?;
        let power = dimensions.exponent(axis);
        if power != Ratio::ONE {
            write_power(out, power)?;
        }
    }
    Ok(())
}

/// `²`, `⁻¹`, `^0.5` or `^(1/3)`: always exact.
pub(crate) fn write_power(out: &mut impl Write, power: Ratio) -> fmt::Result {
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

fn write_superscript(out: &mut impl Write, number: u32) -> fmt::Result {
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
