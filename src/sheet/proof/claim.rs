//! The line of a test or a check. Its sides have one unit, and the figures that bear out its verdict.

use super::printed::{ALL_FIGURES, Manner, Number, Printed};
use super::reader;
use super::term::{Shape, Term};
use super::{Caution, Line, Ratio, names, working};
use crate::sheet::datum::Datum;
use crate::sheet::formula::Formula;
use crate::sheet::site::{Kind, Node, Operator};
use crate::sheet::step::{Residue, Step, datum, decided};
use std::borrow::Cow;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// A claim, or a part of one, in each of its stages.
struct Stages {
    formula: Formula,
    substitution: Formula,
    value: Formula,
    ratio: Option<f64>,
    caution: Option<Caution>,
}

pub(super) fn line(step: &Step) -> Line {
    let node = if let Node::Written(_, inner) = step.site.node { inner } else { &step.site.node };
    let is_check = matches!(step.site.kind, Kind::Check);
    // The failure of one comparison is shown by the relation that does hold.
    let reader = Reader {
        step,
        data: &step.data,
        is_check,
        shows_what_holds: is_check && matches!(node, Node::Seen(..)),
    };
    let Stages { formula, substitution, value, ratio, caution } = reader.stages(node);
    Line {
        substitution: Some(substitution)
            .filter(|substitution| *substitution != value && *substitution != formula),
        // The verdict says all of a lone truth value.
        value: Some(value).filter(|value| *value != formula && !matches!(value, Formula::Words(_))),
        formula: Some(formula),
        ratio: ratio
            .and_then(|ratio| Some(Ratio { value: ratio.abs(), text: ratio_text(ratio, step.holds())? })),
        caution: caution.filter(|_| is_check),
        ..Line::default()
    }
}

/// With the decimals that keep a ratio on its side of 1. A tie rounds up, as in the tidy display.
fn ratio_text(ratio: f64, holds: bool) -> Option<String> {
    let is_one = (ratio - 1.0).abs() <= 1e-9;
    let decimals = (3..10)
        .find(|&decimals| is_one || holds || (ratio - 1.0).abs() > 0.6 * 0.1_f64.powi(decimals))
        .unwrap_or(10);
    (is_one || holds == (ratio < 1.0))
        .then(|| format!("{:.*}", decimals as usize, ratio.abs() * (1.0 + 4.0 * f64::EPSILON)))
}

struct Reader<'a> {
    step: &'a Step,
    data: &'a [Datum],
    is_check: bool,
    shows_what_holds: bool,
}

impl Stages {
    fn same(formula: Formula) -> Stages {
        Stages { substitution: formula.clone(), value: formula.clone(), formula, ratio: None, caution: None }
    }
}

impl<'a> Reader<'a> {
    fn stages(&self, node: &'static Node) -> Stages {
        match *node {
            Node::Not(inner) => {
                let Stages { formula, substitution, value, .. } = self.stages(inner);
                let [formula, substitution, value] =
                    [formula, substitution, value].map(|inner| Formula::Function("not", vec![inner]));
                Stages { formula, substitution, value, ratio: None, caution: None }
            }
            Node::Binary(operator, [left, right]) => {
                let (left, right) = (self.stages(left), self.stages(right));
                let governing = if operator == Operator::And { f64::max } else { f64::min };
                Stages {
                    formula: Formula::binary(operator, left.formula, right.formula),
                    substitution: Formula::binary(operator, left.substitution, right.substitution),
                    value: Formula::binary(operator, left.value, right.value),
                    ratio: left.ratio.into_iter().chain(right.ratio).reduce(governing),
                    caution: left.caution.or(right.caution),
                }
            }
            Node::Seen(_, inner) => self.part(inner, decided(node, self.data)),
            _ => Stages::same(names::formula(node)),
        }
    }

    /// `holds` is `None` for a part that was not needed, and so has no values.
    fn part(&self, node: &'static Node, holds: Option<bool>) -> Stages {
        let is_ours = |side: &Node, name: &str| matches!(*side, Node::Seen(slot, _) if matches!(datum(self.data, slot), value @ Datum::Measure(_) if name == "is_close" || !value.is_temperature()));
        let comparison = match *node {
            Node::Binary(relation, sides)
                if !matches!(
                    relation,
                    Operator::Rem | Operator::Add | Operator::Sub | Operator::Mul | Operator::Div
                ) =>
            {
                Some((relation, &sides[..]))
            }
            Node::Known { name, operands, .. } if is_ours(&operands[0], name) => {
                let relations =
                    [("at_most", Operator::Le), ("at_least", Operator::Ge), ("is_close", Operator::Eq)];
                relations.into_iter().find(|&(own, _)| own == name).map(|(_, relation)| (relation, operands))
            }
            _ => None,
        };
        match (comparison, holds) {
            (Some((relation, [left, right])), Some(holds)) => self.comparison(relation, [left, right], holds),
            (Some((relation, [left, right])), None) => Stages::same(Formula::binary(
                relation,
                self.side(left, &[]).0.formula(),
                self.side(right, &[]).0.formula(),
            )),
            (_, holds) => {
                let formula = names::formula(node);
                let value = holds.map_or_else(|| formula.clone(), |holds| Formula::Words(holds.to_string()));
                Stages { substitution: value.clone(), value, ..Stages::same(formula) }
            }
        }
    }

    fn side(&self, node: &'static Node, residues: &'a [Residue]) -> (Term<'a>, Cow<'a, Datum>) {
        let slot = if let Node::Seen(slot, _) = *node { slot } else { usize::MAX };
        let term = reader::Reader::of(self.step).with(self.data, residues).seen(node, datum(self.data, slot));
        let value = match *node {
            Node::Number(digits) => Cow::Owned(
                digits.parse().map(Datum::Whole).or(digits.parse().map(Datum::Real)).unwrap_or_default(),
            ),
            _ => Cow::Borrowed(datum(self.data, slot)),
        };
        (term, value)
    }

    fn comparison(&self, relation: Operator, sides: [&'static Node; 2], holds: bool) -> Stages {
        let exact = |side: usize| Some(self.side(sides[side], &self.step.residues).0.exact?.value);
        // A variable that was shown as 0 stays so, unless its noise is what decides.
        let agrees = self.is_check
            && !self.step.residues.is_empty()
            && exact(0).zip(exact(1)).is_some_and(|(left, right)| relation.holds(left, right) == holds);
        let sides = sides.map(|side| self.side(side, if agrees { &self.step.residues } else { &[] }));
        let (terms, data) =
            (sides.each_ref().map(|(term, _)| term), sides.each_ref().map(|(_, value)| &**value));
        let joined = |relation: Operator, [left, right]: [Formula; 2]| Formula::binary(relation, left, right);
        let formula = joined(relation, terms.map(Term::formula));
        let [Some(left), Some(right)] = [0, 1].map(|side| {
            let is_percent = self.step.site.is_percent || terms.iter().any(|term| term.is_percent());
            let value = Printed::of(data[side], Manner { is_input: terms[side].is_input(), is_percent })?;
            Some(value.without_residue(terms[side].exact.filter(|_| self.is_check)))
        }) else {
            return Stages::same(formula);
        };
        let (mut values, mut shown, mut ratio) = ([left, right], relation, None);
        let mut differs_by_noise = false;
        if let [Some(left), Some(right)] = values.each_ref().map(Printed::number) {
            let is_comparable = left.scale.suits(&right.scale) && !left.si().is_nan() && !right.si().is_nan();
            if is_comparable {
                let Some((numbers, is_noise)) =
                    bearing_out(relation, in_one_unit([left, right], terms), holds, self.is_check)
                else {
                    // Only noise decides it, in a way that no figures show.
                    return Stages::same(formula);
                };
                ratio = demand_and_capacity(relation, numbers.each_ref().map(Number::si))
                    .filter(|_| !data[0].is_temperature());
                (values, differs_by_noise) = (numbers.map(Printed::Number), is_noise);
            }
            if self.shows_what_holds && !holds && !differs_by_noise {
                shown = if is_comparable { relation.opposite() } else { Operator::Ne };
            }
        }
        let substitution = [0, 1].map(|side| {
            match (working::proved(terms[side], Some(&values[side])), &terms[side].shape) {
                (Ok(Some(substitution)), _) => substitution,
                (Ok(None), Shape::Applied(..)) if !terms[side].has_values() => terms[side].formula(),
                _ => values[side].formula(None),
            }
        });
        let demand = terms[usize::from(matches!(relation, Operator::Ge | Operator::Gt))];
        let is_negative = ratio.is_some_and(|(demand, _)| demand < 0.0) && holds && demand.has_values();
        Stages {
            formula,
            substitution: joined(shown, substitution),
            value: joined(shown, values.each_ref().map(|value| value.formula(None))),
            ratio: ratio
                .map(|(demand, capacity)| demand / capacity)
                .filter(|ratio| (0.0..1e6).contains(ratio)),
            caution: if differs_by_noise {
                Some(Caution::Noise)
            } else {
                is_negative.then_some(Caution::NegativeDemand)
            },
        }
    }
}

/// `None` unless their ratio tells how near a check is to failing.
fn demand_and_capacity(relation: Operator, [left, right]: [f64; 2]) -> Option<(f64, f64)> {
    match relation {
        Operator::Le | Operator::Lt => Some((left, right)),
        Operator::Ge | Operator::Gt => Some((right, left)),
        _ => None,
    }
    .filter(|&(_, capacity)| capacity > 0.0)
}

/// In the unit of a limit that is written out, or else in the one that gives the plainer numbers.
fn in_one_unit(numbers: [&Number; 2], terms: [&Term<'_>; 2]) -> [Number; 2] {
    let in_unit_of = |host: usize| {
        [0, 1].map(|side| match numbers[side].scale == numbers[host].scale {
            true => numbers[side].clone(),
            false => numbers[host].holding(numbers[side].si(), terms[side].is_input()),
        })
    };
    let awkwardness = |number: &Number| {
        let decade = number.exact().abs().log10();
        if decade.is_finite() { (-decade).max(decade - 4.0).max(0.0) } else { 0.0 }
    };
    if let Some(limit) = [1, 0].into_iter().find(|&side| matches!(terms[side].shape, Shape::Literal(..))) {
        return in_unit_of(limit);
    }
    let [first, second] = [0, 1].map(in_unit_of);
    if second.iter().map(awkwardness).sum::<f64>() < first.iter().map(awkwardness).sum() {
        second
    } else {
        first
    }
}

/// The sides with the figures from which a reader gets the verdict, and whether they differ by what the
/// check took for noise.
fn bearing_out(
    relation: Operator,
    sides: [Number; 2],
    holds: bool,
    is_check: bool,
) -> Option<([Number; 2], bool)> {
    if is_check && relation.holds(sides[0].exact(), sides[1].exact()) != holds {
        // The check took them for equal, as only noise parts them. They are printed as they are.
        let is_alike = sides[0].at(None).1 == sides[1].at(None).1;
        return Some((sides, !is_alike));
    }
    let agrees =
        |figures: &Option<usize>| relation.holds(sides[0].at(*figures).1, sides[1].at(*figures).1) == holds;
    let figures = [None].into_iter().chain((2..=ALL_FIGURES).map(Some)).find(agrees)?;
    Some((sides.map(|side| side.with_figures(figures)), false))
}
