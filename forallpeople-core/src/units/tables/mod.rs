//! The finished tables of an environment, and what it keeps beside them as it runs.

pub(crate) mod bare;
pub(crate) mod choice;
pub(crate) mod compounds;
pub(crate) mod everyday;
pub(crate) mod families;
pub(crate) mod index;
pub(crate) mod label;
pub(crate) mod map;
pub(crate) mod memo;
mod naming;
pub(crate) mod rows;
pub(crate) mod set;
pub(crate) mod spellings;
