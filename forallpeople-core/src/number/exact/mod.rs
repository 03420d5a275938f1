//! Exact fractions, so that the size of a unit is rounded only once.

mod natural;

use crate::number::math;
use natural::Natural;

/// A fraction that is never reduced. Callers bound the work, with [`bits`](Exact::bits).
#[derive(Clone)]
pub(crate) struct Exact {
    negative: bool,
    numerator: Natural,
    denominator: Natural,
}

impl Exact {
    #[inline]
    pub(crate) fn one() -> Exact {
        Exact::from_decimal("1", 0)
    }

    /// `digits × 10^exponent`.
    #[inline]
    pub(crate) fn from_decimal(digits: &str, exponent: i32) -> Exact {
        Exact::scaled(
            false,
            Natural::from_digits(digits),
            Natural::new(10).raised(exponent.unsigned_abs()),
            exponent,
        )
    }

    /// `number` must be finite.
    #[inline]
    pub(crate) fn from_f64(number: f64) -> Exact {
        let (mantissa, exponent) = math::decompose(number);
        Exact::scaled(
            number < 0.0,
            Natural::new(mantissa),
            Natural::new(1).shifted(exponent.unsigned_abs() as usize),
            exponent,
        )
    }

    #[inline]
    fn scaled(negative: bool, digits: Natural, scale: Natural, exponent: i32) -> Exact {
        let (numerator, denominator) =
            if exponent < 0 { (digits, scale) } else { (digits.times(&scale), Natural::new(1)) };
        Exact { negative, numerator, denominator }
    }

    /// The length of the longer part.
    #[inline]
    pub(crate) fn bits(&self) -> usize {
        self.numerator.bits().max(self.denominator.bits())
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    #[inline]
    pub(crate) fn is_positive(&self) -> bool {
        !self.negative && !self.is_zero()
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        !self.negative && self.numerator == self.denominator
    }

    #[inline]
    pub(crate) fn negated(self) -> Exact {
        Exact { negative: !self.negative, ..self }
    }

    /// `self` must not be zero.
    #[inline]
    pub(crate) fn inverse(self) -> Exact {
        Exact { negative: self.negative, numerator: self.denominator, denominator: self.numerator }
    }

    #[inline]
    pub(crate) fn plus(&self, other: &Exact) -> Exact {
        let (left, right) =
            (self.numerator.times(&other.denominator), other.numerator.times(&self.denominator));
        let (negative, numerator) = if self.negative == other.negative {
            (self.negative, left.plus(&right))
        } else if left.compare(&right).is_ge() {
            (self.negative, left.minus(&right))
        } else {
            (other.negative, right.minus(&left))
        };
        Exact { negative, numerator, denominator: self.denominator.times(&other.denominator) }
    }

    #[inline]
    pub(crate) fn times(&self, other: &Exact) -> Exact {
        Exact {
            negative: self.negative != other.negative,
            numerator: self.numerator.times(&other.numerator),
            denominator: self.denominator.times(&other.denominator),
        }
    }

    /// `self` must not be zero if `power` is negative.
    #[inline]
    pub(crate) fn raised(&self, power: i32) -> Exact {
        let raised = Exact {
            negative: self.negative && power % 2 != 0,
            numerator: self.numerator.raised(power.unsigned_abs()),
            denominator: self.denominator.raised(power.unsigned_abs()),
        };
        if power < 0 { raised.inverse() } else { raised }
    }

    /// The whole part of the magnitude, which must fit 127 bits.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn whole_part(self) -> u128 {
        self.numerator.divided_by(&self.denominator).0
    }

    /// The nearest `f64`; `None` unless that is zero or normal.
    #[inline]
    pub(crate) fn to_f64(&self) -> Option<f64> {
        if self.is_zero() {
            return Some(0.0);
        }
        // A quotient of 56 bits or more, with a last bit for any remainder, rounds as the fraction does.
        let exponent = self.numerator.bits() as isize - self.denominator.bits() as isize - 56;
        let numerator = self.numerator.shifted((-exponent).max(0) as usize);
        let (quotient, remains) = numerator.divided_by(&self.denominator.shifted(exponent.max(0) as usize));
        let half = |exponent: isize| math::powi(2.0, exponent as i32);
        let magnitude =
            (quotient | u128::from(remains)) as f64 * half(exponent / 2) * half(exponent - exponent / 2);
        magnitude.is_normal().then_some(if self.negative { -magnitude } else { magnitude })
    }
}

#[cfg(test)]
mod tests {
    use super::Exact;
    use alloc::format;
    use alloc::string::String;

    #[test]
    fn decimals_round_as_the_standard_library_reads_them() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..2000 {
            let digits: String = (0..random.usize(1..60)).map(|_| random.digit(10)).collect();
            let exponent = random.i32(-250..240);
            let expected = format!("{digits}e{exponent}").parse().ok();
            assert_eq!(Exact::from_decimal(&digits, exponent).to_f64(), expected, "{digits}e{exponent}");
        }
    }

    #[test]
    fn one_operation_rounds_as_the_hardware_does() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| (random.f64() - 0.5) * 10_f64.powi(random.i32(-30..30)));
            let (left, right) = (Exact::from_f64(a), Exact::from_f64(b));
            assert_eq!(left.plus(&right).to_f64(), Some(a + b));
            assert_eq!(left.times(&right).to_f64(), Some(a * b));
            assert_eq!(left.times(&right.raised(-1)).to_f64(), Some(a / b));
        }
    }
}
