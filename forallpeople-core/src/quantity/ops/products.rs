//! Products and quotients.
//!
//! The commonest operators use no helper or closure, as a debug build pays for each.

use crate::dim::{Dimension, Divide, Multiply, Raise, Verdict};
use crate::number::quotient;
use crate::number::ratio::Ratio;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::outcome::{Outcome, outcome};
use crate::quantity::value::{Float, Value};
use crate::units::unit::style::Slot;
use core::marker::PhantomData;
use core::ops::{Div, DivAssign, Mul, MulAssign};

macro_rules! products {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $Dimensions:ident $style:ident $may_count:literal),*) => {$(
        impl<D, D2, L: Lens, L2: Lens, V, V2> $Op<Quantity<D2, L2, V2>> for Quantity<D, L, V>
        where
            D: $Dimensions<D2>,
            V: $Op<V2>,
        {
            type Output = Outcome<D::Output, L, V::Output>;

            #[inline(always)]
            fn $op(self, other: Quantity<D2, L2, V2>) -> Self::Output {
                let (mut value, slot) = (self.value.$op(other.value), self.slot.$style(other.slot));
                if const { $may_count && <D::Output as Dimension>::Verdict::HAS_CANCELLED && size_of::<L::Slot>() > 0 } {
                    quotient::settle(&mut value);
                }
                <D::Output as Dimension>::Verdict::select(Quantity { value, slot, dimension: PhantomData })
            }
        }

        impl<D, L: Lens, V: Value + $Op<V::Scale>> $Op<i32> for Quantity<D, L, V> {
            type Output = Quantity<D, L, V::Output>;

            #[inline(always)]
            fn $op(self, number: i32) -> Self::Output {
                Quantity { value: self.value.$op(Float::narrow(number as f64)), slot: self.slot, dimension: PhantomData }
            }
        }

        impl<D, L: Lens, V: Value + $Assign<V::Scale>> $Assign<i32> for Quantity<D, L, V> {
            #[inline(always)]
            fn $assign(&mut self, number: i32) {
                self.value.$assign(Float::narrow(number as f64));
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

products!(Mul mul MulAssign mul_assign Multiply times false, Div div DivAssign div_assign Divide over true);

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
