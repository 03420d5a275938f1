//! The variables in scope, and where a name must be freed for one.
//!
//! Rust lets no variable shadow a constant, such as the unit `m`. But a function may shadow one, and a
//! variable may shadow a function. So a name is freed by importing a function under it: in the block
//! that has the variable, or more narrowly if that block also means the constant.

use super::{Reader, patterns};
use crate::calc::model::{Action, Address, Mark, Model, Style};
use crate::calc::{source, units};
use proc_macro2::{Ident, Span, TokenStream};
use std::collections::HashSet;
use syn::{Attribute, Expr};

#[derive(Default)]
pub(super) struct Scope {
    pub(super) variables: Vec<Variable>,
    visible: Vec<usize>,
    regions: Vec<Region>,
    /// Those that the function declares with `const`.
    pub(super) own_constants: HashSet<String>,
}

pub(super) struct Variable {
    pub(super) name: Ident,
    word: String,
    is_used: bool,
    /// Whether its value was given, and not worked out.
    pub(super) is_input: bool,
    may_be_unused: bool,
    /// Whether nothing can change its value.
    pub(super) is_fixed: bool,
    /// If so, the site that sees that value, if one does.
    pub(super) site: Option<usize>,
    pub(super) style: Style,
}

/// A block, or an expression with patterns.
#[derive(Default)]
struct Region {
    visible_before: usize,
    /// The names that it uses and that are no variables: those that it calls, and the others.
    functions: HashSet<String>,
    constants: HashSet<String>,
    wanted: Vec<Wanted>,
}

struct Wanted {
    variable: usize,
    /// Whether it may be a constant after all.
    is_doubtful: bool,
    freeing: Freeing,
}

/// How a name is freed if the block around it also means a constant by it.
#[derive(Clone, Copy)]
pub(super) enum Freeing {
    Always,
    /// From this `let` on.
    After(Address),
    /// In the body of this `for`.
    InBody(Address),
    /// In this expression.
    Around(Address),
    Never,
}

impl Scope {
    pub(super) fn open(&mut self) {
        self.regions.push(Region { visible_before: self.visible.len(), ..Region::default() });
    }

    fn close(&mut self) -> Region {
        let region = self.regions.pop().unwrap_or_default();
        self.visible.truncate(region.visible_before);
        if let Some(outer) = self.regions.last_mut() {
            outer.functions.extend(region.functions.iter().cloned());
            outer.constants.extend(region.constants.iter().cloned());
        }
        region
    }

    pub(super) fn find(&self, word: &str) -> Option<usize> {
        self.visible.iter().copied().rfind(|&variable| self.variables[variable].word == word)
    }

    /// The names of all the variables.
    pub(super) fn words(self) -> HashSet<String> {
        self.variables.into_iter().map(|variable| variable.word).collect()
    }

    pub(super) fn add(&mut self, name: &Ident) -> usize {
        let (name, word) = (name.clone(), source::word(name));
        self.visible.push(self.variables.len());
        self.variables.push(Variable {
            name,
            word,
            is_used: false,
            is_input: true,
            may_be_unused: false,
            is_fixed: false,
            site: None,
            style: Style::default(),
        });
        self.variables.len() - 1
    }

    pub(super) fn declare_self(&mut self) {
        self.add(&Ident::new("self", Span::call_site()));
    }

    pub(super) fn use_word(&mut self, word: &str, is_called: bool) {
        match self.find(word) {
            Some(variable) => self.variables[variable].is_used = true,
            None => self.use_item(word, is_called),
        }
    }

    pub(super) fn use_item(&mut self, word: &str, is_called: bool) {
        if let Some(region) = self.regions.last_mut() {
            if is_called { &mut region.functions } else { &mut region.constants }.insert(word.into());
        }
    }

    /// For the arguments of a macro, which may use any of their words.
    pub(super) fn use_words(&mut self, tokens: TokenStream) {
        source::each_word(tokens, &mut |word, is_called| self.use_word(word, is_called));
    }

    /// The sheet reads these variables, so a lint level about unused ones is ours to keep.
    pub(super) fn note_attributes(&mut self, variables: &[usize], attributes: &mut [Attribute]) {
        for attribute in attributes {
            if let syn::Meta::List(list) = &mut attribute.meta
                && ["unused", "unused_variables", "warnings"]
                    .iter()
                    .any(|lint| source::mentions(&list.tokens, lint))
                && (list.path.is_ident("allow") || list.path.is_ident("expect"))
            {
                list.path = syn::parse_quote!(allow);
                variables.iter().for_each(|&variable| self.variables[variable].may_be_unused = true);
            }
        }
    }

    /// Keeps each [`Action::Unused`] only if its variable did turn out to be unused.
    pub(super) fn keep_unused(&self, model: &mut Model) {
        let is_kept = |action: &Action| match action {
            Action::Unused(_, variable) => {
                !self.variables[*variable].is_used && !self.variables[*variable].may_be_unused
            }
            _ => true,
        };
        let statements = model.statements.values_mut().map(|statement| &mut statement.after);
        let openings = model.blocks.values_mut().map(|opening| &mut opening.actions);
        statements.chain(openings).chain(&mut model.parameters).for_each(|actions| actions.retain(is_kept));
    }
}

impl Reader {
    pub(super) fn declare(&mut self, names: &[Ident], freeing: Freeing) -> Vec<usize> {
        names.iter().map(|name| self.declare_one(name, patterns::may_be_unit_struct(name), freeing)).collect()
    }

    /// For a pattern that can fail. `later` are the arms after it.
    pub(super) fn declare_refutable(
        &mut self,
        pattern: &syn::Pat,
        later: &[syn::Arm],
        freeing: Freeing,
    ) -> Vec<usize> {
        let (names, constants) = patterns::refutable(pattern, later);
        let (own, names): (Vec<Ident>, Vec<Ident>) =
            names.into_iter().partition(|name| self.scope.own_constants.contains(&source::word(name)));
        for name in constants.iter().chain(&own) {
            self.scope.use_item(&source::word(name), false);
        }
        names.iter().map(|name| self.declare_one(name, true, freeing)).collect()
    }

    fn declare_one(&mut self, name: &Ident, is_doubtful: bool, freeing: Freeing) -> usize {
        let is_free = self.scope.find(&source::word(name)).is_some();
        let variable = self.scope.add(name);
        if let Some(region) = self.scope.regions.last_mut().filter(|_| !is_free) {
            region.wanted.push(Wanted { variable, is_doubtful, freeing });
        }
        variable
    }

    /// Reads a part, at whose end its variables go out of scope. Their names are freed by what is around it.
    pub(super) fn scoped<T>(&mut self, read: impl FnOnce(&mut Reader) -> T) -> T {
        let visible = self.scope.visible.len();
        let result = read(self);
        self.scope.visible.truncate(visible);
        result
    }

    /// Reads an expression that has patterns.
    pub(super) fn with_patterns(
        &mut self,
        expression: &mut Expr,
        read: impl FnOnce(&mut Reader, &mut Expr, Freeing),
    ) {
        self.scope.open();
        let around = Freeing::Around(Address::of(expression));
        read(self, expression, around);
        let (constants, wanted) = self.close_region();
        for mut wanted in wanted {
            if constants.contains(&self.scope.variables[wanted.variable].word)
                && matches!(wanted.freeing, Freeing::Around(_))
            {
                wanted.freeing = Freeing::Never;
            }
            self.scope
                .regions
                .last_mut()
                .into_iter()
                .zip([wanted])
                .for_each(|(outer, wanted)| outer.wanted.push(wanted));
        }
    }

    /// Gives the constants that the region uses, and the names that it needs freed.
    fn close_region(&mut self) -> (HashSet<String>, Vec<Wanted>) {
        // What nothing uses is a constant, or needs no freeing, unless it is a unit.
        let mut wanted = self
            .scope
            .regions
            .last_mut()
            .map(|region| std::mem::take(&mut region.wanted))
            .unwrap_or_default();
        wanted.retain(|wanted| {
            let Variable { word, is_used, .. } = &self.scope.variables[wanted.variable];
            let (word, is_variable) = (word.clone(), !wanted.is_doubtful || *is_used || units::is_unit(word));
            if !is_variable {
                self.scope.use_item(&word, false);
                self.scope.variables[wanted.variable].may_be_unused = true;
            }
            is_variable
        });
        let Region { functions, constants, .. } = self.scope.close();
        wanted.retain(|wanted| !functions.contains(&self.scope.variables[wanted.variable].word));
        (constants, wanted)
    }

    /// Gives the names that can be freed in the whole block.
    pub(super) fn close_block(&mut self) -> Vec<Ident> {
        let ((constants, wanted), mut freed) = (self.close_region(), Vec::new());
        let mut done = HashSet::new();
        for Wanted { variable, freeing, .. } in wanted {
            let Variable { name, word, .. } = &self.scope.variables[variable];
            let (name, model) = (name.clone(), &mut self.model);
            match if constants.contains(word) { freeing } else { Freeing::Always } {
                Freeing::Always => freed.extend(done.insert(word).then_some(name)),
                Freeing::After(statement) => {
                    model.statements.entry(statement).or_default().shadowing.push(name)
                }
                Freeing::InBody(body) => model.blocks.entry(body).or_default().shadowing.push(name),
                Freeing::Around(expression) => {
                    let marks = model.marks.entry(expression).or_default();
                    marks.insert(
                        usize::from(matches!(marks.first(), Some(Mark::Loop { .. }))),
                        Mark::Freeing(name),
                    );
                }
                Freeing::Never => {}
            }
        }
        freed
    }
}
