//! Pinned units that are not entries, such as `ft/s`.
//!
//! A style has no room for their text, so it holds a slot of this table. The table only grows,
//! is bounded, and is read without a lock.

use super::table::{spread, text_key};
use crate::dim::exponents::Dimensions;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use once_cell::race::OnceBox;

const SLOTS: usize = 4096;
const PROBES: usize = 64;
const LONGEST_TEXT: usize = 256;

#[derive(Clone)]
pub(crate) struct Compound {
    pub(crate) symbol: Cow<'static, str>,
    pub(crate) size: f64,
    pub(crate) dimensions: Dimensions,
}

#[derive(Clone)]
struct Record {
    text: String,
    compound: Compound,
}

#[derive(Clone, Default)]
pub(crate) struct Compounds(OnceBox<Box<[OnceBox<Record>]>>);

impl Compounds {
    #[inline]
    pub(crate) fn get(&self, slot: u16) -> Option<&Compound> {
        Some(&self.0.get()?.get(usize::from(slot))?.get()?.compound)
    }

    /// The slot of the unit written as `text`; `None` if there is no room for it.
    #[inline]
    pub(crate) fn slot(&self, text: &str, size: f64, describe: impl Fn() -> Compound) -> Option<u16> {
        if text.len() > LONGEST_TEXT {
            return None;
        }
        let records = self.0.get_or_init(|| Box::new((0..SLOTS).map(|_| OnceBox::new()).collect()));
        let first = spread(text_key(text));
        let slot = (first..first + PROBES).map(|slot| slot % SLOTS).find(|&slot| {
            let record =
                records[slot].get_or_init(|| Box::new(Record { text: text.into(), compound: describe() }));
            // `define` can give the same text another size.
            record.text == text && record.compound.size == size
        });
        slot.map(|slot| slot as u16)
    }
}
