//! Unit text that has been read before, so that a column of `kip-in` is worked out once.
//!
//! It only saves time. When it is full, text is read afresh.

use crate::dim::exponents::Dimensions;
use crate::units::tables::map::{spread, text_key};
use crate::units::unit::style::{LogFactor, Style};
use alloc::boxed::Box;
use once_cell::race::OnceBox;

const SLOTS: usize = 256;
const PROBES: usize = 4;
const LONGEST_TEXT: usize = 48;

/// What unit text was found to mean.
#[derive(Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) size: f64,
    pub(crate) factor: LogFactor,
    pub(crate) dimensions: Dimensions,
    pub(crate) style: Style,
}

/// A text, the dimension that was expected of it, and its meaning.
type Slot = OnceBox<(Box<str>, Dimensions, Meaning)>;

pub(crate) struct Memo(OnceBox<[Slot; SLOTS]>);

#[inline]
fn places(text: &str) -> impl Iterator<Item = usize> {
    let first = spread(text_key(text));
    (first..first + PROBES).map(|place| place % SLOTS)
}

impl Memo {
    pub(crate) const fn new() -> Memo {
        Memo(OnceBox::new())
    }

    #[inline]
    pub(crate) fn get(&self, text: &str, expected: &Dimensions) -> Option<&Meaning> {
        let slots = self.0.get()?;
        let mut taken = places(text).map_while(|place| slots[place].get());
        taken.find(|(own, wanted, _)| **own == *text && wanted == expected).map(|(.., meaning)| meaning)
    }

    #[inline]
    pub(crate) fn keep(&self, text: &str, expected: &Dimensions, meaning: Meaning) {
        let slots = self.0.get_or_init(|| Box::new([const { OnceBox::new() }; SLOTS]));
        if let Some(free) =
            places(text).find(|&place| text.len() <= LONGEST_TEXT && slots[place].get().is_none())
        {
            slots[free].get_or_init(|| Box::new((text.into(), *expected, meaning)));
        }
    }
}
