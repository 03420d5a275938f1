//! The schedule that opens a sheet of several members: a line for each, failures first.

use super::blocks::{Remark, short};
use super::breaking::Room;
use super::formula::Formula;
use super::grid::{Cell, Grid, Verdict};
use super::members::Part;
use super::record::Tally;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// The outcome and the table. `all` is the tally of the whole sheet. A member's anchor is its place among the `parts`.
pub(super) fn schedule(parts: &[Part<'_>], all: Tally, room: Room) -> (Remark, Grid) {
    let (passed, failed): (Vec<usize>, Vec<usize>) =
        (0..parts.len()).partition(|&place| parts[place].section.tally.passed());
    let mut text = match (parts.len(), failed.len()) {
        (all, 0) => format!("All {all} members pass."),
        (all, 1) => format!("1 of {all} members FAILS."),
        (all, failed) => format!("{failed} of {all} members FAIL."),
    };
    let faults = |tally: Tally| tally.failures + tally.unfinished;
    if faults(all) > parts.iter().map(|part| faults(part.section.tally)).sum() {
        text += " What lies outside the members FAILS: see the summary of checks.";
    }
    let rows = failed.into_iter().chain(passed).map(|place| row(&parts[place], place, room)).collect();
    let headings =
        ["Member", "Governing check", "Requirement", "Ratio", "", "Result"].map(String::from).into();
    (Remark { text, passed: Some(all.passed()) }, Grid { headings, rows })
}

fn row(part: &Part<'_>, anchor: usize, room: Room) -> Vec<Cell> {
    let (line, verdict) = (part.line(), part.verdict());
    let path = part.governing();
    let governing: Vec<&str> =
        [&*path].into_iter().chain(part.worst.note.as_deref()).filter(|own| !own.is_empty()).collect();
    vec![
        if part.is_shown { Cell::Link(part.name(), anchor) } else { Cell::Text(part.name()) },
        Cell::Text(governing.join(": ")),
        Cell::Maths(line.formula.as_ref().map_or_else(Formula::empty, |formula| short(formula, room))),
        Cell::Number(line.ratio_text()),
        line.ratio
            .map_or(Cell::Text(String::new()), |ratio| Cell::bar(ratio.value, verdict == Verdict::Passed)),
        Cell::Verdict(verdict),
    ]
}
