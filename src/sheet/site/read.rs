//! Reads the sites of a function from the string that `#[calc]` wrote, when they are first needed.

use super::{Kind, Mark, Node, Operator, Role, Site, Symbol};
use std::prelude::rust_2024::*;
use std::sync::OnceLock;

pub struct Sites {
    text: &'static str,
    read: OnceLock<&'static [Site]>,
}

impl Sites {
    pub const fn new(text: &'static str) -> Sites {
        Sites { text, read: OnceLock::new() }
    }

    /// They last as long as the program, as the steps of any sheet may point to them.
    pub(in crate::sheet) fn at(&self, place: usize) -> &'static Site {
        let read = || {
            let mut text = Text { rest: self.text, symbols: &[] };
            text.symbols = text.list(Text::symbol);
            text.list(Text::site)
        };
        &self.read.get_or_init(read)[place]
    }
}

/// `forallpeople-macros/src/calc/expand/sites.rs` writes it, and the two crates have one version.
struct Text {
    rest: &'static str,
    symbols: &'static [Symbol],
}

impl Text {
    fn take(&mut self, bytes: usize) -> &'static str {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes);
        taken
    }

    fn number(&mut self) -> usize {
        self.take(self.rest.find(' ').map_or(0, |end| end + 1)).trim_end().parse().unwrap_or(0)
    }

    fn flag(&mut self) -> bool {
        self.number() != 0
    }

    fn word(&mut self) -> &'static str {
        let length = self.number();
        self.take(length)
    }

    fn list<T>(&mut self, item: fn(&mut Text) -> T) -> &'static [T] {
        (0..self.number()).map(|_| item(self)).collect::<Vec<T>>().leak()
    }

    fn symbol(&mut self) -> Symbol {
        use Mark::{Bar, Dot, DoubleDot, Hat, Prime, Star, Tilde};
        Symbol {
            name: self.word(),
            stem: self.word(),
            is_word: self.flag(),
            mark: self
                .number()
                .checked_sub(1)
                .map(|mark| [Prime, Star, Bar, Dot, DoubleDot, Hat, Tilde][mark]),
            subscript: self.word(),
            is_unit: self.flag(),
            is_percent: self.flag(),
        }
    }

    fn site(&mut self) -> Site {
        const ROLES: [Role; 3] = [Role::Binding, Role::Assignment, Role::Result];
        Site {
            kind: match self.take(1) {
                "v" => Kind::Value { name: self.node(), has_note: self.flag(), role: ROLES[self.number()] },
                "t" => Kind::Test { keyword: self.word() },
                "c" => Kind::Check,
                _ => Kind::Case,
            },
            node: self.node(),
            is_percent: self.flag(),
            is_copied: self.flag(),
            copies: self.list(|text| (text.number(), text.number())),
        }
    }

    fn name(&mut self) -> &'static Symbol {
        &self.symbols[self.number()]
    }

    fn operator(&mut self) -> Operator {
        use Operator::{Add, And, Div, Eq, Ge, Gt, Le, Lt, Mul, Ne, Or, Rem, Sub};
        let name = self.word();
        let all = "Add Sub Mul Div Rem Le Lt Ge Gt Eq Ne And"
            .split(' ')
            .zip([Add, Sub, Mul, Div, Rem, Le, Lt, Ge, Gt, Eq, Ne, And]);
        all.into_iter().find(|(own, _)| *own == name).map_or(Or, |(_, operator)| operator)
    }

    fn inner(&mut self) -> &'static Node {
        Box::leak(Box::new(self.node()))
    }

    fn pair(&mut self) -> &'static [Node; 2] {
        Box::leak(Box::new([self.node(), self.node()]))
    }

    fn node(&mut self) -> Node {
        match self.take(1) {
            "n" => Node::Number(self.word()),
            "v" => Node::Variable(self.name()),
            "i" => Node::Input(self.name()),
            "c" => Node::Constant(self.name()),
            "a" => Node::Argument,
            "r" => Node::Code { text: self.word(), is_loose: self.flag() },
            "f" => Node::Field(self.inner(), self.name()),
            "x" => Node::Index(self.pair()),
            "(" => Node::Call(self.name(), self.list(Text::node)),
            "." => Node::Method(self.pair()),
            "s" => Node::Seen(self.number(), self.inner()),
            "b" => Node::Binary(self.operator(), self.pair()),
            "-" => Node::Negated(self.inner()),
            "!" => Node::Not(self.inner()),
            "t" => Node::Cast { inner: self.inner(), is_whole: self.flag(), written: self.inner() },
            "k" => Node::Known { name: self.word(), operands: self.list(Text::node), written: self.inner() },
            "[" => Node::List(self.list(Text::node)),
            "e" => Node::Each(self.number(), self.inner()),
            "?" => Node::Choice(self.number(), self.list(Text::node)),
            "w" => Node::Written(self.word(), self.inner()),
            _ => Node::Given,
        }
    }
}
