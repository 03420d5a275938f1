//! The text that a quantity is stored as: the shortest that reads back bit for bit.

use crate::display::fit;
use crate::number::exact::Exact;
use crate::number::math;
use crate::parse;
use crate::parse::number::EXACT_DIGITS;
use crate::units::reading::Reading;
use crate::units::set::UnitSet;
use alloc::format;
use alloc::string::{String, ToString};
use core::f64::consts::LOG10_2;

/// So many decimals that rounding never carries into the next prefix.
const UNROUNDED: usize = 30;

/// In the unit that is shown if that reads back, as it does unless the environment gives one
/// symbol two meanings; otherwise in base units, whose meaning is fixed.
pub(super) fn stored_text(set: &UnitSet, reading: Reading) -> String {
    let Reading { value, dimensions, .. } = reading;
    let fit = fit::fit_reading(set, &reading, UNROUNDED);
    let with_unit =
        |number: String, unit: &str| if unit.is_empty() { number } else { format!("{number} {unit}") };
    let reads_back = |text: &String| {
        let same = |back: f64| back.to_bits() == value.to_bits() || back.is_nan() && value.is_nan();
        parse::quantity(set, text).is_ok_and(|back| back.dimensions == dimensions && same(back.value))
    };
    let unit = fit.label.to_string();
    // The unit may read back with a size a bit or two from the one that it is shown with.
    let size = parse::quantity(set, &with_unit("1".into(), &unit)).map_or(fit.size, |one| one.value);
    let number = value / size;
    let nearby =
        [number, number.next_down(), number.next_up()].map(|number| with_unit(shortest(number), &unit));
    let short = nearby.into_iter().filter(reads_back).min_by_key(String::len);
    short
        .or_else(|| {
            number.is_normal().then(|| with_unit(long_quotient(value, size), &unit)).filter(reads_back)
        })
        .unwrap_or_else(|| with_unit(shortest(value), &set.base_label(&dimensions).to_string()))
}

pub(super) fn shortest(number: f64) -> String {
    if number == 0.0 || (1e-5..1e16).contains(&number.abs()) {
        format!("{number}")
    } else {
        format!("{number:e}")
    }
}

/// `value / size` to more digits than an `f64` holds, for a value that no `f64` times `size` gives.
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
