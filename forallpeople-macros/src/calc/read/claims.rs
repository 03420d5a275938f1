//! The tests of branches, and the claims of checks.

use super::formula::Formula;
use super::scope::Freeing;
use super::{Context, Reader, syntax};
use crate::calc::model::{Action, Mark, Node, Part, Receiver, SiteKind};
use crate::calc::source;
use syn::visit_mut::VisitMut;
use syn::{BinOp, Expr, ExprBinary, UnOp};

fn binds(condition: &Expr) -> bool {
    match condition {
        Expr::Let(_) => true,
        Expr::Binary(ExprBinary { left, op: BinOp::And(_), right, .. }) => binds(left) || binds(right),
        _ => false,
    }
}

/// Whether it is plainly true or false.
fn is_claim(expression: &Expr) -> bool {
    match syntax::bare(expression) {
        Expr::Binary(binary) => {
            matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) || syntax::relation(&binary.op).is_some()
        }
        Expr::Unary(not) => matches!(not.op, UnOp::Not(_)) && is_claim(&not.expr),
        Expr::MethodCall(call) => {
            call.args.len() == 1 && ["at_most", "at_least", "is_close"].iter().any(|name| call.method == name)
        }
        _ => false,
    }
}

impl Reader {
    /// Reads the condition of an `if`, a `while` or a guard. It gives what records the patterns in it.
    pub(super) fn condition(
        &mut self,
        keyword: &'static str,
        condition: &mut Expr,
        freeing: Freeing,
    ) -> Vec<Action> {
        let is_chain = binds(condition);
        match condition {
            Expr::Binary(chain) if is_chain => [&mut chain.left, &mut chain.right]
                .into_iter()
                .flat_map(|part| self.condition(keyword, part, freeing))
                .collect(),
            Expr::Let(binding) => {
                let site = self.case_site(&binding.expr);
                self.visit_expr_mut(&mut binding.expr);
                self.declare_refutable(&binding.pat, &[], freeing);
                site.map(|site| Action::Case(site, source::written(&binding.pat))).into_iter().collect()
            }
            _ => {
                if self.context.gives_steps
                    && !matches!(condition, Expr::Lit(_))
                    && !self.is_own_check(condition)
                {
                    self.claim_site(SiteKind::Test { keyword }, condition);
                }
                self.visit_expr_mut(condition);
                Vec::new()
            }
        }
    }

    pub(super) fn is_sheet(&self, word: &str) -> bool {
        self.sheet.is_some() && self.scope.find(word) == self.sheet
    }

    pub(super) fn is_own_check(&self, expression: &Expr) -> bool {
        matches!(syntax::bare(expression), Expr::MethodCall(call)
            if call.method == "check" && syntax::word(&call.receiver).is_some_and(|word| self.is_sheet(&word)))
    }

    /// The mark of an expression that may be a check. If its receiver is no sheet, the mark has no effect.
    pub(super) fn check(&mut self, expression: &Expr) -> Option<Mark> {
        let Expr::MethodCall(call) = expression else { return None };
        let claim = call.args.first().filter(|_| call.method == "check" && call.args.len() == 1)?;
        let is_at_hand = syntax::is_place(&call.receiver)
            && syntax::is_pure(&call.receiver)
            && !syntax::has_index(&call.receiver);
        let receiver = match (self.is_own_check(expression), self.context.is_in_closure) {
            (true, false) => Receiver::OwnSheet,
            (true, true) => Receiver::OwnSheetInClosure,
            _ if is_at_hand && is_claim(claim) => Receiver::Other,
            _ => return None,
        };
        let context = Context { has_own_frame: receiver == Receiver::OwnSheet, ..self.context };
        Some(Mark::Check {
            site: self.within(context, |reader| reader.claim_site(SiteKind::Check, claim)),
            receiver,
        })
    }

    fn claim_site(&mut self, kind: SiteKind, claim: &Expr) -> usize {
        let is_check = matches!(kind, SiteKind::Check);
        let site = self.model.site(kind);
        self.model.sites[site].is_percent = is_check && self.style.is_percent;
        let node = self.claim(&mut Formula::new(site), claim, is_check, false);
        self.model.sites[site].node = Some(Node::Written(source::written(claim), Box::new(node)));
        site
    }

    /// `&&`, `||` and `!` stay as they are, since the compiler follows them to see what is initialised.
    fn claim(&mut self, formula: &mut Formula, claim: &Expr, is_check: bool, is_negated: bool) -> Node {
        let node = match syntax::bare(claim) {
            Expr::Binary(ExprBinary { left, op: op @ (BinOp::And(_) | BinOp::Or(_)), right, .. }) => {
                let operator = if matches!(op, BinOp::And(_)) { "And" } else { "Or" };
                return Node::Binary(
                    operator,
                    Box::new([left, right].map(|part| self.claim(formula, part, is_check, is_negated))),
                );
            }
            Expr::Unary(not) if is_claim(claim) => {
                return Node::Not(Box::new(self.claim(formula, &not.expr, is_check, !is_negated)));
            }
            _ if syntax::diverges(claim) => return self.shape(claim),
            comparison @ Expr::Binary(ExprBinary { left, op, right, .. }) if is_claim(claim) => {
                let operator = syntax::relation(op).unwrap_or_default();
                let sides = [(left, Part::Left), (right, Part::Right)].map(|(side, part)| {
                    let node = formula.side(self, side);
                    if is_check {
                        self.gauge_terms(side, false);
                        self.model.mark(side, Mark::Gauged { part, is_borrowed: syntax::is_place(side) });
                    }
                    node
                });
                if is_check {
                    self.model.mark(comparison, Mark::Lenient { operator, is_negated });
                }
                Node::Binary(operator, Box::new(sides))
            }
            method @ Expr::MethodCall(_) if is_claim(claim) => formula.tolerant_comparison(self, method),
            _ => self.shape(claim),
        };
        let slot = formula.slot();
        self.model.mark(claim, Mark::Verdict(slot));
        Node::Seen(slot.index, Box::new(node))
    }

    /// Marks the terms of the sums in one side of a check.
    fn gauge_terms(&mut self, part: &Expr, is_term: bool) {
        match syntax::bare(part) {
            Expr::Binary(ExprBinary { left, op: BinOp::Add(_) | BinOp::Sub(_), right, .. }) => {
                [left, right].into_iter().for_each(|term| self.gauge_terms(term, true));
                return;
            }
            Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
                self.gauge_terms(&negation.expr, false)
            }
            Expr::MethodCall(call) if call.method == "abs" => self.gauge_terms(&call.receiver, false),
            _ => {}
        }
        if is_term {
            self.model.mark(part, Mark::Gauged { part: Part::Term, is_borrowed: false });
        }
    }
}
