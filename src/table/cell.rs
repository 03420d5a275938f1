//! Hands a cell to serde, as its field asks for it.

use super::Error;
use super::column::{Column, Kind};
use super::error::excerpt;
use super::numbers::{Convention, DecimalMark, Evidence, Numeral};
use super::records::{is_blank, unguarded};
use serde::de::value::StrDeserializer;
use serde::de::{Deserializer, Visitor};
use serde::forward_to_deserialize_any;
use std::format;
use std::prelude::rust_2024::*;

/// What lasts from cell to cell.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) convention: Convention,
    buffer: String,
}

pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    pub(super) column: &'a Column,
    pub(super) scratch: &'a mut Scratch,
    pub(super) survey: &'a dyn Fn() -> Option<DecimalMark>,
}

/// `1/2`, `-3/4` and `½`, which leave the unit to the column.
fn is_fraction(text: &str) -> bool {
    text.chars().all(|c| c.is_numeric() || " /⁄-".contains(c))
}

fn is_not_finite(text: &str) -> bool {
    matches!(text, "inf" | "-inf" | "NaN")
}

impl Cell<'_> {
    #[inline]
    fn write(&mut self, numeral: &Numeral<'_>, scale: i32) -> Result<(), Error> {
        let mark = self.scratch.convention.mark_of(numeral, self.survey)?;
        numeral.write(mark, scale, &mut self.scratch.buffer);
        Ok(())
    }

    /// The text of a plain number, as Rust reads it.
    #[inline]
    fn plain(&mut self) -> Result<&str, Error> {
        let refusal = || Error::new("expected a plain number");
        let Some(numeral) = Numeral::at_start_of(self.text) else {
            return Some(self.text).filter(|text| is_not_finite(text)).ok_or_else(refusal);
        };
        let scale = match numeral.rest.trim_start() {
            "" => self.column.plain_scale().clone()?,
            "%" if !self.column.names_its_unit => -2,
            "‰" if !self.column.names_its_unit => -3,
            _ => return Err(refusal()),
        };
        self.write(&numeral, scale)?;
        Ok(&self.scratch.buffer)
    }

    #[inline]
    fn float(&mut self) -> Result<f64, Error> {
        let text = self.plain()?;
        let number = text.parse().ok().filter(|number: &f64| number.is_finite() || is_not_finite(text));
        number.ok_or_else(|| Error::new("the number is out of range"))
    }

    #[inline(never)]
    fn whatever_it_holds<'de, V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Error> {
        let (text, unit) = (self.text, &self.column.unit);
        self.column.kind.set(Kind::Any);
        let Some(numeral) =
            Numeral::at_start_of(text).filter(|own| own.evidence != Evidence::Malformed || !unit.is_none())
        else {
            return match text {
                _ if is_blank(text) => visitor.visit_unit(),
                "TRUE" | "true" | "FALSE" | "false" => visitor.visit_bool(text.len() == 4),
                _ if !unit.text.is_empty()
                    && unit.scale == 0
                    && (is_fraction(text) || is_not_finite(text)) =>
                {
                    text.clone_into(&mut self.scratch.buffer);
                    self.in_column_unit(visitor)
                }
                _ => visitor.visit_str(unguarded(text)),
            };
        };
        match numeral.rest {
            "" if !unit.text.is_empty() && unit.text != "%" => {
                self.write(&numeral, unit.scale)?;
                self.in_column_unit(visitor)
            }
            "" | "%" | " %" => match self.plain()?.parse() {
                Ok(whole) if whole != 0 => visitor.visit_i64(whole),
                _ if text == "0" => visitor.visit_i64(0),
                _ => visitor.visit_f64(self.float()?),
            },
            rest => {
                self.write(&numeral, 0)?;
                let buffer = &mut self.scratch.buffer;
                buffer.push_str(rest);
                if is_fraction(rest) && !unit.text.is_empty() && unit.scale == 0 {
                    return self.in_column_unit(visitor);
                }
                visitor.visit_str(buffer)
            }
        }
    }

    /// Visits the number in the buffer, with the unit of the column.
    #[inline]
    fn in_column_unit<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let (Column { unit, is_proven, .. }, buffer) = (self.column, &mut self.scratch.buffer);
        if !is_proven.get() && unit.starts_with_a_number() {
            return Err(Error::new(format!(
                "the unit `{}` starts with a number; only a power of ten may, as in `10^3 kN`",
                excerpt(&unit.text)
            )));
        }
        buffer.push(' ');
        buffer.push_str(&unit.text);
        visitor.visit_str(buffer).inspect(|_| is_proven.set(true))
    }
}

macro_rules! numbers {
    ($($method:ident)*: |$cell:ident, $visitor:ident| $read:expr) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(mut self, $visitor: V) -> Result<V::Value, Error> {
            self.column.kind.set(Kind::Number);
            let $cell = &mut self;
            if is_blank($cell.text) { $visitor.visit_unit() } else { $read }
        }
    )*};
}

macro_rules! texts {
    ($($method:ident)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.visit_str(unguarded(self.text))
        }
    )*};
}

impl<'de> Deserializer<'de> for Cell<'_> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let (Column { unit, is_proven, .. }, Scratch { convention, buffer }) =
            (self.column, &mut *self.scratch);
        if is_proven.get() && unit.scale == 0 && convention.write_simple(self.text, buffer) {
            buffer.push(' ');
            buffer.push_str(&unit.text);
            return visitor.visit_str(buffer);
        }
        self.whatever_it_holds(visitor)
    }

    numbers!(deserialize_f32 deserialize_f64: |cell, visitor| visitor.visit_f64(cell.float()?));

    numbers!(deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128: |cell, visitor| {
        let text = cell.plain()?;
        // A spreadsheet may show a count as `4.00`.
        let whole = text.split_once('.').filter(|(_, decimals)| decimals.bytes().all(|digit| digit == b'0')).map_or(text, |(whole, _)| whole);
        match (whole.parse(), whole.parse()) {
            (Ok(number), _) => visitor.visit_u64(number),
            (_, Ok(number)) => visitor.visit_i64(number),
            _ => Err(Error::new("expected a whole number")),
        }
    });

    texts!(deserialize_char deserialize_str deserialize_string deserialize_identifier deserialize_bytes deserialize_byte_buf);

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.text.to_lowercase().as_str() {
            "true" | "yes" | "y" | "1" | "wahr" | "vrai" => visitor.visit_bool(true),
            "false" | "no" | "n" | "0" | "falsch" | "faux" => visitor.visit_bool(false),
            text if is_blank(text) => visitor.visit_unit(),
            _ => Err(Error::new("expected `TRUE`, `FALSE`, `yes` or `no`")),
        }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if is_blank(self.text) { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let text = unguarded(self.text);
        let mut alike = variants.iter().filter(|variant| variant.eq_ignore_ascii_case(text));
        visitor.visit_enum(StrDeserializer::new(
            alike.next().filter(|_| alike.next().is_none()).unwrap_or(&text),
        ))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any!(unit unit_struct seq tuple tuple_struct map struct);
}
