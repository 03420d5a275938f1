//! The choice of unit. The rule numbers are those of `docs/choosing-the-unit.md`.

use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::tables::choice::{Choice, Prefixing};
use crate::units::tables::families::Family;
use crate::units::tables::label::Label;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::{BASE_UNITS, Id};
use crate::units::unit::entry::{Role, UnitKind};
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::Tag;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

#[inline]
pub(crate) fn choose<'a>(set: &'a UnitSet, dimensions: &Dimensions, style: Style) -> Choice<'a> {
    // 1. A pin from another lens may not fit here; then the other rules apply.
    let name = match style.mark() {
        Mark::Name(tag) if !tag.is_name() => None,
        Mark::Name(tag) => set.named(tag, dimensions).map(|(_, id)| set.carried(id)),
        Mark::Unit(tag) => match set.tagged(tag).and_then(|id| Some((id, power_of(set, id, dimensions)?))) {
            Some((id, power)) => return Choice::Unit(id, power, Prefixing::Off),
            None => None,
        },
        Mark::Compound(slot) => match set.compounds.get(slot, dimensions, style.factor()) {
            Some(compound) => return Choice::Compound(compound),
            None => None,
        },
        Mark::BaseUnits => return Choice::BaseUnits,
        Mark::Si(prefix, name) => {
            let prefixing = prefix.map_or(Prefixing::Automatic, Prefixing::Fixed);
            let unit = named_si_unit(set, set.family(dimensions), name);
            return unit.map_or(Choice::BaseUnits, |(id, power)| Choice::Unit(id, power, prefixing));
        }
    };
    // 2.
    if set.has_preferred()
        && let Some((id, power)) = preferred_unit(set, dimensions)
    {
        return Choice::Unit(id, power, Prefixing::Off);
    }
    // 3, then 4 to 7, then 8.
    let unit = name.map(|id| (id, Ratio::ONE)).or_else(|| unnamed_unit(set, dimensions, style.factor()));
    unit.map_or(Choice::BaseUnits, |(id, power)| Choice::Unit(id, power, Prefixing::Automatic))
}

#[inline]
pub(super) fn power_of(set: &UnitSet, id: Id, dimensions: &Dimensions) -> Option<Ratio> {
    let own = &set.units[id].dimensions;
    if own == dimensions {
        return Some(Ratio::ONE);
    }
    dimensions.is_power_of(own).then(|| Ratio::new(dimensions.lead(), own.lead()))
}

pub(super) fn preferred_unit(set: &UnitSet, dimensions: &Dimensions) -> Option<(Id, Ratio)> {
    let family = set.family(dimensions);
    // Preferring `kHz` or `acre` must not turn every time into `kHz⁻¹` or length into `acre^0.5`.
    let is_base = family.exact.is_some_and(|group| group.base().is_some());
    let suits =
        |power: Ratio| power == Ratio::ONE || !is_base && (power.is_whole() || !dimensions.is_whole());
    family.best(|group, power| group.preferred().filter(|_| suits(power)))
}

#[inline]
fn unnamed_unit(set: &UnitSet, dimensions: &Dimensions, factor: LogFactor) -> Option<(Id, Ratio)> {
    let family = set.family(dimensions);
    let has_factor = !factor.is_near(LogFactor::ONE);
    // 4.
    if has_factor && let Some(unit) = unit_with_factor(set, family, factor) {
        return Some(unit);
    }
    // 5.
    if has_factor || set.has_display_units {
        let applies = |id: Id| has_factor || set.units[id].role == Role::Display;
        let default = family.best(|group, power| group.default().filter(|_| power.is_whole()));
        if let Some(unit) = default.filter(|&(id, _)| applies(id)) {
            return Some(unit);
        }
    }
    // 6, then 7.
    family.si_unit().or_else(|| {
        Some((family.exact.and_then(|group| group.default().or(group.first_scaled()))?, Ratio::ONE))
    })
}

#[inline]
pub(super) fn unit_with_factor(set: &UnitSet, family: Family<'_>, factor: LogFactor) -> Option<(Id, Ratio)> {
    family.best(|group, power| {
        group.sized(factor, power).filter(|&id| set.units[id].kind == UnitKind::Defined).min()
    })
}

/// The SI unit with this short tag, else that of rule 6.
pub(super) fn named_si_unit(set: &UnitSet, family: Family<'_>, name: Tag) -> Option<(Id, Ratio)> {
    let is_named = |&id: &Id| {
        set.units[id].tag.short_hash() == name.short_hash() && set.units[id].kind == UnitKind::Derived
    };
    let named = family.exact.and_then(|group| group.sized(LogFactor::ONE, Ratio::ONE).find(is_named));
    named.map(|id| (id, Ratio::ONE)).or_else(|| family.si_unit())
}

/// The factor of a style, exact when it is that of a unit here.
pub(crate) fn factor(set: &UnitSet, dimensions: Dimensions, style: Style) -> f64 {
    if style.factor().is_near(LogFactor::ONE) {
        return 1.0;
    }
    match unit_with_factor(set, set.family(&dimensions), style.factor()) {
        Some((id, power)) => 1.0 / math::raise(set.units[id].size, power),
        None => style.factor().to_f64(),
    }
}

pub(crate) fn available_units(set: &UnitSet, dimensions: Dimensions) -> Vec<String> {
    let listed = |&(id, _): &(Id, _)| id >= BASE_UNITS || set.spelled(&set.units[id].name) == Some(id);
    let powers = (0..set.units.len()).filter_map(|id| Some((id, power_of(set, id, &dimensions)?)));
    let mut found: Vec<_> =
        powers.filter(|(_, power)| power.is_whole() && power.numerator > 0).filter(listed).collect();
    crate::number::sort::by_rank(&mut found, |&(id, power)| (i64::from(power.numerator) << 32) + id as i64);
    let text = |(id, power): (Id, Ratio)| {
        let unit = &set.units[id];
        Label::Unit { prefix: "", symbol: &unit.name, compound: unit.compound, power }.to_string()
    };
    found.into_iter().map(text).collect()
}
