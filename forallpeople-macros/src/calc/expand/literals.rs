//! The code that has the compiler decide whether a whole literal is a float. `watch/literals.rs` tells how.

use super::code::Code;
use super::{Expander, ours};
use crate::calc::model::{Address, Meeting, Taken};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::visit_mut::VisitMut;

impl Expander {
    pub(super) fn meeting(&self, whole: &Code, meeting: Meeting) -> TokenStream {
        let Meeting { operation, is_first, real, witness, refusal } = meeting;
        let operation = Ident::new(&operation, Span::mixed_site());
        let operation = if is_first {
            ours!(__calc::Before(__calc::op::#operation))
        } else {
            ours!(__calc::op::#operation)
        };
        let mut way = ours!({
            #[allow(unreachable_code)]
            '__way: { break '__way __calc::Way::NEW; (&&&__calc::meeting(#operation, 0, 0.0, #witness)).way() }
        });
        if let Some(refusal) = refusal {
            let (message, checked) = (refusal.to_string(), whole.call("after", ours!((), #way)));
            way = ours!({
                #[diagnostic::on_unimplemented(message = #message, label = "these stay whole, as they meet no float")]
                trait Exact {}
                #[diagnostic::do_not_recommend]
                impl<N> Exact for __calc::Way<true, N> {}
                #[inline(always)]
                fn __exact<W: Exact>(way: W) -> W { way }
                __exact(#checked)
            });
        }
        let mut way = Group::new(Delimiter::Parenthesis, way);
        way.set_span(whole.first);
        let tokens = &whole.tokens;
        let arguments = whole.group(Delimiter::Parenthesis, ours!(#tokens, #real));
        quote_spanned!(whole.last=> #way.pick #arguments)
    }

    /// Keeps the operand for its operator, and gives what takes its place.
    pub(super) fn lifted(&mut self, operand: &Code, taken: Taken, side: Ident) -> TokenStream {
        let tokens = &operand.tokens;
        let value = match taken {
            Taken::Moved => ours!((#tokens)),
            Taken::Borrowed => ours!(&(#tokens)),
            Taken::Changed => ours!(&mut (#tokens)),
        };
        let stand_in = taken.stand_in(&side);
        self.lifted.push((value, side));
        stand_in
    }

    pub(super) fn lifting(&mut self, operation: &Code) -> TokenStream {
        let Some((value, side)) = self.lifted.pop() else { return operation.tokens.clone() };
        let tokens = &operation.tokens;
        operation.call("after", ours!((), match #value { #side => #tokens }))
    }

    pub(super) fn macro_arguments(&mut self, call: &mut syn::Macro) {
        let Some((mut arguments, rest)) = self.model.macros.remove(&Address::of(call)) else { return };
        arguments.iter_mut().for_each(|(argument, _)| self.visit_expr_mut(argument));
        let arguments = arguments.iter().map(|(argument, sign)| quote!(#argument #sign));
        call.tokens = quote!(#(#arguments)* #rest);
    }
}
