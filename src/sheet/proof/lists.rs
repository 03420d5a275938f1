//! What is worked out from a list: a sum, a mean, and a value between two rows.

use super::names;
use super::reader::Reader;
use super::term::{Kind, Term};
use crate::sheet::datum::Datum;
use crate::sheet::formula::Formula;
use crate::sheet::site::{Node, Operator};
use crate::sheet::step::datum;
use std::prelude::rust_2024::*;
use std::vec;

fn added(terms: Vec<Term<'_>>) -> Option<Term<'_>> {
    let is_known = terms.iter().all(|term| term.kind != Kind::Foreign);
    let sum = terms.into_iter().reduce(|sum, term| Term::binary(Operator::Add, sum, term));
    is_known.then(|| sum.unwrap_or_else(|| Term::number("0.0")))
}

impl<'a> Reader<'a, '_> {
    /// What a list is called, its first items, and whether those are all.
    fn items(&self, list: &'static Node) -> Option<(&'static Node, &'a [Datum], bool)> {
        let (Node::Seen(slot, name) | Node::Each(slot, name)) = *list else { return None };
        match datum(self.data, slot) {
            Datum::List(items, count) => Some((name, items, items.len() == *count)),
            Datum::Unknown if matches!(list, Node::Each(..)) => Some((name, &[], true)),
            _ => None,
        }
    }

    /// One that does not take every item says too little without its terms.
    pub(super) fn sum(&self, list: &'static Node, takes_all: bool, value: &'a Datum) -> Option<Term<'a>> {
        let (name, items, are_all) = self.items(list)?;
        let term = |item: &'a Datum| match (list, item) {
            (Node::Each(..), Datum::Tuple(data)) => self.with(data, self.residues).term(name),
            _ => Term::given(item),
        };
        let terms: Vec<Term<'a>> = items.iter().map(term).collect();
        let each = terms
            .first()
            .filter(|_| matches!(list, Node::Each(..)))
            .map_or_else(|| names::formula(name), Term::formula);
        let sum = added(terms)?;
        let sum = if are_all { sum } else { takes_all.then(|| Term::result(value))? };
        Some(sum.named(Formula::Function("Σ", vec![each])))
    }

    pub(super) fn mean(&self, list: &'static Node) -> Option<Term<'a>> {
        let (name, items, _) =
            self.items(list).filter(|&(_, items, are_all)| are_all && !items.is_empty())?;
        let count = Term::number(&items.len().to_string()).real();
        let mean = Term::binary(Operator::Div, added(items.iter().map(Term::given).collect())?, count);
        let arguments = if let Node::List(each) = name {
            each.iter().map(names::formula).collect()
        } else {
            vec![names::formula(name)]
        };
        Some(mean.named(Formula::Function("mean", arguments)))
    }

    pub(super) fn interpolated(&self, x: &'static Node, table: &'static Node) -> Option<Term<'a>> {
        let (x, (name, rows, _)) = (self.term(x).real(), self.items(table)?);
        let at = x.exact?.value;
        let row = |row: &'a Datum| match row {
            Datum::Tuple(cells) => Some((cells.first()?.si()?, cells.first()?, cells.get(1)?)),
            _ => None,
        };
        let rows: Vec<(f64, &Datum, &Datum)> = rows.iter().map(row).collect::<Option<_>>()?;
        // Noise may take it just past an end, so this is the nearest pair.
        let distance = |pair: &&[(f64, &Datum, &Datum)]| {
            (at - pair[0].0.max(pair[1].0)).max(pair[0].0.min(pair[1].0) - at).max(0.0)
        };
        let &[(_, x0, y0), (_, x1, y1)] =
            rows.windows(2).min_by(|a, b| distance(a).total_cmp(&distance(b)))?
        else {
            return None;
        };
        let cell = |cell: &'a Datum| Term::given(cell).real();
        let less = |left: Term<'a>, right: &'a Datum| Term::binary(Operator::Sub, left, cell(right));
        let part = Term::binary(Operator::Div, less(x.clone(), x0), less(cell(x1), x0));
        let line =
            Term::binary(Operator::Add, cell(y0), Term::binary(Operator::Mul, part, less(cell(y1), y0)));
        let table = (!matches!(name, Node::List(_))).then(|| names::formula(name));
        let name = Formula::Function("interpolate", [x.formula()].into_iter().chain(table).collect());
        line.exact.map(|_| line.named(name))
    }
}
