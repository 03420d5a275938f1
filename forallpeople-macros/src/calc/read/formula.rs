//! An expression as a formula, and the marks that have its values seen.

use super::{Reader, known, syntax};
use crate::calc::model::{Look, Mark, Node, ROOT, Slot};
use crate::calc::source;
use proc_macro2::{Ident, Span};
use syn::{Expr, ExprCall, ExprMethodCall, Pat, Stmt, UnOp};

/// The name under which the sheet knows a call that gives its receiver's value.
const SAME: &str = "same";

pub(super) struct Formula {
    site: usize,
    slots: usize,
    /// The closure of an empirical formula, while that is read. Nothing is put into a closure, so its
    /// variables are looked at before it runs.
    closure: Option<Closure>,
}

struct Closure {
    parameter: String,
    looks: Vec<Look>,
}

impl Formula {
    pub(super) fn new(site: usize) -> Formula {
        Formula { site, slots: 1, closure: None }
    }

    pub(super) fn slot(&mut self) -> Slot {
        self.slots += 1;
        Slot { site: self.site, index: self.slots - 1 }
    }

    /// A formula whose own value is seen elsewhere.
    pub(super) fn whole(&mut self, reader: &mut Reader, expression: &Expr) -> Node {
        self.composite(reader, expression).unwrap_or_else(|| reader.shape(expression))
    }

    /// Something that is taken by value.
    pub(super) fn operand(&mut self, reader: &mut Reader, expression: &Expr) -> Node {
        let node = match self.composite(reader, expression) {
            // The value of a call or a cast tells whether it is the one that we know.
            Some(call @ (Node::Known { .. } | Node::Cast { .. })) => call,
            Some(arithmetic) => return arithmetic,
            None if self.closure.is_some() => return self.looked_at(reader, expression, &mut Vec::new()),
            None => reader.shape(expression),
        };
        if self.closure.is_some()
            || syntax::diverges(expression)
            || matches!(syntax::bare(expression), Expr::Closure(_))
        {
            return node;
        }
        self.seen(reader, expression, node, Mark::Value)
    }

    /// One side of a comparison.
    pub(super) fn side(&mut self, reader: &mut Reader, expression: &Expr) -> Node {
        let node = self.whole(reader, expression);
        if matches!(node, Node::Number(_)) {
            return node;
        }
        self.seen(
            reader,
            expression,
            node,
            if syntax::is_place(expression) { Mark::Borrowed } else { Mark::Value },
        )
    }

    fn seen(&mut self, reader: &mut Reader, expression: &Expr, node: Node, mark: fn(Slot) -> Mark) -> Node {
        let slot = self.slot();
        reader.model.mark(expression, mark(slot));
        Node::Seen(slot.index, Box::new(node))
    }

    /// What a method is called on. It may take a place by value or by either reference, so a place is left
    /// as it is, and added to the `looks` that come before the call.
    fn receiver(&mut self, reader: &mut Reader, expression: &Expr, looks: &mut Vec<Look>) -> Node {
        match self.argument(expression) {
            None if syntax::is_place(expression) => self.looked_at(reader, expression, looks),
            _ => self.operand(reader, expression),
        }
    }

    fn looked_at(&mut self, reader: &mut Reader, place: &Expr, looks: &mut Vec<Look>) -> Node {
        let (shape, root) = (reader.shape(place), syntax::root(place));
        let is_at_hand = matches!(root, Expr::Path(_));
        let is_within_closure = self
            .closure
            .as_ref()
            .is_some_and(|closure| !is_at_hand || source::mentions(place, &closure.parameter));
        if !syntax::is_place(place) || !syntax::has_pure_indices(place) || is_within_closure {
            return shape;
        }
        let slot = self.slot();
        if is_at_hand {
            self.closure
                .as_mut()
                .map_or(looks, |closure| &mut closure.looks)
                .push(Look { slot, place: place.clone() });
        } else if matches!(root, Expr::Call(_) | Expr::MethodCall(_) | Expr::Try(_)) {
            reader.model.mark(root, Mark::Within(Look { slot, place: rerooted(place) }));
        }
        Node::Seen(slot.index, Box::new(shape))
    }

    fn argument(&self, expression: &Expr) -> Option<Node> {
        (syntax::word(expression)? == self.closure.as_ref()?.parameter).then_some(Node::Argument)
    }

    /// The node of arithmetic, or of a call that may be known. For anything else, nothing is marked.
    fn composite(&mut self, reader: &mut Reader, expression: &Expr) -> Option<Node> {
        let expression = syntax::bare(expression);
        Some(match expression {
            Expr::Lit(_) => Node::Number(syntax::number(expression)?),
            Expr::Path(_) => self.argument(expression)?,
            Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
                let inner = self.operand(reader, &negation.expr);
                if matches!(inner, Node::Seen(..)) && self.closure.is_none() {
                    reader.model.mark(&negation.expr, Mark::Unexpecting);
                }
                Node::Negated(Box::new(inner))
            }
            Expr::Binary(binary) if syntax::is_arithmetic(expression) => {
                let sides = [&binary.left, &binary.right].map(|side| self.operand(reader, side));
                Node::Binary(syntax::arithmetic(&binary.op)?, Box::new(sides))
            }
            Expr::Cast(cast) => {
                let is_whole = is_whole_type(&source::written(&cast.ty))?;
                let written = Box::new(reader.shape(expression));
                Node::Cast { inner: Box::new(self.operand(reader, &cast.expr)), is_whole, written }
            }
            Expr::Try(attempt) => self.fallible(reader, &attempt.expr)?,
            Expr::MethodCall(call) if call.method == "unwrap" || call.method == "expect" => {
                self.fallible(reader, &call.receiver)?
            }
            Expr::MethodCall(call) => {
                let mut looks = Vec::new();
                let (name, operands) = self.method(reader, call, &mut looks)?;
                known(reader, expression, name, operands, looks)
            }
            Expr::Call(call) => {
                let (name, operands) = self.function(reader, call)?;
                known(reader, expression, name, operands, Vec::new())
            }
            _ => return None,
        })
    }

    /// Some methods of a `Physical` give a `Result`, whose value is the call's.
    fn fallible(&mut self, reader: &mut Reader, call: &Expr) -> Option<Node> {
        matches!(syntax::bare(call), Expr::MethodCall(_)).then(|| self.composite(reader, call))?
    }

    /// `a.at_most(b)` or `a.at_least(b)`.
    pub(super) fn tolerant_comparison(&mut self, reader: &mut Reader, expression: &Expr) -> Node {
        let Expr::MethodCall(call) = expression else { return reader.shape(expression) };
        let mut looks = Vec::new();
        let left = match syntax::is_place(&call.receiver) {
            true => self.looked_at(reader, &call.receiver, &mut looks),
            false => self.side(reader, &call.receiver),
        };
        let right = self.whole(reader, &call.args[0]);
        let operands = vec![left, self.seen(reader, &call.args[0], right, Mark::Value)];
        known(reader, expression, call.method.to_string(), operands, looks)
    }

    fn function(&mut self, reader: &mut Reader, call: &ExprCall) -> Option<(String, Vec<Node>)> {
        let name = match source::written(&call.func).as_str() {
            "f64::from" | "Physical::from" if call.args.len() == 1 => "from".into(),
            _ => associated_name(&call.func)
                .filter(|name| known::is_of_mathematics(name, call.args.len().wrapping_sub(1)))?,
        };
        Some((name, call.args.iter().map(|argument| self.operand(reader, argument)).collect()))
    }

    fn method(
        &mut self,
        reader: &mut Reader,
        call: &ExprMethodCall,
        looks: &mut Vec<Look>,
    ) -> Option<(String, Vec<Node>)> {
        let name = call.method.to_string();
        if known::is_without_effect(&name, call.args.len()) {
            return Some((SAME.into(), vec![self.receiver(reader, &call.receiver, looks)]));
        }
        if name == "map_in" {
            return Some((name, self.empirical(reader, call, looks)?));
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
        let (unit, function) = (call.args.first()?, call.args.get(1).filter(|_| self.closure.is_none())?);
        let formula = match function {
            Expr::Closure(closure) => {
                let pattern = closure.inputs.first()?;
                let Pat::Ident(parameter) =
                    (if let Pat::Type(typed) = pattern { &*typed.pat } else { pattern })
                else {
                    return None;
                };
                let body = only_expression(&closure.body)?;
                self.closure = Some(Closure { parameter: source::word(&parameter.ident), looks: Vec::new() });
                let formula = self.operand(reader, body);
                looks.extend(self.closure.take()?.looks);
                formula
            }
            _ => {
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
}

fn known(reader: &mut Reader, call: &Expr, name: String, operands: Vec<Node>, looks: Vec<Look>) -> Node {
    if !looks.is_empty() {
        reader.model.mark(call, Mark::After(looks));
    }
    Node::Known { name, operands, written: Box::new(reader.shape(call)) }
}

/// `None` for a type that is no number.
fn is_whole_type(name: &str) -> Option<bool> {
    let bits = name.strip_prefix(['i', 'u', 'f'])?;
    ["8", "16", "32", "64", "128", "size"].contains(&bits).then_some(!name.starts_with('f'))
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

/// The place, with [`ROOT`] for what it starts from.
fn rerooted(place: &Expr) -> Expr {
    let mut copy = place.clone();
    let mut part = &mut copy;
    loop {
        part = match part {
            Expr::Field(field) => &mut field.base,
            Expr::Index(element) => &mut element.expr,
            Expr::Unary(syn::ExprUnary { expr, .. })
            | Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Group(syn::ExprGroup { expr, .. }) => expr,
            root => {
                let name = Ident::new(ROOT, Span::mixed_site());
                *root = syn::parse_quote!(#name);
                return copy;
            }
        };
    }
}
