//! Gives a new unit its tag and its spellings.

use crate::dim::prefix::Prefix;
use crate::error::limits;
use crate::number::math;
use crate::units::tables::index::{ShortHashes, Tables, tag_cell};
use crate::units::tables::map::{Map, dimensions_key, folded_key, text_key};
use crate::units::tables::rows::Rows;
use crate::units::tables::spellings::{Spelling, Spellings};
use crate::units::unit::entry::{BASE_UNITS, Id, Unit, UnitKind};
use crate::units::unit::tag::Tag;

const _: () = assert!(limits::UNITS < Tag::COUNT * 2 / 3, "a free tag must be quick to find");

/// The claim that a unit has to a spelling, the best first.
#[derive(Clone, Copy)]
enum Rank {
    Name,
    BaseUnit,
    Symbol,
    Alias,
    /// With a character that looks the same, as the micro sign does the Greek letter.
    Twin,
}

#[inline]
pub(super) fn free_tag(tables: &mut Tables, unit: &Unit) -> Tag {
    let (key, id) = (dimensions_key(&unit.dimensions), tables.units.len() as u16);
    let is_alike = |place: usize| {
        tables.units[Id::from(tables.short_hashes.get(place).unit)].dimensions == unit.dimensions
    };
    let is_si = unit.kind == UnitKind::Derived;
    let alike = is_si.then(|| tables.short_hashes.find(key, is_alike)).flatten();
    let taken = alike.map_or(0, |place| tables.short_hashes.get(place).taken);

    let is_its_size =
        |(prefix, _): &(Prefix, &str)| math::is_close(unit.size, math::power_of_ten(prefix.exponent()));
    let split = Prefix::splits(&unit.symbol).find(is_its_size).filter(|_| unit.kind == UnitKind::Scaled);
    let (prefix, stem) = split.map_or(("", unit.symbol()), |(prefix, stem)| (prefix.symbol(), stem));
    let (mut tag, mut attempt) = (Tag::of(prefix, stem, unit.origin, 0), 0);
    while tables.tagged(tag).is_some() || attempt < 8 && taken >> tag.short_hash() & 1 == 1 {
        attempt += 1;
        tag = Tag::of("", &unit.name, unit.origin, attempt);
    }

    let row = ShortHashes { unit: id, taken: taken | 1 << tag.short_hash() };
    match alike {
        Some(place) => tables.short_hashes.set(place, row),
        None if is_si => tables.short_hashes.push(key, row),
        None => {}
    }
    tag
}

/// A symbol that stands for two sizes is printed for neither.
#[inline]
pub(super) fn settle_shared_symbols(tables: &mut Tables, unit: &mut Unit) {
    for rival in [tables.spelled(&unit.name), tables.spelled(&unit.symbol)].into_iter().flatten() {
        let rival = &mut tables.units.to_mut()[rival];
        if !rival.is_same_size(unit) {
            if [unit.name(), unit.symbol()].contains(&rival.symbol()) {
                rival.give_up_symbol();
            }
            if [rival.name(), rival.symbol()].contains(&unit.symbol()) {
                unit.give_up_symbol();
            }
        }
    }
}

/// Has the last unit found by its tag and its spellings.
#[inline]
pub(super) fn index_last(Tables { units, tags, spellings, .. }: &mut Tables) {
    let (id, cells) = (units.len() - 1, (4 * units.len()).next_power_of_two().min(Tag::COUNT));
    let first_new = if cells == tags.len() { id } else { 0 };
    if first_new == 0 {
        *tags = Rows::zeros(cells);
    }
    for (id, unit) in units.iter().enumerate().skip(first_new) {
        let mut cell = tag_cell(unit.tag, cells);
        while tags.get(cell) != 0 {
            cell = (cell + 1) % cells;
        }
        tags.set(cell, id as u16 + 1);
    }

    let unit = &units[id];
    claim(spellings, &unit.name, id, if id < BASE_UNITS { Rank::BaseUnit } else { Rank::Name });
    claim(spellings, &unit.symbol, id, Rank::Symbol);
    unit.aliases().for_each(|alias| claim(spellings, alias, id, Rank::Alias));
    for text in [unit.name(), unit.symbol()].into_iter().chain(unit.aliases()).filter(|text| !text.is_ascii())
    {
        for (sign, letter) in [("\u{b5}", "μ"), ("\u{2126}", "Ω")] {
            claim(spellings, &text.replace(sign, letter), id, Rank::Twin);
            claim(spellings, &text.replace(letter, sign), id, Rank::Twin);
        }
    }
}

#[inline]
fn claim(spellings: &mut Spellings, text: &str, id: Id, rank: Rank) {
    let (unit, rank) = (id as u16, rank as u8);
    match spellings.place(text).map(|place| (place, spellings.all.get(place))) {
        Some((place, taken)) if rank < taken.rank => {
            spellings.all.set(place, Spelling { unit, rank, ..taken })
        }
        Some(_) => {}
        None => {
            spellings.all.push(text_key(text), Spelling { text: spellings.texts.push(text), unit, rank });
            spellings.texts.push("\n");
        }
    }
}

#[inline]
pub(super) fn folded(tables: &Tables) -> Map<u32> {
    let mut folded = Map::EMPTY;
    (0..).zip(tables.spellings()).for_each(|(place, text)| folded.push(folded_key(text), place));
    folded
}
