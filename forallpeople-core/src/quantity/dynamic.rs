//! The crossing between typed and dynamic quantities.

use super::Quantity;
use crate::dim::Dimension;
use crate::display::describe;
use crate::error::Error;
use crate::quantity::any::ToReading;
use crate::quantity::environment::Environment;
use crate::quantity::lens::{self, Lens};
use crate::quantity::physical::Physical;
use crate::units::unit::reading::Reading;
use core::ops::{Div, Mul};

impl<D: Dimension, L: Lens> ToReading for Quantity<D, L> {
    #[inline]
    fn reading(&self) -> Reading {
        Reading { value: self.value, dimensions: D::DIMENSIONS, style: self.style() }
    }

    fn environment() -> &'static Environment {
        L::environment()
    }
}

impl<D: Dimension, L: Lens> From<Quantity<D, L>> for Physical<L::Styled> {
    #[inline]
    fn from(quantity: Quantity<D, L>) -> Self {
        Physical::new(quantity.reading())
    }
}

impl<D: Dimension, L: Lens, L2: Lens> TryFrom<Physical<L2>> for Quantity<D, L> {
    type Error = Error;

    #[inline]
    fn try_from(physical: Physical<L2>) -> Result<Self, Error> {
        let reading = describe::expect(lens::units::<L2>(), physical.reading(), D::DIMENSIONS)?;
        Ok(Quantity::with_style(reading.value, reading.style))
    }
}

macro_rules! mixed {
    ($($Op:ident $op:ident $Other:ty),*) => {$(
        impl<D: Dimension, L: Lens, L2: Lens> $Op<$Other> for Quantity<D, L> {
            type Output = Physical<L::Styled>;

            #[inline]
            fn $op(self, other: $Other) -> Self::Output {
                Physical::from(self).$op(other)
            }
        }
    )*};
}

mixed!(Mul mul Physical<L2>, Mul mul &Physical<L2>, Div div Physical<L2>, Div div &Physical<L2>);
