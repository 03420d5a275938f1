//! Temperatures as points on a scale, as distinct from differences.

mod among;
mod ops;
pub(crate) mod scale;
mod text;

use crate::dim::SameAs;
use crate::number::math;
use crate::quantity::Quantity;
use crate::quantity::active::Active;
use crate::quantity::base::Kelvin;
use crate::quantity::lens::Lens;
use crate::temperature::scale::Scale;
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::{Origin, Tag};
use alloc::format;
use alloc::string::String;
use core::marker::PhantomData;

const ICE_POINT: f64 = 273.15;

/// A temperature whose differences are shown through the process-wide environment.
///
/// `units!` gives a `Temperature` of its own lens.
pub type Temperature = TemperaturePoint<Active>;

/// A point on a temperature scale. It keeps the scale that it was given in.
///
/// A point minus a point is a difference, a point plus a difference is a point, and a point plus
/// a point does not compile. The units `Celsius`, `dC`, `dF` and `F` are differences.
///
/// ```
/// forallpeople::units!("thermal");
///
/// let inside: Temperature = "68 °F".parse()?;
/// let outside = Temperature::from_celsius(-5.0);
/// assert_eq!(inside.celsius(), 20.0);
/// assert_eq!((inside - outside).to_string(), "45.000 °F");
/// assert_eq!((outside + 10 * dC).to_string(), "5.000 °C");
/// assert_eq!(inside.absolute().to_string(), "293.150 K");
/// # Ok::<(), forallpeople::Error>(())
/// ```
pub struct TemperaturePoint<L> {
    pub(crate) degrees: f64,
    pub(crate) scale: Scale,
    lens: PhantomData<fn() -> L>,
}

impl<L: Lens> TemperaturePoint<L> {
    pub(crate) const fn new(degrees: f64, scale: Scale) -> Self {
        TemperaturePoint { degrees, scale, lens: PhantomData }
    }

    /// Refuses a reading below absolute zero.
    pub(crate) fn checked(degrees: f64, scale: Scale) -> Result<Self, String> {
        let point = Self::new(degrees, scale);
        // -459.67 °F comes to a few bits under zero.
        if point.kelvin() < -1e-12 {
            Err(format!("{degrees} {} is below absolute zero", scale.symbol()))
        } else {
            Ok(point)
        }
    }

    /// From degrees Celsius.
    pub const fn from_celsius(degrees: f64) -> Self {
        Self::new(degrees, Scale::Celsius)
    }

    /// From degrees Fahrenheit.
    pub const fn from_fahrenheit(degrees: f64) -> Self {
        Self::new(degrees, Scale::Fahrenheit)
    }

    /// From kelvin.
    pub const fn from_kelvin(kelvin: f64) -> Self {
        Self::new(kelvin, Scale::Kelvin)
    }

    /// The point this far above absolute zero: the inverse of [`absolute`](Self::absolute).
    pub fn from_absolute<D: SameAs<Kelvin>, L2: Lens>(absolute: Quantity<D, L2>) -> Self {
        Self::from_kelvin(absolute.value)
    }

    /// In degrees Celsius.
    pub const fn celsius(self) -> f64 {
        match self.scale {
            Scale::Kelvin => self.degrees - ICE_POINT,
            Scale::Celsius => self.degrees,
            Scale::Fahrenheit => (self.degrees - 32.0) * 5.0 / 9.0,
        }
    }

    /// In degrees Fahrenheit.
    pub const fn fahrenheit(self) -> f64 {
        match self.scale {
            Scale::Fahrenheit => self.degrees,
            _ => self.celsius() * 9.0 / 5.0 + 32.0,
        }
    }

    /// In kelvin.
    pub const fn kelvin(self) -> f64 {
        match self.scale {
            Scale::Kelvin => self.degrees,
            _ => self.celsius() + ICE_POINT,
        }
    }

    pub(crate) const fn degrees_on(self, scale: Scale) -> f64 {
        match scale {
            Scale::Kelvin => self.kelvin(),
            Scale::Celsius => self.celsius(),
            Scale::Fahrenheit => self.fahrenheit(),
        }
    }

    /// The same point, shown in degrees Celsius.
    #[must_use]
    pub const fn to_celsius(self) -> Self {
        Self::from_celsius(self.celsius())
    }

    /// The same point, shown in degrees Fahrenheit.
    #[must_use]
    pub const fn to_fahrenheit(self) -> Self {
        Self::from_fahrenheit(self.fahrenheit())
    }

    /// The same point, shown in kelvin.
    #[must_use]
    pub const fn to_kelvin(self) -> Self {
        Self::from_kelvin(self.kelvin())
    }

    /// The distance from absolute zero, as a gas law needs it.
    ///
    /// It is pinned to kelvin. A lean quantity holds no pin, so under `prefer(dC)` print it with
    /// `.si()`: alone it shows as a difference of that many degrees, `293.150 °C` for 20 °C.
    pub fn absolute(self) -> Quantity<Kelvin, L> {
        // Pinned, since `293.15 °C` would be read as a point.
        Quantity::with_style(
            self.kelvin(),
            Style::new(LogFactor::ONE, Mark::Si(None, Tag::of("", "K", Origin::SI, 0))),
        )
    }

    /// Whether the two agree, in kelvin, to a relative 1e-9.
    pub fn is_close<L2: Lens>(self, other: TemperaturePoint<L2>) -> bool {
        math::is_close(self.kelvin(), other.kelvin())
    }

    /// The same point, with its differences in another lens.
    pub const fn view<Other: Lens>(self) -> TemperaturePoint<Other> {
        TemperaturePoint::new(self.degrees, self.scale)
    }
}

impl<L> Clone for TemperaturePoint<L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for TemperaturePoint<L> {}

/// Never holds. It turns a type mismatch into advice.
#[diagnostic::on_unimplemented(
    message = "cannot add two temperatures, as both are points on a scale",
    label = "one side must be a difference",
    note = "add a difference such as `10 * K`, or subtract the points to get one"
)]
pub trait AddsPoints {}
