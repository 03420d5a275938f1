//! What has a place on a line.

use crate::dim::Dimension;
use crate::dim::exponents::Dimensions;
use crate::error::{Error, ErrorKind};
use crate::quantity::Quantity;
use crate::quantity::any::ToReading;
use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use crate::temperature::TemperaturePoint;
use crate::units::unit::reading::Reading;
use alloc::format;
use core::fmt::Display;

/// A quantity, a temperature or a number. A whole number stands for its `f64`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity, a temperature or a number of `f64`")]
pub trait Operand: Copy {
    type Point: Point;

    fn point(self) -> Self::Point;
}

pub trait Point: Copy + Display {
    /// In SI.
    fn place(self) -> f64;

    /// The point at that place, in the unit of this one.
    fn moved_to(self, place: f64) -> Self;

    /// Its dimensions, if the compiler has not checked them.
    fn unchecked_dimensions(self) -> Dimensions {
        Dimensions::ANY
    }
}

/// Gives the first of the points that has a unit of its own, or else the first.
pub(super) fn agreeing<P: Point>(
    first: P,
    others: impl IntoIterator<Item = P>,
    what: &str,
) -> Result<P, Error> {
    others.into_iter().try_fold(first, |lead, other| match [lead, other].map(P::unchecked_dimensions) {
        [own, next] if own.is_any() && !next.is_any() => Ok(other),
        [own, next] if own == next || next.is_any() => Ok(lead),
        _ => Err(Error::new(format!("{what} must have one dimension, but {lead} and {other} do not"))
            .of_kind(ErrorKind::WrongDimension)),
    })
}

/// The one whose unit a result between the two takes: zero may have none.
pub(super) fn host<P: Point>(first: P, second: P) -> P {
    if first.place() == 0.0 { second } else { first }
}

impl Operand for i32 {
    type Point = f64;

    #[inline]
    fn point(self) -> f64 {
        self.into()
    }
}

macro_rules! points {
    ($([$($generics:tt)*] $Type:ty { $($methods:tt)* })*) => {$(
        impl<$($generics)*> Operand for $Type {
            type Point = Self;

            #[inline]
            fn point(self) -> Self {
                self
            }
        }

        impl<$($generics)*> Point for $Type {
            $($methods)*
        }
    )*};
}

points! {
    [] f64 {
        #[inline]
        fn place(self) -> f64 {
            self
        }

        #[inline]
        fn moved_to(self, place: f64) -> f64 {
            place
        }
    }

    [D: Dimension, L: Lens] Quantity<D, L> {
        fn place(self) -> f64 {
            self.value
        }

        fn moved_to(self, place: f64) -> Self {
            self.holding(place)
        }
    }

    [L: Lens] TemperaturePoint<L> {
        fn place(self) -> f64 {
            self.kelvin()
        }

        fn moved_to(self, place: f64) -> Self {
            Self::new(Self::from_kelvin(place).degrees_on(self.scale), self.scale)
        }
    }

    [L: Lens] Physical<L> {
        fn place(self) -> f64 {
            self.value()
        }

        fn moved_to(self, value: f64) -> Self {
            Physical::new(Reading { value, ..self.reading() })
        }

        fn unchecked_dimensions(self) -> Dimensions {
            self.reading().dimensions
        }
    }
}
