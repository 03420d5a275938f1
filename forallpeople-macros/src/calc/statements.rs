//! Blocks, `let`s and assignments, with their notes.

use super::formula::{self, Formula};
use super::{Target, Writer, around, looked_at, own, probe, shadow, source, with_seen};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::collections::HashSet;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Block, Expr, Item, Lit, Local, Meta, Pat, Stmt, Type};

/// What the attributes of a statement say to the sheet.
#[derive(Default)]
pub(super) struct Remarks {
    lines: Vec<String>,
    pub(super) is_hidden: bool,
}

impl Remarks {
    pub(super) fn take(attributes: &mut Vec<Attribute>) -> Remarks {
        let mut remarks = Remarks::default();
        attributes.retain(|attribute| match &attribute.meta {
            Meta::Path(path) if path.is_ident("hide") => {
                remarks.is_hidden = true;
                false
            }
            Meta::NameValue(pair) if pair.path.is_ident("doc") => {
                if let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = &pair.value {
                    remarks.lines.extend(text.value().split('\n').map(|line| line.trim().to_owned()));
                }
                false
            }
            _ => true,
        });
        remarks
    }
}

/// Takes off the attributes, wherever syn has hung them.
fn split_attributes(statement: Stmt) -> (Vec<Attribute>, Stmt) {
    let split =
        |input: ParseStream<'_>| Ok((input.call(Attribute::parse_outer)?, Block::parse_within(input)?.pop()));
    let tokens = statement.to_token_stream();
    let has_any = tokens.clone().into_iter().next().is_some_and(|first| first.to_string() == "#");
    match has_any.then(|| split.parse2(tokens)) {
        Some(Ok((attributes, Some(bare)))) => (attributes, bare),
        _ => (Vec::new(), statement),
    }
}

impl Writer {
    pub(super) fn remarks(&self, remarks: &Remarks) -> TokenStream {
        let on = own("on");
        let is_heading = |line: &str| line.starts_with('#') && line.trim_start_matches('#').starts_with(' ');
        let paragraphs =
            remarks.lines.chunk_by(|a, b| [a, b].iter().all(|line| !line.is_empty() && !is_heading(line)));
        let calls = paragraphs
            .map(|lines| lines.join(" "))
            .filter(|text| self.records && !text.is_empty())
            .map(|text| {
                let title = text.trim_start_matches('#');
                let (level, title) = (text.len() - title.len(), title.trim());
                let call = if is_heading(&text) {
                    quote_spanned!(Span::mixed_site()=> heading(__frame, #level, #title))
                } else {
                    quote_spanned!(Span::mixed_site()=> note(__frame, #text))
                };
                quote_spanned!(Span::mixed_site()=> if #on { __calc::#call; })
            });
        calls.collect()
    }

    /// `target` is where the value of the block goes.
    pub(super) fn block(&mut self, block: &mut Block, target: Option<&Target>) {
        let is_item =
            |statement: &Stmt| matches!(statement, Stmt::Item(item) if !matches!(item, Item::Macro(_)));
        let (items, statements): (Vec<Stmt>, Vec<Stmt>) = block.stmts.drain(..).partition(is_item);
        // A name that is used as a constant before it is a variable needs a block of its own.
        let (mut used, mut scopes) = (HashSet::new(), vec![quote!(#(#items)*)]);
        source::collect_words(scopes[0].clone(), &mut used);
        let last = statements.len().saturating_sub(1);
        self.scoped(&[], |writer| {
            for (place, statement) in statements.into_iter().enumerate() {
                let (mut attributes, statement) = split_attributes(statement);
                let remarks = Remarks::take(&mut attributes);
                let is_conditional = attributes.iter().any(|attribute| attribute.path().is_ident("cfg"));
                let was_recording = writer.records;
                let mut code = if is_conditional || remarks.is_hidden { quote!() } else { writer.remarks(&remarks) };
                writer.records &= !remarks.is_hidden && !is_conditional;
                let mutes = remarks.is_hidden && source::mentions(&statement, &shadow::text(&writer.sheet));
                let was_muted = own("was_muted");
                let unmute = mutes.then(|| quote_spanned!(Span::mixed_site()=> __calc::end((), #was_muted);));
                code.extend(mutes.then(|| quote_spanned!(Span::mixed_site()=> let #was_muted = __calc::hide(__frame);)));
                let mut inner = None;
                match statement {
                    Stmt::Local(mut local) => {
                        local.attrs = attributes;
                        inner = writer.binding(local, &mut used, &mut code);
                        inner.as_mut().unwrap_or(&mut code).extend(unmute);
                    }
                    Stmt::Expr(mut expression, semicolon) => {
                        source::collect_words(expression.to_token_stream(), &mut used);
                        let is_value = place == last && semicolon.is_none();
                        writer.flow(&mut expression, target.filter(|_| is_value));
                        code.extend(match (is_value, unmute) {
                            (true, Some(unmute)) => looked_at(&expression, &unmute).into_token_stream(),
                            (true, None) => quote!(#(#attributes)* #expression),
                            (false, unmute) => {
                                let semicolon = semicolon.map_or(quote_spanned!(Span::mixed_site()=> ;), |own| quote!(#own));
                                quote!(#(#attributes)* #expression #semicolon #unmute)
                            }
                        });
                    }
                    other => {
                        source::collect_words(other.to_token_stream(), &mut used);
                        let unmute = unmute.filter(|_| !matches!(&other, Stmt::Macro(call) if call.semi_token.is_none() && place == last));
                        code.extend(quote!(#(#attributes)* #other #unmute));
                    }
                }
                writer.records = was_recording;
                if let Some(scope) = scopes.last_mut() {
                    scope.extend(code);
                }
                scopes.extend(inner);
            }
        });
        let nested = scopes
            .into_iter()
            .rev()
            .reduce(|inner, outer| quote_spanned!(Span::mixed_site()=> #outer { #inner }));
        block.stmts = vec![Stmt::Expr(Expr::Verbatim(nested.unwrap_or_default()), None)];
    }

    /// Adds a `let` to `code`. If it must open a block, this gives the start of that.
    fn binding(
        &mut self,
        mut local: Local,
        used: &mut HashSet<String>,
        code: &mut TokenStream,
    ) -> Option<TokenStream> {
        let is_irrefutable = local.init.as_ref().is_none_or(|init| init.diverge.is_none());
        let (all, new) =
            (shadow::names(&local.pat, is_irrefutable), self.new_names(&local.pat, is_irrefutable));
        let mut records = TokenStream::new();
        if let Some(init) = &mut local.init {
            source::collect_words(init.expr.to_token_stream(), used);
            if let Some((_, otherwise)) = &mut init.diverge {
                source::collect_words(otherwise.to_token_stream(), used);
                self.flow(otherwise, None);
            }
            self.initialise(&local.pat, None, &mut init.expr, code, &mut records);
        }
        let opens_block = new.iter().any(|name| used.contains(&shadow::text(name)));
        self.declare(&all);
        let functions = shadow::functions(&new);
        if !opens_block {
            code.extend(quote!(#functions #local #records));
            return None;
        }
        if local.init.is_none() {
            return Some(quote!(#functions #local));
        }
        let rebound = shadow::rebind(&mut local.pat, &new);
        code.extend(quote!(#local));
        Some(quote!(#rebound #records))
    }

    /// Rewrites the value of a `let`, and adds what must come `before` and `after` that.
    fn initialise(
        &mut self,
        pattern: &Pat,
        declared: Option<&Type>,
        value: &mut Expr,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) {
        match (pattern, value) {
            (Pat::Type(typed), value) => self.initialise(&typed.pat, Some(&typed.ty), value, before, after),
            (Pat::Tuple(patterns), Expr::Tuple(values)) if patterns.elems.len() == values.elems.len() => {
                for (pattern, value) in patterns.elems.iter().zip(&mut values.elems) {
                    self.initialise(pattern, None, value, before, after);
                }
            }
            (Pat::Ident(binding), value)
                if self.records && !shadow::text(&binding.ident).starts_with('_') =>
            {
                let name = formula::name(&shadow::text(&binding.ident));
                let declared = declared.filter(|_| binding.by_ref.is_none()).cloned();
                if super::branches::branches(value) {
                    return self.flow(value, Some(&Target { name, declared, is_result: false }));
                }
                let (on, variable) = (own("on"), &binding.ident);
                let seen = own(&format!("seen_{}", shadow::text(variable)));
                let is_plain = formula::may_be_wrapped(value);
                let node = Formula::new(self, seen.clone(), quote!(#on), 0).whole(value);
                with_declared_type(value, declared.as_ref().filter(|_| is_plain));
                let datum = probe(quote!(&#variable));
                before.extend(quote_spanned!(Span::mixed_site()=> let #seen = &__calc::Seen::default();));
                after.extend(quote_spanned!(Span::mixed_site()=> if #on { __calc::step(__frame, &#name, &#node, #seen, #datum); }));
            }
            (Pat::Ident(_) | Pat::Wild(_), value) => self.quietly(value),
            (pattern, value) => {
                self.flow(value, None);
                after.extend(
                    self.inputs(
                        &shadow::names(pattern, true)
                            .into_iter()
                            .filter(|name| name != "None")
                            .collect::<Vec<_>>(),
                    ),
                );
            }
        }
    }

    /// Records an expression that gives its value to `target`.
    pub(super) fn value(&mut self, expression: &mut Expr, target: &Target) {
        if let Expr::Call(call) = expression
            && target.is_result
            && call.args.len() == 1
            && let name @ ("Ok" | "Some" | "Err") = source::written(&call.func).as_str()
        {
            return self.flow(&mut call.args[0], Some(target).filter(|_| name != "Err"));
        }
        // A result that is already on the sheet is not repeated.
        let is_repeat = matches!(expression, Expr::Path(path) if path.path.get_ident().is_some_and(|name| self.is_local(name) || name == "None"));
        if !formula::may_be_wrapped(expression) || target.is_result && is_repeat {
            return self.quietly(expression);
        }
        let (on, seen, name) = (own("on"), own("seen"), &target.name);
        let node = Formula::new(self, seen.clone(), quote!(#on), 0).whole(expression);
        with_declared_type(expression, target.declared.as_ref());
        let value = own("value");
        let datum = probe(quote!(&#value));
        let record = quote_spanned!(Span::mixed_site()=> if #on { __calc::step(__frame, &#name, &#node, #seen, #datum); });
        *expression = with_seen(&looked_at(expression, &record));
    }

    /// `place += value` and its kin. As in Rust, the value is worked out first.
    pub(super) fn update(&mut self, update: &mut syn::ExprBinary, operator: &TokenStream) -> Expr {
        let (on, seen, place, value) = (own("on"), own("seen"), own("place"), own("value"));
        let mut formula = Formula::new(self, seen.clone(), quote!(#on), 1);
        let (name, right) = (formula.shape(&update.left), formula.operand(&mut update.right));
        let (datum, syn::ExprBinary { left, op, right: change, .. }) = (probe(quote!(&*#place)), &*update);
        let node = quote!(__calc::Node::Binary(#operator, &__calc::Node::Seen(0, &#name), &#right));
        with_seen(&quote_spanned! {around(update)=>
            match (#change) { #value => {
                let #place = &mut #left;
                if #on { #seen.put(0, #datum); }
                *#place #op #value;
                if #on { __calc::step(__frame, &#name, &#node, #seen, #datum); }
            } }
        })
    }
}

/// Has a wrong type reported in our words. Only a named type is taken, as no value is coerced to one.
fn with_declared_type(value: &mut Expr, declared: Option<&Type>) {
    let Some(declared @ Type::Path(path)) = declared else { return };
    let name = path.path.segments.last().map(|last| (last.ident.to_string(), last.arguments.is_none()));
    if name.is_some_and(|(name, is_bare)| {
        is_bare || ["Quantity", "Valued", "Product", "Quotient", "Raised"].contains(&name.as_str())
    }) {
        *value =
            Expr::Verbatim(quote_spanned!(around(value)=> __calc::Found(#value).declared::<#declared>()));
    }
}
