//! Trigonometry, on angles as a dimension of their own.

use crate::dim::{self, Cd, Dim, Dimension, Extra, Kg, M, Mol, Rad, S, SameAs};
use crate::error::Error;
use crate::number::{math, noise};
use crate::quantity::Quantity;
use crate::quantity::any::AnyQuantity;
use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use crate::quantity::value::Real;
use core::f64::consts::FRAC_PI_2;

pub(crate) type Radians = Dim<Kg<0>, M<0>, S<0>, dim::A<0>, Cd<0>, dim::K<0>, Mol<0>, Extra<0>, Rad<1>>;

/// The sine and the cosine, if the angle is a whole number of right angles but for float noise.
#[inline]
fn on_an_axis(radians: f64, epsilon: f64) -> Option<(f64, f64)> {
    let quarters = noise::whole_if_near(radians / FRAC_PI_2, epsilon);
    let whole = quarters as i32;
    (f64::from(whole) == quarters && whole != 0)
        .then(|| [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)][whole.rem_euclid(4) as usize])
}

/// Two sides of a right triangle: quantities of one dimension, or plain numbers.
pub trait Legs<Other> {
    fn values(self, other: Other) -> (f64, f64);
}

impl<D: SameAs<D2>, D2, L: Lens, L2: Lens, V: Real> Legs<Quantity<D2, L2, V>> for Quantity<D, L, V> {
    fn values(self, other: Quantity<D2, L2, V>) -> (f64, f64) {
        (self.value.widen(), other.value.widen())
    }
}

impl Legs<f64> for f64 {
    fn values(self, other: f64) -> (f64, f64) {
        (self, other)
    }
}

macro_rules! ratios {
    ($($name:ident $what:literal = |$sin:pat_param, $cos:pat_param| $exact:expr, $otherwise:expr;)*) => {
        impl<L: Lens, V: Real> Quantity<Radians, L, V> {$(
            #[doc = concat!("The ", $what, ", exact at multiples of 90°.")]
            #[inline]
            pub fn $name(self) -> V {
                let radians = self.value.widen();
                V::narrow(on_an_axis(radians, V::EPSILON).map_or_else(|| $otherwise(radians), |($sin, $cos)| $exact + 0.0))
            }
        )*}

        impl<L: Lens> Physical<L> {$(
            #[doc = concat!("The ", $what, ", exact at multiples of 90°.")]
            ///
            /// # Errors
            ///
            /// If this is not an angle.
            pub fn $name(self) -> Result<f64, Error> {
                Quantity::<Radians, L>::try_from(self).map(Quantity::$name)
            }
        )*}
    };
}

ratios! {
    sin "sine" = |sin, _| sin, math::sin;
    cos "cosine" = |_, cos| cos, math::cos;
    tan "tangent" = |sin, cos| sin / cos, math::tan;
    cot "cotangent" = |sin, cos| cos / sin, |radians| 1.0 / math::tan(radians);
}

impl<L: Lens, V: Real> Quantity<Radians, L, V> {
    /// The sine and the cosine, exact at multiples of 90°.
    #[inline]
    pub fn sin_cos(self) -> (V, V) {
        (self.sin(), self.cos())
    }

    /// The angle with this sine, from -90° to 90°.
    #[inline]
    pub fn asin(sine: V) -> Self {
        Quantity::from_si(V::narrow(math::asin(sine.widen())))
    }

    /// The angle with this cosine, from 0° to 180°.
    #[inline]
    pub fn acos(cosine: V) -> Self {
        Quantity::from_si(V::narrow(math::acos(cosine.widen())))
    }

    /// The angle with this tangent, from -90° to 90°.
    #[inline]
    pub fn atan(tangent: V) -> Self {
        Self::atan2(tangent.widen(), 1.0)
    }

    /// The direction of the point `(x, y)`, from -180° to 180°. The two have any one dimension.
    ///
    /// ```
    /// forallpeople::units!("engineering");
    ///
    /// assert!(Angle::atan2(3 * ft, 36 * inch).is_close(45 * deg));
    /// ```
    #[inline]
    pub fn atan2<Y: Legs<X>, X>(y: Y, x: X) -> Self {
        let (y, x) = y.values(x);
        Quantity::from_si(V::narrow(math::atan2(y, x)))
    }
}

impl<L: Lens> Physical<L> {
    /// The sine and the cosine, exact at multiples of 90°.
    ///
    /// # Errors
    ///
    /// If this is not an angle.
    pub fn sin_cos(self) -> Result<(f64, f64), Error> {
        Quantity::<Radians, L>::try_from(self).map(Quantity::sin_cos)
    }

    /// The direction of the point `(x, self)`, from -180° to 180°.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn atan2(self, x: impl AnyQuantity) -> Result<Self, Error> {
        let radians = self.try_join("compare", x, math::atan2)?.value();
        Ok(Physical::from_si(radians, Radians::DIMENSIONS))
    }
}
