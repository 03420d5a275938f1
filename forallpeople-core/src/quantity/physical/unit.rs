//! The unit of a dynamic quantity, and its text in and out.

use super::Physical;
use crate::dim::prefix::Prefix;
use crate::display::{self, Shown, choose, describe, fit, formatted_as_shown, pin};
use crate::error::Error;
use crate::parse;
use crate::quantity::any::AnyQuantity;
use crate::quantity::lens::{self, Lens};
use crate::units::reading::Reading;
use crate::units::style::Style;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

impl<L: Lens> Physical<L> {
    fn restyled(self, style: Style) -> Self {
        Physical::new(Reading { style, ..self.reading })
    }

    #[inline]
    fn shown(&self) -> Shown<'static> {
        Shown::real(lens::units::<L>(), self.reading)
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
    /// If the text is not a unit of this dimension.
    pub fn to(self, unit: &str) -> Result<Self, Error> {
        let unit = parse::pin_to_text(lens::units::<L>(), unit, self.reading.dimensions)?;
        let style = self.reading.style.in_unit(unit.style);
        Ok(Physical::new(Reading { value: self.value(), dimensions: unit.dimensions, style }))
    }

    /// Shows the SI unit with this prefix, where it can take one. Mass counts from the gram.
    #[must_use]
    pub fn prefix(self, prefix: Prefix) -> Self {
        self.restyled(pin::pin_si(lens::units::<L>(), self.reading.style, Some(prefix)))
    }

    /// Shows the SI unit, with an automatic prefix.
    #[must_use]
    pub fn si(self) -> Self {
        self.restyled(pin::pin_si(lens::units::<L>(), self.reading.style, None))
    }

    /// Shows this many decimals, at most 30. The value does not change.
    #[must_use]
    pub fn round(self, decimals: usize) -> Self {
        self.restyled(self.reading.style.with_precision(decimals))
    }

    /// The decimals shown: 3 unless [`round`](Self::round) set them.
    pub fn precision(&self) -> usize {
        display::decimals(self.reading.style)
    }

    /// The prefix that is pinned, if any.
    pub fn prefixed(&self) -> Option<Prefix> {
        self.reading.style.prefix()
    }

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
        Ok(self.try_join("convert", unit, |value, size| value / size)?.value())
    }

    /// Applies an empirical formula that takes and gives numbers in `unit`.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn map_in(self, unit: impl AnyQuantity, formula: impl FnOnce(f64) -> f64) -> Result<Self, Error> {
        let style = self.reading.style.in_unit(unit.reading().style);
        Ok(self.try_join("convert", unit, |value, size| formula(value / size) * size)?.restyled(style))
    }

    /// This quantity as LaTeX. `{:#}` wraps it in `$`.
    pub fn latex(&self) -> Shown<'static> {
        self.shown().latex()
    }

    /// This quantity as HTML.
    pub fn html(&self) -> Shown<'static> {
        self.shown().html()
    }

    /// This quantity in any unit text, which is shown as you wrote it.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of this dimension.
    pub fn show_in(&self, unit: &str) -> Result<Shown<'static>, Error> {
        L::environment().show_in(self, unit)
    }

    /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
    #[cfg(feature = "std")]
    pub fn evcxr_display(&self) {
        self.shown().evcxr_display();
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
