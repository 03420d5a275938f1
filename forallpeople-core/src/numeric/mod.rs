//! Looking up a table and finding a root, for quantities, temperatures and plain numbers alike.

mod interpolate;
mod point;
mod solve;

pub use interpolate::interpolate;
pub use solve::solve;
