//! Parses the arguments of `units!`.

use forallpeople_core::expansion::did_you_mean;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, LitStr, Result, Token, parenthesized, token};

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
pub(crate) fn parse(input: TokenStream) -> (Arguments, Option<Error>) {
    let mut tokens = input.into_iter();
    let is_end_of_root =
        |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';');
    let root = tokens.by_ref().take_while(|token| !is_end_of_root(token)).collect();
    let mut arguments = Arguments { root, ..Arguments::default() };
    let mistake = (|input: ParseStream<'_>| arguments.read(input)).parse2(tokens.collect()).err();
    (arguments, mistake)
}

impl Arguments {
    fn read(&mut self, input: ParseStream<'_>) -> Result<()> {
        while !input.is_empty() {
            if input.peek(LitStr) {
                self.environments.push(word(input)?);
            } else if input.peek(Ident::peek_any) {
                self.option(input)?;
            } else {
                return Err(input.error(USAGE));
            }
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        if self.environments.is_empty() { Err(Error::new(Span::call_site(), USAGE)) } else { Ok(()) }
    }

    fn option(&mut self, input: ParseStream<'_>) -> Result<()> {
        let Word { text, span } = word(input)?;
        let has_list = input.peek(token::Paren);
        match text.as_str() {
            "lean" if !has_list => self.lean = true,
            "quiet" if !has_list => self.quiet = Some(Vec::new()),
            "prefer" if has_list => self.prefer.extend(list(input)?),
            "except" if has_list => self.except.extend(list(input)?),
            "quiet" => self.quiet.get_or_insert_default().extend(list(input)?),
            "lean" => return Err(Error::new(span, "`lean` takes no list")),
            "prefer" | "except" => {
                return Err(Error::new(
                    span,
                    format!("`{text}` takes a list of names, as in `{text}(m, s)`"),
                ));
            }
            _ if self.environments.is_empty() => {
                self.environments.push(Word { text: text.clone(), span });
                return Err(Error::new(
                    span,
                    format!("the environment goes in quotes, as in `units!(\"{text}\")`"),
                ));
            }
            _ => {
                let (hint, options) =
                    (did_you_mean(&text, OPTIONS), "`lean`, `prefer(…)`, `except(…)` and `quiet`");
                return Err(Error::new(
                    span,
                    format!("unknown option `{text}`{hint}\nthe options are {options}"),
                ));
            }
        }
        Ok(())
    }
}

fn list(input: ParseStream<'_>) -> Result<Vec<Word>> {
    let content;
    parenthesized!(content in input);
    Ok(content.parse_terminated(word, Token![,])?.into_iter().collect())
}

fn word(input: ParseStream<'_>) -> Result<Word> {
    if input.peek(LitStr) {
        let literal: LitStr = input.parse()?;
        return Ok(Word { text: literal.value(), span: literal.span() });
    }
    let name =
        Ident::parse_any(input).map_err(|error| Error::new(error.span(), "expected the name of a unit"))?;
    Ok(Word { text: name.unraw().to_string(), span: name.span() })
}
