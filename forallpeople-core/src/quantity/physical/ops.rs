//! Operators on dynamic quantities.

use super::{Physical, unlikely};
use crate::dim::exponents::Dimensions;
use crate::display::own_unit;
use crate::error::Error;
use crate::number::noise;
use crate::number::ratio::Ratio;
use crate::quantity::any::AnyQuantity;
use crate::quantity::lens::{self, Lens};
use crate::quantity::ops::borrowed_numbers;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::{Slot, Style};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

impl Reading {
    pub(super) const MEANINGLESS: Reading =
        Reading { value: f64::NAN, dimensions: Dimensions::ANY, style: Style::BLANK };

    /// The result of a product or a power. Its dimensions are `None` if they came out of range,
    /// which they also do when `ZERO` took part.
    #[inline]
    pub(super) fn derived(
        value: f64,
        dimensions: Option<Dimensions>,
        style: Style,
        from_zero: bool,
    ) -> Reading {
        if let Some(dimensions) = dimensions.filter(|dimensions| !dimensions.is_dimensionless()) {
            return Reading { value, dimensions, style };
        }
        unlikely();
        match dimensions {
            // A cancelled quantity forgets its style, as it does when it becomes an `f64`.
            Some(_) => Reading::number(value),
            None if from_zero && value == 0.0 => Reading { value, ..Reading::MEANINGLESS },
            None => Reading::MEANINGLESS,
        }
    }

    #[inline]
    fn mul(self, other: Reading) -> Reading {
        let style = self.scaled_style(&other, other.style).unwrap_or(self.style.times(other.style));
        let from_zero = self.dimensions.is_any() || other.dimensions.is_any();
        Reading::derived(self.value * other.value, self.dimensions.times(other.dimensions), style, from_zero)
    }

    #[inline]
    fn div(self, other: Reading) -> Reading {
        let inverse = other.style.raised(Ratio::whole(-1));
        let style = self.scaled_style(&other, inverse).unwrap_or(self.style.over(other.style));
        let from_zero = self.dimensions.is_any() || other.dimensions.is_any();
        let mut value = self.value / other.value;
        if self.dimensions == other.dimensions && !self.dimensions.is_dimensionless() {
            value = noise::whole_if_near(value, f64::EPSILON);
        }
        Reading::derived(value, self.dimensions.over(other.dimensions), style, from_zero)
    }

    /// If one side is a plain number, the style of the other, which it only scales.
    #[inline]
    fn scaled_style(&self, other: &Reading, others: Style) -> Option<Style> {
        if other.dimensions.is_dimensionless() || self.dimensions.is_dimensionless() {
            unlikely();
            return Some(if other.dimensions.is_dimensionless() { self.style } else { others });
        }
        None
    }
}

impl<L: Lens> Physical<L> {
    /// The sum.
    ///
    /// # Errors
    ///
    /// If the dimensions differ. The message names both.
    #[inline]
    pub fn try_add(self, other: impl AnyQuantity) -> Result<Self, Error> {
        self.try_join("add", other, f64::add)
    }

    /// The difference.
    ///
    /// # Errors
    ///
    /// If the dimensions differ. The message names both.
    #[inline]
    pub fn try_sub(self, other: impl AnyQuantity) -> Result<Self, Error> {
        self.try_join("subtract", other, f64::sub)
    }

    /// `number` of the unit that this is shown in, prefix aside.
    fn in_own_unit(self, number: f64) -> Self {
        let reading = self.reading.settled();
        Physical::new(Reading { value: number * own_unit::size(lens::units::<L>(), reading), ..reading })
    }
}

macro_rules! sums {
    ($($Op:ident $op:ident $verb:literal),*) => {$(
        impl<L: Lens, Other: AnyQuantity> $Op<Other> for Physical<L> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $op(self, other: Other) -> Self {
                self.must_join($verb, other, f64::$op)
            }
        }

        sums!(@number $Op $op f64);
        sums!(@number $Op $op i32);
    )*};
    (@number $Op:ident $op:ident $number:ident) => {
        /// The number is in the unit of the quantity, prefix aside.
        impl<L: Lens> $Op<$number> for Physical<L> {
            type Output = Self;

            fn $op(self, number: $number) -> Self {
                self.$op(self.in_own_unit(number.into()))
            }
        }

        /// The number is in the unit of the quantity, prefix aside.
        impl<L: Lens> $Op<Physical<L>> for $number {
            type Output = Physical<L>;

            fn $op(self, physical: Physical<L>) -> Physical<L> {
                physical.in_own_unit(self.into()).$op(physical)
            }
        }

        lent_right!($Op $op $number);
    };
}

macro_rules! products {
    ($($Op:ident $op:ident),*) => {$(
        impl<L: Lens, Other: AnyQuantity> $Op<Other> for Physical<L> {
            type Output = Self;

            #[inline]
            fn $op(self, other: Other) -> Self {
                Physical::new(self.reading.$op(other.reading()))
            }
        }

        products!(@number $Op $op f64);
        products!(@number $Op $op i32);
    )*};
    (@number $Op:ident $op:ident $number:ident) => {
        impl<L: Lens> $Op<$number> for Physical<L> {
            type Output = Self;

            #[inline]
            fn $op(self, number: $number) -> Self {
                self.holding(self.reading.value.$op(f64::from(number)))
            }
        }

        impl<L: Lens> $Op<Physical<L>> for $number {
            type Output = Physical<L>;

            #[inline]
            fn $op(self, physical: Physical<L>) -> Physical<L> {
                Physical::new(Reading::number(self.into()).$op(physical.reading))
            }
        }

        lent_right!($Op $op $number);
    };
}

macro_rules! lent_right {
    ($Op:ident $op:ident $number:ident) => {
        impl<L: Lens> $Op<&Physical<L>> for $number {
            type Output = Physical<L>;

            #[inline]
            fn $op(self, physical: &Physical<L>) -> Physical<L> {
                self.$op(*physical)
            }
        }
    };
}

macro_rules! lent_left_and_assigned {
    ($($Op:ident $op:ident $Assign:ident $assign:ident),*) => {$(
        impl<L: Lens, Other> $Op<Other> for &Physical<L>
        where
            Physical<L>: $Op<Other, Output = Physical<L>>,
        {
            type Output = Physical<L>;

            #[inline]
            #[track_caller]
            fn $op(self, other: Other) -> Physical<L> {
                (*self).$op(other)
            }
        }

        impl<L: Lens, Other> $Assign<Other> for Physical<L>
        where
            Self: $Op<Other, Output = Self>,
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: Other) {
                *self = (*self).$op(other);
            }
        }
    )*};
}

sums!(Add add "add", Sub sub "subtract");
products!(Mul mul, Div div);
borrowed_numbers!([L: Lens] Physical<L>);
lent_left_and_assigned!(
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign, Div div DivAssign div_assign
);

impl<L: Lens> Neg for Physical<L> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.holding(-self.reading.value)
    }
}

impl<L: Lens> Neg for &Physical<L> {
    type Output = Physical<L>;

    #[inline]
    fn neg(self) -> Physical<L> {
        -*self
    }
}

/// Panics if the dimensions differ.
impl<L: Lens, Term: AnyQuantity> Sum<Term> for Physical<L> {
    fn sum<I: Iterator<Item = Term>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |total, term| total + term)
    }
}
