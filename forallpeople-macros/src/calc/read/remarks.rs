//! What the attributes of a statement or a parameter say to the sheet.

use crate::Mistake;
use crate::calc::model::{Action, Model, Style};
use syn::{Attribute, Expr, Lit, Meta};

#[derive(Default)]
pub(super) struct Remarks {
    lines: Vec<String>,
    pub(super) is_hidden: bool,
    symbol: Option<Attribute>,
    percent: Option<Attribute>,
}

fn is_heading(line: &str) -> bool {
    line.starts_with('#') && line.trim_start_matches('#').starts_with(' ')
}

impl Remarks {
    pub(super) fn take(attributes: &mut Vec<Attribute>) -> Remarks {
        let mut remarks = Remarks::default();
        attributes.retain(|attribute| match &attribute.meta {
            Meta::Path(path) if path.is_ident("hide") => {
                remarks.is_hidden = true;
                false
            }
            meta if meta.path().is_ident("symbol") => {
                remarks.symbol = Some(attribute.clone());
                false
            }
            meta if meta.path().is_ident("percent") => {
                remarks.percent = Some(attribute.clone());
                false
            }
            Meta::NameValue(pair) if pair.path.is_ident("doc") => {
                if let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = super::syntax::bare(&pair.value)
                {
                    remarks.lines.extend(text.value().split('\n').map(|line| line.trim().to_owned()));
                }
                false
            }
            _ => true,
        });
        remarks
    }

    /// For what gives values to so many `names`; `None` if it shows no value.
    pub(super) fn style(&self, names: Option<usize>, model: &mut Model) -> Style {
        let symbol = self.symbol.as_ref().map(|attribute| match &attribute.meta {
            Meta::NameValue(syn::MetaNameValue {
                value: Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }),
                ..
            }) => text.value(),
            _ => String::new(),
        });
        let is_symbol = |text: &String| {
            !text.trim().is_empty() && !text.starts_with('_') && !text.contains(char::is_control)
        };
        let mistake = match (&self.symbol, &self.percent) {
            (Some(own), _) if !symbol.as_ref().is_some_and(is_symbol) => Some((
                own,
                "expected a symbol in quotes, with `_` before its subscript: `#[symbol = \"C_pi\"]`",
            )),
            (Some(own), _) if names != Some(1) => Some((
                own,
                "`#[symbol]` names one value; put it on a parameter, a `let` of one variable or the last expression",
            )),
            (_, Some(own)) if !matches!(own.meta, Meta::Path(_)) => {
                Some((own, "`#[percent]` takes no arguments"))
            }
            (_, Some(own)) if names.is_none() => Some((
                own,
                "this shows no number; put `#[percent]` on a parameter, a `let`, an assignment, a check or the last expression",
            )),
            _ => None,
        };
        model.mistake =
            model.mistake.take().or(mistake.map(|(own, message)| Mistake::new_spanned(own, message)));
        Style { symbol: symbol.filter(is_symbol), is_percent: self.percent.is_some() }
    }

    /// A heading holds beyond its statement, so it stays where that is hidden.
    pub(super) fn actions(&self) -> Vec<Action> {
        let paragraphs =
            self.lines.chunk_by(|a, b| [a, b].iter().all(|line| !line.is_empty() && !is_heading(line)));
        let action = |text: String| {
            let title = text.trim_start_matches('#');
            if is_heading(&text) {
                return Some(Action::Heading(text.len() - title.len(), title.trim().into()));
            }
            (!text.is_empty() && !self.is_hidden).then_some(Action::Note(text))
        };
        paragraphs.map(|lines| lines.join(" ")).filter_map(action).collect()
    }

    pub(super) fn ends_in_note(&self) -> bool {
        matches!(self.actions().last(), Some(Action::Note(_)))
    }
}
