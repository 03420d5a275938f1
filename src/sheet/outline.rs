//! The tree of a record in reading order: headings with their levels, and each check with its path.

use super::record::{Entry, FIRST_PASSES, Kind, Section};
use super::step::Step;
use std::format;
use std::prelude::rust_2024::*;

/// The level of the smallest heading.
pub(super) const LOWEST_LEVEL: usize = 3;

pub(super) enum Item<'a> {
    /// With its level, from 1.
    Heading(usize, String),
    Note(String),
    Step(&'a Step),
    /// With its path and its note.
    Check(&'a Step, String),
    /// The cause and the path.
    Unfinished(&'a str, String),
    /// The end of a section, with the level of its heading.
    End(usize),
}

pub(super) fn outline(root: &Section) -> Vec<Item<'_>> {
    let mut outline = Outline::default();
    outline.entries(&root.entries);
    outline.items
}

#[derive(Default)]
struct Outline<'a> {
    items: Vec<Item<'a>>,
    path: Vec<String>,
    /// The passes, since the last run-time heading, that have no name but their number.
    passes: Vec<usize>,
    /// How many headings are in force.
    depth: usize,
}

impl<'a> Outline<'a> {
    fn entries(&mut self, entries: &'a [Entry]) {
        for entry in entries {
            match entry {
                Entry::Note(text) => self.items.push(Item::Note(text.to_string())),
                Entry::Step(step) => self.items.push(Item::Step(step)),
                Entry::Check(step, note) => self.items.push(Item::Check(step, self.label(note.as_deref()))),
                Entry::Unfinished(cause) => self.items.push(Item::Unfinished(cause, self.label(None))),
                Entry::Section(section) => self.section(section, &[]),
            }
        }
    }

    fn label(&self, note: Option<&str>) -> String {
        let passes = self.passes.iter().map(|number| format!("pass {number}"));
        let place: Vec<String> =
            [self.path.join(" › ")].into_iter().chain(passes).filter(|part| !part.is_empty()).collect();
        match (place.join(", "), note) {
            (place, Some(note)) if !place.is_empty() => format!("{place}: {note}"),
            (place, note) => note.map_or(place, String::from),
        }
    }

    /// `opening` is what came just before it, and belongs under its heading.
    fn section(&mut self, section: &'a Section, opening: &'a [Entry]) {
        if section.is_folded && section.tally.passed() {
            return;
        }
        let start = self.items.len();
        match &section.kind {
            Kind::Heading { rank, title } => {
                let passes = if *rank == 0 { std::mem::take(&mut self.passes) } else { self.passes.clone() };
                self.path.push(title.to_string());
                self.under(title.to_string(), [opening, &section.entries]);
                self.path.pop();
                self.passes = passes;
            }
            Kind::Call { name, is_titled: true } => {
                self.path.push(in_words(name));
                self.under(in_words(name), [opening, &section.entries]);
                self.path.pop();
            }
            Kind::Pass(number) => self.pass(*number, &section.entries),
            Kind::Loop(passes) => {
                self.entries(&section.entries);
                let is_shown =
                    |entry: &&Entry| matches!(entry, Entry::Section(Section { kind: Kind::Pass(_), .. }));
                let shown = section.entries.iter().filter(is_shown).count();
                if self.items.len() > start && shown < passes.count {
                    let later = match shown.saturating_sub(FIRST_PASSES) {
                        1 => "the last".into(),
                        later => format!("{later} later ones"),
                    };
                    let count = passes.count;
                    self.items.push(Item::Note(format!(
                        "Of {count} passes, the first {FIRST_PASSES} and {later} are shown."
                    )));
                }
            }
            Kind::Untitled | Kind::Call { .. } => self.entries(&section.entries),
        }
    }

    fn under(&mut self, title: String, parts: [&'a [Entry]; 2]) {
        self.depth += 1;
        let level = self.depth.min(LOWEST_LEVEL);
        self.items.push(Item::Heading(level, title));
        parts.into_iter().for_each(|entries| self.entries(entries));
        self.items.push(Item::End(level));
        self.depth -= 1;
    }

    /// A pass that starts with a run-time heading goes by that, and its inputs stand under it.
    fn pass(&mut self, number: usize, entries: &'a [Entry]) {
        let (opening, rest) = entries.split_at(
            entries.iter().take_while(|entry| matches!(entry, Entry::Step(_) | Entry::Note(_))).count(),
        );
        if let [Entry::Section(first @ Section { kind: Kind::Heading { rank: 0, .. }, .. }), rest @ ..] = rest
        {
            self.section(first, opening);
            return self.entries(rest);
        }
        if entries.is_empty() {
            return;
        }
        let has_headings =
            rest.iter().any(|entry| matches!(entry, Entry::Section(inner) if inner.is_titled()));
        let depth = self.depth;
        self.depth = if has_headings { depth } else { LOWEST_LEVEL };
        self.passes.push(number);
        self.under(format!("Pass {number}"), [opening, rest]);
        self.passes.pop();
        self.depth = depth;
    }
}

/// `own_weight` is `Own weight`.
fn in_words(name: &str) -> String {
    let name = name.replace('_', " ");
    let mut letters = name.trim().chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
