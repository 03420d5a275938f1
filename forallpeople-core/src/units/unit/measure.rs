//! What unit text means: a size and a dimension.

use super::style::LogFactor;
use super::tag::Origin;
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;

/// The position of a unit in its environment.
pub(crate) type Id = usize;

/// How many units every environment starts with. The radian is not among them, as indices are public.
pub(crate) const BASE_UNITS: usize = crate::dim::exponents::EXTRA + 1;

#[derive(Clone, Copy)]
pub(crate) struct Measure {
    pub(crate) size: f64,
    pub(crate) dimensions: Dimensions,
    pub(crate) factor: LogFactor,
    pub(crate) origin: Origin,
    pub(crate) shape: Shape,
}

/// How the unit was written, as far as it matters for showing it again.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Entry(Id, Ratio),
    Prefixed(Prefix, Id),
    /// Several units, all of them base units.
    BaseUnits,
    /// Several units.
    Product,
    Other,
}

impl Shape {
    #[inline]
    pub(crate) fn is_base_units(self) -> bool {
        matches!(self, Shape::Entry(..BASE_UNITS, _) | Shape::BaseUnits)
    }
}

impl Measure {
    pub(crate) fn is_unit(&self, size: f64, dimensions: Dimensions) -> bool {
        self.dimensions == dimensions && math::is_close(self.size, size)
    }
}
