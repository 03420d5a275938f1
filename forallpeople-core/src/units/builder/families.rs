//! Sorts the units by dimension, and works out which prefixes each may be printed with.

use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::number::{math, sort};
use crate::units::catalogue::catalogue;
use crate::units::tables::families::{Families, GroupRow, NO_UNIT, Printing, direction, sizing};
use crate::units::tables::index::Tables;
use crate::units::tables::map::{Map, dimensions_key};
use crate::units::tables::rows::{Rows, Span};
use crate::units::unit::entry::{BASE_UNITS, Id, Prefixable, Role, UnitKind};
use crate::units::unit::measure::Shape;
use crate::units::unit::style::LogFactor;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

#[inline]
pub(super) fn of(tables: &Tables) -> Families {
    let printing = |id: Id| Printing {
        misleading_prefixes: misleading_prefixes(tables, id),
        doubtful_prefixes: doubtful_prefixes(tables, id),
        carried: stem(tables, id) as u16,
    };
    let printing = (0..tables.units.len()).map(printing).collect();
    let mut families =
        Families { groups: Map::EMPTY, by_direction: Map::EMPTY, sizings: Rows::EMPTY, printing };
    for groups in grouped(tables) {
        let family = Span::new(families.groups.len(), families.groups.len() + groups.len());
        let first = &tables.units[groups[0][0]].dimensions;
        families.by_direction.push(direction(first, first.lead()), family);
        for ids in groups {
            let mut sizings: Vec<i64> = ids
                .iter()
                .map(|&id| sizing(LogFactor::of_size(tables.units[id].size).0, id as u16))
                .collect();
            sort::by_rank(&mut sizings, |&sizing| sizing);
            let row = group(
                tables,
                &ids,
                family,
                Span::new(families.sizings.len(), families.sizings.len() + ids.len()),
            );
            sizings.into_iter().for_each(|sizing| families.sizings.push(sizing));
            families.groups.push(dimensions_key(&row.dimensions), row);
        }
    }
    for id in tables.preferred().rev() {
        let dimensions = &tables.units[id].dimensions;
        let groups = &mut families.groups;
        if let Some(place) =
            groups.find(dimensions_key(dimensions), |place| groups.get(place).dimensions == *dimensions)
        {
            groups.set(place, GroupRow { preferred: id as u16, ..groups.get(place) });
        }
    }
    families
}

/// The units that have a dimension: by family, then by group, each in file order.
#[inline]
fn grouped(tables: &Tables) -> Vec<Vec<Vec<Id>>> {
    let (mut all, mut places): (Vec<Vec<Vec<Id>>>, Map<u32>) = (Vec::new(), Map::EMPTY);
    for (id, unit) in tables.units.iter().enumerate().filter(|(_, unit)| !unit.dimensions.is_dimensionless())
    {
        let (own, key) = (&unit.dimensions, direction(&unit.dimensions, unit.dimensions.lead()));
        let family = places.find(key, |family| own.is_power_of(&tables.units[all[family][0][0]].dimensions));
        let Some(family) = family else {
            places.push(key, 0);
            all.push(vec![vec![id]]);
            continue;
        };
        match all[family].iter_mut().find(|group| tables.units[group[0]].dimensions == *own) {
            Some(group) => group.push(id),
            None => all[family].push(vec![id]),
        }
    }
    all
}

#[inline]
fn group(tables: &Tables, ids: &[Id], family: Span, sizings: Span) -> GroupRow {
    let dimensions = tables.units[ids[0]].dimensions;
    let [preferred, default, base, derived, first_scaled] = [NO_UNIT; 5];
    let lead = dimensions.lead();
    let mut group =
        GroupRow { dimensions, lead, preferred, default, base, derived, first_scaled, sizings, family };
    for &id in ids {
        let (unit, own) = (&tables.units[id], id as u16);
        let is_default = unit.is_default() && group.default == NO_UNIT;
        if is_default {
            group.default = own;
        }
        match unit.kind {
            _ if unit.role == Role::Constant => {}
            _ if id < BASE_UNITS => group.base = own,
            UnitKind::Derived if is_default || group.derived == NO_UNIT => group.derived = own,
            UnitKind::Scaled if group.first_scaled == NO_UNIT => group.first_scaled = own,
            _ => {}
        }
    }
    group
}

/// A file whose `kN` is not 1000 N must not have 5000 N printed as `5 kN`.
#[inline]
fn misleading_prefixes(tables: &Tables, id: Id) -> u32 {
    let unit = &tables.units[id];
    let stems = match unit.prefixable {
        Prefixable::No | Prefixable::InText => return 0,
        Prefixable::FromGram => [("g", Some((1e-3, unit.dimensions))), ("", None)],
        Prefixable::Yes => [
            (unit.symbol(), Some((1.0, unit.dimensions))),
            (unit.head(), tables.word(unit.head()).map(|word| (word.size, word.dimensions))),
        ],
    };
    let mut text = String::new();
    let mut misleads = |prefix: Prefix, stem: &str, (size, dimensions): (f64, Dimensions)| {
        text.clear();
        text.extend([prefix.symbol(), stem]);
        tables
            .listed(&text)
            .is_some_and(|other| !other.is_unit(size * math::power_of_ten(prefix.exponent()), dimensions))
    };
    let blocked = |prefix: &Prefix| {
        stems.iter().any(|&(stem, meaning)| meaning.is_some_and(|meaning| misleads(*prefix, stem, meaning)))
    };
    Prefix::ALL.into_iter().filter(blocked).fold(0, |bits, prefix| bits | 1 << prefix as u32)
}

#[inline]
fn doubtful_prefixes(tables: &Tables, id: Id) -> u32 {
    let unit = &tables.units[id];
    let is_doubtful = |prefix: &Prefix| catalogue().doubts(&[prefix.symbol(), unit.symbol()].concat());
    let prefixes = [Prefix::Pico, Prefix::Mega, Prefix::Peta]
        .into_iter()
        .filter(|_| tables.is_open && unit.prefixable == Prefixable::Yes);
    prefixes.filter(is_doubtful).fold(0, |bits, prefix| bits | 1 << prefix as u32)
}

#[inline]
fn stem(tables: &Tables, id: Id) -> Id {
    let unit = &tables.units[id];
    let word = (unit.kind == UnitKind::Scaled).then(|| tables.prefixed_word(&unit.symbol)).flatten();
    match word.filter(|word| word.is_unit(unit.size, unit.dimensions)).map(|word| word.shape) {
        Some(Shape::Prefixed(_, stem)) => stem,
        _ => id,
    }
}
