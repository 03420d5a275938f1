//! The quantities, environments and text handling behind the `forallpeople` crate.
//!
//! Depend on `forallpeople`, which re-exports what is stable.
#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod active;
pub mod dim;
mod environment;
mod error;
#[doc(hidden)]
pub mod expansion;
mod interop;
mod lens;
mod number;
mod parse;
mod physical;
mod quantity;
mod read;
mod reading;
mod render;
mod style;
mod temperature;
mod value;

pub use active::Active;
#[cfg(feature = "std")]
pub use active::environment;
pub use dim::exponents::Dimensions;
pub use dim::prefix::Prefix;
pub use environment::{Environment, Unit, UnitKind};
pub use error::Error;
pub use lens::{Lean, Lens};
pub use physical::Physical;
pub use quantity::base::{A, K, cd, kg, m, mol, s};
pub use quantity::{Product, Quantity, Quotient, Raised, Valued};
pub use read::Warning;
pub use reading::AnyQuantity;
pub use render::Shown;
pub use temperature::{Temperature, TemperaturePoint};
pub use value::{Real, Value};
