//! The tree of a record in reading order: headings with their levels, and each check with its path.

use super::exhibit::Exhibit;
use super::record::{Entry, FIRST_PASSES, Kind, Section};
use super::step::Step;
use std::format;
use std::prelude::rust_2024::*;

/// The level of the smallest heading.
pub(super) const LOWEST_LEVEL: usize = 3;

pub(super) enum Item<'a> {
    /// With its level, from 1, and its section.
    Heading(usize, String, Option<&'a Section>),
    Exhibit(&'a Exhibit),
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
                Entry::Exhibit(exhibit) => self.items.push(Item::Exhibit(exhibit)),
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
        if section.is_left_out() {
            return;
        }
        let start = self.items.len();
        match &section.kind {
            Kind::Heading { .. } | Kind::Call { is_titled: true, .. } => {
                let is_named = matches!(section.kind, Kind::Heading { rank: 0, .. });
                let passes = if is_named { std::mem::take(&mut self.passes) } else { self.passes.clone() };
                let title: String = section.title().unwrap_or_default().into();
                self.path.push(title.clone());
                self.under(title, Some(section), [opening, &section.entries]);
                self.path.pop();
                self.passes = passes;
            }
            Kind::Pass(number) => self.pass(*number, &section.entries),
            Kind::Loop(passes) => {
                self.entries(&section.entries);
                let kept = || section.sections().filter(|pass| matches!(pass.kind, Kind::Pass(_)));
                let shown = kept().count();
                // A brief sheet says for itself what it leaves out.
                if self.items.len() > start && shown < passes.count && !kept().any(Section::is_left_out) {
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
            // The inputs of a function that names one member belong to that.
            Kind::Call { .. } if section.sections().count() == 1 && self.as_named(&section.entries) => {}
            Kind::Untitled | Kind::Call { .. } => self.entries(&section.entries),
        }
    }

    fn under(&mut self, title: String, section: Option<&'a Section>, parts: [&'a [Entry]; 2]) {
        self.depth += 1;
        let level = self.depth.min(LOWEST_LEVEL);
        self.items.push(Item::Heading(level, title, section));
        parts.into_iter().for_each(|entries| self.entries(entries));
        self.items.push(Item::End(level));
        self.depth -= 1;
    }

    /// What starts with a run-time heading goes by that, and its inputs stand under it. This tells whether it does.
    fn as_named(&mut self, entries: &'a [Entry]) -> bool {
        let (opening, rest) = entries.split_at(
            entries.iter().take_while(|entry| matches!(entry, Entry::Step(_) | Entry::Note(_))).count(),
        );
        let [Entry::Section(first @ Section { kind: Kind::Heading { rank: 0, .. }, .. }), rest @ ..] = rest
        else {
            return false;
        };
        self.section(first, opening);
        self.entries(rest);
        true
    }

    fn pass(&mut self, number: usize, entries: &'a [Entry]) {
        if entries.is_empty() || self.as_named(entries) {
            return;
        }
        let has_headings =
            entries.iter().any(|entry| matches!(entry, Entry::Section(inner) if inner.is_titled()));
        let depth = self.depth;
        self.depth = if has_headings { depth } else { LOWEST_LEVEL };
        self.passes.push(number);
        self.under(format!("Pass {number}"), None, [&[], entries]);
        self.passes.pop();
        self.depth = depth;
    }
}
