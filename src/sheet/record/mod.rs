//! What has happened so far, as a tree of sections.
//!
//! A sheet shares its record with the functions that are writing on it. So they hold no borrow of
//! the sheet, and can close their sections however they are left.

mod passes;
mod section;
mod steps;
mod worst;

pub(super) use passes::FIRST_PASSES;
pub(super) use section::{Entry, Kind, Section, Tally, Text};
pub(super) use steps::Steps;
pub(super) use worst::{Rank, Worst};

use super::exhibit::Exhibit;
use super::step::Step;
use std::prelude::rust_2024::*;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{format, vec};

#[derive(Clone)]
pub(super) struct Shared(Arc<Mutex<Record>>);

impl Shared {
    pub(super) fn new(record: Record) -> Shared {
        Shared(Arc::new(Mutex::new(record)))
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Record> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone)]
pub(super) struct Record {
    root: Section,
    /// The sections that are open, from the outermost.
    open: Vec<Section>,
    /// The working of the check that is about to be made.
    pub(super) claim: Option<Step>,
    /// The last entry, if that was a note.
    note: Option<Text>,
    /// Steps that can no longer be folded away, until the sheet takes them.
    settled: Vec<Step>,
    /// It grows with each change to the steps.
    version: u64,
    unfinished: usize,
    /// What has just ended a function, if nothing has been started or checked since.
    passing_on: Option<String>,
}

impl Record {
    pub(super) fn new() -> Record {
        Record {
            root: Section::new(Kind::Untitled, false),
            open: Vec::new(),
            claim: None,
            note: None,
            settled: Vec::new(),
            version: 0,
            unfinished: 0,
            passing_on: None,
        }
    }

    /// The same record with this tree, in which all is closed.
    pub(super) fn with_tree(&self, root: Section) -> Record {
        let mut settled = Vec::new();
        root.collect_steps(&mut settled);
        Record { root, settled, unfinished: self.unfinished, ..Record::new() }
    }

    fn innermost(&mut self) -> &mut Section {
        self.open.last_mut().unwrap_or(&mut self.root)
    }

    fn is_hidden(&self) -> bool {
        self.open.last().is_some_and(|section| section.is_folded)
    }

    pub(super) fn is_finished(&self) -> bool {
        self.unfinished == 0
    }

    /// How many sections lie around the outermost function that is running, if one is.
    fn outermost_call(&self) -> Option<usize> {
        self.open.iter().position(|section| !matches!(section.kind, Kind::Heading { .. }))
    }

    /// Gives the depth that [`close`](Self::close) takes.
    pub(super) fn open(&mut self, kind: Kind) -> usize {
        let is_folded = self.is_hidden() || kind == Kind::Untitled;
        self.open.push(Section::new(kind, is_folded));
        (self.note, self.passing_on) = (None, None);
        self.open.len() - 1
    }

    pub(super) fn open_call(&mut self, name: &'static str) -> usize {
        self.open(Kind::Call { name, is_titled: self.outermost_call().is_some() })
    }

    /// Closes the section at this depth, and all within it.
    pub(super) fn close(&mut self, depth: usize, is_cut_short: bool) {
        while self.open.len() > depth
            && let Some(mut section) = self.open.pop()
        {
            section.is_cut_short = is_cut_short;
            section.entries.shrink_to_fit();
            if self.outermost_call().is_none() && !matches!(section.kind, Kind::Heading { .. }) {
                section.collect_steps(&mut self.settled);
                section.assignments.clear();
            }
            let parent = self.innermost();
            if let (Kind::Loop(passes), &Kind::Pass(number)) = (&mut parent.kind, &section.kind) {
                for spent in passes.ended(number, &section) {
                    passes::fold(&mut parent.entries, spent);
                }
            }
            parent.tally += section.tally;
            parent.weigh(section.worst_from_outside());
            section.assignments.drain(..).for_each(|site| parent.note_assignment(site));
            parent.add(Entry::Section(section));
            (self.note, self.version) = (None, self.version + 1);
        }
    }

    pub(super) fn heading(&mut self, rank: usize, title: Text) {
        let stays =
            |section: &Section| !matches!(section.kind, Kind::Heading { rank: own, .. } if own >= rank);
        self.close(self.open.iter().rposition(stays).map_or(0, |depth| depth + 1), false);
        self.open(Kind::Heading { rank, title });
    }

    pub(super) fn note(&mut self, text: Text) {
        self.innermost().add(Entry::Note(text.clone()));
        self.note = Some(text);
    }

    pub(super) fn exhibit(&mut self, exhibit: Exhibit) {
        self.innermost().add(Entry::Exhibit(Arc::new(exhibit)));
        self.note = None;
    }

    pub(super) fn step(&mut self, step: Step) {
        if let Some(site) = step.assignment() {
            self.innermost().note_assignment(site);
        }
        self.innermost().add(Entry::Step(step));
        (self.note, self.version) = (None, self.version + 1);
    }

    pub(super) fn check(&mut self, step: Step) {
        if self.outermost_call().is_none() {
            self.settled.push(step.clone());
        }
        let (note, section) = (self.note.take(), self.innermost());
        section.tally += Tally { checks: 1, failures: usize::from(!step.holds()), unfinished: 0 };
        section.weigh(Some(Box::new(Worst::of_check(&step, note.clone()))));
        section.add(Entry::Check(step, note));
        (self.passing_on, self.version) = (None, self.version + 1);
    }

    /// An error that is only passed on is noted once, where it arose.
    pub(super) fn abandon(&mut self, function: &str, cause: String) {
        self.count_unfinished();
        if self.passing_on.as_ref() != Some(&cause) {
            self.innermost().abandon(format!("`{function}` was left by {cause}"));
        }
        self.passing_on = Some(cause);
    }

    pub(super) fn count_unfinished(&mut self) {
        self.unfinished += 1;
    }

    /// Starts the next pass of the loop at this depth. The test that led to it moves into it.
    pub(super) fn next_pass(&mut self, depth: usize) {
        self.close(depth + 1, false);
        let Section { kind: Kind::Loop(passes), entries, .. } = self.innermost() else { return };
        passes.count += 1;
        let is_pass = |entry: &Entry| matches!(entry, Entry::Section(Section { kind: Kind::Pass(_), .. }));
        let (number, start) = (passes.count, entries.iter().rposition(is_pass).map_or(0, |last| last + 1));
        let is_test = |entry: &Entry| matches!(entry, Entry::Step(_));
        let tests = if entries[start..].iter().all(is_test) { entries.split_off(start) } else { vec![] };
        self.open(Kind::Pass(number));
        self.innermost().entries = tests;
    }

    /// The record as it would be if all that is running ended now.
    pub(super) fn ended(&self) -> Record {
        let mut record = self.clone();
        record.close(self.outermost_call().unwrap_or(usize::MAX), false);
        record
    }

    pub(super) fn tree(&self) -> Section {
        let mut record = self.clone();
        record.close(0, false);
        record.root
    }
}
