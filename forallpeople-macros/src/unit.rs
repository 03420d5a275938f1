//! `unit!`: the expression that the compiler checks, and beside it the text to show.

use crate::{Mistake, arguments};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::token::Paren;
use syn::{LitInt, Token, parenthesized};

const USAGE: &str = "expected units joined by `*`, `/` and `^`, as in `unit!(kN*m/m^2)`";

pub(crate) fn expand(input: ParseStream<'_>) -> Result<TokenStream, Mistake> {
    let mut speller = Speller { root: arguments::root(input)?, parts: Vec::new() };
    let value = speller.product(input)?;
    let Speller { root, parts } = speller;
    Ok(quote!(#root::__private::spelt(#value, &[#(#parts),*])))
}

struct Speller {
    root: TokenStream,
    parts: Vec<TokenStream>,
}

impl Speller {
    fn text(&self, text: &str) -> TokenStream {
        let root = &self.root;
        quote!(#root::__private::Part::Text(#text))
    }

    fn product(&mut self, input: ParseStream<'_>) -> Result<TokenStream, Mistake> {
        let (start, mut has_divided) = (self.parts.len(), false);
        let mut value = if input.peek(LitInt)
            && input.peek2(Token![/])
            && input.fork().parse::<LitInt>()?.base10_digits() == "1"
        {
            input.parse::<LitInt>()?;
            self.parts.push(self.text("1"));
            quote!(1.0)
        } else {
            self.term(input, false)?
        };
        while !input.is_empty() {
            let (span, divides) = (input.span(), input.parse::<Option<Token![/]>>()?.is_some());
            if !divides && input.parse::<Option<Token![*]>>()?.is_none() {
                return Err(input.error(USAGE));
            }
            if has_divided && !divides {
                self.parts.insert(start, self.text("("));
                self.parts.push(self.text(")"));
            }
            has_divided = divides;
            self.parts.push(self.text(if divides { "/" } else { "·" }));
            let term = self.term(input, divides)?;
            value = if divides {
                quote_spanned!(span=> #value / #term)
            } else {
                quote_spanned!(span=> #value * #term)
            };
        }
        Ok(value)
    }

    fn term(&mut self, input: ParseStream<'_>, divides: bool) -> Result<TokenStream, Mistake> {
        let root = self.root.clone();
        let value = if input.peek(Paren) {
            let inside;
            parenthesized!(inside in input);
            self.parts.push(self.text("("));
            let value = self.product(&inside)?;
            self.parts.push(self.text(")"));
            quote!(::core::convert::identity(#value))
        } else {
            let usage = input.error(USAGE);
            let mut name = Ident::parse_any(input).map_err(|_| usage)?;
            let mut path = quote!(#name);
            while input.parse::<Option<Token![::]>>()?.is_some() {
                name = Ident::parse_any(input)?;
                path = quote!(#path::#name);
            }
            let (text, is_whole) = (name.unraw().to_string(), divides || input.peek(Token![^]));
            self.parts.push(quote!(#root::__private::Name::part(&#path, #text, #is_whole)));
            path
        };
        if input.parse::<Option<Token![^]>>()?.is_none() {
            return Ok(value);
        }
        let (span, (numerator, denominator)) = (input.span(), power(input)?);
        self.parts.push(quote!(#root::__private::Part::Power(#numerator, #denominator)));
        Ok(quote_spanned!(span=> #value.powr::<{ #numerator }, #denominator>()))
    }
}

/// `2`, `-1` or `(1/2)`.
fn power(input: ParseStream<'_>) -> Result<(i32, i32), Mistake> {
    let whole = |input: ParseStream<'_>| {
        let sign = if input.parse::<Option<Token![-]>>()?.is_some() { -1 } else { 1 };
        let usage = input.error("expected a power such as `^2`, `^-1` or `^(1/2)`");
        input
            .parse::<LitInt>()
            .and_then(|number| number.base10_parse::<i16>())
            .map(|number| sign * i32::from(number))
            .map_err(|_| usage)
    };
    if !input.peek(Paren) {
        return Ok((whole(input)?, 1));
    }
    let inside;
    parenthesized!(inside in input);
    let numerator = whole(&inside)?;
    Ok((numerator, if inside.parse::<Option<Token![/]>>()?.is_some() { whole(&inside)? } else { 1 }))
}
