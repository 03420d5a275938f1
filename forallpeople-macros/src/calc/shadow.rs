//! Lets a variable have the name of a unit.
//!
//! Rust lets no variable shadow a constant, but a function may shadow one, and a variable may shadow
//! a function. So each new name is first declared as a function that does nothing.

use super::{Writer, own, probe};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, FieldPat, Pat, PatIdent};

/// Calls a function on each name in a pattern.
struct Bindings<F>(F);

impl<F: FnMut(&mut PatIdent)> VisitMut for Bindings<F> {
    fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
        (self.0)(pattern);
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_field_pat_mut(&mut self, field: &mut FieldPat) {
        // The shorthand `Beam { m }` cannot take another name.
        field.colon_token.get_or_insert_default();
        self.visit_pat_mut(&mut field.pat);
    }

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

/// The variables that a pattern binds. In one that can fail, a name such as `None` or `A` may be
/// meant as a constant.
pub(super) fn names(pattern: &Pat, is_irrefutable: bool) -> Vec<Ident> {
    let mut names: Vec<Ident> = Vec::new();
    let add = |binding: &mut PatIdent| {
        let is_variable = is_irrefutable || !text(&binding.ident).starts_with(char::is_uppercase);
        if is_variable && !names.contains(&binding.ident) {
            names.push(binding.ident.clone());
        }
    };
    Bindings(add).visit_pat_mut(&mut pattern.clone());
    names
}

pub(super) fn text(name: &Ident) -> String {
    name.unraw().to_string()
}

pub(super) fn functions<'a>(names: impl IntoIterator<Item = &'a Ident>) -> TokenStream {
    let function = |name: &Ident| {
        let mut name = name.clone();
        name.set_span(Span::mixed_site());
        quote_spanned!(Span::mixed_site()=> #[allow(dead_code)] fn #name() {})
    };
    names.into_iter().map(function).collect()
}

/// Gives these `names` in the pattern others, and returns the code that moves each value to its own.
pub(super) fn rebind(pattern: &mut Pat, names: &[Ident]) -> TokenStream {
    let (mut code, mut done) = (functions(names), Vec::new());
    let rename = |binding: &mut PatIdent| {
        if names.contains(&binding.ident) {
            let other = Ident::new(&format!("{}_", text(&binding.ident)), Span::mixed_site());
            let name = std::mem::replace(&mut binding.ident, other.clone());
            let mutability = binding.mutability.take_if(|_| binding.by_ref.is_none());
            if !done.contains(&name) {
                code.extend(quote_spanned!(Span::mixed_site()=> let #mutability #name = #other;));
                done.push(name);
            }
        }
    };
    Bindings(rename).visit_pat_mut(pattern);
    code
}

/// `expression`, where these names are free to be variables.
pub(super) fn freed(expression: &mut Expr, names: &[Ident]) {
    if !names.is_empty() {
        let functions = functions(names);
        *expression =
            Expr::Verbatim(quote_spanned!(super::around(expression)=> ({ #functions #expression })));
    }
}

impl Writer {
    pub(super) fn is_local(&self, name: &Ident) -> bool {
        self.locals.contains(&text(name))
    }

    /// Those of the pattern's variables that may still be constants.
    pub(super) fn new_names(&self, pattern: &Pat, is_irrefutable: bool) -> Vec<Ident> {
        names(pattern, is_irrefutable).into_iter().filter(|name| !self.is_local(name)).collect()
    }

    pub(super) fn declare(&mut self, names: &[Ident]) {
        self.locals.extend(names.iter().map(text));
    }

    /// Runs `inside` with these variables in scope.
    pub(super) fn scoped<T>(&mut self, names: &[Ident], inside: impl FnOnce(&mut Writer) -> T) -> T {
        let count = self.locals.len();
        self.declare(names);
        let result = inside(self);
        self.locals.truncate(count);
        result
    }

    /// Records each variable's value, with no formula.
    pub(super) fn inputs(&self, names: &[Ident]) -> TokenStream {
        let on = own("on");
        let input = |name: &Ident| {
            let (node, value) =
                (super::formula::name(&text(name)), probe(quote_spanned!(Span::mixed_site()=> &#name)));
            quote_spanned!(Span::mixed_site()=> if #on { __calc::input(__frame, &#node, #value); })
        };
        names.iter().filter(|name| self.records && !text(name).starts_with('_')).map(input).collect()
    }
}
