//! The stored forms, which `docs/text-and-serde.md` fixes for every later release.

#[doc(hidden)]
pub(crate) mod field;
#[doc(hidden)]
pub(crate) mod python;
#[cfg(feature = "std")]
pub(crate) mod scope;
mod text;
mod visitor;

use crate::dim::Dimension;
use crate::dim::exponents::{ANGLE, AXES, Dimensions, OUT_OF_RANGE};
use crate::display::describe;
use crate::error::Error;
use crate::parse;
use crate::quantity::Quantity;
use crate::quantity::any::ToReading;
use crate::quantity::lens::{self, Lens};
use crate::quantity::physical::Physical;
use crate::quantity::value::Real;
use crate::temperature::TemperaturePoint;
use crate::temperature::scale::Scale;
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::format;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};
use text::shortest;
use visitor::Stored;

/// The text of each value that has every dimension, as `Physical::ZERO` does. A plain zero is `0`.
const OF_ANY_DIMENSION: [(&str, f64); 3] = [("ZERO", 0.0), ("-ZERO", -0.0), ("NaN ZERO", f64::NAN)];

/// The exponents as the binary form has them, which is without a place for the angle.
type Parts = [i32; ANGLE];

/// An angle takes the place of the last exponent that is zero, moved this far out of range.
const ANGLE_OFFSET: i32 = -3 << 29;

#[inline]
fn to_parts(dimensions: Dimensions) -> Result<Parts, Error> {
    let [mut parts @ .., angle] = dimensions.parts();
    if angle != 0 {
        let full =
            || Error::new("cannot store an angle beside all eight other base units in a binary format");
        *parts.iter_mut().rfind(|part| **part == 0).ok_or_else(full)? = angle + ANGLE_OFFSET;
    }
    Ok(parts)
}

fn serialize<L: Lens, S: Serializer>(reading: Reading, serializer: S) -> Result<S::Ok, S::Error> {
    let Reading { value, dimensions, .. } = reading;
    if !serializer.is_human_readable() {
        return (value, to_parts(dimensions).map_err(ser::Error::custom)?).serialize(serializer);
    }
    #[cfg(feature = "std")]
    if !dimensions.is_any()
        && scope::offer(|| scope::Offer {
            value,
            dimensions,
            size: text::unit_size(lens::units::<L>(), &reading),
        })
    {
        return serializer.serialize_unit();
    }
    let special =
        OF_ANY_DIMENSION.iter().find(|&&(_, special)| dimensions.is_any() && text::is_same(special, value));
    match special {
        Some((text, _)) => serializer.serialize_str(text),
        None => serializer
            .serialize_str(&text::stored(lens::units::<L>(), reading.settled()).map_err(ser::Error::custom)?),
    }
}

#[inline]
fn from_text(set: &UnitSet, text: &str, expected: &Dimensions) -> Result<Reading, Error> {
    if let Some(&(_, value)) = OF_ANY_DIMENSION.iter().find(|(special, _)| *special == text) {
        return Ok(Reading { value, dimensions: Dimensions::ANY, style: Style::BLANK });
    }
    let read = match expected.is_any() {
        true => parse::quantity(set, text),
        false => parse::quantity_as(set, text, expected).map(|(value, style)| Reading {
            value,
            dimensions: *expected,
            style,
        }),
    };
    #[cfg(feature = "std")]
    if read.as_ref().is_err_and(|error| scope::refuse(error.kind())) {
        return read;
    }
    read.or_else(|error| parse::as_stored(set, text, expected).ok_or(error))
}

#[inline]
fn from_parts(value: f64, stored: Parts) -> Result<Reading, Error> {
    let mut parts: [i32; AXES] = core::array::from_fn(|axis| stored.get(axis).copied().unwrap_or(0));
    if let Some(axis) = stored.iter().rposition(|&part| part < -1 << 30) {
        parts[ANGLE] = core::mem::take(&mut parts[axis]) - ANGLE_OFFSET;
    }
    if parts == Dimensions::ANY.parts() && (value == 0.0 || value.is_nan()) {
        return Ok(Reading { value, dimensions: Dimensions::ANY, style: Style::BLANK });
    }
    let dimensions = Dimensions::checked(parts).ok_or_else(|| Error::new(OUT_OF_RANGE))?;
    Ok(Reading { value, dimensions, style: Style::PLAIN })
}

impl<D: Dimension, L: Lens, V: Real> Quantity<D, L, V> {
    fn from_reading(reading: Reading) -> Result<Self, Error> {
        let reading = describe::expect(lens::units::<L>(), reading, D::DIMENSIONS)?;
        Quantity::narrowed(reading.value, reading.style)
    }
}

impl<D: Dimension, L: Lens, V: Real> Stored for Quantity<D, L, V> {
    type Unit = Parts;

    #[inline]
    fn from_text(text: &str) -> Result<Self, Error> {
        Self::from_reading(from_text(lens::units::<L>(), text, &D::DIMENSIONS)?)
    }

    fn from_pair(value: f64, parts: Parts) -> Result<Self, Error> {
        Self::from_reading(from_parts(value, parts)?)
    }

    fn from_python(object: &python::Object) -> Result<Self, Error> {
        Self::from_reading(python::reading(lens::units::<L>(), object)?)
    }
}

impl<L: Lens> Stored for Physical<L> {
    type Unit = Parts;

    #[inline]
    fn from_text(text: &str) -> Result<Self, Error> {
        from_text(lens::units::<L>(), text, &Dimensions::ANY).map(Physical::new)
    }

    fn from_pair(value: f64, parts: Parts) -> Result<Self, Error> {
        from_parts(value, parts).map(Physical::new)
    }

    fn from_python(object: &python::Object) -> Result<Self, Error> {
        python::reading(lens::units::<L>(), object).map(Physical::new)
    }
}

impl<L: Lens> Stored for TemperaturePoint<L> {
    type Unit = u8;

    #[inline]
    fn from_text(text: &str) -> Result<Self, Error> {
        text.parse()
    }

    fn from_pair(degrees: f64, letter: u8) -> Result<Self, Error> {
        let scale = [Scale::Kelvin, Scale::Celsius, Scale::Fahrenheit]
            .into_iter()
            .find(|scale| scale.letter() == letter);
        let scale = scale
            .ok_or_else(|| format!("the byte {letter} is not a temperature scale: expected `K`, `C` or `F`"));
        scale.and_then(|scale| Self::checked(degrees, scale)).map_err(Error::new)
    }

    fn from_python(_: &python::Object) -> Result<Self, Error> {
        Err(Error::new(
            "Python does not tell 20 °C from 20 K; read it as a `TemperatureDifference`, and say which it is",
        ))
    }
}

macro_rules! deserialized {
    ($([$($generics:tt)*] $Type:ty;)*) => {$(
        impl<'de, $($generics)*> Deserialize<'de> for $Type {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                visitor::deserialize(deserializer)
            }
        }
    )*};
}

deserialized! {
    [D: Dimension, L: Lens, V: Real] Quantity<D, L, V>;
    [L: Lens] Physical<L>;
    [L: Lens] TemperaturePoint<L>;
}

impl<D: Dimension, L: Lens, V: Real> Serialize for Quantity<D, L, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize::<L, S>(self.to_f64().reading(), serializer)
    }
}

impl<L: Lens> Serialize for Physical<L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize::<L, S>(self.reading(), serializer)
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

impl Scale {
    #[inline]
    fn letter(self) -> u8 {
        match self {
            Scale::Kelvin => b'K',
            Scale::Celsius => b'C',
            Scale::Fahrenheit => b'F',
        }
    }
}
