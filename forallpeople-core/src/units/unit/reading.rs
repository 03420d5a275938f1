//! A quantity with its types erased: what the lookup and the renderer work on.

use crate::dim::exponents::Dimensions;
use crate::units::unit::style::Style;

#[derive(Clone, Copy)]
pub struct Reading {
    /// In SI base units.
    pub(crate) value: f64,
    pub(crate) dimensions: Dimensions,
    pub(crate) style: Style,
}

impl Reading {
    #[inline]
    pub(crate) const fn number(value: f64) -> Reading {
        Reading { value, dimensions: Dimensions::NONE, style: Style::PLAIN }
    }

    /// With [`Dimensions::ANY`] taken as `dimensions`.
    #[inline]
    pub(crate) fn settled_as(self, dimensions: Dimensions) -> Reading {
        if self.dimensions.is_any() { Reading { dimensions, ..self } } else { self }
    }

    /// With [`Dimensions::ANY`] taken as a number.
    #[inline]
    pub(crate) fn settled(self) -> Reading {
        self.settled_as(Dimensions::NONE)
    }
}
