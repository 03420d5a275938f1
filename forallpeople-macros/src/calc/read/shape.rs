//! An expression as a formula by its names alone, with none of its values.

use super::{Reader, syntax};
use crate::calc::model::{Name, Node, Style};
use crate::calc::source;
use syn::punctuated::Punctuated;
use syn::{Expr, Member, Token, UnOp};

/// Whether an operator beside it would take it apart.
fn is_loose(expression: &Expr) -> bool {
    use Expr::{Array, Call, Field, Index, Lit, Macro, MethodCall, Path, Repeat, Struct, Try, Tuple};
    !matches!(
        syntax::bare(expression),
        Array(_)
            | Call(_)
            | Field(_)
            | Index(_)
            | Lit(_)
            | Macro(_)
            | MethodCall(_)
            | Path(_)
            | Repeat(_)
            | Struct(_)
            | Try(_)
            | Tuple(_)
    )
}

/// As an operand.
pub(super) fn bracketed(expression: &Expr) -> String {
    let text = source::written(syntax::bare(expression));
    if is_loose(expression) { format!("({text})") } else { text }
}

fn code(expression: &Expr) -> Node {
    Node::Code { text: source::written(syntax::bare(expression)), is_loose: is_loose(expression) }
}

/// What a reference or a `*` stands for.
fn referent(expression: &Expr) -> &Expr {
    match syntax::bare(expression) {
        Expr::Reference(reference) => referent(&reference.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => referent(&unary.expr),
        other => other,
    }
}

fn is_self(owner: &Expr) -> bool {
    syntax::word(owner).is_some_and(|word| word == "self")
}

impl Reader {
    pub(super) fn plain_name(&mut self, word: String, style: Style) -> usize {
        self.model.name(Name { in_full: word.clone(), word, is_function: false, style })
    }

    pub(super) fn shape(&mut self, expression: &Expr) -> Node {
        let expression = referent(expression);
        self.typeset(expression).unwrap_or_else(|| code(expression))
    }

    fn typeset(&mut self, expression: &Expr) -> Option<Node> {
        Some(match expression {
            Expr::Lit(_) => Node::Number(syntax::number(expression)?),
            Expr::Array(_) | Expr::Tuple(_) => {
                let items = syntax::items(expression).filter(|items| !items.is_empty())?;
                Node::List(items.into_iter().map(|item| self.shape(item)).collect())
            }
            Expr::Macro(call) if call.mac.path.is_ident("vec") => {
                let items = call.mac.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).ok()?;
                Node::List(items.iter().map(|item| self.shape(item)).collect())
            }
            Expr::Try(inner) => self.shape(&inner.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Neg(_)) => {
                Node::Negated(Box::new(self.shape(&inner.expr)))
            }
            Expr::Unary(inner) => {
                Node::Code { text: format!("!{}", bracketed(&inner.expr)), is_loose: false }
            }
            Expr::Binary(binary) if syntax::is_arithmetic(expression) => Node::Binary(
                syntax::arithmetic(&binary.op)?,
                Box::new([&binary.left, &binary.right].map(|side| self.shape(side))),
            ),
            Expr::Path(path) => {
                let (word, in_full) = (
                    source::word(&path.path.segments.last()?.ident),
                    source::written(path).replace("r#", ""),
                );
                let variable = self.scope.find(&in_full).map(|variable| &self.scope.variables[variable]);
                let style = variable.map(|variable| variable.style.clone()).unwrap_or_default();
                let name = self.model.name(Name { word, in_full, is_function: false, style });
                variable.map_or(Node::Constant(name), |variable| {
                    if variable.is_input { Node::Input(name) } else { Node::Variable(name) }
                })
            }
            Expr::Field(field) => match &field.member {
                Member::Named(own) if is_self(&field.base) => {
                    let word = source::word(own);
                    Node::Input(self.model.name(Name {
                        in_full: format!("self.{word}"),
                        word,
                        is_function: false,
                        style: Style::default(),
                    }))
                }
                Member::Named(own) => Node::Field(
                    Box::new(self.shape(&field.base)),
                    self.plain_name(source::word(own), Style::default()),
                ),
                Member::Unnamed(place) => Node::Field(
                    Box::new(self.shape(&field.base)),
                    self.plain_name(place.index.to_string(), Style::default()),
                ),
            },
            Expr::Index(element) if !matches!(*element.index, Expr::Array(_)) => {
                Node::Index(Box::new([&element.expr, &element.index].map(|part| self.shape(part))))
            }
            Expr::Call(call) => {
                let Expr::Path(path) = &*call.func else { return None };
                let last = path.path.segments.iter().rfind(|part| part.ident != "new")?;
                self.call(source::word(&last.ident), source::written(path), &call.args)?
            }
            Expr::MethodCall(call) if call.turbofish.is_none() => {
                let word = source::word(&call.method);
                if is_self(&call.receiver) && !super::known::is_of_mathematics(&word, call.args.len()) {
                    return self.call(word.clone(), format!("self.{word}"), &call.args);
                }
                (syntax::is_place(&call.receiver) && syntax::is_pure(&call.receiver)).then_some(())?;
                Node::Method(Box::new([
                    self.shape(&call.receiver),
                    self.call(word.clone(), word, &call.args)?,
                ]))
            }
            _ => return None,
        })
    }

    fn call(
        &mut self,
        word: String,
        in_full: String,
        arguments: &Punctuated<Expr, Token![,]>,
    ) -> Option<Node> {
        if arguments.iter().any(|argument| matches!(argument, Expr::Closure(_))) {
            return None;
        }
        let is_shown =
            |argument: &&Expr| !syntax::word(referent(argument)).is_some_and(|word| self.is_sheet(&word));
        let arguments: Vec<&Expr> = arguments.iter().filter(is_shown).collect();
        let name = self.model.name(Name { word, in_full, is_function: true, style: Style::default() });
        Some(Node::Call(name, arguments.into_iter().map(|argument| self.shape(argument)).collect()))
    }
}
