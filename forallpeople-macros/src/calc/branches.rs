//! Control flow: branches, loops and closures, and the walk through what is not recorded.

use super::formula::{self, Formula};
use super::{Target, Writer, around, looked_at, own, probe, shadow, source, with_seen};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprIf, ExprMatch, Item, Pat, Stmt};

/// Whether the value of an expression comes out of statements of its own.
pub(super) fn branches(expression: &Expr) -> bool {
    match expression {
        Expr::If(_) | Expr::Match(_) | Expr::Loop(_) => true,
        Expr::Block(block) => block.label.is_none(),
        _ => false,
    }
}

fn prepend(block: &mut Block, code: TokenStream) {
    block.stmts.insert(0, Stmt::Expr(Expr::Verbatim(code), None));
}

impl Writer {
    /// Rewrites an expression that stands as a statement, or gives its value to `target`.
    pub(super) fn flow(&mut self, expression: &mut Expr, target: Option<&Target>) {
        let target = target.filter(|_| self.records);
        match expression {
            Expr::Block(block) => self.block(&mut block.block, target),
            Expr::Unsafe(block) => self.block(&mut block.block, target),
            Expr::Group(group) => self.flow(&mut group.expr, target),
            Expr::If(choice) => {
                let names = self.choice(choice, target);
                shadow::freed(expression, &names);
            }
            Expr::Match(cases) => {
                let names = self.cases(cases, target);
                if self.records {
                    *expression = with_seen(expression);
                }
                shadow::freed(expression, &names);
            }
            Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_) => self.repeat(expression, target),
            Expr::Closure(closure) => {
                let names: Vec<Ident> =
                    closure.inputs.iter().flat_map(|input| self.new_names(input, true)).collect();
                let result = self.result.take();
                self.scoped(&names, |writer| writer.quietly(&mut closure.body));
                self.result = result;
                shadow::freed(expression, &names);
            }
            Expr::Return(syn::ExprReturn { expr: Some(value), .. }) => {
                self.flow(value, self.result.clone().as_ref())
            }
            Expr::Assign(assignment) if self.records && formula::is_named(&assignment.left) => {
                let name = Formula::new(self, own("seen"), quote!(false), 0).shape(&assignment.left);
                self.flow(&mut assignment.right, Some(&Target { name, declared: None, is_result: false }));
            }
            Expr::Binary(update)
                if self.records
                    && formula::is_named(&update.left)
                    && formula::update(&update.op).is_some() =>
            {
                let operator = formula::update(&update.op).unwrap_or_default();
                *expression = self.update(update, &operator);
            }
            _ if self.is_check(expression) => self.check(expression),
            _ => match target {
                Some(target) => self.value(expression, target),
                None => {
                    self.refuse_whole_division(expression);
                    self.unrecorded(|writer| visit_mut::visit_expr_mut(writer, expression));
                }
            },
        }
    }

    /// Rewrites an expression of which nothing is recorded but its checks.
    pub(super) fn quietly(&mut self, expression: &mut Expr) {
        self.unrecorded(|writer| writer.flow(expression, None));
    }

    fn unrecorded(&mut self, inside: impl FnOnce(&mut Writer)) {
        let was_recording = std::mem::replace(&mut self.records, false);
        inside(self);
        self.records = was_recording;
    }

    /// Gives the names that its patterns need freed.
    fn choice(&mut self, choice: &mut ExprIf, target: Option<&Target>) -> Vec<Ident> {
        let (before, mut patterns) =
            (choice.else_branch.as_ref().map(|(_, otherwise)| quote!(#otherwise)), Vec::new());
        let count = self.locals.len();
        let on = own("on");
        let cases = self.condition(&mut choice.cond, &quote!(#on), &mut patterns);
        self.block(&mut choice.then_branch, target);
        prepend(&mut choice.then_branch, cases);
        self.locals.truncate(count);
        if let Some((_, otherwise)) = &mut choice.else_branch {
            self.flow(otherwise, target);
            if matches!(**otherwise, Expr::Verbatim(_)) {
                let mut block: syn::ExprBlock = syn::parse_quote_spanned!(Span::mixed_site()=> {});
                block.block.stmts.push(Stmt::Expr((**otherwise).clone(), None));
                **otherwise = Expr::Block(block);
            }
        }
        patterns.retain(|name| !source::mentions(&before, &shadow::text(name)));
        patterns
    }

    /// Gives the names that its patterns need freed.
    fn cases(&mut self, cases: &mut ExprMatch, target: Option<&Target>) -> Vec<Ident> {
        let (on, seen) = (own("on"), own("seen"));
        let mut names: Vec<Ident> = Vec::new();
        for name in cases.arms.iter().flat_map(|arm| self.new_names(&arm.pat, false)) {
            let is_constant_in = |arm: &syn::Arm| {
                source::mentions(arm, &shadow::text(&name)) && !shadow::names(&arm.pat, false).contains(&name)
            };
            if !names.contains(&name)
                && !source::mentions(&cases.expr, &shadow::text(&name))
                && !cases.arms.iter().any(is_constant_in)
            {
                names.push(name);
            }
        }
        let node = Formula::new(self, seen.clone(), quote!(#on), 0).shape(&cases.expr);
        let matched = (self.records && formula::is_plain_place(&cases.expr)).then(|| {
            let place = &cases.expr;
            probe(quote!(&#place))
        });
        let has_value = matches!(*cases.expr, Expr::Call(_) | Expr::MethodCall(_) | Expr::Binary(_));
        self.quietly(&mut cases.expr);
        if self.records && has_value {
            let value = own("value");
            let datum = probe(quote!(&#value));
            *cases.expr = looked_at(
                &cases.expr,
                &quote_spanned!(Span::mixed_site()=> if #on { #seen.put(0, #datum); }),
            );
        }
        for arm in &mut cases.arms {
            let pattern =
                source::written(if let Pat::Guard(guarded) = &arm.pat { &*guarded.pat } else { &arm.pat });
            self.scoped(&shadow::names(&arm.pat, false), |writer| {
                if let Pat::Guard(guarded) = &mut arm.pat {
                    writer.condition(&mut guarded.guard, &quote!(#on), &mut Vec::new());
                }
                writer.flow(&mut arm.body, target);
            });
            let body = &arm.body;
            if self.records {
                *arm.body = Expr::Verbatim(
                    quote_spanned!(around(body)=> { if #on { __calc::case(__frame, &#node, #seen, #pattern); } #body }),
                );
            }
            arm.comma.get_or_insert_default();
        }
        // A place is looked at before it is matched, as an arm may move it.
        if let Some(datum) = matched {
            let (inner, unit) = (
                cases.clone(),
                syn::parse_quote_spanned!(Span::mixed_site()=> if #on { #seen.put(0, #datum); }),
            );
            *cases.expr = unit;
            cases.arms = vec![syn::parse_quote_spanned!(Span::mixed_site()=> () => ())];
            *cases.arms[0].body = Expr::Match(inner);
        }
        names
    }

    fn repeat(&mut self, expression: &mut Expr, target: Option<&Target>) {
        let (on, passes, items) = (own("on"), own("passes"), own("items"));
        let (count, mut names, mut source) = (self.locals.len(), Vec::new(), None);
        let (body, start) = match expression {
            Expr::ForLoop(each) => {
                self.quietly(&mut each.expr);
                names = self.new_names(&each.pat, true);
                source = Some(std::mem::replace(&mut *each.expr, Expr::Verbatim(quote!(#items))));
                let variables = shadow::names(&each.pat, true);
                self.declare(&variables);
                (&mut each.body, self.inputs(&variables))
            }
            Expr::While(test) => {
                let cases =
                    self.condition(&mut test.cond, &quote!(#on && __calc::end_pass(&#passes)), &mut names);
                (&mut test.body, cases)
            }
            Expr::Loop(endless) => (&mut endless.body, quote!()),
            _ => return,
        };
        self.block(body, None);
        self.locals.truncate(count);
        if self.records {
            prepend(body, quote_spanned!(Span::mixed_site()=> __calc::next_pass(&#passes); #start));
        }
        let has_value = matches!(expression, Expr::Loop(_));
        shadow::freed(expression, &names);
        if let Some(source) = source {
            *expression =
                Expr::Verbatim(quote_spanned!(around(&source)=> (match (#source) { #items => #expression })));
        }
        if self.records {
            let value = own("value");
            let result = target.filter(|_| has_value).map(|Target { name, .. }| {
                let datum = probe(quote!(&#value));
                quote_spanned!(Span::mixed_site()=> if #on { __calc::input(__frame, &#name, #datum); })
            });
            let finished = looked_at(
                expression,
                &quote_spanned!(Span::mixed_site()=> __calc::end((), #passes); #result),
            );
            *expression = Expr::Verbatim(
                quote_spanned!(around(expression)=> (match __calc::repeat(__frame) { #passes => #finished })),
            );
        }
    }
}

impl VisitMut for Writer {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        self.flow(expression, None);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        self.block(block, None);
    }

    // These cannot see the function's variables.
    fn visit_item_mut(&mut self, _: &mut Item) {}
    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
    fn visit_generic_argument_mut(&mut self, _: &mut syn::GenericArgument) {}
}
