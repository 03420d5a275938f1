//! A range of numbers, widened to round ticks.

use std::prelude::rust_2024::*;

/// A range that is any less of its size is too narrow to put ticks in.
const NARROWEST: f64 = 1e-7;

pub(super) struct Axis {
    /// From the least. There are at least two.
    pub(super) ticks: Vec<f64>,
}

impl Axis {
    /// With about so many `intervals`. It is `None` if the numbers are near the limits of a float.
    pub(super) fn over(mut low: f64, mut high: f64, intervals: f64) -> Option<Axis> {
        let size = low.abs().max(high.abs());
        if high - low <= NARROWEST * size {
            let margin = if size == 0.0 { 1.0 } else { size / 10.0 };
            (low, high) = (low - margin, high + margin);
        } else if high - low > 0.7 * size {
            // Zero is near, and a reader looks for it.
            (low, high) = (low.min(0.0), high.max(0.0));
        }
        let least = Some((high - low) / intervals).filter(|least| (1e-300..1e300).contains(least))?;
        let decade = 10_f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .map(|step| step * decade)
            .find(|&step| step >= least * (1.0 - 1e-9))?;
        let (first, last) = ((low / step + 1e-6).floor() as i64, (high / step - 1e-6).ceil() as i64);
        Some(Axis { ticks: (first..=last).map(|count| count as f64 * step).collect() })
    }

    /// From 0 at the first tick to 1 at the last.
    pub(super) fn part(&self, number: f64) -> f64 {
        (number - self.ticks[0]) / (self.ticks[self.ticks.len() - 1] - self.ticks[0])
    }
}
