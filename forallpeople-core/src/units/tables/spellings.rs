//! Finds a unit by its name, symbol or alias.

use super::map::{Map, SHORT_TEXT, text_key};
use super::rows::{Saved, Span, Texts, row};
use crate::units::unit::entry::Id;
use alloc::vec::Vec;

row! {
    struct Spelling {
        text: Span,
        unit: u16,
        /// When two units share a spelling, the lower rank has it, and then the earlier unit.
        rank: u8,
    }
}

#[derive(Clone)]
pub(crate) struct Spellings {
    pub(in crate::units) all: Map<Spelling>,
    /// A line each.
    pub(in crate::units) texts: Texts,
}

impl Spellings {
    pub(crate) const EMPTY: Spellings = Spellings { all: Map::EMPTY, texts: Texts::EMPTY };

    pub(super) const fn load(saved: &mut Saved) -> Spellings {
        Spellings { all: Map::load(saved), texts: Texts::load(saved) }
    }

    #[inline]
    pub(super) fn save(&self, out: &mut Vec<u8>) {
        self.all.save(out);
        self.texts.save(out);
    }

    #[inline]
    pub(in crate::units) fn place(&self, text: &str) -> Option<usize> {
        self.all.find(text_key(text), |place| text.len() <= SHORT_TEXT || self.text(place) == text)
    }

    #[inline]
    pub(super) fn find(&self, text: &str) -> Option<Id> {
        self.place(text).map(|place| self.all.get(place).unit.into())
    }

    #[inline]
    pub(in crate::units) fn text(&self, place: usize) -> &str {
        self.texts.get(self.all.get(place).text)
    }
}
