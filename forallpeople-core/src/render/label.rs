//! The unit beside a number, as text.

use crate::dimensions::{AXES, BASE_SYMBOLS, Dimensions, EXTRA};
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
