//! The number beside a unit.

use super::markup::Markup;
use crate::display::figures;
use crate::number::{decimal, math};
use core::fmt::{self, Write};
use core::ops::Range;

/// What three decimals show truly: anything smaller shows as zero, and anything larger with more
/// digits than an `f64` holds.
pub(super) const FIXED_RANGE: Range<f64> = 0.0005..1e12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Fixed,
    LowerExp,
    UpperExp,
}

#[derive(Clone, Copy)]
pub(super) struct NumberFormat {
    pub(super) markup: Markup,
    pub(super) notation: Notation,
    /// `None` for a bare number, which prints as an `f64` does.
    pub(super) decimals: Option<usize>,
    /// Whether a number may go scientific unasked, which it does when no precision was given.
    pub(super) adaptive: bool,
    /// Significant figures, which take the place of `decimals`.
    pub(super) figures: Option<usize>,
    /// Whether a tie rounds away from zero, and not as the bits of its float do.
    pub(super) rounds_as_read: bool,
    pub(super) plus: bool,
    /// Padding between the sign and the digits.
    pub(super) zeros: usize,
}

/// A few bits more, so that what reads as a tie is past it: the float of 273.15 is 273.14999…. Where
/// so many `digits` are shown that this could be seen, nothing is added.
#[inline]
pub(super) fn past_a_tie(magnitude: f64, digits: usize) -> f64 {
    if digits <= 12 && magnitude < 1e308 { magnitude * (1.0 + 4.0 * f64::EPSILON) } else { magnitude }
}

impl NumberFormat {
    pub(super) fn write(&self, out: &mut dyn Write, number: f64) -> fmt::Result {
        // Adding zero turns -0 into 0.
        let number = if self.figures.is_some() { number + 0.0 } else { number };
        if !number.is_nan() && (number.is_sign_negative() || self.plus) {
            out.write_char(if number.is_sign_negative() { '-' } else { '+' })?;
        }
        (0..self.zeros).try_for_each(|_| out.write_char('0'))?;
        let magnitude = match (self.figures, self.decimals) {
            _ if !self.rounds_as_read => number.abs(),
            (Some(figures), _) => past_a_tie(number.abs(), figures),
            (None, Some(decimals)) if number.is_normal() => {
                let whole =
                    if self.notation == Notation::Fixed { math::decade(number.abs()).max(0) } else { 0 };
                past_a_tie(number.abs(), whole as usize + 1 + decimals)
            }
            _ => number.abs(),
        };
        if let Some(figures) =
            self.figures.filter(|_| self.notation == Notation::Fixed && magnitude.is_finite())
        {
            return figures::write(out, magnitude, figures, self.markup);
        }
        let in_range =
            FIXED_RANGE.contains(&magnitude) || magnitude.is_finite() && (!self.adaptive || magnitude == 0.0);
        match self.decimals {
            Some(decimals) if self.notation == Notation::Fixed && in_range => {
                decimal::write_fixed(out, magnitude, decimals)
            }
            _ => self.write_unusual(out, magnitude),
        }
    }

    fn write_unusual(&self, out: &mut dyn Write, magnitude: f64) -> fmt::Result {
        // The standard library panics at a precision of `u16::MAX` with an exponent.
        match (self.notation, self.decimals.map(|decimals| decimals.min(usize::from(u16::MAX) - 1))) {
            _ if !magnitude.is_finite() => out.write_str(self.markup.not_finite(magnitude)),
            (Notation::Fixed, None) => write!(out, "{magnitude}"),
            (Notation::UpperExp, None) => self.markup.write_scientific(out, format_args!("{magnitude:E}")),
            (Notation::UpperExp, Some(decimals)) => {
                self.markup.write_scientific(out, format_args!("{magnitude:.decimals$E}"))
            }
            (_, None) => self.markup.write_scientific(out, format_args!("{magnitude:e}")),
            (_, Some(decimals)) => self.markup.write_scientific(out, format_args!("{magnitude:.decimals$e}")),
        }
    }

    #[cfg(feature = "num-complex")]
    pub(super) fn write_complex(&self, out: &mut dyn Write, real: f64, imaginary: f64) -> fmt::Result {
        out.write_char('(')?;
        self.write(out, real)?;
        out.write_str(if imaginary.is_sign_negative() { " - " } else { " + " })?;
        NumberFormat { plus: false, ..*self }.write(out, imaginary.abs())?;
        out.write_str("i)")
    }
}
