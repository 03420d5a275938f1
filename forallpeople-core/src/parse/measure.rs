//! What unit text means in an environment: a size and a dimension.

use super::grammar::Algebra;
use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::parse::correct::correct_case;
use crate::units::set::UnitSet;
use crate::units::style::LogFactor;
use crate::units::words::{Measure, Shape};
use alloc::string::String;

impl Algebra for UnitSet {
    type Value = Measure;

    const REFUSAL: &'static str =
        "the unit is out of range: exponents stop at ±850, and its size must fit an f64";

    #[inline]
    fn word(&self, word: &str) -> Option<Measure> {
        UnitSet::word(self, word)
    }

    #[inline]
    fn listed_word(&self, word: &str) -> Option<Measure> {
        self.spelled(word).map(|id| self.entry(id))
    }

    fn correct(&self, word: &str) -> Result<String, String> {
        correct_case(self, word)
    }

    fn one(&self) -> Measure {
        Measure { size: 1.0, dimensions: Dimensions::NONE, factor: LogFactor::ONE, shape: Shape::BaseUnits }
    }

    #[inline]
    fn join(&self, left: &mut Measure, right: Measure, divide: bool) -> Option<()> {
        if divide {
            left.size /= right.size;
            left.dimensions = left.dimensions.over(right.dimensions)?;
            left.factor = left.factor.times(right.factor.raised(Ratio::whole(-1)));
        } else {
            left.size *= right.size;
            left.dimensions = left.dimensions.times(right.dimensions)?;
            left.factor = left.factor.times(right.factor);
        }
        let only_base_units = left.shape.is_base_units() && right.shape.is_base_units();
        left.shape = if only_base_units { Shape::BaseUnits } else { Shape::Product };
        left.size.is_normal().then_some(())
    }

    #[inline]
    fn raise(&self, base: &mut Measure, power: Ratio) -> Option<()> {
        base.size = math::raise(base.size, power);
        base.dimensions = base.dimensions.raised(power)?;
        base.factor = base.factor.raised(power);
        base.shape = match base.shape {
            Shape::Entry(id, Ratio::ONE) if !base.dimensions.is_dimensionless() => Shape::Entry(id, power),
            Shape::BaseUnits => Shape::BaseUnits,
            _ => Shape::Other,
        };
        base.size.is_normal().then_some(())
    }

    /// `kNm²` reads as kN·m² to an engineer, and as (kN·m)² to a parser.
    #[inline]
    fn is_compound(&self, word: &str, meaning: &Measure) -> bool {
        let (Shape::Entry(id, _) | Shape::Prefixed(_, id)) = meaning.shape else { return false };
        self.units[id].compound && ["m", "ft", "in", "s"].iter().any(|last| word.ends_with(last))
    }
}
