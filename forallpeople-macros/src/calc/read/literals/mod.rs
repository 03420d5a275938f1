//! Finds the whole literals that may stand for floats, as in `2 * PI`. The compiler decides which do.

mod constant;
mod macros;

use super::syntax;
use crate::Mistake;
use crate::calc::model::{Address, Mark, Meeting, Model, Taken};
use crate::calc::{source, units};
use constant::Whole;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::collections::HashSet;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, ExprBinary, ExprMethodCall, ItemFn, Pat, ReturnType, Stmt, Type};

/// The methods of a float whose arguments are floats.
const FLOAT_METHODS: [&str; 12] = [
    "min",
    "max",
    "clamp",
    "powf",
    "log",
    "hypot",
    "atan2",
    "mul_add",
    "rem_euclid",
    "div_euclid",
    "copysign",
    "midpoint",
];

struct Literals<'a> {
    model: &'a mut Model,
    /// The names of all the variables of the function.
    variables: &'a HashSet<String>,
    /// Whether a constant here may be borrowed for ever, which no call of ours can be.
    may_be_promoted: bool,
    /// Whether a `return` here must give a float.
    returns_float: bool,
}

pub(super) fn mark(function: &mut ItemFn, model: &mut Model, variables: &HashSet<String>) {
    let returns_float = matches!(&function.sig.output, ReturnType::Type(_, output) if is_float(output));
    let mut literals = Literals { model, variables, may_be_promoted: false, returns_float };
    if returns_float {
        let mut ends = Vec::new();
        block_ends(&function.block, &mut ends);
        literals.make_real(&ends);
    }
    literals.visit_block_mut(&mut function.block);
}

fn is_float(written: &Type) -> bool {
    matches!(syntax::bare_type(written), Type::Path(name) if name.path.is_ident("f64") || name.path.is_ident("f32"))
}

/// The expressions that may give this one its value.
fn ends<'a>(expression: &'a Expr, all: &mut Vec<&'a Expr>) {
    match syntax::bare(expression) {
        Expr::If(choice) => {
            block_ends(&choice.then_branch, all);
            choice.else_branch.iter().for_each(|(_, otherwise)| ends(otherwise, all));
        }
        Expr::Match(cases) => cases.arms.iter().for_each(|arm| ends(&arm.body, all)),
        Expr::Block(inner) => block_ends(&inner.block, all),
        _ => all.push(expression),
    }
}

fn block_ends<'a>(block: &'a syn::Block, all: &mut Vec<&'a Expr>) {
    if let Some(Stmt::Expr(last, None)) = block.stmts.last() {
        ends(last, all);
    }
}

/// The operator's trait, as `watch/literals.rs` names it.
fn operation(operator: &BinOp) -> Option<String> {
    match (syntax::arithmetic(operator), syntax::relation(operator)) {
        (Some(name), _) if syntax::is_update(operator) => Some(format!("{name}Assign")),
        (_, Some("Eq" | "Ne")) => Some("PartialEq".into()),
        (_, Some(_)) => Some("PartialOrd".into()),
        (name, _) => name.map(String::from),
    }
}

impl Literals<'_> {
    /// Within any watcher, so that the sheet sees the float.
    fn mark_literal(&mut self, literal: &Expr, mark: Mark) {
        self.model.mark_within(syntax::bare(literal), mark);
    }

    fn make_real(&mut self, all: &[&Expr]) {
        for &literal in all {
            let is_marked = |marks: &Vec<Mark>| matches!(marks.first(), Some(Mark::Real(_)));
            if let Some(Whole { real, .. }) = Whole::of(literal)
                && !self.model.marks.get(&Address::of(syntax::bare(literal))).is_some_and(is_marked)
            {
                self.mark_literal(literal, Mark::Real(real));
            }
        }
    }

    /// These must have one type, so a float among them decides.
    fn alike(&mut self, all: &[&Expr]) {
        if all.iter().any(|own| constant::is_real(own)) {
            self.make_real(all);
        }
        let rows: Vec<Vec<&Expr>> = all.iter().filter_map(|row| syntax::items(row)).collect();
        for column in 0..rows.first().map_or(0, Vec::len) {
            self.alike(&rows.iter().filter_map(|row| row.get(column).copied()).collect::<Vec<_>>());
        }
    }

    fn is_variable(&self, expression: &Expr) -> bool {
        syntax::word(expression).is_some_and(|word| self.variables.contains(&word))
    }

    fn is_constant(&self, expression: &Expr) -> bool {
        let mut is_constant = true;
        source::each_word(expression.to_token_stream(), &mut |word, is_called| {
            is_constant &= !is_called && !self.variables.contains(word);
        });
        is_constant
    }

    /// A pointer to a place that can be named a second time, for its type alone.
    fn witness(&self, place: &Expr) -> Option<TokenStream> {
        let is_part = syntax::owner(place).is_some() && self.is_variable(syntax::root(place));
        // A field of a packed struct cannot be borrowed, and a constant has no address.
        (syntax::is_place(place) && syntax::is_pure(place))
            .then(|| if is_part { quote!(&raw const #place) } else { quote!(&#place) })
    }

    /// It takes the `refusal` of a fraction that may be one of floats.
    fn binary(&mut self, whole: &Expr, binary: &ExprBinary, refusal: &mut Option<Mistake>) {
        let ExprBinary { left, op, right, .. } = binary;
        let Some(operation) = operation(op) else { return };
        let (literal, other, real, is_first) = match (Whole::of(left), Whole::of(right)) {
            (Some(own), None) => (left, right, own.real, true),
            (None, Some(own)) => (right, left, own.real, false),
            _ => return,
        };
        if constant::is_real(other) {
            *refusal = None;
            return self.mark_literal(literal, Mark::Real(real));
        }
        // By custom, a constant of the user's has no small letter.
        let is_unit = syntax::word(other).is_some_and(|word| {
            word.contains(char::is_lowercase)
                && !self.variables.contains(&word)
                && units::has_dimension(&word)
        });
        if is_unit || syntax::diverges(other) || self.may_be_promoted && self.is_constant(other) {
            return;
        }
        let taken = match syntax::relation(op) {
            Some(_) => Taken::Borrowed,
            None if syntax::is_update(op) => Taken::Changed,
            None => Taken::Moved,
        };
        let witness = self.witness(other).unwrap_or_else(|| self.lift(other, taken, whole));
        self.mark_literal(
            literal,
            Mark::Meeting(Box::new(Meeting { operation, is_first, real, witness, refusal: refusal.take() })),
        );
    }

    /// Has an operand worked out before the `whole` expression, and gives a pointer to it.
    fn lift(&mut self, operand: &Expr, taken: Taken, whole: &Expr) -> TokenStream {
        // It has the operand's place, which a panic names.
        let side = Ident::new("calc_side_", source::span(operand));
        let stand_in = taken.stand_in(&side);
        self.model.mark(operand, Mark::Lifted(taken, side));
        let marks = self.model.marks.entry(Address::of(whole)).or_default();
        marks.insert(usize::from(matches!(marks.first(), Some(Mark::Update { .. }))), Mark::Lifting);
        quote!(&#stand_in)
    }

    fn beside(&mut self, literal: &Expr, operation: &str, place: &Expr) {
        if let (Some(Whole { real, .. }), Some(witness)) = (Whole::of(literal), self.witness(place)) {
            let meeting =
                Meeting { operation: operation.into(), is_first: false, real, witness, refusal: None };
            self.mark_literal(literal, Mark::Meeting(Box::new(meeting)));
        }
    }

    fn method(&mut self, whole: &Expr, call: &ExprMethodCall) {
        if let Some(Whole { real, .. }) = Whole::of(&call.receiver) {
            self.model.has_whole_receiver = true;
            let is_other = |other: &&Expr| {
                Whole::of(other).is_none() && !syntax::diverges(other) && call.args.len() == 1
            };
            if let Some(other) =
                call.args.first().filter(is_other).filter(|_| call.method == "min" || call.method == "max")
            {
                let witness = self.witness(other).unwrap_or_else(|| self.lift(other, Taken::Moved, whole));
                let meeting =
                    Meeting { operation: "Assign".into(), is_first: false, real, witness, refusal: None };
                self.mark_literal(&call.receiver, Mark::Meeting(Box::new(meeting)));
            }
        }
        let wholes: Vec<&Expr> = call.args.iter().filter(|argument| Whole::of(argument).is_some()).collect();
        if wholes.is_empty() || !FLOAT_METHODS.iter().any(|name| call.method == name) {
            return;
        }
        let is_fraction =
            wholes.iter().any(|whole| Whole::of(whole).is_some_and(|whole| whole.remainder.is_some()));
        if constant::is_real(&call.receiver)
            || call.method == "powf" && (is_fraction || Whole::of(&call.receiver).is_some())
        {
            self.make_real(&wholes);
        } else if syntax::is_place(&call.receiver) {
            wholes.into_iter().for_each(|whole| self.beside(whole, "Argument", &call.receiver));
        } else if !is_fraction {
            self.model.mark(&call.receiver, Mark::Receiver);
        }
    }
}

impl VisitMut for Literals<'_> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        match &*expression {
            Expr::Const(_) => return,
            Expr::Binary(binary) => {
                let mut refusal = constant::refusal(binary);
                self.binary(expression, binary, &mut refusal);
                self.model.mistake = self.model.mistake.take().or(refusal);
            }
            Expr::Assign(assignment) => self.beside(&assignment.right, "Assign", &assignment.left),
            Expr::MethodCall(call) => self.method(expression, call),
            Expr::Return(syn::ExprReturn { expr: Some(value), .. }) if self.returns_float => {
                self.make_real(&[value])
            }
            Expr::Array(array) => self.alike(&array.elems.iter().collect::<Vec<_>>()),
            Expr::If(_) | Expr::Match(_) => {
                let mut all = Vec::new();
                ends(expression, &mut all);
                self.alike(&all);
            }
            _ => {}
        }
        let outer = (self.may_be_promoted, self.returns_float);
        self.returns_float &= !matches!(expression, Expr::Closure(_) | Expr::Async(_));
        self.may_be_promoted = match &*expression {
            Expr::Reference(reference) => self.is_constant(&reference.expr),
            Expr::MethodCall(call) => {
                syntax::items(&call.receiver).is_some() && self.is_constant(&call.receiver)
            }
            _ => self.may_be_promoted,
        };
        match expression {
            Expr::Repeat(repeated) => self.visit_expr_mut(&mut repeated.expr),
            _ => visit_mut::visit_expr_mut(self, expression),
        }
        (self.may_be_promoted, self.returns_float) = outer;
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        if let (Pat::Type(typed), Some(init)) = (&local.pat, &local.init)
            && is_float(&typed.ty)
        {
            let mut all = Vec::new();
            ends(&init.expr, &mut all);
            self.make_real(&all);
        }
        visit_mut::visit_local_mut(self, local);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.arguments(call);
    }

    // These are constant, or are not of the function.
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
    fn visit_type_mut(&mut self, _: &mut Type) {}
    fn visit_generic_argument_mut(&mut self, _: &mut syn::GenericArgument) {}
    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}
