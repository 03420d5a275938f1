//! `#[watched]` puts `#[calc]` on any function, and gives it a sheet of its own.

#[path = "../../forallpeople-macros/src/calc/groups.rs"]
mod groups;

use proc_macro::TokenStream;
use quote::quote;
use syn::{FnArg, ItemFn, parse_quote};

#[proc_macro_attribute]
pub fn watched(_: TokenStream, tokens: TokenStream) -> TokenStream {
    // A trait's method may have no body.
    let Ok(mut function) = syn::parse2::<ItemFn>(groups::bracketed(tokens.clone().into())) else { return tokens };
    let lifetime = if function.sig.receiver().is_some() { quote!() } else { quote!('static) };
    function.sig.inputs.push(parse_quote!(own_sheet: &#lifetime mut ::forallpeople::Sheet));
    quote!(#[::forallpeople::calc] #[::own_code::with_own_sheet] #function).into()
}

/// Takes the sheet out of the signature again, so that callers need no change.
#[proc_macro_attribute]
pub fn with_own_sheet(_: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut function = syn::parse_macro_input!(tokens as ItemFn);
    let Some(FnArg::Typed(parameter)) = function.sig.inputs.pop() else { unreachable!() };
    let (name, body) = (parameter.pat, function.block.stmts);
    let sheet = match std::env::var("OWN_CODE_SHEET").as_deref() {
        Ok("on") => quote!(new("")),
        _ => quote!(off()),
    };
    function.block.stmts = parse_quote! {
        let mut own_sheet = ::forallpeople::Sheet::#sheet;
        let #name = &mut own_sheet;
        #(#body)*
    };
    quote!(#function).into()
}
