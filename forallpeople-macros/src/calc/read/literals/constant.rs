//! Arithmetic on literals alone.

use crate::Mistake;
use crate::calc::read::syntax;
use proc_macro2::{Delimiter, Group, Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, ExprBinary, ExprLit, Lit, UnOp};

/// Arithmetic on whole literals of no stated type.
pub(super) struct Whole<'a> {
    /// The same on floats.
    pub(super) real: TokenStream,
    /// The first division in it that leaves one.
    pub(super) remainder: Option<&'a ExprBinary>,
}

impl Whole<'_> {
    pub(super) fn of(expression: &Expr) -> Option<Whole<'_>> {
        let (_, remainder) = whole_value(expression)?;
        Some(Whole { real: on_floats(syntax::bare(expression))?, remainder })
    }
}

fn on_floats(expression: &Expr) -> Option<TokenStream> {
    Some(match expression {
        Expr::Lit(ExprLit { lit: Lit::Int(whole), .. }) => {
            let is_decimal = whole.to_string().bytes().all(|byte| byte.is_ascii_digit() || byte == b'_');
            let mut float: Literal =
                format!("{}.0", whole.base10_digits()).parse().ok().filter(|_| is_decimal)?;
            float.set_span(whole.span());
            float.to_token_stream()
        }
        Expr::Unary(syn::ExprUnary { op, expr, .. }) => {
            let inner = on_floats(expr)?;
            quote!(#op #inner)
        }
        Expr::Binary(ExprBinary { left, op, right, .. }) => {
            let (left, right) = (on_floats(left)?, on_floats(right)?);
            quote!(#left #op #right)
        }
        Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
            Group::new(Delimiter::Parenthesis, on_floats(expr)?).to_token_stream()
        }
        _ => return None,
    })
}

/// Whether it is arithmetic on literals, of which one is a float.
pub(super) fn is_real(expression: &Expr) -> bool {
    match syntax::bare(expression) {
        Expr::Lit(literal) => matches!(literal.lit, Lit::Float(_)),
        Expr::Unary(negation) => matches!(negation.op, UnOp::Neg(_)) && is_real(&negation.expr),
        Expr::Binary(ExprBinary { left, right, .. }) if syntax::is_arithmetic(expression) => {
            let is_whole = |side: &Expr| whole_value(side).is_some();
            match is_real(right) {
                true => is_whole(left) || is_real(left),
                false => is_whole(right) && is_real(left),
            }
        }
        _ => false,
    }
}

/// The value of arithmetic on whole literals, and the first division in it that leaves a remainder.
fn whole_value(expression: &Expr) -> Option<(i128, Option<&ExprBinary>)> {
    match syntax::bare(expression) {
        Expr::Lit(ExprLit { lit: Lit::Int(whole), .. }) if !whole.suffix().starts_with('f') => {
            Some((whole.base10_parse().ok()?, None))
        }
        Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
            whole_value(&negation.expr).and_then(|(value, lossy)| Some((value.checked_neg()?, lossy)))
        }
        Expr::Binary(binary) => {
            let ((b, right), (a, left)) = (whole_value(&binary.right)?, whole_value(&binary.left)?);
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
pub(super) fn refusal(product: &ExprBinary) -> Option<Mistake> {
    let ExprBinary { left, op: BinOp::Mul(_) | BinOp::Div(_), right, .. } = product else { return None };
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
