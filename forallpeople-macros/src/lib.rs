//! The macros of the `forallpeople` crate, which is the one to depend on.

mod arguments;
#[cfg(feature = "calc")]
mod calc;
mod expand;
mod names;
mod plan;
mod unit;
mod warnings;

use proc_macro::TokenStream;
use syn::Error as Mistake;

/// Takes the path of `forallpeople`, a semicolon, and the arguments of `units!`.
#[doc(hidden)]
#[proc_macro]
pub fn units(input: TokenStream) -> TokenStream {
    let (arguments, mistake) = arguments::parse(input.into());
    let (plan, mistake) = plan::plan(&arguments, mistake);
    expand::units(&arguments, &plan, mistake).into()
}

/// Defines a lens for each bundled environment, in `forallpeople` itself.
#[doc(hidden)]
#[proc_macro]
pub fn bundled_lenses(_: TokenStream) -> TokenStream {
    expand::bundled_lenses().into()
}

/// Takes the path of `forallpeople`, a semicolon, and the argument of `unit!`.
#[doc(hidden)]
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    syn::parse::Parser::parse(unit::expand, input).unwrap_or_else(Mistake::into_compile_error).into()
}

#[cfg(feature = "calc")]
#[proc_macro_attribute]
#[expect(missing_docs, reason = "`forallpeople` documents it, and rustdoc would show both")]
pub fn calc(arguments: TokenStream, function: TokenStream) -> TokenStream {
    calc::expand(arguments.into(), function.into()).into()
}
