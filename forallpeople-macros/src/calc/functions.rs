//! The calls that have a sign in mathematics, or that only change how a value is shown.

use super::formula::{self, Formula, literal};
use super::{around, shadow, source};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Expr, ExprMethodCall, Pat, Stmt};

/// Each with the number of arguments that it has beside its receiver.
const SHOWN_BY_NAME: [(&[&str], usize); 3] = [
    (
        &[
            "abs", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh", "ln", "log10",
            "log2", "exp", "floor", "ceil", "round", "signum",
        ],
        0,
    ),
    (&["min", "max", "hypot", "atan2", "floor_to", "ceil_to", "round_to"], 1),
    (&["clamp"], 2),
];
const WITHOUT_EFFECT: [(&[&str], usize); 2] = [
    (&["si", "base_units", "view", "clone", "to_f64", "to_f32"], 0),
    (&["to", "round", "figures", "prefix"], 1),
];

fn is_listed(table: &[(&[&str], usize)], name: &str, arguments: usize) -> bool {
    table.iter().any(|(names, count)| *count == arguments && names.contains(&name))
}

/// The node of a known function of `operands`, the first of which is its receiver.
fn applied(name: &str, constants: &[TokenStream], operands: &[TokenStream]) -> Option<TokenStream> {
    let (x, rest) = operands.split_first()?;
    let power = |exponent: &TokenStream| quote!(__calc::Node::Power(&#x, &#exponent));
    let root = |degree: &TokenStream| quote!(__calc::Node::Root(&#x, &#degree));
    let binary = |operator: TokenStream, a: &TokenStream, b: &TokenStream| quote!(__calc::Node::Binary(__calc::Operator::#operator, &#a, &#b));
    let float = |node: &TokenStream| quote!(__calc::Node::Float(&#node));
    Some(match (name, constants, rest) {
        ("squared", [], []) => power(&literal("2")),
        ("cubed", [], []) => power(&literal("3")),
        ("sqrt", [], []) => root(&literal("2")),
        ("cbrt", [], []) => root(&literal("3")),
        ("recip", [], []) => binary(quote!(Div), &literal("1.0"), x),
        ("powi", [n], []) | ("powi" | "powf" | "pow", [], [n]) => power(n),
        ("root", [n], []) | ("root", [], [n]) => root(n),
        ("powr", [n, d], []) => power(&binary(quote!(Div), &float(n), d)),
        ("value_in", [], [unit]) => quote!(__calc::Node::InUnit(&#x, &#unit)),
        ("try_add", [], [y]) => binary(quote!(Add), x, y),
        ("try_sub", [], [y]) => binary(quote!(Sub), x, y),
        _ if constants.is_empty() && is_listed(&SHOWN_BY_NAME, name, rest.len()) => {
            quote!(__calc::Node::Function(#name, &[#(#operands),*]))
        }
        _ => return None,
    })
}

fn is_known(name: &str, constants: usize, operands: usize) -> bool {
    applied(name, &vec![quote!(); constants], &vec![quote!(); operands]).is_some()
}

fn last_name(function: &Expr) -> Option<String> {
    let Expr::Path(path) = function else { return None };
    // A bare name is the user's own function, whatever it is called.
    (path.path.segments.len() > 1).then(|| path.path.segments.last().map(|last| shadow::text(&last.ident)))?
}

/// The one expression of a closure's body.
fn only_expression(body: &mut Expr) -> Option<&mut Expr> {
    match body {
        Expr::Block(block) => match &mut block.block.stmts[..] {
            [Stmt::Expr(only, None)] => Some(only),
            _ => None,
        },
        _ => Some(body),
    }
}

impl Formula<'_> {
    /// `None` for a call that is not known, which is not touched.
    pub(super) fn function(&mut self, expression: &mut Expr) -> Option<TokenStream> {
        let (node, look) = match expression {
            Expr::Call(call) => {
                let name = last_name(&call.func)?;
                if call.args.len() == 1
                    && ["f64::from", "Physical::from"].contains(&source::written(&call.func).as_str())
                {
                    let inner = self.operand(&mut call.args[0]);
                    return Some(quote!(__calc::Node::Float(&#inner)));
                }
                is_known(&name, 0, call.args.len()).then_some(())?;
                let operands: Vec<TokenStream> =
                    call.args.iter_mut().map(|argument| self.operand(argument)).collect();
                return applied(&name, &[], &operands);
            }
            Expr::MethodCall(call) => self.method(call)?,
            _ => return None,
        };
        if !look.is_empty() {
            *expression = Expr::Verbatim(quote_spanned!(around(expression)=> ({ #look #expression })));
        }
        Some(node)
    }

    /// Also gives the code that looks at the receiver.
    fn method(&mut self, call: &mut ExprMethodCall) -> Option<(TokenStream, TokenStream)> {
        let name = call.method.to_string();
        if is_listed(&WITHOUT_EFFECT, &name, call.args.len()) {
            return Some(self.receiver(&mut call.receiver));
        }
        if matches!(name.as_str(), "unwrap" | "expect") {
            return Some((self.composite(&mut call.receiver)?, quote!()));
        }
        if name == "map_in" {
            return self.empirical(call);
        }
        let constant = |constant: &syn::GenericArgument| {
            let text = source::written(constant).replace(['{', '}', ' '], "");
            if text.parse::<i32>().is_ok() { literal(&text) } else { formula::code(constant) }
        };
        let constants: Vec<TokenStream> =
            call.turbofish.iter().flat_map(|list| &list.args).map(constant).collect();
        is_known(&name, constants.len(), 1 + call.args.len()).then_some(())?;
        let (receiver, look) = self.receiver(&mut call.receiver);
        let operands: Vec<TokenStream> = [receiver]
            .into_iter()
            .chain(call.args.iter_mut().map(|argument| self.operand(argument)))
            .collect();
        Some((applied(&name, &constants, &operands)?, look))
    }

    /// `x.map_in(unit, f)` is `f(x / unit) · unit`.
    fn empirical(&mut self, call: &mut ExprMethodCall) -> Option<(TokenStream, TokenStream)> {
        let mut arguments = call.args.iter_mut();
        let (unit, function) = (arguments.next()?, arguments.next()?);
        let parameter = match function {
            Expr::Closure(closure) => {
                only_expression(&mut closure.body)?;
                let pattern = closure.inputs.first()?;
                let Pat::Ident(parameter) =
                    (if let Pat::Type(typed) = pattern { &*typed.pat } else { pattern })
                else {
                    return None;
                };
                Some(parameter.ident.clone())
            }
            _ => last_name(function).filter(|name| is_known(name, 0, 1)).map(|_| None)?,
        };
        let ((quantity, look), unit) = (self.receiver(&mut call.receiver), self.operand(unit));
        let number = quote!(__calc::Node::InUnit(&#quantity, &#unit));
        let result = match (&mut *function, parameter) {
            (Expr::Closure(closure), Some(parameter)) => {
                let (count, new) = (
                    self.writer.locals.len(),
                    Vec::from_iter(Some(parameter.clone()).filter(|name| !self.writer.is_local(name))),
                );
                self.writer.declare(&new);
                self.aliases.push((parameter, number));
                let result = self.operand(only_expression(&mut closure.body)?);
                self.aliases.pop();
                self.writer.locals.truncate(count);
                shadow::freed(function, &new);
                result
            }
            _ => applied(&last_name(function)?, &[], &[number])?,
        };
        Some((quote!(__calc::Node::Binary(__calc::Operator::Mul, &#result, &#unit)), look))
    }
}
