//! Finds the style that pins a quantity to a unit.

use super::fit::prefix_size;
use crate::dim::prefix::Prefix;
use crate::display::choose;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::compounds::{Claim, Compound};
use crate::units::families::Family;
use crate::units::label::Label;
use crate::units::reading::Reading;
use crate::units::set::{Id, UnitSet};
use crate::units::style::{LogFactor, Mark, Style, Tag};
use crate::units::unit::{Prefixable, Role, UnitKind};
use alloc::format;

/// A unit raised to a whole power.
type Term = (Id, i32);

/// The highest power of a unit within a pair, as in `kip·in⁴`.
const PAIR_POWER: i32 = 4;

const ANY_SI_UNIT: Style = Style::new(LogFactor::ONE, Mark::Si(None, Tag::NONE));

/// For `si` and `prefix`: keeps the precision, and the name if it is that of an SI unit.
pub(crate) fn pin_si(set: &UnitSet, style: Style, prefix: Option<Prefix>) -> Style {
    style.in_unit(Style::new(LogFactor::ONE, Mark::Si(prefix, name_in(set, style))))
}

fn name_in(set: &UnitSet, style: Style) -> Tag {
    match style.mark() {
        Mark::Name(tag) | Mark::Si(_, tag) => tag,
        Mark::Unit(tag) => set.tagged(tag).map_or(tag, |id| set.units[set.carried(id)].tag),
        Mark::BaseUnits | Mark::Compound(_) => Tag::NONE,
    }
}

/// For `to`: a unit of the size of `unit`, or failing that SI.
pub(crate) fn pin_to(set: &UnitSet, unit: Reading) -> Style {
    let found = (unit.value.is_normal() && unit.value > 0.0).then(|| {
        let (family, name) = (set.family(&unit.dimensions), name_in(set, unit.style));
        pin_entry_of_size(set, family, unit.value, name)
            .or_else(|| pin_prefix_of_size(set, family, unit.value, name))
            .or_else(|| pin_pair_of_size(set, unit))
    });
    found.flatten().unwrap_or(ANY_SI_UNIT)
}

fn pin_entry_of_size(set: &UnitSet, family: Family<'_>, size: f64, name: Tag) -> Option<Style> {
    let factor = LogFactor::of_size(size);
    let is_named = |id: Id| set.units[set.carried(id)].tag == name;
    let (id, power) =
        family.best(|group, power| group.sized(factor, power).min_by_key(|&id| (!is_named(id), id)))?;
    // Among SI units, rule 6 knows better than file order: `m/s` is not `Gy^0.5`.
    let is_si = set.units[id].kind == UnitKind::Derived && !is_named(id);
    let (id, power) = if is_si { set.si_unit(family)? } else { (id, power) };
    Some(set.pin_entry(id, power))
}

fn pin_prefix_of_size(set: &UnitSet, family: Family<'_>, size: f64, name: Tag) -> Option<Style> {
    let Some((id, power)) = choose::named_si_unit(set, family, name.short()) else {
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
    let compound = || Compound { symbol: symbol.clone().into(), size, dimensions: unit.dimensions, factor };
    let slot = set.compounds.slot(&symbol, size, Claim::Asked, compound)?;
    Some(Style::new(factor, Mark::Compound(slot)))
}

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
fn awkwardness(set: &UnitSet, (first, second): (Term, Term)) -> impl Ord + use<> {
    let weight =
        |id: Id| set.units[id].dimensions.parts().iter().map(|&parts| i64::from(parts).abs()).sum::<i64>();
    let total = weight(first.0) * i64::from(first.1) + weight(second.0) * i64::from(second.1.abs());
    let compounds = u8::from(set.units[first.0].compound) + u8::from(set.units[second.0].compound);
    (total, compounds, second.1 > 0, -weight(first.0), first.0, second.0)
}
