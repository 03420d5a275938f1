//! An equation that was solved, and the root that a reader finds from its printed numbers.

use super::functions::Worked;
use super::operation::Operation;
use super::reader::Reader;
use super::term::{Kind, Shape, Term};
use crate::sheet::datum::Datum;
use crate::sheet::site::Node;
use std::prelude::rust_2024::*;
use std::vec;

/// A residual, with each part that does not depend on the unknown worked out.
enum Residual {
    Unknown,
    Known(Worked),
    Applied(Operation, Vec<Residual>),
}

impl Residual {
    fn of(term: &Term<'_>, read: &dyn Fn(&Term<'_>) -> Option<Worked>) -> Option<Residual> {
        Some(match &term.shape {
            Shape::Unknown(_) => Residual::Unknown,
            Shape::Applied(operation, parts) if term.exact.is_none() => Residual::Applied(
                *operation,
                parts.iter().map(|part| Residual::of(part, read)).collect::<Option<_>>()?,
            ),
            _ => Residual::Known(read(term)?),
        })
    }

    fn at(&self, x: f64) -> Option<Worked> {
        match self {
            Residual::Unknown => Some(Worked::new(x)),
            Residual::Known(value) => Some(*value),
            Residual::Applied(operation, parts) => operation.worked(parts.iter().map(|part| part.at(x))),
        }
    }
}

/// The root near `root` of the equation that has these `parts`, when `read` gives its numbers.
pub(super) fn near(
    root: f64,
    parts: &[Term<'_>],
    read: &dyn Fn(&Term<'_>) -> Option<Worked>,
) -> Option<Worked> {
    let [residual, _, low, high] = parts else { return None };
    let (residual, low, high) = (Residual::of(residual, read)?, low.exact?.value, high.exact?.value);
    let (reach, at) = ((0.01 * root.abs()).max(1e-9 * (high - low).abs()), |x: f64| residual.at(x));
    let bounds = [(root - reach).max(low.min(high)), (root + reach).min(low.max(high))];
    let found = crate::solve(bounds[0], bounds[1], |x| at(x).map_or(f64::NAN, |worked| worked.value));
    found.ok().map(Worked::new)
}

impl<'a> Reader<'a, '_> {
    pub(super) fn root(
        &self,
        bounds: [&'static Node; 2],
        unknown: &'static Node,
        residual: &'static Node,
        value: &'a Datum,
    ) -> Option<Term<'a>> {
        let (root, [low, high]) = (value.si()?, bounds.map(|bound| self.term(bound)));
        let unknown = Term { shape: Shape::Unknown(unknown), exact: None, kind: Kind::of(value) };
        let parts = vec![self.with_argument(&unknown).term(residual), unknown, low, high];
        let (is_understood, exact) =
            (Residual::of(&parts[0], &|term| term.exact).is_some(), near(root, &parts, &|term| term.exact));
        let equation =
            Term { shape: Shape::Applied(Operation::Solve(root), parts), exact, kind: Kind::of(value) };
        match is_understood {
            true => exact.map(|_| equation),
            false => Some(Term::result(value).named(equation.formula())),
        }
    }
}
