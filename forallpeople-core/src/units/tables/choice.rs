//! The unit that a display has chosen.

use super::compounds::Compound;
use super::label::Label;
use crate::dim::prefix::Prefix;
use crate::number::ratio::Ratio;
use crate::units::unit::entry::Id;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Prefixing {
    Off,
    Automatic,
    Fixed(Prefix),
}

#[derive(Clone, Copy)]
pub(crate) enum Choice<'a> {
    Unit(Id, Ratio, Prefixing),
    Compound(&'a Compound),
    /// The scale of a temperature.
    Reading(&'a Compound),
    /// What the tidy display has settled on, with its size.
    Settled(Label<'a>, f64),
    BaseUnits,
}
