//! Puts the values into a formula, with the figures that a reader needs to get its result.

use super::functions::Worked;
use super::operation::Operation;
use super::printed::{MOST_FIGURES, Number, Printed};
use super::term::{Shape, Term};
use super::{names, roots};
use crate::sheet::formula::Formula;
use std::prelude::rust_2024::*;

/// Where terms cancel to nothing, what is left must not show in their first four figures.
const LEFT_OF_ZERO: f64 = 5e-5;

/// No figures give the printed result.
pub(super) struct NotUnderstood;

/// The substitution, if the formula has one that is worth showing.
pub(super) fn proved(
    term: &Term<'_>,
    result: Option<&Printed<'_>>,
) -> Result<Option<Formula>, NotUnderstood> {
    let is_worth_showing = term.has_values() && !matches!(term.shape, Shape::Value(..));
    let Some(result) = result.and_then(Printed::number).filter(|_| term.exact.is_some()) else {
        // What cannot be worked out here is shown only if none of its values is rounded.
        let usual = is_worth_showing.then(|| substituted(term, None).0);
        return Ok(usual.filter(|usual| *usual == substituted(term, Some(MOST_FIGURES - 2)).0));
    };
    if let Shape::Value(..) = term.shape {
        return Ok(None);
    }
    let (value, slack) = result.reading();
    let gives_result = |worked: Worked| {
        worked.gives(value, if result.is_zero() { LEFT_OF_ZERO * worked.magnitude } else { slack })
    };
    let figures = [None].into_iter().chain((term.fewest_figures() + 1..=MOST_FIGURES).map(Some));
    let (formula, _) = figures
        .map(|figures| substituted(term, figures))
        .find(|(_, worked)| worked.is_some_and(gives_result))
        .ok_or(NotUnderstood)?;
    Ok(is_worth_showing.then_some(formula))
}

impl Term<'_> {
    /// Those of the value in it that has the fewest.
    fn fewest_figures(&self) -> usize {
        match &self.shape {
            Shape::Value(_, Some(Printed::Number(number))) => number.figures(),
            Shape::Applied(_, parts) => parts.iter().map(Term::fewest_figures).fold(MOST_FIGURES, usize::min),
            Shape::Named(_, working) => working.fewest_figures(),
            _ => MOST_FIGURES,
        }
    }
}

/// The formula with its values, and what a reader gets from that.
fn substituted(term: &Term<'_>, figures: Option<usize>) -> (Formula, Option<Worked>) {
    let number = |number: &Number| {
        let (formula, read) = number.at(figures);
        // A residue that is printed as 0 still stands for terms that cancelled.
        let magnitude = term.exact.filter(|_| number.is_zero()).map_or(0.0, |exact| exact.magnitude);
        let worked = Worked::new(number.scale.si(read));
        (formula, Some(Worked { magnitude: worked.magnitude.max(magnitude), ..worked }))
    };
    match &term.shape {
        Shape::Literal(none, unit) if none.is_empty() => {
            (Formula::Measure("1".into(), unit.clone()), term.exact)
        }
        Shape::Literal(..) | Shape::Pi => (term.formula(), term.exact),
        Shape::Value(_, Some(Printed::Number(value))) => number(value),
        Shape::Value(_, Some(other)) => (other.formula(figures), None),
        Shape::Value(node, None) | Shape::Unknown(node) => (names::formula(node), None),
        Shape::Named(_, working) => substituted(working, figures),
        Shape::Applied(operation, parts) => match term.exact {
            Some(exact)
                if matches!(operation, Operation::InUnit | Operation::InDegrees(_))
                    && matches!(parts[0].shape, Shape::Value(..)) =>
            {
                number(&Number::plain(exact.value, parts[0].is_input()))
            }
            _ => {
                let mut known = [None; 4];
                let formula = operation.formula(parts.iter().zip(&mut known).map(|(part, known)| {
                    let formula;
                    (formula, *known) = substituted(part, figures);
                    formula
                }));
                match *operation {
                    Operation::Solve(root) => {
                        (formula, roots::near(root, parts, &|part| substituted(part, figures).1))
                    }
                    _ => (formula, operation.worked(known.into_iter().take(parts.len()))),
                }
            }
        },
    }
}
