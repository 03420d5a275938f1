//! What the code that `#[calc]` writes calls. None of it is public interface.
//!
//! Each function takes the frame of the running function, and does nothing if that is `None`. Those
//! that take a value give it back.

mod call;
mod declared;
mod floats;
mod literals;
mod noise;
mod probes;
mod scope;
mod tag;

pub use call::{Call, leave, run};
pub use declared::Found;
pub use floats::{OnWhole, Receiver};
pub use literals::{Before, Way, meeting, op};
pub use noise::{Noise, Part, gauge, lenient};
pub use probes::{Probe, traits};
pub use scope::{end, end_pass, hide, next_pass, repeat};
pub use tag::Tag;

use super::Sheet;
use super::datum::{Datum, MOST_TERMS};
use super::proof;
use super::record::Shared;
use super::site::{Kind, Site, Sites};
use super::step::{Residue, Step};
use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::prelude::rust_2024::*;
use tag::Look;

/// One run of a function, on a sheet that is on.
pub struct Frame {
    record: Shared,
    sites: &'static Sites,
    /// What has been seen for each site's next step, by slot.
    values: RefCell<Vec<Vec<Datum>>>,
    /// The last value of each site that others copy.
    copied: RefCell<Vec<Datum>>,
    /// The variables that are now shown as 0, as they hold nothing but noise.
    residues: RefCell<Vec<Residue>>,
}

fn grown<T: Default>(all: &mut Vec<T>, place: usize) -> &mut T {
    if all.len() <= place {
        all.resize_with(place + 1, T::default);
    }
    &mut all[place]
}

impl Frame {
    fn new(record: Shared, sites: &'static Sites) -> Frame {
        Frame {
            record,
            sites,
            values: RefCell::default(),
            copied: RefCell::default(),
            residues: RefCell::default(),
        }
    }

    /// For code that cannot use the frame of its function, such as a closure.
    #[inline(always)]
    pub fn on(sheet: Option<&Sheet>, sites: &'static Sites) -> Option<Frame> {
        Some(Frame::new(sheet.filter(|sheet| sheet.is_on)?.record.clone()?, sites))
    }

    #[inline(never)]
    fn put(&self, site: usize, slot: usize, datum: Datum) {
        *grown(grown(&mut self.values.borrow_mut(), site), slot) = datum;
    }

    fn take(&self, site: usize) -> Vec<Datum> {
        let mut data = self.values.borrow_mut().get_mut(site).map(std::mem::take).unwrap_or_default();
        let (Site { is_copied, copies, .. }, mut copied) = (self.sites.at(site), self.copied.borrow_mut());
        for &(slot, source) in *copies {
            *grown(&mut data, slot) = grown(&mut copied, source).clone();
        }
        if *is_copied {
            *grown(&mut copied, site) = grown(&mut data, 0).clone();
        }
        data
    }

    #[inline(never)]
    fn step(&self, site: usize) {
        let step = Step::new(self.sites.at(site), self.take(site), &self.residues.borrow());
        if let Some(residue) = proof::residue(&step) {
            let mut residues = self.residues.borrow_mut();
            residues.retain(|old| old.variable != residue.variable);
            residues.push(residue);
        }
        if step.is_worth_showing() {
            self.record.lock().step(step);
        }
    }

    #[inline(never)]
    fn term(&self, site: usize, sum: usize, slot: usize) {
        let (term, mut values) = (self.take(site), self.values.borrow_mut());
        match grown(grown(&mut values, sum), slot) {
            Datum::List(terms, count) => {
                *count += 1;
                terms.extend((*count <= MOST_TERMS).then_some(Datum::Tuple(term)));
            }
            none => *none = Datum::List(std::vec![Datum::Tuple(term)], 1),
        }
    }

    /// A test is a step as soon as its parts so far decide it.
    #[inline(never)]
    fn verdict(&self, site: usize, slot: usize, holds: bool) {
        self.put(site, slot, Datum::Truth(holds));
        let Site { kind, node, .. } = self.sites.at(site);
        if matches!(kind, Kind::Test { .. })
            && super::step::decided(node, &self.values.borrow()[site]).is_some()
        {
            self.step(site);
        }
    }
}

/// Stands in for a unit, so that a variable may have its name.
pub fn free() {}

/// Has any type, in code that never runs.
pub fn never<T>() -> T {
    unreachable!()
}

#[inline]
pub fn after<T>((): (), value: T) -> T {
    value
}

#[inline]
pub fn see<K: Look<T>, T>(frame: Option<&Frame>, site: usize, slot: usize, _: Tag<K, T>, value: T) -> T {
    if let Some(frame) = frame {
        frame.put(site, slot, K::datum(&value));
    }
    value
}

#[inline]
pub fn step(frame: Option<&Frame>, site: usize) {
    if let Some(frame) = frame {
        frame.step(site);
    }
}

/// Ends a step with the value of a variable.
#[inline]
pub fn bound<K: Look<T>, T>(frame: Option<&Frame>, site: usize, _: Tag<K, T>, value: &T) {
    if let Some(frame) = frame {
        frame.put(site, 0, K::datum(value));
        frame.step(site);
    }
}

/// Ends a step with its value.
#[inline]
pub fn result<K: Look<T>, T>(frame: Option<&Frame>, site: usize, tag: Tag<K, T>, value: T) -> T {
    let value = see(frame, site, 0, tag, value);
    step(frame, site);
    value
}

/// Adds what has been seen at `site` to the terms of a `sum`.
#[inline]
pub fn term(frame: Option<&Frame>, site: usize, sum: usize, slot: usize) {
    if let Some(frame) = frame {
        frame.term(site, sum, slot);
    }
}

#[inline]
pub fn took(frame: Option<&Frame>, site: usize, slot: usize, branch: usize) {
    if let Some(frame) = frame {
        frame.put(site, slot, Datum::Whole(branch as i128));
    }
}

#[inline]
pub fn case(frame: Option<&Frame>, site: usize, pattern: &'static str) {
    if let Some(frame) = frame {
        frame.put(site, 1, Datum::Code(pattern));
        frame.step(site);
    }
}

#[inline]
pub fn verdict(frame: Option<&Frame>, site: usize, slot: usize, holds: bool) -> bool {
    if let Some(frame) = frame {
        frame.verdict(site, slot, holds);
    }
    holds
}

/// Hands over the working of the check that comes next.
#[inline]
pub fn announce(frame: Option<&Frame>, site: usize) {
    if let Some(frame) = frame {
        frame.record.lock().claim =
            Some(Step::new(frame.sites.at(site), frame.take(site), &frame.residues.borrow()));
    }
}

#[inline]
pub fn heading(frame: Option<&Frame>, rank: usize, title: &'static str) {
    if let Some(frame) = frame {
        frame.record.lock().heading(rank, title.into());
    }
}

#[inline]
pub fn note(frame: Option<&Frame>, text: &'static str) {
    if let Some(frame) = frame {
        frame.record.lock().note(text.into());
    }
}

/// The place in `place += value`, which ends the step when it is let go.
pub struct Update<'a, K: Look<T>, T> {
    frame: Option<&'a Frame>,
    site: usize,
    place: &'a mut T,
    _tag: Tag<K, T>,
}

#[inline]
pub fn update<'a, K: Look<T>, T>(
    frame: Option<&'a Frame>,
    site: usize,
    tag: Tag<K, T>,
    place: &'a mut T,
) -> Update<'a, K, T> {
    if let Some(frame) = frame {
        frame.put(site, 1, K::datum(place));
    }
    Update { frame, site, place, _tag: tag }
}

impl<K: Look<T>, T> Deref for Update<'_, K, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.place
    }
}

impl<K: Look<T>, T> DerefMut for Update<'_, K, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.place
    }
}

impl<K: Look<T>, T> Drop for Update<'_, K, T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(frame) = self.frame.filter(|_| !std::thread::panicking()) {
            frame.put(self.site, 0, K::datum(self.place));
            frame.step(self.site);
        }
    }
}
