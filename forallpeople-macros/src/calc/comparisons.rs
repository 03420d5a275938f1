//! The tests of branches, and `sheet.check(…)`.

use super::formula::{self, Formula};
use super::{Writer, around, looked_at, own, probe, shadow, source, with_seen};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{BinOp, Expr, ExprBinary, UnOp};

fn relation(operator: &BinOp) -> Option<TokenStream> {
    Some(match operator {
        BinOp::Le(_) => quote!(__calc::Operator::Le),
        BinOp::Lt(_) => quote!(__calc::Operator::Lt),
        BinOp::Ge(_) => quote!(__calc::Operator::Ge),
        BinOp::Gt(_) => quote!(__calc::Operator::Gt),
        BinOp::Eq(_) => quote!(__calc::Operator::Eq),
        BinOp::Ne(_) => quote!(__calc::Operator::Ne),
        _ => return None,
    })
}

/// A comparison, and whether it passes over float noise by itself, as `at_most` does.
fn comparison(expression: &Expr) -> Option<(ExprBinary, bool)> {
    match expression {
        Expr::Binary(binary) => relation(&binary.op).map(|_| (binary.clone(), false)),
        Expr::MethodCall(call) if call.args.len() == 1 => {
            let span = call.method.span();
            let op = match call.method.to_string().as_str() {
                "at_most" => BinOp::Le(syn::Token![<=](span)),
                "at_least" => BinOp::Ge(syn::Token![>=](span)),
                _ => return None,
            };
            Some((
                ExprBinary {
                    attrs: Vec::new(),
                    left: call.receiver.clone(),
                    op,
                    right: Box::new(call.args[0].clone()),
                },
                true,
            ))
        }
        _ => None,
    }
}

impl Writer {
    /// Records each test in a condition while `on`, and brings its variables into scope. It gives
    /// the code that records what its patterns took, and adds the `names` that they need freed.
    pub(super) fn condition(
        &mut self,
        condition: &mut Expr,
        on: &TokenStream,
        names: &mut Vec<Ident>,
    ) -> TokenStream {
        let (seen, value) = (own("seen"), own("value"));
        match condition {
            Expr::Binary(ExprBinary { left, op: BinOp::And(_) | BinOp::Or(_), right, .. }) => {
                return [self.condition(left, on, names), self.condition(right, on, names)]
                    .into_iter()
                    .collect();
            }
            Expr::Paren(inner) => return self.condition(&mut inner.expr, on, names),
            Expr::Let(binding) => {
                let is_free = |name: &Ident| {
                    !names.contains(name) && !source::mentions(&binding.expr, &shadow::text(name))
                };
                let new: Vec<Ident> =
                    self.new_names(&binding.pat, false).into_iter().filter(is_free).collect();
                names.extend(new);
                let (node, pattern) = (
                    Formula::new(self, seen, quote!(false), 0).shape(&binding.expr),
                    source::written(&binding.pat),
                );
                self.quietly(&mut binding.expr);
                self.declare(&shadow::names(&binding.pat, false));
                let record = quote_spanned!(Span::mixed_site()=> if #on { __calc::case(__frame, &#node, &__calc::Seen::default(), #pattern); });
                return if self.records { record } else { quote!() };
            }
            Expr::Unary(not) if matches!((&not.op, &*not.expr), (UnOp::Not(_), Expr::Paren(_))) => {
                return self.condition(&mut not.expr, on, names);
            }
            _ if !self.records || self.is_check(condition) => self.quietly(condition),
            _ => {
                let (node, mut holds) = self.verdict(condition, on, false);
                holds = looked_at(
                    &holds,
                    &quote_spanned!(Span::mixed_site()=> if #on { __calc::test(__frame, &#node, #seen, #value); }),
                );
                *condition = with_seen(&holds);
            }
        }
        quote!()
    }

    pub(super) fn is_check(&self, expression: &Expr) -> bool {
        let is_sheet =
            |receiver: &Expr| matches!(receiver, Expr::Path(path) if path.path.is_ident(&self.sheet));
        matches!(expression, Expr::MethodCall(call) if call.method == "check" && call.args.len() == 1 && is_sheet(&call.receiver))
    }

    pub(super) fn check(&mut self, call: &mut Expr) {
        if let Expr::MethodCall(syn::ExprMethodCall { args, .. }) = call {
            *call = self.checked(&mut args[0].clone());
        }
    }

    fn checked(&mut self, claim: &mut Expr) -> Expr {
        let (sheet, is_on, seen, value) = (self.sheet.clone(), own("is_on"), own("seen"), own("value"));
        match claim {
            Expr::Paren(inner) => self.checked(&mut inner.expr),
            Expr::Group(inner) => self.checked(&mut inner.expr),
            Expr::Binary(ExprBinary { left, op: BinOp::And(_), right, .. }) => {
                let (left, right) = (self.checked(left), self.checked(right));
                Expr::Verbatim(quote_spanned!(around(&left)=> __calc::verdict(#left && #right)))
            }
            _ => {
                let (node, holds) = self.verdict(claim, &quote!(#is_on), true);
                with_seen(&quote_spanned! {around(claim)=>
                    match #holds { #value => if #is_on { __calc::check(#sheet, &#node, #seen, #value) } else { #sheet.check(#value) } }
                })
            }
        }
    }

    /// The node of a claim, and the code that decides it.
    fn verdict(&mut self, claim: &mut Expr, on: &TokenStream, is_check: bool) -> (TokenStream, Expr) {
        let (seen, a, b) = (own("seen"), own("left"), own("right"));
        let mut formula = Formula::new(self, seen.clone(), on.clone(), 2);
        let Some((ExprBinary { mut left, op, mut right, .. }, is_lenient)) = comparison(claim) else {
            let node = formula::code(claim);
            self.quietly(claim);
            return (node, claim.clone());
        };
        let (left_node, right_node, operator) =
            (formula.side(&mut left, 0), formula.side(&mut right, 1), relation(&op));
        let near = quote_spanned!(Span::mixed_site()=> (&&__calc::Pair(#a, #b)).near());
        let noise = (is_check || is_lenient).then(|| match op {
            BinOp::Le(_) | BinOp::Ge(_) | BinOp::Eq(_) => quote!(|| #near),
            _ => quote!(&& !#near),
        });
        let (left_datum, right_datum) = (probe(&a), probe(&b));
        let (here, there) = (around(&left), around(&right));
        let (first, second) = (Ident::new("__left", here), Ident::new("__right", there));
        let (first, second) = (quote_spanned!(here=> *#first), quote_spanned!(there=> *#second));
        let code = quote_spanned! {here=>
            (match (&(#left), &(#right)) { (#a, #b) => {
                if #on { #seen.put(0, #left_datum); #seen.put(1, #right_datum); }
                #first #op #second #noise
            } })
        };
        (quote!(__calc::Node::Binary(#operator, &#left_node, &#right_node)), Expr::Verbatim(code))
    }
}
