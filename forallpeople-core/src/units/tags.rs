//! Finds a unit by its tag.
//!
//! A tag is already a hash, so it serves as an index. Only the pages in use take memory, and the
//! largest environment still fits in a processor's cache.

use crate::error::limits;
use crate::units::set::Id;
use crate::units::tag::Tag;
use alloc::vec;
use alloc::vec::Vec;

const PAGE: usize = 32;
const VACANT: u16 = u16::MAX;
const _: () = assert!(limits::UNITS < Tag::COUNT * 2 / 3, "a free tag must be quick to find");

#[derive(Clone)]
pub(crate) struct Tags {
    /// The place in `pages` of each run of tags.
    places: Vec<u16>,
    pages: Vec<[u16; PAGE]>,
}

impl Default for Tags {
    fn default() -> Tags {
        Tags { places: vec![VACANT; Tag::COUNT / PAGE], pages: Vec::new() }
    }
}

impl Tags {
    #[inline]
    pub(crate) fn find(&self, tag: Tag) -> Option<Id> {
        let tag = usize::from(tag.0);
        let id = self.pages.get(usize::from(self.places[tag / PAGE]))?[tag % PAGE];
        (id != VACANT).then_some(id.into())
    }

    pub(crate) fn insert(&mut self, tag: Tag, id: Id) {
        let tag = usize::from(tag.0);
        let place = &mut self.places[tag / PAGE];
        if *place == VACANT {
            *place = self.pages.len() as u16;
            self.pages.push([VACANT; PAGE]);
        }
        self.pages[usize::from(*place)][tag % PAGE] = id as u16;
    }
}
