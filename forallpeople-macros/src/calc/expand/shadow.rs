//! The code that lets a variable have the name of a unit. `read/scope.rs` tells how.

use super::ours;
use crate::calc::source;
use proc_macro2::{Ident, Span, TokenStream};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, FieldPat, Pat, PatIdent};

pub(super) fn freed(names: &[Ident]) -> TokenStream {
    let ours = |name: &Ident| {
        let mut name = name.clone();
        name.set_span(Span::mixed_site());
        name
    };
    let names: Vec<Ident> = names.iter().map(ours).collect();
    if names.is_empty() {
        TokenStream::new()
    } else {
        ours!(use ::forallpeople::__private::calc::{#(free as #names),*};)
    }
}

fn other_name(name: &Ident) -> Ident {
    Ident::new(&format!("__{}", source::word(name)), Span::mixed_site())
}

/// A name for the signature that looks like the parameter's own, and is none of those that are `taken`.
pub(super) fn in_signature(name: &str, taken: &[Ident]) -> Ident {
    let name = format!("{name}_");
    if taken.iter().any(|own| *own == name) {
        in_signature(&name, taken)
    } else {
        Ident::new(&name, Span::mixed_site())
    }
}

/// Counts the variable of a pattern as used.
pub(super) fn used(pattern: &Pat) -> TokenStream {
    let Pat::Ident(PatIdent { ident, .. }) = pattern else { return TokenStream::new() };
    ours!(let _ = &#ident;)
}

/// Gives these `names` in the pattern others, and returns the statements that move each value to its own.
pub(super) fn rebound(pattern: &mut Pat, names: &[Ident], attributes: &TokenStream) -> TokenStream {
    struct Renamer<'a> {
        names: &'a [Ident],
        bindings: Vec<(Option<syn::Token![mut]>, Ident)>,
    }

    impl VisitMut for Renamer<'_> {
        fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
            if self.names.contains(&binding.ident) {
                let other = other_name(&binding.ident);
                let name = std::mem::replace(&mut binding.ident, other);
                let mutability = binding.mutability.take_if(|_| binding.by_ref.is_none());
                if self.bindings.iter().all(|(_, done)| *done != name) {
                    self.bindings.push((mutability, name));
                }
            }
            visit_mut::visit_pat_ident_mut(self, binding);
        }

        fn visit_field_pat_mut(&mut self, field: &mut FieldPat) {
            // The shorthand `Beam { m }` cannot take another name.
            if matches!(&*field.pat, Pat::Ident(binding) if self.names.contains(&binding.ident)) {
                field.colon_token.get_or_insert_default();
            }
            self.visit_pat_mut(&mut field.pat);
        }

        fn visit_expr_mut(&mut self, _: &mut Expr) {}
    }

    let mut renamer = Renamer { names, bindings: Vec::new() };
    renamer.visit_pat_mut(pattern);
    let binding = |(mutability, name): (_, Ident)| {
        let other = other_name(&name);
        ours!(#attributes let #mutability #name = #other;)
    };
    [freed(names)].into_iter().chain(renamer.bindings.into_iter().map(binding)).collect()
}
