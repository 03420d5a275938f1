//! What a table and the quantities in its rows tell each other.
//!
//! serde has no way to pass such things along, and buffers values under `flatten` and `untagged`. So each
//! holds for a scope, on this thread.

use crate::dim::exponents::Dimensions;
use crate::error::ErrorKind;
use core::cell::Cell;
use std::thread::LocalKey;

/// A quantity as numbers, which are far quicker to make than its text.
#[derive(Clone, Copy)]
pub struct Offer {
    /// In SI base units.
    pub value: f64,
    /// That of the unit that its text would have.
    pub size: f64,
    /// Its dimensions.
    pub dimensions: Dimensions,
}

std::thread_local! {
    static IS_TYPED: Cell<bool> = const { Cell::new(false) };
    static REFUSAL: Cell<Option<ErrorKind>> = const { Cell::new(None) };
    static WANTS_OFFER: Cell<bool> = const { Cell::new(false) };
    static OFFER: Cell<Option<Offer>> = const { Cell::new(None) };
}

struct Restore(&'static LocalKey<Cell<bool>>, bool);

impl Drop for Restore {
    #[inline]
    fn drop(&mut self) {
        self.0.set(self.1);
    }
}

/// Within `read`, a quantity deserializes from text exactly as it parses, and not as stored text.
#[inline]
pub fn as_typed<T>(read: impl FnOnce() -> T) -> T {
    let _restore = Restore(&IS_TYPED, IS_TYPED.replace(true));
    read()
}

/// Why text was refused since this was last called, if any was.
#[inline]
pub fn take_refusal() -> Option<ErrorKind> {
    REFUSAL.take()
}

/// Notes a refusal, and tells whether it is final.
#[inline]
pub(super) fn refuse(kind: ErrorKind) -> bool {
    REFUSAL.set(Some(kind));
    IS_TYPED.get()
}

/// Within `write`, a quantity serializes as a unit, and leaves its numbers here.
#[inline]
pub fn offered(write: impl FnOnce() -> bool) -> Option<Offer> {
    let _restore = Restore(&WANTS_OFFER, WANTS_OFFER.replace(true));
    let is_whole = write();
    OFFER.take().filter(|_| is_whole)
}

/// Whether an offer was wanted.
#[inline]
pub(super) fn offer(make: impl FnOnce() -> Offer) -> bool {
    WANTS_OFFER.get() && {
        OFFER.set(Some(make()));
        true
    }
}
