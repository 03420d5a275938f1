//! An expression as a node to typeset, with its values looked at where they are worked out.

use super::{Writer, around, looked_at, probe, shadow, source};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::{BinOp, Expr, Lit, Member, Token, UnOp};

pub(super) struct Formula<'a> {
    pub(super) writer: &'a mut Writer,
    seen: Ident,
    /// The condition under which values are looked at.
    on: TokenStream,
    next_slot: usize,
    /// The parameter of an empirical formula, and the node that it stands for.
    pub(super) aliases: Vec<(Ident, TokenStream)>,
}

pub(super) fn name(text: &str) -> TokenStream {
    quote!(__calc::Node::Name(#text))
}

pub(super) fn code(code: &impl ToTokens) -> TokenStream {
    let text = source::written(code);
    quote!(__calc::Node::Code(#text))
}

pub(super) fn literal(text: &str) -> TokenStream {
    quote!(__calc::Node::Literal(#text))
}

fn arithmetic(operator: &BinOp) -> Option<TokenStream> {
    Some(match operator {
        BinOp::Add(_) | BinOp::AddAssign(_) => quote!(__calc::Operator::Add),
        BinOp::Sub(_) | BinOp::SubAssign(_) => quote!(__calc::Operator::Sub),
        BinOp::Mul(_) | BinOp::MulAssign(_) => quote!(__calc::Operator::Mul),
        BinOp::Div(_) | BinOp::DivAssign(_) => quote!(__calc::Operator::Div),
        _ => return None,
    })
}

/// The operator in `+=` and its kin.
pub(super) fn update(operator: &BinOp) -> Option<TokenStream> {
    arithmetic(operator).filter(|_| source::written(operator).ends_with('='))
}

/// A variable or its field, which can be looked at without running anything.
pub(super) fn is_plain_place(expression: &Expr) -> bool {
    match expression {
        Expr::Path(path) => path.path.get_ident().is_some_and(|name| name != "None"),
        Expr::Field(field) => is_plain_place(&field.base),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Deref(_)) && is_plain_place(&unary.expr),
        Expr::Paren(inner) => is_plain_place(&inner.expr),
        _ => false,
    }
}

/// Whether an assignment to this is a step.
pub(super) fn is_named(place: &Expr) -> bool {
    matches!(place, Expr::Path(_) | Expr::Field(_) | Expr::Index(_) | Expr::Unary(_))
        && !source::written(place).starts_with('_')
}

/// Whether an expression has a value that keeps its meaning when it is passed through a variable.
pub(super) fn may_be_wrapped(expression: &Expr) -> bool {
    use Expr::{Binary, Call, Cast, Field, Index, MethodCall, Path, Try, Unary};
    match expression {
        Expr::Paren(inner) => may_be_wrapped(&inner.expr),
        Expr::Group(inner) => may_be_wrapped(&inner.expr),
        _ => matches!(
            expression,
            Binary(_)
                | Call(_)
                | Cast(_)
                | Field(_)
                | Index(_)
                | Expr::Lit(_)
                | MethodCall(_)
                | Path(_)
                | Try(_)
                | Unary(_)
        ),
    }
}

fn number(literal: &Lit) -> Option<String> {
    let (digits, is_float) = match literal {
        Lit::Int(whole) => (whole.base10_digits(), whole.suffix().starts_with('f')),
        Lit::Float(float) => (float.base10_digits(), true),
        _ => return None,
    };
    Some(digits.to_lowercase() + if is_float && !digits.contains(['.', 'e', 'E']) { ".0" } else { "" })
}

impl<'a> Formula<'a> {
    pub(super) fn new(
        writer: &'a mut Writer,
        seen: Ident,
        on: TokenStream,
        first_slot: usize,
    ) -> Formula<'a> {
        Formula { writer, seen, on, next_slot: first_slot, aliases: Vec::new() }
    }

    /// A whole formula, whose own value is recorded elsewhere.
    pub(super) fn whole(&mut self, expression: &mut Expr) -> TokenStream {
        let slot = self.slot();
        self.composite(expression).unwrap_or_else(|| {
            let is_constant = matches!(expression, Expr::Path(path) if !path.path.get_ident().is_some_and(|name| self.writer.is_local(name)));
            // Only its value tells a unit from another constant.
            if is_constant { self.leaf(expression, slot) } else { self.unseen(expression) }
        })
    }

    /// One side of a comparison, whose value is recorded in `slot`.
    pub(super) fn side(&mut self, expression: &mut Expr, slot: usize) -> TokenStream {
        self.composite(expression).unwrap_or_else(|| {
            let shape = self.unseen(expression);
            quote!(__calc::Node::Seen(#slot, &#shape))
        })
    }

    /// Something that is taken by value.
    pub(super) fn operand(&mut self, expression: &mut Expr) -> TokenStream {
        self.composite(expression).unwrap_or_else(|| {
            let slot = self.slot();
            self.leaf(expression, slot)
        })
    }

    /// Something that a method may take by value or by reference. A variable is left as it is, and
    /// this gives the code that looks at it just before.
    pub(super) fn receiver(&mut self, expression: &mut Expr) -> (TokenStream, TokenStream) {
        if let Some(node) = self.composite(expression) {
            return (node, quote!());
        }
        let slot = self.slot();
        if !self.is_variable(expression) {
            return (self.leaf(expression, slot), quote!());
        }
        let shape = self.shape(expression);
        (quote!(__calc::Node::Seen(#slot, &#shape)), self.put(slot, quote!(&#expression)))
    }

    fn alias(&self, name: &Ident) -> Option<TokenStream> {
        self.aliases.iter().rfind(|(alias, _)| alias == name).map(|(_, node)| node.clone())
    }

    fn slot(&mut self) -> usize {
        self.next_slot += 1;
        self.next_slot - 1
    }

    fn put(&self, slot: usize, reference: TokenStream) -> TokenStream {
        let (Formula { seen, on, .. }, datum) = (self, probe(reference));
        quote_spanned!(Span::mixed_site()=> if #on { #seen.put(#slot, #datum); })
    }

    fn is_variable(&self, expression: &Expr) -> bool {
        let is_constant = matches!(expression, Expr::Path(path) if !path.path.is_ident("self") && !path.path.get_ident().is_some_and(|name| self.writer.is_local(name)));
        is_plain_place(expression) && !is_constant
    }

    fn unseen(&mut self, expression: &mut Expr) -> TokenStream {
        let shape = self.shape(expression);
        self.writer.quietly(expression);
        shape
    }

    fn leaf(&mut self, expression: &mut Expr, slot: usize) -> TokenStream {
        let value = super::own("value");
        let (is_variable, is_element) = (self.is_variable(expression), is_element(expression));
        let (shape, span) = (self.unseen(expression), around(expression));
        *expression = if is_variable {
            let look = self.put(slot, quote!(&#expression));
            Expr::Verbatim(quote_spanned!(span=> ({ #look #expression })))
        } else if is_element {
            let reference = looked_at(
                &Expr::Verbatim(quote_spanned!(span=> &#expression)),
                &self.put(slot, quote!(#value)),
            );
            Expr::Verbatim(quote_spanned!(span=> (*#reference)))
        } else {
            looked_at(expression, &self.put(slot, quote!(&#value)))
        };
        quote!(__calc::Node::Seen(#slot, &#shape))
    }

    /// The node of arithmetic or of a known function; `None` for anything else, which is not touched.
    pub(super) fn composite(&mut self, expression: &mut Expr) -> Option<TokenStream> {
        self.writer.refuse_whole_division(expression);
        Some(match expression {
            Expr::Lit(own) => literal(&number(&own.lit)?),
            Expr::Paren(inner) => self.composite(&mut inner.expr)?,
            Expr::Group(inner) => self.composite(&mut inner.expr)?,
            Expr::Path(path) => self.alias(path.path.get_ident()?)?,
            Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
                let inner = self.operand(&mut negation.expr);
                quote!(__calc::Node::Negated(&#inner))
            }
            Expr::Binary(binary)
                if matches!(
                    binary.op,
                    BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_) | BinOp::Rem(_)
                ) =>
            {
                let (left, right) = (self.operand(&mut binary.left), self.operand(&mut binary.right));
                join(&binary.op, &left, &right)
            }
            Expr::Cast(cast)
                if source::written(&cast.ty).starts_with('f')
                    && (is_arithmetic(&cast.expr) || self.is_variable(&cast.expr)) =>
            {
                let inner = self.operand(&mut cast.expr);
                quote!(__calc::Node::Float(&#inner))
            }
            Expr::Try(attempt) => self.composite(&mut attempt.expr)?,
            Expr::MethodCall(_) | Expr::Call(_) => self.function(expression)?,
            _ => return None,
        })
    }

    /// The node of an expression by its names alone.
    pub(super) fn shape(&self, expression: &Expr) -> TokenStream {
        let call = |name: &Ident, arguments: Vec<&Expr>| {
            let is_sheet = |argument: &&Expr| {
                source::written(argument)
                    .trim_start_matches(['&', '*'])
                    .trim_start_matches("mut ")
                    .trim_start_matches('*')
                    == shadow::text(&self.writer.sheet)
            };
            let (name, arguments) = (
                shadow::text(name),
                arguments
                    .into_iter()
                    .filter(|argument| !is_sheet(argument))
                    .map(|argument| self.shape(argument)),
            );
            quote!(__calc::Node::Call(#name, &[#(#arguments),*]))
        };
        let is_self = |owner: &Expr| matches!(owner, Expr::Path(path) if path.path.is_ident("self"));
        let are_simple = |arguments: &Punctuated<Expr, Token![,]>| {
            !arguments.iter().any(|argument| matches!(argument, Expr::Closure(_)))
        };
        match expression {
            Expr::Lit(own) => number(&own.lit).map_or_else(|| code(own), |text| literal(&text)),
            Expr::Paren(inner) => self.shape(&inner.expr),
            Expr::Group(inner) => self.shape(&inner.expr),
            Expr::Try(inner) => self.shape(&inner.expr),
            Expr::Reference(inner) => self.shape(&inner.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => self.shape(&inner.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Neg(_)) => {
                let inner = self.shape(&inner.expr);
                quote!(__calc::Node::Negated(&#inner))
            }
            Expr::Binary(binary) if arithmetic(&binary.op).is_some() => {
                join(&binary.op, &self.shape(&binary.left), &self.shape(&binary.right))
            }
            Expr::Path(path) => match (path.path.get_ident(), path.path.segments.last()) {
                (Some(own), _) if self.alias(own).is_some() => self.alias(own).unwrap_or_default(),
                (Some(own), _) if self.writer.is_local(own) => name(&shadow::text(own)),
                (_, last) => {
                    let text = last.map(|last| shadow::text(&last.ident));
                    quote!(__calc::Node::Global(#text))
                }
            },
            Expr::Field(field) => {
                let text = match &field.member {
                    Member::Named(own) => shadow::text(own),
                    Member::Unnamed(place) => place.index.to_string(),
                };
                let owner = self.shape(&field.base);
                if is_self(&field.base) && matches!(field.member, Member::Named(_)) {
                    name(&text)
                } else {
                    quote!(__calc::Node::Field(&#owner, #text))
                }
            }
            Expr::Index(element) if !matches!(*element.index, Expr::Array(_)) => {
                let (owner, index) = (self.shape(&element.expr), self.shape(&element.index));
                quote!(__calc::Node::Index(&#owner, &#index))
            }
            Expr::Call(own) if are_simple(&own.args) => match &*own.func {
                Expr::Path(path) => path
                    .path
                    .segments
                    .iter()
                    .rfind(|part| part.ident != "new")
                    .map_or_else(|| code(own), |last| call(&last.ident, own.args.iter().collect())),
                _ => code(own),
            },
            Expr::MethodCall(own) if are_simple(&own.args) && is_self(&own.receiver) => {
                call(&own.method, own.args.iter().collect())
            }
            Expr::MethodCall(own) if are_simple(&own.args) && is_plain_place(&own.receiver) => {
                let (owner, method) =
                    (self.shape(&own.receiver), call(&own.method, own.args.iter().collect()));
                quote!(__calc::Node::Method(&#owner, &#method))
            }
            _ => code(expression),
        }
    }
}

fn join(operator: &BinOp, left: &TokenStream, right: &TokenStream) -> TokenStream {
    match arithmetic(operator) {
        Some(operator) => quote!(__calc::Node::Binary(#operator, &#left, &#right)),
        None => quote!(__calc::Node::Function("rem", &[#left, #right])),
    }
}

fn is_arithmetic(expression: &Expr) -> bool {
    matches!(expression, Expr::Paren(inner) if matches!(&*inner.expr, Expr::Binary(binary) if arithmetic(&binary.op).is_some()))
}

/// A place that takes work to find, and so is found once and kept by reference.
fn is_element(expression: &Expr) -> bool {
    match expression {
        Expr::Index(_) => true,
        Expr::Field(field) => is_element(&field.base),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Deref(_)),
        Expr::Paren(inner) => is_element(&inner.expr),
        _ => false,
    }
}
