//! The blocks on a page, and how a step or an exhibit becomes them.

use super::breaking::Room;
use super::datum::Datum;
use super::exhibit::{Content, Drawing, Exhibit};
use super::formula::{Formula, Sign};
use super::grid::{Cell, Grid, Verdict};
use super::proof::{Caution, Line};
use super::site::{Kind, Operator};
use super::step::{Step, datum};
use std::borrow::Cow;
use std::prelude::rust_2024::*;
use std::{format, vec};

const EQUALS: Option<Sign> = Some(Sign::Operator(Operator::Eq));
/// The room that a remark takes at the end of a line.
const REMARK: usize = 18;
/// An input any wider is laid out as a formula is.
const WIDEST_INPUT: usize = 44;
const MOST_LINES: usize = 7;

pub(super) enum Block<'a> {
    /// With its level, from 1 to 3, and its anchor if it is that of a member.
    Heading(usize, String, Option<usize>),
    Note(String),
    Inputs(Vec<Input>),
    Equation(Equation),
    /// What a checker must not miss.
    Alert(Remark),
    /// The title of a table or a plot.
    Caption(&'a str),
    Table(Cow<'a, Grid>),
    /// A row for each check.
    Summary(Cow<'a, Grid>),
    Plot(&'a Drawing),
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

/// Takes the blocks from one heading or rule up to the next.
pub(super) type Sink<'s> = &'s mut dyn FnMut(&[Block<'_>]);

/// The formula, unless it is too long for a table.
pub(super) fn short(relation: &Formula, room: Room) -> Formula {
    if room.of(relation) <= WIDEST_INPUT { relation.clone() } else { Formula::empty() }
}

pub(super) struct Blocks<'a> {
    /// Those since the last heading or rule.
    pub(super) all: Vec<Block<'a>>,
    /// The rows of the summary.
    pub(super) checks: Vec<Vec<Cell>>,
    pub(super) room: Room,
}

impl<'a> Blocks<'a> {
    pub(super) fn start(&mut self, first: Block<'a>, sink: Sink<'_>) {
        if !self.all.is_empty() {
            sink(&self.all);
        }
        self.all = vec![first];
    }

    pub(super) fn add_exhibit(&mut self, Exhibit { title, content, note }: &'a Exhibit) {
        self.all.push(Block::Caption(title));
        match content {
            Some(Content::Table(grid)) => {
                self.all.extend(grid.in_parts(self.room).into_iter().map(Block::Table))
            }
            Some(Content::Plot(drawing)) => self.all.push(Block::Plot(drawing)),
            None => {}
        }
        self.all
            .extend((!note.is_empty()).then(|| Block::Alert(Remark { text: note.clone(), passed: None })));
    }

    pub(super) fn add_unfinished(&mut self, cause: &str, path: &str) {
        self.all.push(Block::Alert(Remark {
            text: format!("{}: {cause}", Verdict::Unfinished.words()),
            passed: Some(false),
        }));
        let label = if path.is_empty() { cause.into() } else { format!("{path}: {cause}") };
        let (relation, ratio) = (Cell::Maths(Formula::empty()), Cell::Number(String::new()));
        self.checks.push(vec![Cell::Text(label), relation, ratio, Cell::Verdict(Verdict::Unfinished)]);
    }

    pub(super) fn add(&mut self, step: &Step, label: String) {
        let words = |text: &str| Formula::Row(vec![Formula::Words(text.into()), Formula::Sign(Sign::Space)]);
        let (mut line, passed, verdict, room) = (Line::of(step), step.holds(), result_word(step), self.room);
        let (lead, remark) = match step.site.kind {
            Kind::Value { .. } => (line.symbol.take().unwrap_or_else(Formula::empty), None),
            Kind::Test { keyword } => (words(keyword), Some(Remark { text: verdict.into(), passed: None })),
            Kind::Case => (words("case"), None),
            Kind::Check => {
                self.checks.push(vec![
                    Cell::Text(label),
                    Cell::Maths(
                        line.formula.as_ref().map_or_else(Formula::empty, |relation| short(relation, room)),
                    ),
                    Cell::Number(line.ratio_text()),
                    Cell::Verdict(if passed { Verdict::Passed } else { Verdict::Failed }),
                ]);
                let text =
                    line.ratio.as_ref().map_or(verdict.into(), |ratio| format!("{} {verdict}", ratio.text));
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
            self.add_equation(Equation { lead, lines, remark });
        }
        self.all.extend(caution);
    }

    /// No typesetter ends a page within an equation, so a long one goes on in others.
    fn add_equation(&mut self, Equation { mut lead, mut lines, remark }: Equation) {
        let is_long = self.room.is_stacked && lines.len() > 2 * MOST_LINES;
        while is_long && lines.len() > MOST_LINES {
            let first = lines.drain(..MOST_LINES).collect();
            let lead = std::mem::replace(&mut lead, Formula::Sign(Sign::Indent));
            self.all.push(Block::Equation(Equation { lead, lines: first, remark: None }));
        }
        self.all.push(Block::Equation(Equation { lead, lines, remark }));
    }

    fn add_input(&mut self, step: &Step, symbol: Formula, value: Formula) {
        let has_note = matches!(step.site.kind, Kind::Value { has_note: true, .. });
        let note = match self.all.pop_if(|block| has_note && matches!(block, Block::Note(_))) {
            Some(Block::Note(note)) => note,
            _ => String::new(),
        };
        let input = Input { symbol, value, note };
        match self.all.last_mut() {
            Some(Block::Inputs(inputs)) => inputs.push(input),
            _ => self.all.push(Block::Inputs(vec![input])),
        }
    }
}

fn caution(caution: Caution) -> Block<'static> {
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
