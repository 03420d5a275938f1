//! Which names in a pattern are variables.
//!
//! Rust takes a name for a constant if there is one, and a macro cannot ask. Where a pattern cannot
//! fail, hardly a name is a constant. Where it can, the way that the name is used must tell.

use crate::calc::source;
use proc_macro2::Ident;
use syn::visit_mut::{self, VisitMut};
use syn::{Arm, Expr, Pat, PatIdent, PatOr};

#[derive(Default)]
struct Names {
    bound: Vec<Ident>,
    /// Those that only some alternatives of an `|` have.
    constants: Vec<Ident>,
}

impl VisitMut for Names {
    fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
        if !self.bound.contains(&pattern.ident) {
            self.bound.push(pattern.ident.clone());
        }
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_pat_or_mut(&mut self, pattern: &mut PatOr) {
        let cases: Vec<Vec<Ident>> = pattern.cases.iter().map(|case| names(case).bound).collect();
        let is_partial = |name: &&Ident| cases.iter().any(|case| !case.contains(name));
        self.constants.extend(cases.iter().flatten().filter(is_partial).cloned());
        visit_mut::visit_pat_or_mut(self, pattern);
    }

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

fn names(pattern: &Pat) -> Names {
    let mut names = Names::default();
    names.visit_pat_mut(&mut unguarded(pattern).clone());
    names
}

pub(super) fn unguarded(pattern: &Pat) -> &Pat {
    if let Pat::Guard(guarded) = pattern { &guarded.pat } else { pattern }
}

/// Those of a pattern that cannot fail.
pub(super) fn variables(pattern: &Pat) -> Vec<Ident> {
    let Names { bound, constants } = names(pattern);
    bound.into_iter().filter(|name| !constants.contains(name) && name != "None").collect()
}

/// Whether all its variables take their values, and keep them.
pub(super) fn is_immutable(pattern: &Pat) -> bool {
    let pattern = if let Pat::Type(typed) = pattern { &typed.pat } else { pattern };
    !["mut", "ref"].iter().any(|word| source::mentions(pattern, word))
}

/// Whether it is spelt as a type is, unlike `M_Ed` or `EI`.
pub(super) fn may_be_unit_struct(name: &Ident) -> bool {
    let word = source::word(name);
    word.len() > 3
        && word.starts_with(char::is_uppercase)
        && word.contains(char::is_lowercase)
        && !word.contains('_')
}

/// The names in a pattern that can fail: those that may be variables, and those that are constants.
/// If it is an arm's, the `later` arms can only be reached if it does fail.
pub(super) fn refutable(pattern: &Pat, later: &[Arm]) -> (Vec<Ident>, Vec<Ident>) {
    let Names { bound, constants } = names(pattern);
    let takes_all_of =
        |arm: &Arm| outline(pattern) == "_" || outline(pattern) == outline(unguarded(&arm.pat));
    let must_fail = !bound.is_empty() && !matches!(pattern, Pat::Guard(_)) && later.iter().any(takes_all_of);
    bound.into_iter().partition(|name| {
        !must_fail && !constants.contains(name) && !source::word(name).starts_with(char::is_uppercase)
    })
}

/// The pattern as text, with `_` for each name that may be a variable.
fn outline(pattern: &Pat) -> String {
    struct Blank;
    impl VisitMut for Blank {
        fn visit_pat_mut(&mut self, pattern: &mut Pat) {
            match pattern {
                Pat::Ident(name)
                    if name.subpat.is_none()
                        && !source::word(&name.ident).starts_with(char::is_uppercase) =>
                {
                    *pattern = syn::parse_quote!(_);
                }
                _ => visit_mut::visit_pat_mut(self, pattern),
            }
        }
    }
    let mut pattern = pattern.clone();
    Blank.visit_pat_mut(&mut pattern);
    source::written(&pattern)
}
