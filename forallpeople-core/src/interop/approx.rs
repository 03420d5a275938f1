//! The `approx` traits. An absolute tolerance is a plain number in SI base units.

use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use crate::temperature::TemperaturePoint;
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

/// `$values` gives the two values to compare, or `None` if they cannot be equal.
macro_rules! approximate {
    ([$($generics:tt)*] $Type:ty, $V:ty, |$a:ident, $b:ident| $values:expr) => {
        impl<$($generics)*> AbsDiffEq for $Type
        where
            $V: AbsDiffEq,
        {
            type Epsilon = <$V as AbsDiffEq>::Epsilon;

            #[inline]
            fn default_epsilon() -> Self::Epsilon {
                <$V>::default_epsilon()
            }

            #[inline]
            fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                let ($a, $b) = (self, other);
                $values.is_some_and(|(a, b)| <$V>::abs_diff_eq(&a, &b, epsilon))
            }
        }

        impl<$($generics)*> RelativeEq for $Type
        where
            $V: RelativeEq,
        {
            #[inline]
            fn default_max_relative() -> Self::Epsilon {
                <$V>::default_max_relative()
            }

            #[inline]
            fn relative_eq(&self, other: &Self, epsilon: Self::Epsilon, max_relative: Self::Epsilon) -> bool {
                let ($a, $b) = (self, other);
                $values.is_some_and(|(a, b)| <$V>::relative_eq(&a, &b, epsilon, max_relative))
            }
        }

        impl<$($generics)*> UlpsEq for $Type
        where
            $V: UlpsEq,
        {
            #[inline]
            fn default_max_ulps() -> u32 {
                <$V>::default_max_ulps()
            }

            #[inline]
            fn ulps_eq(&self, other: &Self, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                let ($a, $b) = (self, other);
                $values.is_some_and(|(a, b)| <$V>::ulps_eq(&a, &b, epsilon, max_ulps))
            }
        }
    };
}

approximate!([D, L: Lens, V] Quantity<D, L, V>, V, |a, b| Some((&a.value, &b.value)));
approximate!([L: Lens] Physical<L>, f64, |a, b| a.comparable(b).map(|b| (a.value(), b)));
approximate!([L: Lens] TemperaturePoint<L>, f64, |a, b| Some((a.kelvin(), b.kelvin())));
