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

    /// The modulus. The phase is `value().arg()`.
    pub fn norm(self) -> Quantity<D, L> {
        self.map(|value| math::hypot(value.re, value.im))
    }

    /// The complex conjugate.
    #[must_use]
    pub fn conj(self) -> Self {
        self.map(|value| value.conj())
    }
}
