//! The system and the nature of a unit, which the tidy display goes by.

use super::{Known, catalogue};
use crate::dim::exponents::{ANGLE, Dimensions, PARTS};
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::units::unit::entry::{Role, Unit, UnitKind, is_compound};
use crate::units::unit::tag::Origin;

const CURRENT: usize = 3;

#[inline]
pub(crate) fn origin_of(unit: &Unit) -> Origin {
    if unit.role == Role::Constant {
        // Gravity gives weights, and the others energies.
        return if unit.dimensions == Dimensions::whole(&[0, 1, -2]) { Origin::NONE } else { Origin::WORK };
    }
    system(unit).and(nature(unit.symbol(), unit.size, &unit.dimensions))
}

#[inline]
fn system(unit: &Unit) -> Origin {
    let [mass, length, _, current, _, temperature, ..] = unit.dimensions.parts();
    if [mass, length, temperature] == [0; 3] {
        return Origin::NONE;
    }
    if unit.kind != UnitKind::Defined && math::nearby_power_of_ten(unit.size).is_some() {
        return if current == 0 { Origin::SI } else { Origin::NONE };
    }
    let is_it = |known: &&Known| {
        known.dimensions() == unit.dimensions && math::within(known.size(Prefix::Unity), unit.size, 2e-4)
    };
    let listed = |word: &str| catalogue().listed(word).into_iter().map(|meaning| meaning.unit);
    if let Some(known) = listed(unit.symbol()).chain(listed(&unit.name)).find(is_it) {
        return known.system();
    }
    let words = unit.symbol.split(|c: char| !c.is_alphabetic() && c != '°');
    let systems =
        words.filter_map(|word| listed(word).last()).fold(Origin::NONE, |all, known| all.and(known.system()));
    match catalogue().units.iter().filter(|_| !systems.has(Origin::US)).find(is_it) {
        _ if math::nearby_power_of_ten(unit.size).is_some() => Origin::SI,
        Some(known) => known.system(),
        None => systems,
    }
}

#[inline]
pub(super) fn nature(symbol: &str, size: f64, dimensions: &Dimensions) -> Origin {
    let is = |exponents: &[i8]| *dimensions == Dimensions::whole(exponents);
    let has_word = |words: &[&str]| words.iter().any(|word| symbol.contains(word));
    let is_force_like = dimensions.part(0) == PARTS && dimensions.part(2) == -2 * PARTS;
    let is_energy = is(&[1, 2, -2]) && (!is_compound(symbol) || has_word(&["W"]));
    let is_long_time = is(&[0, 0, 1]) && size >= 3600.0;
    if is_energy
        || is(&[1, 2, -3])
        || is_long_time
        || dimensions.part(CURRENT) != 0
        || has_word(&["J", "W·", "W/", "/W", "Wh", "Btu", "cal", "Gy", "Sv"])
    {
        Origin::WORK
    } else if is_force_like || dimensions.part(ANGLE) != 0 {
        Origin::FORCE
    } else {
        Origin::NONE
    }
}

impl Known {
    #[inline]
    pub(super) fn system(&self) -> Origin {
        match self.system {
            "SI" => Origin::SI,
            "US" => Origin::US,
            _ => Origin::NONE,
        }
    }
}
