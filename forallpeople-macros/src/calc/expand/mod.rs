//! Adds to a function what its model asks for.

mod blocks;
mod code;
mod literals;
mod marks;
mod shadow;
mod sites;
mod tags;

use super::model::{Address, Mark, Model};
use super::source;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, FnArg, ItemFn, Pat, ReturnType, Stmt, Type};
use tags::Tags;

/// Tokens of ours: the user's code cannot name their variables, and no lint objects to them.
macro_rules! ours {
    ($($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($tokens)*)
    };
}
use ours;

struct Expander {
    model: Model,
    tags: Tags,
    /// The operands that wait for their operators, each with its variable.
    lifted: Vec<(TokenStream, Ident)>,
}

pub(super) fn function(function: &mut ItemFn, model: Model) -> TokenStream {
    let (sites, name) = (sites::statics(&model), source::word(&function.sig.ident));
    let mut expander = Expander { model, tags: Tags::default(), lifted: Vec::new() };
    expander.visit_block_mut(&mut function.block);
    let (sheet, parameters) = expander.parameters(function);
    let Expander { model, tags, .. } = expander;

    let (body, output) = (&function.block, &function.sig.output);
    // With a way out that is never taken, what follows is reachable even if the body never ends.
    let mut body = ours!('__body: { if false { break '__body __calc::never() } #body });
    let outcome = marks::outcome();
    if model.stays_in_place
        && matches!(output, ReturnType::Type(_, output) if matches!(**output, Type::Path(_) | Type::Group(_)))
    {
        body = ours!(__calc::leave(&__call, #body, #outcome));
    }
    let (freed, body) =
        (shadow::freed(&model.freed_parameters), tags.around(&ours!(#parameters return #body;)));
    let may_be_abandoned = model.may_be_abandoned;
    let run = if model.sheet.is_none() {
        body.clone()
    } else if model.stays_in_place {
        ours! {
            let __call = __calc::Call::enter(#sheet, #name, &__SITES, #may_be_abandoned);
            let __frame = __call.frame();
            #body
        }
    } else {
        let output = if let ReturnType::Default = output { ours!(-> ()) } else { output.to_token_stream() };
        // A closure would take only the fields that it uses, and so change when they are dropped.
        let receiver = function.sig.receiver().map(|receiver| &receiver.self_token).into_iter();
        ours! {
            __calc::run(#sheet, #name, &__SITES, #[cfg_attr(not(debug_assertions), inline(always))] move |#sheet, __frame| #output {
                #(let _ = &#receiver;)*
                #body
            }, #outcome)
        }
    };
    let roots = model.has_whole_receiver.then(|| {
        ours!(
            use __calc::OnWhole as _;
        )
    });
    let mistake = model.mistake.map(syn::Error::into_compile_error);
    function.block.stmts = vec![verbatim(ours! {
        #mistake
        use ::forallpeople::__private::calc::{self as __calc, traits::*};
        #roots
        #sites
        #freed
        #run
    })];
    // Only in `unsafe` code can a watcher borrow a `static mut`, and it does not keep the borrow.
    let references = source::mentions(&body, "unsafe").then(|| quote!(static_mut_refs));
    let never_returns =
        matches!(&function.sig.output, ReturnType::Type(_, output) if matches!(**output, Type::Never(_)));
    let unreachable = never_returns.then(|| quote!(unreachable_code,));
    quote!(#[allow(non_snake_case, #unreachable #references)] #function)
}

impl Expander {
    /// Gives each parameter a name of ours, as its own may be a unit's. It returns the name of the sheet,
    /// and the statements that bind the patterns. They are dropped in the same order as before.
    fn parameters(&mut self, function: &mut ItemFn) -> (Ident, TokenStream) {
        let (mut sheet, mut code) = (Ident::new("sheet_", Span::mixed_site()), TokenStream::new());
        let mut taken = self.model.freed_parameters.clone();
        for (place, parameter) in function.sig.inputs.iter_mut().enumerate() {
            let FnArg::Typed(parameter) = parameter else { continue };
            let simple = match &*parameter.pat {
                Pat::Ident(name) if name.by_ref.is_none() && name.subpat.is_none() => Some(&name.ident),
                _ => None,
            };
            let is_simple = simple.is_some();
            let name = simple.map_or_else(|| format!("parameter_{place}"), source::word);
            let other = shadow::in_signature(&name, &taken);
            taken.push(other.clone());
            let pattern = std::mem::replace(&mut *parameter.pat, Pat::Verbatim(other.to_token_stream()));
            let attributes = std::mem::take(&mut parameter.attrs);
            parameter.attrs =
                attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).cloned().collect();
            let conditions = &parameter.attrs;
            code.extend((!is_simple).then(|| ours!(#(#conditions)* let mut #other = #other;)));
            code.extend(ours!(#(#attributes)* let #pattern = #other;));
            if Some(place) == self.model.sheet {
                code.extend(is_simple.then(|| shadow::used(&pattern)));
                sheet = other;
            }
            let actions = std::mem::take(&mut self.model.parameters[place]);
            code.extend(self.actions(actions));
        }
        (sheet, code)
    }
}

fn verbatim(tokens: TokenStream) -> Stmt {
    Stmt::Expr(Expr::Verbatim(tokens), None)
}

impl VisitMut for Expander {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        let marks = self.model.marks.remove(&Address::of(expression)).unwrap_or_default();
        // These have tags of their own, as they may be in a closure or under a `cfg`.
        let has_own = marks.iter().any(|mark| matches!(mark, Mark::Check { .. } | Mark::Term { .. }));
        let mut outer = has_own.then(|| self.tags.inner());
        visit_mut::visit_expr_mut(self, expression);
        if let Expr::ForLoop(each) = expression {
            self.rebind_in_body(each);
        }
        for mark in marks {
            *expression = Expr::Verbatim(self.marked(expression, mark, &mut outer));
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        self.block(block);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.macro_arguments(call);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
