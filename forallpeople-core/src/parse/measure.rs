//! What unit text means in an environment: a size and a dimension.

use super::grammar::Algebra;
use super::si;
use crate::dim::exponents::{AXES, Dimensions};
use crate::dim::prefix::Prefix;
use crate::environment::unit::Prefixable;
use crate::environment::{Environment, Id};
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::style::LogFactor;
use alloc::string::String;

#[derive(Clone, Copy)]
pub(crate) struct Measure {
    pub(crate) size: f64,
    pub(crate) dimensions: Dimensions,
    pub(crate) factor: LogFactor,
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
    fn is_base_units(self) -> bool {
        matches!(self, Shape::Entry(..AXES, _) | Shape::BaseUnits)
    }
}

impl Measure {
    pub(crate) fn is_unit(&self, size: f64, dimensions: Dimensions) -> bool {
        self.dimensions == dimensions && math::is_close(self.size, size)
    }
}

impl Environment {
    #[inline]
    fn entry(&self, id: Id) -> Measure {
        let unit = &self.units[id];
        Measure {
            size: unit.size,
            dimensions: unit.dimensions,
            factor: unit.factor,
            shape: Shape::Entry(id, Ratio::ONE),
        }
    }

    /// One unit: an entry, else an SI unit, with or without a prefix.
    #[inline]
    pub(crate) fn word(&self, text: &str) -> Option<Measure> {
        match self.spelled(text) {
            Some(id) => Some(self.entry(id)),
            None => self.prefixed_word(text).or_else(|| self.word_in_other_characters(text)),
        }
    }

    /// A word as it reads if it is not an entry itself.
    pub(crate) fn prefixed_word(&self, text: &str) -> Option<Measure> {
        let on_entry = Prefix::splits(text).find_map(|(prefix, stem)| {
            let id = self.spelled(stem).filter(|&id| self.units[id].prefixable == Prefixable::Yes)?;
            Some(Measure {
                size: math::power_of_ten(prefix.exponent()),
                shape: Shape::Prefixed(prefix, id),
                ..self.entry(id)
            })
        });
        on_entry.or_else(|| si::word(text).map(si::SiWord::measure))
    }

    /// Foot and inch marks, and characters that look the same as those we print.
    fn word_in_other_characters(&self, text: &str) -> Option<Measure> {
        const TWINS: [(char, &str); 5] =
            [('\u{b5}', "μ"), ('\u{2126}', "Ω"), ('º', "°"), ('℃', "°C"), ('℉', "°F")];
        let id = match text {
            "'" | "′" | "’" => self.spelled("ft"),
            "\"" | "″" | "”" | "''" | "’’" => self.spelled("in").or_else(|| self.spelled("inch")),
            "metre" | "metres" | "meter" | "meters" => self.spelled("m"),
            "sec" | "second" | "seconds" => self.spelled("s"),
            _ if text.is_ascii() => None,
            _ => {
                let &(twin, usual) = TWINS.iter().find(|(twin, _)| text.contains(*twin))?;
                return self.word(&text.replace(twin, usual));
            }
        };
        id.map(|id| self.entry(id))
    }
}

impl Algebra for Environment {
    type Value = Measure;

    const REFUSAL: &'static str =
        "the unit is out of range: exponents stop at ±850, and its size must fit an f64";

    #[inline]
    fn word(&self, word: &str) -> Option<Measure> {
        Environment::word(self, word)
    }

    #[inline]
    fn listed_word(&self, word: &str) -> Option<Measure> {
        self.spelled(word).map(|id| self.entry(id))
    }

    fn correct(&self, word: &str) -> Result<String, String> {
        self.correct_case(word)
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
