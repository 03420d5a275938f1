//! Temperatures as points on a scale, as distinct from differences.

use crate::dim::{Dimension, SameAs};
use crate::display::{Numbers, Shown, formatted_as_shown};
use crate::error::{Error, excerpt};
use crate::number::math;
use crate::parse::{grammar, number};
use crate::quantity::Quantity;
use crate::quantity::active::Active;
use crate::quantity::base::Kelvin;
use crate::quantity::lens::{self, Lens};
use crate::units::compounds::Compound;
use crate::units::style::{LogFactor, Mark, Style, Tag};
use alloc::format;
use alloc::string::String;
use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use core::str::FromStr;

const ICE_POINT: f64 = 273.15;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scale {
    Kelvin,
    Celsius,
    Fahrenheit,
}

impl Scale {
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Scale::Kelvin => "K",
            Scale::Celsius => "°C",
            Scale::Fahrenheit => "°F",
        }
    }

    /// The size of one degree, in kelvin.
    fn degree(self) -> f64 {
        if self == Scale::Fahrenheit { 5.0 / 9.0 } else { 1.0 }
    }

    fn degrees_in(self, kelvin: f64) -> f64 {
        kelvin / self.degree()
    }

    fn from_text(text: &str) -> Option<Scale> {
        // US engineers write `k` for kips.
        let plain: String =
            text.chars().filter(|c| !c.is_whitespace() && text != "k").flat_map(char::to_lowercase).collect();
        match ["°", "º", "degrees", "degree", "deg"]
            .iter()
            .find_map(|sign| plain.strip_prefix(sign))
            .unwrap_or(&plain)
        {
            "k" | "kelvin" => Some(Scale::Kelvin),
            "c" | "℃" | "celsius" => Some(Scale::Celsius),
            "f" | "℉" | "fahrenheit" => Some(Scale::Fahrenheit),
            _ => None,
        }
    }
}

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
    const fn new(degrees: f64, scale: Scale) -> Self {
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
    pub fn absolute(self) -> Quantity<Kelvin, L> {
        // Pinned, since `293.15 °C` would be read as a point.
        Quantity::with_style(self.kelvin(), Style::new(LogFactor::ONE, Mark::Si(None, Tag::of("K", 0))))
    }

    /// Whether the two agree, in kelvin, to a relative 1e-9.
    pub fn is_close<L2: Lens>(self, other: TemperaturePoint<L2>) -> bool {
        math::is_close(self.kelvin(), other.kelvin())
    }

    /// The same point, with its differences in another lens.
    pub const fn view<Other: Lens>(self) -> TemperaturePoint<Other> {
        TemperaturePoint::new(self.degrees, self.scale)
    }

    /// This point as LaTeX. `{:#}` wraps it in `$`.
    pub fn latex(&self) -> Shown<'static> {
        self.shown().latex()
    }

    /// This point as HTML.
    pub fn html(&self) -> Shown<'static> {
        self.shown().html()
    }

    /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
    #[cfg(feature = "std")]
    pub fn evcxr_display(&self) {
        self.shown().evcxr_display();
    }

    fn shown(&self) -> Shown<'static> {
        let unit = Compound { symbol: self.scale.symbol().into(), size: 1.0, dimensions: Kelvin::DIMENSIONS };
        Shown::new(lens::units::<L>(), Numbers::Real(self.degrees), Kelvin::DIMENSIONS, Style::PLAIN)
            .in_unit(unit)
    }
}

impl<L: Lens, L2: Lens> Sub<TemperaturePoint<L2>> for TemperaturePoint<L> {
    type Output = Quantity<Kelvin, L>;

    fn sub(self, other: TemperaturePoint<L2>) -> Self::Output {
        let degrees = match self.scale {
            Scale::Kelvin => other.kelvin(),
            Scale::Celsius => other.celsius(),
            Scale::Fahrenheit => other.fahrenheit(),
        };
        let style =
            Style::new(LogFactor::of_size(self.scale.degree()), Mark::Name(Tag::of(self.scale.symbol(), 0)));
        Quantity::with_style((self.degrees - degrees) * self.scale.degree(), style)
    }
}

macro_rules! shifts {
    ($($Op:ident $op:ident $Assign:ident $assign:ident),*) => {$(
        impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> $Op<Quantity<D, L2>> for TemperaturePoint<L> {
            type Output = Self;

            fn $op(self, difference: Quantity<D, L2>) -> Self {
                Self::new(self.degrees.$op(self.scale.degrees_in(difference.value)), self.scale)
            }
        }

        impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> $Assign<Quantity<D, L2>> for TemperaturePoint<L> {
            fn $assign(&mut self, difference: Quantity<D, L2>) {
                *self = self.$op(difference);
            }
        }
    )*};
}

shifts!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> Add<TemperaturePoint<L>> for Quantity<D, L2> {
    type Output = TemperaturePoint<L>;

    fn add(self, point: TemperaturePoint<L>) -> TemperaturePoint<L> {
        point + self
    }
}

/// Never holds. It turns a type mismatch into advice.
#[diagnostic::on_unimplemented(
    message = "cannot add two temperatures, as both are points on a scale",
    label = "one side must be a difference",
    note = "add a difference such as `10 * K`, or subtract the points to get one"
)]
pub trait AddsPoints {}

#[doc(hidden)]
impl<L, L2: AddsPoints> Add<TemperaturePoint<L2>> for TemperaturePoint<L> {
    type Output = Self;

    fn add(self, _: TemperaturePoint<L2>) -> Self {
        self
    }
}

impl<L: Lens, L2: Lens> PartialEq<TemperaturePoint<L2>> for TemperaturePoint<L> {
    fn eq(&self, other: &TemperaturePoint<L2>) -> bool {
        self.kelvin() == other.kelvin()
    }
}

impl<L: Lens, L2: Lens> PartialOrd<TemperaturePoint<L2>> for TemperaturePoint<L> {
    fn partial_cmp(&self, other: &TemperaturePoint<L2>) -> Option<Ordering> {
        self.kelvin().partial_cmp(&other.kelvin())
    }
}

impl<L> Clone for TemperaturePoint<L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for TemperaturePoint<L> {}

formatted_as_shown!([L: Lens] TemperaturePoint<L>);

impl<L> fmt::Debug for TemperaturePoint<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Temperature({:?} {})", self.degrees, self.scale.symbol())
    }
}

impl<L: Lens> FromStr for TemperaturePoint<L> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        grammar::check_length(text)?;
        let number = number::read(text, 0)?;
        let unit = text[number.end..].trim_start();
        let scale = Scale::from_text(unit).ok_or_else(|| {
            let found = if unit.is_empty() {
                "the number has no scale".into()
            } else {
                format!("`{}` is not a temperature scale", excerpt(unit.trim_end()))
            };
            Error::in_text(text, text.len() - unit.len(), format_args!("{found}; write `°C`, `°F` or `K`"))
        })?;
        Self::checked(number.value, scale).map_err(|cause| Error::in_text(text, 0, cause))
    }
}
