//! Where a formula needs brackets.

use super::formula::{Formula, Sign};
use super::site::Operator;

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Logic,
    Relation,
    Sum,
    Negation,
    /// A number and its unit.
    Measure,
    Quotient,
    Product,
    Power,
    Atom,
}

impl Formula {
    pub(super) fn binding(&self) -> Binding {
        match self {
            Formula::Binary(Operator::Add | Operator::Sub, _) => Binding::Sum,
            Formula::Binary(Operator::Mul, _) => Binding::Product,
            Formula::Binary(Operator::Div, _) => Binding::Quotient,
            Formula::Binary(Operator::And | Operator::Or, _) => Binding::Logic,
            Formula::Binary(..) | Formula::Code(_, true) => Binding::Relation,
            Formula::Negated(_) => Binding::Negation,
            Formula::Measure(number, _) if number.starts_with('-') => Binding::Negation,
            Formula::Measure(number, unit)
                if !unit.is_empty()
                    && (!number.is_empty() || !unit.chars().all(|c| c.is_alphabetic() || c == '°')) =>
            {
                Binding::Measure
            }
            Formula::Measure(number, _) if number.contains('e') => Binding::Product,
            Formula::Row(parts) if parts.get(1) == Some(&Formula::Sign(Sign::Space)) => Binding::Measure,
            // Such as `3+4i`.
            Formula::Words(text) if !text.chars().all(char::is_alphanumeric) => Binding::Sum,
            Formula::Power(_) => Binding::Power,
            _ => Binding::Atom,
        }
    }

    /// Whether this needs brackets as a side of `operator`, when that is written on the line.
    pub(super) fn needs_brackets(&self, operator: Operator, is_right: bool, is_stacked: bool) -> bool {
        let binding = self.binding();
        let starts_negative =
            || self.first().binding() == Binding::Negation && matches!(self.first(), Formula::Negated(_));
        match operator {
            Operator::Add | Operator::Sub if is_right => binding <= Binding::Negation || starts_negative(),
            Operator::Mul | Operator::Div if !is_right && matches!(self, Formula::Negated(_)) => false,
            Operator::Mul if is_stacked && binding == Binding::Quotient => false,
            Operator::Mul => binding < Binding::Product || is_right && starts_negative(),
            Operator::Div => binding < if is_right { Binding::Power } else { Binding::Product },
            Operator::Angle => binding <= Binding::Sum,
            Operator::And | Operator::Or => {
                binding == Binding::Logic && !matches!(self, Formula::Binary(own, _) if *own == operator)
            }
            _ => binding <= Binding::Relation,
        }
    }

    pub(super) fn is_tall(&self) -> bool {
        match self {
            Formula::Binary(Operator::Div, _) | Formula::Matrix(_) | Formula::Root(_) => true,
            Formula::Binary(_, parts) | Formula::Power(parts) => parts.iter().any(Formula::is_tall),
            Formula::Function(_, parts) | Formula::Row(parts) => parts.iter().any(Formula::is_tall),
            Formula::Negated(inner) | Formula::Fenced(_, inner) => inner.is_tall(),
            _ => false,
        }
    }

    /// What is written first in a product.
    fn first(&self) -> &Formula {
        match self {
            Formula::Binary(Operator::Mul | Operator::Div, sides) => sides[0].first(),
            _ => self,
        }
    }
}
