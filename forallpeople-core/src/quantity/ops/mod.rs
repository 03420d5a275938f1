//! Operators on typed quantities. Each hands the values to their own operator.

mod products;
mod references;
mod scaling;
mod sums;

pub(crate) use references::borrowed_numbers;
pub(crate) use scaling::scaling;

/// Never holds. It turns "no implementation for `Quantity + f64`" into advice.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a bare number and a quantity of `{Self}`",
    label = "one side has a unit and the other has none",
    note = "give the number a unit, as in `10 * kN`"
)]
pub trait TakesBareNumbers {}
