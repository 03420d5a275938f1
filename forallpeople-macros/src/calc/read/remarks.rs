//! What the attributes of a statement or a parameter say to the sheet.

use crate::calc::model::Action;
use syn::{Attribute, Expr, Lit, Meta};

#[derive(Default)]
pub(super) struct Remarks {
    lines: Vec<String>,
    pub(super) is_hidden: bool,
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
