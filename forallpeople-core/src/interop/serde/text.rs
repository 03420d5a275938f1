//! The text that a quantity is stored as: the shortest that reads back bit for bit.

use crate::dim::exponents::{ANGLE, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::display::choose;
use crate::display::fit;
use crate::error::Error;
use crate::number::exact::Exact;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::parse;
use crate::parse::number::EXACT_DIGITS;
use crate::units::tables::choice::Choice;
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use alloc::format;
use alloc::string::{String, ToString};
use core::f64::consts::LOG10_2;

/// So many decimals that rounding never carries into the next prefix.
const UNROUNDED: usize = 30;

/// In the unit that is shown if that reads back, as it does unless the environment gives one
/// symbol two meanings; otherwise in base units, whose meaning is fixed.
#[inline]
pub(super) fn stored(set: &UnitSet, reading: Reading) -> Result<String, Error> {
    let Reading { value, dimensions, style } = reading;
    if dimensions.part(EXTRA) != 0 && set.units[EXTRA].symbol() == BASE_SYMBOLS[EXTRA] {
        return Err(Error::new(
            "cannot store a quantity of a base type beyond SI as text, as its lens has no unit for it; \
             `view` it through a lens that has, or store the text of `Environment::show`",
        ));
    }
    if dimensions.part(ANGLE) != 0
        && set.word("rad").is_none_or(|rad| !rad.is_unit(1.0, Dimensions::base(ANGLE)))
    {
        return Err(Error::new(
            "cannot store an angle as text, as `rad` is a plain number in its lens; `view` it through a lens with angles",
        ));
    }
    let choice = choose::choose(set, &dimensions, style);
    let shown = fit::fit_reading(set, &reading, UNROUNDED).label.to_string();
    let borrowed = match choice {
        Choice::Unit(id, Ratio::ONE, _) if set.units[id].shares_symbol => Some(set.units[id].symbol()),
        _ => None,
    };

    let text = [borrowed, Some(&shown)].into_iter().flatten().find_map(|unit| in_unit(set, reading, unit));
    Ok(text.unwrap_or_else(|| with_unit(shortest(value), &set.base_label(&dimensions).to_string())))
}

/// That of the unit that [`stored`] tries first.
#[cfg(feature = "std")]
#[inline]
pub(super) fn unit_size(set: &UnitSet, reading: &Reading) -> f64 {
    fit::fit_reading(set, reading, UNROUNDED).size
}

#[inline]
fn with_unit(number: String, unit: &str) -> String {
    if unit.is_empty() { number } else { format!("{number} {unit}") }
}

#[inline]
pub(super) fn is_same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

#[inline]
fn in_unit(set: &UnitSet, Reading { value, dimensions, .. }: Reading, unit: &str) -> Option<String> {
    let read = |text: &str| parse::quantity(set, text).ok().filter(|back| back.dimensions == dimensions);
    let reads_back = |text: &String| read(text).is_some_and(|back| is_same(back.value, value));
    // The unit may read back with a size a bit or two from the one that it is shown with.
    let size = read(&with_unit("1".into(), unit))?.value;
    let number = value / size;
    let nearby =
        [number, number.next_down(), number.next_up()].map(|number| with_unit(shortest(number), unit));
    let short = nearby.into_iter().filter(reads_back).min_by_key(String::len);
    short.or_else(|| {
        number.is_normal().then(|| with_unit(long_quotient(value, size), unit)).filter(reads_back)
    })
}

#[inline]
pub(super) fn shortest(number: f64) -> String {
    if number == 0.0 || (1e-5..1e16).contains(&number.abs()) {
        format!("{number}")
    } else {
        format!("{number:e}")
    }
}

/// `value / size` to more digits than an `f64` holds, for a value that no `f64` times `size` gives.
#[inline]
fn long_quotient(value: f64, size: f64) -> String {
    let decimals = EXACT_DIGITS as i32 - math::round(math::log2((value / size).abs()) * LOG10_2) as i32;
    let scaled = Exact::from_f64(value)
        .times(&Exact::from_f64(size).inverse())
        .times(&Exact::from_decimal("1", decimals));
    let (sign, digits) = (if value < 0.0 { "-" } else { "" }, scaled.whole_part().to_string());
    let whole = digits.len() as i32 - decimals;
    match whole {
        1..=16 => format!("{sign}{}.{}", &digits[..whole as usize], &digits[whole as usize..]),
        -4..=0 => format!("{sign}0.{}{digits}", "0".repeat(-whole as usize)),
        _ => format!("{sign}{}.{}e{}", &digits[..1], &digits[1..], whole - 1),
    }
}
