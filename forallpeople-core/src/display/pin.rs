//! Finds the style that pins a quantity to a unit.

use super::fit::{Fit, fit, prefix_size};
use crate::dim::prefix::Prefix;
use crate::display::choose;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::tables::compounds::Compound;
use crate::units::tables::families::Family;
use crate::units::tables::label::Label;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::entry::{Prefixable, Role, UnitKind};
use crate::units::unit::reading::Reading;
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::{Origin, Tag};
use alloc::format;
use alloc::string::String;

/// A unit raised to a whole power.
type Term = (Id, i32);

/// The highest power of a unit within a pair, as in `kip·in⁴`.
const PAIR_POWER: i32 = 4;

const ANY_SI_UNIT: Style = Style::new(LogFactor::ONE, Mark::Si(None, Tag::NONE.with_origin(Origin::SI)));

/// For `si` and `prefix`: keeps the precision, and the name if it is that of an SI unit.
#[inline]
pub(crate) fn pin_si(set: &UnitSet, style: Style, prefix: Option<Prefix>) -> Style {
    style.in_unit(Style::new(
        LogFactor::ONE,
        Mark::Si(prefix, name_in(set, style).with_origin(style.origin().in_si())),
    ))
}

/// The style of a value of which only the Python `factor` is known.
#[cfg(feature = "serde")]
#[inline]
pub(crate) fn of_factor(set: &UnitSet, dimensions: &crate::dim::exponents::Dimensions, factor: f64) -> Style {
    let factor = LogFactor::of_size(1.0 / factor);
    let unit = super::choose::unit_with_factor(set, set.family(dimensions), factor)
        .filter(|_| !factor.is_near(LogFactor::ONE));
    match unit {
        Some((id, Ratio::ONE)) => set.constant(id).style,
        Some((id, power)) => set.constant(id).style.raised(power),
        None => Style::new(factor, Mark::NONE),
    }
}

/// The tag of the SI unit that a style names, if it names one.
#[inline]
fn name_in(set: &UnitSet, style: Style) -> Tag {
    let is_si = |id: Id| set.units[id].kind == UnitKind::Derived;
    match style.mark() {
        Mark::Si(_, tag) => tag,
        Mark::Name(tag) | Mark::Unit(tag) if style.factor().is_near(LogFactor::ONE) => {
            if set.tagged(tag).is_none_or(|id| is_si(set.carried(id))) { tag } else { Tag::NONE }
        }
        _ => Tag::NONE,
    }
}

/// For `to`: a unit of the size of `unit`, or failing that SI.
#[inline]
pub(crate) fn pin_to(set: &UnitSet, unit: Reading, its_set: fn() -> &'static UnitSet) -> Style {
    let is_usable = unit.value.is_normal() && unit.value > 0.0;
    let single = is_usable.then(|| {
        let family = set.family(&unit.dimensions);
        let own = match unit.style.mark() {
            Mark::Name(tag) | Mark::Unit(tag) => set.named(tag, &unit.dimensions).map(|(_, id)| id),
            _ => None,
        };
        pin_entry_of_size(set, family, unit.value, own)
            .or_else(|| pin_prefix_of_size(set, family, unit.value, name_in(set, unit.style)))
    });
    let single = single.flatten();
    let spelt = match unit.style.mark() {
        Mark::Compound(slot) if unit.style.is_spelt() => {
            its_set().compounds.get(slot, &unit.dimensions, unit.style.factor()).cloned()
        }
        // The name of a product is lost, but the usual spelling of its size is known.
        Mark::Name(tag) if !tag.is_name() && set.tidy.is_some() => {
            set.everyday().spelling(&unit).and_then(|step| {
                let symbol = set.everyday().symbol(&step);
                let compound = || Compound {
                    symbol: String::from(symbol).into(),
                    size: step.size,
                    dimensions: unit.dimensions,
                    factor: step.factor,
                };
                (!single.is_some_and(|single| shows_as(set, Reading { style: single, ..unit }, symbol)))
                    .then(compound)
            })
        }
        _ => None,
    };
    let spelt = spelt.filter(|spelt| math::is_close(spelt.size, unit.value));
    spelt
        .and_then(|spelt| set.pin_compound(&spelt, unit.style.origin()))
        .or_else(|| (is_usable && !unit.dimensions.is_whole()).then(|| pin_as_tidied(set, unit, single))?)
        .or(single)
        .or_else(|| is_usable.then(|| pin_pair_of_size(set, unit))?)
        .unwrap_or(ANY_SI_UNIT)
}

/// A unit such as `MPa·m^0.5`, which is no power of an entry, if the tidy display shows it as one of itself.
#[inline]
fn pin_as_tidied(set: &UnitSet, unit: Reading, single: Option<Style>) -> Option<Style> {
    let choose = set.tidy.filter(|_| single.is_none_or(|single| single == ANY_SI_UNIT))?.choose;
    let Reading { value, dimensions, style } = unit;
    let Fit { label, size, .. } =
        fit(set, choose(set, &dimensions, style, value), &dimensions, value, 0, true);
    let compound = Compound { symbol: format!("{label}").into(), size, dimensions, factor: style.factor() };
    math::is_close(size, value).then(|| set.pin_compound(&compound, style.origin()))?
}

/// Whether a pin that takes no memory gives `symbol` already.
#[inline]
fn shows_as(set: &UnitSet, pinned: Reading, symbol: &str) -> bool {
    set.tidy.is_some_and(|tidy| {
        let choice = (tidy.choose)(set, &pinned.dimensions, pinned.style, pinned.value);
        fit(set, choice, &pinned.dimensions, pinned.value, 0, true).label.spells(symbol)
    })
}

#[inline]
fn pin_entry_of_size(set: &UnitSet, family: Family<'_>, size: f64, own: Option<Id>) -> Option<Style> {
    let factor = LogFactor::of_size(size);
    let is_named = |id: Id| own.is_some_and(|own| set.carried(own) == set.carried(id));
    let (id, power) =
        family.best(|group, power| group.sized(factor, power).min_by_key(|&id| (!is_named(id), id)))?;
    // Among SI units, rule 6 knows better than file order: `m/s` is not `Gy^0.5`.
    let is_si = set.units[id].kind == UnitKind::Derived && !is_named(id);
    let (id, power) = if is_si { family.si_unit()? } else { (id, power) };
    Some(set.pin_entry(id, power))
}

#[inline]
fn pin_prefix_of_size(set: &UnitSet, family: Family<'_>, size: f64, name: Tag) -> Option<Style> {
    let Some((id, power)) = choose::named_si_unit(set, family, name) else {
        return math::is_close(size, 1.0).then_some(ANY_SI_UNIT);
    };
    let shift = match set.units[id].prefixable {
        Prefixable::No | Prefixable::InText => return None,
        Prefixable::Yes => 0,
        Prefixable::FromGram => 3,
    };
    let fits = |prefix: &Prefix| math::is_close(size, prefix_size(prefix.exponent() - shift, power));
    Some(set.pin_prefixed(id, Prefix::ALL.into_iter().find(fits)?))
}

#[inline]
fn pin_pair_of_size(set: &UnitSet, unit: Reading) -> Option<Style> {
    let (first, second) = pairs_of_size(set, unit)
        .filter(|(first, second)| [first.0, second.0].iter().all(|&id| set.units[id].role != Role::Constant))
        .min_by_key(|&pair| awkwardness(set, pair))?;
    let text = |(id, power): Term| {
        let (symbol, power) = (set.units[id].label(), Ratio::whole(power.abs()));
        // Brackets keep `a/(b·c)` and `(a/b)·c` unambiguous.
        let symbol = if set.units[id].compound { &format!("({symbol})") } else { symbol };
        format!("{}", Label::Unit { prefix: "", symbol, compound: false, power })
    };
    let symbol = format!("{}{}{}", text(first), if second.1 < 0 { "/" } else { "·" }, text(second));
    let size_of = |(id, power): Term| math::powi(set.units[id].size, power.abs());
    let size = if second.1 < 0 { size_of(first) / size_of(second) } else { size_of(first) * size_of(second) };
    let factor_of = |(id, power): Term| set.units[id].factor.raised(Ratio::whole(power));
    let factor = factor_of(first).times(factor_of(second));
    let origin = set.units[first.0].origin.and(set.units[second.0].origin);
    set.pin_compound(&Compound { symbol: symbol.into(), size, dimensions: unit.dimensions, factor }, origin)
}

#[inline]
fn pairs_of_size(set: &UnitSet, unit: Reading) -> impl Iterator<Item = (Term, Term)> {
    let firsts = (0..set.units.len()).flat_map(|id| (1..=PAIR_POWER).map(move |power| (id, power)));
    let remainders = firsts.filter_map(move |(id, power)| {
        let first = &set.units[id];
        let rest = unit.dimensions.over(first.dimensions.raised(Ratio::whole(power))?)?;
        let size = unit.value / math::powi(first.size, power);
        (size.is_normal() && !first.dimensions.is_dimensionless()).then_some(((id, power), rest, size))
    });
    remainders.flat_map(|(first, rest, size)| {
        let powers = set.family(&rest).powers();
        let powers = powers.filter(|(_, power)| power.is_whole() && power.numerator.abs() <= PAIR_POWER);
        powers.flat_map(move |(group, power)| {
            group.sized(LogFactor::of_size(size), power).map(move |id| (first, (id, power.numerator)))
        })
    })
}

/// Orders pairs as an engineer would: little cancelling, plain symbols, `ft/s` before `ft·Hz`,
/// and `kip·s` before `s·kip`.
#[inline]
fn awkwardness(set: &UnitSet, (first, second): (Term, Term)) -> impl Ord + use<> {
    let weight =
        |id: Id| set.units[id].dimensions.parts().iter().map(|&parts| i64::from(parts).abs()).sum::<i64>();
    let total = weight(first.0) * i64::from(first.1) + weight(second.0) * i64::from(second.1.abs());
    let compounds = u8::from(set.units[first.0].compound) + u8::from(set.units[second.0].compound);
    (total, compounds, second.1 > 0, -weight(first.0), first.0, second.0)
}
