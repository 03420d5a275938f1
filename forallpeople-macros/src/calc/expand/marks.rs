//! What is put around an expression.
//!
//! Most of it is a call that gives its last argument back. Such a call passes on the type that is
//! expected, and keeps temporaries alive, just as the place where it stands does.

use super::code::Code;
use super::tags::Tags;
use super::{Expander, ours, shadow};
use crate::calc::model::{Form, Mark, Part, ROOT, Receiver, Slot};
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Expr;

/// A closure that tells how a function has ended, from its result.
pub(super) fn outcome() -> TokenStream {
    ours!(|__result| (&&&__calc::Probe(__result)).outcome())
}

/// Statements that give `name` a frame on what may be a sheet.
pub(super) fn frame_of(reference: &TokenStream, name: &TokenStream) -> TokenStream {
    ours! {
        let #name = __calc::Frame::on((&&__calc::Probe(#reference)).sheet(), &__SITES);
        let #name = #name.as_ref();
    }
}

impl Expander {
    /// `outer` are the tags around the expression, if it has its own.
    pub(super) fn marked(&mut self, expression: &Expr, mark: Mark, outer: &mut Option<Tags>) -> TokenStream {
        let code = Code::of(expression);
        let tokens = &code.tokens;
        match mark {
            Mark::Value(slot) => code.through("see", &self.seeing(slot)),
            Mark::Borrowed(slot) => code.borrowed_through("see", &self.seeing(slot)),
            Mark::Unexpecting => {
                let single = code.group(Delimiter::Parenthesis, ours!(#tokens,));
                quote_spanned!(code.last=> #single.0)
            }
            Mark::After(looks) => {
                let looks: TokenStream = looks.iter().map(|look| self.look(look)).collect();
                code.through("after", &ours!({ #looks }))
            }
            Mark::Within(look) => {
                let (root, look) = (Ident::new(ROOT, Span::mixed_site()), self.look(&look));
                code.call("after", ours!((), match (#tokens) { #root => { #look #root } }))
            }
            // This way, a result of the wrong dimension gives an error with nothing of ours in it.
            Mark::Result { site, form: Form::Arithmetic } => {
                let (tag, span) = (self.tags.shown(false), Span::mixed_site().located_at(code.first));
                quote_spanned!(span=> match (#tokens) { __value => { __calc::result(__frame, #site, #tag, &__value); __value } })
            }
            Mark::Result { site, form } => {
                let tag = self.tags.shown(false);
                let call = code.through("result", &ours!(__frame, #site, #tag));
                if let Form::Call = form {
                    code.group(Delimiter::Brace, ours!(let () = (); #[allow(unreachable_code)] #call)).into()
                } else {
                    call
                }
            }
            Mark::Verdict(Slot { site, index }) => code.through("verdict", &ours!(__frame, #site, #index)),
            Mark::Gauged { part, is_borrowed } => {
                let part = match part {
                    Part::Left => ours!(Left),
                    Part::Right => ours!(Right),
                    Part::Term => ours!(Term),
                };
                let tag = self.tags.gauged();
                let through = if is_borrowed { Code::borrowed_through } else { Code::through };
                through(&code, "gauge", &ours!(&__noise, __calc::Part::#part, #tag))
            }
            Mark::Lenient { operator, is_negated } => {
                let operator = Ident::new(operator, Span::mixed_site());
                code.through("lenient", &ours!(&__noise, __calc::Operator::#operator, #is_negated))
            }
            Mark::Check { site, receiver } => {
                check(expression, site, receiver, self.tags.restore(outer.take().unwrap_or_default()))
            }
            Mark::Term { site, list: Slot { site: sum, index } } => {
                let term =
                    self.tags.restore(outer.take().unwrap_or_default()).around(&ours!(let __term = #tokens;));
                code.call("after", ours!((), { #term __calc::term(__frame, #site, #sum, #index); __term }))
            }
            Mark::Real(real) => real,
            Mark::Meeting(meeting) => self.meeting(&code, *meeting),
            Mark::Lifted(taken, side) => self.lifted(&code, taken, side),
            Mark::Lifting => self.lifting(&code),
            Mark::Receiver => {
                let receiver = code.call("Receiver", tokens.clone());
                quote_spanned!(code.last=> #receiver.taken())
            }
            Mark::Update { site, value_is_first } => self.update(expression, site, value_is_first),
            Mark::Loop { may_end: false } => ours!({ let __passes = __calc::repeat(__frame); #tokens }),
            Mark::Loop { may_end: true } => {
                ours!({ let __passes = __calc::repeat(__frame); __calc::end(#tokens, __passes) })
            }
            Mark::BetweenPasses => ours!(__calc::end_pass(&__passes) && (#tokens)),
            Mark::Returned => {
                let outcome = outcome();
                code.call("leave", ours!(&__call, #tokens, #outcome))
            }
            Mark::Freeing(name) => code.after(&shadow::freed(&[name])),
            Mark::Declared(declared) => {
                let span = Span::mixed_site().located_at(code.first);
                quote_spanned!(span=> __calc::Found(#tokens).declared::<#declared>())
            }
            Mark::Preceded(actions) => code.after(&self.actions(actions)),
            Mark::Followed(actions) => {
                let actions = self.actions(actions);
                ours!({ #tokens; #actions })
            }
        }
    }

    fn seeing(&mut self, Slot { site, index }: Slot) -> TokenStream {
        let tag = self.tags.shown(index > 0);
        ours!(__frame, #site, #index, #tag)
    }

    fn update(&mut self, expression: &Expr, site: usize, value_is_first: bool) -> TokenStream {
        let Expr::Binary(syn::ExprBinary { left: place, op, right: value, .. }) = expression else {
            return expression.to_token_stream();
        };
        let (code, tag) = (Code::of(place), self.tags.shown(false));
        let watched = code.call("update", ours!(__frame, #site, #tag, &mut #place));
        let place = quote_spanned!(code.first=> *#watched);
        if !value_is_first {
            return ours!({ #place #op #value; });
        }
        let change = Ident::new("calc_change_", Code::of(value).last);
        ours!(match (#value) { #change => { #place #op #change; } })
    }
}

/// The claim is worked out before the sheet is borrowed, so it may pass the sheet on.
fn check(expression: &Expr, site: usize, kind: Receiver, tags: Tags) -> TokenStream {
    let Expr::MethodCall(syn::ExprMethodCall { receiver, dot_token, method, turbofish, args, .. }) =
        expression
    else {
        return expression.to_token_stream();
    };
    let (frame, is_sheet) = match kind {
        Receiver::OwnSheet => (None, ours!(true)),
        Receiver::OwnSheetInClosure => (Some(frame_of(&ours!(&*#receiver), &ours!(__frame))), ours!(true)),
        Receiver::Other => (
            Some(frame_of(&ours!(&#receiver), &ours!(__frame))),
            ours!((&&__calc::Probe(&#receiver)).sheet().is_some()),
        ),
    };
    let (code, claim) = (Code::of(expression), &args[0]);
    let claim = tags.around(&ours!(let __holds = #claim;));
    let arguments = code.group(Delimiter::Parenthesis, ours!(__holds));
    code.call(
        "after",
        ours! {
            (), {
                #frame
                let __noise = __calc::Noise::new(#is_sheet);
                #claim
                __calc::announce(__frame, #site);
                #receiver #dot_token #method #turbofish #arguments
            }
        },
    )
}
