//! Hands a row to serde, as a map or as a sequence.

use super::Error;
use super::cell::{Cell, Scratch};
use super::column::Column;
use super::grid::Stored;
use super::numbers::{DecimalMark, Numeral};
use super::text::{is_blank, trimmed};
use super::unit::ColumnUnit;
use csv::StringRecord;
use serde::de::value::StrDeserializer;
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::forward_to_deserialize_any;
use std::prelude::rust_2024::*;

pub(super) struct Row<'a> {
    /// Those that are still to be read.
    pub(super) columns: &'a [Column],
    pub(super) record: &'a StringRecord,
    pub(super) stored: &'a [Stored],
    pub(super) scratch: &'a mut Scratch,
    /// Finds the decimal mark of the whole file.
    pub(super) survey: &'a dyn Fn() -> Option<DecimalMark>,
}

impl<'de> Deserializer<'de> for Row<'_> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_map(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(self)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(self)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_seq(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit unit_struct
        map struct enum identifier ignored_any
    }
}

impl<'de> MapAccess<'de> for Row<'_> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Error> {
        self.columns.first().map(|column| seed.deserialize(StrDeserializer::new(&column.key))).transpose()
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Error> {
        let column = self.columns.split_off_first().ok_or_else(|| Error::new("there are too few columns"))?;
        let text = trimmed(self.record.get(column.place).unwrap_or(""));
        let stored = self.stored.get(column.place).copied();
        let in_cell = |error: Error| error.in_cell(column.place, &column.heading, text);
        let unit = column.unit_place.and_then(|place| self.record.get(place));
        let with_unit =
            unit.map_or(Ok(None), |unit| with_unit(text, unit.trim(), column)).map_err(in_cell)?;
        // A stored number is no longer bare.
        let stored = stored
            .map(|own| if own == Stored::Number && with_unit.is_some() { Stored::Unformatted } else { own });
        let text = with_unit.as_deref().unwrap_or(text);
        seed.deserialize(Cell { text, stored, column, scratch: self.scratch, survey: self.survey })
            .map_err(in_cell)
    }
}

#[cold]
fn with_unit(number: &str, unit: &str, column: &Column) -> Result<Option<String>, Error> {
    let is_bare =
        !is_blank(unit) && Numeral::at_start_of(number).is_some_and(|number| number.rest.is_empty());
    if is_bare && !column.unit.is_none() && !column.unit.is_same(&ColumnUnit::new(unit)) {
        return Err(Error::new("the column of units gives another unit; delete one of the two"));
    }
    Ok(is_bare.then(|| [number, unit].join(" ")))
}

impl<'de> SeqAccess<'de> for Row<'_> {
    type Error = Error;

    fn next_element_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<Option<V::Value>, Error> {
        (!self.columns.is_empty()).then(|| self.next_value_seed(seed)).transpose()
    }
}
