//! Parses the arguments of `units!`. The grammar is too small to be worth the build time of syn.

use crate::mistake::Mistake;
use forallpeople_core::expansion::did_you_mean;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

const OPTIONS: [&str; 4] = ["lean", "prefer", "except", "quiet"];
const USAGE: &str = "expected the name or path of an environment, as in `units!(\"structural\")`";

/// A string or a name, and where the user wrote it.
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Default)]
pub(crate) struct Arguments {
    /// The path of the `forallpeople` crate, under whatever name the user gave it.
    pub(crate) root: TokenStream,
    pub(crate) environments: Vec<Word>,
    pub(crate) lean: bool,
    pub(crate) prefer: Vec<Word>,
    pub(crate) except: Vec<Word>,
    /// The units to raise no warning about; empty for all of them.
    pub(crate) quiet: Option<Vec<Word>>,
}

/// As much as could be parsed, and the mistake that stopped it.
pub(crate) fn parse(input: TokenStream) -> (Arguments, Option<Mistake>) {
    let mut tokens = input.into_iter();
    let root = tokens.by_ref().take_while(|token| !is_punctuation(token, ';')).collect();
    let mut arguments = Arguments { root, ..Arguments::default() };
    let mut mistake = items(tokens.collect()).iter().try_for_each(|item| arguments.read(item)).err();
    if arguments.environments.is_empty() {
        mistake.get_or_insert(Mistake::new(Span::call_site(), USAGE));
    }
    (arguments, mistake)
}

impl Arguments {
    fn read(&mut self, item: &[TokenTree]) -> Result<(), Mistake> {
        let rest = match item {
            [name @ TokenTree::Ident(_), TokenTree::Group(list), rest @ ..]
                if list.delimiter() == Delimiter::Parenthesis =>
            {
                let names =
                    items(list.stream()).into_iter().map(|item| expect_comma(&item[1..]).and(word(&item[0])));
                self.option(word(name)?, Some(names.collect::<Result<_, _>>()?))?;
                rest
            }
            [name @ TokenTree::Ident(_), rest @ ..] => self.option(word(name)?, None).map(|()| rest)?,
            [first, rest @ ..] => {
                self.environments.push(word(first).map_err(|_| Mistake::new(first.span(), USAGE))?);
                rest
            }
            [] => item,
        };
        expect_comma(rest)
    }

    fn option(&mut self, Word { text, span }: Word, list: Option<Vec<Word>>) -> Result<(), Mistake> {
        match (text.as_str(), list) {
            ("lean", None) => self.lean = true,
            ("prefer", Some(list)) => self.prefer.extend(list),
            ("except", Some(list)) => self.except.extend(list),
            ("quiet", list) => self.quiet.get_or_insert_default().extend(list.into_iter().flatten()),
            ("lean", _) => return Err(Mistake::new(span, "`lean` takes no list")),
            ("prefer" | "except", _) => {
                return Err(Mistake::new(
                    span,
                    format!("`{text}` takes a list of names, as in `{text}(m, s)`"),
                ));
            }
            (_, None) if self.environments.is_empty() => {
                self.environments.push(Word { text: text.clone(), span });
                return Err(Mistake::new(
                    span,
                    format!("the environment goes in quotes, as in `units!(\"{text}\")`"),
                ));
            }
            _ => {
                let (hint, options) =
                    (did_you_mean(&text, OPTIONS), "`lean`, `prefer(…)`, `except(…)` and `quiet`");
                return Err(Mistake::new(
                    span,
                    format!("unknown option `{text}`{hint}\nthe options are {options}"),
                ));
            }
        }
        Ok(())
    }
}

fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}

/// The runs of tokens between commas, none of them empty.
fn items(input: TokenStream) -> Vec<Vec<TokenTree>> {
    flattened(input)
        .split(|token| is_punctuation(token, ','))
        .filter(|item| !item.is_empty())
        .map(Vec::from)
        .collect()
}

/// Without the invisible brackets that another macro puts around what it passes on.
fn flattened(input: TokenStream) -> Vec<TokenTree> {
    let opened = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flattened(group.stream()),
        token => vec![token],
    };
    input.into_iter().flat_map(opened).collect()
}

fn expect_comma(rest: &[TokenTree]) -> Result<(), Mistake> {
    rest.first().map_or(Ok(()), |token| Err(Mistake::new(token.span(), "expected `,`")))
}

fn word(token: &TokenTree) -> Result<Word, Mistake> {
    let written = token.to_string();
    let text = match token {
        TokenTree::Ident(_) => Some(written.trim_start_matches("r#").into()),
        TokenTree::Literal(_) => string_value(&written),
        _ => None,
    };
    let text =
        text.ok_or_else(|| Mistake::new(token.span(), "expected the name of a unit, bare or in quotes"))?;
    Ok(Word { text, span: token.span() })
}

/// The text of a string literal, raw or with escapes. rustc has checked that it is well formed.
fn string_value(literal: &str) -> Option<String> {
    let raw = literal.strip_prefix('r').map(|rest| rest.trim_matches('#'));
    let mut rest = raw.unwrap_or(literal).strip_prefix('"')?.strip_suffix('"')?;
    let mut text = String::new();
    while let Some((plain, escape)) = rest.split_once('\\').filter(|_| raw.is_none()) {
        let code = |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let (character, after) = match escape.split_at_checked(1)? {
            (itself @ ("\\" | "\"" | "'"), after) => (itself.chars().next(), after),
            ("x", after) => (code(after.get(..2)?), after.get(2..)?),
            ("u", after) => {
                after.strip_prefix('{')?.split_once('}').map(|(digits, after)| (code(digits), after))?
            }
            ("\n", after) => (None, after.trim_start()),
            // The rest are control characters, which no name holds.
            _ => return None,
        };
        text.extend(plain.chars().chain(character));
        rest = after;
    }
    Some(text + rest)
}

#[cfg(test)]
mod tests {
    use super::string_value;

    #[test]
    fn string_literals() {
        assert_eq!(string_value(r#""a\\b\"\x41\u{b0}""#).as_deref(), Some("a\\b\"A°"));
        assert_eq!(string_value(r##"r#"units\site.json"#"##).as_deref(), Some(r"units\site.json"));
        assert_eq!([r#"b"x""#, "12", r#""\t""#].map(string_value), [None, None, None]);
    }
}
