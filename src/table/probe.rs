//! Learns what a row type wants, by starting to read one.

use super::Error;
use super::cell::Scratch;
use super::column::{Column, Kind};
use super::error::Fault;
use super::row::Row;
use super::unit::ColumnUnit;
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

/// A row type, so that the code that asks about it is compiled only once.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub(super) shape: Shape,
    read: fn(Row<'_>) -> Result<(), Error>,
}

impl Probe {
    pub(super) fn of<R: DeserializeOwned>() -> Probe {
        let mut shape = Shape::Open;
        let _ = R::deserialize(&mut shape);
        Probe { shape, read: |row| R::deserialize(row).map(drop) }
    }

    /// Reads a row of these columns alone. That also sets their kinds.
    pub(super) fn attempt(self, columns: &[Column], record: &StringRecord) -> Result<(), Error> {
        as_typed(|| {
            (self.read)(Row {
                columns,
                record,
                stored: &[],
                scratch: &mut Scratch::default(),
                survey: &|| None,
            })
        })
    }

    /// Reads one cell under a `unit` into the field, and gives what that asked for.
    pub(super) fn field(self, key: &str, unit: &str, text: &str) -> (Kind, Result<(), Error>) {
        let mut column = [Column::new(0, "", key)];
        column[0].unit.text = unit.into();
        let outcome = self.attempt(&column, &StringRecord::from_iter([text]));
        (column[0].kind.get(), outcome)
    }

    /// Whether the field takes this text.
    pub(super) fn takes(self, key: &str, text: &str) -> bool {
        !self.field(key, "", text).1.is_err_and(|error| error.fault() == Fault::InCell)
    }

    /// Whether the field takes `unit` as a unit, and not as mere text or a note.
    pub(super) fn takes_unit(self, key: &str, unit: &str) -> bool {
        let (kind, outcome) = self.field(key, unit, "1");
        let is_unit = match kind {
            Kind::Text => false,
            Kind::Number => ColumnUnit::new(unit).in_catalogue().is_some_and(|known| known.is_ok()),
            Kind::Any => !self.takes(key, "1 no such unit"),
        };
        !unit.is_empty() && is_unit && !outcome.is_err_and(|error| error.fault() == Fault::InCell)
    }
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
