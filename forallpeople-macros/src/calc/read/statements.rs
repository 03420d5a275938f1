//! Blocks and their statements.

use super::flow::Tail;
use super::remarks::Remarks;
use super::scope::Freeing;
use super::{Reader, patterns, syntax};
use crate::calc::model::{Action, Address, Mark, Statement, Style};
use crate::calc::source;
use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{AttrStyle, Attribute, Block, Expr, Item, Local, Pat, Stmt, Type};

impl Reader {
    /// `tail` reads each expression that may give the block its value.
    pub(super) fn block(&mut self, block: &mut Block, tail: Tail<'_>) {
        self.scope.open();
        for statement in &block.stmts {
            if let Stmt::Item(Item::Const(constant)) = statement {
                self.scope.own_constants.insert(source::word(&constant.ident));
            }
        }
        let last = block.stmts.len().saturating_sub(1);
        for (place, statement) in block.stmts.iter_mut().enumerate() {
            match statement {
                Stmt::Item(Item::Macro(definition)) => self.scope.use_words(definition.mac.tokens.clone()),
                Stmt::Item(item) => source::each_word(item.to_token_stream(), &mut |word, is_called| {
                    self.scope.use_item(word, is_called);
                }),
                _ => self.statement(statement, (place == last).then_some(&mut *tail)),
            }
        }
        self.model.opening(block).freed = self.close_block();
    }

    fn statement(&mut self, statement: &mut Stmt, tail: Option<Tail<'_>>) {
        let address = Address::of(statement);
        let mut attributes = take_attributes(statement);
        let remarks = Remarks::take(&mut attributes);
        let is_conditional = syntax::is_conditional(&attributes);
        let mut before = if self.context.gives_steps { remarks.actions() } else { Vec::new() };
        before.retain(|action| !is_conditional || matches!(action, Action::Heading(..)));
        let hidden = match self.sheet.map(|sheet| &self.scope.variables[sheet].name) {
            _ if !remarks.is_hidden => None,
            _ if !self.context.is_in_closure => Some(None),
            sheet => sheet
                .filter(|&sheet| {
                    self.is_sheet(&source::word(sheet)) && source::mentions(statement, &source::word(sheet))
                })
                .cloned()
                .map(Some),
        };
        let is_tail = tail.is_some() && matches!(statement, Stmt::Expr(_, None));
        let style = remarks.style(Reader::names_shown(statement, is_tail), &mut self.model);
        // What ends a branch gives the value of the statement around it.
        let style = if is_tail && style == Style::default() { self.style.clone() } else { style };
        let (outer, mut after) = (std::mem::replace(&mut self.style, style), Vec::new());
        self.quiet_if(remarks.is_hidden || is_conditional, |reader| match (statement, tail) {
            (Stmt::Local(local), _) => {
                if is_conditional {
                    // What it would shadow may be what later code uses.
                    reader.scope.use_words(local.pat.to_token_stream());
                }
                let variables;
                (variables, after) = reader.local(local, Freeing::After(address), remarks.ends_in_note());
                reader.scope.note_attributes(&variables, &mut attributes);
            }
            (Stmt::Expr(expression, None), Some(tail)) => reader.branches(expression, tail),
            (Stmt::Expr(expression, _), _) => reader.visit_expr_mut(expression),
            (Stmt::Macro(call), _) => reader.visit_macro_mut(&mut call.mac),
            (Stmt::Item(_), _) => {}
        });
        self.style = outer;
        self.model
            .statements
            .insert(address, Statement { attributes, before, after, hidden, shadowing: Vec::new() });
    }

    /// How many names a statement gives a value to; `None` if it shows no value.
    fn names_shown(statement: &Stmt, is_tail: bool) -> Option<usize> {
        match statement {
            Stmt::Local(local) => Some(patterns::variables(&local.pat).len()),
            Stmt::Expr(Expr::Assign(_), _) => Some(0),
            Stmt::Expr(Expr::Binary(update), _) if syntax::is_update(&update.op) => Some(0),
            Stmt::Expr(Expr::MethodCall(call), _) if call.method == "check" => Some(0),
            Stmt::Expr(Expr::Return(_), _) => Some(1),
            _ => is_tail.then_some(1),
        }
    }

    /// Gives the variables of a `let`, and what must follow it.
    fn local(
        &mut self,
        local: &mut Local,
        freeing: Freeing,
        mut has_note: bool,
    ) -> (Vec<usize>, Vec<Action>) {
        let mut formulas = Vec::new();
        if let Some(init) = &mut local.init {
            match &mut init.diverge {
                Some((_, otherwise)) => {
                    [&mut init.expr, otherwise].into_iter().for_each(|part| self.visit_expr_mut(part))
                }
                None => self.initialiser(&local.pat, &mut init.expr, &mut formulas),
            }
        }
        let is_refutable = local.init.as_ref().is_some_and(|init| init.diverge.is_some());
        let variables = match is_refutable {
            true => self.declare_refutable(&local.pat, &[], freeing),
            false => self.declare(&patterns::variables(&local.pat), freeing),
        };
        let mut after = Vec::new();
        let has_value = local.init.as_ref().is_some_and(|init| !syntax::diverges(&init.expr));
        for &variable in &variables {
            self.scope.variables[variable].style = self.style.clone();
            let formula = formulas.iter().find(|(name, _)| *name == self.scope.variables[variable].name);
            let is_input = formula.is_none_or(|&(_, site)| self.is_given(site));
            self.scope.variables[variable].is_input = is_input && has_value;
            self.scope.variables[variable].is_fixed = patterns::is_immutable(&local.pat)
                && formula.is_some_and(|&(_, site)| self.model.is_arithmetic(site));
            // A name that nothing uses may yet be a constant, and the look at one is harmless.
            if has_value {
                after.extend(self.value_of(variable, formula.map(|&(_, site)| site), &mut has_note));
            }
        }
        (variables, after)
    }

    /// Adds to `formulas` each variable of the pattern that has one, with its site.
    fn initialiser(&mut self, pattern: &Pat, value: &mut Expr, formulas: &mut Vec<(syn::Ident, usize)>) {
        match (pattern, value) {
            (Pat::Type(typed), value) => {
                self.initialiser(&typed.pat, value, formulas);
                if syntax::is_arithmetic(value) && matches!(&*typed.pat, Pat::Ident(_)) && is_named(&typed.ty)
                {
                    self.model.mark(value, Mark::Declared(typed.ty.clone()));
                }
            }
            (Pat::Tuple(patterns), Expr::Tuple(values))
                if patterns.elems.len() == values.elems.len()
                    && !patterns.elems.iter().any(|pattern| matches!(pattern, Pat::Rest(_))) =>
            {
                for (pattern, value) in patterns.elems.iter().zip(&mut values.elems) {
                    self.initialiser(pattern, value, formulas);
                }
            }
            (Pat::Ident(binding), value @ Expr::Loop(_)) if self.is_shown(&source::word(&binding.ident)) => {
                self.visit_expr_mut(value)
            }
            (Pat::Ident(binding), value) if self.is_shown(&source::word(&binding.ident)) => {
                let site = self.variable_site(&binding.ident, self.style.clone());
                self.formula_of(site, value);
                formulas.push((binding.ident.clone(), site));
            }
            (pattern, value) => {
                self.quiet_if(matches!(pattern, Pat::Ident(_)), |reader| reader.visit_expr_mut(value));
            }
        }
    }
}

/// Whether a wrong type can be reported in our words: no value is coerced to this one.
fn is_named(declared: &Type) -> bool {
    let Type::Path(path) = syntax::bare_type(declared) else { return false };
    path.path.segments.last().is_some_and(|last| {
        last.arguments.is_none()
            || ["Quantity", "Valued", "Product", "Quotient", "Raised"].iter().any(|name| last.ident == name)
    })
}

fn take_attributes(statement: &mut Stmt) -> Vec<Attribute> {
    let attributes = match statement {
        Stmt::Local(local) => Some(&mut local.attrs),
        Stmt::Macro(call) => Some(&mut call.attrs),
        Stmt::Expr(expression, _) => syntax::attributes(expression),
        Stmt::Item(_) => None,
    };
    let is_outer = |attribute: &mut Attribute| matches!(attribute.style, AttrStyle::Outer);
    attributes.map_or_else(Vec::new, |attributes| attributes.extract_if(.., is_outer).collect())
}
