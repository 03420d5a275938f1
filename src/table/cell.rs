//! Hands a cell to serde, as its field asks for it.

use super::Error;
use super::column::{Column, Kind};
use super::error::excerpt;
use super::grid::Stored;
use super::numbers::{Convention, DecimalMark, Evidence, Numeral};
use super::text::{is_blank, is_fault, is_gap, unguarded};
use crate::ErrorKind;
use forallpeople_core::expansion::take_refusal;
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
    /// `None` in a CSV file.
    pub(super) stored: Option<Stored>,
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

/// Whether what follows a number may be a prefix on the column's `unit`, as in `1.2k` under `(N)`.
fn could_be_prefix(rest: &str, unit: &str) -> bool {
    match rest.trim_start() {
        own if unit.is_empty() || own.eq_ignore_ascii_case(unit) => false,
        "k" => {
            !unit.to_lowercase().starts_with("kip")
                && !["lb", "lbs", "lbf"].contains(&unit.to_lowercase().as_str())
        }
        "K" => !unit.ends_with(['C', 'F', 'R']),
        own => matches!(own, "M" | "G"),
    }
}

impl<'a> Cell<'a> {
    fn is_stored_number(&self) -> bool {
        matches!(self.stored, Some(Stored::Number | Stored::Percentage | Stored::Unformatted))
    }

    /// Refuses what a spreadsheet shows where it has no value.
    #[inline]
    fn check(&self, is_number: bool) -> Result<(), Error> {
        match self.stored == Some(Stored::Fault) || is_number && is_fault(self.text) {
            true if self.text.starts_with('=') => Err(Error::new(
                "the formula was saved without its value; open the workbook, and save it again",
            )),
            true => Err(Error::new("this is the error of a formula in the spreadsheet; mend it there")),
            false => Ok(()),
        }
    }

    /// A CSV file guards text with an apostrophe, and a workbook has no need to.
    fn as_text(&self) -> Result<&'a str, Error> {
        self.check(false).map(|()| if self.stored.is_some() { self.text } else { unguarded(self.text) })
    }

    #[inline]
    fn write(&mut self, numeral: &Numeral<'_>, scale: i32) -> Result<(), Error> {
        let mark = if self.is_stored_number() {
            DecimalMark::Point
        } else {
            self.scratch.convention.mark_of(numeral, self.survey)?
        };
        numeral.write(mark, scale, &mut self.scratch.buffer);
        Ok(())
    }

    /// The text of a plain number, as Rust reads it.
    #[inline]
    fn plain(&mut self) -> Result<&str, Error> {
        let refusal = || Error::new("expected a plain number");
        let Some(numeral) = Numeral::at_start_of(self.text) else {
            self.check(true)?;
            return Some(self.text).filter(|text| is_not_finite(text)).ok_or_else(refusal);
        };
        let scale = match numeral.rest.trim_start() {
            "" => self.bare_scale()?,
            "%" if !self.column.names_its_unit => -2,
            "‰" if !self.column.names_its_unit => -3,
            _ => return Err(refusal()),
        };
        self.write(&numeral, scale)?;
        Ok(&self.scratch.buffer)
    }

    /// Under `(%)`, a cell that shows 35% holds 0.35 already.
    #[inline]
    fn bare_scale(&self) -> Result<i32, Error> {
        let scale = self.column.plain_scale().clone()?;
        match self.stored.filter(|_| self.column.unit.text == "%") {
            Some(Stored::Percentage) => Ok(scale + 2),
            Some(Stored::Unformatted)
                if self.text.parse().is_ok_and(|number: f64| number != 0.0 && number.abs() <= 1.0) =>
            {
                Err(Error::new(
                    "this kind of workbook does not tell whether the cell is formatted as a percentage; save it as .xlsx",
                ))
            }
            _ => Ok(scale),
        }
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
                _ if is_blank(text) || !unit.is_none() && is_gap(text) => visitor.visit_unit(),
                "TRUE" | "true" | "FALSE" | "false" => visitor.visit_bool(text.len() == 4),
                _ if !unit.text.is_empty()
                    && unit.scale == 0
                    && (is_fraction(text) || is_not_finite(text)) =>
                {
                    text.clone_into(&mut self.scratch.buffer);
                    self.in_column_unit(visitor)
                }
                _ => visitor.visit_str(self.check(self.column.has_gaps).and_then(|()| self.as_text())?),
            };
        };
        match numeral.rest {
            "" if self.stored == Some(Stored::Percentage) && self.column.is_quantity => Err(Error::new(
                "the cell is formatted as a percentage, so it shows another number; take the format off",
            )),
            "" if !unit.text.is_empty() && unit.text != "%" => {
                self.write(&numeral, unit.scale)?;
                self.in_column_unit(visitor)
            }
            "" if self.column.is_quantity && unit.text.is_empty() => {
                let cause = format!(
                    "the number has no unit; put one in the heading, or give it with `.unit({:?}, …)`",
                    self.column.key
                );
                self.number(visitor).map_err(|_| Error::new(cause))
            }
            "" | "%" | " %" => self.number(visitor),
            rest if could_be_prefix(rest, &unit.text) => Err(Error::new(format!(
                "`{}` could be a unit, or a prefix on `{}`; write the number out, or the unit in full",
                rest.trim_start(),
                excerpt(&unit.text)
            ))),
            rest => {
                self.write(&numeral, 0)?;
                let buffer = &mut self.scratch.buffer;
                buffer.push_str(rest);
                if is_fraction(rest) && !unit.text.is_empty() && unit.scale == 0 {
                    return self.in_column_unit(visitor);
                }
                visit_with_unit(visitor, buffer, rest, self.column)
            }
        }
    }

    fn number<'de, V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Error> {
        let is_zero = self.text == "0";
        match self.plain()?.parse() {
            Ok(whole) if whole != 0 || is_zero => visitor.visit_i64(whole),
            _ => visitor.visit_f64(self.float()?),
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
        let advice = |error: Error| match is_proven.get() || self.column.has_clear_unit() {
            true => error,
            false => error.and(format_args!(
                "if the heading's unit is not clear, give it with `.unit({:?}, …)`",
                self.column.key
            )),
        };
        visit_with_unit(visitor, buffer, &unit.text, self.column)
            .inspect(|_| is_proven.set(true))
            .map_err(advice)
    }
}

/// Visits `text`, which ends in `unit`, unless the column has found that to be unknown.
fn visit_with_unit<'de, V: Visitor<'de>>(
    visitor: V,
    text: &str,
    unit: &str,
    column: &Column,
) -> Result<V::Value, Error> {
    const MOST_KEPT: usize = 32;
    if let Some((_, error)) = column.unknown_units.borrow().iter().find(|(unknown, _)| unknown == unit) {
        return Err(error.clone());
    }
    take_refusal();
    visitor.visit_str(text).inspect_err(|error: &Error| {
        let mut unknown = column.unknown_units.borrow_mut();
        if take_refusal() == Some(ErrorKind::UnknownUnit) && unknown.len() < MOST_KEPT {
            unknown.push((unit.into(), error.clone()));
        }
    })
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
            visitor.visit_str(self.as_text()?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Cell<'_> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let is_number = self.stored == Some(Stored::Number);
        let (Column { unit, is_proven, .. }, Scratch { convention, buffer }) =
            (self.column, &mut *self.scratch);
        let mut write = || match self.stored {
            None => convention.write_simple(self.text, buffer),
            Some(_) => is_number.then(|| self.text.clone_into(buffer)).is_some(),
        };
        if is_proven.get() && unit.scale == 0 && write() {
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
        let could_be_gap = self.column.has_gaps && !self.text.ends_with(|last: char| last.is_ascii_digit());
        if is_blank(self.text) || could_be_gap && is_gap(self.text) {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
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
        let text = self.as_text()?;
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
