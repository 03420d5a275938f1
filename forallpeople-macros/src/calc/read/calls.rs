//! The calls that the sheet may know, each as its name and its operands.

use super::formula::{Formula, is_whole_type};
use super::{Reader, known, patterns, syntax};
use crate::calc::model::{Look, Mark, Node, SiteKind, Style};
use crate::calc::source;
use proc_macro2::Ident;
use syn::{Expr, ExprCall, ExprMethodCall, Pat, Stmt};

/// The adaptors of an iterator, by whether they may leave items out.
const TAKING_ALL: [&str; 5] = ["copied", "cloned", "zip", "enumerate", "rev"];
const TAKING_SOME: [&str; 8] = ["filter", "filter_map", "map", "skip", "take", "step_by", "chain", "flatten"];

type Known = Option<(String, Vec<Node>)>;

impl Formula {
    pub(super) fn function(&mut self, reader: &mut Reader, call: &ExprCall, looks: &mut Vec<Look>) -> Known {
        let Expr::Path(path) = &*call.func else { return None };
        let last = source::word(&path.path.segments.last()?.ident);
        let name = match (last.as_str(), &call.args.iter().collect::<Vec<_>>()[..]) {
            ("interpolate", [x, table]) => {
                let table = if syntax::is_place(table) {
                    self.receiver(reader, table, looks)
                } else {
                    self.operand(reader, table)
                };
                return Some((last, vec![self.operand(reader, x), table]));
            }
            ("solve", [low, high, residual]) if !self.is_in_closure() => {
                let (unknown, body) = of_one_parameter(residual)?;
                let name = Node::Variable(reader.plain_name(source::word(unknown), Style::default()));
                let residual = self.of_closure(reader, unknown, body, looks);
                return Some((
                    last,
                    vec![self.operand(reader, low), self.operand(reader, high), name, residual],
                ));
            }
            ("from", [_]) if ["f64::from", "Physical::from"].contains(&source::written(path).as_str()) => {
                last
            }
            ("try_from", [_]) => "from".into(),
            _ => associated_name(&call.func)
                .filter(|name| known::is_of_mathematics(name, call.args.len().wrapping_sub(1)))?,
        };
        Some((name, call.args.iter().map(|argument| self.operand(reader, argument)).collect()))
    }

    pub(super) fn method(
        &mut self,
        reader: &mut Reader,
        call: &ExprMethodCall,
        looks: &mut Vec<Look>,
    ) -> Known {
        let name = call.method.to_string();
        if let Some(same) = known::without_effect(&name, call.args.len()) {
            return Some((same.into(), vec![self.receiver(reader, &call.receiver, looks)]));
        }
        match name.as_str() {
            "map_in" => return Some((name, self.empirical(reader, call, looks)?)),
            "sum" if call.args.is_empty() => return self.sum(reader, &call.receiver, looks),
            _ => {}
        }
        let constant = |constant: &syn::GenericArgument| {
            let text = source::written(constant).replace(['{', '}', ' '], "");
            if text.parse::<i32>().is_ok() { Node::Number(text) } else { Node::Code { text, is_loose: true } }
        };
        let constants: Vec<Node> = call.turbofish.iter().flat_map(|list| &list.args).map(constant).collect();
        known::is_of_mathematics(&name, constants.len() + call.args.len()).then_some(())?;
        let mut operands = vec![self.receiver(reader, &call.receiver, looks)];
        operands.extend(constants);
        operands.extend(call.args.iter().map(|argument| self.operand(reader, argument)));
        Some((name, operands))
    }

    /// The quantity, the unit and the formula of `x.map_in(unit, f)`.
    fn empirical(
        &mut self,
        reader: &mut Reader,
        call: &ExprMethodCall,
        looks: &mut Vec<Look>,
    ) -> Option<Vec<Node>> {
        let (unit, function) = (call.args.first()?, call.args.get(1).filter(|_| !self.is_in_closure())?);
        let formula = match of_one_parameter(function) {
            Some((parameter, body)) => self.of_closure(reader, parameter, body, looks),
            None => {
                let name = associated_name(function).filter(|name| known::is_of_mathematics(name, 0))?;
                Node::Known {
                    name,
                    operands: vec![Node::Argument],
                    written: Box::new(reader.shape(function)),
                }
            }
        };
        Some(vec![self.receiver(reader, &call.receiver, looks), self.operand(reader, unit), formula])
    }

    /// The sum of the `terms` that an iterator gives: those of a list, or a formula for each.
    fn sum(&mut self, reader: &mut Reader, terms: &Expr, looks: &mut Vec<Look>) -> Known {
        let Expr::MethodCall(last) = syntax::bare(terms) else { return None };
        let (Some(Expr::Closure(closure)), true) = (last.args.first(), last.method == "map") else {
            let (list, adaptors) = source_of(terms)?;
            let is_plain = adaptors.iter().all(|name| ["copied", "cloned"].contains(&name.as_str()));
            let is_at_hand = is_plain && (syntax::is_place(list) || syntax::items(list).is_some());
            return is_at_hand.then(|| ("sum".into(), vec![self.receiver(reader, list, looks)]));
        };
        let (_, adaptors) = source_of(&last.receiver).filter(|_| !self.is_in_closure())?;
        let body = only_expression(&closure.body).filter(|body| !syntax::diverges(body))?;
        let (site, list) = (reader.model.site(SiteKind::Case), self.slot());
        let term = reader.scoped(|reader| {
            closure.inputs.iter().flat_map(patterns::variables).for_each(|name| _ = reader.scope.add(&name));
            Formula::new(site).operand(reader, body)
        });
        reader.model.mark(body, Mark::Term { site, list });
        let takes_all = adaptors.iter().all(|name| TAKING_ALL.contains(&name.as_str()));
        Some((
            if takes_all { "sum" } else { "sum of some" }.into(),
            vec![Node::Each(list.index, Box::new(term))],
        ))
    }
}

/// What a chain of calls on an iterator goes through, and the names of its adaptors.
fn source_of(chain: &Expr) -> Option<(&Expr, Vec<String>)> {
    match syntax::bare(chain) {
        Expr::Range(_) => Some((chain, Vec::new())),
        Expr::MethodCall(call) => {
            if ["iter", "into_iter", "values", "windows", "chunks"].iter().any(|name| call.method == name) {
                return Some((&call.receiver, Vec::new()));
            }
            // Any other may lead to threads, to which the closure could not take the frame.
            TAKING_ALL.iter().chain(&TAKING_SOME).find(|name| call.method == name)?;
            let (list, mut adaptors) = source_of(&call.receiver)?;
            adaptors.push(call.method.to_string());
            Some((list, adaptors))
        }
        _ => None,
    }
}

/// The parameter and the body of a closure that is one formula.
fn of_one_parameter(function: &Expr) -> Option<(&Ident, &Expr)> {
    let Expr::Closure(closure) = function else { return None };
    let pattern = closure.inputs.first().filter(|_| closure.inputs.len() == 1)?;
    let Pat::Ident(parameter) = (if let Pat::Type(typed) = pattern { &*typed.pat } else { pattern }) else {
        return None;
    };
    Some((&parameter.ident, only_expression(&closure.body)?))
}

/// The last name in `Type::name`. A function of a module, or with a bare name, is the user's own.
fn associated_name(function: &Expr) -> Option<String> {
    let Expr::Path(path) = function else { return None };
    let mut names = path.path.segments.iter().rev().map(|part| source::word(&part.ident));
    let (name, owner) = (names.next()?, names.next()?);
    (owner.starts_with(char::is_uppercase) || is_whole_type(&owner).is_some()).then_some(name)
}

fn only_expression(body: &Expr) -> Option<&Expr> {
    match body {
        Expr::Block(block) => match &block.block.stmts[..] {
            [Stmt::Expr(only, None)] => Some(only),
            _ => None,
        },
        _ => Some(body),
    }
}
