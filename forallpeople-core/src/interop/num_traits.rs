//! What `ndarray` and `nalgebra` need of `Physical` as an element, for their products.

use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use num_traits::{One, Zero};

impl<L: Lens> Zero for Physical<L> {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.value() == 0.0
    }
}

impl<L: Lens> One for Physical<L> {
    fn one() -> Self {
        Physical::from(1.0)
    }
}
