//! The typed quantity.

pub(crate) mod active;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod angle;
pub(crate) mod any;
pub(crate) mod base;
mod compare;
mod display;
mod dynamic;
pub(crate) mod environment;
pub(crate) mod lens;
pub(crate) mod ops;
pub(crate) mod outcome;
pub(crate) mod physical;
mod powers;
pub(crate) mod shared;
pub(crate) mod spelt;
mod unit;
pub(crate) mod value;

use crate::dim::exponents::Dimensions;
use crate::dim::{Dimension, Raise};
use crate::quantity::active::Active;
use crate::quantity::lens::Lens;
use crate::quantity::outcome::Outcome;
use crate::quantity::value::{Real, Scalar, Value};
use crate::units::unit::style::{Slot, Style};
use core::marker::PhantomData;
use core::ops::{Div, Mul};

/// A value in SI base units, whose dimension `D` the compiler checks, shown through the lens `L`.
///
/// You rarely name this type: `units!` gives aliases such as `Force`, and constants to build with.
///
/// ```
/// forallpeople::units!("structural");
///
/// let moment: Moment = 12 * kN / m * (6 * m).squared() / 8;
/// assert_eq!(moment.to_string(), "54.000 kN·m");
///
/// let ratio: f64 = moment / (108 * kNm);
/// assert_eq!(ratio, 0.5);
/// ```
pub struct Quantity<D, L: Lens = Active, V = f64> {
    pub(crate) value: V,
    pub(crate) slot: L::Slot,
    pub(crate) dimension: PhantomData<fn() -> D>,
}

/// The type of `a * b`.
///
/// ```
/// # forallpeople::units!("structural");
/// let rigidity: forallpeople::Product<Stress, SecondMoment> = 200 * GPa * (85e6 * mm.powi::<4>());
/// assert_eq!(rigidity.to_string(), "17.000 MN·m²");
/// ```
pub type Product<Left, Right> = <Left as Mul<Right>>::Output;

/// The type of `a / b`.
pub type Quotient<Left, Right> = <Left as Div<Right>>::Output;

/// The type of the quantity `Q` raised to the power `N/D`.
pub type Raised<Q, const N: i32, const D: i32 = 1> =
    Outcome<<<Q as Typed>::Dim as Raise<N, D>>::Output, <Q as Typed>::Lens, <Q as Typed>::Value>;

/// The quantity type `Q` holding another value, as in `Valued<Force, f32>`.
pub type Valued<Q, V> = Quantity<<Q as Typed>::Dim, <Q as Typed>::Lens, V>;

pub trait Typed {
    type Dim;
    type Lens: Lens;
    type Value;
}

impl<D, L: Lens, V> Typed for Quantity<D, L, V> {
    type Dim = D;
    type Lens = L;
    type Value = V;
}

impl<D, L: Lens, V> Quantity<D, L, V> {
    #[inline(always)]
    pub(crate) const fn with_slot(value: V, slot: L::Slot) -> Self {
        Quantity { value, slot, dimension: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn with_style(value: V, style: Style) -> Self {
        Quantity::with_slot(value, Slot::keep(style))
    }

    #[inline(always)]
    pub(crate) fn style(&self) -> Style {
        self.slot.style()
    }

    /// Another value of the same dimension and style.
    #[inline(always)]
    pub(crate) fn holding<W>(&self, value: W) -> Quantity<D, L, W> {
        Quantity::with_slot(value, self.slot)
    }

    #[inline(always)]
    pub(crate) fn map<W>(self, change: impl FnOnce(V) -> W) -> Quantity<D, L, W> {
        Quantity::with_slot(change(self.value), self.slot)
    }

    #[inline(always)]
    pub(crate) fn lend(&self) -> Quantity<D, L, V::Lent<'_>>
    where
        V: Value,
    {
        self.holding(self.value.lend())
    }

    /// From a value in SI base units. It serves in a constant.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// const G: Acceleration = Acceleration::from_si(9.81);
    /// assert_eq!((2000 * kg * G).to_string(), "19.620 kN");
    /// ```
    #[inline(always)]
    pub const fn from_si(value: V) -> Self {
        Quantity::with_slot(value, Slot::PLAIN)
    }

    /// The value in SI base units.
    #[inline(always)]
    pub fn value(self) -> V {
        self.value
    }

    /// The value in SI base units, by reference, for an array that you want to keep.
    #[inline(always)]
    pub const fn value_ref(&self) -> &V {
        &self.value
    }

    /// The exponents of the base units.
    pub const fn dimensions(&self) -> Dimensions
    where
        D: Dimension,
    {
        D::DIMENSIONS
    }

    /// The same quantity through another lens.
    ///
    /// ```
    /// mod si { forallpeople::units!("default"); }
    /// mod us { forallpeople::units!("us_customary"); }
    ///
    /// let force: us::Force = (1000 * si::N).view();
    /// assert_eq!(force.to_string(), "224.809 lbf");
    /// assert_eq!(force.view::<si::View>().to_string(), "1.000 kN");
    /// ```
    #[inline(always)]
    pub fn view<Other: Lens>(self) -> Quantity<D, Other, V> {
        let style = self.style();
        Quantity::with_style(self.value, style)
    }

    /// The value in SI base units, and the quantity of value 1 that multiplies it back.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// let (number, unit) = (5 * kN).split();
    /// assert_eq!((number, number * unit), (5000.0, 5 * kN));
    /// ```
    pub fn split(self) -> (V, Quantity<D, L>) {
        let unit = self.holding(1.0);
        (self.value, unit)
    }
}

impl<D, L: Lens, V: Scalar> Quantity<D, L, V> {
    /// Zero, which takes the style of what is added to it.
    pub const ZERO: Self = Quantity::with_slot(V::ZERO, Slot::BLANK);
}

impl<D, L: Lens> Quantity<D, L> {
    /// `number * self`, in a constant.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// const SPAN: Length = ft.times(20.0);
    /// assert_eq!(SPAN.to_string(), "20.000 ft");
    /// ```
    #[must_use]
    pub const fn times(self, number: f64) -> Self {
        Quantity::with_slot(number * self.value, self.slot)
    }
}

impl<D, L: Lens, V: Real> Quantity<D, L, V> {
    /// The same quantity held in an `f32`.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// let load = 2.5_f32 * kN.to_f32();
    /// assert_eq!(load.value(), 2500.0_f32);
    /// ```
    #[inline]
    pub fn to_f32(self) -> Quantity<D, L, f32> {
        self.map(|value| value.widen() as f32)
    }

    /// The same quantity held in an `f64`.
    #[inline]
    pub fn to_f64(self) -> Quantity<D, L> {
        self.map(V::widen)
    }
}

impl<D, L: Lens, V: Clone> Clone for Quantity<D, L, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.holding(self.value.clone())
    }
}

impl<D, L: Lens, V: Copy> Copy for Quantity<D, L, V> {}

impl<D, L: Lens, V: Scalar> Default for Quantity<D, L, V> {
    fn default() -> Self {
        Self::ZERO
    }
}
