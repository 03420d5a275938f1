//! A sheet as blocks on a page, which each output then only has to spell.

use super::breaking::Room;
use super::formula::{Formula, Sign};
use super::node::{Node, Operator};
use super::step::{Kind, Step, verdict};
use super::{Entry, Sheet};
use std::prelude::rust_2024::*;
use std::{format, vec};

const EQUALS: Option<Sign> = Some(Sign::Operator(Operator::Eq));
/// The room that a remark takes at the end of a line.
const REMARK: usize = 18;
/// An input any wider is laid out as a formula is.
const WIDEST_INPUT: usize = 44;

pub(super) enum Block<'a> {
    /// With its level, from 1 to 3.
    Heading(usize, &'a str),
    Note(&'a str),
    Inputs(Vec<Input<'a>>),
    Equation(Equation),
    /// The end of a section.
    Rule,
}

pub(super) struct Input<'a> {
    pub(super) symbol: Formula,
    /// With its equals sign.
    pub(super) value: Formula,
    pub(super) note: &'a str,
}

pub(super) struct Equation {
    /// What the lines are aligned after.
    pub(super) lead: Formula,
    pub(super) lines: Vec<Formula>,
    pub(super) remark: Option<Remark>,
}

pub(super) struct Remark {
    pub(super) text: String,
    /// `None` for a test, which is neither good nor bad.
    pub(super) passed: Option<bool>,
}

/// A row of the summary.
pub(super) struct Check {
    pub(super) label: String,
    /// Empty if it is too long for the table.
    pub(super) relation: Formula,
    pub(super) ratio: String,
    pub(super) passed: bool,
}

pub(super) struct Page<'a> {
    pub(super) title: &'a str,
    pub(super) details: Vec<(&'static str, &'a str)>,
    pub(super) blocks: Vec<Block<'a>>,
    pub(super) checks: Vec<Check>,
    /// `None` if there are no checks.
    pub(super) outcome: Option<Remark>,
}

impl<'a> Page<'a> {
    pub(super) fn of(sheet: &'a Sheet, room: Room) -> Page<'a> {
        let details = ["Project", "Author", "Date"].into_iter().zip(&sheet.details);
        let mut page = Page {
            title: &sheet.title,
            details: details.filter_map(|(label, text)| Some((label, text.as_deref()?))).collect(),
            blocks: Vec::new(),
            checks: Vec::new(),
            outcome: None,
        };
        let mut headings = ["", ""];
        for entry in &sheet.entries {
            match entry {
                Entry::Heading(level, text) => {
                    headings = if *level > 1 { [headings[0], text] } else { [text, ""] };
                    page.blocks.push(Block::Heading((*level).min(3), text));
                }
                Entry::Note(text) => page.blocks.push(Block::Note(text)),
                Entry::End => {
                    headings[1] = "";
                    page.blocks
                        .extend((!matches!(page.blocks.last(), Some(Block::Rule))).then_some(Block::Rule));
                }
                Entry::Step(place) => page.add(&sheet.steps[*place], room, headings),
            }
        }
        // A heading parts sections by itself.
        let is_parted: Vec<bool> =
            page.blocks.iter().skip(1).map(|next| matches!(next, Block::Heading(..))).chain([true]).collect();
        let mut is_parted = is_parted.into_iter();
        page.blocks.retain(|block| !(is_parted.next() == Some(true) && matches!(block, Block::Rule)));
        page.outcome = outcome(sheet, page.checks.len());
        page
    }

    fn add(&mut self, step: &Step, room: Room, headings: [&str; 2]) {
        let note = if let Some(&Block::Note(note)) = self.blocks.last() { note } else { "" };
        let words = |text: &str| Formula::Row(vec![Formula::Words(text.into()), Formula::Sign(Sign::Space)]);
        let (lead, remark) = match step.kind {
            Kind::Value(..) => (step.symbol().unwrap_or(Formula::Row(Vec::new())), None),
            Kind::Test(_) => (words("if"), Some(Remark { text: step.result(), passed: None })),
            Kind::Case(..) => (words("case"), None),
            Kind::Check(passed) => {
                let ratio = step.ratio();
                let text = ratio
                    .as_ref()
                    .map_or(verdict(passed).into(), |ratio| format!("{ratio} {}", verdict(passed)));
                let label = headings
                    .into_iter()
                    .chain([note])
                    .filter(|part| !part.is_empty())
                    .collect::<Vec<_>>()
                    .join(": ");
                let relation = step
                    .symbolic()
                    .filter(|relation| room.of(relation) <= WIDEST_INPUT)
                    .unwrap_or(Formula::Row(Vec::new()));
                self.checks.push(Check { label, relation, ratio: ratio.unwrap_or_default(), passed });
                (Formula::Row(Vec::new()), Some(Remark { text, passed: Some(passed) }))
            }
        };
        let stages = stages(step, &lead);
        let is_given = matches!(step.kind, Kind::Value(..))
            && step.node.is_none_or(|node| step.builder(false).literal(node).is_some());
        let width = room
            .width
            .saturating_sub(room.of(&lead) + remark.as_ref().map_or(0, |_| REMARK))
            .max(room.width / 3);
        let mut lines = Room { width, ..room }.lines(stages);
        if is_given && lines.len() == 1 && room.of(&lines[0]) <= WIDEST_INPUT {
            self.blocks.pop_if(|block| matches!(block, Block::Note(_)));
            let input = Input { symbol: lead, value: lines.remove(0), note };
            match self.blocks.last_mut() {
                Some(Block::Inputs(inputs)) => inputs.push(input),
                _ => self.blocks.push(Block::Inputs(vec![input])),
            }
        } else if !lines.is_empty() {
            self.blocks.push(Block::Equation(Equation { lead, lines, remark }));
        }
    }
}

/// The formula, the formula with its values, and the result; less any that repeats the one before.
fn stages(step: &Step, lead: &Formula) -> Vec<(Option<Sign>, Formula)> {
    let builder = step.builder(false);
    let adds_to = |node: &Node| builder.has_values(node) && !matches!(node, Node::Seen(..));
    let is_worth_substituting = step
        .relation()
        .map_or(step.node.is_some_and(adds_to), |(_, left, right)| adds_to(left) || adds_to(right));
    let (formula, value) = (step.symbolic(), step.value());
    // A number as it was given needs no rounded copy.
    let value = value.filter(|value| !matches!((&formula, value), (Some(Formula::Measure(_, given)), Formula::Measure(_, unit)) if given == unit));
    let mut all: Vec<Formula> = [formula, is_worth_substituting.then(|| step.substituted()).flatten(), value]
        .into_iter()
        .flatten()
        .collect();
    all.dedup();
    all.retain(|stage| stage != lead);
    let (first, later) = match step.kind {
        Kind::Value(..) => (EQUALS, EQUALS),
        Kind::Case(..) => (None, EQUALS),
        _ => (None, Some(Sign::Gives)),
    };
    let mut stages: Vec<_> = all
        .into_iter()
        .enumerate()
        .map(|(place, stage)| (if place == 0 { first } else { later }, stage))
        .collect();
    if let Kind::Case(_, pattern) = step.kind {
        stages.push((
            Some(Sign::Gives),
            if pattern == "_" { Formula::Words("otherwise".into()) } else { Formula::Code(pattern) },
        ));
    }
    stages
}

fn outcome(sheet: &Sheet, shown: usize) -> Option<Remark> {
    let mut text = match (sheet.checks, sheet.failures) {
        (0, _) => return None,
        (1, 0) => "The check passes.".into(),
        (1, _) => "The check FAILS.".into(),
        (all, 0) => format!("All {all} checks pass."),
        (all, 1) => format!("1 of {all} checks FAILS."),
        (all, failed) => format!("{failed} of {all} checks FAIL."),
    };
    if shown < sheet.checks {
        text +=
            &format!(" Not shown: {}, in hidden statements or late passes of a loop.", sheet.checks - shown);
    }
    Some(Remark { text, passed: Some(sheet.passed()) })
}
