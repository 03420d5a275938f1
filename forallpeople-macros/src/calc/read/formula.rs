//! An expression as a formula, and the marks that have its values seen.

use super::{Reader, syntax};
use crate::calc::model::{Look, Mark, Node, ROOT, Slot};
use crate::calc::source;
use proc_macro2::{Ident, Span};
use syn::{Expr, UnOp};

pub(super) struct Formula {
    site: usize,
    slots: usize,
    /// The closure of an empirical formula or an equation, while that is read. Nothing is put into it, so its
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
        if let Some(copy) = self.copied(reader, expression) {
            return copy;
        }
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
        if let Some(copy) = self.copied(reader, expression) {
            return copy;
        }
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

    /// A variable that cannot have changed since its own step is not looked at again, which spares the compiler.
    fn copied(&mut self, reader: &mut Reader, expression: &Expr) -> Option<Node> {
        let variable =
            reader.scope.find(&syntax::word(expression)?).filter(|_| reader.context.has_own_frame)?;
        let (source, slot) = (reader.scope.variables[variable].site?, self.slot());
        reader.model.sites[self.site].copies.push((slot.index, source));
        Some(Node::Seen(slot.index, Box::new(reader.shape(expression))))
    }

    fn seen(&mut self, reader: &mut Reader, expression: &Expr, node: Node, mark: fn(Slot) -> Mark) -> Node {
        let slot = self.slot();
        reader.model.mark(expression, mark(slot));
        Node::Seen(slot.index, Box::new(node))
    }

    /// What a method is called on. It may take a place by value or by either reference, so a place is left
    /// as it is, and added to the `looks` that come before the call.
    pub(super) fn receiver(&mut self, reader: &mut Reader, expression: &Expr, looks: &mut Vec<Look>) -> Node {
        match self.argument(expression) {
            None if syntax::is_place(expression) => self.looked_at(reader, expression, looks),
            _ => self.operand(reader, expression),
        }
    }

    fn looked_at(&mut self, reader: &mut Reader, place: &Expr, looks: &mut Vec<Look>) -> Node {
        if let Some(copy) = self.copied(reader, place) {
            return copy;
        }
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

    pub(super) fn is_in_closure(&self) -> bool {
        self.closure.is_some()
    }

    /// The `body` of a closure, in which its `parameter` is [`Node::Argument`].
    pub(super) fn of_closure(
        &mut self,
        reader: &mut Reader,
        parameter: &Ident,
        body: &Expr,
        looks: &mut Vec<Look>,
    ) -> Node {
        self.closure = Some(Closure { parameter: source::word(parameter), looks: Vec::new() });
        let formula = reader.scoped(|reader| {
            reader.scope.add(parameter);
            self.operand(reader, body)
        });
        looks.extend(self.closure.take().into_iter().flat_map(|closure| closure.looks));
        formula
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
                let mut looks = Vec::new();
                let (name, operands) = self.function(reader, call, &mut looks)?;
                known(reader, expression, name, operands, looks)
            }
            _ => return None,
        })
    }

    /// Some calls of ours give a `Result`, whose value is the call's.
    fn fallible(&mut self, reader: &mut Reader, call: &Expr) -> Option<Node> {
        matches!(syntax::bare(call), Expr::MethodCall(_) | Expr::Call(_))
            .then(|| self.composite(reader, call))?
    }

    /// `a.at_most(b)`, `a.at_least(b)` or `a.is_close(b)`.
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
}

fn known(reader: &mut Reader, call: &Expr, name: String, operands: Vec<Node>, looks: Vec<Look>) -> Node {
    if !looks.is_empty() {
        reader.model.mark(call, Mark::After(looks));
    }
    Node::Known { name, operands, written: Box::new(reader.shape(call)) }
}

/// `None` for a type that is no number.
pub(super) fn is_whole_type(name: &str) -> Option<bool> {
    let bits = name.strip_prefix(['i', 'u', 'f'])?;
    ["8", "16", "32", "64", "128", "size"].contains(&bits).then_some(!name.starts_with('f'))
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
