//! The walk through expressions: branches, loops and closures.

use super::scope::Freeing;
use super::{Context, Reader, patterns, syntax};
use crate::calc::model::{Action, Address, Look, Mark, SiteKind, Slot};
use crate::calc::source;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprMatch, Pat};

/// Reads an expression that ends a branch, and has no branches itself.
pub(super) type Tail<'a> = &'a mut dyn FnMut(&mut Reader, &mut Expr);

const IN_CLOSURE: Context = Context { gives_steps: false, is_in_closure: true, has_own_frame: false };

impl Reader {
    pub(super) fn branches(&mut self, expression: &mut Expr, tail: Tail<'_>) {
        let is_conditional = syntax::attributes(expression).is_some_and(|all| syntax::is_conditional(all));
        self.quiet_if(is_conditional, |reader| match expression {
            Expr::Block(block) if block.label.is_none() => reader.block(&mut block.block, tail),
            Expr::Unsafe(block) => reader.block(&mut block.block, tail),
            Expr::If(_) | Expr::Match(_) => {
                reader.with_patterns(expression, |reader, expression, freeing| {
                    reader.choice(expression, freeing, tail);
                })
            }
            _ => tail(reader, expression),
        });
    }

    fn choice(&mut self, expression: &mut Expr, freeing: Freeing, tail: Tail<'_>) {
        match expression {
            Expr::If(choice) => {
                self.scoped(|reader| {
                    reader.model.opening(&choice.then_branch).actions =
                        reader.condition("if", &mut choice.cond, freeing);
                    reader.block(&mut choice.then_branch, tail);
                });
                if let Some((_, otherwise)) = &mut choice.else_branch {
                    self.branches(otherwise, tail);
                }
            }
            Expr::Match(cases) => {
                if let Some(look) = self.cases(cases, freeing, tail) {
                    self.model.mark_within(expression, Mark::Preceded(vec![Action::Look(look)]));
                }
            }
            _ => {}
        }
    }

    pub(super) fn case_site(&mut self, matched: &Expr) -> Option<usize> {
        self.context.gives_steps.then(|| {
            let site = self.model.site(SiteKind::Case);
            self.model.sites[site].node = Some(self.shape(matched));
            site
        })
    }

    /// Gives the look at a place that is matched. That comes first, as an arm may move it.
    fn cases(&mut self, cases: &mut ExprMatch, freeing: Freeing, tail: Tail<'_>) -> Option<Look> {
        let site = self.case_site(&cases.expr);
        // Other patterns may leave a part of the place unread, and that part may be borrowed or gone.
        let reads_all = |arm: &syn::Arm| {
            !matches!(
                patterns::unguarded(&arm.pat),
                Pat::Tuple(_) | Pat::Struct(_) | Pat::TupleStruct(_) | Pat::Slice(_) | Pat::Wild(_)
            )
        };
        let is_place =
            syntax::is_place(&cases.expr) && syntax::is_pure(&cases.expr) && cases.arms.iter().any(reads_all);
        let look = site
            .filter(|_| is_place)
            .map(|site| Look { slot: Slot::result(site), place: (*cases.expr).clone() });
        self.visit_expr_mut(&mut cases.expr);
        if let (Some(site), Expr::Call(_) | Expr::MethodCall(_) | Expr::Binary(_) | Expr::Cast(_)) =
            (site, &*cases.expr)
        {
            self.model.mark(&cases.expr, Mark::Value(Slot::result(site)));
        }
        let mut arms = &mut cases.arms[..];
        while let [arm, later @ ..] = arms {
            self.quiet_if(syntax::is_conditional(&arm.attrs), |reader| {
                reader.scoped(|reader| {
                    reader.declare_refutable(&arm.pat, later, freeing);
                    if let Pat::Guard(guarded) = &mut arm.pat {
                        reader.condition("if", &mut guarded.guard, freeing);
                    }
                    reader.branches(&mut arm.body, tail);
                });
            });
            if let Some(site) = site {
                let pattern = source::written(patterns::unguarded(&arm.pat));
                self.model.mark(&arm.body, Mark::Preceded(vec![Action::Case(site, pattern)]));
            }
            arms = later;
        }
        look
    }

    fn repeat(&mut self, expression: &mut Expr, freeing: Freeing) {
        let endless = if let Expr::Loop(endless) = expression { Some(endless.label.as_ref()) } else { None };
        self.loops.push((endless.flatten().map(|label| label.name.clone()), endless.is_none()));
        let (body, start) = match expression {
            Expr::ForLoop(each) => {
                self.visit_expr_mut(&mut each.expr);
                let variables =
                    self.declare(&patterns::variables(&each.pat), Freeing::InBody(Address::of(&each.body)));
                (&mut each.body, self.inputs(&variables, false))
            }
            Expr::While(test) => {
                let cases = self.condition("while", &mut test.cond, freeing);
                if self.context.gives_steps && cases.is_empty() && !matches!(*test.cond, Expr::Lit(_)) {
                    self.model.mark(&test.cond, Mark::BetweenPasses);
                }
                (&mut test.body, cases)
            }
            Expr::Loop(endless) => (&mut endless.body, Vec::new()),
            _ => return,
        };
        self.visit_block_mut(body);
        let may_end = self.loops.pop().is_some_and(|(_, may_end)| may_end);
        if self.context.gives_steps {
            self.model.opening(body).actions = [Action::NextPass].into_iter().chain(start).collect();
            self.model.mark_within(expression, Mark::Loop { may_end });
        }
    }

    fn closure(&mut self, expression: &mut Expr, freeing: Freeing) {
        let Expr::Closure(closure) = expression else { return };
        for input in &closure.inputs {
            self.declare(&patterns::variables(input), freeing);
        }
        self.within(IN_CLOSURE, |reader| reader.visit_expr_mut(&mut closure.body));
    }

    /// Reads an expression whose value, if it has branches, no step needs.
    pub(super) fn unbranched(&mut self, expression: &mut Expr) {
        let mut mark = None;
        match expression {
            Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_) => {
                self.with_patterns(expression, Reader::repeat)
            }
            Expr::Closure(_) => self.with_patterns(expression, Reader::closure),
            Expr::Async(block) => self.within(IN_CLOSURE, |reader| reader.visit_block_mut(&mut block.block)),
            Expr::Const(block) => self.scope.use_words(quote::ToTokens::to_token_stream(&block.block)),
            Expr::Repeat(repeated) => {
                self.visit_expr_mut(&mut repeated.expr);
                self.scope.use_words(quote::ToTokens::to_token_stream(&repeated.len));
            }
            Expr::Return(syn::ExprReturn { expr: Some(value), .. }) if !self.context.is_in_closure => {
                self.branches(value, &mut Reader::result);
                self.returns.push(Address::of(syntax::bare(value)));
            }
            Expr::Assign(assignment) => {
                let after = self.assignment(&mut assignment.left, &mut assignment.right);
                mark = (!after.is_empty()).then_some(Mark::Followed(after));
            }
            Expr::Binary(update) if syntax::is_update(&update.op) => mark = self.update(update),
            Expr::Path(_) => {
                syntax::word(expression).into_iter().for_each(|word| self.scope.use_word(&word, false))
            }
            Expr::Call(call) if matches!(*call.func, Expr::Path(_)) => {
                syntax::word(&call.func).into_iter().for_each(|word| self.scope.use_word(&word, true));
                call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            }
            _ => {
                match expression {
                    Expr::Break(jump) => {
                        let target = self
                            .loops
                            .iter_mut()
                            .rfind(|(label, _)| jump.label.is_none() || *label == jump.label);
                        target.into_iter().for_each(|(_, may_end)| *may_end = true);
                    }
                    Expr::Try(_) => self.has_try |= !self.context.is_in_closure,
                    _ => mark = self.check(expression),
                }
                visit_mut::visit_expr_mut(self, expression);
            }
        }
        mark.into_iter().for_each(|mark| self.model.mark_within(expression, mark));
    }
}

impl VisitMut for Reader {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        self.branches(expression, &mut Reader::unbranched);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        self.block(block, &mut Reader::unbranched);
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        self.quiet_if(syntax::is_conditional(&field.attrs), |reader| reader.visit_expr_mut(&mut field.expr));
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.scope.use_words(call.tokens.clone());
    }

    // These cannot use the function's variables.
    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
    fn visit_generic_argument_mut(&mut self, _: &mut syn::GenericArgument) {}
    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}
