//! The result of a product or a power, which is a plain value once the units have cancelled.

use crate::dim::{Dimension, Holds, Verdict};
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::units::unit::style::{Slot, Style};

/// A quantity of dimension `D`, or the plain value if `D` has cancelled.
pub(crate) type Outcome<D, L, V> = <<D as Dimension>::Verdict as Verdict>::Select<V, Quantity<D, L, V>>;

#[inline(always)]
pub(crate) fn outcome<D: Dimension, L: Lens, V>(value: V, style: Style) -> Outcome<D, L, V> {
    D::Verdict::select(Quantity::with_slot(value, Slot::keep(style)))
}

impl<D, L: Lens, V> Holds<V> for Quantity<D, L, V> {
    #[inline(always)]
    fn into_plain(self) -> V {
        self.value
    }
}
