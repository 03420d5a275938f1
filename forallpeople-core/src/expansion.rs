//! What `units!` needs from this crate, when it runs and in the code that it writes.
//! None of it is public interface.

use crate::dim::exponents::{AXES, Dimensions};
use crate::dim::prefix::Prefix;
use crate::display::tidy;
use crate::quantity::Quantity;
use crate::quantity::environment::Environment;
use crate::quantity::lens::{Lean, Lens};
use crate::units::catalogue::catalogue;
use crate::units::tables::map::text_key;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Finished;
use crate::units::unit::style::MOST_FIGURES;
use alloc::borrow::Cow;
use alloc::vec::Vec;

pub use crate::dim::kinds::{angular_kinds, kinds};
pub use crate::error::suggest::{did_you_mean, nearest};
pub use crate::file::{Concern, Draft, Entry, Source, Warning};
#[cfg(all(feature = "serde", feature = "std"))]
pub use crate::interop::serde::scope::{Offer, as_typed, offered, take_refusal};
pub use crate::quantity::spelt::{Name, Part, spelt};
pub use crate::units::tables::compounds::Compounds;
pub use crate::units::tables::index::Tables;
pub use crate::units::unit::entry::Unit;
pub use crate::units::unit::style::Style;
pub use forallpeople_environments::BUNDLED;
#[cfg(feature = "serde")]
pub use {
    crate::interop::serde::{
        field::{Agreed, Bare, Field, Form},
        python::Python,
    },
    serde::{Deserializer, Serializer},
};

/// One for each number of figures in the tidy display, from 1.
pub type Tidied<T> = [T; MOST_FIGURES];

pub const fn unit(finished: Finished) -> Unit {
    Unit::load(finished)
}

pub const fn warning(unit: &'static str, line: usize, message: &'static str, concern: Concern) -> Warning {
    Warning::finished(unit, line, message, concern)
}

/// `figures` are those of the tidy display, if that is on.
#[inline]
pub const fn environment(
    tables: &'static Tables,
    warnings: &'static [Warning],
    compounds: &'static Compounds,
    figures: Option<usize>,
) -> Environment {
    let tidy = if let Some(figures) = figures { Some(tidy::with_figures(figures)) } else { None };
    Environment::new(UnitSet::finished(tables, tidy, compounds), Cow::Borrowed(warnings))
}

macro_rules! for_each_figures {
    ($figures:ident => $each:expr) => {
        for_each_figures!($figures => $each; 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17)
    };
    ($figures:ident => $each:expr; $($count:literal)*) => {
        [$({ let $figures: usize = $count; $each }),*]
    };
}

#[inline]
pub const fn compounds_of_tidied() -> Tidied<Compounds> {
    for_each_figures!(figures => Compounds::seeded(figures as u64))
}

#[inline]
pub const fn tidied(
    tables: &'static Tables,
    warnings: &'static [Warning],
    compounds: &'static Tidied<Compounds>,
) -> Tidied<Environment> {
    for_each_figures!(figures => environment(tables, warnings, &compounds[figures - 1], Some(figures)))
}

#[inline]
pub fn with_figures(tidied: &Tidied<Environment>, figures: usize) -> &Environment {
    &tidied[figures.clamp(1, MOST_FIGURES) - 1]
}

/// Audits and indexes the units.
#[inline]
pub fn finish(draft: Draft) -> Environment {
    Environment::from_draft(draft)
}

/// What [`unit`] and [`Tables::load`] take, and the seed of a lens.
#[inline]
pub fn save(environment: &Environment) -> (Vec<Finished<&str>>, [Vec<u8>; 3], u64) {
    let mut compounds = Compounds::seeded(environment.set.compounds.seed);
    compounds.reseed(text_key("lens"));
    (environment.set.units.iter().map(Unit::save).collect(), environment.set.save(), compounds.seed)
}

/// The unit with this name, which may be a base unit, and the style of its constant.
#[inline]
pub fn constant<'a>(environment: &'a Environment, name: &str) -> Option<(&'a Unit, u64)> {
    environment.set.spelled(name).map(|id| (&environment.set.units[id], environment.set.constant(id).style.0))
}

/// Each exponent as a numerator and a denominator.
#[inline]
pub fn fractions(dimensions: Dimensions) -> [(i32, i32); AXES] {
    core::array::from_fn(|axis| dimensions.exponent(axis))
        .map(|exponent| (exponent.numerator, exponent.denominator))
}

pub const fn styled<D, L: Lens<Slot = Style>>(size: u64, style: u64) -> Quantity<D, L> {
    Quantity::with_slot(f64::from_bits(size), Style(style))
}

pub const fn lean<D, L: Lens>(size: u64) -> Quantity<D, Lean<L>> {
    Quantity::with_slot(f64::from_bits(size), ())
}

#[inline]
pub fn concern(warning: &Warning) -> Concern {
    warning.concern
}

/// The name, symbol, system, prefixes, spellings, size and dimension of each unit of the catalogue.
#[inline]
pub fn known_units() -> impl Iterator<Item = ([&'static str; 5], f64, Dimensions)> {
    catalogue().units.iter().map(|unit| {
        (
            [unit.name, unit.symbol, unit.system, unit.prefixes, unit.spellings],
            unit.size(Prefix::Unity),
            unit.dimensions(),
        )
    })
}

#[inline]
pub fn tidy_figures(environment: &Environment) -> Option<usize> {
    environment.set.tidy.map(|tidy| tidy.figures)
}

#[inline]
pub fn has_angles(environment: &Environment) -> bool {
    environment.set.has_angles
}
