//! Quantities and units from text. Each stage uses only those before it:
//!
//! ```text
//! number, split      the number; the words, powers and operators of the unit
//! algebra, literal   what split text is, letter for letter
//! case, senses       what each word may mean
//! forms, readings    how the words may hang together; every reading
//! advice, rule       one reading is taken, or the text is refused
//! written, sums      the unit to show; `12'-6"`
//! ```

pub(crate) mod advice;
pub(crate) mod algebra;
mod case;
mod forms;
mod literal;
pub(crate) mod number;
mod readings;
mod rule;
mod senses;
pub(crate) mod split;
mod sums;
mod written;

use crate::dim::exponents::Dimensions;
use crate::error::{Error, ErrorKind};
use crate::number::ratio::Ratio;
use crate::units::catalogue::catalogue;
use crate::units::tables::compounds::Claim;
use crate::units::tables::families::Group;
use crate::units::tables::label::Label;
use crate::units::tables::memo::Meaning;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::measure::Measure;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::format;
use rule::Written;

const KELVIN: usize = 5;
const A_READING: &str = "this could be a temperature or a difference; read it as a `Temperature` or a \
    `TemperatureDifference`, or write a difference as `Δ°C`, `Δ°F` or `K`";

/// A number and a unit, or a bare number.
#[inline]
pub(crate) fn quantity(set: &UnitSet, text: &str) -> Result<Reading, Error> {
    match read_common(set, text, &Dimensions::ANY) {
        Some((value, style, &dimensions)) => Ok(Reading { value, dimensions, style }),
        None => read_any(set, text, &Dimensions::ANY),
    }
}

/// A number and a unit of this dimension.
#[inline]
pub(crate) fn quantity_as(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<(f64, Style), Error> {
    match read_common(set, text, expected) {
        Some((value, style, dimensions)) if dimensions == expected => Ok((value, style)),
        _ => read_any(set, text, expected).map(|reading| (reading.value, reading.style)),
    }
}

/// A plain decimal, a space, and an entry or a unit that has been read before, as in `12.5 kN`.
#[inline]
fn read_common<'a>(
    set: &'a UnitSet,
    text: &str,
    expected: &Dimensions,
) -> Option<(f64, Style, &'a Dimensions)> {
    let (number, end) = number::read_plain(text)?;
    let unit = text.get(end..)?.strip_prefix(' ')?;
    let (size, style, dimensions) = match set.spelled(unit) {
        Some(id) if set.is_open && set.units[id].dimensions.part(KELVIN) != 0 => return None,
        Some(id) => (set.units[id].size, set.pin_entry(id, Ratio::ONE), &set.units[id].dimensions),
        None => set.memo.get(unit, expected).map(|known| (known.size, known.style, &known.dimensions))?,
    };
    let value = number * size;
    value.is_normal().then_some((value, style, dimensions))
}

/// `expected` may be [`Dimensions::ANY`], here and below. Being generic, this is compiled once in a program.
#[inline(never)]
fn read_any(set: &UnitSet, text: impl AsRef<str>, expected: &Dimensions) -> Result<Reading, Error> {
    let text = text.as_ref();
    split::check_length(text)?;
    let number = number::read(text, 0, set.is_open)?;
    let scaled = |&Meaning { size, factor, dimensions, style }: &Meaning| {
        number.check_fraction(text, size, factor, &dimensions)?;
        Ok(Reading {
            value: number.times(size).ok_or_else(|| number::out_of_range(text, 0))?,
            dimensions,
            style,
        })
    };
    // Without a space, what follows may be read as more of the number.
    let spaced_unit = text[number.end..].strip_prefix(' ');
    if let Some(meaning) = spaced_unit.and_then(|unit| set.memo.get(unit, expected)) {
        return scaled(meaning);
    }
    let start = text.len() - text[number.end..].trim_start().len();
    let fits = |found: Dimensions| expected.is_any() || found == *expected;
    if start == text.len() {
        return fits(Dimensions::NONE).then(|| Reading::number(number.value)).ok_or_else(|| {
            let (wanted, example) = (set.describe(*expected), usual_unit(set, expected));
            let cause =
                format!("the number has no unit; expected {wanted}, so add a unit such as `{example}`");
            Error::in_text(text, start, cause).of_kind(ErrorKind::WrongDimension)
        });
    }
    if let Some((value, lead)) = sums::sum(set, text, &number, start, expected)? {
        let dimensions = lead.measure.dimensions;
        return match fits(dimensions) {
            true => Ok(Reading { value, dimensions, style: lead.pin(set, Claim::Passing)? }),
            false => Err(rule::wrong_dimension(
                set,
                text,
                start,
                expected,
                &format!("the sum is {}", set.describe(dimensions)),
            )),
        };
    }
    let unit = rule::read(set, text, start, expected)?.or_entry(set);
    if expected.is_any() && could_be_a_reading(set, &text[start..], &unit) {
        return Err(Error::in_text(text, start, A_READING).of_kind(ErrorKind::Ambiguous));
    }
    let Measure { size, factor, dimensions, .. } = unit.measure;
    let meaning = Meaning { size, factor, dimensions, style: unit.pin(set, Claim::Passing)? };
    spaced_unit.into_iter().for_each(|unit| set.memo.keep(unit, expected, meaning));
    scaled(&meaning)
}

/// `20 °C`, which a closed set takes as a difference.
#[inline]
fn could_be_a_reading(set: &UnitSet, typed: &str, unit: &Written) -> bool {
    let is_difference = || {
        unit.text.contains(['K', 'k', 'R'])
            || typed.starts_with('Δ')
            || typed.starts_with("delta")
            || matches!(typed.trim_end(), "dC" | "dF")
    };
    set.is_open
        && unit.measure.dimensions == Dimensions::base(KELVIN)
        && !unit.text.contains(['/', '·'])
        && !is_difference()
}

/// Text that is just as a release stored it, letter for letter. It may have words that the rule now refuses.
#[cfg(feature = "serde")]
#[inline]
pub(crate) fn as_stored(set: &UnitSet, text: &str, expected: &Dimensions) -> Option<Reading> {
    let (number, unit) = text.split_once(' ').filter(|(number, _)| number.parse::<f64>().is_ok())?;
    let literal = literal::Literal::of(set);
    let spelt = algebra::typeset(&split::split(&literal, unit, 0).ok()?, &|word| word.into());
    let written = Written { text: spelt, measure: algebra::evaluate(&literal, unit).ok()? }.or_entry(set);
    let Measure { size, dimensions, .. } = written.measure;
    // An open set never stored `20 °C` or `W/mK` for a `Physical`, though it stored `W·m/mK`.
    let has = |words: [&str; 2]| unit.split(['·', '/', '(', ')']).any(|word| words.contains(&word));
    let is_heat_path = set.is_open && has(["mK", "m°C"]) && !has(["m", "m²"]) && dimensions.part(0) != 0;
    let fits = dimensions == *expected
        || expected.is_any() && !is_heat_path && !could_be_a_reading(set, unit, &written);
    let value =
        (fits && written.text == unit).then(|| number::read(number, 0, false).ok()?.times(size))??;
    Some(Reading { value, dimensions, style: written.pin(set, Claim::Passing).ok()? })
}

/// Unit text alone. A program that names a unit of the catalogue by its symbol means that unit.
#[inline(never)]
pub(crate) fn unit(set: &UnitSet, text: impl AsRef<str>, expected: &Dimensions) -> Result<Written, Error> {
    let text = text.as_ref();
    rule::read(set, text, 0, expected).or_else(|error| {
        let is_symbol = set.is_open && catalogue().listed(text).iter().any(|known| known.is_called(text));
        let own =
            set.word(text).filter(|own| is_symbol && (expected.is_any() || own.dimensions == *expected));
        own.map(|measure| Written { text: text.into(), measure }).ok_or(error)
    })
}

/// One of the unit that `text` describes, pinned to it.
#[inline]
pub(crate) fn pin_to_text(
    set: &UnitSet,
    text: &str,
    expected: &Dimensions,
    claim: Claim,
) -> Result<Reading, Error> {
    let unit = unit(set, text, expected)?.or_entry(set);
    let (value, dimensions) = (unit.measure.size, unit.measure.dimensions);
    Ok(Reading { value, dimensions, style: unit.pin(set, claim)? })
}

/// A unit to suggest for a dimension.
#[inline]
pub(crate) fn usual_unit<'a>(set: &'a UnitSet, dimensions: &'a Dimensions) -> Label<'a> {
    let family = set.family(dimensions);
    let listed = |pick: fn(Group<'_>) -> Option<Id>| Some((family.exact.and_then(pick)?, Ratio::ONE));
    let unit = listed(|group| group.preferred()).or_else(|| family.si_unit());
    match unit.or_else(|| listed(|group| group.default().or(group.first_scaled()))) {
        Some((id, power)) => {
            Label::Unit { prefix: "", symbol: &set.units[id].symbol, compound: set.units[id].compound, power }
        }
        None => set.base_label(dimensions),
    }
}
