//! Operators on typed quantities. Each hands the values to their own operator.

mod products;
mod references;
mod scaling;
mod sums;

pub(crate) use references::borrowed_numbers;
pub(crate) use scaling::scaling;
