//! Gathers rows into cells of text, with one unit for each column. Tables and sheets share it.

mod capture;
mod refusal;

pub(crate) use refusal::Refusal;

use crate::Temperature;
use capture::{Amount, Value};
use forallpeople_core::expansion::{Offer, offered};
use serde::Serialize;
use std::collections::HashMap;
use std::format;
use std::prelude::rust_2024::*;

#[derive(Default)]
pub(crate) struct Cells {
    /// Whether a row may be a tuple, a list or one value, whose columns have no names.
    takes_unnamed: bool,
    columns: Vec<Column>,
    places: HashMap<String, usize>,
    /// The column after the last that was filled, which is the next unless the rows are maps.
    next: usize,
    texts: String,
    cells: Vec<Cell>,
    /// The number of cells up to the end of each row.
    row_ends: Vec<usize>,
}

struct Cell {
    /// Where its text ends.
    end: usize,
    column: u32,
    is_number: bool,
}

struct Column {
    name: String,
    unit: Option<Unit>,
}

struct Unit {
    text: String,
    /// That of one of it.
    amount: Amount,
    /// The last value that was in this unit. Another like it needs no text of its own.
    like: Option<Offer>,
}

impl Cells {
    pub(crate) fn of<Row: Serialize>(
        rows: impl IntoIterator<Item = Row>,
        takes_unnamed: bool,
    ) -> Result<Cells, Refusal> {
        let mut table = Cells { takes_unnamed, ..Cells::default() };
        for row in rows {
            table.next = 0;
            capture::row(&row, &mut table).map_err(|refusal| refusal.in_row(table.row_ends.len()))?;
            table.row_ends.push(table.cells.len());
        }
        Ok(table)
    }

    pub(crate) fn headings(&self) -> impl ExactSizeIterator<Item = String> {
        self.columns.iter().map(|Column { name, unit }| match unit.as_ref().map_or("", |unit| &unit.text) {
            "" => name.clone(),
            unit if name.is_empty() && self.takes_unnamed => unit.into(),
            unit if unit.contains('(') => format!("{name} [{unit}]"),
            unit => format!("{name} ({unit})"),
        })
    }

    #[cfg(feature = "calc")]
    pub(crate) fn has_unit(&self, column: usize) -> bool {
        self.columns[column].unit.is_some()
    }

    /// Gives each row as the text of its cells, with whether that is a number.
    pub(crate) fn each_row<E>(
        &self,
        mut take: impl FnMut(&[(&str, bool)]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut row, mut first, mut start) = (std::vec![("", false); self.columns.len()], 0, 0);
        for &end in self.row_ends.iter().filter(|_| !self.columns.is_empty()) {
            row.fill(("", false));
            for cell in &self.cells[first..end] {
                (row[cell.column as usize], start) =
                    ((&self.texts[start..cell.end], cell.is_number), cell.end);
            }
            first = end;
            take(&row)?;
        }
        Ok(())
    }

    /// That of the next field that has no name.
    fn next_place(&mut self) -> usize {
        if self.next == self.columns.len() {
            self.columns.push(Column { name: String::new(), unit: None });
        }
        self.next += 1;
        self.next - 1
    }

    #[inline]
    fn place(&mut self, name: &str) -> usize {
        let place = match self.columns.get(self.next) {
            Some(column) if column.name == name => self.next,
            _ => *self.places.entry(name.into()).or_insert_with(|| {
                self.columns.push(Column { name: name.into(), unit: None });
                self.columns.len() - 1
            }),
        };
        self.next = place + 1;
        place
    }

    #[inline]
    fn put(&mut self, place: usize, field: &(impl Serialize + ?Sized)) -> Result<(), Refusal> {
        let (column, digits) = (&mut self.columns[place], &mut ryu::Buffer::new());
        let offer = column.unit.as_ref().and_then(|_| offered(|| capture::is_only_offered(field)));
        if let Some(number) = offer.zip(column.unit.as_ref()).and_then(|(offer, unit)| unit.number_of(&offer))
        {
            self.push(place, shortest(number, digits), true);
            return Ok(());
        }
        match capture::value(field).map_err(|error| error.in_column(place, &column.name))? {
            Value::Empty => {}
            Value::Text(text) => self.push(place, &text, false),
            Value::Number(number) => self.push(place, &number, true),
            Value::Float(number) => self.push(place, shortest(number, digits), true),
            Value::Quantity(text, amount) => {
                let number = column
                    .number(&text, amount, offer)
                    .map_err(|error| error.in_column(place, &column.name))?;
                self.push(place, &number, true);
            }
        }
        Ok(())
    }

    #[inline]
    fn push(&mut self, place: usize, text: &str, is_number: bool) {
        self.texts.push_str(text);
        self.cells.push(Cell { end: self.texts.len(), column: place as u32, is_number });
    }
}

impl Column {
    /// The number of a stored quantity, in the unit of the column. The first that is not zero gives that.
    fn number(&mut self, text: &str, amount: Amount, offer: Option<Offer>) -> Result<String, Refusal> {
        if text.ends_with("ZERO") {
            return Ok(if text.starts_with('N') { "NaN" } else { "0" }.into());
        }
        let (own, symbol) = text.split_once(' ').unwrap_or((text, ""));
        let one = match amount {
            Amount::Si(value, exponents) => Amount::Si(value / own.parse().unwrap_or(f64::NAN), exponents),
            point => point,
        };
        let new = || Unit { text: symbol.into(), amount: one, like: None };
        let unit = self.unit.get_or_insert_with(new);
        let number = match (amount, unit.amount, one) {
            (Amount::Si(_, found), Amount::Si(size, expected), Amount::Si(own_size, _))
                if found == expected && !size.is_normal() =>
            {
                if own_size.is_normal() {
                    *unit = new();
                }
                return Ok(own.into());
            }
            _ if unit.text == symbol => {
                unit.like = offer.filter(|offer| offer.value.is_normal()).or(unit.like);
                return Ok(own.into());
            }
            (Amount::Si(value, found), Amount::Si(size, expected), _) if found == expected => {
                if value.is_normal() { value / size } else { value }
            }
            (Amount::Point(degrees, from), Amount::Point(_, to), _) => converted(degrees, from, to),
            _ => {
                return Err(Refusal::new(format!(
                    "the column is in `{}`, but `{text}` has another dimension",
                    unit.text
                )));
            }
        };
        Ok(shortest(to_fifteen_figures(number), &mut ryu::Buffer::new()).into())
    }
}

impl Unit {
    /// As [`Column::number`] would give it; `None` if that takes the stored text.
    #[inline]
    fn number_of(&self, offer: &Offer) -> Option<f64> {
        let like = self.like.filter(|like| like.dimensions == offer.dimensions && offer.value.is_normal())?;
        let (size, number) = (like.size, offer.value / like.size);
        let short = to_fifteen_figures(number);
        if offer.size != size {
            return Some(short);
        }
        let reads_back = |number: &f64| number * size == offer.value;
        let nearby = [number, number.next_down(), number.next_up()].into_iter().filter(reads_back);
        Some(short)
            .filter(reads_back)
            .or_else(|| nearby.min_by_key(|&own| shortest(own, &mut ryu::Buffer::new()).len()))
    }
}

/// The shortest text that reads back as `number`.
#[inline]
pub(crate) fn shortest(number: f64, digits: &mut ryu::Buffer) -> &str {
    let text = digits.format(number);
    text.strip_suffix(".0").unwrap_or(text)
}

/// Without the noise of a conversion, and no longer than Excel keeps it.
#[inline]
fn to_fifteen_figures(number: f64) -> f64 {
    const POWERS: [f64; 23] = {
        let (mut powers, mut at) = ([1.0; 23], 1);
        while at < powers.len() {
            powers[at] = 10.0 * powers[at - 1];
            at += 1;
        }
        powers
    };
    // At most one too few whole digits, by the binary exponent.
    let digits = (((((number.to_bits() >> 52) & 0x7ff) as i32 - 1023) * 1233) >> 12) + 1;
    let scale = |digits: i32| POWERS.get(usize::try_from(15 - digits).ok()?).copied();
    match scale(digits)
        .filter(|scale| (number * scale).abs() < 1e15)
        .or_else(|| scale(digits + 1).filter(|_| digits > -8))
    {
        Some(scale) => {
            let product = number * scale;
            let whole = (product + 0.5_f64.copysign(number)) as i64 as f64;
            // Near a half, the rounding of the product may have decided it wrongly.
            let rest = if (product - whole).abs() > 0.25 { number.mul_add(scale, -whole) } else { 0.0 };
            (if rest.abs() > 0.5 { whole + rest.signum() } else { whole }) / scale
        }
        None => format!("{number:.14e}").parse().unwrap_or(number),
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
