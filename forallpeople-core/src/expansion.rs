//! What `units!` needs from this crate, when it runs and in the code that it writes.
//! None of it is public interface.

use crate::dim::exponents::{AXES, Dimensions, EXTRA};
use crate::dim::prefix::Prefix;
use crate::file::Warning;
use crate::quantity::Quantity;
use crate::quantity::environment::Environment;
use crate::quantity::lens::{Lean, Lens};
use crate::units::catalogue::catalogue;
use crate::units::set::UnitSet;
use crate::units::table::text_key;
use crate::units::tag::Origin;
use crate::units::unit::Unit;
use alloc::boxed::Box;
use alloc::string::String;
use once_cell::race::OnceBox;

pub use crate::dim::kinds::{angular_kinds, kinds};
pub use crate::error::suggest::{did_you_mean, nearest};
pub use crate::file::{Concern, Draft, Entry, Source};
pub use crate::quantity::spelt::{Name, Part, spelt};
pub use crate::units::style::Style;
pub use crate::units::unit::{Role, UnitKind};
pub use forallpeople_environments::BUNDLED;
#[cfg(feature = "serde")]
pub use {
    crate::interop::serde::{
        field::{Agreed, Bare, Field, Form},
        python::Python,
    },
    serde::{Deserializer, Serializer},
};

/// A unit that has been read already: name, symbol, aliases, the bits of its size, exponents, kind, role and origin.
pub type Row<'a, Aliases = &'a [&'a str]> = (&'a str, &'a str, Aliases, u64, [i32; AXES], UnitKind, Role, u8);

/// An environment that has been read already. It is indexed on first use.
pub struct Table {
    extra: &'static str,
    rows: &'static [Row<'static>],
    preferred: &'static [usize],
    warnings: &'static [(&'static str, usize, &'static str, Concern)],
    is_open: bool,
    tidy: Option<usize>,
    indexed: OnceBox<Environment>,
}

impl Table {
    pub const fn new(
        extra: &'static str,
        rows: &'static [Row<'static>],
        preferred: &'static [usize],
        warnings: &'static [(&'static str, usize, &'static str, Concern)],
        is_open: bool,
        tidy: Option<usize>,
    ) -> Table {
        Table { extra, rows, preferred, warnings, is_open, tidy, indexed: OnceBox::new() }
    }

    #[inline]
    pub fn environment(&self) -> &Environment {
        self.indexed.get().unwrap_or_else(|| self.index())
    }

    #[cold]
    fn index(&self) -> &Environment {
        let mut set = UnitSet::bare(self.extra);
        for &(name, symbol, aliases, size, parts, kind, role, origin) in self.rows {
            let aliases = aliases.iter().copied().map(String::from).collect();
            set.push(Unit {
                symbol: symbol.into(),
                aliases,
                role,
                origin: Origin(origin),
                ..Unit::new(name, f64::from_bits(size), Dimensions::new(parts), kind)
            });
        }
        if self.is_open {
            set.open();
        }
        set.tidy = self.tidy;
        set.compounds.reseed(text_key("lens"));
        set.prefer(self.preferred.into());
        let warnings = self
            .warnings
            .iter()
            .map(|&(unit, line, message, concern)| Warning::new(unit, Some(line), message.into(), concern))
            .collect();
        self.indexed.get_or_init(|| Box::new(Environment::new(set, warnings)))
    }
}

/// Audits and indexes the units.
pub fn finish(draft: Draft) -> Environment {
    Environment::from_draft(draft)
}

/// The extra symbol, the rows and the preferred units that [`Table::new`] takes.
pub fn tabulate(environment: &Environment) -> (&str, impl Iterator<Item = Row<'_, &[String]>>, &[usize]) {
    let rows = environment.units().map(|unit| {
        (
            unit.name(),
            unit.symbol(),
            &unit.aliases[..],
            unit.size.to_bits(),
            unit.dimensions.parts(),
            unit.kind,
            unit.role,
            unit.origin.0,
        )
    });
    (&environment.set.units[EXTRA].symbol, rows, &environment.set.preferred)
}

/// The unit with this name, which may be a base unit, and the style of its constant.
pub fn constant<'a>(environment: &'a Environment, name: &str) -> Option<(&'a Unit, u64)> {
    environment.set.spelled(name).map(|id| (&environment.set.units[id], environment.set.constant(id).style.0))
}

/// Each exponent as a numerator and a denominator.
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

pub fn concern(warning: &Warning) -> Concern {
    warning.concern
}

pub fn is_open(environment: &Environment) -> bool {
    environment.set.is_open
}

/// The name, symbol, system, prefixes, spellings, size and dimension of each unit of the catalogue.
pub fn known_units() -> impl Iterator<Item = ([&'static str; 5], f64, Dimensions)> {
    catalogue().units.iter().map(|unit| {
        (
            [unit.name, unit.symbol, unit.system, unit.prefixes, unit.spellings],
            unit.size(Prefix::Unity),
            unit.dimensions(),
        )
    })
}

pub fn tidy_figures(environment: &Environment) -> Option<usize> {
    environment.set.tidy
}

pub fn has_angles(environment: &Environment) -> bool {
    environment.set.has_angles
}
