//! The object that Python's forallpeople stores, from its version 3.3.

use super::field::Form;
use super::visitor::Loose;
use crate::dim::exponents::{Dimensions, OUT_OF_RANGE, PARTS};
use crate::dim::prefix::Prefix;
use crate::display::{choose, pin};
use crate::error::Error;
use crate::number::math;
use crate::quantity::any::ToReading;
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use alloc::format;
use serde::de::DeserializeOwned;
use serde::ser::{self, SerializeStruct};
use serde::{Deserializer, Serialize, Serializer};

pub(super) const KEYS: [&str; 6] = ["__physical__", "value", "dimensions", "factor", "precision", "prefixed"];

/// Python's word for a pin to no prefix.
const UNITY: &str = "unity";

/// What stood under each of the [`KEYS`].
pub(super) type Object = [Loose; 6];

/// A number, or text such as `1250/381`.
#[inline]
fn number(written: &Loose) -> Option<f64> {
    let part = |text: &str| text.trim().parse::<f64>().ok();
    match written {
        Loose::Number(number) => Some(*number),
        Loose::Text(text) => text
            .split_once('/')
            .map_or_else(|| part(text), |(above, below)| Some(part(above)? / part(below)?)),
        _ => None,
    }
}

#[inline]
fn dimensions(written: &Loose) -> Option<Result<Dimensions, Error>> {
    let Loose::List(exponents) = written else { return None };
    let mut parts = Dimensions::NONE.parts();
    for (part, exponent) in parts.iter_mut().zip(<&[Loose; 7]>::try_from(&exponents[..]).ok()?) {
        let exponent = number(exponent).filter(|exponent| exponent.is_finite())?;
        *part = math::round(exponent * f64::from(PARTS)).clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    }
    Some(Dimensions::checked(parts).ok_or_else(|| Error::new(OUT_OF_RANGE)))
}

#[inline]
pub(super) fn reading(set: &UnitSet, object: &Object) -> Result<Reading, Error> {
    let needs = |key: usize, what: &str| {
        Error::new(format!("in a quantity from Python, `{}` must be {what}", KEYS[key]))
    };
    let [version, value, exponents, factor, precision, prefixed] = object;
    number(version)
        .filter(|&version| version == 1.0)
        .ok_or_else(|| needs(0, "1, the only version that is known"))?;
    let value = number(value).ok_or_else(|| needs(1, "a number"))?;
    let dimensions =
        dimensions(exponents).ok_or_else(|| needs(2, "seven numbers, for kg, m, s, A, cd, K and mol"))??;
    let factor = if matches!(factor, Loose::Nothing) { Some(1.0) } else { number(factor) };
    let factor = factor.filter(|factor| factor.is_normal() && *factor > 0.0);
    let factor = factor.ok_or_else(|| needs(3, "a positive number, or a fraction such as \"1250/381\""))?;

    let mut style = pin::of_factor(set, &dimensions, factor);
    if let Loose::Text(symbol) = prefixed
        && let Some(prefix) = Prefix::from_symbol(if symbol == UNITY { "" } else { symbol })
            .filter(|_| !symbol.is_empty() && factor == 1.0)
    {
        style = pin::pin_si(set, style, Some(prefix));
    }
    // Three is only Python's default, which must not hide that of the lens.
    if let Some(decimals) = number(precision).filter(|&decimals| decimals != 3.0 && decimals >= 0.0) {
        style = style.with_precision(decimals as usize);
    }
    Ok(Reading { value, dimensions, style })
}

/// A whole number is written without a point, as Python has it.
struct Number(f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let whole = self.0 as i32;
        if f64::from(whole) == self.0 {
            serializer.serialize_i32(whole)
        } else {
            serializer.serialize_f64(self.0)
        }
    }
}

pub struct Python;

impl<Q: ToReading + Serialize + DeserializeOwned> Form<Q> for Python {
    fn write<S: Serializer>(quantity: &Q, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return quantity.serialize(serializer);
        }
        let Reading { value, dimensions, style } = quantity.reading().settled();
        if dimensions.angle() != 0.0 || dimensions.extra() != 0.0 {
            return Err(ser::Error::custom(
                "Python has no dimension for an angle or for money; divide by its unit first",
            ));
        }
        if !value.is_finite() {
            return Err(ser::Error::custom(super::field::NOT_FINITE));
        }
        let mut object = serializer.serialize_struct("Physical", KEYS.len())?;
        object.serialize_field(KEYS[0], &1)?;
        object.serialize_field(KEYS[1], &value)?;
        object.serialize_field(KEYS[2], &dimensions.exponents().map(Number))?;
        object.serialize_field(KEYS[3], &Number(choose::factor(&Q::environment().set, dimensions, style)))?;
        object.serialize_field(KEYS[4], &style.precision().unwrap_or(3))?;
        object.serialize_field(
            KEYS[5],
            style.prefix().map_or("", |prefix| if prefix == Prefix::Unity { UNITY } else { prefix.symbol() }),
        )?;
        object.end()
    }

    fn read<'de, S: Deserializer<'de>>(deserializer: S) -> Result<Q, S::Error> {
        Q::deserialize(deserializer)
    }
}
