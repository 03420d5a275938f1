//! The formulas of a function, as one string. `forallpeople::sheet::site::read` reads it back.
//!
//! As Rust expressions they would take the compiler longer than the function itself.

use super::ours;
use crate::calc::model::{Model, Name, Node, Site, SiteKind};
use crate::calc::symbols::{self, Symbol};
use crate::calc::units;
use proc_macro2::TokenStream;
use std::collections::HashSet;

pub(super) fn statics(model: &Model) -> TokenStream {
    let mut text = Text(String::new());
    text.number(model.names.len());
    symbols::of(&model.names).iter().zip(&model.names).for_each(|(symbol, name)| text.symbol(symbol, name));
    let sources: HashSet<usize> =
        model.sites.iter().flat_map(|site| &site.copies).map(|&(_, source)| source).collect();
    text.number(model.sites.len());
    model.sites.iter().enumerate().for_each(|(place, site)| text.site(site, sources.contains(&place)));
    let text = text.0;
    ours!(static __SITES: __calc::Sites = __calc::Sites::new(#text);)
}

/// A letter stands for a variant, a number ends in a space, and a word or a list starts with its length.
struct Text(String);

impl Text {
    fn letter(&mut self, letter: char) -> &mut Text {
        self.0.push(letter);
        self
    }

    fn number(&mut self, number: impl Into<usize>) -> &mut Text {
        self.0 += &number.into().to_string();
        self.letter(' ')
    }

    fn word(&mut self, word: &str) -> &mut Text {
        self.number(word.len()).0.push_str(word);
        self
    }

    fn symbol(&mut self, Symbol { stem, is_word, mark, subscript }: &Symbol, name: &Name) {
        self.word(&name.word).word(stem).number(*is_word).number(mark.map_or(0, |mark| mark as usize + 1));
        self.word(subscript).number(units::has_dimension(&name.word)).number(name.style.is_percent);
    }

    fn site(&mut self, site: &Site, is_copied: bool) {
        match &site.kind {
            SiteKind::Value { name, has_note, role } => {
                self.letter('v').node(name).number(*has_note).number(*role as usize)
            }
            SiteKind::Test { keyword } => self.letter('t').word(keyword),
            SiteKind::Check => self.letter('c'),
            SiteKind::Case => self.letter('m'),
        };
        match &site.node {
            Some(node) => self.node(node),
            None => self.letter('g'),
        };
        self.number(site.is_percent).number(is_copied).number(site.copies.len());
        site.copies.iter().for_each(|&(slot, source)| _ = self.number(slot).number(source));
    }

    fn nodes(&mut self, nodes: &[Node]) -> &mut Text {
        nodes.iter().fold(self.number(nodes.len()), Text::node)
    }

    fn node(&mut self, node: &Node) -> &mut Text {
        match node {
            Node::Number(digits) => self.letter('n').word(digits),
            Node::Variable(name) => self.letter('v').number(*name),
            Node::Input(name) => self.letter('i').number(*name),
            Node::Constant(name) => self.letter('c').number(*name),
            Node::Argument => self.letter('a'),
            Node::Code { text, is_loose } => self.letter('r').word(text).number(*is_loose),
            Node::Field(owner, name) => self.letter('f').node(owner).number(*name),
            Node::Index(parts) => self.letter('x').node(&parts[0]).node(&parts[1]),
            Node::Call(name, arguments) => self.letter('(').number(*name).nodes(arguments),
            Node::Method(parts) => self.letter('.').node(&parts[0]).node(&parts[1]),
            Node::Seen(slot, inner) => self.letter('s').number(*slot).node(inner),
            Node::Binary(operator, sides) => self.letter('b').word(operator).node(&sides[0]).node(&sides[1]),
            Node::Negated(inner) => self.letter('-').node(inner),
            Node::Not(inner) => self.letter('!').node(inner),
            Node::Cast { inner, is_whole, written } => {
                self.letter('t').node(inner).number(*is_whole).node(written)
            }
            Node::Known { name, operands, written } => {
                self.letter('k').word(name).nodes(operands).node(written)
            }
            Node::List(items) => self.letter('[').nodes(items),
            Node::Each(slot, term) => self.letter('e').number(*slot).node(term),
            Node::Choice(slot, branches) => self.letter('?').number(*slot).nodes(branches),
            Node::Written(code, inner) => self.letter('w').word(code).node(inner),
        }
    }
}
