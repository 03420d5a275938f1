//! Bare SI, which is at hand before any `units!` call.

use super::compounds::Compounds;
use super::index::Tables;
use super::rows::Saved;
use super::set::UnitSet;
use crate::dim::exponents::{BASE_SYMBOLS, Dimensions, EXTRA};
use crate::units::unit::entry::{BASE_UNITS, Prefixable, Unit};
use crate::units::unit::tag::{Origin, Tag};

/// The seed, and then the tables. A test of the builder holds it to what that makes.
const SAVED: &[u8] = include_bytes!("bare.bin");

static UNITS: [Unit; BASE_UNITS] = [base(0), base(1), base(2), base(3), base(4), base(5), base(6), base(7)];
static TABLES: Tables = {
    let mut parts = Saved(SAVED.split_at(size_of::<u64>()).1);
    Tables::load(&UNITS, [parts.take(), parts.take(), parts.take()])
};
static COMPOUNDS: Compounds = match SAVED.first_chunk() {
    Some(&seed) => Compounds::seeded(u64::from_le_bytes(seed)),
    None => panic!("bare.bin is empty"),
};

const fn base(axis: usize) -> Unit {
    let (symbol, origin) = (BASE_SYMBOLS[axis], Origin::of_base_unit(axis));
    let prefixable = match axis {
        0 => Prefixable::FromGram,
        EXTRA => Prefixable::No,
        _ => Prefixable::Yes,
    };
    let numbers = (1_f64.to_bits(), 0, Tag::of("", symbol, origin, 0).0);
    Unit::load((
        [symbol, symbol, ""],
        numbers,
        Dimensions::base(axis).words,
        [0, 0, origin.0, prefixable as u8, 0, 0],
    ))
}

pub(crate) const fn set() -> UnitSet {
    UnitSet::finished(&TABLES, None, &COMPOUNDS)
}
