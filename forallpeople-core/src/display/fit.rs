//! From a chosen unit and a value to a label and its size: the choice of prefix.

use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::display::{self, choose};
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::tables::choice::{Choice, Prefixing};
use crate::units::tables::label::Label;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::entry::Prefixable;
use crate::units::unit::reading::Reading;

/// A label with its size. The number shown is the value over this size, and nothing else.
#[derive(Clone, Copy)]
pub(crate) struct Fit<'a> {
    pub(crate) label: Label<'a>,
    pub(crate) size: f64,
    /// The value is too large or too small for any prefix.
    pub(crate) beyond_prefixes: bool,
}

/// Fits `choice` to a value that will be shown to `decimals` places.
pub(crate) fn fit<'a>(
    set: &'a UnitSet,
    choice: Choice<'a>,
    dimensions: &'a Dimensions,
    value: f64,
    decimals: usize,
    is_tidy: bool,
) -> Fit<'a> {
    let is_reading = matches!(choice, Choice::Reading(_));
    let fit = match choice {
        Choice::Unit(id, power, prefixing) => Some(fit_unit(set, id, power, prefixing, value, decimals)),
        Choice::Compound(compound) | Choice::Reading(compound) => {
            Some(Fit { label: Label::plain(&compound.symbol), size: compound.size, beyond_prefixes: false })
        }
        Choice::Settled(label, size) => Some(Fit { label, size, beyond_prefixes: false }),
        Choice::BaseUnits => None,
    };
    // Where the division would overflow or underflow, only base units give a true number.
    let divides = |fit: &Fit<'_>| {
        let is_exact = || fit.size == 1.0 || value == 0.0 || !value.is_finite();
        (f64::MIN_POSITIVE..=f64::MAX).contains(&fit.size)
            && ((f64::MIN_POSITIVE..=f64::MAX).contains(&(value / fit.size).abs()) || is_exact())
    };
    // Where text takes `20 °C` for a reading, a difference must not look like one.
    let marked =
        |fit: Fit<'a>| match [("°C", "Δ°C"), ("°F", "Δ°F")].iter().find(|(degree, _)| fit.label.is(degree))
        {
            Some((_, difference)) if (set.is_open || is_tidy) && !is_reading => {
                Fit { label: Label::plain(difference), ..fit }
            }
            _ => fit,
        };
    fit.filter(divides).map(marked).unwrap_or_else(|| Fit {
        label: set.base_label(dimensions),
        size: 1.0,
        beyond_prefixes: false,
    })
}

#[inline(always)]
pub(crate) fn fit_unit(
    set: &UnitSet,
    id: Id,
    power: Ratio,
    prefixing: Prefixing,
    value: f64,
    decimals: usize,
) -> Fit<'_> {
    let unit = &set.units[id];
    let (stem, shift) = if unit.prefixable == Prefixable::FromGram { ("g", 3) } else { (unit.symbol(), 0) };
    let mut beyond_prefixes = false;
    let prefix = match prefixing {
        _ if matches!(unit.prefixable, Prefixable::No | Prefixable::InText) => None,
        Prefixing::Fixed(prefix) => Some(prefix),
        Prefixing::Automatic
            if power.is_whole() && power.numerator > 0 && value.is_finite() && value != 0.0 =>
        {
            let prefix = Prefix::at_step(step(value.abs(), power.numerator, decimals) + shift / 3);
            beyond_prefixes = prefix.is_none();
            prefix
        }
        _ => None,
    };
    let compound = unit.compound;
    match prefix.filter(|&prefix| set.allows(id, prefix, set.tidy.is_some())) {
        Some(prefix) => {
            let label = Label::Unit { prefix: prefix.symbol(), symbol: stem, compound, power };
            Fit { label, size: prefix_size(prefix.exponent() - shift, power), beyond_prefixes }
        }
        None => {
            let label = Label::Unit { prefix: "", symbol: unit.label(), compound, power };
            Fit { label, size: math::raise(unit.size, power), beyond_prefixes }
        }
    }
}

/// As the set shows it.
#[inline]
pub(crate) fn fit_reading<'a>(set: &'a UnitSet, reading: &'a Reading, decimals: usize) -> Fit<'a> {
    let (Reading { value, dimensions, style }, is_tidy) = (reading, set.tidy.is_some());
    let choice = match set.tidy {
        Some(tidy) => (tidy.choose)(set, dimensions, *style, *value),
        None => choose::choose(set, dimensions, *style),
    };
    fit(set, choice, dimensions, *value, decimals, is_tidy)
}

#[inline]
pub(crate) fn magnitude(set: &UnitSet, reading: Reading) -> f64 {
    reading.value / fit_reading(set, &reading, display::decimals(reading.style)).size
}

#[inline]
pub(super) fn prefix_size(exponent: i32, power: Ratio) -> f64 {
    if power.is_whole() {
        math::power_of_ten(exponent.saturating_mul(power.numerator))
    } else {
        math::raise(math::power_of_ten(exponent), power)
    }
}

/// The power of 1000 that, raised to `power`, leaves a number from 1 up once it is rounded.
#[inline(always)]
fn step(magnitude: f64, power: i32, decimals: usize) -> i32 {
    // The binary exponent times log10(2) is the decimal exponent, or one less.
    let (_, exponent) = math::decompose(magnitude);
    let decade = ((exponent + 52) * 78_913) >> 18;
    let digits = 3 * power.min(1000);
    let step = decade.div_euclid(digits);
    let limit = math::power_of_ten(digits);
    let rounding = (0.5 * math::power_of_ten(-(decimals.min(30) as i32))).max(limit * 1e-15);
    step + i32::from(magnitude / math::power_of_ten(step * digits) >= limit - rounding)
}
