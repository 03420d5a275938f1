//! Choosing the unit of a typed quantity, and taking numbers out in a named unit.

use super::Quantity;
use crate::dim::{Dimension, SameAs};
use crate::display::{choose, fit, pin};
use crate::quantity::any::ToReading;
use crate::quantity::lens::{self, Lens};
use crate::quantity::shared::styling;
use crate::quantity::value::{Real, Value};
use crate::units::unit::style::Style;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Div;

impl<D, L: Lens, V> Quantity<D, L, V> {
    fn restyled(self, change: impl FnOnce(Style) -> Style) -> Quantity<D, L::Styled, V> {
        let style = change(self.style());
        Quantity::with_style(self.value, style)
    }

    /// Shows this quantity in `unit`. The value does not change.
    ///
    /// It looks in the lens of `self` for an entry of that size, then for a prefix on the SI
    /// unit, then for a product or quotient of two units. Failing those, it shows SI.
    /// To fix the spelling, give it a `unit!`.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((10 * kN).to(kip).to_string(), "2.248 kip");
    /// assert_eq!((30 * m / s).to(ft / s).to_string(), "98.425 ft/s");
    /// ```
    #[must_use]
    pub fn to<D2: Dimension, L2: Lens>(self, unit: Quantity<D2, L2>) -> Quantity<D, L::Styled, V>
    where
        D: SameAs<D2>,
    {
        self.restyled(|style| {
            style.in_unit(pin::pin_to(lens::units::<L>(), unit.reading(), lens::units::<L2>))
        })
    }

    styling!(Quantity<D, L::Styled, V>);

    /// The product of the `Factor`s of the units that this came from; 1 for SI.
    pub fn factor(&self) -> f64
    where
        D: Dimension,
    {
        choose::factor(lens::units::<L>(), D::DIMENSIONS, self.style())
    }

    /// The units of the lens that have this dimension, then powers that do, such as `mm²`.
    pub fn available_units(&self) -> Vec<String>
    where
        D: Dimension,
    {
        choose::available_units(lens::units::<L>(), D::DIMENSIONS)
    }

    /// The number of `unit`s in this quantity. For one real value, a whole number comes out exactly.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((0.9 * MPa).value_in(kPa), 900.0);
    /// ```
    #[inline]
    pub fn value_in<D2, L2: Lens>(self, unit: Quantity<D2, L2>) -> V::Output
    where
        D: SameAs<D2>,
        V: Value + Div<V::Scale>,
    {
        self.value.number_of(unit.value)
    }
}

impl<D, L: Lens, V: Real> Quantity<D, L, V> {
    /// Applies an empirical formula that takes and gives numbers in `unit`.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((35 * MPa).map_in(MPa, f64::sqrt).to_string(), "5.916 MPa");
    /// ```
    #[inline]
    #[must_use]
    pub fn map_in<D2, L2: Lens>(self, unit: Quantity<D2, L2>, formula: impl FnOnce(f64) -> f64) -> Self
    where
        D: SameAs<D2>,
    {
        let value = formula(self.value.number_in_f64(unit.value)) * unit.value;
        Quantity::with_style(V::narrow(value), self.style().in_unit(unit.style()))
    }

    /// The number shown, unrounded. It depends on the prefix chosen, so calculate with
    /// [`value_in`](Self::value_in) instead.
    pub fn magnitude(self) -> f64
    where
        D: Dimension,
    {
        fit::magnitude(lens::units::<L>(), self.to_f64().reading())
    }
}
