//! The formulas of a function, as static data.

use super::ours;
use crate::calc::model::{Model, Name, Node, Site, SiteKind};
use crate::calc::symbols::{self, Symbol};
use crate::calc::units;
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

pub(super) fn statics(model: &Model) -> TokenStream {
    let symbol = |(Symbol { stem, is_word, mark, subscript }, name): (Symbol, &Name)| {
        let mark = mark.map(|mark| Ident::new(&format!("{mark:?}"), Span::mixed_site()));
        let (is_unit, is_percent) = (units::has_dimension(&name.word), name.style.is_percent);
        let (mark, name) = (
            mark.map_or(
                ours!(::core::option::Option::None),
                |mark| ours!(::core::option::Option::Some(__calc::Mark::#mark)),
            ),
            &name.word,
        );
        ours!(__calc::Symbol { name: #name, stem: #stem, is_word: #is_word, mark: #mark, subscript: #subscript, is_unit: #is_unit, is_percent: #is_percent })
    };
    let symbols = symbols::of(&model.names).into_iter().zip(&model.names).map(symbol);
    let (sites, site_count, symbol_count) = (&model.sites, model.sites.len(), model.names.len());
    ours! {
        static __SITES: [__calc::Site; #site_count] = {
            use __calc::{Kind, Node, Operator, Site};
            static SYMBOLS: [__calc::Symbol; #symbol_count] = [#(#symbols),*];
            [#(#sites),*]
        };
    }
}

impl ToTokens for Site {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let kind = match &self.kind {
            SiteKind::Value { name, has_note, role } => {
                let role = Ident::new(&format!("{role:?}"), Span::mixed_site());
                ours!(Kind::Value { name: #name, has_note: #has_note, role: __calc::Role::#role })
            }
            SiteKind::Test { keyword } => ours!(Kind::Test { keyword: #keyword }),
            SiteKind::Check => ours!(Kind::Check),
            SiteKind::Case => ours!(Kind::Case),
        };
        let node = self.node.as_ref().map_or(ours!(Node::Given), ToTokens::to_token_stream);
        let is_percent = self.is_percent;
        tokens.extend(ours!(Site { kind: #kind, node: #node, is_percent: #is_percent }));
    }
}

impl ToTokens for Node {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let pair = |[first, second]: &[Node; 2]| ours!(&[#first, #second]);
        tokens.extend(match self {
            Node::Number(digits) => ours!(Node::Number(#digits)),
            Node::Variable(name) => ours!(Node::Variable(&SYMBOLS[#name])),
            Node::Input(name) => ours!(Node::Input(&SYMBOLS[#name])),
            Node::Constant(name) => ours!(Node::Constant(&SYMBOLS[#name])),
            Node::Argument => ours!(Node::Argument),
            Node::Code { text, is_loose } => ours!(Node::Code { text: #text, is_loose: #is_loose }),
            Node::Field(owner, name) => ours!(Node::Field(&#owner, &SYMBOLS[#name])),
            Node::Index(parts) => {
                let parts = pair(parts);
                ours!(Node::Index(#parts))
            }
            Node::Call(name, arguments) => ours!(Node::Call(&SYMBOLS[#name], &[#(#arguments),*])),
            Node::Method(parts) => {
                let parts = pair(parts);
                ours!(Node::Method(#parts))
            }
            Node::Seen(slot, inner) => ours!(Node::Seen(#slot, &#inner)),
            Node::Binary(operator, sides) => {
                let (operator, sides) = (Ident::new(operator, Span::mixed_site()), pair(sides));
                ours!(Node::Binary(Operator::#operator, #sides))
            }
            Node::Negated(inner) => ours!(Node::Negated(&#inner)),
            Node::Not(inner) => ours!(Node::Not(&#inner)),
            Node::Cast { inner, is_whole, written } => {
                ours!(Node::Cast { inner: &#inner, is_whole: #is_whole, written: &#written })
            }
            Node::Known { name, operands, written } => {
                ours!(Node::Known { name: #name, operands: &[#(#operands),*], written: &#written })
            }
            Node::List(items) => ours!(Node::List(&[#(#items),*])),
            Node::Each(slot, term) => ours!(Node::Each(#slot, &#term)),
            Node::Choice(slot, branches) => ours!(Node::Choice(#slot, &[#(#branches),*])),
            Node::Written(code, inner) => ours!(Node::Written(#code, &#inner)),
        });
    }
}
