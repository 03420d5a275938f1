//! Quantities in messages and in `Debug`.

use crate::dim::exponents::Dimensions;
use crate::display::{self, choose};
use crate::error::{Error, ErrorKind};
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::format;
use alloc::string::String;
use core::fmt;

/// A quantity and its dimension, such as `5.000 kN is force (kg·m·s⁻²)`.
#[inline]
pub(crate) fn identify(set: &UnitSet, reading: Reading) -> String {
    let reading = reading.settled();
    format!("{} is {}", display::Shown::real(set, reading), set.describe(reading.dimensions))
}

/// Checks that a quantity has the dimension that a type needs.
#[inline]
pub(crate) fn expect(set: &UnitSet, reading: Reading, expected: Dimensions) -> Result<Reading, Error> {
    let reading = reading.settled_as(expected);
    if reading.dimensions == expected { Ok(reading) } else { Err(unexpected(set, reading, expected)) }
}

#[cold]
#[inline]
fn unexpected(set: &UnitSet, found: Reading, expected: Dimensions) -> Error {
    let (expected, found) = (set.describe(expected), identify(set, found));
    Error::new(format!("the dimensions differ: expected {expected}, but {found}"))
        .of_kind(ErrorKind::WrongDimension)
}

/// Python's `repr`.
#[inline]
pub(crate) fn debug(
    set: &UnitSet,
    f: &mut fmt::Formatter<'_>,
    name: &str,
    value: &dyn fmt::Debug,
    dimensions: Dimensions,
    style: Style,
) -> fmt::Result {
    // The fields are formatted afresh, so that a precision meant for `{}` hides no digits.
    let (factor, precision) = (choose::factor(set, dimensions, style), display::decimals(style));
    let prefixed = style.prefix();
    write!(f, "{name} {{ value: {value:?}, dimensions: {dimensions}, ")?;
    write!(f, "factor: {factor:?}, precision: {precision}, prefixed: {prefixed:?} }}")
}
