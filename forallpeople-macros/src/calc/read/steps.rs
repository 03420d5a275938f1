//! What gives a step: a variable, an assignment, and the function's result.

use super::formula::Formula;
use super::{Reader, known, shape, syntax};
use crate::calc::model::{Action, Address, Form, Look, Mark, Node, Role, SiteKind, Slot, Style};
use crate::calc::source;
use proc_macro2::Ident;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprBinary};

impl Reader {
    pub(super) fn is_shown(&self, name: &str) -> bool {
        self.context.gives_steps && !name.starts_with('_')
    }

    fn value_site(&mut self, name: Node, role: Role) -> usize {
        let is_percent = self.style.is_percent
            || matches!(name, Node::Variable(own) if self.model.names[own].style.is_percent);
        let site = self.model.site(SiteKind::Value { name, has_note: false, role });
        self.model.sites[site].is_percent = is_percent;
        site
    }

    pub(super) fn variable_site(&mut self, variable: &Ident, style: Style) -> usize {
        let name = Node::Variable(self.plain_name(source::word(variable), style));
        self.value_site(name, Role::Binding)
    }

    /// Whether the formula of a site only gives a value, such as `6 * m` or `beam.span`, or asks for its unit.
    pub(super) fn is_given(&self, site: usize) -> bool {
        fn is_literal(node: &Node) -> bool {
            match node {
                Node::Number(_) | Node::Constant(_) => true,
                Node::Seen(_, inner) | Node::Negated(inner) => is_literal(inner),
                Node::Binary("Mul" | "Div", sides) => sides.iter().all(is_literal),
                Node::Known { operands, .. } | Node::List(operands) => operands.iter().all(is_literal),
                _ => false,
            }
        }
        let Some(Node::Written(_, node)) = &self.model.sites[site].node else { return false };
        let is_asked_for = matches!(&**node, Node::Known { name, .. } if name == known::IN_UNIT);
        is_asked_for
            || is_literal(node)
            || matches!(**node, Node::Input(_) | Node::Field(..) | Node::Index(_))
    }

    /// Ends the step of a variable that has just got its value. The first one takes the note.
    pub(super) fn value_of(
        &mut self,
        variable: usize,
        site: Option<usize>,
        has_note: &mut bool,
    ) -> Vec<Action> {
        let name = self.scope.variables[variable].name.clone();
        if !self.is_shown(&source::word(&name)) {
            return Vec::new();
        }
        let site =
            site.unwrap_or_else(|| self.variable_site(&name, self.scope.variables[variable].style.clone()));
        if let SiteKind::Value { has_note: own, .. } = &mut self.model.sites[site].kind {
            *own = std::mem::take(has_note);
        }
        let own = &mut self.scope.variables[variable];
        own.site = own.is_fixed.then_some(site);
        vec![Action::Bound(site, name.clone()), Action::Unused(name, variable)]
    }

    /// The steps of variables that have no formula.
    pub(super) fn inputs(&mut self, variables: &[usize], mut has_note: bool) -> Vec<Action> {
        variables.iter().flat_map(|&variable| self.value_of(variable, None, &mut has_note)).collect()
    }

    /// Reads an expression as the formula of a site. Where it branches, each branch has its own.
    pub(super) fn formula_of(&mut self, site: usize, expression: &mut Expr) {
        let whole = source::written(expression);
        let (mut formula, mut branches) = (Formula::new(site), Vec::new());
        let (choice, start) = (formula.slot(), Address::of(expression));
        let mut is_branched = false;
        self.branches(expression, &mut |reader, branch| {
            let is_conditional = syntax::attributes(branch).is_some_and(|all| !all.is_empty());
            if reader.context.gives_steps && !is_conditional && !syntax::diverges(branch) {
                if start != Address::of(branch) {
                    is_branched = true;
                    reader.model.mark(branch, Mark::Preceded(vec![Action::Took(choice, branches.len())]));
                }
                branches
                    .push(Node::Written(source::written(branch), Box::new(formula.whole(reader, branch))));
            }
            reader.unbranched(branch);
        });
        self.model.sites[site].node = match branches.pop_if(|_| !is_branched) {
            Some(only) => Some(only),
            None => Some(Node::Written(whole, Box::new(Node::Choice(choice.index, branches)))),
        };
    }

    /// Reads an expression that gives the function its value.
    pub(super) fn result(&mut self, expression: &mut Expr) {
        let Some(function) = self.result.clone().filter(|_| self.context.gives_steps) else {
            return self.unbranched(expression);
        };
        let is_step =
            match syntax::bare(expression) {
                // What is on the sheet already is not repeated.
                Expr::Path(_) => syntax::word(expression)
                    .is_none_or(|word| word != "None" && self.scope.find(&word).is_none()),
                Expr::Call(call) => !syntax::word(&call.func)
                    .is_some_and(|word| ["Ok", "Some", "Err"].contains(&word.as_str())),
                Expr::Binary(binary) => !syntax::is_update(&binary.op),
                Expr::MethodCall(_) => !self.is_own_check(expression),
                Expr::Cast(_)
                | Expr::Field(_)
                | Expr::Index(_)
                | Expr::Lit(_)
                | Expr::Try(_)
                | Expr::Unary(_) => true,
                _ => false,
            };
        match expression {
            _ if is_step => {
                let name = Node::Variable(self.plain_name(function, self.style.clone()));
                let site = self.value_site(name, Role::Result);
                self.ending(site, expression, true);
            }
            Expr::Call(call)
                if call.args.len() == 1 && syntax::word(&call.func).is_some_and(|word| word != "Err") =>
            {
                self.branches(&mut call.args[0], &mut Reader::result);
            }
            _ => self.unbranched(expression),
        }
    }

    fn ending(&mut self, site: usize, value: &mut Expr, is_result: bool) {
        self.formula_of(site, value);
        let form = match syntax::bare(value) {
            Expr::Call(_) if is_result => Form::Call,
            _ if syntax::is_arithmetic(value) => Form::Arithmetic,
            _ => Form::Other,
        };
        self.model.mark(value, Mark::Result { site, form });
    }

    /// The site of an assignment to this place, if that is shown.
    fn assignment_site(&mut self, place: &Expr) -> Option<usize> {
        (syntax::is_place(place) && self.is_shown(&source::written(place))).then(|| {
            if let Some(variable) = syntax::word(place).and_then(|word| self.scope.find(&word)) {
                self.scope.variables[variable].is_input = false;
                self.scope.variables[variable].style.is_percent |= self.style.is_percent;
            }
            let name = self.shape(place);
            self.value_site(name, Role::Assignment)
        })
    }

    /// To write to a variable is not to use it.
    fn target(&mut self, place: &mut Expr) {
        if syntax::word(place).is_none_or(|word| self.scope.find(&word).is_none()) {
            self.visit_expr_mut(place);
        }
    }

    /// Gives what must follow an assignment that takes a value apart.
    pub(super) fn assignment(&mut self, place: &mut Expr, value: &mut Expr) -> Vec<Action> {
        let mut after = Vec::new();
        if syntax::is_place(place) {
            match self.assignment_site(place).filter(|_| !syntax::diverges(value)) {
                Some(site) => self.ending(site, value, false),
                None => self.visit_expr_mut(value),
            }
        } else {
            self.parts(place, Some(value), &mut after);
        }
        self.target(place);
        after
    }

    /// For `(b, h) = (h, b)` and its kin, whose places are looked at afterwards.
    fn parts(&mut self, places: &Expr, value: Option<&mut Expr>, after: &mut Vec<Action>) {
        let inner: Vec<&Expr> = match syntax::bare(places) {
            Expr::Tuple(tuple) => tuple.elems.iter().collect(),
            Expr::Array(array) => array.elems.iter().collect(),
            Expr::Call(call) => call.args.iter().collect(),
            Expr::Struct(own) => own.fields.iter().map(|field| &field.expr).collect(),
            _ => Vec::new(),
        };
        let site = syntax::is_pure(places).then(|| self.assignment_site(places)).flatten();
        if let Some(site) = site {
            after.extend([
                Action::Look(Look { slot: Slot::result(site), place: places.clone() }),
                Action::Step(site),
            ]);
        }
        let has_rest = inner.iter().any(|place| matches!(place, Expr::Range(_)));
        match (value, site) {
            (Some(value), Some(site)) => self.formula_of(site, value),
            (Some(Expr::Tuple(values)), _) if values.elems.len() == inner.len() && !has_rest => {
                inner
                    .into_iter()
                    .zip(&mut values.elems)
                    .for_each(|(place, value)| self.parts(place, Some(value), after));
            }
            (value, _) => {
                value.into_iter().for_each(|value| self.visit_expr_mut(value));
                inner.into_iter().for_each(|place| self.parts(place, None, after));
            }
        }
    }

    /// `place += value` and its kin.
    ///
    /// The place is borrowed to be seen, and then the value cannot use it. So the value is worked out
    /// first, as Rust does for numbers, unless finding the place may have an effect of its own.
    pub(super) fn update(&mut self, update: &mut ExprBinary) -> Option<Mark> {
        let ExprBinary { left: place, op, right: value, .. } = update;
        let mark = self.assignment_site(place).map(|site| {
            let mut formula = Formula::new(site);
            let before = Node::Seen(formula.slot().index, Box::new(self.shape(place)));
            let sign = source::written(op);
            let code = format!(
                "{} {} {}",
                source::written(place),
                sign.trim_end_matches('='),
                shape::bracketed(value)
            );
            let node = match syntax::arithmetic(op) {
                Some(operator) => Node::Binary(operator, Box::new([before, formula.operand(self, value)])),
                None => Node::Code { text: code.clone(), is_loose: true },
            };
            self.model.sites[site].node = Some(Node::Written(code, Box::new(node)));
            let is_in_value =
                syntax::word(syntax::root(place)).is_some_and(|root| source::mentions(value, &root));
            match (syntax::is_pure(place), is_in_value) {
                (false, true) => Mark::Followed(vec![Action::Step(site)]),
                (is_pure, _) => {
                    Mark::Update { site, value_is_first: is_in_value || is_pure && !syntax::has_index(place) }
                }
            }
        });
        self.visit_expr_mut(value);
        self.target(place);
        mark
    }
}
