//! The user's code as text, and what it mentions.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

/// Spaced about as rustfmt would.
pub(super) fn written(code: &impl ToTokens) -> String {
    let mut text = String::new();
    write(code.to_token_stream(), &mut text);
    text
}

fn write(tokens: TokenStream, text: &mut String) {
    // Whether the last token ends an operand, and whether the next one sticks to it.
    let (mut after_operand, mut sticks, mut generics, mut in_closure) = (false, true, 0, false);
    for token in tokens {
        let (before, is_operand, after) = match &token {
            TokenTree::Group(group) => (after_operand && group.delimiter() != Delimiter::Brace, true, false),
            TokenTree::Ident(word) => (
                false,
                !["if", "in", "match", "else", "return", "as", "mut", "move"]
                    .iter()
                    .any(|keyword| word == keyword),
                false,
            ),
            TokenTree::Literal(_) => (false, true, false),
            TokenTree::Punct(sign) => {
                let is_joint = sign.spacing() == Spacing::Joint;
                match sign.as_char() {
                    '<' if text.ends_with("::") || generics > 0 => {
                        generics += 1;
                        (true, false, true)
                    }
                    '>' if generics > 0 => {
                        generics -= 1;
                        (true, true, false)
                    }
                    '|' if in_closure || !after_operand && !text.ends_with('|') => {
                        in_closure = !in_closure;
                        (!in_closure, false, in_closure)
                    }
                    '?' => (true, true, false),
                    ',' | ';' => (true, false, false),
                    '.' => (after_operand, false, true),
                    '=' if text.ends_with("..") => (true, false, true),
                    ':' => (after_operand, false, is_joint || text.ends_with(':')),
                    '!' if !is_joint => (after_operand, false, true),
                    '-' | '&' | '*' if !after_operand && !text.ends_with('&') => (false, false, true),
                    _ => (false, false, is_joint),
                }
            }
        };
        if !sticks && !before {
            text.push(' ');
        }
        match token {
            TokenTree::Group(group) => {
                let [open, close] = match group.delimiter() {
                    Delimiter::Parenthesis => ["(", ")"],
                    Delimiter::Bracket => ["[", "]"],
                    Delimiter::Brace => ["{ ", " }"],
                    Delimiter::None => ["", ""],
                };
                text.push_str(open);
                write(group.stream(), text);
                text.truncate(text.trim_end_matches(',').len());
                text.push_str(close);
            }
            other => text.push_str(&other.to_string()),
        }
        (after_operand, sticks) = (is_operand, after);
    }
}

/// Whether the code has this word, even in a format string.
pub(super) fn mentions(code: &impl ToTokens, word: &str) -> bool {
    let mut is_found = false;
    each_word(code.to_token_stream(), &mut |own, _| is_found |= own == word);
    is_found
}

/// Gives each word that may name a value, and whether it is called.
pub(super) fn each_word(tokens: TokenStream, visit: &mut impl FnMut(&str, bool)) {
    let (mut tokens, mut signs) = (tokens.into_iter().peekable(), String::new());
    while let Some(token) = tokens.next() {
        let is_member = signs.ends_with("::") || signs.ends_with('.') && !signs.ends_with("..");
        match &token {
            TokenTree::Group(group) => each_word(group.stream(), visit),
            TokenTree::Ident(word) if !is_member => {
                let is_called = matches!(tokens.peek(), Some(TokenTree::Group(next)) if next.delimiter() == Delimiter::Parenthesis);
                visit(word.to_string().trim_start_matches("r#"), is_called);
            }
            TokenTree::Literal(literal) => {
                let is_part = |c: char| c.is_alphanumeric() || c == '_';
                for rest in literal.to_string().split(['{', ':', '.', '<', '>', '^']).skip(1) {
                    visit(rest.split(|c| !is_part(c)).next().unwrap_or(""), false);
                }
            }
            _ => {}
        }
        match token {
            TokenTree::Punct(sign) => signs.push(sign.as_char()),
            _ => signs.clear(),
        }
    }
}

/// An identifier without its `r#`.
pub(super) fn word(name: &Ident) -> String {
    name.unraw().to_string()
}

/// That of its first token.
pub(super) fn span(code: &impl ToTokens) -> Span {
    code.to_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}
