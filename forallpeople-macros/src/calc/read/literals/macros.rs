//! The macros of the standard library whose arguments are expressions.

use super::Literals;
use crate::calc::model::Address;
use proc_macro2::{Punct, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::visit_mut::VisitMut;
use syn::{Expr, Macro};

const OF_EXPRESSIONS: [&str; 17] = [
    "format",
    "format_args",
    "print",
    "println",
    "eprint",
    "eprintln",
    "write",
    "writeln",
    "panic",
    "unreachable",
    "assert",
    "assert_eq",
    "assert_ne",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_ne",
    "vec",
];

/// Each with the sign after it.
fn expressions(input: ParseStream<'_>) -> syn::Result<Vec<(Expr, Option<Punct>)>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push((input.parse()?, if input.is_empty() { None } else { Some(input.parse()?) }));
    }
    Ok(all)
}

impl Literals<'_> {
    pub(super) fn arguments(&mut self, call: &Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
        let Some(Ok(mut arguments)) =
            OF_EXPRESSIONS.contains(&name.as_str()).then(|| call.parse_body_with(expressions))
        else {
            return;
        };
        // Without a message, `assert!` quotes its condition, and that must be the one that was written.
        let mut message = TokenStream::new();
        if let ([(condition, comma)], true) = (&mut arguments[..], name.ends_with("assert")) {
            if quote!(#condition).to_string().contains(['{', '}']) {
                return;
            }
            (*comma, message) =
                (None, quote!(, ::core::concat!("assertion failed: ", ::core::stringify!(#condition))));
        }
        let marked = self.model.marks.len();
        if name == "vec"
            && arguments.iter().all(|(_, sign)| sign.as_ref().is_none_or(|sign| sign.as_char() == ','))
        {
            self.alike(&arguments.iter().map(|(item, _)| item).collect::<Vec<_>>());
        }
        for (argument, _) in &mut arguments {
            match argument {
                // `name = value` only names an argument.
                Expr::Assign(named) => self.visit_expr_mut(&mut named.right),
                _ => self.visit_expr_mut(argument),
            }
        }
        if self.model.marks.len() > marked {
            self.model.macros.insert(Address::of(call), (arguments, message));
        }
    }
}
