//! Typed quantities as text, in and out.

use super::Quantity;
use crate::dim::{Dim, Dimension, Kg, M};
use crate::display::{Shown, describe, formatted_as_shown};
use crate::error::{Error, ErrorKind};
use crate::parse;
use crate::quantity::lens::{self, Lens};
use crate::quantity::shared::markups;
use crate::quantity::value::{Real, Value};
use crate::units::tables::set::UnitSet;
use core::fmt;
use core::str::FromStr;

impl<D: Dimension, L: Lens, V: Value> Quantity<D, L, V> {
    #[inline]
    fn shown_in(&self, set: &'static UnitSet) -> Shown<'static> {
        Shown::new(set, self.value.numbers(), D::DIMENSIONS, self.style())
    }

    markups!();

    /// This quantity in any unit text, which is shown as you wrote it.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((35 * MPa).show_in("N/mm2")?.to_string(), "35.000 N/mm²");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a unit of this dimension.
    pub fn show_in(&self, unit: &str) -> Result<Shown<'static>, Error> {
        let set = lens::units::<L>();
        Ok(self.shown().in_unit(parse::unit(set, unit, &D::DIMENSIONS)?.compound(set)))
    }
}

impl<L: Lens, V: Real> Quantity<Dim<Kg<0>, M<1>>, L, V> {
    /// This length in feet and inches, to the nearest of so many parts of an inch. It parses back.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((2 * ft + 8.25 * inch).feet_and_inches(16).to_string(), r#"2'-8 1/4""#);
    /// ```
    pub fn feet_and_inches(&self, parts: u32) -> Shown<'static> {
        self.shown().in_feet_and_inches(parts)
    }
}

formatted_as_shown!([D: Dimension, L: Lens, V: Value] Quantity<D, L, V>);

impl<D: Dimension, L: Lens, V: fmt::Debug> fmt::Debug for Quantity<D, L, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe::debug(lens::units::<L>(), f, "Quantity", &self.value, D::DIMENSIONS, self.style())
    }
}

impl<D: Dimension, L: Lens, V: Real> FromStr for Quantity<D, L, V> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        let (value, style) = parse::quantity_as(lens::units::<L>(), text, &D::DIMENSIONS)?;
        Quantity::narrowed(value, style)
    }
}

impl<D, L: Lens, V: Real> Quantity<D, L, V> {
    /// Refuses a value that would become infinite or zero in `V`.
    #[inline]
    pub(crate) fn narrowed(value: f64, style: crate::units::unit::style::Style) -> Result<Self, Error> {
        let held = V::narrow(value).widen();
        if held != value && !value.is_nan() && (held == 0.0 || held.is_infinite()) {
            return Err(Error::new(alloc::format!(
                "{value:e} in SI units is out of range for an f32; use f64"
            ))
            .of_kind(ErrorKind::OutOfRange));
        }
        Ok(Quantity::with_style(V::narrow(value), style))
    }
}
