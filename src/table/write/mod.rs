//! Rows to CSV, with one unit for each column.

mod capture;

use super::Error;
use super::encoding::BYTE_ORDER_MARK;
use super::numbers::{DecimalMark, Evidence, Numeral};
use super::records::is_formula;
use crate::Temperature;
use capture::{Amount, Value};
use csv::{Terminator, WriterBuilder};
use serde::Serialize;
use std::collections::HashMap;
use std::format;
use std::prelude::rust_2024::*;

pub(super) fn table<Row: Serialize>(
    rows: impl IntoIterator<Item = Row>,
    mark: DecimalMark,
) -> Result<Vec<u8>, Error> {
    let (mut columns, mut places): (Vec<(String, Vec<Value>)>, _) = (Vec::new(), HashMap::new());
    let mut count = 0;
    for row in rows {
        for (name, value) in capture::fields(&row).map_err(|error| error.on_line(count + 2))? {
            let place = *places.entry(name).or_insert_with_key(|name| {
                columns.push((name.clone(), Vec::new()));
                columns.len() - 1
            });
            columns[place].1.resize(count, Value::Empty);
            columns[place].1.push(value);
        }
        count += 1;
    }
    let units: Vec<Option<Unit<'_>>> = columns.iter().map(|(_, values)| Unit::of(values)).collect();
    let delimiter = if mark == DecimalMark::Point { b',' } else { b';' };
    let mut writer = WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(Terminator::CRLF)
        .from_writer(BYTE_ORDER_MARK.to_vec());
    let mut cells: Vec<String> = columns
        .iter()
        .zip(&units)
        .map(|((name, _), unit)| heading(name, unit.as_ref().map_or("", |unit| unit.text)))
        .collect();
    // Only a comma between cells settles what `7.200` is.
    let is_settled = delimiter == b',' && columns.len() > 1;
    for row in (0..=count).filter(|_| !columns.is_empty()) {
        writer.write_record(&cells).map_err(Error::new)?;
        for (place, (((name, values), unit), cell)) in columns.iter().zip(&units).zip(&mut cells).enumerate()
        {
            *cell = match (values.get(row).unwrap_or(&Value::Empty), unit) {
                (Value::Quantity(text, amount), Some(unit)) => {
                    let clash = || {
                        Error::new(format!(
                            "the column is in `{}`, but `{text}` has another dimension",
                            unit.text
                        ))
                        .in_cell(place, name, "")
                        .on_line(row + 2)
                    };
                    localised(unit.number(text, amount).ok_or_else(clash)?, mark, is_settled)
                }
                (Value::Number(number), _) => localised(number.clone(), mark, is_settled),
                (Value::Text(text) | Value::Quantity(text, _), _) => guarded(text),
                (Value::Empty, _) => String::new(),
            };
        }
        // A blank row would not be read back.
        if cells.iter().all(String::is_empty) {
            cells[0].push('-');
        }
    }
    writer.into_inner().map_err(Error::new)
}

fn guarded(text: &str) -> String {
    if is_formula(text) { format!("'{text}") } else { text.into() }
}

fn heading(name: &str, unit: &str) -> String {
    guarded(&match unit {
        "" => name.into(),
        _ if unit.contains('(') => format!("{name} [{unit}]"),
        _ => format!("{name} ({unit})"),
    })
}

fn localised(mut number: String, mark: DecimalMark, is_settled: bool) -> String {
    if !is_settled && Numeral::at_start_of(&number).is_some_and(|own| own.evidence == Evidence::Ambiguous) {
        number.push('0');
    }
    if mark == DecimalMark::Comma { number.replace('.', ",") } else { number }
}

/// The unit of a column.
struct Unit<'a> {
    text: &'a str,
    /// That of one of it.
    amount: Amount,
}

/// The number and the unit of a stored quantity.
fn parts(text: &str) -> (&str, &str) {
    if text.ends_with("ZERO") {
        (if text.starts_with('N') { "NaN" } else { "0" }, "")
    } else {
        text.split_once(' ').unwrap_or((text, ""))
    }
}

impl<'a> Unit<'a> {
    /// Only a value that is not zero tells the size of its unit.
    fn of(values: &'a [Value]) -> Option<Unit<'a>> {
        let unit = |value: &'a Value| {
            let Value::Quantity(text, amount) = value else { return None };
            let (number, text) = parts(text);
            let amount = match *amount {
                Amount::Si(value, exponents) => Amount::Si(value / number.parse::<f64>().ok()?, exponents),
                point => point,
            };
            Some(Unit { text, amount })
        };
        let units = || values.iter().filter_map(unit);
        let is_sized = |unit: &Unit<'_>| !matches!(unit.amount, Amount::Si(size, _) if !size.is_normal());
        units()
            .find(is_sized)
            .or_else(|| units().find(|unit| !unit.text.is_empty()))
            .or_else(|| units().next())
    }

    /// `None` for another dimension.
    fn number(&self, text: &str, amount: &Amount) -> Option<String> {
        let (own, unit) = parts(text);
        let number = match (*amount, self.amount) {
            _ if unit == self.text || text.ends_with("ZERO") => return Some(own.into()),
            (Amount::Si(value, found), Amount::Si(size, expected)) if found == expected => {
                if value.is_normal() { value / size } else { value }
            }
            (Amount::Point(degrees, from), Amount::Point(_, to)) => converted(degrees, from, to),
            _ => return None,
        };
        // Without the noise of the conversion, and no longer than Excel keeps it.
        Some(capture::shortest(format!("{number:.14e}").parse().unwrap_or(number)))
    }
}

fn converted(degrees: f64, from: u8, to: u8) -> f64 {
    let point = match from {
        b'C' => Temperature::from_celsius(degrees),
        b'F' => Temperature::from_fahrenheit(degrees),
        _ => Temperature::from_kelvin(degrees),
    };
    match to {
        b'C' => point.celsius(),
        b'F' => point.fahrenheit(),
        _ => point.kelvin(),
    }
}
