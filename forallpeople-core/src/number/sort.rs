//! One sort for every type, as each copy of the standard one is slow to compile.

use alloc::vec::Vec;

/// Items of one rank keep their order.
pub(crate) fn by_rank<T>(items: &mut Vec<T>, rank: impl Fn(&T) -> i64) {
    let (mut order, mut unplaced) = (Vec::new(), Vec::new());
    for item in items.drain(..) {
        order.push((rank(&item), order.len()));
        unplaced.push(Some(item));
    }
    order.sort_unstable();
    for (_, place) in order {
        items.extend(unplaced[place].take());
    }
}
