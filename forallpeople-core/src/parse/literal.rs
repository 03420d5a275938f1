//! What unit text means letter for letter. Stored text is in these words, so their meanings never change.

use super::algebra::Algebra;
use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::catalogue::catalogue;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::Origin;

#[derive(Clone, Copy)]
pub(super) struct Literal<'a> {
    pub(super) set: &'a UnitSet,
    /// Whether the catalogue lends the words that the set lacks, to work out a reading that it cannot take.
    pub(super) borrows: bool,
}

impl<'a> Literal<'a> {
    #[inline]
    pub(super) fn of(set: &'a UnitSet) -> Literal<'a> {
        Literal { set, borrows: false }
    }
}

impl Algebra for Literal<'_> {
    type Value = Measure;

    const REFUSAL: &'static str =
        "the unit is out of range: exponents stop at ±852, and its size must fit an f64";

    #[inline]
    fn word(&self, word: &str) -> Option<Measure> {
        self.set
            .word(word)
            .or_else(|| Some(self.borrows.then(|| catalogue().meanings(word))?.first()?.measure()))
    }

    #[inline]
    fn listed_word(&self, word: &str) -> Option<Measure> {
        self.set.spelled(word).map(|id| self.set.entry(id))
    }

    #[inline]
    fn scale(&self, size: f64) -> Option<Measure> {
        self.set.is_open.then(|| Measure { size, shape: Shape::Other, ..self.one() })
    }

    #[inline]
    fn one(&self) -> Measure {
        Measure {
            size: 1.0,
            dimensions: Dimensions::NONE,
            factor: LogFactor::ONE,
            origin: Origin::NONE,
            shape: Shape::BaseUnits,
        }
    }

    #[inline]
    fn join(&self, left: &mut Measure, right: Measure, divide: bool) -> Option<()> {
        if divide {
            left.size /= right.size;
            left.dimensions = left.dimensions.over(right.dimensions)?;
            left.factor = left.factor.over(right.factor);
        } else {
            left.size *= right.size;
            left.dimensions = left.dimensions.times(right.dimensions)?;
            left.factor = left.factor.times(right.factor);
        }
        left.origin = left.origin.and(right.origin);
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
        self.set.units[id].compound && ["m", "ft", "in", "s"].iter().any(|last| word.ends_with(last))
    }
}
