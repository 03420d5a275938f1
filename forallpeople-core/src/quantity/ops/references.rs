//! Operators with a borrowed quantity or number on either side.

use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::value::Value;
use core::ops::{Add, Div, Mul, Sub};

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
