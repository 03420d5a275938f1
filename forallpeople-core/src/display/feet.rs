//! A length in feet, inches and a fraction.

use crate::display::markup::Markup;
use crate::number::noise;
use crate::number::ratio::Ratio;
use core::fmt::{self, Write};

/// A length as a whole number of parts of an inch.
#[derive(Clone, Copy)]
pub struct FeetAndInches {
    parts: i64,
    in_an_inch: i64,
}

impl FeetAndInches {
    /// `None` for a length that is not finite, or has more digits than an `f64`.
    pub(super) fn new(metres: f64, in_an_inch: u32) -> Option<FeetAndInches> {
        let in_an_inch = in_an_inch.clamp(1, 1 << 20);
        let parts = noise::round_to(metres / 0.0254 * f64::from(in_an_inch), 1.0, f64::EPSILON);
        (parts.abs() < 1e12).then_some(FeetAndInches { parts: parts as i64, in_an_inch: in_an_inch.into() })
    }

    pub(super) fn write(self, out: &mut dyn Write, markup: Markup) -> fmt::Result {
        let (inches, rest) = (self.parts.abs() / self.in_an_inch, self.parts.abs() % self.in_an_inch);
        let Ratio { numerator, denominator } = Ratio::new(rest as i32, self.in_an_inch as i32);
        let (sign, [foot, inch]) = (
            if self.parts < 0 { "-" } else { "" },
            match markup {
                Markup::Text => ["'-", "\""],
                Markup::Latex(_) => [r"'\text{-}", "''"],
                Markup::Html(_) => ["&#39;-", "&quot;"],
            },
        );
        write!(out, "{sign}{}{foot}{}", inches / 12, inches % 12)?;
        match markup {
            _ if rest == 0 => {}
            Markup::Latex(_) => write!(out, r"\,\tfrac{{{numerator}}}{{{denominator}}}")?,
            _ => write!(out, " {numerator}/{denominator}")?,
        }
        out.write_str(inch)
    }
}
