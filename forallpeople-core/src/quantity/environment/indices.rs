//! Unit text as lists of signed indices.

use crate::error::suggest::did_you_mean;
use crate::error::{excerpt, limits};
use crate::number::ratio::Ratio;
use crate::parse::algebra::Algebra;
use crate::parse::split;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

pub(super) const NO_UNITS: &str = "dimensionless";

#[inline]
pub(super) fn spec_term(set: &UnitSet, id: Id, count: usize) -> String {
    let unit = &set.units[id];
    let (name, attached) = (&unit.name, format!("{}{count}", unit.name));
    let is_word = name.starts_with(char::is_alphabetic) && split::word_length(name) == name.len();
    match count {
        1 if is_word => unit.name().into(),
        1 => format!("({name})"),
        _ if !is_word || unit.compound || name.contains(char::is_numeric) => format!("({name}){count}"),
        // `m2` may be an entry of its own, with another index.
        _ if set.spelled(&attached).is_some() => format!("{name}^{count}"),
        _ => attached,
    }
}

#[inline]
pub(super) fn own_index(set: &UnitSet, name: &str) -> Option<i32> {
    set.spelled(name).map(|id| id as i32 + 1)
}

#[inline]
pub(super) fn unindexed(set: &UnitSet, name: &str) -> String {
    let hint = did_you_mean(name, set.spellings());
    format!("`{}` has no index, as it is not a unit of this environment{hint}", excerpt(name))
}

pub(super) struct Indices<'a>(pub(super) &'a UnitSet);

impl Algebra for Indices<'_> {
    type Value = Vec<i32>;

    const REFUSAL: &'static str = "a spec takes whole powers only, and at most 4096 indices";

    #[inline]
    fn word(&self, word: &str) -> Option<Vec<i32>> {
        Some(vec![own_index(self.0, word)?])
    }

    #[inline]
    fn explain(&self, word: &str) -> String {
        unindexed(self.0, word)
    }

    #[inline]
    fn one(&self) -> Vec<i32> {
        Vec::new()
    }

    #[inline]
    fn join(&self, left: &mut Vec<i32>, right: Vec<i32>, divide: bool) -> Option<()> {
        left.extend(right.into_iter().map(|index| if divide { -index } else { index }));
        (left.len() <= limits::TEXT_BYTES).then_some(())
    }

    #[inline]
    fn raise(&self, base: &mut Vec<i32>, power: Ratio) -> Option<()> {
        let count = power.numerator.unsigned_abs() as usize;
        if !power.is_whole() || count.saturating_mul(base.len()) > limits::TEXT_BYTES {
            return None;
        }
        *base = base.repeat(count).into_iter().map(|index| index * power.numerator.signum()).collect();
        Some(())
    }
}
