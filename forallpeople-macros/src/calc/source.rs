//! The user's code as text, and what it mentions.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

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
    let mut words = Vec::new();
    collect_words(code.to_token_stream(), &mut words);
    words.iter().any(|own| own == word)
}

pub(super) fn collect_words(tokens: TokenStream, words: &mut impl Extend<String>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => collect_words(group.stream(), words),
            TokenTree::Ident(word) => words.extend([word.to_string().trim_start_matches("r#").into()]),
            TokenTree::Literal(literal) => {
                let text = literal.to_string();
                let is_part = |c: char| c.is_alphanumeric() || c == '_';
                words.extend(
                    text.split(['{', ':', '.'])
                        .skip(1)
                        .filter_map(|rest| rest.split(|c| !is_part(c)).next().map(String::from)),
                );
            }
            TokenTree::Punct(_) => {}
        }
    }
}
