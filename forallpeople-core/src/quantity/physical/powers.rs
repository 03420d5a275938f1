//! Powers and roots of dynamic quantities.

use super::Physical;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::quantity::lens::Lens;
use crate::quantity::shared::named_powers;
use crate::units::unit::reading::Reading;

macro_rules! powers {
    ($($(#[$doc:meta])* $name:ident = $n:literal / $d:literal;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            self.raised(Ratio::new($n, $d))
        }
    )*};
}

impl<L: Lens> Physical<L> {
    #[inline]
    fn raised(self, power: Ratio) -> Self {
        let Reading { value, dimensions, style } = self.reading;
        let from_zero = dimensions.is_any() && power.numerator != 0;
        let dimensions = dimensions.raised(power).filter(|_| !from_zero);
        Physical::new(Reading::derived(math::raise(value, power), dimensions, style.raised(power), from_zero))
    }

    /// The whole power `n`.
    #[inline]
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.raised(Ratio::whole(n))
    }

    /// Any real power. The dimension is exact for `p/q` with `q` up to 10 and for four decimal
    /// places; other exponents are rounded to 1/630,000.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!(Physical::from(32 * m).powf(0.2).to_string(), "2.000 m^0.2");
    /// ```
    #[must_use]
    pub fn powf(self, power: f64) -> Self {
        let Reading { value, dimensions, style } = self.reading;
        let from_zero = dimensions.is_any() && power != 0.0;
        let dimensions = dimensions.raised_to_real(power).filter(|_| !from_zero);
        Physical::new(Reading::derived(
            math::pow(value, power),
            dimensions,
            style.raised_to_real(power),
            from_zero,
        ))
    }

    /// The `n`th root. An odd root of a negative value is negative, and the 0th root is NaN.
    #[inline]
    #[must_use]
    pub fn root(self, n: i32) -> Self {
        match n {
            0 | i32::MIN => Physical::new(Reading::MEANINGLESS),
            _ => self.raised(Ratio::new(1, n)),
        }
    }

    named_powers!(powers);
}
