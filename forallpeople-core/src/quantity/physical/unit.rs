//! The unit of a dynamic quantity, and its text in and out.

use super::Physical;
use crate::dim::exponents::Dimensions;
use crate::display::{Shown, choose, describe, fit, formatted_as_shown};
use crate::error::Error;
use crate::parse;
use crate::quantity::any::AnyQuantity;
use crate::quantity::lens::{self, Lens};
use crate::quantity::shared::{markups, styling};
use crate::quantity::value::Float;
use crate::units::tables::compounds::Claim;
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

impl<L: Lens> Physical<L> {
    fn style(&self) -> Style {
        self.reading.style
    }

    fn restyled(self, change: impl FnOnce(Style) -> Style) -> Self {
        Physical::new(Reading { style: change(self.style()), ..self.reading })
    }

    #[inline]
    fn shown_in(&self, set: &'static UnitSet) -> Shown<'static> {
        Shown::real(set, self.reading)
    }

    /// Shows this quantity in `unit`, which is any unit text. The value does not change.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!(Physical::from(10 * kN).to("kip")?.to_string(), "2.248 kip");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a unit of this dimension, or is one more compound unit than the
    /// environment can keep.
    pub fn to(self, unit: &str) -> Result<Self, Error> {
        let unit = parse::pin_to_text(lens::units::<L>(), unit, &self.reading.dimensions, Claim::Asked)?;
        let style = self.reading.style.in_unit(unit.style);
        Ok(Physical::new(Reading { value: self.value(), dimensions: unit.dimensions, style }))
    }

    styling!(Self);

    /// The product of the `Factor`s of the units that this came from; 1 for SI.
    pub fn factor(&self) -> f64 {
        choose::factor(lens::units::<L>(), self.dimensions(), self.reading.style)
    }

    /// The units of the lens that have this dimension, then powers that do, such as `mm²`.
    pub fn available_units(&self) -> Vec<String> {
        choose::available_units(lens::units::<L>(), self.dimensions())
    }

    /// The number shown, unrounded. It depends on the prefix chosen, so calculate with
    /// [`value_in`](Self::value_in) instead.
    pub fn magnitude(self) -> f64 {
        fit::magnitude(lens::units::<L>(), self.reading.settled())
    }

    /// The number of `unit`s in this quantity.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn value_in(self, unit: impl AnyQuantity) -> Result<f64, Error> {
        Ok(self.try_join("convert", unit, f64::number_in_f64)?.value())
    }

    /// Applies an empirical formula that takes and gives numbers in `unit`.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn map_in(self, unit: impl AnyQuantity, formula: impl FnOnce(f64) -> f64) -> Result<Self, Error> {
        let style = self.reading.style.in_unit(unit.reading().style);
        Ok(self
            .try_join("convert", unit, |value, size| formula(value.number_in_f64(size)) * size)?
            .restyled(|_| style))
    }

    markups!();

    /// This length in feet and inches, to the nearest of so many parts of an inch. It parses back.
    ///
    /// # Errors
    ///
    /// If this is not a length.
    pub fn feet_and_inches(&self, parts: u32) -> Result<Shown<'static>, Error> {
        let length = describe::expect(lens::units::<L>(), self.reading, Dimensions::base(1))?;
        Ok(Shown::real(lens::units::<L>(), length).in_feet_and_inches(parts))
    }

    /// This quantity in any unit text, which is shown as you wrote it.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of this dimension.
    pub fn show_in(&self, unit: &str) -> Result<Shown<'static>, Error> {
        L::environment().show_in(self, unit)
    }
}

formatted_as_shown!([L: Lens] Physical<L>);

impl<L: Lens> fmt::Debug for Physical<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe::debug(
            lens::units::<L>(),
            f,
            "Physical",
            &self.value(),
            self.dimensions(),
            self.reading.style,
        )
    }
}

impl<L: Lens> FromStr for Physical<L> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        parse::quantity(lens::units::<L>(), text).map(Physical::new)
    }
}
