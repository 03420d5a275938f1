//! Takes the fields out of a row.
//!
//! A quantity is known by its two stored forms: text for people, and numbers for binary formats.

use super::Cells;
use super::Refusal;
use serde::ser::{
    Impossible, Serialize, SerializeMap, SerializeSeq, SerializeStruct, SerializeTuple, SerializeTupleStruct,
    Serializer,
};
use std::prelude::rust_2024::*;

#[derive(Clone)]
pub(super) enum Value {
    Empty,
    Text(String),
    Number(String),
    Float(f64),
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
    Fields,
}

pub(super) fn row(row: &impl Serialize, table: &mut Cells) -> Result<(), Refusal> {
    match row.serialize(Capture { is_for_people: true, table: Some(table) })? {
        Captured::Fields => Ok(()),
        _ if table.takes_unnamed => {
            let place = table.next_place();
            table.put(place, row)
        }
        _ => Err(Refusal::new("a row must be a struct with named fields, or a map")),
    }
}

/// Whether the field gives nothing, as a quantity does that offers its numbers.
#[inline]
pub(super) fn is_only_offered(field: &(impl Serialize + ?Sized)) -> bool {
    matches!(field.serialize(FOR_PEOPLE), Ok(Captured::Value(Value::Empty)))
}

pub(super) fn value(field: &(impl Serialize + ?Sized)) -> Result<Value, Refusal> {
    let Captured::Value(value) = field.serialize(FOR_PEOPLE)? else {
        return Err(too_much());
    };
    let Value::Text(text) = value else { return Ok(value) };
    let Ok(Captured::Numbers(numbers)) = field.serialize(AS_NUMBERS) else {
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

fn too_much() -> Refusal {
    Refusal::new("this does not fit in one cell; flatten it, or skip it")
}

struct Capture<'a> {
    is_for_people: bool,
    /// Where the fields go, if this is a whole row.
    table: Option<&'a mut Cells>,
}

const FOR_PEOPLE: Capture<'static> = Capture { is_for_people: true, table: None };
const AS_NUMBERS: Capture<'static> = Capture { is_for_people: false, table: None };

/// Each method of a serializer, with its arguments and what it gives.
macro_rules! methods {
    ($($method:ident($($argument:pat_param = $Argument:ty),*) -> $Made:ty = $made:expr;)*) => {$(
        #[inline]
        fn $method(self, $($argument: $Argument),*) -> Result<$Made, Refusal> {
            $made
        }
    )*};
}

macro_rules! whole_numbers {
    ($($method:ident $Whole:ty)*) => {
        methods!($($method(number = $Whole) -> Captured = Ok(Captured::Value(Value::Number(number.to_string())));)*);
    };
}

type Never = Impossible<Captured, Refusal>;
type Name = &'static str;

impl<'a> Serializer for Capture<'a> {
    type Ok = Captured;
    type Error = Refusal;
    type SerializeSeq = Tuple<'a>;
    type SerializeTuple = Tuple<'a>;
    type SerializeTupleStruct = Tuple<'a>;
    type SerializeTupleVariant = Never;
    type SerializeMap = Fields<'a>;
    type SerializeStruct = Fields<'a>;
    type SerializeStructVariant = Never;

    whole_numbers! {
        serialize_i8 i8 serialize_i16 i16 serialize_i32 i32 serialize_i64 i64
        serialize_u8 u8 serialize_u16 u16 serialize_u32 u32 serialize_u64 u64
    }

    methods! {
        serialize_f64(number = f64) -> Captured = Ok(Captured::Value(Value::Float(number)));
        serialize_f32(number = f32) -> Captured = Ok(Captured::Value(Value::Number(number.to_string())));
        serialize_bool(truth = bool) -> Captured = text(if truth { "TRUE" } else { "FALSE" });
        serialize_char(letter = char) -> Captured = text(&letter.to_string());
        serialize_str(own = &str) -> Captured = text(own);
        serialize_unit_variant(_ = Name, _ = u32, variant = Name) -> Captured = text(variant);
        serialize_none() -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_unit() -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_unit_struct(_ = Name) -> Captured = Ok(Captured::Value(Value::Empty));
        serialize_bytes(_ = &[u8]) -> Captured = Err(too_much());
        serialize_tuple_variant(_ = Name, _ = u32, _ = Name, _ = usize) -> Never = Err(too_much());
        serialize_struct_variant(_ = Name, _ = u32, _ = Name, _ = usize) -> Never = Err(too_much());
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Tuple<'a>, Refusal> {
        self.table.filter(|table| table.takes_unnamed).map(Tuple::Row).ok_or_else(too_much)
    }

    fn serialize_tuple(self, _: usize) -> Result<Tuple<'a>, Refusal> {
        Ok(self.table.filter(|table| table.takes_unnamed).map_or(Tuple::Numbers(Vec::new()), Tuple::Row))
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Tuple<'a>, Refusal> {
        self.serialize_seq(None)
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Fields<'a>, Refusal> {
        self.table.map(|table| Fields { table, place: 0 }).ok_or_else(too_much)
    }

    fn serialize_struct(self, _: Name, _: usize) -> Result<Fields<'a>, Refusal> {
        self.serialize_map(None)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, inner: &T) -> Result<Captured, Refusal> {
        inner.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        inner: &T,
    ) -> Result<Captured, Refusal> {
        inner.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: &T,
    ) -> Result<Captured, Refusal> {
        Err(too_much())
    }

    fn is_human_readable(&self) -> bool {
        self.is_for_people
    }
}

fn text(text: &str) -> Result<Captured, Refusal> {
    Ok(Captured::Value(Value::Text(text.into())))
}

enum Tuple<'a> {
    /// Those of a quantity.
    Numbers(Vec<f64>),
    Row(&'a mut Cells),
}

impl Tuple<'_> {
    fn add(&mut self, element: &(impl Serialize + ?Sized)) -> Result<(), Refusal> {
        let numbers = match self {
            Tuple::Numbers(numbers) => numbers,
            Tuple::Row(table) => {
                let place = table.next_place();
                return table.put(place, element);
            }
        };
        match element.serialize(AS_NUMBERS)? {
            Captured::Value(Value::Number(number)) => numbers.push(number.parse().map_err(Refusal::new)?),
            Captured::Value(Value::Float(number)) => numbers.push(number),
            Captured::Numbers(more) => numbers.extend(more),
            _ => return Err(too_much()),
        }
        Ok(())
    }
}

macro_rules! tuples {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Tuple<'_> {
            type Ok = Captured;
            type Error = Refusal;

            fn $method<T: Serialize + ?Sized>(&mut self, element: &T) -> Result<(), Refusal> {
                self.add(element)
            }

            fn end(self) -> Result<Captured, Refusal> {
                Ok(if let Tuple::Numbers(numbers) = self { Captured::Numbers(numbers) } else { Captured::Fields })
            }
        }
    )*};
}

tuples!(SerializeSeq serialize_element, SerializeTuple serialize_element, SerializeTupleStruct serialize_field);

struct Fields<'a> {
    table: &'a mut Cells,
    /// That of the last key.
    place: usize,
}

impl SerializeMap for Fields<'_> {
    type Ok = Captured;
    type Error = Refusal;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Refusal> {
        self.place = match value(key)? {
            Value::Text(name) | Value::Number(name) => self.table.place(&name),
            Value::Float(number) => self.table.place(&number.to_string()),
            _ => return Err(Refusal::new("a heading must be text")),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, field: &T) -> Result<(), Refusal> {
        self.table.put(self.place, field)
    }

    fn end(self) -> Result<Captured, Refusal> {
        Ok(Captured::Fields)
    }
}

impl SerializeStruct for Fields<'_> {
    type Ok = Captured;
    type Error = Refusal;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, field: &T) -> Result<(), Refusal> {
        let place = self.table.place(name);
        self.table.put(place, field)
    }

    fn skip_field(&mut self, name: Name) -> Result<(), Refusal> {
        self.table.place(name);
        Ok(())
    }

    fn end(self) -> Result<Captured, Refusal> {
        Ok(Captured::Fields)
    }
}
