//! A sheet from its title to its summary, as blocks that each output then only has to spell.

use super::blocks::{Block, Blocks, Remark, Sink};
use super::breaking::Room;
use super::grid::{Grid, Verdict};
use super::outline::{Item, outline};
use super::record::{Section, Tally};
use super::schedule::schedule;
use super::{Sheet, members};
use std::borrow::Cow;
use std::collections::HashMap;
use std::format;
use std::prelude::rust_2024::*;

const BRIEF: &str = "The working is shown only of the members that fail, and of the one nearest to failing.";

pub(super) struct Page<'a> {
    pub(super) title: &'a str,
    pub(super) details: Vec<(&'static str, &'a str)>,
    /// `None` if there are no checks.
    pub(super) outcome: Option<Remark>,
    tree: Section,
    is_brief: bool,
    room: Room,
}

impl<'a> Page<'a> {
    pub(super) fn of(sheet: &'a Sheet, room: Room) -> Page<'a> {
        let (details, tree) = (["Project", "Author", "Date"].into_iter().zip(&sheet.details), sheet.tree());
        Page {
            title: &sheet.title,
            details: details.filter_map(|(label, text)| Some((label, text.as_deref()?))).collect(),
            outcome: outcome(
                tree.tally,
                if sheet.is_brief { tree.tally.checks } else { tree.checks_shown() },
            ),
            tree,
            is_brief: sheet.is_brief,
            room,
        }
    }

    /// The blocks are made a few at a time, as those of a large job would take far more memory than its text.
    pub(super) fn write(&self, sink: Sink<'_>) {
        let parts = members::parts(&self.tree);
        let mut anchors = HashMap::new();
        if parts.len() > 1 {
            let (outcome, grid) = schedule(&parts, self.tree.tally, self.room);
            let unchecked = Some(members::unchecked(&self.tree).join(", ")).filter(|names| !names.is_empty());
            let notes = unchecked.map(|names| format!("Nothing is checked under: {names}."));
            let notes = notes.into_iter().chain(self.is_brief.then(|| BRIEF.into())).map(Block::Note);
            let opening =
                [Block::Heading(1, "Schedule".into(), None), Block::Alert(outcome)].into_iter().chain(notes);
            sink(&opening.chain([Block::Table(Cow::Owned(grid))]).collect::<Vec<_>>());
            anchors.extend(
                parts.iter().enumerate().map(|(place, part)| (std::ptr::from_ref(part.section), place)),
            );
        }
        let mut blocks = Blocks { all: Vec::new(), checks: Vec::new(), room: self.room };
        // The highest level that has ended since the last block.
        let mut ended: Option<usize> = (parts.len() > 1).then_some(1);
        for item in outline(&self.tree) {
            let is_parted = match (&item, ended.take()) {
                (Item::End(level), before) => {
                    ended = Some(before.map_or(*level, |before| before.min(*level)));
                    continue;
                }
                // A heading parts sections by itself.
                (Item::Heading(level, ..), Some(ended)) => *level > ended,
                (_, ended) => ended.is_some(),
            };
            if is_parted {
                blocks.start(Block::Rule, sink);
            }
            match item {
                Item::Heading(level, text, section) => {
                    let anchor =
                        section.and_then(|section| anchors.get(&std::ptr::from_ref(section)).copied());
                    blocks.start(Block::Heading(level, text, anchor), sink);
                }
                Item::Note(text) => blocks.all.push(Block::Note(text)),
                Item::Step(step) => blocks.add(step, String::new()),
                Item::Check(step, label) => blocks.add(step, label),
                Item::Unfinished(cause, path) => blocks.add_unfinished(cause, &path),
                Item::Exhibit(exhibit) => blocks.add_exhibit(exhibit),
                Item::End(_) => {}
            }
        }
        blocks.start(Block::Rule, sink);
        if !blocks.checks.is_empty() {
            let headings = ["Check", "Requirement", "Ratio", "Result"].map(String::from).into();
            let summary = Grid { headings, rows: blocks.checks };
            sink(&[Block::Heading(1, "Summary of checks".into(), None), Block::Summary(Cow::Owned(summary))]);
        }
    }
}

fn outcome(tally: Tally, shown: usize) -> Option<Remark> {
    let is_finished = tally.unfinished == 0;
    let checks = match (tally.checks, tally.failures) {
        (0, _) if is_finished => return None,
        (_, 0) if !is_finished => None,
        (1, 0) => Some("The check passes.".into()),
        (1, _) => Some("The check FAILS.".into()),
        (all, 0) => Some(format!("All {all} checks pass.")),
        (all, 1) => Some(format!("1 of {all} checks FAILS.")),
        (all, failed) => Some(format!("{failed} of {all} checks FAIL.")),
    };
    let unfinished = (!is_finished).then(|| format!("The calculation is {}.", Verdict::Unfinished.words()));
    let left_out = (shown < tally.checks).then(|| {
        format!("Not shown: {}, in hidden statements or the middle of a long loop.", tally.checks - shown)
    });
    let text = [unfinished, checks, left_out].into_iter().flatten().collect::<Vec<String>>().join(" ");
    Some(Remark { text, passed: Some(tally.passed()) })
}
