//! Pinned units that are not entries, such as `ft/s`.
//!
//! A style has no room for their text, so it holds a slot of this table. The table only grows,
//! is bounded, and is read without a lock.

use super::table::{spread, text_key};
use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::units::style::{LogFactor, Mark, Style};
use crate::units::table::words_key;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use once_cell::race::OnceBox;

const SLOTS: usize = 4096;
/// Marks a unit for which there was no room.
pub(crate) const NO_SLOT: u16 = SLOTS as u16;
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

#[derive(Clone, Default)]
pub(crate) struct Compounds {
    records: OnceBox<Box<[OnceBox<Record>]>>,
    /// Sets place one text in different slots, so that what one has read has no bearing on how it
    /// shows the pins of another.
    seed: u64,
}

impl Compounds {
    pub(crate) fn reseed(&mut self, with: u64) {
        self.seed = words_key([self.seed, with].into_iter());
    }

    /// `None` if the slot is of another set.
    #[inline]
    pub(crate) fn get(&self, slot: u16, dimensions: &Dimensions, factor: LogFactor) -> Option<&Compound> {
        let compound = &self.records.get()?.get(usize::from(slot))?.get()?.compound;
        (compound.dimensions == *dimensions && Style::new(compound.factor, Mark::NONE).factor() == factor)
            .then_some(compound)
    }

    /// The slot of the unit written as `text`; `None` if there is no room for it.
    #[inline]
    pub(crate) fn slot(
        &self,
        text: &str,
        size: f64,
        claim: Claim,
        describe: impl Fn() -> Compound,
    ) -> Option<u16> {
        if text.len() > LONGEST_TEXT {
            return None;
        }
        let records = self.records.get_or_init(|| Box::new((0..SLOTS).map(|_| OnceBox::new()).collect()));
        let first = spread(text_key(text) ^ self.seed);
        let slot = (first..first + PROBES).map(|slot| slot % SLOTS).find(|&slot| {
            let record = match claim {
                Claim::Passing if slot.is_multiple_of(KEPT_EVERY) => records[slot].get(),
                _ => Some(
                    records[slot]
                        .get_or_init(|| Box::new(Record { text: text.into(), compound: describe() })),
                ),
            };
            // `define` can give the same text another size.
            record.is_some_and(|record| record.text == text && record.compound.size == size)
        });
        slot.map(|slot| slot as u16)
    }
}
