//! Any quantity, typed or dynamic, as an argument.

use crate::quantity::environment::Environment;
use crate::units::unit::reading::Reading;

/// Any quantity that holds one `f64`: typed or dynamic, in any lens, or a reference to one.
///
/// Functions that check dimensions at run time take their argument through this trait.
pub trait AnyQuantity: ToReading {}

impl<T: ToReading> AnyQuantity for T {}

pub trait ToReading {
    /// Its dimensions may be [`Dimensions::ANY`].
    fn reading(&self) -> Reading;
    fn environment() -> &'static Environment;
}

impl<T: ToReading> ToReading for &T {
    #[inline]
    fn reading(&self) -> Reading {
        T::reading(self)
    }

    fn environment() -> &'static Environment {
        T::environment()
    }
}
