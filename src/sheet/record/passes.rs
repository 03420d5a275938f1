//! Which passes of a loop stay whole. The others are folded as the loop runs, so a long one takes
//! no more memory than a short one.

use super::section::{Entry, Kind, Section};
use super::worst::Rank;
use std::prelude::rust_2024::*;

pub(in crate::sheet) const FIRST_PASSES: usize = 10;
/// The later passes that stay whole for the failure that they hold.
const FAILED_PASSES: usize = 100;

#[derive(Clone, Default, PartialEq)]
pub(in crate::sheet) struct Passes {
    pub(in crate::sheet) count: usize,
    failed: usize,
    /// Those that stay only while they are the last, or the last to have run some assignment.
    held: Vec<usize>,
    /// Each assignment, and the last pass that ran it.
    assigned_in: Vec<(usize, usize)>,
    /// The pass that comes nearest to failing, whose ratio a schedule may give.
    nearest: Option<(Rank, usize)>,
}

impl Passes {
    /// Takes note of a pass that has ended, and gives the earlier ones that are no longer needed.
    pub(super) fn ended(&mut self, number: usize, pass: &Section) -> Vec<usize> {
        self.assigned_in.retain(|(site, _)| !pass.assignments.contains(site));
        self.assigned_in.extend(pass.assignments.iter().map(|&site| (site, number)));
        if let Some(worst) = pass.worst.as_ref().filter(|_| pass.tally.passed())
            && self.nearest.is_none_or(|(rank, _)| worst.rank > rank)
            && (worst.rank > Rank::Passed(None) || pass.has_named_part())
        {
            self.nearest = Some((worst.rank, number));
        }
        let is_spent = |held: &mut usize| {
            self.assigned_in.iter().all(|(_, last)| last != held)
                && self.nearest.is_none_or(|(_, nearest)| nearest != *held)
        };
        let spent = self.held.extract_if(.., is_spent).collect();
        if number > FIRST_PASSES {
            self.failed += usize::from(!pass.tally.passed());
            if pass.tally.passed() || self.failed > FAILED_PASSES {
                self.held.push(number);
            }
        }
        spent
    }
}

/// Folds one pass among the `entries` of a loop, together with any folded ones beside it.
pub(super) fn fold(entries: &mut Vec<Entry>, number: usize) {
    let is_it = |entry: &Entry| matches!(entry, Entry::Section(pass) if pass.kind == Kind::Pass(number));
    let Some(place) = entries.iter().rposition(is_it) else { return };
    let is_folded = |entry: Option<&Entry>| matches!(entry, Some(Entry::Section(run)) if run.is_folded);
    let start = place - usize::from(is_folded(entries[..place].last()));
    let end = place + usize::from(is_folded(entries.get(place + 1)));
    let mut sections = entries.drain(start..=end).filter_map(|entry| match entry {
        Entry::Section(section) => Some(section),
        _ => None,
    });
    let Some(first) = sections.next() else { return };
    let mut run = if first.is_folded { first } else { first.folded() };
    sections.for_each(|section| run.absorb(section));
    entries.insert(start, Entry::Section(run));
}
