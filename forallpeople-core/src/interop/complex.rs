//! Complex values, for impedance and phasors.

use crate::display::Numbers;
use crate::number::math;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::ops::scaling;
use crate::quantity::value::{Content, Scalar};
use core::ops::{Div, Mul};
use num_complex::Complex64;

impl Content for Complex64 {
    type Scale = f64;
    type Lent<'a> = Complex64;

    #[inline]
    fn lend(&self) -> Complex64 {
        *self
    }

    #[inline]
    fn numbers(&self) -> Numbers {
        Numbers::Complex(self.re, self.im)
    }
}

impl Scalar for Complex64 {
    const ZERO: Complex64 = Complex64::new(0.0, 0.0);
}

scaling!([V,] Complex64, V);

impl<D, L: Lens> Quantity<D, L, Complex64> {
    /// The real part.
    pub fn re(self) -> Quantity<D, L> {
        self.map(|value| value.re)
    }

    /// The imaginary part.
    pub fn im(self) -> Quantity<D, L> {
        self.map(|value| value.im)
    }

    /// The modulus.
    pub fn norm(self) -> Quantity<D, L> {
        self.map(|value| math::hypot(value.re, value.im))
    }

    /// The complex conjugate.
    #[must_use]
    pub fn conj(self) -> Self {
        self.map(|value| value.conj())
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
mod phasors {
    use super::{Complex64, Lens, Quantity};
    use crate::dim::SameAs;
    use crate::quantity::angle::Radians;

    impl<D, L: Lens> Quantity<D, L> {
        /// The phasor of this size and phase. It is exact at multiples of 90°.
        ///
        /// ```
        /// # forallpeople::units!("engineering");
        /// let current = (230 * V).at_angle(0 * deg) / (10 * Ohm).at_angle(30 * deg);
        /// assert_eq!(format!("{} at {}", current.norm(), current.arg()), "23 A at -30°");
        /// ```
        pub fn at_angle<D2: SameAs<Radians>, L2: Lens>(
            self,
            phase: Quantity<D2, L2>,
        ) -> Quantity<D, L, Complex64> {
            let (sin, cos) = Quantity::<Radians, L2>::from_si(phase.value).sin_cos();
            self.map(|size| Complex64::new(size * cos + 0.0, size * sin + 0.0))
        }
    }

    impl<D, L: Lens> Quantity<D, L, Complex64> {
        /// The phase, from -180° to 180°.
        pub fn arg(self) -> Quantity<Radians, L> {
            Quantity::<Radians, L>::atan2(self.value.im, self.value.re)
        }
    }
}
