//! Goes through a function once, and makes its model. It takes off the attributes that speak to the
//! sheet, and changes nothing else.

mod calls;
mod claims;
mod flow;
mod formula;
mod known;
mod literals;
mod patterns;
mod remarks;
mod scope;
mod shape;
mod statements;
mod steps;
mod syntax;

use super::model::{Address, Mark, Model, Style};
use super::source;
use crate::Mistake;
use remarks::Remarks;
use scope::{Freeing, Scope};
use syn::{FnArg, ItemFn, ReturnType, Signature, Type};

struct Reader {
    model: Model,
    scope: Scope,
    /// The variable that is the sheet.
    sheet: Option<usize>,
    /// The function's name, if it has a result.
    result: Option<String>,
    /// Whether what the function returns may tell of an error.
    may_return_error: bool,
    has_try: bool,
    returns: Vec<Address>,
    /// The loops around the part that is being read: each one's label, and whether it may end.
    loops: Vec<(Option<syn::Lifetime>, bool)>,
    context: Context,
    /// That of the statement or the parameter that is being read.
    style: Style,
}

/// What holds for the part that is being read.
#[derive(Clone, Copy)]
struct Context {
    /// Whether it gives steps. A check is recorded wherever it is.
    gives_steps: bool,
    is_in_closure: bool,
    /// Whether it writes through the function's own frame, which knows the values of the earlier steps.
    has_own_frame: bool,
}

pub(super) fn function(function: &mut ItemFn) -> Result<Model, Mistake> {
    let signature = &function.sig;
    if let Some(span) =
        signature.asyncness.map(|word| word.span).or(signature.constness.map(|word| word.span))
    {
        return Err(Mistake::new(span, "`#[calc]` needs a function that is neither `async` nor `const`"));
    }
    let sheet = signature.inputs.iter().position(|parameter| sheet_type(parameter).is_some());
    let output = match &signature.output {
        ReturnType::Type(_, output) => Some(syntax::bare_type(output).clone()),
        ReturnType::Default => None,
    };
    let mut reader = Reader {
        model: Model { sheet, ..Model::default() },
        scope: Scope::default(),
        sheet: None,
        result: output.is_some().then(|| source::word(&signature.ident)),
        may_return_error: matches!(output, Some(Type::Path(_))),
        has_try: false,
        returns: Vec::new(),
        loops: Vec::new(),
        context: Context { gives_steps: sheet.is_some(), is_in_closure: false, has_own_frame: true },
        style: Style::default(),
    };
    reader.body(function);

    let Reader { mut model, has_try, returns, may_return_error, scope, .. } = reader;
    literals::mark(function, &mut model, &scope.words());
    let Some(sheet) = sheet else { return Ok(model) };
    let is_named = |word: &str| output.as_ref().is_some_and(|output| source::written(output).contains(word));
    // Only where it returns can a `None` that was meant be told from one that `?` passed on.
    model.stays_in_place = has_try && is_named("Option") && !is_named("Result")
        || function.attrs.iter().any(|attribute| source::mentions(&attribute.meta, "track_caller"))
        || output.as_ref().is_some_and(|output| may_hold_sheet(&function.sig, sheet, output));
    model.may_be_abandoned = may_return_error && (has_try || is_named("Result"));
    if model.stays_in_place && may_return_error {
        returns.into_iter().for_each(|value| model.marks.entry(value).or_default().push(Mark::Returned));
    }
    Ok(model)
}

impl Reader {
    fn body(&mut self, function: &mut ItemFn) {
        self.scope.open();
        for (place, parameter) in function.sig.inputs.iter_mut().enumerate() {
            self.model.parameters.push(Vec::new());
            let FnArg::Typed(parameter) = parameter else {
                self.scope.declare_self();
                continue;
            };
            let (remarks, names) = (Remarks::take(&mut parameter.attrs), patterns::variables(&parameter.pat));
            self.style = remarks.style(Some(names.len()), &mut self.model);
            let variables = self.declare(&names, Freeing::Always);
            let is_fixed = patterns::is_immutable(&parameter.pat) && !source::mentions(&parameter.ty, "mut");
            for &own in &variables {
                (self.scope.variables[own].style, self.scope.variables[own].is_fixed) =
                    (self.style.clone(), is_fixed);
            }
            if Some(place) == self.model.sheet {
                self.sheet = variables.first().copied();
            } else if !remarks.is_hidden && !syntax::is_conditional(&parameter.attrs) {
                let mut actions = remarks.actions();
                actions.extend(self.inputs(&variables, remarks.ends_in_note()));
                self.model.parameters[place] = actions;
                self.scope.note_attributes(&variables, &mut parameter.attrs);
            }
        }
        self.style = Style::default();
        self.block(&mut function.block, &mut Reader::result);
        self.model.freed_parameters = self.close_block();
        self.scope.keep_unused(&mut self.model);
    }

    fn within<T>(&mut self, context: Context, read: impl FnOnce(&mut Reader) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = read(self);
        self.context = outer;
        result
    }

    /// Reads a part that gives no steps if `is_quiet`.
    fn quiet_if<T>(&mut self, is_quiet: bool, read: impl FnOnce(&mut Reader) -> T) -> T {
        self.within(Context { gives_steps: self.context.gives_steps && !is_quiet, ..self.context }, read)
    }
}

fn sheet_type(parameter: &FnArg) -> Option<&syn::TypeReference> {
    let FnArg::Typed(parameter) = parameter else { return None };
    let Type::Reference(reference) = syntax::bare_type(&parameter.ty) else { return None };
    let Type::Path(path) = syntax::bare_type(&reference.elem) else { return None };
    (reference.mutability.is_some() && path.path.segments.last()?.ident == "Sheet").then_some(reference)
}

/// Whether the result may borrow from the sheet, or has a type that a closure cannot declare.
fn may_hold_sheet(signature: &Signature, sheet: usize, output: &Type) -> bool {
    let text = source::written(output);
    let borrows = match sheet_type(&signature.inputs[sheet]).and_then(|reference| reference.lifetime.as_ref())
    {
        Some(lifetime) if lifetime.ident != "_" => text.contains('\''),
        _ => {
            signature.receiver().is_none() && text.replace("&'static", "").contains('&')
                || text.contains("'_")
        }
    };
    borrows || source::mentions(output, "impl")
}
