//! Makes the tables. `units!` runs this at build time, and a load or an edit runs it at run time.

mod everyday;
mod families;
mod names;

use crate::dim::exponents::{ANGLE, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::units::tables::index::{Derived, Tables};
use crate::units::tables::map::Map;
use crate::units::tables::rows::Rows;
use crate::units::tables::set::UnitSet;
use crate::units::tables::spellings::Spellings;
use crate::units::unit::entry::{Id, Role, Unit, UnitKind};
use crate::units::unit::tag::Origin;
use alloc::borrow::Cow;
use once_cell::race::OnceBox;

impl UnitSet {
    /// Bare SI, with this symbol for the axis beyond it.
    #[inline]
    pub(crate) fn bare(extra: &str) -> UnitSet {
        let mut set = UnitSet::new(Tables {
            units: Cow::Borrowed(&[]),
            preferred: Rows::EMPTY,
            has_display_units: false,
            has_angles: false,
            is_open: false,
            spellings: Spellings::EMPTY,
            tags: Rows::zeros(1),
            short_hashes: Map::EMPTY,
            folded: due(names::folded),
            families: due(families::of),
            everyday: due(everyday::of),
        });
        for (axis, symbol) in BASE_SYMBOLS[..EXTRA].iter().chain([&extra]).enumerate() {
            let unit = Unit::new(symbol, 1.0, Dimensions::base(axis), UnitKind::Derived);
            set.push(Unit { origin: Origin::of_base_unit(axis), ..unit });
        }
        set
    }

    /// Adds a unit whose name is new.
    #[inline]
    pub(crate) fn push(&mut self, mut unit: Unit) {
        let mut seed = 0;
        self.edit(|tables| {
            let tag = names::free_tag(tables, &unit);
            unit.prepare(tag);
            seed = tag.0.into();
            names::settle_shared_symbols(tables, &mut unit);
            tables.has_display_units |= unit.role == Role::Display;
            tables.has_angles |= unit.dimensions.part(ANGLE) != 0;
            tables.units.to_mut().push(unit);
            names::index_last(tables);
        });
        self.reseed(seed);
    }

    #[inline]
    pub(crate) fn open(&mut self) {
        self.edit(|tables| (tables.is_open, tables.has_angles) = (true, true));
    }

    /// Puts these before any that were preferred already.
    #[inline]
    pub(crate) fn prefer(&mut self, first: &[Id]) {
        let earlier = self.preferred().filter(|id| !first.contains(id));
        let all = first.iter().copied().chain(earlier).map(|id| id as u16).collect();
        self.edit(|tables| tables.preferred = all);
    }

    fn edit(&mut self, edit: impl FnOnce(&mut Tables)) {
        self.change(|tables| {
            edit(tables);
            (tables.folded, tables.families, tables.everyday) =
                (due(names::folded), due(families::of), due(everyday::of));
        });
    }
}

fn due<T>(make: fn(&Tables) -> T) -> Derived<T> {
    Derived::Due(OnceBox::new(), make)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::tables::bare;
    use crate::units::tables::rows::Saved;

    /// `UPDATE_TABLES=1` rewrites the file, after a change to the tables or to the everyday units.
    #[test]
    fn the_finished_tables_of_bare_si_are_those_that_are_built() {
        let (built, finished) = (UnitSet::bare(BASE_SYMBOLS[EXTRA]), bare::set());
        let mut saved = built.compounds.seed.to_le_bytes().to_vec();
        built.save().iter().for_each(|part| Saved::put(part, &mut saved));
        if std::env::var_os("UPDATE_TABLES").is_some() {
            return std::fs::write("src/units/tables/bare.bin", saved).unwrap();
        }
        assert_eq!((&built.units, built.compounds.seed), (&finished.units, finished.compounds.seed));
        assert!(built.save() == finished.save());
    }
}
