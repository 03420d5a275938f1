//! One step of a calculation: a site, and the values that were seen there.

use super::datum::Datum;
use super::site::{Kind, Node, Operator, Role, Site, Symbol};
use std::prelude::rust_2024::*;
use std::sync::Arc;

/// An input, a formula, a test or a check on a [`Sheet`](super::Sheet), as plain text.
#[derive(Clone)]
pub struct Step {
    pub(super) site: &'static Site,
    pub(super) data: Arc<[Datum]>,
    /// The variables that were shown as 0 when it ran.
    pub(super) residues: Box<[Residue]>,
    holds: bool,
}

/// A variable that holds only what float noise left where terms cancelled.
#[derive(Clone, Copy)]
pub(super) struct Residue {
    pub(super) variable: &'static Symbol,
    pub(super) value: f64,
    /// That of the terms.
    pub(super) magnitude: f64,
}

impl Step {
    pub(super) fn new(site: &'static Site, data: Vec<Datum>, residues: &[Residue]) -> Step {
        let holds = !matches!(site.kind, Kind::Test { .. }) || decided(&site.node, &data) == Some(true);
        Step { site, data: data.into(), residues: residues.into(), holds }
    }

    /// A check has a `claim` if `#[calc]` saw it.
    pub(super) fn check(claim: Option<Step>, holds: bool) -> Step {
        static BARE: Site = Site {
            kind: Kind::Check,
            node: Node::Code { text: "check", is_loose: false },
            is_percent: false,
            is_copied: false,
            copies: &[],
        };
        Step { holds, ..claim.unwrap_or_else(|| Step::new(&BARE, Vec::new(), &[])) }
    }

    /// The verdict of a test or a check.
    pub(super) fn holds(&self) -> bool {
        self.holds
    }

    /// What tells this assignment from the others in the code.
    pub(super) fn assignment(&self) -> Option<usize> {
        matches!(self.site.kind, Kind::Value { role: Role::Assignment, .. })
            .then(|| std::ptr::from_ref(self.site).addr())
    }

    /// Whether it has a formula, a value or a note.
    pub(super) fn is_worth_showing(&self) -> bool {
        !matches!(
            (self.site, datum(&self.data, 0)),
            (Site { kind: Kind::Value { has_note: false, .. }, node: Node::Given, .. }, Datum::Unknown)
        )
    }
}

pub(super) fn datum(data: &[Datum], slot: usize) -> &Datum {
    data.get(slot).unwrap_or(&Datum::Unknown)
}

/// The verdict of a claim, if the parts that have been worked out decide it.
pub(super) fn decided(claim: &Node, data: &[Datum]) -> Option<bool> {
    match *claim {
        Node::Written(_, inner) => decided(inner, data),
        Node::Not(inner) => decided(inner, data).map(|holds| !holds),
        Node::Binary(operator, [left, right]) => match decided(left, data)? {
            holds if holds == (operator == Operator::Or) => Some(holds),
            _ => decided(right, data),
        },
        Node::Seen(slot, _) => {
            if let Datum::Truth(holds) = *datum(data, slot) {
                Some(holds)
            } else {
                None
            }
        }
        _ => None,
    }
}
