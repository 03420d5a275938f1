//! A piece of the user's code, and the calls of ours that go around it.

use super::ours;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

/// The user's code, with the spans of its ends. What is put around it takes those, so that an error or
/// a panic names the same place as before.
pub(super) struct Code {
    pub(super) tokens: TokenStream,
    pub(super) first: Span,
    pub(super) last: Span,
}

impl Code {
    pub(super) fn of(code: &impl ToTokens) -> Code {
        let tokens = code.to_token_stream();
        let mut spans = tokens.clone().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Code { last: spans.last().unwrap_or(first), first, tokens }
    }

    pub(super) fn group(&self, delimiter: Delimiter, tokens: TokenStream) -> TokenTree {
        let mut group = Group::new(delimiter, tokens);
        group.set_span(self.last);
        group.into()
    }

    pub(super) fn call(&self, function: &str, arguments: TokenStream) -> TokenStream {
        let (function, arguments) =
            (Ident::new(function, self.first), self.group(Delimiter::Parenthesis, arguments));
        quote_spanned!(self.first=> __calc::#function #arguments)
    }

    /// The code as the last argument of a function of ours.
    pub(super) fn through(&self, function: &str, others: &TokenStream) -> TokenStream {
        let code = &self.tokens;
        self.call(function, ours!(#others, #code))
    }

    /// The same for a place, which goes through by reference.
    pub(super) fn borrowed_through(&self, function: &str, others: &TokenStream) -> TokenStream {
        let code = &self.tokens;
        let call = self.call(function, ours!(#others, &#code));
        quote_spanned!(self.first=> *#call)
    }

    /// A block with the user's span has the user's edition, which tells when its temporaries are dropped.
    pub(super) fn after(&self, statements: &TokenStream) -> TokenStream {
        let code = &self.tokens;
        self.group(Delimiter::Brace, ours!(#statements #code)).into()
    }
}
