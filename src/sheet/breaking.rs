//! Breaks what is too long for a line: at the equals signs, then between terms, then between factors.

use super::formula::{Formula, Sign};
use super::site::Operator;
use std::prelude::rust_2024::*;
use std::vec;

/// The room on a line, in the widths of a digit.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) width: usize,
    /// Whether fractions are stacked.
    pub(super) is_stacked: bool,
}

impl Room {
    /// About how wide a formula is. It errs on the wide side.
    pub(super) fn of(self, formula: &Formula) -> usize {
        let count = |text: &str| text.chars().count();
        let sum = |parts: &[Formula]| parts.iter().map(|part| self.of(part)).sum::<usize>();
        match formula {
            Formula::Symbol(symbol) => count(symbol.stem) + count(symbol.subscript) + 1,
            Formula::Pi => 1,
            Formula::Measure(number, unit) if unit.is_empty() => {
                number.len() + 3 * usize::from(number.contains('e'))
            }
            Formula::Measure(number, unit) => {
                number.len() + count(unit) + 3 + 3 * usize::from(self.is_stacked && number.contains('e'))
            }
            Formula::Matrix(rows) => {
                let rows = rows.iter().map(|row| sum(row) + 2 * row.len() + 1);
                if self.is_stacked { rows.max().unwrap_or(0) } else { rows.sum() }
            }
            Formula::Words(text) => count(text),
            Formula::Code(code, _) => count(code) + count(code) / 12,
            Formula::Binary(Operator::Div, sides) if self.is_stacked => {
                let below = if matches!(sides[0], Formula::Binary(Operator::Div, _)) {
                    self.of(&sides[0])
                } else {
                    0
                };
                self.of(&sides[0]).max(below + self.of(&sides[1])) + 1
            }
            Formula::Binary(operator, sides) => {
                let brackets = |is_right: bool| {
                    let side = &sides[usize::from(is_right)];
                    2 * usize::from(
                        !matches!(side, Formula::Measure(..))
                            && side.needs_brackets(*operator, is_right, self.is_stacked),
                    )
                };
                sum(&sides[..])
                    + self.of(&Formula::Sign(Sign::Operator(*operator)))
                    + brackets(false)
                    + brackets(true)
            }
            Formula::Negated(inner) | Formula::Fenced(_, inner) => self.of(inner) + 3,
            Formula::Power(parts) | Formula::Root(parts) => {
                sum(&parts[..])
                    + 2 * usize::from(!matches!(parts[0], Formula::Symbol(_) | Formula::Measure(..)))
                    + 1
            }
            Formula::Function(name, arguments) => count(name) + sum(arguments) + 2 * arguments.len().max(1),
            Formula::Row(parts) => sum(parts),
            Formula::Sign(Sign::Operator(Operator::Mul | Operator::Div)) => 1 + usize::from(self.is_stacked),
            Formula::Sign(Sign::Operator(Operator::And | Operator::Or | Operator::Rem)) => 5,
            Formula::Sign(Sign::Operator(_) | Sign::Gives | Sign::Indent) => 3,
            Formula::Sign(_) => 1,
        }
    }

    /// The stages, each with the sign before it, as lines.
    pub(super) fn lines(self, stages: Vec<(Option<Sign>, Formula)>) -> Vec<Formula> {
        let widths: Vec<usize> = stages.iter().map(|(_, stage)| self.of(stage) + 3).collect();
        let (fits, last) = (widths.iter().sum::<usize>() <= self.width, stages.len().saturating_sub(1));
        if fits && !stages.is_empty() {
            let pieces = stages
                .into_iter()
                .flat_map(|(sign, stage)| sign.map(Formula::Sign).into_iter().chain([stage]));
            return vec![Formula::Row(pieces.collect())];
        }
        let (mut lines, mut used): (Vec<Vec<Formula>>, usize) = (Vec::new(), 0);
        for (place, ((sign, stage), width)) in stages.into_iter().zip(widths).enumerate() {
            // The result may share the line before it.
            if lines.is_empty() || place < last || used + width > self.width {
                lines.push(Vec::new());
                used = 0;
            }
            let mut pieces: Vec<Formula> = sign.map(Formula::Sign).into_iter().collect();
            if width <= self.width {
                pieces.push(stage)
            } else {
                Room { width: self.width.saturating_sub(10), ..self }.split(stage, &mut pieces)
            }
            for run in runs(pieces) {
                let width: usize = run.iter().map(|piece| self.of(piece)).sum();
                if used > 3 && used + width > self.width {
                    lines.push(vec![Formula::Sign(Sign::Indent)]);
                    used = 3;
                }
                used += width;
                lines.last_mut().into_iter().zip([run]).for_each(|(line, run)| line.extend(run));
            }
        }
        lines.into_iter().map(Formula::Row).collect()
    }

    /// Takes a formula apart until each piece fits a line.
    fn split(self, formula: Formula, pieces: &mut Vec<Formula>) {
        let sign = Formula::Sign;
        if self.of(&formula) <= self.width {
            return pieces.push(formula);
        }
        match formula {
            Formula::Matrix(mut rows) if rows.len() == 1 => {
                self.split_listed([Sign::OpenIndex, Sign::CloseIndex], rows.remove(0), pieces)
            }
            Formula::Matrix(rows) if !self.is_stacked => {
                let rows = rows.into_iter().map(|row| Formula::Matrix(vec![row])).collect();
                self.split_listed([Sign::OpenIndex, Sign::CloseIndex], rows, pieces)
            }
            Formula::Binary(operator, sides) => {
                let [left, right] = *sides;
                self.split_within(left.needs_brackets(operator, false, self.stacks(&left)), left, pieces);
                pieces.push(sign(Sign::Operator(operator)));
                self.split_within(right.needs_brackets(operator, true, self.stacks(&right)), right, pieces);
            }
            Formula::Negated(inner) => {
                pieces.push(Formula::Negated(Box::new(Formula::Row(Vec::new()))));
                self.split_within(true, *inner, pieces);
            }
            Formula::Power(parts) => {
                let [base, exponent] = *parts;
                self.split_raised(base, exponent, pieces);
            }
            Formula::Root(parts) => {
                let [inner, degree] = *parts;
                self.split_raised(
                    inner,
                    Formula::binary(Operator::Div, Formula::Measure("1".into(), String::new()), degree),
                    pieces,
                );
            }
            Formula::Function(name, arguments) => {
                pieces.push(Formula::Words(name.into()));
                self.split_listed([Sign::Open, Sign::Close], arguments, pieces);
            }
            Formula::Fenced(fence, inner) => {
                self.split(Formula::Function(["abs", "floor", "ceil"][fence as usize], vec![*inner]), pieces)
            }
            Formula::Code(code, _) => {
                pieces.extend(code.split_inclusive(' ').map(|word| Formula::Code(word, false)))
            }
            whole => pieces.push(whole),
        }
    }

    fn split_listed(self, [open, close]: [Sign; 2], items: Vec<Formula>, pieces: &mut Vec<Formula>) {
        pieces.push(Formula::Sign(open));
        for (place, item) in items.into_iter().enumerate() {
            pieces.extend((place > 0).then_some(Formula::Sign(Sign::Comma)));
            self.split(item, pieces);
        }
        pieces.push(Formula::Sign(close));
    }

    /// Whether a fraction here stays whole, and so stacked.
    fn stacks(self, formula: &Formula) -> bool {
        self.is_stacked && self.of(formula) <= self.width
    }

    fn split_within(self, has_brackets: bool, formula: Formula, pieces: &mut Vec<Formula>) {
        pieces.extend(has_brackets.then_some(Formula::Sign(Sign::Open)));
        self.split(formula, pieces);
        pieces.extend(has_brackets.then_some(Formula::Sign(Sign::Close)));
    }

    fn split_raised(self, base: Formula, exponent: Formula, pieces: &mut Vec<Formula>) {
        pieces.push(Formula::Sign(Sign::Open));
        self.split(base, pieces);
        pieces.push(Formula::Power(Box::new([Formula::Sign(Sign::Close), exponent])));
    }
}

/// What must stay together. A line may start at an operator, after a comma, or within code.
fn runs(pieces: Vec<Formula>) -> Vec<Vec<Formula>> {
    let mut runs: Vec<Vec<Formula>> = Vec::new();
    for piece in pieces {
        let follows_gap = matches!(
            runs.last().and_then(|run| run.last()),
            Some(Formula::Sign(Sign::Comma) | Formula::Code(..))
        );
        match runs.last_mut() {
            Some(run) if !follows_gap && !matches!(piece, Formula::Sign(Sign::Operator(_))) => {
                run.push(piece)
            }
            _ => runs.push(vec![piece]),
        }
    }
    runs
}
