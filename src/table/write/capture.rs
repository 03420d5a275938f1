//! Takes the fields out of a row.
//!
//! A quantity is known by its two stored forms: text for people, and numbers for binary formats.

use crate::table::Error;
use serde::ser::{Impossible, Serialize, SerializeMap, SerializeStruct, SerializeTuple, Serializer};
use std::format;
use std::prelude::rust_2024::*;

#[derive(Clone)]
pub(super) enum Value {
    Empty,
    Text(String),
    Number(String),
    Quantity(String, Amount),
}

#[derive(Clone, Copy)]
pub(super) enum Amount {
    /// With its exponents.
    Si(f64, [i32; 8]),
    /// Degrees, and the letter of their scale.
    Point(f64, u8),
}

enum Captured {
    Value(Value),
    Numbers(Vec<f64>),
    Fields(Vec<(String, Value)>),
}

pub(super) fn fields(row: &impl Serialize) -> Result<Vec<(String, Value)>, Error> {
    match row.serialize(Capture { is_for_people: true })? {
        Captured::Fields(fields) => Ok(fields),
        _ => Err(Error::new("a row must be a struct with named fields, or a map")),
    }
}

fn value(field: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    let Captured::Value(value) = field.serialize(Capture { is_for_people: true })? else {
        return Err(too_much());
    };
    let Value::Text(text) = value else { return Ok(value) };
    let Ok(Captured::Numbers(numbers)) = field.serialize(Capture { is_for_people: false }) else {
        return Ok(Value::Text(text));
    };
    Ok(match (&numbers[..], <[f64; 9]>::try_from(&numbers[..])) {
        (&[degrees, letter], _) => Value::Quantity(text, Amount::Point(degrees, letter as u8)),
        (_, Ok([value, exponents @ ..])) => {
            Value::Quantity(text, Amount::Si(value, exponents.map(|exponent| exponent as i32)))
        }
        _ => Value::Text(text),
    })
}

fn too_much() -> Error {
    Error::new("this does not fit in one cell; flatten it, or skip it")
}

pub(super) fn shortest(number: f64) -> String {
    if number == 0.0 || (1e-5..1e16).contains(&number.abs()) {
        format!("{number}")
    } else {
        format!("{number:e}")
    }
}

struct Capture {
    is_for_people: bool,
}

/// Each method of a serializer, with its arguments and what it gives.
macro_rules! methods {
    ($($method:ident($($argument:pat_param = $Argument:ty),*) -> $Made:ty = $made:expr;)*) => {$(
        fn $method(self, $($argument: $Argument),*) -> Result<$Made, Error> {
            $made
        }
    )*};
}

macro_rules! whole_numbers {
    ($($method:ident $Whole:ty)*) => {
        methods!($($method(number = $Whole) -> Captured = Ok(Captured::Value(Value::Number(number.to_string())));)*);
    };
}

type Never = Impossible<Captured, Error>;
type Name = &'static str;

impl Serializer for Capture {
    type Ok = Captured;
    type Error = Error;
    type SerializeSeq = Never;
    type SerializeTuple = Tuple;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Fields;
    type SerializeStruct = Fields;
    type SerializeStructVariant = Never;

    whole_numbers! {
        serialize_i8 i8 serialize_i16 i16 serialize_i32 i32 serialize_i64 i64
        serialize_u8 u8 serialize_u16 u16 serialize_u32 u32 serialize_u64 u64
    }

    methods! {
        serialize_f64(number = f64) -> Captured = Ok(Captured::Value(Value::Number(shortest(number))));
        serialize_f32(number = f32) -> Captured = Ok(Captured::Value(Value::Number(number.to_string())));
        serialize_bool(truth = bool) -> Captured = text(if truth { "TRUE" } else { "FALSE" });
        serialize_char(letter = char) -> Captured = text(&letter.to_string());
        serialize_str(own = &str) -> Captured = text(own);
        serialize_unit_variant(_ = Name, _ = u32, variant = Name) -> Captured = text(variant);
        serialize_none() -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_unit() -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_unit_struct(_ = Name) -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_tuple(_ = usize) -> Tuple = Ok(Tuple(Vec::new()));
        serialize_map(_ = Option<usize>) -> Fields = Ok(Fields(Vec::new()));
        serialize_struct(_ = Name, _ = usize) -> Fields = Ok(Fields(Vec::new()));
        serialize_bytes(_ = &[u8]) -> Captured = Err(too_much());
        serialize_seq(_ = Option<usize>) -> Never = Err(too_much());
        serialize_tuple_struct(_ = Name, _ = usize) -> Never = Err(too_much());
        serialize_tuple_variant(_ = Name, _ = u32, _ = Name, _ = usize) -> Never = Err(too_much());
        serialize_struct_variant(_ = Name, _ = u32, _ = Name, _ = usize) -> Never = Err(too_much());
    }

    fn serialize_some<T: Serialize + ?Sized>(self, inner: &T) -> Result<Captured, Error> {
        inner.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, inner: &T) -> Result<Captured, Error> {
        inner.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: &T,
    ) -> Result<Captured, Error> {
        Err(too_much())
    }

    fn is_human_readable(&self) -> bool {
        self.is_for_people
    }
}

fn text(text: &str) -> Result<Captured, Error> {
    Ok(Captured::Value(Value::Text(text.into())))
}

struct Tuple(Vec<f64>);

impl SerializeTuple for Tuple {
    type Ok = Captured;
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, element: &T) -> Result<(), Error> {
        match element.serialize(Capture { is_for_people: false })? {
            Captured::Value(Value::Number(number)) => self.0.push(number.parse().map_err(Error::new)?),
            Captured::Numbers(numbers) => self.0.extend(numbers),
            _ => return Err(too_much()),
        }
        Ok(())
    }

    fn end(self) -> Result<Captured, Error> {
        Ok(Captured::Numbers(self.0))
    }
}

struct Fields(Vec<(String, Value)>);

impl SerializeMap for Fields {
    type Ok = Captured;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let (Value::Text(name) | Value::Number(name)) = value(key)? else {
            return Err(Error::new("a heading must be text"));
        };
        self.0.push((name, Value::Empty));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, field: &T) -> Result<(), Error> {
        let place = self.0.len().saturating_sub(1);
        if let Some((name, own)) = self.0.last_mut() {
            *own = value(field).map_err(|error| error.in_cell(place, name, ""))?;
        }
        Ok(())
    }

    fn end(self) -> Result<Captured, Error> {
        Ok(Captured::Fields(self.0))
    }
}

impl SerializeStruct for Fields {
    type Ok = Captured;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, field: &T) -> Result<(), Error> {
        self.serialize_entry(name, field)
    }

    fn skip_field(&mut self, name: Name) -> Result<(), Error> {
        self.serialize_key(name)
    }

    fn end(self) -> Result<Captured, Error> {
        Ok(Captured::Fields(self.0))
    }
}
