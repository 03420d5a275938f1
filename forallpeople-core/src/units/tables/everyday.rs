//! The everyday units of the tidy display, in the words that one environment reads.

use super::map::{Map, dimensions_key};
use super::rows::{Row, Rows, Saved, Span, Texts, row};
use crate::dim::exponents::{AXES, Dimensions, PARTS};
use crate::number::math;
use crate::units::unit::entry::Id;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::Origin;
use alloc::vec::Vec;

/// The significant figures of the tidy display, unless others are asked for.
pub(crate) const DEFAULT_FIGURES: usize = 4;

/// When a ladder applies. `catalogue.txt` explains each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum When {
    Always,
    Head,
    Force,
    Heat,
    Base,
    Work,
    Energy,
    Matched,
    Kept,
    Asked,
}

impl Row for When {
    const SIZE: usize = 1;

    #[inline(always)]
    fn read(bytes: &[u8]) -> When {
        use When::{Always, Asked, Base, Energy, Force, Head, Heat, Kept, Matched, Work};
        *[Always, Head, Force, Heat, Base, Work, Energy, Matched, Kept]
            .get(usize::from(u8::read(bytes)))
            .unwrap_or(&Asked)
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        (self as u8).write(bytes);
    }
}

/// Whole exponents, in a quarter of the room that [`Dimensions`] take.
#[derive(Clone, Copy)]
pub(crate) struct Exponents([u8; AXES]);

impl Exponents {
    #[inline]
    pub(in crate::units) fn of(dimensions: &Dimensions) -> Exponents {
        Exponents(dimensions.parts().map(|parts| (parts / PARTS) as u8))
    }
}

impl Row for Exponents {
    const SIZE: usize = AXES;

    #[inline(always)]
    fn read(bytes: &[u8]) -> Exponents {
        Exponents(*bytes.first_chunk().unwrap_or(&[0; AXES]))
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        bytes[..AXES].copy_from_slice(&self.0);
    }
}

row! {
    /// The units of one dimension and system.
    struct Ladder {
        exponents: Exponents,
        /// From the smallest.
        steps: Span,
        /// The bits of an [`Origin`]; none for a ladder that serves both systems.
        system: u8,
        when: When,
        /// For one that is kept, the trace of the unit that must have come first; 0 for any.
        trace: u8,
        /// The place of the next ladder of this dimension, or zero.
        next: u16,
    }
}

row! {
    struct Step {
        symbol: Span,
        size: f64,
        factor: LogFactor,
        /// The SI value from which it is used.
        from: f64,
    }
}

row! {
    /// What the tidy display needs of a unit beside its entry.
    struct Manner {
        /// Empty unless the environment also reads it by a shorter symbol, as `inch` by `in`.
        short_symbol: Span,
        /// 1 for a file's own unit, which is of no system that we know and not in the catalogue.
        is_own: u8,
    }
}

#[derive(Clone)]
pub(crate) struct Everyday {
    /// By their dimensions, in the order of the catalogue.
    pub(in crate::units) ladders: Map<Ladder>,
    pub(in crate::units) steps: Rows<Step>,
    pub(in crate::units) manners: Rows<Manner>,
    pub(in crate::units) texts: Texts,
    /// The system of a result that has none of its own.
    pub(crate) usual_system: Origin,
    pub(crate) has_moments: bool,
}

impl Ladder {
    #[inline(always)]
    pub(crate) fn dimensions(&self) -> Dimensions {
        Dimensions::new(self.exponents.0.map(|exponent| i32::from(exponent.cast_signed()) * PARTS))
    }

    #[inline]
    pub(crate) fn serves(&self, system: Origin) -> bool {
        self.system == Origin::NONE.0 || self.system == system.0
    }
}

impl Everyday {
    pub(super) const fn load(saved: &mut Saved) -> Everyday {
        let (system, has_moments) =
            if let &[system, has_moments] = saved.take() { (system, has_moments) } else { (0, 0) };
        Everyday {
            ladders: Map::load(saved),
            steps: Rows::load(saved),
            manners: Rows::load(saved),
            texts: Texts::load(saved),
            usual_system: Origin(system),
            has_moments: has_moments != 0,
        }
    }

    #[inline]
    pub(super) fn save(&self, out: &mut Vec<u8>) {
        Saved::put(&[self.usual_system.0, self.has_moments.into()], out);
        self.ladders.save(out);
        self.steps.save(out);
        self.manners.save(out);
        self.texts.save(out);
    }

    #[inline]
    pub(crate) fn ladders(&self) -> impl Iterator<Item = Ladder> {
        (0..self.ladders.len()).map(|place| self.ladders.get(place))
    }

    #[inline(always)]
    pub(in crate::units) fn first_place(&self, dimensions: &Dimensions) -> Option<usize> {
        self.ladders
            .find(dimensions_key(dimensions), |place| self.ladders.get(place).dimensions() == *dimensions)
    }

    /// The first ladder of this dimension that `fits`.
    #[inline(always)]
    pub(crate) fn find(&self, dimensions: &Dimensions, fits: impl Fn(&Ladder) -> bool) -> Option<Ladder> {
        let mut ladder = self.ladders.get(self.first_place(dimensions)?);
        while !fits(&ladder) {
            ladder = self.ladders.get(Some(usize::from(ladder.next)).filter(|&next| next != 0)?);
        }
        Some(ladder)
    }

    #[inline]
    pub(crate) fn steps(&self, ladder: &Ladder) -> impl DoubleEndedIterator<Item = Step> + use<'_> {
        self.steps.bytes_of(ladder.steps).chunks_exact(Step::SIZE).map(Step::read)
    }

    #[inline]
    pub(crate) fn first_step(&self, ladder: &Ladder) -> Step {
        self.steps.get(ladder.steps.range().start)
    }

    #[inline(always)]
    pub(crate) fn step(&self, ladder: &Ladder, magnitude: f64) -> Step {
        // What rounds up to a threshold has reached it. Zero is shown as one SI unit would be.
        let magnitude = if magnitude > 0.0 && magnitude.is_finite() { magnitude * 1.000_05 } else { 1.0 };
        let (first, mut later) = (self.first_step(ladder), self.steps(ladder));
        later.next();
        // A number that needs an exponent anyway reads best in the plain SI unit.
        let plain =
            || (magnitude < 0.001 * first.size).then(|| self.steps(ladder).find(|step| step.size == 1.0))?;
        later.rfind(|step| step.from <= magnitude).or_else(plain).unwrap_or(first)
    }

    #[inline]
    pub(crate) fn symbol(&self, step: &Step) -> &str {
        self.texts.get(step.symbol)
    }

    /// The places of the base units of an axis, the usual one first.
    #[inline]
    pub(crate) fn bases(&self, axis: usize, system: Origin) -> impl Iterator<Item = u8> {
        let is_it = move |ladder: &Ladder| {
            ladder.when == When::Base && ladder.serves(system) && ladder.dimensions().part(axis) != 0
        };
        (0..=u8::MAX).zip(self.ladders()).filter(move |(_, ladder)| is_it(ladder)).map(|(place, _)| place)
    }

    pub(crate) fn base(&self, place: u8) -> Step {
        self.first_step(&self.ladders.get(place.into()))
    }

    #[inline]
    pub(crate) fn short_symbol(&self, id: Id) -> Option<&str> {
        Some(self.manners.get(id).short_symbol).filter(|span| span.end != 0).map(|span| self.texts.get(span))
    }

    #[inline]
    pub(crate) fn is_own(&self, id: Id) -> bool {
        self.manners.get(id).is_own != 0
    }

    /// The usual spelling of a unit of this size.
    #[inline]
    pub(crate) fn spelling(&self, unit: &Reading) -> Option<Step> {
        let of_size = |ladder: &Ladder| self.steps(ladder).find(|step| math::is_close(step.size, unit.value));
        let is_work = unit.style.origin().has(Origin::WORK);
        let suits = |ladder: &Ladder| {
            ladder.when != When::Kept
                && (is_work || !matches!(ladder.when, When::Work | When::Heat | When::Energy))
        };
        of_size(&self.find(&unit.dimensions, |ladder| suits(ladder) && of_size(ladder).is_some())?)
    }
}
