//! A value as it is printed, and what a reader takes that for.

use super::functions::Worked;
use crate::sheet::datum::{Datum, Measure, Measured};
use crate::sheet::formula::{Formula, Sign};
use crate::{Dimensions, Physical, Shown};
use std::prelude::rust_2024::*;
use std::{format, vec};

/// Any more figures would show the noise of a float.
pub(super) const MOST_FIGURES: usize = 15;
/// These tell any two floats apart.
pub(super) const ALL_FIGURES: usize = 17;
/// A decimal of no more figures is short.
const SHORT_FIGURES: usize = 9;
/// The least number that is written as a decimal, if it has no unit.
const SMALL: f64 = 1e-6;
/// The most rows or columns of a matrix or a list that are written out.
const LARGEST_MATRIX: usize = 8;

#[derive(Clone)]
pub(super) enum Printed<'a> {
    Number(Number),
    /// A complex value, a matrix, a list or words.
    Other(&'a Datum, Manner),
}

/// How a value is printed.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    /// An input keeps its unit, and if it is a short decimal all its figures. Any other value is shown by its size.
    pub(super) is_input: bool,
    pub(super) is_percent: bool,
}

impl Manner {
    pub(super) const INPUT: Manner = Manner { is_input: true, is_percent: false };
}

/// One real number of some unit.
#[derive(Clone)]
pub(super) struct Number {
    exact: f64,
    /// As it is printed unless it needs more figures, and the value of that.
    usual: (String, f64),
    /// `None` if it is whole, or has decimals instead.
    figures: Option<usize>,
    pub(super) scale: Scale,
}

/// A unit. A number of it is `number * size + zero` in SI.
#[derive(Clone, PartialEq)]
pub(in crate::sheet) struct Scale {
    symbol: String,
    size: f64,
    zero: f64,
    dimensions: Option<Dimensions>,
}

impl Scale {
    const NONE: Scale = Scale { symbol: String::new(), size: 1.0, zero: 0.0, dimensions: None };

    /// That in which the tidy display shows this value, if it is one real number.
    pub(in crate::sheet) fn of(value: &Datum) -> Option<Scale> {
        Some(Printed::of(value, Manner::INPUT)?.number()?.scale.clone())
    }

    pub(in crate::sheet) fn symbol(&self) -> &str {
        &self.symbol
    }

    pub(in crate::sheet) fn number(&self, si: f64) -> f64 {
        (si - self.zero) / self.size
    }

    pub(super) fn si(&self, number: f64) -> f64 {
        number * self.size + self.zero
    }

    pub(super) fn is_percent(&self) -> bool {
        self.symbol == "%"
    }

    pub(super) fn suits(&self, other: &Scale) -> bool {
        self.dimensions == other.dimensions
    }
}

fn plain(number: f64) -> Shown<'static> {
    Physical::<crate::lens::DefaultUnits>::from(number).tidy()
}

/// A number as the sheet writes it. An input that is a short decimal keeps all its figures.
pub(in crate::sheet) fn figures(number: f64, is_input: bool) -> String {
    Number::plain(number, is_input).usual.0
}

fn read(text: String) -> (String, f64) {
    let value = text.parse().or_else(|_| text.replace('∞', "inf").parse()).unwrap_or(f64::NAN);
    (text, value)
}

/// `0.0008` for `800e-6`.
fn as_decimal(text: String) -> String {
    match text.parse::<f64>() {
        Ok(number) if text.contains("e-") && number.abs() >= SMALL => number.to_string(),
        _ => text,
    }
}

impl<'a> Printed<'a> {
    /// `None` for what cannot be shown.
    pub(super) fn of(datum: &'a Datum, manner: Manner) -> Option<Printed<'a>> {
        let Manner { is_input, is_percent } = manner;
        Some(match datum {
            Datum::Unknown => return None,
            _ if is_percent && datum.is_plain() => Printed::Number(Number::percent(datum.si()?, is_input)),
            Datum::Real(number) => Printed::Number(Number::plain(*number, is_input)),
            Datum::Whole(number) => {
                let (exact, scale) = (*number as f64, Scale::NONE);
                Printed::Number(Number { exact, usual: (number.to_string(), exact), figures: None, scale })
            }
            Datum::Measure(measure) if measure.si.is_some() => {
                let shown = if is_input { &measure.shown } else { &measure.shown.by_size() };
                Printed::Number(Number::measured(measure, shown, is_input))
            }
            _ => Printed::Other(datum, manner),
        })
    }

    /// A result whose unit was asked for.
    pub(super) fn in_own_unit(datum: &'a Datum) -> Option<Printed<'a>> {
        match datum {
            Datum::Measure(measure) if measure.si.is_some() => {
                Some(Printed::Number(Number::measured(measure, &measure.shown, false)))
            }
            _ => Printed::of(datum, Manner::INPUT),
        }
    }

    pub(super) fn number(&self) -> Option<&Number> {
        if let Printed::Number(number) = self { Some(number) } else { None }
    }

    /// With so many `figures` at least, if any are given.
    pub(super) fn formula(&self, figures: Option<usize>) -> Formula {
        let item = |item: &Datum, manner: Manner| {
            Some(Printed::of(item, Manner { is_input: true, ..manner })?.formula(figures))
        };
        match self {
            Printed::Number(number) => number.at(figures).0,
            Printed::Other(Datum::Measure(measure), manner) => {
                let shown = if manner.is_input { measure.shown.clone() } else { measure.shown.by_size() };
                grid(&figures.map_or_else(|| shown.clone(), |figures| shown.figures(figures)))
            }
            &Printed::Other(Datum::List(items, count), manner) => {
                let rest = (*count > LARGEST_MATRIX).then(|| Formula::Words(format!("… {count} in all")));
                Formula::list(
                    items
                        .iter()
                        .take(LARGEST_MATRIX)
                        .filter_map(|own| item(own, manner))
                        .chain(rest)
                        .collect(),
                )
            }
            &Printed::Other(Datum::Tuple(items), manner) => {
                Formula::Matrix(vec![items.iter().filter_map(|own| item(own, manner)).collect()])
            }
            Printed::Other(Datum::Words(text), _) => Formula::Words(text.clone()),
            Printed::Other(Datum::Truth(holds), _) => Formula::Words(holds.to_string()),
            Printed::Other(..) => Formula::empty(),
        }
    }

    /// Zero, if it is no more than the noise that is left where the terms of its formula cancel.
    pub(super) fn without_residue(self, worked: Option<Worked>) -> Printed<'a> {
        match (self, worked) {
            (Printed::Number(number), Some(worked))
                if worked.is_residue(number.si()) && number.scale.zero == 0.0 =>
            {
                Printed::Number(Number { exact: 0.0, usual: ("0".into(), 0.0), ..number })
            }
            (printed, _) => printed,
        }
    }
}

impl Number {
    pub(super) fn plain(number: f64, is_input: bool) -> Number {
        Number::shown(&plain(number), number, None, is_input)
    }

    pub(super) fn percent(number: f64, is_input: bool) -> Number {
        let scale = Scale { symbol: "%".into(), size: 0.01, ..Scale::NONE };
        Number { scale, ..Number::plain(100.0 * number, is_input) }
    }

    /// A temperature as its distance from absolute zero.
    pub(super) fn absolute(kelvin: f64) -> Number {
        Number { scale: Scale { symbol: "K".into(), ..Scale::NONE }, ..Number::plain(kelvin, true) }
    }

    fn measured(measure: &Measure, shown: &Shown<'_>, is_input: bool) -> Number {
        let (value, si) = (measure.shown.value().unwrap_or(f64::NAN), measure.si.unwrap_or(f64::NAN));
        match measure.kind {
            Measured::Quantity(_, dimensions) => Number::shown(shown, value, Some(dimensions), is_input),
            Measured::Temperature => {
                let mut number = Number::shown(shown, value, None, is_input);
                number.scale.size = if number.scale.symbol.ends_with('F') { 5.0 / 9.0 } else { 1.0 };
                number.scale.zero = if si.is_finite() { si - value * number.scale.size } else { 0.0 };
                number
            }
        }
    }

    fn shown(shown: &Shown<'_>, value: f64, dimensions: Option<Dimensions>, is_input: bool) -> Number {
        let (text, symbol, (size, figures, is_asked_for)) = shown.in_detail();
        let dimensions = dimensions.filter(|dimensions| !dimensions.is_dimensionless());
        let number = Number {
            exact: value / size,
            usual: read(if symbol.is_empty() { as_decimal(text) } else { text }),
            figures,
            scale: Scale { symbol, size, zero: 0.0, dimensions },
        };
        if !is_input || is_asked_for || number.is_exact() {
            return number;
        }
        let in_full =
            Number { usual: number.digits(SHORT_FIGURES), figures: Some(SHORT_FIGURES), ..number.clone() };
        if in_full.is_exact() { in_full } else { number }
    }

    pub(super) fn si(&self) -> f64 {
        self.scale.si(self.exact)
    }

    pub(super) fn figures(&self) -> usize {
        self.figures.unwrap_or(1)
    }

    /// In the printed unit.
    pub(super) fn exact(&self) -> f64 {
        self.exact
    }

    /// Whether more figures would show nothing but noise.
    fn is_exact(&self) -> bool {
        !self.exact.is_finite() || (self.usual.1 - self.exact).abs() <= 2e-15 * self.exact.abs()
    }

    fn digits(&self, figures: usize) -> (String, f64) {
        let text = plain(self.exact).figures(figures).number();
        read(if self.scale.symbol.is_empty() { as_decimal(text) } else { text })
    }

    /// With so many `figures` at least, and the number that it then reads as, in its unit.
    pub(super) fn at(&self, figures: Option<usize>) -> (Formula, f64) {
        let has_more = |&figures: &usize| {
            self.figures.is_none_or(|own| own < figures)
                && self.usual.1 != self.exact
                && (figures > MOST_FIGURES || !self.is_exact())
        };
        let (text, number) =
            figures.filter(has_more).map_or_else(|| self.usual.clone(), |figures| self.digits(figures));
        (Formula::Measure(text, self.scale.symbol.clone()), number)
    }

    /// The same with so many `figures` at least.
    pub(super) fn with_figures(&self, figures: Option<usize>) -> Number {
        match self.at(figures) {
            (Formula::Measure(text, _), number) if text != self.usual.0 => {
                Number { usual: (text, number), figures, ..self.clone() }
            }
            _ => self.clone(),
        }
    }

    /// This value, in SI, in the same unit.
    pub(super) fn holding(&self, si: f64, is_input: bool) -> Number {
        Number { scale: self.scale.clone(), ..Number::plain(self.scale.number(si), is_input) }
    }

    /// What it reads as in SI, and how far from that a value may be that is printed the same.
    pub(super) fn reading(&self) -> (f64, f64) {
        let (text, number) = (&self.usual.0, self.usual.1);
        let (mantissa, exponent) =
            text.split_once('e').map_or((&**text, 0), |(digits, power)| (digits, power.parse().unwrap_or(0)));
        let last_digit = exponent - mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
        let last_figure = self
            .figures
            .filter(|_| number != 0.0 && number.is_finite())
            .map(|figures| number.abs().log10().floor() as i32 + 1 - figures as i32);
        let place = last_figure.map_or(last_digit, |last_figure| last_figure.min(last_digit));
        (self.scale.si(number), 0.5 * 10_f64.powi(place) * self.scale.size)
    }

    /// Whether it is printed as 0 because it is 0.
    pub(super) fn is_zero(&self) -> bool {
        self.exact == 0.0 && self.scale.zero == 0.0
    }
}

fn grid(shown: &Shown<'_>) -> Formula {
    let (number, unit) = shown.parts();
    if !number.starts_with('[') {
        return Formula::Measure(number, unit);
    }
    let cells = |row: &str| -> Vec<Formula> {
        let cells = row.split(',').map(|cell| cell.trim_matches(['[', ']', ' ']));
        cells.filter(|cell| !cell.is_empty()).map(Formula::number).collect()
    };
    let rows: Vec<Vec<Formula>> = number.lines().map(cells).collect();
    let numbers = match (rows.len(), rows[0].len()) {
        (..=LARGEST_MATRIX, 1..=LARGEST_MATRIX) => Formula::Matrix(rows),
        (height, width) => Formula::Words(format!("[{height} × {width} values]")),
    };
    Formula::Row(vec![numbers, Formula::Sign(Sign::Space), Formula::Measure(String::new(), unit)])
}
