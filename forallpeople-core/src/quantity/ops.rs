//! Operators on typed quantities. Each hands the values to their own operator.

use super::Quantity;
use crate::dim::{Divide, Multiply, Raise, SameAs};
use crate::number::ratio::Ratio;
use crate::quantity::lens::Lens;
use crate::quantity::outcome::{Outcome, outcome};
use crate::quantity::value::{Float, Scalar, Value};
use crate::units::style::Slot;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// Never holds. It turns "no implementation for `Quantity + f64`" into advice.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a bare number and a quantity of `{Self}`",
    label = "one side has a unit and the other has none",
    note = "give the number a unit, as in `10 * kN`"
)]
pub trait TakesBareNumbers {}

macro_rules! sums {
    ($($Op:ident $op:ident $Assign:ident $assign:ident),*) => {$(
        impl<D, D2, L: Lens, L2: Lens, V, V2> $Op<Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            D: SameAs<D2>,
            V: $Op<V2>,
        {
            type Output = Quantity<D, L, V::Output>;

            #[inline(always)]
            fn $op(self, other: Quantity<D2, L2, V2>) -> Self::Output {
                let style = self.style().plus(other.style());
                Quantity::with_style(self.value.$op(other.value), style)
            }
        }

        impl<D, D2, L: Lens, L2: Lens, V, V2> $Assign<Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            D: SameAs<D2>,
            V: $Assign<V2>,
        {
            #[inline(always)]
            fn $assign(&mut self, other: Quantity<D2, L2, V2>) {
                self.slot = Slot::keep(self.style().plus(other.style()));
                self.value.$assign(other.value);
            }
        }

        impl<'b, D, D2, L: Lens, L2: Lens, V, V2: Value> $Assign<&'b Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            Self: $Assign<Quantity<D2, L2, V2::Lent<'b>>>,
        {
            #[inline(always)]
            fn $assign(&mut self, other: &'b Quantity<D2, L2, V2>) {
                self.$assign(other.lend());
            }
        }

        sums!(@refuse $Op $op f64);
        sums!(@refuse $Op $op i32);
    )*};
    (@refuse $Op:ident $op:ident $number:ident) => {
        #[doc(hidden)]
        impl<D: TakesBareNumbers, L: Lens, V> $Op<$number> for Quantity<D, L, V> {
            type Output = Self;

            fn $op(self, _: $number) -> Self {
                self
            }
        }

        #[doc(hidden)]
        impl<D: TakesBareNumbers, L: Lens, V> $Op<Quantity<D, L, V>> for $number {
            type Output = Quantity<D, L, V>;

            fn $op(self, quantity: Quantity<D, L, V>) -> Self::Output {
                quantity
            }
        }
    };
}

sums!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

macro_rules! products {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $Dimensions:ident $style:ident),*) => {$(
        impl<D, D2, L: Lens, L2: Lens, V, V2> $Op<Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            D: $Dimensions<D2>,
            V: $Op<V2>,
        {
            type Output = Outcome<D::Output, L, V::Output>;

            #[inline(always)]
            fn $op(self, other: Quantity<D2, L2, V2>) -> Self::Output {
                let style = self.style().$style(other.style());
                outcome::<D::Output, L, _>(self.value.$op(other.value), style)
            }
        }

        impl<D, L: Lens, V: Value + $Op<V::Scale>> $Op<i32> for Quantity<D, L, V> {
            type Output = Quantity<D, L, V::Output>;

            #[inline(always)]
            fn $op(self, number: i32) -> Self::Output {
                self.map(|value| value.$op(Float::narrow(number.into())))
            }
        }

        impl<D, L: Lens, V: Value + $Assign<V::Scale>> $Assign<i32> for Quantity<D, L, V> {
            #[inline(always)]
            fn $assign(&mut self, number: i32) {
                self.value.$assign(Float::narrow(number.into()));
            }
        }

        impl<D, L: Lens, V: $Assign<f64>> $Assign<f64> for Quantity<D, L, V> {
            #[inline(always)]
            fn $assign(&mut self, number: f64) {
                self.value.$assign(number);
            }
        }

        impl<D, L: Lens> $Assign<f32> for Quantity<D, L, f32> {
            #[inline(always)]
            fn $assign(&mut self, number: f32) {
                self.value.$assign(number);
            }
        }
    )*};
}

products!(Mul mul MulAssign mul_assign Multiply times, Div div DivAssign div_assign Divide over);

macro_rules! references {
    ($($Op:ident $op:ident),*) => {$(
        impl<'a, D, L: Lens, V: Value, Other> $Op<Other> for &'a Quantity<D, L, V>
        where
            Quantity<D, L, V::Lent<'a>>: $Op<Other>,
        {
            type Output = <Quantity<D, L, V::Lent<'a>> as $Op<Other>>::Output;

            #[inline(always)]
            fn $op(self, other: Other) -> Self::Output {
                self.lend().$op(other)
            }
        }

        impl<'b, D, D2, L: Lens, L2: Lens, V, V2: Value> $Op<&'b Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            Self: $Op<Quantity<D2, L2, V2::Lent<'b>>>,
        {
            type Output = <Self as $Op<Quantity<D2, L2, V2::Lent<'b>>>>::Output;

            #[inline(always)]
            fn $op(self, other: &'b Quantity<D2, L2, V2>) -> Self::Output {
                self.$op(other.lend())
            }
        }
    )*};
}

references!(Add add, Sub sub, Mul mul, Div div);

/// `*` and `/`, both ways round, between a unitless `$Plain` and quantities that hold `$V`.
macro_rules! scaling {
    ([$($generics:tt)*] $Plain:ty, $V:ty) => {
        $crate::quantity::ops::scaling!(@right Mul mul [$($generics)*] $Plain, $V);
        $crate::quantity::ops::scaling!(@right Div div [$($generics)*] $Plain, $V);
        $crate::quantity::ops::scaling!(@lent Mul mul [$($generics)*] $Plain, $V);
        $crate::quantity::ops::scaling!(@lent Div div [$($generics)*] $Plain, $V);

        impl<$($generics)* D, L: Lens> Mul<Quantity<D, L, $V>> for $Plain
        where
            $Plain: Mul<$V>,
        {
            type Output = Quantity<D, L, <$Plain as Mul<$V>>::Output>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<D, L, $V>) -> Self::Output {
                quantity.map(|value| self * value)
            }
        }

        impl<$($generics)* D: $crate::dim::Raise<-1>, L: Lens> Div<Quantity<D, L, $V>> for $Plain
        where
            $Plain: Div<$V>,
        {
            type Output = $crate::quantity::outcome::Outcome<D::Output, L, <$Plain as Div<$V>>::Output>;

            #[inline(always)]
            fn div(self, quantity: Quantity<D, L, $V>) -> Self::Output {
                quantity.inverted(|value| self / value)
            }
        }
    };
    (@right $Op:ident $op:ident [$($generics:tt)*] $Plain:ty, $V:ty) => {
        impl<$($generics)* D, L: Lens> $Op<$Plain> for Quantity<D, L, $V>
        where
            $V: $Op<$Plain>,
        {
            type Output = Quantity<D, L, <$V as $Op<$Plain>>::Output>;

            #[inline(always)]
            fn $op(self, plain: $Plain) -> Self::Output {
                self.map(|value| <$V as $Op<$Plain>>::$op(value, plain))
            }
        }
    };
    (@lent $Op:ident $op:ident [$($generics:tt)*] $Plain:ty, $V:ty) => {
        impl<'q, $($generics)* D, L: Lens> $Op<&'q Quantity<D, L, $V>> for $Plain
        where
            $V: $crate::quantity::value::Value,
            $Plain: $Op<Quantity<D, L, <$V as $crate::quantity::value::Content>::Lent<'q>>>,
        {
            type Output = <$Plain as $Op<Quantity<D, L, <$V as $crate::quantity::value::Content>::Lent<'q>>>>::Output;

            #[inline(always)]
            fn $op(self, quantity: &'q Quantity<D, L, $V>) -> Self::Output {
                self.$op(quantity.lend())
            }
        }
    };
}
pub(crate) use scaling;

scaling!([V,] f64, V);
// Only for `f32` values: a second float that scales `kN` would make `5.0 * kN` ambiguous.
scaling!([] f32, f32);

impl<D, L: Lens, V: Value + Mul<V::Scale>> Mul<Quantity<D, L, V>> for i32 {
    type Output = Quantity<D, L, V::Output>;

    #[inline(always)]
    fn mul(self, quantity: Quantity<D, L, V>) -> Self::Output {
        quantity.map(|value| value * Float::narrow(self.into()))
    }
}

impl<D: Raise<-1>, L: Lens, V: Value<Scale: Div<V>>> Div<Quantity<D, L, V>> for i32 {
    type Output = Outcome<D::Output, L, <V::Scale as Div<V>>::Output>;

    #[inline(always)]
    fn div(self, quantity: Quantity<D, L, V>) -> Self::Output {
        quantity.inverted(|value| V::Scale::narrow(self.into()) / value)
    }
}

scaling!(@lent Mul mul [V,] i32, V);
scaling!(@lent Div div [V,] i32, V);

/// A reference to a number, as iterators give them, on either side of `$Quantity`.
macro_rules! borrowed_numbers {
    ($generics:tt $Quantity:ty) => {
        $crate::quantity::ops::borrowed_numbers!($generics $Quantity, Mul mul f64);
        $crate::quantity::ops::borrowed_numbers!($generics $Quantity, Mul mul i32);
        $crate::quantity::ops::borrowed_numbers!($generics $Quantity, Div div f64);
        $crate::quantity::ops::borrowed_numbers!($generics $Quantity, Div div i32);
    };
    ([$($generics:tt)*] $Quantity:ty, $Op:ident $op:ident $number:ident) => {
        impl<$($generics)*> $Op<$Quantity> for &$number
        where
            $number: $Op<$Quantity>,
        {
            type Output = <$number as $Op<$Quantity>>::Output;

            #[inline(always)]
            fn $op(self, quantity: $Quantity) -> Self::Output {
                (*self).$op(quantity)
            }
        }

        impl<$($generics)*> $Op<&$number> for $Quantity
        where
            Self: $Op<$number>,
        {
            type Output = <Self as $Op<$number>>::Output;

            #[inline(always)]
            fn $op(self, number: &$number) -> Self::Output {
                self.$op(*number)
            }
        }
    };
}
pub(crate) use borrowed_numbers;

borrowed_numbers!([D, L: Lens, V] Quantity<D, L, V>);

#[cfg(any(feature = "ndarray", feature = "nalgebra"))]
impl<D, L: Lens, V> Quantity<D, L, V> {
    /// `value` with the dimension and style of `self * other`.
    #[inline(always)]
    pub(crate) fn product_with<D2, L2: Lens, V2, W>(
        &self,
        other: &Quantity<D2, L2, V2>,
        value: W,
    ) -> Outcome<D::Output, L, W>
    where
        D: Multiply<D2>,
    {
        outcome::<D::Output, L, W>(value, self.style().times(other.style()))
    }
}

impl<D: Raise<-1>, L: Lens, V> Quantity<D, L, V> {
    /// A quantity of the inverse dimension, whose value `invert` works out.
    #[inline(always)]
    pub(crate) fn inverted<W>(self, invert: impl FnOnce(V) -> W) -> Outcome<D::Output, L, W> {
        let style = self.style().raised(Ratio::whole(-1));
        outcome::<D::Output, L, W>(invert(self.value), style)
    }
}

impl<D, L: Lens, V: Neg> Neg for Quantity<D, L, V> {
    type Output = Quantity<D, L, V::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        self.map(V::neg)
    }
}

impl<'a, D, L: Lens, V: Value<Lent<'a>: Neg>> Neg for &'a Quantity<D, L, V> {
    type Output = Quantity<D, L, <V::Lent<'a> as Neg>::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.lend()
    }
}

impl<D, L: Lens, V: Scalar + Add<Output = V>> Sum for Quantity<D, L, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |total, term| total + term)
    }
}

impl<'a, D, L: Lens, V: Scalar + Add<Output = V>> Sum<&'a Self> for Quantity<D, L, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}
