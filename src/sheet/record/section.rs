//! A part of the record, with what lies under it.

use super::passes::Passes;
use super::worst::Worst;
use crate::sheet::exhibit::Exhibit;
use crate::sheet::step::Step;
use std::borrow::Cow;
use std::ops::AddAssign;
use std::prelude::rust_2024::*;
use std::sync::Arc;

/// The failed checks that a folded section lists. It counts the rest.
const FOLDED_FAILURES: usize = 100;
/// How far back a folded section looks for one of the same title, to merge with.
const RECENT_ENTRIES: usize = 32;

pub(in crate::sheet) type Text = Cow<'static, str>;

#[derive(Clone)]
pub(in crate::sheet) struct Section {
    pub(in crate::sheet) kind: Kind,
    pub(in crate::sheet) entries: Vec<Entry>,
    /// Of all that lies under it, shown or not.
    pub(in crate::sheet) tally: Tally,
    pub(in crate::sheet) worst: Option<Box<Worst>>,
    /// Whether its working is left out. It still has its failures, under their headings.
    pub(in crate::sheet) is_folded: bool,
    /// Whether a jump left it, as `?` does.
    pub(super) is_cut_short: bool,
    /// The assignments that ran in it, by the address of their site.
    pub(super) assignments: Vec<usize>,
    listed_failures: usize,
}

#[derive(Clone, PartialEq)]
pub(in crate::sheet) enum Kind {
    /// The whole sheet, a hidden statement, or passes that are not shown.
    Untitled,
    /// With the function's name. A call from outside `#[calc]` has no title.
    Call {
        name: &'static str,
        is_titled: bool,
    },
    /// A heading closes those of its own rank or a higher one. That of `Sheet::heading` is 0, and
    /// that of a `///` is its number of `#`.
    Heading {
        rank: usize,
        title: Text,
    },
    Loop(Box<Passes>),
    /// With its number, from 1.
    Pass(usize),
}

#[derive(Clone)]
pub(in crate::sheet) enum Entry {
    Note(Text),
    Step(Step),
    /// With the note just before it.
    Check(Step, Option<Text>),
    /// Why a function is not finished.
    Unfinished(String),
    Exhibit(Arc<Exhibit>),
    Section(Section),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::sheet) struct Tally {
    pub(in crate::sheet) checks: usize,
    pub(in crate::sheet) failures: usize,
    pub(in crate::sheet) unfinished: usize,
}

impl Tally {
    pub(in crate::sheet) fn passed(self) -> bool {
        self.failures + self.unfinished == 0
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Tally) {
        self.checks += other.checks;
        self.failures += other.failures;
        self.unfinished += other.unfinished;
    }
}

impl Section {
    pub(super) fn new(kind: Kind, is_folded: bool) -> Section {
        Section {
            kind,
            entries: Vec::new(),
            tally: Tally::default(),
            worst: None,
            is_folded,
            is_cut_short: false,
            assignments: Vec::new(),
            listed_failures: 0,
        }
    }

    pub(in crate::sheet) fn is_titled(&self) -> bool {
        matches!(self.kind, Kind::Heading { .. } | Kind::Call { is_titled: true, .. })
    }

    pub(in crate::sheet) fn title(&self) -> Option<Text> {
        match &self.kind {
            Kind::Heading { title, .. } => Some(title.clone()),
            Kind::Call { name, is_titled: true } => Some(in_words(name).into()),
            _ => None,
        }
    }

    pub(in crate::sheet) fn sections(&self) -> impl Iterator<Item = &Section> {
        self.entries
            .iter()
            .filter_map(|entry| if let Entry::Section(inner) = entry { Some(inner) } else { None })
    }

    /// Whether a heading of `Sheet::heading` lies under it.
    pub(in crate::sheet) fn has_named_part(&self) -> bool {
        self.sections()
            .any(|inner| matches!(inner.kind, Kind::Heading { rank: 0, .. }) || inner.has_named_part())
    }

    /// Whether the page has nothing of it.
    pub(in crate::sheet) fn is_left_out(&self) -> bool {
        self.is_folded && self.tally.passed()
    }

    pub(in crate::sheet) fn checks_shown(&self) -> usize {
        let own = self.entries.iter().filter(|entry| matches!(entry, Entry::Check(..))).count();
        own + self.sections().filter(|inner| !inner.is_left_out()).map(Section::checks_shown).sum::<usize>()
    }

    /// Its worst check, as the section around it has it.
    pub(super) fn worst_from_outside(&self) -> Option<Box<Worst>> {
        let mut worst = self.worst.clone()?;
        worst.path.splice(0..0, self.title());
        Some(worst)
    }

    /// Of two that are as bad, the earlier governs.
    pub(super) fn weigh(&mut self, other: Option<Box<Worst>>) {
        if other.as_ref().map(|other| other.rank) > self.worst.as_ref().map(|own| own.rank) {
            self.worst = other;
        }
    }

    /// Takes an entry that is already in the tally.
    pub(super) fn add(&mut self, entry: Entry) {
        match entry {
            _ if !self.is_folded => self.entries.push(entry),
            Entry::Section(section) => self.fold_in(section),
            Entry::Note(_) | Entry::Step(_) | Entry::Exhibit(_) => {}
            Entry::Check(ref step, _) if step.holds() => {}
            Entry::Check(..) | Entry::Unfinished(_) => {
                self.listed_failures += 1;
                self.entries.extend((self.listed_failures <= FOLDED_FAILURES).then_some(entry));
            }
        }
    }

    fn fold_in(&mut self, section: Section) {
        // A heading that was named at run time stays, so that the schedule can tell if nothing under it was checked.
        let is_named = matches!(section.kind, Kind::Heading { rank: 0, .. }) || section.has_named_part();
        if section.tally == Tally::default() && !is_named {
            return;
        }
        if !section.is_titled() {
            return section.entries.into_iter().for_each(|entry| self.add(entry));
        }
        let twin = self.entries.iter_mut().rev().take(RECENT_ENTRIES).find_map(|entry| match entry {
            Entry::Section(twin) if twin.kind == section.kind => Some(twin),
            _ => None,
        });
        match twin {
            Some(twin) => twin.absorb(section),
            None => self.entries.push(Entry::Section(section.folded())),
        }
    }

    /// For a folded section: takes over all that is in `other`.
    pub(super) fn absorb(&mut self, other: Section) {
        self.tally += other.tally;
        self.weigh(other.worst);
        self.is_cut_short = other.is_cut_short;
        other.entries.into_iter().for_each(|entry| self.add(entry));
    }

    /// The same without its working.
    pub(in crate::sheet) fn folded(self) -> Section {
        let mut folded =
            Section::new(if self.is_titled() { self.kind.clone() } else { Kind::Untitled }, true);
        folded.absorb(self);
        folded
    }

    /// Notes that a function was left here, which is within whatever the same jump has cut short.
    pub(super) fn abandon(&mut self, cause: String) {
        self.tally.unfinished += 1;
        let worst = match self.entries.last_mut() {
            Some(Entry::Section(last)) if last.is_cut_short => {
                last.abandon(cause);
                last.worst_from_outside()
            }
            _ => {
                let worst = Worst::unfinished(&cause);
                self.add(Entry::Unfinished(cause));
                Some(Box::new(worst))
            }
        };
        self.weigh(worst);
    }

    pub(super) fn note_assignment(&mut self, site: usize) {
        if !self.assignments.contains(&site) {
            self.assignments.push(site);
        }
    }

    pub(super) fn collect_steps(&self, steps: &mut Vec<Step>) {
        for entry in &self.entries {
            match entry {
                Entry::Step(step) | Entry::Check(step, _) => steps.push(step.clone()),
                Entry::Section(section) if !section.is_left_out() => section.collect_steps(steps),
                _ => {}
            }
        }
    }
}

/// `own_weight` is `Own weight`.
fn in_words(name: &str) -> String {
    let name = name.replace('_', " ");
    let mut letters = name.trim().chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
