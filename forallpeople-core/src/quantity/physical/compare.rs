//! Comparisons, and the functions of `f64` that keep a dimension.

use super::Physical;
use crate::error::Error;
use crate::number::{math, noise};
use crate::quantity::any::{AnyQuantity, ToReading};
use crate::quantity::lens::Lens;
use crate::quantity::shared::named_steps;
use crate::quantity::value;
use alloc::format;
use core::cmp::Ordering;

macro_rules! pairwise {
    ($($(#[$doc:meta])* $name:ident = $function:expr, $verb:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// # Panics
        ///
        /// If the dimensions differ.
        #[must_use]
        #[track_caller]
        pub fn $name(self, other: impl AnyQuantity) -> Self {
            self.must_join($verb, other, $function)
        }
    )*};
}

macro_rules! steps {
    ($($(#[$doc:meta])* $name:ident;)*) => {
        pairwise!($($(#[$doc])* $name = |value, step| noise::$name(value, step, f64::EPSILON), "round";)*);
    };
}

/// For a join that only checks the dimensions.
#[inline]
fn second(_: f64, value: f64) -> f64 {
    value
}

impl<L: Lens> Physical<L> {
    pairwise! {
        /// The lesser of the two, in the unit of `self`. As with `f64`, a NaN is passed over.
        min = f64::min, "compare";
        /// The greater of the two, in the unit of `self`. As with `f64`, a NaN is passed over.
        max = f64::max, "compare";
        /// The square root of the sum of the squares.
        hypot = math::hypot, "add";
    }

    named_steps!(steps);

    /// The value of `other`, if it has this dimension.
    #[inline]
    pub(crate) fn comparable(self, other: &impl ToReading) -> Option<f64> {
        self.join(other.reading(), second).map(Physical::value)
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(self) -> Self {
        self.holding(self.value().abs())
    }

    /// The nearest value from `low` to `high`. It is NaN if `low` exceeds `high` or either is NaN.
    ///
    /// # Panics
    ///
    /// If the dimensions differ.
    #[must_use]
    #[track_caller]
    pub fn clamp(self, low: impl AnyQuantity, high: impl AnyQuantity) -> Self {
        let low = self.must_join("compare", low, second);
        low.must_join("compare", high, |low, high| value::clamp(self.value(), low, high))
    }

    /// 1, -1 or NaN, as `f64::signum`.
    pub fn signum(self) -> f64 {
        self.value().signum()
    }

    /// Whether the value is neither infinite nor NaN.
    pub fn is_finite(self) -> bool {
        self.value().is_finite()
    }

    /// Whether the value is NaN.
    pub fn is_nan(self) -> bool {
        self.value().is_nan()
    }

    /// The order of the two.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or either value is NaN.
    pub fn try_cmp(self, other: impl AnyQuantity) -> Result<Ordering, Error> {
        let (left, right) = (self.value(), self.try_join("compare", other, second)?.value());
        let unordered = || Error::new(format!("cannot compare {left} with {right}: NaN has no order"));
        left.partial_cmp(&right).ok_or_else(unordered)
    }

    /// The total order of `f64::total_cmp`, for sorting.
    ///
    /// # Panics
    ///
    /// If the dimensions differ.
    #[track_caller]
    pub fn total_cmp(&self, other: &impl AnyQuantity) -> Ordering {
        self.value().total_cmp(&self.must_join("compare", other, second).value())
    }

    /// `<=`, but true too if the two agree to a relative 1e-9. It is false for NaN, and if the
    /// dimensions differ.
    pub fn at_most(self, limit: impl AnyQuantity) -> bool {
        self.comparable(&limit).is_some_and(|limit| noise::at_most(self.value(), limit, f64::EPSILON))
    }

    /// `>=`, but true too if the two agree to a relative 1e-9. It is false for NaN, and if the
    /// dimensions differ.
    pub fn at_least(self, limit: impl AnyQuantity) -> bool {
        self.comparable(&limit).is_some_and(|limit| noise::at_most(limit, self.value(), f64::EPSILON))
    }

    /// Whether the two have one dimension and agree to a relative 1e-9, as with `==` in Python.
    pub fn is_close(self, other: impl AnyQuantity) -> bool {
        self.comparable(&other).is_some_and(|other| math::is_close(self.value(), other))
    }
}

impl<L: Lens, Other: AnyQuantity> PartialEq<Other> for Physical<L> {
    #[inline]
    fn eq(&self, other: &Other) -> bool {
        self.comparable(other) == Some(self.value())
    }
}

impl<L: Lens, Other: AnyQuantity> PartialOrd<Other> for Physical<L> {
    #[inline]
    fn partial_cmp(&self, other: &Other) -> Option<Ordering> {
        self.value().partial_cmp(&self.comparable(other)?)
    }
}
