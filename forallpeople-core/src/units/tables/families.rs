//! The units of an environment by dimension, arranged so that a look-up never scans them all.

use super::map::{Map, dimensions_key};
use super::rows::{Row, Rows, Saved, Span, row};
use crate::dim::exponents::{AXES, Dimensions};
use crate::number::ratio::Ratio;
use crate::units::unit::entry::Id;
use crate::units::unit::style::LogFactor;
use alloc::vec::Vec;

/// In a field for a unit.
pub(in crate::units) const NO_UNIT: u16 = u16::MAX;

row! {
    struct GroupRow {
        dimensions: Dimensions,
        lead: i32,
        preferred: u16,
        default: u16,
        base: u16,
        derived: u16,
        first_scaled: u16,
        sizings: Span,
        /// The groups whose dimensions are powers of this one, itself among them.
        family: Span,
    }
}

row! {
    /// What printing needs of a unit beside its entry.
    struct Printing {
        /// A bit for each prefix that would make it read as another unit.
        misleading_prefixes: u32,
        /// And for each that open text would doubt, as `MA` may be `mA` in capitals.
        doubtful_prefixes: u32,
        /// The unit whose name its constant carries: `J` for `MJ`, and otherwise its own.
        carried: u16,
    }
}

#[derive(Clone)]
pub(crate) struct Families {
    /// By their dimensions, and family by family.
    pub(in crate::units) groups: Map<GroupRow>,
    /// The groups of each family, by its [`direction`].
    pub(in crate::units) by_direction: Map<Span>,
    /// The [`sizing`] of each unit, sorted within each group.
    pub(in crate::units) sizings: Rows<i64>,
    pub(in crate::units) printing: Rows<Printing>,
}

/// The factor of a unit above its id, in one word, so that a search touches little memory.
#[inline]
pub(in crate::units) fn sizing(factor: i64, id: u16) -> i64 {
    factor.saturating_mul(1 << u16::BITS) | i64::from(id)
}

/// The units of one dimension.
#[derive(Clone, Copy)]
pub(crate) struct Group<'a> {
    row: &'a [u8],
    families: &'a Families,
}

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[inline]
        pub(crate) fn $name(self) -> Option<Id> {
            Some(self.row().$name).filter(|&id| id != NO_UNIT).map(Id::from)
        }
    )*};
}

impl<'a> Group<'a> {
    #[inline(always)]
    fn row(self) -> GroupRow {
        GroupRow::read(&self.row[..GroupRow::SIZE])
    }

    units! {
        preferred
        default
        base
        /// The default among the derived units, else the first.
        derived
        first_scaled
    }

    /// The units that have this factor when raised to `power`.
    #[inline]
    pub(crate) fn sized(self, factor: LogFactor, power: Ratio) -> impl Iterator<Item = Id> + Clone + use<'a> {
        let own = if power == Ratio::ONE { factor } else { factor.raised(power.inverse()) };
        let slack = LogFactor::TOLERANCE * i64::from(power.denominator);
        let (first, last) =
            (sizing(own.0.saturating_sub(slack), 0), sizing(own.0.saturating_add(slack), u16::MAX));
        let all = self.families.sizings.bytes_of(self.row().sizings).as_chunks().0;
        let start = all.partition_point(|&unit| i64::from_le_bytes(unit) < first);
        let from_first = all[start..].iter().map(|&unit| i64::from_le_bytes(unit));
        from_first.take_while(move |&unit| unit <= last).map(|unit| Id::from(unit as u16))
    }
}

/// The groups whose dimensions are powers of one dimension, seen from a quantity of that family.
#[derive(Clone, Copy)]
pub(crate) struct Family<'a> {
    families: &'a Families,
    groups: Span,
    lead: i32,
    /// The group of the quantity's own dimension.
    pub(crate) exact: Option<Group<'a>>,
}

impl<'a> Family<'a> {
    /// Each group, with the power of it that the quantity is.
    #[inline]
    pub(crate) fn powers(self) -> impl Iterator<Item = (Group<'a>, Ratio)> {
        let groups = self.groups.range().map(move |place| self.families.group(place));
        groups.map(move |group| (group, Ratio::new(self.lead, group.row().lead)))
    }

    /// The best unit that `pick` offers: an exact dimension, else a positive power, else any,
    /// and among those the first in the file.
    #[inline]
    pub(crate) fn best(self, pick: impl Fn(Group<'a>, Ratio) -> Option<Id>) -> Option<(Id, Ratio)> {
        match self.exact.and_then(|group| pick(group, Ratio::ONE)) {
            Some(id) => Some((id, Ratio::ONE)),
            None => self.best_power(&pick),
        }
    }

    fn best_power(self, pick: &dyn Fn(Group<'a>, Ratio) -> Option<Id>) -> Option<(Id, Ratio)> {
        let others = self.powers().filter(|&(_, power)| power != Ratio::ONE);
        let offers = others.filter_map(|(group, power)| Some((pick(group, power)?, power)));
        offers.min_by_key(|&(id, power)| (power.numerator < 0, id))
    }

    /// The SI unit, by rule 6 of `docs/choosing-the-unit.md`.
    #[inline]
    pub(crate) fn si_unit(self) -> Option<(Id, Ratio)> {
        let exact = |group: Group<'_>| {
            group.derived().filter(|&id| group.default() == Some(id)).or(group.base()).or(group.derived())
        };
        let exact = self.exact.and_then(exact).map(|id| (id, Ratio::ONE));
        exact
            .or_else(|| self.best(|group, _| group.base()))
            .or_else(|| self.best(|group, power| group.derived().filter(|_| power.is_whole())))
    }
}

impl Families {
    pub(super) const fn load(saved: &mut Saved) -> Families {
        Families {
            groups: Map::load(saved),
            by_direction: Map::load(saved),
            sizings: Rows::load(saved),
            printing: Rows::load(saved),
        }
    }

    #[inline]
    pub(super) fn save(&self, out: &mut Vec<u8>) {
        self.groups.save(out);
        self.by_direction.save(out);
        self.sizings.save(out);
        self.printing.save(out);
    }

    #[inline]
    fn group(&self, place: usize) -> Group<'_> {
        Group { row: self.groups.bytes(place), families: self }
    }

    #[inline]
    pub(super) fn family(&self, dimensions: &Dimensions) -> Family<'_> {
        let exact = self
            .groups
            .find(dimensions_key(dimensions), |place| self.groups.get(place).dimensions == *dimensions);
        match exact.map(|place| self.group(place)) {
            Some(group) => Family {
                families: self,
                groups: group.row().family,
                lead: group.row().lead,
                exact: Some(group),
            },
            None => self.family_of_powers(dimensions),
        }
    }

    fn family_of_powers(&self, dimensions: &Dimensions) -> Family<'_> {
        let lead = dimensions.lead();
        let first = |family: usize| self.groups.get(self.by_direction.get(family).range().start).dimensions;
        let family = self
            .by_direction
            .find(direction(dimensions, lead), |family| dimensions.is_power_of(&first(family)));
        let groups = family.map_or(Span::new(0, 0), |family| self.by_direction.get(family));
        Family { families: self, groups, lead, exact: None }
    }
}

/// A key that all powers of a dimension share. The weighted sum is exact in an `f64`, and
/// division rounds equal fractions alike.
#[inline]
pub(in crate::units) fn direction(dimensions: &Dimensions, lead: i32) -> u64 {
    const WEIGHTS: [i64; AXES] = [1, 37, 1009, 30_011, 104_729, 250_007, 611_953, 999_983, 1_299_709];
    let sum: i64 =
        dimensions.parts().iter().zip(WEIGHTS).map(|(&parts, weight)| i64::from(parts) * weight).sum();
    (sum as f64 / f64::from(lead) + 0.0).to_bits()
}
