//! The unit beside a number, as text.

use super::everyday::Everyday;
use crate::dim::exponents::{AXES, BASE_SYMBOLS, Dimensions, EXTRA, write_base_units};
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use core::fmt::{self, Write};

#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    Unit { prefix: &'static str, symbol: &'a str, compound: bool, power: Ratio },
    BaseUnits { dimensions: &'a Dimensions, extra: &'a str },
    Quotient(Quotient<'a>),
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

    fn write(&self, out: &mut impl Write) -> fmt::Result {
        // The axes in the order that engineers write them, above the line and below it.
        let factors = |order: [usize; AXES], is_below: bool| {
            let bases = order.into_iter().map(|axis| (self.base(axis), self.rest.exponent(axis)));
            self.head
                .into_iter()
                .chain(bases)
                .filter(move |(_, power)| power.numerator != 0 && (power.numerator < 0) == is_below)
        };
        let (above, below) =
            (factors([7, 0, 1, 8, 3, 2, 4, 6, 5], false), factors([0, 6, 1, 2, 3, 4, 5, 7, 8], true));
        let (has_line, is_bracketed) =
            (above.clone().count() > 0 && below.clone().count() > 0, below.clone().count() > 1);
        let product = |out: &mut dyn Write, factors: &mut dyn Iterator<Item = (&str, Ratio)>, sign: i32| {
            factors.enumerate().try_for_each(|(place, (symbol, power))| {
                let power = Ratio { numerator: sign * power.numerator, ..power };
                let label =
                    Label::Unit { prefix: "", symbol, compound: symbol.contains(['·', '/', ' ']), power };
                write!(out, "{}{label}", if place > 0 { "·" } else { "" })
            })
        };
        if !has_line {
            return product(out, &mut above.chain(below), 1);
        }
        product(out, &mut above.into_iter(), 1)?;
        out.write_str(if is_bracketed { "/(" } else { "/" })?;
        product(out, &mut below.into_iter(), -1)?;
        out.write_str(if is_bracketed { ")" } else { "" })
    }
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

    /// Whether it is this symbol and nothing more.
    #[inline]
    pub(crate) fn is(&self, text: &str) -> bool {
        matches!(*self, Label::Unit { prefix: "", symbol, power: Ratio::ONE, .. } if symbol == text)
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
            Label::Quotient(ref quotient) => quotient.write(out),
        }
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}
