//! Sums, differences and negation.

use crate::dim::SameAs;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::ops::TakesBareNumbers;
use crate::quantity::value::{Scalar, Value};
use crate::units::unit::style::Slot;
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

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
                Quantity { value: self.value.$op(other.value), slot: self.slot.plus(other.slot), dimension: PhantomData }
            }
        }

        impl<D, D2, L: Lens, L2: Lens, V, V2> $Assign<Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            D: SameAs<D2>,
            V: $Assign<V2>,
        {
            #[inline(always)]
            fn $assign(&mut self, other: Quantity<D2, L2, V2>) {
                self.slot = self.slot.plus(other.slot);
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
