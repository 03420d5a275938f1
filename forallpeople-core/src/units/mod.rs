//! Units as data, in rooms that each use only those before them.
//!
//! `unit` is what a unit is. `tables` are the finished look-ups that printing and parsing read; `units!`
//! hands them over as static bytes. `catalogue` is every unit that we know, and `words` is what a word
//! means in the tables or the catalogue. `builder` makes the tables, for the macro or at run time.

pub(crate) mod builder;
pub(crate) mod catalogue;
pub(crate) mod tables;
pub(crate) mod unit;
pub(crate) mod words;
