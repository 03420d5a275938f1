//! Questions about an expression that its syntax answers.

use crate::calc::source;
use syn::{Attribute, BinOp, Expr, ExprPath, Lit, Type, UnOp};

/// Without the brackets around it.
pub(super) fn bare(expression: &Expr) -> &Expr {
    match expression {
        Expr::Paren(inner) => bare(&inner.expr),
        Expr::Group(inner) => bare(&inner.expr),
        _ => expression,
    }
}

pub(super) fn bare_type(written: &Type) -> &Type {
    match written {
        Type::Paren(inner) => bare_type(&inner.elem),
        Type::Group(inner) => bare_type(&inner.elem),
        _ => written,
    }
}

/// The word that an expression is, if it is one.
pub(super) fn word(expression: &Expr) -> Option<String> {
    match bare(expression) {
        Expr::Path(ExprPath { qself: None, path, .. }) => path.get_ident().map(source::word),
        _ => None,
    }
}

/// Those of an array or a tuple.
pub(super) fn items(expression: &Expr) -> Option<Vec<&Expr>> {
    match bare(expression) {
        Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
            Some(elems.iter().collect())
        }
        _ => None,
    }
}

/// The digits of a literal. Those of a float have a point or an exponent.
pub(super) fn number(expression: &Expr) -> Option<String> {
    let (digits, is_float) = match bare(expression) {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(whole), .. }) => {
            (whole.base10_digits(), whole.suffix().starts_with('f'))
        }
        Expr::Lit(syn::ExprLit { lit: Lit::Float(float), .. }) => (float.base10_digits(), true),
        _ => return None,
    };
    Some(digits.to_lowercase() + if is_float && !digits.contains(['.', 'e', 'E']) { ".0" } else { "" })
}

/// The sheet's name for an operator of arithmetic, alone or in `+=` and its kin.
pub(super) fn arithmetic(operator: &BinOp) -> Option<&'static str> {
    Some(match operator {
        BinOp::Add(_) | BinOp::AddAssign(_) => "Add",
        BinOp::Sub(_) | BinOp::SubAssign(_) => "Sub",
        BinOp::Mul(_) | BinOp::MulAssign(_) => "Mul",
        BinOp::Div(_) | BinOp::DivAssign(_) => "Div",
        BinOp::Rem(_) | BinOp::RemAssign(_) => "Rem",
        _ => return None,
    })
}

pub(super) fn relation(operator: &BinOp) -> Option<&'static str> {
    Some(match operator {
        BinOp::Le(_) => "Le",
        BinOp::Lt(_) => "Lt",
        BinOp::Ge(_) => "Ge",
        BinOp::Gt(_) => "Gt",
        BinOp::Eq(_) => "Eq",
        BinOp::Ne(_) => "Ne",
        _ => return None,
    })
}

pub(super) fn is_update(operator: &BinOp) -> bool {
    relation(operator).is_none() && source::written(operator).ends_with('=')
}

pub(super) fn is_arithmetic(expression: &Expr) -> bool {
    matches!(bare(expression), Expr::Binary(binary) if arithmetic(&binary.op).is_some() && !is_update(&binary.op))
}

/// Whether it plainly has no value, as control leaves it.
pub(super) fn diverges(expression: &Expr) -> bool {
    match bare(expression) {
        Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) => true,
        Expr::Macro(call) => {
            let name = call.mac.path.segments.last();
            name.is_some_and(|name| {
                ["panic", "todo", "unreachable", "unimplemented"].iter().any(|own| name.ident == own)
            })
        }
        _ => false,
    }
}

/// What a field, an element or a `*` is taken from.
pub(super) fn owner(place: &Expr) -> Option<&Expr> {
    match bare(place) {
        Expr::Field(field) => Some(&field.base),
        Expr::Index(element) => Some(&element.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => Some(&unary.expr),
        _ => None,
    }
}

/// What a place starts from: a path, or a value that is worked out.
pub(super) fn root(place: &Expr) -> &Expr {
    owner(place).map_or(bare(place), root)
}

/// Whether it names a place in memory. `None` and `Type::ZERO` do not, and may need their context for their type.
pub(super) fn is_place(expression: &Expr) -> bool {
    let Expr::Path(ExprPath { qself, path, .. }) = bare(expression) else {
        return owner(expression).is_some();
    };
    let is_of_type = path
        .segments
        .iter()
        .rev()
        .skip(1)
        .any(|part| source::word(&part.ident).starts_with(char::is_uppercase));
    qself.is_none() && !is_of_type && !path.is_ident("None")
}

/// Whether the indices of a place can be worked out again, with no effect.
pub(super) fn has_pure_indices(place: &Expr) -> bool {
    let index_is_pure = match bare(place) {
        Expr::Index(element) => is_pure(&element.index),
        _ => true,
    };
    index_is_pure && owner(place).is_none_or(has_pure_indices)
}

/// Whether it is made of variables, literals and arithmetic.
pub(super) fn is_pure(expression: &Expr) -> bool {
    match bare(expression) {
        Expr::Lit(_) | Expr::Path(_) => true,
        // Its copy would lack what lets a whole literal stand beside a float.
        Expr::Cast(cast) => is_pure(&cast.expr) && !is_arithmetic(&cast.expr),
        Expr::Binary(binary) => is_arithmetic(expression) && is_pure(&binary.left) && is_pure(&binary.right),
        place => owner(place).is_some_and(is_pure) && has_pure_indices(place),
    }
}

pub(super) fn has_index(place: &Expr) -> bool {
    matches!(bare(place), Expr::Index(_)) || owner(place).is_some_and(has_index)
}

/// Whether `cfg` may take it out of the program.
pub(super) fn is_conditional(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident("cfg"))
}

/// The attributes before an expression, which syn hangs on its first operand.
pub(super) fn attributes(expression: &mut Expr) -> Option<&mut Vec<Attribute>> {
    macro_rules! of {
        ($($kind:ident)*) => {
            match expression {
                Expr::Assign(syn::ExprAssign { attrs, left: first, .. })
                | Expr::Binary(syn::ExprBinary { attrs, left: first, .. })
                | Expr::Cast(syn::ExprCast { attrs, expr: first, .. }) => {
                    if attrs.is_empty() { attributes(first) } else { Some(attrs) }
                }
                $(Expr::$kind(own) => Some(&mut own.attrs),)*
                _ => None,
            }
        };
    }
    of!(Array Async Await Block Break Call Closure Const Continue Field ForLoop Group If Index Let Lit Loop Macro Match
        MethodCall Paren Path Range RawAddr Reference Repeat Return Struct Try Tuple Unary Unsafe While)
}
