//! The quantities, environments and text handling behind the `forallpeople` crate.
//!
//! Depend on `forallpeople`, which re-exports what is stable.
#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod dim;
mod display;
mod error;
#[doc(hidden)]
pub mod expansion;
mod file;
mod interop;
mod number;
mod numeric;
mod parse;
mod quantity;
mod temperature;
mod units;

pub use dim::exponents::Dimensions;
pub use dim::prefix::Prefix;
pub use display::Shown;
pub use error::{Error, ErrorKind};
pub use file::Warning;
pub use numeric::{interpolate, solve};
pub use quantity::active::Active;
#[cfg(feature = "std")]
pub use quantity::active::environment;
pub use quantity::any::AnyQuantity;
pub use quantity::base::{A, K, cd, kg, m, mol, s};
pub use quantity::environment::Environment;
pub use quantity::lens::{Lean, Lens, Tidy};
pub use quantity::physical::Physical;
pub use quantity::value::{Real, Value};
pub use quantity::{Product, Quantity, Quotient, Raised, Valued};
pub use temperature::{Temperature, TemperaturePoint};
pub use units::unit::entry::{Unit, UnitKind};
