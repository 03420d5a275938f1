//! Temperatures as text, in and out.

use crate::dim::Dimension;
use crate::display::{Numbers, Shown, formatted_as_shown};
use crate::error::{Error, ErrorKind, excerpt};
use crate::parse::{number, split};
use crate::quantity::base::Kelvin;
use crate::quantity::lens::Lens;
use crate::quantity::shared::markups;
use crate::temperature::TemperaturePoint;
use crate::temperature::scale::Scale;
use crate::units::tables::compounds::Compound;
use crate::units::tables::set::UnitSet;
use crate::units::unit::style::{LogFactor, Style};
use alloc::format;
use core::fmt;
use core::str::FromStr;

impl<L: Lens> TemperaturePoint<L> {
    markups!();

    /// This point to so many significant figures, from 1 to 17.
    pub fn figures(&self, figures: usize) -> Shown<'static> {
        self.shown().figures(figures)
    }

    fn shown_in(&self, set: &'static UnitSet) -> Shown<'static> {
        let unit = Compound {
            symbol: self.scale.symbol().into(),
            size: 1.0,
            dimensions: Kelvin::DIMENSIONS,
            factor: LogFactor::ONE,
        };
        Shown::new(set, Numbers::Real(self.degrees), Kelvin::DIMENSIONS, Style::PLAIN).on_scale(unit)
    }
}

formatted_as_shown!([L: Lens] TemperaturePoint<L>);

impl<L> fmt::Debug for TemperaturePoint<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Temperature({:?} {})", self.degrees, self.scale.symbol())
    }
}

impl<L: Lens> FromStr for TemperaturePoint<L> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        split::check_length(text)?;
        let number = number::read(text, 0, false)?;
        let unit = text[number.end..].trim_start();
        let is_rankine = matches!(unit.trim_end(), "°R" | "ºR" | "degR" | "deg R" | "rankine" | "Rankine")
            && L::environment().set.is_open;
        let (degrees, scale) = if is_rankine {
            (number.value - 459.67, Some(Scale::Fahrenheit))
        } else {
            (number.value, Scale::from_text(unit))
        };
        let scale = scale.ok_or_else(|| {
            let found = if unit.is_empty() {
                "the number has no scale".into()
            } else {
                format!("`{}` is not a temperature scale", excerpt(unit.trim_end()))
            };
            Error::in_text(text, text.len() - unit.len(), format_args!("{found}; write `°C`, `°F` or `K`"))
                .of_kind(ErrorKind::WrongDimension)
        })?;
        number.check_fraction(text, 1.0, LogFactor::ONE, &Kelvin::DIMENSIONS)?;
        Self::checked(degrees, scale)
            .map_err(|cause| Error::in_text(text, 0, cause).of_kind(ErrorKind::OutOfRange))
    }
}
