//! `#[calc]`: rewrites a function so that it also writes its steps on a sheet.
//!
//! The user's tokens stay where they are and keep their spans. What is added only looks at values,
//! by reference, and only while the sheet is on.

mod branches;
mod comparisons;
mod formula;
mod fractions;
mod functions;
mod groups;
mod shadow;
mod source;
mod statements;

use crate::Mistake;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, FnArg, ItemFn, Pat, ReturnType, Type};

struct Writer {
    /// The parameter that is the sheet.
    sheet: Ident,
    /// Where the function's result goes; `None` inside a closure, or if there is no result.
    result: Option<Target>,
    /// The variables in scope.
    locals: Vec<String>,
    /// Whether this part of the function writes steps.
    records: bool,
    mistake: Option<Mistake>,
}

/// What a value is recorded as.
#[derive(Clone)]
struct Target {
    /// The node of its name.
    name: TokenStream,
    declared: Option<Type>,
    is_result: bool,
}

pub(crate) fn expand(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let tokens = groups::bracketed(tokens);
    let function = syn::parse2::<ItemFn>(tokens.clone());
    let rewritten = function.and_then(|function| match arguments.is_empty() {
        true => rewrite(function),
        false => Err(Mistake::new_spanned(arguments, "`#[calc]` takes no arguments")),
    });
    // The function stays, so that its callers give no further errors.
    rewritten.unwrap_or_else(|mistake| [mistake.into_compile_error(), tokens].into_iter().collect())
}

fn rewrite(mut function: ItemFn) -> Result<TokenStream, Mistake> {
    let signature = &mut function.sig;
    if let Some(span) =
        signature.asyncness.map(|word| word.span).or(signature.constness.map(|word| word.span))
    {
        return Err(Mistake::new(span, "`#[calc]` needs a function that is neither `async` nor `const`"));
    }
    let sheet = signature.inputs.iter_mut().find_map(take_sheet).ok_or_else(|| {
        Mistake::new(
            signature.ident.span(),
            "`#[calc]` needs a sheet to write on; add the parameter `sheet: &mut Sheet`",
        )
    })?;
    let name = signature.ident.unraw().to_string();
    let result = matches!(signature.output, ReturnType::Type(..));
    let result = result.then(|| Target { name: formula::name(&name), declared: None, is_result: true });
    let mut writer = Writer {
        sheet: sheet.clone(),
        result,
        locals: vec![sheet.to_string(), outer_sheet().to_string()],
        records: true,
        mistake: None,
    };

    let (mut shadows, mut inputs) = (TokenStream::new(), TokenStream::new());
    for parameter in &mut signature.inputs {
        let FnArg::Typed(parameter) = parameter else { continue };
        let remarks = statements::Remarks::take(&mut parameter.attrs);
        let names = writer.new_names(&parameter.pat, true);
        if !names.is_empty() && parameter.attrs.iter().all(|attribute| !attribute.path().is_ident("cfg")) {
            shadows.extend(shadow::rebind(&mut parameter.pat, &names));
            writer.declare(&names);
            inputs.extend(
                (!remarks.is_hidden)
                    .then(|| [writer.remarks(&remarks), writer.inputs(&names)])
                    .into_iter()
                    .flatten(),
            );
        }
    }
    let target = writer.result.clone();
    writer.block(&mut function.block, target.as_ref());

    let (body, is_on, on) = (&function.block, own("is_on"), own("on"));
    let output = match &function.sig.output {
        ReturnType::Default => quote!(-> ()),
        output => {
            if source::mentions(output, "impl") {
                quote!()
            } else {
                output.to_token_stream()
            }
        }
    };
    let (outer, freed) = (outer_sheet(), shadow::functions([&sheet]));
    let mistake = writer.mistake.map(Mistake::into_compile_error);
    let inner = quote_spanned! {Span::mixed_site()=>
        #mistake
        use ::forallpeople::__private::calc::{self as __calc, probes::*};
        #freed
        __calc::run(#outer, #name, #[inline(always)] move |#sheet, __frame| #output {
            let (#is_on, _) = (__frame.is_some(), &#sheet);
            let #on = #is_on;
            #shadows
            #inputs
            #body
        }, |result| (&&&__calc::Returned(result)).outcome())
    };
    function.block.stmts = vec![syn::Stmt::Expr(Expr::Verbatim(inner), None)];
    Ok(quote! {
        #[allow(non_snake_case, unreachable_code, unused_braces, unused_parens)]
        #function
    })
}

/// Gives the name of the parameter that is the sheet, and frees that name, as it may be a unit's.
fn take_sheet(parameter: &mut FnArg) -> Option<Ident> {
    let FnArg::Typed(parameter) = parameter else { return None };
    let (Pat::Ident(name), Type::Reference(reference)) = (&mut *parameter.pat, &*parameter.ty) else {
        return None;
    };
    let Type::Path(path) = &*reference.elem else { return None };
    (reference.mutability.is_some() && path.path.segments.last()?.ident == "Sheet")
        .then(|| std::mem::replace(&mut name.ident, outer_sheet()))
}

fn outer_sheet() -> Ident {
    Ident::new("sheet_", Span::mixed_site())
}

/// A variable of ours, which the user's code cannot see.
fn own(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// For tokens of ours around the user's `code`: an error is shown there, and a lint is not.
fn around(code: &impl Spanned) -> Span {
    Span::mixed_site().located_at(code.span())
}

/// The value behind a reference, with its type erased.
fn probe(reference: impl ToTokens) -> TokenStream {
    quote_spanned!(Span::mixed_site()=> (&&&__calc::Probe(#reference)).datum())
}

/// `expression`, with its value in `__value` while `look` runs.
fn looked_at(expression: &Expr, look: &TokenStream) -> Expr {
    let value = Ident::new("__value", around(expression));
    Expr::Verbatim(quote_spanned!(around(expression)=> (match (#expression) { #value => { #look #value } })))
}

/// `expression`, with a place for its values in `__seen`.
fn with_seen(expression: &impl ToTokens) -> Expr {
    let seen = own("seen");
    Expr::Verbatim(
        quote_spanned!(around(expression)=> (match &__calc::Seen::default() { #seen => #expression })),
    )
}
