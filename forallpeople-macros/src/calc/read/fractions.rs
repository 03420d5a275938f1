//! Finds a fraction of whole literals, which Rust would round down.

use crate::Mistake;
use syn::{BinOp, Expr, Lit, UnOp};

/// The value of arithmetic on whole literals, and the first division in it that leaves a remainder.
fn whole_value(expression: &Expr) -> Option<(i128, Option<&syn::ExprBinary>)> {
    match expression {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(whole), .. }) if !whole.suffix().starts_with('f') => {
            Some((whole.base10_parse().ok()?, None))
        }
        Expr::Paren(inner) => whole_value(&inner.expr),
        Expr::Group(inner) => whole_value(&inner.expr),
        Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
            whole_value(&negation.expr).map(|(value, lossy)| (-value, lossy))
        }
        Expr::Binary(binary) => {
            let ((a, left), (b, right)) = (whole_value(&binary.left)?, whole_value(&binary.right)?);
            let (value, is_lossy) = match binary.op {
                BinOp::Add(_) => (a.checked_add(b)?, false),
                BinOp::Sub(_) => (a.checked_sub(b)?, false),
                BinOp::Mul(_) => (a.checked_mul(b)?, false),
                BinOp::Div(_) => (a.checked_div(b)?, a % b != 0),
                _ => return None,
            };
            Some((value, left.or(right).or(is_lossy.then_some(binary))))
        }
        _ => None,
    }
}

/// Refuses `7/8 * inch`, which Rust works in integers and so makes zero.
pub(super) fn refusal(product: &syn::ExprBinary) -> Option<Mistake> {
    let syn::ExprBinary { left, op: BinOp::Mul(_) | BinOp::Div(_), right, .. } = product else { return None };
    let ((Some((_, Some(division))), None) | (None, Some((_, Some(division))))) =
        (whole_value(left), whole_value(right))
    else {
        return None;
    };
    let float = |side: &Expr| whole_value(side).map_or_else(String::new, |(value, _)| format!("{value}.0"));
    let (above, below) = (float(&division.left), float(&division.right));
    let message = format!("this divides whole numbers, and drops the remainder; write `{above}/{below}`");
    Some(Mistake::new_spanned(division, message))
}
