//! Fewer points for a long line, with the same look.

use std::collections::HashSet;
use std::prelude::rust_2024::*;
use std::vec;

/// A line that runs one way is cut into so many runs of points, each of which keeps its ends and its extremes.
const RUNS: usize = 400;
/// Any other is followed through a net of so many cells each way.
const CELLS: f64 = 300.0;
/// More would outgrow what LaTeX can hold on a page.
const MOST_POINTS: usize = 12_000;

type Line = Vec<[f64; 2]>;

pub(super) fn is_gap(point: &[f64; 2]) -> bool {
    !point.iter().all(|number| number.is_finite())
}

/// The first of those that have the most of this `measure`.
pub(super) fn most(points: &[[f64; 2]], measure: impl Fn([f64; 2]) -> f64) -> Option<usize> {
    let places = (0..points.len()).filter(|&place| !is_gap(&points[place]));
    places.reduce(|most, place| if measure(points[place]) > measure(points[most]) { place } else { most })
}

fn by_runs(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let kept = |run: &[[f64; 2]]| {
        let extremes = [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)]
            .map(|(axis, sign)| most(run, |point| sign * point[axis]));
        let others = [Some(0), Some(run.len() - 1), run.iter().position(is_gap)];
        let mut places: Vec<usize> = extremes.into_iter().chain(others).flatten().collect();
        places.sort_unstable();
        places.dedup();
        places.into_iter().map(|place| run[place]).collect::<Vec<_>>()
    };
    points.chunks(points.len().div_ceil(RUNS).max(1)).flat_map(kept).collect()
}

/// Leaves out each stretch that joins two cells that are already joined.
fn by_cells(points: &[[f64; 2]]) -> Vec<Line> {
    let ends = |axis: usize| {
        [-1.0, 1.0]
            .map(|sign| most(points, |point| sign * point[axis]).map_or(0.0, |place| points[place][axis]))
    };
    let ranges = [ends(0), ends(1)];
    let cell = |point: [f64; 2]| {
        [0, 1].map(|axis| {
            ((point[axis] - ranges[axis][0]) / (ranges[axis][1] - ranges[axis][0]) * CELLS) as u16
        })
    };
    let (mut joined, mut lines): (HashSet<[[u16; 2]; 2]>, Vec<Line>) = (HashSet::new(), Vec::new());
    for stretch in points.split(is_gap).filter(|stretch| !stretch.is_empty()) {
        let mut last = stretch[0];
        lines.push(vec![last]);
        for &point in stretch {
            let (from, to) = (cell(last), cell(point));
            if from == to {
                continue;
            }
            match (joined.insert([from.min(to), from.max(to)]), lines.last_mut()) {
                (true, Some(line)) if line.last() == Some(&last) => line.push(point),
                (true, _) => lines.push(vec![last, point]),
                (false, _) => {}
            }
            last = point;
        }
    }
    lines
}

/// The stretches between the gaps. It is `None` if they are too many to draw.
pub(super) fn lines(points: &[[f64; 2]]) -> Option<Vec<Line>> {
    let across = || points.iter().filter(|point| !is_gap(point)).map(|point| point[0]);
    let lines: Vec<Line> = if points.len() <= RUNS || across().is_sorted() || across().rev().is_sorted() {
        by_runs(points).split(is_gap).filter(|line| !line.is_empty()).map(Vec::from).collect()
    } else {
        by_cells(points)
    };
    (lines.iter().map(Vec::len).sum::<usize>() <= MOST_POINTS).then_some(lines)
}
