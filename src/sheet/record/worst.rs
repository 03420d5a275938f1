//! The check that governs a section. It is kept as the section grows, so folding loses nothing of it.

use super::section::Text;
use crate::sheet::datum::Datum;
use crate::sheet::site::{Node, Operator};
use crate::sheet::step::{Step, datum};
use std::prelude::rust_2024::*;

#[derive(Clone)]
pub(in crate::sheet) struct Worst {
    pub(in crate::sheet) rank: Rank,
    /// The titles between the section and the check.
    pub(in crate::sheet) path: Vec<Text>,
    /// `None` where a function was not finished.
    pub(in crate::sheet) check: Option<Step>,
    /// The note of the check, or why it was not finished.
    pub(in crate::sheet) note: Option<Text>,
}

/// From the best to the worst. The number is the ratio, if there is one.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::sheet) enum Rank {
    Passed(Option<f64>),
    /// It passes only by the sign of its demand.
    Doubtful,
    Failed(Option<f64>),
    Unfinished,
}

impl Worst {
    pub(super) fn of_check(check: &Step, note: Option<Text>) -> Worst {
        let rank = match ratio(&check.site.node, &check.data) {
            Some(ratio) if check.holds() && ratio < -1.0 => Rank::Doubtful,
            ratio if check.holds() => Rank::Passed(ratio.filter(|ratio| (0.0..1.0 + 1e-6).contains(ratio))),
            ratio => Rank::Failed(ratio),
        };
        Worst { rank, path: Vec::new(), check: Some(check.clone()), note }
    }

    pub(super) fn unfinished(cause: &str) -> Worst {
        Worst {
            rank: Rank::Unfinished,
            path: Vec::new(),
            check: None,
            note: Some(String::from(cause).into()),
        }
    }
}

/// The demand over the capacity, for ranking alone. The ratio that is printed comes from the proof, which is far slower.
fn ratio(claim: &Node, data: &[Datum]) -> Option<f64> {
    let side = |side: &Node| match *side {
        Node::Seen(slot, _) => Some(datum(data, slot)).filter(|value| !value.is_temperature())?.si(),
        Node::Number(digits) => digits.parse().ok(),
        _ => None,
    };
    let (demand, capacity) = match *claim {
        Node::Written(_, inner) | Node::Seen(_, inner) => return ratio(inner, data),
        Node::Binary(operator @ (Operator::And | Operator::Or), parts) => {
            let governing = if operator == Operator::And { f64::max } else { f64::min };
            return parts.iter().filter_map(|part| ratio(part, data)).reduce(governing);
        }
        Node::Binary(Operator::Le | Operator::Lt, [demand, capacity])
        | Node::Binary(Operator::Ge | Operator::Gt, [capacity, demand])
        | Node::Known { name: "at_most", operands: [demand, capacity], .. }
        | Node::Known { name: "at_least", operands: [capacity, demand], .. } => (demand, capacity),
        _ => return None,
    };
    let (ratio, is_limit) =
        (side(demand)? / side(capacity).filter(|&capacity| capacity > 0.0)?, is_literal(demand));
    (ratio >= 0.0 || !is_limit).then_some(ratio)
}

fn is_literal(node: &Node) -> bool {
    match *node {
        Node::Seen(_, inner) | Node::Negated(inner) => is_literal(inner),
        Node::Binary(_, sides) => sides.iter().all(is_literal),
        _ => matches!(node, Node::Number(_) | Node::Constant(_)),
    }
}
