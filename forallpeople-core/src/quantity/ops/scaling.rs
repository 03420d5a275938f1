//! Products and quotients of a quantity and a plain value.

use crate::dim::Raise;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::outcome::Outcome;
use crate::quantity::value::{Float, Value};
use core::ops::{Div, Mul};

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
                Quantity { value: self * quantity.value, slot: quantity.slot, dimension: core::marker::PhantomData }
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
                let value = <$V as $Op<$Plain>>::$op(self.value, plain);
                Quantity { value, slot: self.slot, dimension: core::marker::PhantomData }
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
        Quantity {
            value: quantity.value * Float::narrow(self as f64),
            slot: quantity.slot,
            dimension: core::marker::PhantomData,
        }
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
