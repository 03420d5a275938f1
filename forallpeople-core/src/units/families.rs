//! The units of an environment by dimension, arranged so that a look-up never scans them all.

use super::table::{Table, dimensions_key};
use crate::dim::exponents::{AXES, Dimensions};
use crate::number::ratio::Ratio;
use crate::units::set::{BASE_UNITS, Id, UnitSet};
use crate::units::style::LogFactor;
use crate::units::unit::{Role, UnitKind};
use alloc::vec;
use alloc::vec::Vec;

/// The units of one dimension.
#[derive(Clone)]
pub(crate) struct Group {
    dimensions: Dimensions,
    lead: i32,
    pub(crate) preferred: Option<Id>,
    pub(crate) default: Option<Id>,
    pub(crate) base: Option<Id>,
    /// The default among the derived units, else the first.
    pub(crate) derived: Option<Id>,
    pub(crate) first_scaled: Option<Id>,
    /// Sorted.
    by_size: Vec<Sizing>,
}

/// The factor of a unit above its id, in one word, so that a search touches little memory.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Sizing(i64);

impl Sizing {
    #[inline]
    fn new(factor: i64, id: u16) -> Sizing {
        Sizing(factor.saturating_mul(1 << u16::BITS) | i64::from(id))
    }
}

impl Group {
    /// The units that have this factor when raised to `power`.
    #[inline]
    pub(crate) fn sized(&self, factor: LogFactor, power: Ratio) -> impl Iterator<Item = Id> + Clone {
        let own = if power == Ratio::ONE { factor } else { factor.raised(power.inverse()) };
        let slack = LogFactor::TOLERANCE * i64::from(power.denominator);
        let first = Sizing::new(own.0.saturating_sub(slack), 0);
        let last = Sizing::new(own.0.saturating_add(slack), u16::MAX);
        let start = self.by_size.partition_point(|&unit| unit < first);
        self.by_size[start..]
            .iter()
            .take_while(move |&&unit| unit <= last)
            .map(|unit| Id::from(unit.0 as u16))
    }
}

/// The groups whose dimensions are powers of one dimension, seen from a quantity of that family.
#[derive(Clone, Copy)]
pub(crate) struct Family<'a> {
    groups: &'a [Group],
    lead: i32,
    /// The group of the quantity's own dimension.
    pub(crate) exact: Option<&'a Group>,
}

impl<'a> Family<'a> {
    /// Each group, with the power of it that the quantity is.
    #[inline]
    pub(crate) fn powers(self) -> impl Iterator<Item = (&'a Group, Ratio)> {
        self.groups.iter().map(move |group| (group, Ratio::new(self.lead, group.lead)))
    }

    /// The best unit that `pick` offers: an exact dimension, else a positive power, else any,
    /// and among those the first in the file.
    #[inline]
    pub(crate) fn best(self, pick: impl Fn(&Group, Ratio) -> Option<Id>) -> Option<(Id, Ratio)> {
        if let Some(id) = self.exact.and_then(|group| pick(group, Ratio::ONE)) {
            return Some((id, Ratio::ONE));
        }
        let others = self.powers().filter(|&(_, power)| power != Ratio::ONE);
        let offers = others.filter_map(|(group, power)| Some((pick(group, power)?, power)));
        offers.min_by_key(|&(id, power)| (power.numerator < 0, id))
    }
}

#[derive(Clone, Default)]
pub(crate) struct Families {
    by_direction: Table,
    /// A short cut to `groups`, for a dimension that has units of its own.
    by_dimensions: Table,
    /// The family of each group, and its place there.
    groups: Vec<(usize, usize)>,
    all: Vec<Vec<Group>>,
}

impl Families {
    pub(crate) fn of(set: &UnitSet) -> Families {
        let mut families = Families::default();
        for (id, unit) in set.units.iter().enumerate() {
            let Some(group) = families.group_mut(unit.dimensions) else { continue };
            group.by_size.push(Sizing::new(LogFactor::of_size(unit.size).0, id as u16));
            let is_default = unit.is_default() && group.default.is_none();
            if is_default {
                group.default = Some(id);
            }
            match unit.kind {
                _ if unit.role == Role::Constant => {}
                _ if id < BASE_UNITS => group.base = Some(id),
                UnitKind::Derived if is_default || group.derived.is_none() => group.derived = Some(id),
                UnitKind::Scaled if group.first_scaled.is_none() => group.first_scaled = Some(id),
                _ => {}
            }
        }
        for &id in set.preferred.iter().rev() {
            if let Some(group) = families.group_mut(set.units[id].dimensions) {
                group.preferred = Some(id);
            }
        }
        families.all.iter_mut().flatten().for_each(|group| group.by_size.sort_unstable());
        families
    }

    fn group_mut(&mut self, dimensions: Dimensions) -> Option<&mut Group> {
        let lead = Some(dimensions.lead()).filter(|&lead| lead != 0)?;
        let family = self.position(&dimensions, lead).unwrap_or_else(|| {
            self.by_direction.insert(direction(&dimensions, lead), self.all.len());
            self.all.push(vec![]);
            self.all.len() - 1
        });
        let groups = &mut self.all[family];
        let at = groups.iter().position(|group| group.lead == lead).unwrap_or_else(|| {
            let (preferred, default, base, derived, first_scaled) = Default::default();
            groups.push(Group {
                dimensions,
                lead,
                preferred,
                default,
                base,
                derived,
                first_scaled,
                by_size: vec![],
            });
            self.by_dimensions.insert(dimensions_key(&dimensions), self.groups.len());
            self.groups.push((family, groups.len() - 1));
            groups.len() - 1
        });
        Some(&mut groups[at])
    }

    #[inline]
    fn position(&self, dimensions: &Dimensions, lead: i32) -> Option<usize> {
        self.by_direction
            .find(direction(dimensions, lead), |at| dimensions.is_power_of(&self.all[at][0].dimensions))
    }

    #[inline]
    pub(crate) fn family(&self, dimensions: &Dimensions) -> Family<'_> {
        let exact = self.by_dimensions.find_map(dimensions_key(dimensions), |at| {
            let (family, place) = self.groups[at];
            let (groups, group) = (&self.all[family], &self.all[family][place]);
            (group.dimensions == *dimensions).then_some(Family {
                groups,
                lead: group.lead,
                exact: Some(group),
            })
        });
        exact.unwrap_or_else(|| self.family_of_powers(dimensions))
    }

    fn family_of_powers(&self, dimensions: &Dimensions) -> Family<'_> {
        let lead = dimensions.lead();
        Family { groups: self.position(dimensions, lead).map_or(&[], |at| &self.all[at]), lead, exact: None }
    }
}

/// A key that all powers of a dimension share. The weighted sum is exact in an `f64`, and
/// division rounds equal fractions alike.
#[inline]
fn direction(dimensions: &Dimensions, lead: i32) -> u64 {
    const WEIGHTS: [i64; AXES] = [1, 37, 1009, 30_011, 104_729, 250_007, 611_953, 999_983, 1_299_709];
    let sum: i64 =
        dimensions.parts().iter().zip(WEIGHTS).map(|(&parts, weight)| i64::from(parts) * weight).sum();
    (sum as f64 / f64::from(lead) + 0.0).to_bits()
}
