//! Keeps the argument of a `macro_rules!` macro in one piece.
//!
//! `$e` arrives in a group without delimiters, which rustc forgets when an attribute hands it back:
//! with `1.0 + 2.0` in it, `$e * 2.0` would be 5.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Expr;

/// Gives brackets to each such group that an operator beside it could take apart.
pub(super) fn bracketed(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let rebuilt = |(place, token): (usize, &TokenTree)| {
        let group = match token {
            TokenTree::Group(group) if has_bare_group(token) => group,
            _ => return token.clone(),
        };
        let (before, after) = (tokens[..place].last(), tokens.get(place + 1));
        let (delimiter, span) = if group.delimiter() == Delimiter::None && may_part(group, before, after) {
            (Delimiter::Parenthesis, Span::mixed_site().located_at(group.span()))
        } else {
            (group.delimiter(), group.span())
        };
        let mut group = Group::new(delimiter, bracketed(group.stream()));
        group.set_span(span);
        group.into()
    };
    tokens.iter().enumerate().map(rebuilt).collect()
}

fn has_bare_group(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group)
        if group.delimiter() == Delimiter::None || group.stream().into_iter().any(|inner| has_bare_group(&inner)))
}

fn may_part(group: &Group, before: Option<&TokenTree>, after: Option<&TokenTree>) -> bool {
    let is_one_of = |token: Option<&TokenTree>, signs: &str| matches!(token, Some(TokenTree::Punct(sign)) if signs.contains(sign.as_char()));
    let has_suffix = is_one_of(after, ".?")
        || matches!(after, Some(TokenTree::Group(next)) if matches!(next.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket));
    let is_followed =
        is_one_of(after, "+-*/%^&|<>=!") || matches!(after, Some(TokenTree::Ident(word)) if word == "as");
    match syn::parse2::<Expr>(group.stream()).map(ungrouped) {
        Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) | Expr::Closure(_) | Expr::Struct(_)) => {
            has_suffix || is_followed || before.is_some_and(|before| !is_one_of(Some(before), ",;:"))
        }
        Ok(Expr::Unary(_) | Expr::Reference(_)) => has_suffix,
        Ok(Expr::If(_) | Expr::Match(_) | Expr::Block(_) | Expr::Unsafe(_) | Expr::Loop(_)) => {
            has_suffix || is_followed
        }
        _ => false,
    }
}

fn ungrouped(expression: Expr) -> Expr {
    match expression {
        Expr::Group(group) => ungrouped(*group.expr),
        other => other,
    }
}
