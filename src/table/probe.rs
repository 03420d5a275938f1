//! Learns what a row type wants, by starting to read one.

use super::Error;
use super::cell::Scratch;
use super::column::{Column, Kind};
use super::error::Fault;
use super::row::Row;
use csv::StringRecord;
use forallpeople_core::expansion::as_typed;
use serde::de::{DeserializeOwned, Deserializer, Visitor};
use serde::forward_to_deserialize_any;

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Struct(&'static [&'static str]),
    /// A struct that keeps its fields to itself, as one with `flatten` does.
    Flattened,
    /// A map or a tuple, which takes every column.
    Open,
}

pub(super) fn shape<R: DeserializeOwned>() -> Shape {
    let mut shape = Shape::Open;
    let _ = R::deserialize(&mut shape);
    shape
}

impl<'de> Deserializer<'de> for &mut Shape {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let expected: &dyn serde::de::Expected = &visitor;
        if std::format!("{expected}").starts_with("struct") {
            *self = Shape::Flattened;
        }
        Err(Error::new(""))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        _: V,
    ) -> Result<V::Value, Error> {
        *self = Shape::Struct(fields);
        Err(Error::new(""))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit unit_struct
        seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// Reads a row of these columns alone. That also sets their kinds.
pub(super) fn attempt<R: DeserializeOwned>(columns: &[Column], record: &StringRecord) -> Result<(), Error> {
    as_typed(|| R::deserialize(Row { columns, record, scratch: &mut Scratch::default(), survey: &|| None }))
        .map(drop)
}

/// Reads one cell into the field, and gives what that asked for.
pub(super) fn field<R: DeserializeOwned>(key: &str, text: &str) -> (Kind, Result<(), Error>) {
    let column = [Column::new(0, "", key, "")];
    let outcome = attempt::<R>(&column, &StringRecord::from_iter([text]));
    (column[0].kind.get(), outcome)
}

/// Whether the field takes this text.
pub(super) fn takes<R: DeserializeOwned>(key: &str, text: &str) -> bool {
    !field::<R>(key, text).1.is_err_and(|error| error.fault() == Fault::InCell)
}
