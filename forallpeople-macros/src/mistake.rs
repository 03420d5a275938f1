//! An error in a call of `units!`.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

pub(crate) struct Mistake {
    span: Span,
    message: String,
}

impl Mistake {
    pub(crate) fn new(span: Span, message: impl ToString) -> Mistake {
        Mistake { span, message: message.to_string() }
    }

    pub(crate) fn into_compile_error(self) -> TokenStream {
        let Mistake { span, message } = self;
        quote_spanned!(span=> ::core::compile_error! { #message })
    }
}
