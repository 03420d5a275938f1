//! Comparisons, and the functions of `f64` that keep a dimension.

use super::Quantity;
use crate::dim::SameAs;
use crate::number::{math, noise};
use crate::quantity::lens::Lens;
use crate::quantity::shared::named_steps;
use crate::quantity::value::{self, Real};
use crate::units::unit::style::Slot;
use core::cmp::Ordering;

impl<D: SameAs<D2>, D2, L: Lens, L2: Lens, V: PartialEq> PartialEq<Quantity<D2, L2, V>>
    for Quantity<D, L, V>
{
    #[inline(always)]
    fn eq(&self, other: &Quantity<D2, L2, V>) -> bool {
        self.value == other.value
    }
}

macro_rules! orderings {
    ($($name:ident -> $output:ty),*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Quantity<D2, L2, V>) -> $output {
            self.value.$name(&other.value)
        }
    )*};
}

impl<D: SameAs<D2>, D2, L: Lens, L2: Lens, V: PartialOrd> PartialOrd<Quantity<D2, L2, V>>
    for Quantity<D, L, V>
{
    orderings!(partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
}

macro_rules! steps {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name<D2, L2: Lens>(self, step: Quantity<D2, L2, V>) -> Self
        where
            D: SameAs<D2>,
        {
            self.join(step, |value, step| noise::$name(value, step, V::EPSILON))
        }
    )*};
}

impl<D, L: Lens, V: Real> Quantity<D, L, V> {
    named_steps!(steps);

    #[inline]
    fn join<D2, L2: Lens>(self, other: Quantity<D2, L2, V>, join: impl FnOnce(f64, f64) -> f64) -> Self {
        let value = join(self.value.widen(), other.value.widen());
        Quantity::with_style(V::narrow(value), self.style().plus(other.style()))
    }

    /// The lesser of the two, in the unit of `self`. As with `f64`, a NaN is passed over.
    #[inline]
    #[must_use]
    pub fn min<D2, L2: Lens>(self, other: Quantity<D2, L2, V>) -> Self
    where
        D: SameAs<D2>,
    {
        self.join(other, f64::min)
    }

    /// The greater of the two, in the unit of `self`. As with `f64`, a NaN is passed over.
    #[inline]
    #[must_use]
    pub fn max<D2, L2: Lens>(self, other: Quantity<D2, L2, V>) -> Self
    where
        D: SameAs<D2>,
    {
        self.join(other, f64::max)
    }

    /// The square root of the sum of the squares.
    #[inline]
    #[must_use]
    pub fn hypot<D2, L2: Lens>(self, other: Quantity<D2, L2, V>) -> Self
    where
        D: SameAs<D2>,
    {
        self.join(other, math::hypot)
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.map(|value| V::narrow(value.widen().abs()))
    }

    /// The nearest value from `low` to `high`. It is NaN if `low` exceeds `high` or either is NaN.
    #[inline]
    #[must_use]
    pub fn clamp<D2, L2: Lens, D3, L3: Lens>(
        self,
        low: Quantity<D2, L2, V>,
        high: Quantity<D3, L3, V>,
    ) -> Self
    where
        D: SameAs<D2> + SameAs<D3>,
    {
        self.join(low, |value, low| value::clamp(value, low, high.value.widen()))
    }

    /// 1, -1 or NaN, as `f64::signum`.
    #[inline]
    pub fn signum(self) -> V {
        V::narrow(self.value.widen().signum())
    }

    /// Whether the value is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.value.widen().is_finite()
    }

    /// Whether the value is NaN.
    #[inline]
    pub fn is_nan(self) -> bool {
        self.value.widen().is_nan()
    }

    /// The total order of `f64::total_cmp`, for sorting.
    #[inline]
    pub fn total_cmp<D2, L2: Lens>(&self, other: &Quantity<D2, L2, V>) -> Ordering
    where
        D: SameAs<D2>,
    {
        self.value.widen().total_cmp(&other.value.widen())
    }

    /// `<=`, but true too if the two agree to a relative 1e-9. It is false for NaN.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert!((350 * mm).at_most(0.35 * m) && (36 * inch).at_least(3 * ft));
    /// ```
    #[inline]
    pub fn at_most<D2, L2: Lens>(self, limit: Quantity<D2, L2, V>) -> bool
    where
        D: SameAs<D2>,
    {
        noise::at_most(self.value.widen(), limit.value.widen(), V::EPSILON)
    }

    /// `>=`, but true too if the two agree to a relative 1e-9. It is false for NaN.
    #[inline]
    pub fn at_least<D2, L2: Lens>(self, limit: Quantity<D2, L2, V>) -> bool
    where
        D: SameAs<D2>,
    {
        noise::at_most(limit.value.widen(), self.value.widen(), V::EPSILON)
    }

    /// Whether the two agree to a relative 1e-9, as with `==` in Python.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert!(12 * inch != 1 * ft);
    /// assert!((12 * inch).is_close(1 * ft));
    /// ```
    #[inline]
    pub fn is_close<D2, L2: Lens>(self, other: Quantity<D2, L2, V>) -> bool
    where
        D: SameAs<D2>,
    {
        math::is_close(self.value.widen(), other.value.widen())
    }
}
