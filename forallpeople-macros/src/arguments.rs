//! Parses the arguments of `units!`.

use crate::Mistake;
use forallpeople_core::expansion::did_you_mean;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::token::Paren;
use syn::{LitInt, LitStr, Token, parenthesized};

const OPTIONS: [&str; 6] = ["lean", "tidy", "with", "prefer", "except", "quiet"];
const USAGE: &str = "expected the name or path of an environment, as in `units!(\"structural\")`";

/// A string or a name, and where the user wrote it.
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) span: Span,
}

/// A unit of the catalogue, or the user's own with its definition.
pub(crate) struct Addition {
    pub(crate) name: Word,
    pub(crate) definition: Option<Word>,
}

#[derive(Default)]
pub(crate) struct Arguments {
    /// The path of the `forallpeople` crate, under whatever name the user gave it.
    pub(crate) root: TokenStream,
    pub(crate) environments: Vec<Word>,
    pub(crate) lean: bool,
    /// The significant figures of the tidy display.
    pub(crate) tidy: Option<usize>,
    pub(crate) with: Option<Vec<Addition>>,
    pub(crate) prefer: Vec<Word>,
    pub(crate) except: Vec<Word>,
    /// The units to raise no warning about; empty for all of them.
    pub(crate) quiet: Option<Vec<Word>>,
}

/// As much as could be parsed, and the mistake that stopped it.
pub(crate) fn parse(input: TokenStream) -> (Arguments, Option<Mistake>) {
    let mut arguments = Arguments::default();
    let mut mistake = (|input: ParseStream<'_>| arguments.read(input)).parse2(input).err();
    if arguments.environments.is_empty() {
        mistake.get_or_insert(Mistake::new(Span::call_site(), USAGE));
    }
    (arguments, mistake)
}

impl Parse for Word {
    fn parse(input: ParseStream<'_>) -> Result<Word, Mistake> {
        if input.peek(LitStr) {
            return input.parse().map(|text: LitStr| Word { text: text.value(), span: text.span() });
        }
        let expected = input.error("expected the name of a unit, bare or in quotes");
        let name = Ident::parse_any(input).map_err(|_| expected)?;
        Ok(Word { text: name.unraw().to_string(), span: name.span() })
    }
}

impl Parse for Addition {
    fn parse(input: ParseStream<'_>) -> Result<Addition, Mistake> {
        let name = input.parse()?;
        if input.parse::<Option<Token![=]>>()?.is_none() {
            return Ok(Addition { name, definition: None });
        }
        if !input.peek(LitStr) {
            return Err(input.error("a definition goes in quotes, as in `bay = \"7.5 m\"`"));
        }
        Ok(Addition { name, definition: Some(input.parse()?) })
    }
}

/// The path of `forallpeople`, which its macros put before a semicolon.
pub(crate) fn root(input: ParseStream<'_>) -> Result<TokenStream, Mistake> {
    let mut root = TokenStream::new();
    while input.parse::<Option<Token![;]>>()?.is_none() {
        root.extend([input.parse::<TokenTree>()?]);
    }
    Ok(root)
}

/// Items between commas, where a comma too many is no mistake.
fn each_item(
    input: ParseStream<'_>,
    mut read: impl FnMut(ParseStream<'_>) -> Result<(), Mistake>,
) -> Result<(), Mistake> {
    while !input.is_empty() {
        if !input.peek(Token![,]) {
            read(input)?;
        }
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(())
}

/// The items in brackets after an option, if it has any.
fn list<T: Parse>(input: ParseStream<'_>) -> Result<Option<Vec<T>>, Mistake> {
    if !input.peek(Paren) {
        return Ok(None);
    }
    let (inside, mut items);
    parenthesized!(inside in input);
    items = Vec::new();
    each_item(&inside, |item| item.parse().map(|item| items.push(item)))?;
    Ok(Some(items))
}

impl Arguments {
    fn read(&mut self, input: ParseStream<'_>) -> Result<(), Mistake> {
        self.root = root(input)?;
        each_item(input, |item| {
            if item.peek(Ident::peek_any) {
                return self.option(item.parse()?, item);
            }
            let usage = item.error(USAGE);
            self.environments.push(item.parse().map_err(|_| usage)?);
            Ok(())
        })
    }

    fn option(&mut self, Word { text, span }: Word, input: ParseStream<'_>) -> Result<(), Mistake> {
        if text == "tidy" {
            let figures = match list::<LitInt>(input).as_ref().map(Option::as_deref) {
                Ok(None) => Some(4),
                Ok(Some([figures])) => {
                    figures.base10_parse().ok().filter(|figures| (1..=17).contains(figures))
                }
                _ => None,
            };
            self.tidy = figures;
            return figures
                .map(drop)
                .ok_or_else(|| Mistake::new(span, "`tidy` takes from 1 to 17 figures, as in `tidy(3)`"));
        }
        if text == "with" {
            let usage =
                || Mistake::new(span, "`with` takes a list, which may be empty, as in `with(deg, hp)`");
            let all = self.with.get_or_insert_default();
            return list(input)?.map(|more| all.extend(more)).ok_or_else(usage);
        }
        match (text.as_str(), list(input)?) {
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
                let (hint, options) = (
                    did_you_mean(&text, OPTIONS),
                    "`lean`, `tidy`, `with(…)`, `prefer(…)`, `except(…)` and `quiet`",
                );
                return Err(Mistake::new(
                    span,
                    format!("unknown option `{text}`{hint}\nthe options are {options}"),
                ));
            }
        }
        Ok(())
    }
}
