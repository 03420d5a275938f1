//! Pinned units that are not entries, such as `ft/s`.
//!
//! A style has no room for their text, so it holds a slot of this table. The table only grows,
//! is bounded, and is read without a lock.

use super::map::{spread, text_key, words_key};
use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::{Origin, Tag};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use once_cell::race::OnceBox;

/// A slot is a place in the page of one [`Origin`], above that origin.
const PLACES: usize = 1024;
const PAGES: usize = 1 << Origin::BITS;
/// Marks a unit for which there was no room. Its place is never filled.
pub(crate) const NO_SLOT: Tag = Tag::NONE;
const KEPT_EVERY: usize = 8;
const PROBES: usize = 64;
const LONGEST_TEXT: usize = 256;

#[derive(Clone)]
pub(crate) struct Compound {
    pub(crate) symbol: Cow<'static, str>,
    pub(crate) size: f64,
    pub(crate) dimensions: Dimensions,
    pub(crate) factor: LogFactor,
}

impl Compound {
    /// Whether its factor gives its size, prefixes aside. That fails only with a scaled unit that
    /// is no power of ten.
    #[inline]
    pub(crate) fn follows_from_factor(&self) -> bool {
        math::nearby_power_of_ten(self.size * self.factor.to_f64()).is_some()
    }
}

/// How much a unit needs its slot.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Claim {
    /// It came with a number, and can do without.
    Passing,
    /// It was asked for. Some slots are kept for these, which no flood of input can take.
    Asked,
}

#[derive(Clone)]
struct Record {
    text: String,
    compound: Compound,
}

/// The compound units that one environment has met.
#[derive(Clone)]
pub struct Compounds {
    pages: [OnceBox<Box<[OnceBox<Record>]>>; PAGES],
    /// Sets place one text in different slots, so that what one has read has no bearing on how it
    /// shows the pins of another.
    pub(crate) seed: u64,
}

impl Compounds {
    /// An empty table.
    #[inline]
    pub const fn seeded(seed: u64) -> Compounds {
        Compounds { pages: [const { OnceBox::new() }; PAGES], seed }
    }

    #[inline]
    pub(crate) fn reseed(&mut self, with: u64) {
        self.seed = words_key([self.seed, with].into_iter());
    }

    /// `None` if the slot is of another set.
    #[inline]
    pub(crate) fn get(&self, slot: Tag, dimensions: &Dimensions, factor: LogFactor) -> Option<&Compound> {
        let compound = &self.pages[usize::from(slot.origin().0)].get()?[usize::from(slot.0 >> Origin::BITS)]
            .get()?
            .compound;
        (compound.dimensions == *dimensions && Style::new(compound.factor, Mark::NONE).factor() == factor)
            .then_some(compound)
    }

    /// The slot of the unit written as `text`; `None` if there is no room for it.
    #[inline]
    pub(crate) fn slot(
        &self,
        text: &str,
        size: f64,
        origin: Origin,
        claim: Claim,
        describe: impl Fn() -> Compound,
    ) -> Option<Tag> {
        if text.len() > LONGEST_TEXT {
            return None;
        }
        let first = spread(text_key(text) ^ self.seed);
        // A crowded page overflows into those of the same system, which costs only a hint.
        let pages = [0, Origin::FORCE.0, Origin::WORK.0, Origin::FORCE.0 | Origin::WORK.0]
            .map(|change| Origin(origin.0 ^ change));
        pages.into_iter().find_map(|origin| {
            let page = self.pages[usize::from(origin.0)]
                .get_or_init(|| Box::new((0..PLACES).map(|_| OnceBox::new()).collect()));
            let place =
                (first..first + PROBES).map(|place| place % PLACES).filter(|&place| place != 0).find(
                    |&place| {
                        let record = match claim {
                            Claim::Passing if place.is_multiple_of(KEPT_EVERY) => page[place].get(),
                            _ => Some(page[place].get_or_init(|| {
                                Box::new(Record { text: text.into(), compound: describe() })
                            })),
                        };
                        // `define` can give the same text another size.
                        record.is_some_and(|record| record.text == text && record.compound.size == size)
                    },
                )?;
            Some(Tag((place as u16) << Origin::BITS).with_origin(origin))
        })
    }
}
