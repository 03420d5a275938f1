//! The unit beside a number, as text.

use super::everyday::Everyday;
use crate::dim::exponents::{AXES, BASE_SYMBOLS, Dimensions, EXTRA, write_base_units};
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use core::fmt::{self, Write};

#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    Unit {
        prefix: &'static str,
        symbol: &'a str,
        compound: bool,
        power: Ratio,
    },
    BaseUnits {
        dimensions: &'a Dimensions,
        extra: &'a str,
    },
    /// It has its code by a pointer, as only the tidy display needs that.
    Quotient(Quotient<'a>, fn(&Quotient<'_>, &mut dyn Write) -> fmt::Result),
}

/// One named unit to a power, and base units for the rest.
#[derive(Clone, Copy)]
pub(crate) struct Quotient<'a> {
    pub(crate) everyday: &'a Everyday,
    pub(crate) extra: &'a str,
    pub(crate) head: Option<(&'a str, Ratio)>,
    pub(crate) rest: Dimensions,
    /// The place among the everyday ladders of the unit for each axis, if it is not the SI one.
    pub(crate) bases: [Option<u8>; AXES],
}

impl Quotient<'_> {
    fn base(&self, axis: usize) -> &str {
        match self.bases[axis] {
            Some(place) => self.everyday.symbol(&self.everyday.base(place)),
            None if axis == EXTRA => self.extra,
            None => BASE_SYMBOLS[axis],
        }
    }

    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        // The head, and the axes in the order that engineers write them: above the line, and below it.
        const HEAD: usize = AXES;
        const ORDERS: [[usize; AXES + 1]; 2] =
            [[HEAD, 7, 0, 1, 8, 3, 2, 4, 6, 5], [HEAD, 0, 6, 1, 2, 3, 4, 5, 7, 8]];
        let (mut factors, mut count, mut above) = ([("", Ratio::ONE); AXES + 1], 0, 0);
        for (order, sign) in ORDERS.iter().zip([1, -1]) {
            above = count;
            for &axis in order {
                let factor =
                    if axis == HEAD { self.head } else { Some((self.base(axis), self.rest.exponent(axis))) };
                if let Some(factor) = factor.filter(|(_, power)| power.numerator.signum() == sign) {
                    factors[count] = factor;
                    count += 1;
                }
            }
        }
        let is_bracketed = above > 0 && count - above > 1;
        for (place, &(symbol, power)) in factors[..count].iter().enumerate() {
            out.write_str(match place {
                0 => "",
                _ if place != above => "·",
                _ if is_bracketed => "/(",
                _ => "/",
            })?;
            let power = if above > 0 { Ratio { numerator: power.numerator.abs(), ..power } } else { power };
            Label::Unit { prefix: "", symbol, compound: symbol.contains(['·', '/', ' ']), power }
                .write(out)?;
        }
        out.write_str(if is_bracketed { ")" } else { "" })
    }
}

impl<'a> Label<'a> {
    #[inline]
    pub(crate) fn plain(symbol: &'a str) -> Label<'a> {
        Label::Unit { prefix: "", symbol, compound: false, power: Ratio::ONE }
    }

    #[inline]
    pub(crate) fn quotient(quotient: Quotient<'a>) -> Label<'a> {
        Label::Quotient(quotient, |quotient, out| quotient.write(out))
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Label::BaseUnits { dimensions, .. } if dimensions.is_dimensionless())
    }

    /// Whether it is this symbol and nothing more.
    #[inline]
    pub(crate) fn is(&self, text: &str) -> bool {
        matches!(*self, Label::Unit { prefix: "", symbol, power: Ratio::ONE, .. } if symbol == text)
    }

    /// Whether it is written as `text`, the mark of a difference aside.
    #[inline]
    pub(crate) fn spells(&self, text: &str) -> bool {
        struct Rest<'a>(&'a str);

        impl Write for Rest<'_> {
            #[inline]
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.strip_prefix(text.trim_start_matches('Δ')).map(|rest| self.0 = rest).ok_or(fmt::Error)
            }
        }

        let mut rest = Rest(text);
        self.write(&mut rest).is_ok() && rest.0.is_empty()
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> fmt::Result {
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
            Label::Quotient(ref quotient, write) => write(quotient, out),
        }
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}
