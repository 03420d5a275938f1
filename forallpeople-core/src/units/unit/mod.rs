//! What a unit is, and the style word by which a quantity nominates one.

pub(crate) mod entry;
pub(crate) mod measure;
pub(crate) mod reading;
pub(crate) mod si;
pub(crate) mod style;
pub(crate) mod tag;
