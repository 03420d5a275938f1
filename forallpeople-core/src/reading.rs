//! A quantity with its types erased: what the lookup and the renderer work on.

use crate::dim::exponents::Dimensions;
use crate::dim::kinds::kind_in_words;
use crate::environment::Environment;
use crate::error::Error;
use crate::render;
use crate::style::Style;
use alloc::format;
use alloc::string::String;
use core::fmt;

#[derive(Clone, Copy)]
pub struct Reading {
    /// In SI base units.
    pub(crate) value: f64,
    pub(crate) dimensions: Dimensions,
    pub(crate) style: Style,
}

/// Any quantity that holds one `f64`: typed or dynamic, in any lens, or a reference to one.
///
/// Functions that check dimensions at run time take their argument through this trait.
pub trait AnyQuantity: ToReading {}

impl<T: ToReading> AnyQuantity for T {}

pub trait ToReading {
    /// Its dimensions may be [`Dimensions::ANY`].
    fn reading(&self) -> Reading;
    fn environment() -> &'static Environment;
}

impl<T: ToReading> ToReading for &T {
    #[inline]
    fn reading(&self) -> Reading {
        T::reading(self)
    }

    fn environment() -> &'static Environment {
        T::environment()
    }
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

impl Environment {
    /// A dimension in words and base units, such as `force (kg·m·s⁻²)`.
    pub(crate) fn describe(&self, dimensions: Dimensions) -> String {
        if dimensions.is_dimensionless() {
            return "a plain number".into();
        }
        let units = self.base_label(&dimensions);
        kind_in_words(dimensions).map_or_else(|| format!("{units}"), |kind| format!("{kind} ({units})"))
    }

    /// A quantity and its dimension, such as `5.000 kN is force (kg·m·s⁻²)`.
    pub(crate) fn identify(&self, reading: Reading) -> String {
        let reading = reading.settled();
        format!("{} is {}", render::Shown::real(self, reading), self.describe(reading.dimensions))
    }

    /// Checks that a quantity has the dimension that a type needs.
    #[inline]
    pub(crate) fn expect(&self, reading: Reading, expected: Dimensions) -> Result<Reading, Error> {
        let reading = reading.settled_as(expected);
        if reading.dimensions == expected { Ok(reading) } else { Err(self.unexpected(reading, expected)) }
    }

    #[cold]
    fn unexpected(&self, found: Reading, expected: Dimensions) -> Error {
        let (expected, found) = (self.describe(expected), self.identify(found));
        Error::new(format!("the dimensions differ: expected {expected}, but {found}"))
    }

    /// Python's `repr`.
    pub(crate) fn debug(
        &self,
        f: &mut fmt::Formatter<'_>,
        name: &str,
        value: &dyn fmt::Debug,
        dimensions: Dimensions,
        style: Style,
    ) -> fmt::Result {
        // The fields are formatted afresh, so that a precision meant for `{}` hides no digits.
        let (factor, precision) = (self.factor(dimensions, style), render::decimals(style));
        let prefixed = style.prefix();
        write!(f, "{name} {{ value: {value:?}, dimensions: {dimensions}, ")?;
        write!(f, "factor: {factor:?}, precision: {precision}, prefixed: {prefixed:?} }}")
    }
}
