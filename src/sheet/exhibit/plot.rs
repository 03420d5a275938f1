//! Points, as numbers in the unit of each axis, with their extremes.

use super::drawing::{Drawing, label};
use super::thinning::{self, is_gap, most};
use super::{Content, Exhibit};
use crate::sheet::datum::{Datum, Measured, Shows};
use crate::sheet::proof::Scale;
use std::format;
use std::prelude::rust_2024::*;

/// A pair of quantities, temperatures or numbers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a point to plot",
    label = "each must be a pair, `(x, y)`"
)]
pub trait Point {
    #[doc(hidden)]
    fn data(&self) -> [Datum; 2];
}

impl<X: Shows, Y: Shows> Point for (X, Y) {
    fn data(&self) -> [Datum; 2] {
        [self.0.show(), self.1.show()]
    }
}

impl<P: Point> Point for &P {
    fn data(&self) -> [Datum; 2] {
        P::data(self)
    }
}

/// What has been seen of one coordinate.
#[derive(Default)]
struct Coordinate {
    /// Its unit is that of the axis.
    largest: Datum,
    is_mixed: bool,
}

impl Coordinate {
    /// Gives the value in SI, or NaN.
    fn take(&mut self, value: Datum) -> f64 {
        let dimensions = |value: &Datum| match value {
            Datum::Measure(measure) if value.si() != Some(0.0) => match measure.kind {
                Measured::Quantity(_, dimensions) => Some(dimensions),
                Measured::Temperature => None,
            },
            _ => None,
        };
        let Some(si) = value.si().filter(|si| si.is_finite()) else { return f64::NAN };
        self.is_mixed |=
            dimensions(&value).zip(dimensions(&self.largest)).is_some_and(|(own, other)| own != other);
        if self.largest.si().is_none_or(|largest| si.abs() > largest.abs()) {
            self.largest = value;
        }
        si
    }
}

impl Exhibit {
    pub(in crate::sheet) fn plot(title: String, points: &mut dyn Iterator<Item = [Datum; 2]>) -> Exhibit {
        let [mut across, mut up] = [Coordinate::default(), Coordinate::default()];
        let points: Vec<[f64; 2]> = points.map(|[x, y]| [across.take(x), up.take(y)]).collect();
        match drawn(points, [across, up]) {
            Ok((drawing, note)) => Exhibit { title, content: Some(Content::Plot(drawing)), note },
            Err(cause) => Exhibit { title, content: None, note: format!("Nothing is plotted: {cause}.") },
        }
    }
}

/// The drawing and its note, or why there is none.
fn drawn(mut points: Vec<[f64; 2]>, coordinates: [Coordinate; 2]) -> Result<(Drawing, String), &'static str> {
    const NONE_FINITE: &str = "no point is a pair of finite, real numbers";
    if points.is_empty() {
        return Err("there are no points");
    }
    if coordinates.iter().any(|coordinate| coordinate.is_mixed) {
        return Err("the values on one axis differ in dimension");
    }
    let [Some(across), Some(up)] = coordinates.each_ref().map(|own| Scale::of(&own.largest)) else {
        return Err(NONE_FINITE);
    };
    let [width, height] = [0, 1].map(|axis| coordinates[axis].largest.si().unwrap_or(0.0).abs());
    // What is left where the terms of a formula cancel is not worth a label.
    let number = |scale: &Scale, si: f64, largest: f64| {
        scale.number(if si.abs() <= 1e-13 * largest { 0.0 } else { si })
    };
    points
        .iter_mut()
        .for_each(|point| *point = [number(&across, point[0], width), number(&up, point[1], height)]);

    let (count, gaps) = (points.len(), points.iter().filter(|point| is_gap(point)).count());
    let [Some(greatest), Some(least)] =
        [1.0, -1.0].map(|sign| most(&points, |[_, y]| sign * y).map(|place| points[place]))
    else {
        return Err(NONE_FINITE);
    };
    let spans = [0, 1].map(|axis| {
        let numbers = || points.iter().filter(|point| !is_gap(point)).map(|point| point[axis]);
        numbers().fold(f64::MIN, f64::max) - numbers().fold(f64::MAX, f64::min)
    });
    let measure = |number: f64, axis: usize| {
        let scale = [&across, &up][axis];
        let space = if ["", "°"].contains(&scale.symbol()) { "" } else { " " };
        format!("{}{space}{}", label(number, spans[axis]), scale.symbol())
    };
    let at = |[x, y]: [f64; 2]| format!("{} at {}", measure(y, 1), measure(x, 0));
    let mut note = match count - gaps {
        1 => format!("One point: {}.", at(greatest)),
        _ if greatest == least => format!("Constant: {}.", measure(least[1], 1)),
        _ => format!("Greatest: {}. Least: {}.", at(greatest), at(least)),
    };
    if gaps > 0 {
        note += &format!(" Left out, as not finite: {gaps} of {count} points.");
    }
    let lines = thinning::lines(&points)
        .ok_or("the line turns back on itself too often to draw; give fewer points")?;
    let drawing = Drawing::of(&lines, [greatest, least], [across.symbol(), up.symbol()]);
    Ok((drawing.ok_or("the numbers are too large or too small for an axis")?, note))
}
