//! What a quantity can hold.

use crate::display::Numbers;
use crate::number::ratio::Ratio;
use crate::number::{math, noise};
use core::ops::Div;

/// What a quantity can hold: `f64`, `f32`, and with their features a complex number, an
/// `ndarray` array or a `nalgebra` matrix.
pub trait Value: Content {}

impl<T: Content> Value for T {}

/// A real value: `f64` or `f32`.
pub trait Real: Float {}

impl<T: Float> Real for T {}

pub trait Content {
    /// The plain number that scales it.
    type Scale: Float;

    /// What stands in for it in `&a + &b`: a copy if that is cheap, else a reference.
    type Lent<'a>
    where
        Self: 'a;

    fn lend(&self) -> Self::Lent<'_>;
    fn numbers(&self) -> Numbers;

    /// How many of a unit this is.
    #[inline]
    fn number_of(self, size: f64) -> <Self as Div<Self::Scale>>::Output
    where
        Self: Div<Self::Scale> + Sized,
    {
        self / Float::narrow(size)
    }
}

impl<'v, V: Content> Content for &'v V {
    type Scale = V::Scale;
    type Lent<'a>
        = &'v V
    where
        Self: 'a;

    #[inline(always)]
    fn lend(&self) -> &'v V {
        self
    }

    fn numbers(&self) -> Numbers {
        V::numbers(self)
    }
}

/// A single number, real or complex.
pub trait Scalar: Content + Copy {
    const ZERO: Self;
}

pub trait Float: Scalar + PartialOrd {
    const EPSILON: f64;

    fn narrow(value: f64) -> Self;
    fn widen(self) -> f64;

    /// How many of a unit this is. A whole number is exact.
    #[inline]
    fn number_in_f64(self, size: f64) -> f64 {
        if size == 1.0 { self.widen() } else { noise::whole_if_near(self.widen() / size, Self::EPSILON) }
    }
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Content for $float {
            type Scale = $float;
            type Lent<'a> = $float;

            #[inline(always)]
            fn lend(&self) -> $float {
                *self
            }

            #[inline]
            fn numbers(&self) -> Numbers {
                Numbers::Real(self.widen())
            }

            #[inline]
            fn number_of(self, size: f64) -> $float {
                self.number_in_f64(size) as $float
            }
        }

        impl Scalar for $float {
            const ZERO: $float = 0.0;
        }

        impl Float for $float {
            const EPSILON: f64 = $float::EPSILON as f64;

            #[inline(always)]
            fn narrow(value: f64) -> $float {
                value as $float
            }

            #[inline(always)]
            fn widen(self) -> f64 {
                self.into()
            }
        }
    )*};
}

floats!(f64 f32);

#[inline(always)]
pub(crate) fn raise<V: Float>(value: V, power: Ratio) -> V {
    V::narrow(math::raise(value.widen(), power))
}

/// As `f64::clamp`, but NaN where that would panic.
#[inline]
pub(crate) fn clamp(value: f64, low: f64, high: f64) -> f64 {
    if low <= high { value.clamp(low, high) } else { f64::NAN }
}
