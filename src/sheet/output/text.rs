//! Aligned Unicode text, for the terminal.

use super::printable;
use crate::sheet::Sheet;
use crate::sheet::breaking::Room;
use crate::sheet::formula::{Fence, Formula, Sign};
use crate::sheet::notation::{Signs, Writer};
use crate::sheet::page::{Block, Equation, Page};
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
    let mut lines: Vec<String> = Vec::new();
    let heading = |lines: &mut Vec<String>, text: &str, rule: &str| {
        let text = wrapped(text);
        let rule = rule.repeat(text.first().map_or(0, |line| columns(line)));
        lines.extend(
            (!lines.is_empty())
                .then(String::new)
                .into_iter()
                .chain(text)
                .chain((!rule.is_empty()).then_some(rule)),
        );
    };
    heading(&mut lines, page.title, "═");
    lines.extend(page.details.iter().flat_map(|(label, text)| wrapped(&format!("{label}: {text}"))));
    for group in page.blocks.chunk_by(|_, next| !matches!(next, Block::Heading(..) | Block::Rule)) {
        let leads = group.iter().flat_map(|block| match block {
            Block::Inputs(inputs) => inputs.iter().map(|input| &input.symbol).collect(),
            Block::Equation(Equation { lead: lead @ Formula::Symbol(_), .. }) => std::vec![lead],
            _ => Vec::new(),
        });
        let margin =
            leads.map(|lead| columns(&plain(lead, false))).filter(|&width| width <= 10).max().unwrap_or(0);
        if !matches!(group[0], Block::Heading(..)) && !lines.is_empty() {
            lines.push(String::new());
        }
        for block in group {
            match block {
                Block::Heading(level, text) => heading(&mut lines, text, ["─", "┄", ""][level - 1]),
                Block::Note(text) => lines.extend(wrapped(text)),
                Block::Alert(alert) => lines.extend(wrapped(&alert.text)),
                Block::Rule => {}
                Block::Inputs(inputs) => {
                    let rows = inputs.iter().map(|input| {
                        format!(
                            "  {}{}",
                            padded(&plain(&input.symbol, false), margin),
                            plain(&input.value, false)
                        )
                    });
                    let rows: Vec<String> = rows.collect();
                    let width = rows.iter().map(|row| columns(row)).max().unwrap_or(0) + 4;
                    lines.extend(
                        rows.iter()
                            .zip(inputs)
                            .map(|(row, input)| padded(row, width) + &wrapped(&input.note).join(" ")),
                    );
                }
                Block::Equation(equation) => lines.extend(equation_lines(equation, margin)),
            }
        }
    }
    if let Some(outcome) = &page.outcome {
        heading(&mut lines, "Summary of checks", "─");
        let relations: Vec<String> = page.checks.iter().map(|check| plain(&check.relation, false)).collect();
        let width = relations.iter().map(|relation| columns(relation)).max().unwrap_or(0);
        let verdicts = page.checks.iter().map(|check| check.verdict.len()).fold(5, usize::max);
        for (check, relation) in page.checks.iter().zip(&relations) {
            let label = wrapped(&check.label).join(" ");
            lines.push(format!(
                "  {:<verdicts$}  {:>6}  {}  {label}",
                check.verdict,
                check.ratio,
                padded(relation, width)
            ));
        }
        lines.extend(wrapped(&outcome.text));
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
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
