//! Blocks, with the statements of ours that go between the user's.

use super::{Expander, marks, ours, shadow, verbatim};
use crate::calc::model::{Action, Address, Look, Slot, Statement};
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprForLoop, Item, Stmt};

impl Expander {
    pub(super) fn block(&mut self, block: &mut Block) {
        let Some(opening) = self.model.blocks.get_mut(&Address::of(block)) else {
            return visit_mut::visit_block_mut(self, block);
        };
        let (freed, actions) = (shadow::freed(&opening.freed), std::mem::take(&mut opening.actions));
        // A name that is a constant before it is a variable needs a block from there on. Items stay
        // in the outermost, where all can see them.
        let (mut items, mut scopes) = (freed, vec![self.actions(actions)]);
        let last = block.stmts.len().saturating_sub(1);
        for (place, statement) in block.stmts.iter_mut().enumerate() {
            let model = self.model.statements.remove(&Address::of(statement));
            let (own, next_scope) = match (statement, model) {
                (statement, Some(model)) => self.statement(statement, model, place == last),
                (Stmt::Item(Item::Macro(definition)), _) => (definition.to_token_stream(), None),
                (item, _) => {
                    item.to_tokens(&mut items);
                    continue;
                }
            };
            scopes.last_mut().into_iter().zip([own]).for_each(|(scope, own)| scope.extend(own));
            scopes.extend(next_scope);
        }
        let nest = |inner: TokenStream, mut outer: TokenStream| {
            // With the user's span, it has the user's edition, which tells when temporaries are dropped.
            let mut inner = Group::new(Delimiter::Brace, inner);
            inner.set_span(block.brace_token.span.join());
            inner.to_tokens(&mut outer);
            outer
        };
        items.extend(scopes.into_iter().rev().reduce(nest));
        block.stmts = vec![verbatim(items)];
    }

    /// Gives its code, and the start of the block that it opens, if it needs one.
    fn statement(
        &mut self,
        statement: &mut Stmt,
        model: Statement,
        is_last: bool,
    ) -> (TokenStream, Option<TokenStream>) {
        let Statement { attributes, before, after, hidden, shadowing } = model;
        let (attributes, before) = (quote!(#(#attributes)*), self.actions(before));
        let declared = self.tags.declared();
        let was_block = matches!(statement, Stmt::Expr(_, None));
        self.visit_stmt_mut(statement);
        let mut after = self.actions(after);
        // One that has tags is in no closure and under no `cfg`.
        if self.tags.declared() > declared && !is_last {
            after.extend(self.tags.due());
        }
        let hide = hidden.map(|sheet| {
            let is_tail =
                is_last && (was_block || matches!(statement, Stmt::Macro(call) if call.semi_token.is_none()));
            after.extend((!is_tail).then(|| ours!(#[allow(unreachable_code)] __calc::end((), __hidden);)));
            let frame = sheet.map(|sheet| marks::frame_of(&ours!(&*#sheet), &ours!(__hiding_frame)));
            let name = if frame.is_some() { ours!(__hiding_frame) } else { ours!(__frame) };
            ours!(#frame let __hidden = __calc::hide(#name);)
        });
        match statement {
            Stmt::Local(local) if !shadowing.is_empty() && local.init.is_none() => {
                let freed = shadow::freed(&shadowing);
                (before, Some(ours!(#freed #attributes #local)))
            }
            Stmt::Local(local) if !shadowing.is_empty() => {
                let rebound = shadow::rebound(&mut local.pat, &shadowing, &attributes);
                (ours!(#before #hide #attributes #local), Some(ours!(#rebound #after)))
            }
            _ => (ours!(#before #hide #attributes #statement #after), None),
        }
    }

    pub(super) fn rebind_in_body(&mut self, each: &mut ExprForLoop) {
        let opening = self.model.blocks.get(&Address::of(&each.body));
        if let Some(opening) = opening.filter(|opening| !opening.shadowing.is_empty()) {
            let rebound = shadow::rebound(&mut each.pat, &opening.shadowing, &TokenStream::new());
            let body = &each.body;
            each.body.stmts = vec![verbatim(ours!(#rebound #body))];
        }
    }

    pub(super) fn actions(&mut self, actions: Vec<Action>) -> TokenStream {
        let action = |action: Action| match action {
            Action::Heading(rank, title) => ours!(__calc::heading(__frame, #rank, #title);),
            Action::Note(text) => ours!(__calc::note(__frame, #text);),
            Action::Look(look) => self.look(&look),
            Action::Step(site) => ours!(__calc::step(__frame, #site);),
            Action::Bound(site, name) => {
                let tag = self.tags.shown(self.model.is_arithmetic(site));
                ours!(__calc::bound(__frame, #site, #tag, &#name);)
            }
            Action::Took(Slot { site, index }, branch) => {
                ours!(__calc::took(__frame, #site, #index, #branch);)
            }
            Action::Case(site, pattern) => ours!(__calc::case(__frame, #site, #pattern);),
            Action::NextPass => ours!(__calc::next_pass(&__passes);),
            Action::Unused(name, _) => ours!({ let #name = (); }),
        };
        actions.into_iter().map(action).collect()
    }

    /// An element is looked at only in a collection of the standard library, whose indexing has no effect.
    pub(super) fn look(&mut self, Look { slot: Slot { site, index }, place }: &Look) -> TokenStream {
        let tag = self.tags.shown(*index > 0);
        let (mut look, mut part) = (ours!(__calc::see(__frame, #site, #index, #tag, &#place);), place);
        loop {
            part = match part {
                Expr::Index(syn::ExprIndex { expr: all, .. }) => {
                    look = ours!(if __frame.is_some() && (&&__calc::Probe(&#all)).is_standard() { #look });
                    all
                }
                Expr::Field(field) => &field.base,
                Expr::Unary(syn::ExprUnary { expr, .. })
                | Expr::Paren(syn::ExprParen { expr, .. })
                | Expr::Group(syn::ExprGroup { expr, .. }) => expr,
                _ => return look,
            };
        }
    }
}
