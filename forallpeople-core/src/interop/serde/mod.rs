//! The stored forms, which `docs/text-and-serde.md` fixes for every later release.

use super::stored_text::shortest;
use crate::dim::Dimension;
use crate::dim::exponents::{AXES, Dimensions, OUT_OF_RANGE};
use crate::display::describe;
use crate::error::Error;
use crate::interop::stored_text;
use crate::parse;
use crate::quantity::Quantity;
use crate::quantity::any::ToReading;
use crate::quantity::lens::{self, Lens};
use crate::quantity::physical::Physical;
use crate::quantity::value::Real;
use crate::temperature::TemperaturePoint;
use crate::temperature::scale::Scale;
use crate::units::reading::Reading;
use crate::units::style::Style;
use alloc::format;
use core::fmt;
use core::str::FromStr;
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

/// `Physical::ZERO`, which has every dimension, as text. A plain zero is `0`.
const ANY_ZERO: &str = "ZERO";

fn serialize<L: Lens, S: Serializer>(reading: Reading, serializer: S) -> Result<S::Ok, S::Error> {
    if !serializer.is_human_readable() {
        return (reading.value, reading.dimensions.parts()).serialize(serializer);
    }
    if reading.dimensions.is_any() && reading.value.to_bits() == 0 {
        return serializer.serialize_str(ANY_ZERO);
    }
    serializer.serialize_str(&stored_text::stored_text(lens::units::<L>(), reading.settled()))
}

fn deserialize_binary<'de, S: Deserializer<'de>>(deserializer: S) -> Result<Reading, S::Error> {
    let (value, parts) = <(f64, [i32; AXES])>::deserialize(deserializer)?;
    let is_any = parts == Dimensions::ANY.parts() && (value == 0.0 || value.is_nan());
    let (dimensions, style) = if is_any {
        (Some(Dimensions::ANY), Style::BLANK)
    } else {
        (Dimensions::checked(parts), Style::PLAIN)
    };
    Ok(Reading { value, dimensions: dimensions.ok_or_else(|| de::Error::custom(OUT_OF_RANGE))?, style })
}

/// Hands a string to `parse`. So too a number, so that `parse` can say what it lacks.
struct TextVisitor<T>(fn(&str) -> Result<T, Error>);

fn deserialize_text<'de, S: Deserializer<'de>, T>(
    deserializer: S,
    parse: fn(&str) -> Result<T, Error>,
) -> Result<T, S::Error> {
    deserializer.deserialize_any(TextVisitor(parse))
}

impl<T> Visitor<'_> for TextVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit in a string, such as \"12.5 kN\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0(text).map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_str(&shortest(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_f64(number as f64)
    }
}

impl<D: Dimension, L: Lens, V: Real> Serialize for Quantity<D, L, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize::<L, S>(self.to_f64().reading(), serializer)
    }
}

impl<'de, D: Dimension, L: Lens, V: Real> Deserialize<'de> for Quantity<D, L, V> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        if deserializer.is_human_readable() {
            return deserialize_text(deserializer, |text| {
                if text == ANY_ZERO { Ok(Self::ZERO) } else { text.parse() }
            });
        }
        let reading = describe::expect(lens::units::<L>(), deserialize_binary(deserializer)?, D::DIMENSIONS);
        reading
            .and_then(|reading| Quantity::narrowed(reading.value, reading.style))
            .map_err(de::Error::custom)
    }
}

impl<L: Lens> Serialize for Physical<L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize::<L, S>(self.reading(), serializer)
    }
}

impl<'de, L: Lens> Deserialize<'de> for Physical<L> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        if deserializer.is_human_readable() {
            return deserialize_text(deserializer, |text| {
                if text == ANY_ZERO {
                    Ok(Self::ZERO)
                } else {
                    parse::stored(lens::units::<L>(), text).map(Physical::new)
                }
            });
        }
        deserialize_binary(deserializer).map(Physical::new)
    }
}

impl<L: Lens> Serialize for TemperaturePoint<L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // What could not be read back is not written.
        Self::checked(self.degrees, self.scale).map_err(ser::Error::custom)?;
        if serializer.is_human_readable() {
            return serializer.serialize_str(&format!("{} {}", shortest(self.degrees), self.scale.symbol()));
        }
        (self.degrees, self.scale.letter()).serialize(serializer)
    }
}

impl<'de, L: Lens> Deserialize<'de> for TemperaturePoint<L> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        if deserializer.is_human_readable() {
            return deserialize_text(deserializer, Self::from_str);
        }
        let (degrees, letter) = <(f64, u8)>::deserialize(deserializer)?;
        let scale = [Scale::Kelvin, Scale::Celsius, Scale::Fahrenheit]
            .into_iter()
            .find(|scale| scale.letter() == letter);
        let scale = scale
            .ok_or_else(|| format!("the byte {letter} is not a temperature scale: expected `K`, `C` or `F`"));
        scale.and_then(|scale| Self::checked(degrees, scale)).map_err(de::Error::custom)
    }
}

impl Scale {
    fn letter(self) -> u8 {
        match self {
            Scale::Kelvin => b'K',
            Scale::Celsius => b'C',
            Scale::Fahrenheit => b'F',
        }
    }
}
