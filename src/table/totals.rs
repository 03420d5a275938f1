//! Tells whether a row that is labelled as totals holds the sums.

use super::grid::{Grid, Position};
use super::numbers::{DecimalMark, Evidence, Numeral};
use super::text::trimmed;
use csv::StringRecord;
use std::collections::BTreeSet;
use std::prelude::rust_2024::*;

const LABELS: [&str; 14] = [
    "total",
    "totals",
    "subtotal",
    "sub-total",
    "sub total",
    "grand total",
    "sum",
    "sums",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "suma",
    "Σ",
];

/// What the first cell that is not empty says of its row.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Label {
    /// `Total`
    Plain,
    /// `Total length`, which may as well be the name of a row of data.
    Loose,
}

#[inline]
pub(super) fn label(record: &StringRecord) -> Option<Label> {
    let could_be = matches!(
        record.as_slice().as_bytes().first()?,
        b'T' | b't' | b'S' | b's' | b'G' | b'g' | b' ' | 0xce
    );
    let cell = could_be
        .then(|| record.iter().map(trimmed).find(|cell| !cell.is_empty()))??
        .trim_end_matches([':', ' ']);
    let starts =
        |label: &&str| cell.get(..label.len()).is_some_and(|start| start.eq_ignore_ascii_case(label));
    let rest =
        LABELS.into_iter().filter(starts).map(|label| &cell[label.len()..]).min_by_key(|rest| rest.len())?;
    if rest.is_empty() { Some(Label::Plain) } else { rest.starts_with(' ').then_some(Label::Loose) }
}

/// The sums of each column so far. They are worked out only when a row of totals is met.
pub(super) struct Totals {
    summed_to: Position,
    /// Since the last row of totals.
    latest: Vec<Sum>,
    overall: Vec<Sum>,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    value: f64,
    /// What rounding for display may have added or taken.
    slack: f64,
}

impl Totals {
    pub(super) fn new(start: Position) -> Totals {
        Totals { summed_to: start, latest: Vec::new(), overall: Vec::new() }
    }

    /// Whether the current row has sums, since the last such row or overall: in some column, and in each of
    /// those that are `read` where it has a number.
    pub(super) fn are_in(
        &mut self,
        grid: &Grid<'_>,
        read: &[usize],
        mark: DecimalMark,
        skipped: &BTreeSet<usize>,
        label: Label,
    ) -> bool {
        let number = |grid: &Grid<'_>, place: usize| {
            let numeral = Numeral::at_start_of(trimmed(grid.record.get(place)?))?;
            let mark = match numeral.evidence {
                Evidence::Certain(own) => own,
                _ => {
                    if grid.text().is_some() {
                        mark
                    } else {
                        DecimalMark::Point
                    }
                }
            };
            let mut text = String::new();
            numeral.write(mark, 0, &mut text);
            let decimals = text.split_once('.').map(|(_, decimals)| decimals.len() as i32);
            let value: f64 = text.parse().ok()?;
            Some(Sum {
                value,
                slack: decimals.map_or(0.0, |decimals| 0.5 * 0.1_f64.powi(decimals)) + 1e-12 * value.abs(),
            })
        };
        let mut above = grid.from(self.summed_to);
        while above.advance().unwrap_or(true) && above.end().offset < grid.end().offset {
            self.summed_to = above.end();
            if !skipped.is_empty() && skipped.contains(&above.line()) {
                continue;
            }
            for sums in [&mut self.latest, &mut self.overall] {
                sums.resize(sums.len().max(above.record.len()), Sum::default());
                for (place, sum) in sums.iter_mut().enumerate().take(above.record.len()) {
                    let own = number(&above, place).unwrap_or_default();
                    *sum = Sum { value: sum.value + own.value, slack: sum.slack + own.slack };
                }
            }
        }
        let holds = [&self.latest, &self.overall].into_iter().any(|sums| {
            let holds = |place: usize| {
                let (own, sum) = (number(grid, place)?, sums.get(place).copied().unwrap_or_default());
                Some((own.value - sum.value).abs() <= own.slack + sum.slack)
            };
            (0..grid.record.len()).any(|place| holds(place) == Some(true))
                && read.iter().all(|&place| holds(place) != Some(false))
        });
        if holds || label == Label::Plain {
            (self.summed_to, self.latest) = (grid.end(), Vec::new());
        }
        holds
    }
}
