//! Exact powers.

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Ratio {
    pub(crate) numerator: i32,
    pub(crate) denominator: i32,
}

impl Ratio {
    pub(crate) const ONE: Ratio = Ratio::whole(1);

    #[inline]
    pub(crate) const fn whole(numerator: i32) -> Ratio {
        Ratio { numerator, denominator: 1 }
    }

    /// The denominator must not be zero, and neither part may be `i32::MIN`.
    #[inline]
    pub(crate) const fn new(numerator: i32, denominator: i32) -> Ratio {
        let (mut divisor, mut rest) = (denominator.abs(), numerator.abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let divisor = divisor * denominator.signum();
        Ratio { numerator: numerator / divisor, denominator: denominator / divisor }
    }

    /// The numerator must not be zero.
    #[inline]
    pub(crate) const fn inverse(self) -> Ratio {
        Ratio { numerator: self.denominator * self.numerator.signum(), denominator: self.numerator.abs() }
    }

    /// `None` if a part would overflow.
    pub(crate) fn times(self, other: Ratio) -> Option<Ratio> {
        let numerator = self.numerator.checked_mul(other.numerator).filter(|&product| product != i32::MIN)?;
        Some(Ratio::new(numerator, self.denominator.checked_mul(other.denominator)?))
    }

    #[inline]
    pub(crate) const fn is_whole(self) -> bool {
        self.denominator == 1
    }

    #[inline]
    pub(crate) fn to_f64(self) -> f64 {
        f64::from(self.numerator) / f64::from(self.denominator)
    }

    /// `n` times this fraction, to the nearest integer.
    #[inline]
    pub(crate) fn of(self, n: i64) -> i128 {
        let product = i128::from(n) * i128::from(self.numerator);
        if self.is_whole() {
            return product;
        }
        let denominator = i128::from(self.denominator);
        (2 * product + product.signum() * denominator) / (2 * denominator)
    }
}
