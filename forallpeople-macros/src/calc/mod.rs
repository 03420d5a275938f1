//! `#[calc]`: has a function write its steps on a sheet, and changes nothing that compiles without it.
//!
//! `read` goes through the function and makes a `model` of what to watch, and where. `expand` then
//! adds the watchers. The user's expressions stay whole and in place, and keep their spans.

mod expand;
mod groups;
mod model;
mod read;
mod source;
mod symbols;
mod units;

use crate::Mistake;
use proc_macro2::TokenStream;
use syn::ItemFn;

pub(crate) fn expand(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let tokens = groups::bracketed(tokens);
    // The function stays, so that its callers give no further errors.
    watched(arguments, tokens.clone())
        .unwrap_or_else(|mistake| [mistake.into_compile_error(), tokens].into_iter().collect())
}

fn watched(arguments: TokenStream, tokens: TokenStream) -> Result<TokenStream, Mistake> {
    let mut function = syn::parse2::<ItemFn>(tokens)?;
    if !arguments.is_empty() {
        return Err(Mistake::new_spanned(arguments, "`#[calc]` takes no arguments"));
    }
    let model = read::function(&mut function)?;
    Ok(expand::function(&mut function, model))
}
