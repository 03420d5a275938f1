//! Units as data: one unit, the style word that nominates one, and the indexed set of them.

pub(crate) mod catalogue;
pub(crate) mod compounds;
pub(crate) mod everyday;
pub(crate) mod families;
pub(crate) mod label;
pub(crate) mod memo;
pub(crate) mod reading;
pub(crate) mod set;
pub(crate) mod si;
pub(crate) mod spellings;
pub(crate) mod style;
mod styles;
pub(crate) mod table;
pub(crate) mod tag;
pub(crate) mod tags;
pub(crate) mod unit;
pub(crate) mod words;
