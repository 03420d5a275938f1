//! The dynamic quantity.

mod compare;
mod ops;
mod powers;
mod unit;

use crate::dim::exponents::Dimensions;
use crate::display::describe;
use crate::error::{Error, ErrorKind};
use crate::quantity::active::Active;
use crate::quantity::any::{AnyQuantity, ToReading};
use crate::quantity::environment::Environment;
use crate::quantity::lens::{self, Lens};
use crate::units::unit::reading::Reading;
use crate::units::unit::style::{Slot, Style};
use alloc::format;
use core::marker::PhantomData;

/// A quantity whose dimension is known only at run time.
///
/// It is `Copy`, 56 bytes, and prints exactly what the typed quantity prints. One whose units
/// have cancelled is a number. One whose exponents have passed ±852 is NaN.
///
/// ```
/// forallpeople::units!("structural");
///
/// let load: Physical = "12 kN/m".parse()?;
/// let moment = load * (6 * m).squared() / 8;
/// assert_eq!(moment.to_string(), "54.000 kN·m");
/// assert!(Moment::try_from(moment).is_ok());
/// assert!(moment.try_add(load).is_err());
/// # Ok::<(), forallpeople::Error>(())
/// ```
///
/// # Panics
///
/// `+`, `-`, `min`, `max`, `clamp`, `hypot`, `total_cmp` and rounding to a step panic if the
/// dimensions differ.
/// For input that you do not control, use [`try_add`](Self::try_add),
/// [`try_sub`](Self::try_sub) and [`try_cmp`](Self::try_cmp).
pub struct Physical<L = Active> {
    reading: Reading,
    lens: PhantomData<fn() -> L>,
}

impl<L: Lens> Physical<L> {
    /// Zero of any dimension: it adds to and compares with anything, and a product with it is
    /// `ZERO` again.
    pub const ZERO: Self =
        Physical::new(Reading { value: 0.0, dimensions: Dimensions::ANY, style: Style::BLANK });

    #[inline]
    pub(crate) const fn new(reading: Reading) -> Self {
        Physical { reading, lens: PhantomData }
    }

    #[inline]
    const fn holding(self, value: f64) -> Self {
        Physical::new(Reading { value, ..self.reading })
    }

    /// From a value in SI base units.
    pub const fn from_si(value: f64, dimensions: Dimensions) -> Self {
        Physical::new(Reading { value, dimensions, style: Style::PLAIN })
    }

    /// The value in SI base units.
    #[inline]
    pub const fn value(self) -> f64 {
        self.reading.value
    }

    /// The exponents of the base units.
    #[inline]
    pub fn dimensions(&self) -> Dimensions {
        self.reading.settled().dimensions
    }

    /// The plain number, if the units have cancelled.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((Physical::from(5 * m) / (2 * m)).number(), Some(2.5));
    /// assert_eq!(Physical::from(5 * m).number(), None);
    /// ```
    #[inline]
    pub fn number(self) -> Option<f64> {
        self.dimensions().is_dimensionless().then_some(self.reading.value)
    }

    /// The same quantity through another lens.
    #[inline]
    pub const fn view<Other: Lens>(self) -> Physical<Other> {
        Physical::new(self.reading)
    }

    /// The value in SI base units, and the quantity of value 1 that multiplies it back.
    pub const fn split(self) -> (f64, Self) {
        let unit = if self.reading.dimensions.is_any() { Physical::new(Reading::number(1.0)) } else { self };
        (self.reading.value, unit.holding(1.0))
    }

    /// Joins the values of two quantities of one dimension; `None` if the dimensions differ.
    #[inline]
    fn join(self, other: Reading, join: impl FnOnce(f64, f64) -> f64) -> Option<Self> {
        let mut this = self.reading;
        if this.dimensions != other.dimensions {
            unlikely();
            if !other.dimensions.is_any() {
                this.dimensions = this.dimensions.is_any().then_some(other.dimensions)?;
            }
        }
        let (value, style) = (join(this.value, other.value), this.style.plus(other.style));
        Some(Physical::new(Reading { value, style, ..this }))
    }

    #[inline]
    pub(super) fn try_join<Other: AnyQuantity>(
        self,
        verb: &str,
        other: Other,
        join: impl FnOnce(f64, f64) -> f64,
    ) -> Result<Self, Error> {
        let (this, other) = (self.reading.copied(), other.reading().copied());
        match Self::new(this).join(other, join) {
            Some(joined) => Ok(joined),
            None => {
                Err(mismatch(verb, (this.copied(), L::environment()), (other.copied(), Other::environment())))
            }
        }
    }

    #[inline]
    #[track_caller]
    fn must_join(self, verb: &str, other: impl AnyQuantity, join: impl FnOnce(f64, f64) -> f64) -> Self {
        match self.try_join(verb, other, join) {
            Ok(joined) => joined,
            Err(error) => panic!("{error}"),
        }
    }
}

/// Tells the optimiser to keep this branch out of the way of the others.
#[cold]
#[inline]
fn unlikely() {}

type Side = (Reading, &'static Environment);

impl Reading {
    /// Copies field by field. Passed on whole, an operand would be put on the stack before every
    /// sum, and not only before one that fails.
    #[inline(always)]
    fn copied(&self) -> Reading {
        let [a, b, c, d, e] = self.dimensions.words;
        Reading { value: self.value, dimensions: Dimensions { words: [a, b, c, d, e] }, style: self.style }
    }
}

#[cold]
#[inline]
fn mismatch(verb: &str, left: Side, right: Side) -> Error {
    let [left, right] =
        [left, right].map(|(reading, environment)| describe::identify(&environment.set, reading));
    Error::new(format!("cannot {verb} quantities whose dimensions differ: {left}, but {right}"))
        .of_kind(ErrorKind::WrongDimension)
}

impl<L: Lens> ToReading for Physical<L> {
    #[inline]
    fn reading(&self) -> Reading {
        self.reading
    }

    fn environment() -> &'static Environment {
        L::environment()
    }
}

impl<L> Clone for Physical<L> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for Physical<L> {}

impl<L: Lens> Default for Physical<L> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<L: Lens> From<f64> for Physical<L> {
    #[inline]
    fn from(number: f64) -> Self {
        Physical::new(Reading::number(number))
    }
}

impl<L: Lens> TryFrom<Physical<L>> for f64 {
    type Error = Error;

    fn try_from(physical: Physical<L>) -> Result<f64, Error> {
        Ok(describe::expect(lens::units::<L>(), physical.reading, Dimensions::NONE)?.value)
    }
}
