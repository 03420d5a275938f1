//! Makes terms of the nodes of one step.

use super::functions::Worked;
use super::operation::Operation;
use super::term::{Kind, Shape, Term};
use crate::sheet::datum::Datum;
use crate::sheet::site::Node;
use crate::sheet::step::{Residue, Step, datum};
use std::prelude::rust_2024::*;
use std::vec;

/// How far a call may be from the function of its name, and still be that. An `f32` needs this much.
const SAME_FUNCTION: f64 = 1e-5;

#[derive(Clone, Copy)]
pub(super) struct Reader<'a, 't> {
    pub(super) data: &'a [Datum],
    pub(super) residues: &'a [Residue],
    /// What the parameter of a closure stands for.
    pub(super) argument: Option<&'t Term<'a>>,
    /// Whether whole literals stand for floats here.
    is_real: bool,
}

impl<'a> Reader<'a, '_> {
    pub(super) fn of(step: &'a Step) -> Self {
        Reader { data: &step.data, residues: &step.residues, argument: None, is_real: false }
    }

    pub(super) fn with(self, data: &'a [Datum], residues: &'a [Residue]) -> Self {
        Reader { data, residues, ..self }
    }

    pub(super) fn with_argument<'t>(self, argument: &'t Term<'a>) -> Reader<'a, 't> {
        Reader { data: self.data, residues: self.residues, argument: Some(argument), is_real: false }
    }

    pub(super) fn term(&self, node: &'static Node) -> Term<'a> {
        self.seen(node, &Datum::Unknown)
    }

    /// The `term` of a node that stands where only a float can, as `2/3` does in `x.powf(2/3)`.
    pub(super) fn as_real(&self, node: &'static Node, term: Term<'a>) -> Term<'a> {
        fn has_only_numbers(node: &Node) -> bool {
            match *node {
                Node::Negated(inner) | Node::Seen(_, inner) => has_only_numbers(inner),
                Node::Binary(_, sides) => sides.iter().all(has_only_numbers),
                _ => matches!(node, Node::Number(_)),
            }
        }
        let is_whole = term.kind == Kind::Whole && !self.is_real && has_only_numbers(node);
        if is_whole { Reader { is_real: true, ..*self }.term(node) } else { term }
    }

    /// A call is taken for the function of its name only if it has that function's `value`.
    pub(super) fn seen(&self, node: &'static Node, value: &'a Datum) -> Term<'a> {
        let is_borne_out = |term: &Term<'_>| match (term.exact, value.si()) {
            (Some(worked), Some(value)) => worked.gives(value, SAME_FUNCTION * worked.magnitude),
            (Some(_), None) => matches!(value, Datum::Unknown),
            (None, _) => true,
        };
        let term = match *node {
            Node::Seen(slot, inner) => Some(
                self.seen(inner, if let Datum::Unknown = value { datum(self.data, slot) } else { value }),
            ),
            Node::Known { name, operands, .. } => self.known(name, operands, value).filter(|term| {
                // A quantity that is ready to print is known only by its words.
                is_borne_out(term)
                    || name.starts_with("same")
                        && term.kind == Kind::Quantity
                        && matches!(value, Datum::Words(_))
            }),
            Node::Number(digits) if self.is_real => Some(Term::number(digits).real()),
            Node::Number(digits) => Some(Term::number(digits)),
            Node::Argument => self.argument.cloned(),
            Node::Negated(inner) => Some(Term::applied(Operation::Negation, vec![self.term(inner)])),
            Node::Binary(operator, [left, right]) => Some(match (self.term(left), self.term(right)) {
                (first, second) if first.kind != Kind::Whole => {
                    Term::binary(operator, first, self.as_real(right, second))
                }
                (first, second) if second.kind != Kind::Whole => {
                    Term::binary(operator, self.as_real(left, first), second)
                }
                (first, second) => Term::binary(operator, first, second),
            }),
            Node::Cast { inner, is_whole, .. } => match self.term(inner) {
                other if other.kind > Kind::Real => None,
                real if is_whole && real.kind == Kind::Real => Some(real.truncated()),
                whole if is_whole => Some(whole),
                number => Some(number.real()),
            }
            .filter(is_borne_out),
            _ => None,
        };
        match term {
            // A real number that comes from complex ones is put in as it is.
            Some(term @ Term { exact: None, .. })
                if matches!(node, Node::Known { name: "norm" | "arg" | "re" | "im", .. })
                    && value.si().is_some() =>
            {
                Term::result(value).named(term.formula())
            }
            Some(term) if matches!(value, Datum::Real(_)) => self.as_real(node, term),
            Some(term) => term,
            None => self.without_residue(Term::value(node, value)),
        }
    }

    /// A variable that its own step showed as 0 stays so.
    fn without_residue(&self, mut term: Term<'a>) -> Term<'a> {
        if let (Shape::Value(Node::Variable(own) | Node::Input(own), printed), Some(exact)) =
            (&mut term.shape, term.exact)
            && let Some(residue) =
                self.residues.iter().find(|it| it.variable == *own && it.value == exact.value)
        {
            term.exact = Some(Worked { value: 0.0, magnitude: residue.magnitude });
            *printed = printed.take().map(|printed| printed.without_residue(term.exact));
        }
        term
    }
}
