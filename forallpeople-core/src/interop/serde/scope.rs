//! Tells the text that people typed from that which was stored.
//!
//! serde has no way to pass this down, and buffers text under `flatten` and `untagged`. So it is a scope.

use core::cell::Cell;

std::thread_local! {
    static IS_TYPED: Cell<bool> = const { Cell::new(false) };
}

struct Restore(bool);

impl Drop for Restore {
    #[inline]
    fn drop(&mut self) {
        IS_TYPED.set(self.0);
    }
}

/// Within `read`, a quantity deserializes from text exactly as it parses.
#[inline]
pub fn as_typed<T>(read: impl FnOnce() -> T) -> T {
    let _restore = Restore(IS_TYPED.replace(true));
    read()
}

#[inline]
pub(super) fn is_typed() -> bool {
    IS_TYPED.get()
}
