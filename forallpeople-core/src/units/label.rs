//! The unit beside a number, as text.

use crate::dim::exponents::{Dimensions, write_base_units};
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use core::fmt::{self, Write};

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
        }
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}
