//! A sheet as blocks on a page, which each output then only has to spell.

use super::Sheet;
use super::breaking::Room;
use super::datum::Datum;
use super::formula::{Formula, Sign};
use super::outline::{Item, outline};
use super::proof::{Caution, Line};
use super::record::Tally;
use super::site::{Kind, Operator};
use super::step::{Step, datum};
use std::prelude::rust_2024::*;
use std::{format, vec};

const EQUALS: Option<Sign> = Some(Sign::Operator(Operator::Eq));
/// The room that a remark takes at the end of a line.
const REMARK: usize = 18;
/// An input any wider is laid out as a formula is.
const WIDEST_INPUT: usize = 44;
const MOST_LINES: usize = 7;
const UNFINISHED: &str = "NOT FINISHED";

pub(super) enum Block {
    /// With its level, from 1 to 3.
    Heading(usize, String),
    Note(String),
    Inputs(Vec<Input>),
    Equation(Equation),
    /// What a checker must not miss.
    Alert(Remark),
    /// The end of a section.
    Rule,
}

pub(super) struct Input {
    pub(super) symbol: Formula,
    /// With its equals sign.
    pub(super) value: Formula,
    pub(super) note: String,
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
    pub(super) verdict: &'static str,
    pub(super) passed: bool,
}

pub(super) struct Page<'a> {
    pub(super) title: &'a str,
    pub(super) details: Vec<(&'static str, &'a str)>,
    pub(super) blocks: Vec<Block>,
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
        let tree = sheet.tree();
        // The highest level that has ended since the last block.
        let mut ended: Option<usize> = None;
        for item in outline(&tree) {
            match (&item, ended.take()) {
                (Item::End(level), before) => {
                    ended = Some(before.map_or(*level, |before| before.min(*level)))
                }
                // A heading parts sections by itself.
                (Item::Heading(level, _), Some(ended)) if *level <= ended => {}
                (_, ended) => page.blocks.extend(ended.map(|_| Block::Rule)),
            }
            match item {
                Item::Heading(level, text) => page.blocks.push(Block::Heading(level, text)),
                Item::Note(text) => page.blocks.push(Block::Note(text)),
                Item::Step(step) => page.add(step, room, String::new()),
                Item::Check(step, label) => page.add(step, room, label),
                Item::Unfinished(cause, path) => page.add_unfinished(cause, &path),
                Item::End(_) => {}
            }
        }
        page.outcome =
            outcome(tree.tally, page.checks.iter().filter(|row| row.verdict != UNFINISHED).count());
        page
    }

    fn add_unfinished(&mut self, cause: &str, path: &str) {
        self.blocks
            .push(Block::Alert(Remark { text: format!("{UNFINISHED}: {cause}"), passed: Some(false) }));
        let label = if path.is_empty() { cause.into() } else { format!("{path}: {cause}") };
        let relation = Formula::empty();
        self.checks.push(Check { label, relation, ratio: String::new(), verdict: UNFINISHED, passed: false });
    }

    fn add(&mut self, step: &Step, room: Room, label: String) {
        let words = |text: &str| Formula::Row(vec![Formula::Words(text.into()), Formula::Sign(Sign::Space)]);
        let (mut line, passed, verdict) = (Line::of(step), step.holds(), result_word(step));
        let (lead, remark) = match step.site.kind {
            Kind::Value { .. } => (line.symbol.take().unwrap_or_else(Formula::empty), None),
            Kind::Test { keyword } => (words(keyword), Some(Remark { text: verdict.into(), passed: None })),
            Kind::Case => (words("case"), None),
            Kind::Check => {
                let text = line.ratio.as_ref().map_or(verdict.into(), |ratio| format!("{ratio} {verdict}"));
                let relation = line.formula.clone().filter(|relation| room.of(relation) <= WIDEST_INPUT);
                let ratio = line
                    .ratio
                    .take()
                    .or((line.caution == Some(Caution::NegativeDemand)).then(|| "negative".into()))
                    .unwrap_or_default();
                self.checks.push(Check {
                    label,
                    relation: relation.unwrap_or_else(Formula::empty),
                    ratio,
                    verdict,
                    passed,
                });
                (Formula::empty(), Some(Remark { text, passed: Some(passed) }))
            }
        };
        let (is_given, caution) = (line.is_given, line.caution.map(caution));
        let taken = room.of(&lead) + remark.as_ref().map_or(0, |_| REMARK);
        let width = room.width.saturating_sub(taken).max(room.width / 3);
        let mut lines = Room { width, ..room }.lines(stages(step, line, &lead));
        if is_given && lines.len() <= 1 && lines.iter().all(|line| room.of(line) <= WIDEST_INPUT) {
            self.add_input(step, lead, lines.pop().unwrap_or_else(Formula::empty));
        } else if !lines.is_empty() {
            self.add_equation(Equation { lead, lines, remark }, room);
        }
        self.blocks.extend(caution);
    }

    /// No typesetter ends a page within an equation, so a long one goes on in others.
    fn add_equation(&mut self, Equation { mut lead, mut lines, remark }: Equation, room: Room) {
        let is_long = room.is_stacked && lines.len() > 2 * MOST_LINES;
        while is_long && lines.len() > MOST_LINES {
            let first = lines.drain(..MOST_LINES).collect();
            let lead = std::mem::replace(&mut lead, Formula::Sign(Sign::Indent));
            self.blocks.push(Block::Equation(Equation { lead, lines: first, remark: None }));
        }
        self.blocks.push(Block::Equation(Equation { lead, lines, remark }));
    }

    fn add_input(&mut self, step: &Step, symbol: Formula, value: Formula) {
        let has_note = matches!(step.site.kind, Kind::Value { has_note: true, .. });
        let note = match self.blocks.pop_if(|block| has_note && matches!(block, Block::Note(_))) {
            Some(Block::Note(note)) => note,
            _ => String::new(),
        };
        let input = Input { symbol, value, note };
        match self.blocks.last_mut() {
            Some(Block::Inputs(inputs)) => inputs.push(input),
            _ => self.blocks.push(Block::Inputs(vec![input])),
        }
    }
}

fn caution(caution: Caution) -> Block {
    let text = match caution {
        Caution::NegativeDemand => "The demand above is negative, and was compared with its sign.",
        Caution::Noise => {
            "The sides above count as equal, as they differ by less than 1e-9 of the largest term."
        }
    };
    Block::Alert(Remark { text: text.into(), passed: None })
}

pub(super) fn result_word(step: &Step) -> &'static str {
    match (matches!(step.site.kind, Kind::Check), step.holds()) {
        (true, true) => "OK",
        (true, false) => "FAILS",
        (false, true) => "met",
        (false, false) => "not met",
    }
}

/// The formula, the formula with its values, and the result; less any that repeats the one before.
fn stages(step: &Step, line: Line, lead: &Formula) -> Vec<(Option<Sign>, Formula)> {
    let Line { formula, substitution, value, .. } = line;
    // A number needs no rounded copy.
    let substitution = substitution.filter(|own| !matches!((own, &value), (Formula::Measure(_, own), Some(Formula::Measure(_, unit))) if own == unit));
    let value = value.filter(|value| !matches!((&formula, value), (Some(Formula::Measure(_, given)), Formula::Measure(_, unit)) if given == unit));
    let mut all: Vec<Formula> = [formula, substitution, value].into_iter().flatten().collect();
    all.dedup();
    all.retain(|stage| stage != lead);
    let (first, later) = match step.site.kind {
        Kind::Value { .. } => (EQUALS, EQUALS),
        Kind::Case => (None, EQUALS),
        _ => (None, Some(Sign::Gives)),
    };
    let signs = [first].into_iter().chain(std::iter::repeat(later));
    let mut stages: Vec<_> = signs.zip(all).collect();
    if let (Kind::Case, &Datum::Code(pattern)) = (&step.site.kind, datum(&step.data, 1)) {
        let pattern =
            if pattern == "_" { Formula::Words("otherwise".into()) } else { Formula::Code(pattern, false) };
        stages.push((Some(Sign::Gives), pattern));
    }
    stages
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
    let unfinished = (!is_finished).then(|| format!("The calculation is {UNFINISHED}."));
    let left_out = (shown < tally.checks).then(|| {
        format!("Not shown: {}, in hidden statements or the middle of a long loop.", tally.checks - shown)
    });
    let text = [unfinished, checks, left_out].into_iter().flatten().collect::<Vec<String>>().join(" ");
    Some(Remark { text, passed: Some(tally.passed()) })
}
