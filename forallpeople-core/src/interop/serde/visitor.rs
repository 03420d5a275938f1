//! Reads whichever stored form a format hands over.
//!
//! Under `flatten`, `tag` and `untagged`, serde buffers a value and then calls any format
//! human-readable, so the text path must take the binary form too.

use super::field::List;
use super::python;
use super::text::shortest;
use crate::error::Error;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use serde::Deserializer;
use serde::de::{self, DeserializeOwned, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// What is stored as text, or as a number and its unit.
pub(super) trait Stored: Sized {
    type Unit: DeserializeOwned;

    fn from_text(text: &str) -> Result<Self, Error>;
    fn from_pair(number: f64, unit: Self::Unit) -> Result<Self, Error>;
    fn from_python(object: &python::Object) -> Result<Self, Error>;
}

#[inline]
pub(super) fn deserialize<'de, S: Deserializer<'de>, T: Stored>(deserializer: S) -> Result<T, S::Error> {
    let visitor = AnyForm(PhantomData);
    if !deserializer.is_human_readable() {
        deserializer.deserialize_tuple(2, visitor)
    } else if core::any::type_name::<S>().contains("serde_json_core") {
        // It has no `deserialize_any`, and serde has no way to ask.
        deserializer.deserialize_str(visitor)
    } else {
        deserializer.deserialize_any(visitor)
    }
}

struct AnyForm<T>(PhantomData<T>);

impl<'de, T: Stored> Visitor<'de> for AnyForm<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit in a string, such as \"12.5 kN\"")
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::from_text(text).map_err(E::custom)
    }

    /// As text, so that the parser can say what it lacks.
    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_str(&shortest(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_f64(number as f64)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let number = pair.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let unit = pair.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        T::from_pair(number, unit).map_err(de::Error::custom)
    }

    /// Python's object, or the text of an XML element under a key of its own.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let (mut found, mut object) = (None, python::Object::default());
        while let Some(Text(key)) = map.next_key()? {
            match (key.as_str(), python::KEYS.iter().position(|known| *known == key)) {
                ("$text" | "$value" | "#text", _) => found = Some(map.next_value::<Text>()?.0),
                (_, Some(place)) if matches!(object[place], Loose::Nothing) => {
                    object[place] = map.next_value()?
                }
                (_, Some(place)) => return Err(de::Error::duplicate_field(python::KEYS[place])),
                _ => map.next_value().map(|IgnoredAny| ())?,
            }
        }
        if !matches!(object[0], Loose::Nothing) {
            return T::from_python(&object).map_err(de::Error::custom);
        }
        let text = found.ok_or_else(|| de::Error::invalid_type(de::Unexpected::Map, &self))?;
        self.visit_str(&text)
    }
}

/// A string, which serde cannot give without its `alloc` feature.
struct Text(String);

impl<'de> de::Deserialize<'de> for Text {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Text, S::Error> {
        deserializer.deserialize_str(Text(String::new()))
    }
}

impl Visitor<'_> for Text {
    type Value = Text;

    #[inline]
    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Text, E> {
        Ok(Text(text.into()))
    }
}

/// A value of whatever kind, as the keys of an object may come in any order.
#[derive(Default)]
pub(super) enum Loose {
    #[default]
    Nothing,
    Number(f64),
    Text(String),
    List(Vec<Loose>),
    Other,
}

impl<'de> de::Deserialize<'de> for Loose {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Loose, S::Error> {
        deserializer.deserialize_any(Loose::Nothing)
    }
}

macro_rules! visits {
    ($($method:ident($($argument:ident: $Argument:ty)?) => $loose:expr;)*) => {$(
        fn $method<E: de::Error>(self, $($argument: $Argument)?) -> Result<Loose, E> {
            Ok($loose)
        }
    )*};
}

impl<'de> Visitor<'de> for Loose {
    type Value = Loose;

    #[inline]
    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a string or a list")
    }

    visits! {
        visit_unit() => Loose::Nothing;
        visit_bool(_truth: bool) => Loose::Other;
        visit_f64(number: f64) => Loose::Number(number);
        visit_i64(number: i64) => Loose::Number(number as f64);
        visit_u64(number: u64) => Loose::Number(number as f64);
        visit_str(text: &str) => Loose::Text(text.into());
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Loose, A::Error> {
        List(PhantomData).visit_seq(items).map(Loose::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Loose, A::Error> {
        IgnoredAny.visit_map(map).map(|_| Loose::Other)
    }
}
