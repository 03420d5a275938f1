//! A plot as lines, dots and labels, which each format only has to spell.

use super::axis::Axis;
use crate::sheet::proof::figures;
use std::prelude::rust_2024::*;
use std::vec;

/// In points, as is every place below. They count from the top left.
pub(in crate::sheet) const WIDTH: f64 = 430.0;
pub(in crate::sheet) const HEIGHT: f64 = 170.0;
/// The edges of what the axes span.
const RIGHT: f64 = WIDTH - 24.0;
const TOP: f64 = 22.0;
const BOTTOM: f64 = HEIGHT - 28.0;
/// The width of a letter.
const LETTER: f64 = 4.6;

pub(in crate::sheet) struct Drawing(pub(in crate::sheet) Vec<Figure>);

pub(in crate::sheet) enum Figure {
    Line(Vec<[f64; 2]>, Pen),
    Dot([f64; 2]),
    /// Its place is halfway up its letters.
    Label([f64; 2], Anchor, String),
}

#[derive(Clone, Copy)]
pub(in crate::sheet) enum Pen {
    Grid,
    Axis,
    Curve,
}

#[derive(Clone, Copy)]
pub(in crate::sheet) enum Anchor {
    Start,
    Middle,
    End,
}

impl Pen {
    pub(in crate::sheet) fn width(self) -> f64 {
        [0.3, 0.6, 1.3][self as usize]
    }

    pub(in crate::sheet) fn colour(self) -> &'static str {
        ["CCCCCC", "4A4A4A", "1F4E99"][self as usize]
    }
}

/// With the usual figures, or those that tell it from others within this `span`.
pub(super) fn label(number: f64, span: f64) -> String {
    let step = 10_f64.powf(span.log10().floor() - 2.0);
    let is_narrow = (10.0..1e6).contains(&(number.abs() / span));
    if is_narrow { figures((number / step).round() * step, true) } else { figures(number, false) }
}

impl Drawing {
    /// `None` if an axis cannot hold the numbers.
    pub(super) fn of(
        lines: &[Vec<[f64; 2]>],
        [greatest, least]: [[f64; 2]; 2],
        units: [&str; 2],
    ) -> Option<Drawing> {
        let xs = || lines.iter().flatten().map(|point| point[0]);
        let across = Axis::over(xs().reduce(f64::min)?, xs().reduce(f64::max)?, 8.0)?;
        // The label of the least stands under it.
        let lowest = least[1] - if least[1] == 0.0 { 0.0 } else { (greatest[1] - least[1]) / 10.0 };
        let up = Axis::over(if least[1] > 0.0 { lowest.max(0.0) } else { lowest }, greatest[1], 6.0)?;
        let room = |text: &str| LETTER * text.chars().count() as f64;
        let left = 10.0 + up.ticks.iter().map(|&tick| room(&figures(tick, true))).fold(20.0, f64::max);
        let (x_of, y_of) =
            (|x: f64| left + across.part(x) * (RIGHT - left), |y: f64| BOTTOM - up.part(y) * (BOTTOM - TOP));
        let place = |&[x, y]: &[f64; 2]| [x_of(x), y_of(y)];

        let mut all = Vec::new();
        for (count, &tick) in across.ticks.iter().enumerate() {
            let (x, text) = (x_of(tick), figures(tick, true));
            all.push(Figure::Line(vec![[x, TOP], [x, BOTTOM]], Pen::Grid));
            let is_crowded = (room(&text) + 6.0) * (across.ticks.len() - 1) as f64 > RIGHT - left;
            all.extend((!is_crowded || count % 2 == 0).then_some(Figure::Label(
                [x, BOTTOM + 9.0],
                Anchor::Middle,
                text,
            )));
        }
        for &tick in &up.ticks {
            let y = y_of(tick);
            all.push(Figure::Line(
                vec![[left, y], [RIGHT, y]],
                if tick == 0.0 { Pen::Axis } else { Pen::Grid },
            ));
            all.push(Figure::Label([left - 5.0, y], Anchor::End, figures(tick, true)));
        }
        all.push(Figure::Line(vec![[left, TOP], [left, BOTTOM], [RIGHT, BOTTOM]], Pen::Axis));
        all.push(Figure::Label([RIGHT, BOTTOM + 21.0], Anchor::End, units[0].into()));
        all.push(Figure::Label([2.0, 6.0], Anchor::Start, units[1].into()));

        all.extend(lines.iter().map(|line| match &line[..] {
            [only] => Figure::Dot(place(only)),
            _ => Figure::Line(line.iter().map(place).collect(), Pen::Curve),
        }));
        for (extreme, lift) in
            [(greatest, 8.0), (least, -8.0)].into_iter().take(if greatest == least { 1 } else { 2 })
        {
            let ([x, y], text) = (place(&extreme), label(extreme[1], greatest[1] - least[1]));
            all.push(Figure::Dot([x, y]));
            // Below the lowest line stand the ticks, and the one beside a zero says it already.
            let y = if y - lift > BOTTOM - 4.0 { y - 8.0 } else { y - lift };
            let x = x.clamp(left + 4.0 + room(&text) / 2.0, WIDTH - 2.0 - room(&text) / 2.0);
            all.extend((extreme[1] != 0.0).then_some(Figure::Label([x, y], Anchor::Middle, text)));
        }
        all.retain(|figure| !matches!(figure, Figure::Label(_, _, text) if text.is_empty()));
        Some(Drawing(all))
    }
}
