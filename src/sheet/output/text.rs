//! Aligned Unicode text, for the terminal.

use super::printable;
use crate::sheet::Sheet;
use crate::sheet::blocks::{Block, Equation, Input};
use crate::sheet::breaking::Room;
use crate::sheet::formula::{Fence, Formula, Sign};
use crate::sheet::grid::{Cell, Grid};
use crate::sheet::notation::{Signs, Writer};
use crate::sheet::page::Page;
use crate::sheet::site::Mark;
use crate::sheet::site::Operator;
use std::format;
use std::prelude::rust_2024::*;

const COLUMNS: usize = 100;

static SIGNS: Signs = Signs {
    stacked: None,
    sign: |sign| match sign {
        Sign::Operator(Operator::Add) => " + ",
        Sign::Operator(Operator::Sub) => " - ",
        Sign::Operator(Operator::Mul) => "·",
        Sign::Operator(Operator::Div) => "/",
        Sign::Operator(Operator::Le) => " ≤ ",
        Sign::Operator(Operator::Lt) => " < ",
        Sign::Operator(Operator::Ge) => " ≥ ",
        Sign::Operator(Operator::Gt) => " > ",
        Sign::Operator(Operator::Eq) => " = ",
        Sign::Operator(Operator::Ne) => " ≠ ",
        Sign::Operator(Operator::And | Operator::Or | Operator::Rem) => " ",
        Sign::Operator(Operator::Angle) => " ∠ ",
        Sign::Gives => "  →  ",
        Sign::Comma => ", ",
        Sign::Point => ".",
        Sign::Space => " ",
        Sign::Indent => "    ",
        Sign::Open => "(",
        Sign::Close => ")",
        Sign::OpenIndex => "[",
        Sign::CloseIndex => "]",
    },
    minus: "-",
    brackets: ["(", ")"],
    fence: |fence| match fence {
        Fence::Bars => ["|", "|"],
        Fence::Floor => ["⌊", "⌋"],
        Fence::Ceiling => ["⌈", "⌉"],
    },
    square_root: ["√(", ")"],
    subscript: ["", "_", ""],
    mark: |mark| {
        [
            "",
            match mark {
                Mark::Prime => "′",
                Mark::Star => "*",
                Mark::Bar => "\u{304}",
                Mark::Dot => "\u{307}",
                Mark::DoubleDot => "\u{308}",
                Mark::Hat => "\u{302}",
                Mark::Tilde => "\u{303}",
            },
        ]
    },
    matrix: ["[", "]"],
    matrix_gaps: [", ", "; "],
    italic: push,
    upright: push,
    digits: push,
    code: push,
};

fn push(out: &mut String, text: &str) {
    out.extend(text.chars().map(printable));
}

pub(in crate::sheet) fn plain(formula: &Formula, brackets_quantities: bool) -> String {
    let mut out = String::new();
    Writer { out: &mut out, signs: &SIGNS, brackets_quantities }.write(formula);
    out
}

/// Marks that combine with a letter take no column.
fn columns(text: &str) -> usize {
    text.chars().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).count()
}

fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(columns(text))))
}

fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(|c| printable(c) == ' ').filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if columns(line) + 1 + columns(word) <= COLUMNS => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}

pub(in crate::sheet) fn document(sheet: &Sheet) -> String {
    let page = Page::of(sheet, Room { width: COLUMNS - 12, is_stacked: false });
    let mut text = Text(String::new());
    text.heading(page.title, "═");
    text.add(page.details.iter().flat_map(|(label, text)| wrapped(&format!("{label}: {text}"))));
    page.write(&mut |blocks| text.group(blocks));
    text.add(page.outcome.iter().flat_map(|outcome| wrapped(&outcome.text)));
    text.0.pop();
    text.0
}

/// Whole lines.
struct Text(String);

impl Text {
    fn add(&mut self, lines: impl IntoIterator<Item = String>) {
        lines.into_iter().for_each(|line| self.0.extend([line.trim_end(), "\n"]));
    }

    fn gap(&mut self) {
        self.add((!self.0.is_empty()).then(String::new));
    }

    fn heading(&mut self, text: &str, rule: &str) {
        let text = wrapped(text);
        let rule = rule.repeat(text.first().map_or(0, |line| columns(line)));
        self.gap();
        self.add(text.into_iter().chain((!rule.is_empty()).then_some(rule)));
    }

    /// The equals signs of these stand under each other.
    fn group(&mut self, blocks: &[Block<'_>]) {
        let leads = blocks.iter().flat_map(|block| match block {
            Block::Inputs(inputs) => inputs.iter().map(|input| &input.symbol).collect(),
            Block::Equation(Equation { lead: lead @ Formula::Symbol(_), .. }) => std::vec![lead],
            _ => Vec::new(),
        });
        let margin =
            leads.map(|lead| columns(&plain(lead, false))).filter(|&width| width <= 10).max().unwrap_or(0);
        if !matches!(blocks.first(), Some(Block::Heading(..))) {
            self.gap();
        }
        for block in blocks {
            match block {
                Block::Heading(level, text, _) => self.heading(text, ["─", "┄", ""][level - 1]),
                Block::Note(text) => self.add(wrapped(text)),
                Block::Caption(text) => self.add(wrapped(text)),
                Block::Alert(alert) => self.add(wrapped(&alert.text)),
                Block::Rule | Block::Plot(_) => {}
                Block::Inputs(inputs) => {
                    let row = |input: &Input| {
                        format!(
                            "  {}{}",
                            padded(&plain(&input.symbol, false), margin),
                            plain(&input.value, false)
                        )
                    };
                    let rows: Vec<String> = inputs.iter().map(row).collect();
                    let width = rows.iter().map(|row| columns(row)).max().unwrap_or(0) + 4;
                    self.add(
                        rows.iter()
                            .zip(inputs)
                            .map(|(row, input)| padded(row, width) + &wrapped(&input.note).join(" ")),
                    );
                }
                Block::Equation(equation) => self.add(equation_lines(equation, margin)),
                Block::Table(grid) => {
                    let order: Vec<usize> =
                        (0..grid.headings.len()).filter(|&column| !grid.is_for_bars(column)).collect();
                    self.table(grid, &order, None);
                }
                // The verdicts come first, as a path may be long.
                Block::Summary(grid) => self.table(grid, &[3, 2, 1, 0], Some(&[5, 6, 0, 0])),
            }
        }
    }

    /// The columns in this `order`. It has headings unless it is given the `least` widths.
    fn table(&mut self, grid: &Grid, order: &[usize], least: Option<&[usize]>) {
        let cell = |cell: &Cell| match cell {
            Cell::Text(text) | Cell::Link(text, _) | Cell::Number(text) => wrapped(text).join(" "),
            Cell::Maths(formula) => plain(formula, false),
            Cell::Verdict(verdict) => verdict.words().into(),
            Cell::Bar(..) => String::new(),
        };
        let headings = least
            .is_none()
            .then(|| order.iter().map(|&column| wrapped(&grid.headings[column]).join(" ")).collect());
        let body = grid.rows.iter().map(|row| order.iter().map(|&column| cell(&row[column])).collect());
        let (rows, numeric): (Vec<Vec<String>>, _) =
            (headings.into_iter().chain(body).collect(), grid.numeric());
        // One long cell does not widen every line.
        let width = |place: usize| {
            rows.iter()
                .map(|row| columns(&row[place]))
                .filter(|&own| own <= COLUMNS / 2)
                .fold(least.map_or(0, |least| least[place]), usize::max)
        };
        let widths: Vec<usize> = (0..order.len()).map(width).collect();
        self.add(rows.iter().map(|row| {
            let cell = |(place, text): (usize, &String)| match numeric[order[place]] {
                true => format!("  {text:>0$}", widths[place]),
                false => format!("  {}", padded(text, widths[place])),
            };
            row.iter().enumerate().map(cell).collect()
        }));
    }
}

fn equation_lines(equation: &Equation, margin: usize) -> Vec<String> {
    let lead = plain(&equation.lead, false);
    let lead = if matches!(equation.lead, Formula::Symbol(_)) { padded(&lead, margin) } else { lead };
    let line = |(place, line): (usize, &Formula)| {
        format!("  {}{}", padded(if place == 0 { &lead } else { "" }, columns(&lead)), plain(line, false))
    };
    let mut lines: Vec<String> = equation.lines.iter().enumerate().map(line).collect();
    if let (Some(last), Some(remark)) = (lines.last_mut(), &equation.remark) {
        last.extend(["    ", &remark.text]);
    }
    lines
}
