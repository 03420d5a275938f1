//! The unit of a bare number that is added to a dynamic quantity.
//!
//! It decides a value, so it must not depend on what a table of compound units holds.

use super::choose::choose;
use crate::number::math;
use crate::units::tables::choice::Choice;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::{LogFactor, Mark};
use crate::units::unit::tag::Tag;

/// The size of the unit that a quantity was written in, else is shown in; prefixes aside.
#[inline]
pub(crate) fn size(set: &UnitSet, reading: Reading) -> f64 {
    let Reading { dimensions, style, .. } = reading;
    let is_foreign = |tag: Tag| {
        let is_own = |id: Id| {
            dimensions.is_power_of(&set.units[id].dimensions) || dimensions == set.units[id].dimensions
        };
        tag.is_name() && !style.factor().is_near(LogFactor::ONE) && !set.tagged(tag).is_some_and(is_own)
    };
    match (style.mark(), choose(set, &dimensions, style)) {
        // Text is refused if such a unit finds no slot.
        (_, Choice::Compound(compound)) if !compound.follows_from_factor() => compound.size,
        (Mark::Compound(_), _) => size_with_factor(style.factor()),
        (Mark::Name(tag) | Mark::Unit(tag), _) if is_foreign(tag) => size_with_factor(style.factor()),
        (_, Choice::Unit(id, power, _)) => math::raise(set.units[set.carried(id)].size, power),
        _ => 1.0,
    }
}

/// A factor holds ten digits. The rest follow where the size is a short number, or one over it,
/// times a legal definition, as nearly every size is.
#[inline]
fn size_with_factor(factor: LogFactor) -> f64 {
    const POUND: f64 = 0.453_592_37;
    const DEFINITIONS: [f64; 5] = [1.0, POUND * 9.806_65, POUND, 1_055.055_852_62, core::f64::consts::PI];
    let size = factor.to_f64().recip();
    let short = |number: f64| {
        // Five figures, as a whole number and a power of ten.
        let decade = math::decade(number);
        let shift = 4 - decade;
        let (digits, ten) =
            (math::round(number * math::power_of_ten(shift)) as f64, math::power_of_ten(shift.abs()));
        let rounded = if shift < 0 { digits * ten } else { digits / ten };
        math::within(number, rounded, 5e-10).then_some(rounded)
    };
    let signed = DEFINITIONS.into_iter().flat_map(|definition| [definition, definition.recip()]).skip(1);
    let mut bases =
        signed.flat_map(|base| [0, 1, -1, 2, -2, 3, -3, 4, -4].map(|power| base * math::powi(0.0254, power)));
    bases
        .find_map(|base| {
            short(size / base).map(|times| base * times).or_else(|| Some(base / short(base / size)?))
        })
        .unwrap_or(size)
}
