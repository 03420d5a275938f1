//! Finds a unit by its name, symbol or alias.

use super::table::{SHORT_TEXT, Table, text_key};
use crate::units::set::Id;
use crate::units::table::{folded_key, same_letters};
use crate::units::unit::Unit;
use alloc::string::String;
use alloc::vec::Vec;

/// When two units share a spelling, the lower rank has it, and then the earlier unit.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Rank {
    Name,
    BaseUnit,
    Symbol,
    Alias,
    /// With a character that looks the same, as the micro sign does the Greek letter.
    Twin,
}

#[derive(Clone)]
struct Spelling {
    text: String,
    unit: Id,
    rank: Rank,
}

#[derive(Clone, Default)]
pub(crate) struct Spellings {
    table: Table,
    /// Without regard to letter case.
    folded: Table,
    all: Vec<Spelling>,
}

impl Spellings {
    pub(crate) fn add(&mut self, id: Id, unit: &Unit, is_base: bool) {
        self.claim(&unit.name, id, if is_base { Rank::BaseUnit } else { Rank::Name });
        self.claim(&unit.symbol, id, Rank::Symbol);
        unit.aliases.iter().for_each(|alias| self.claim(alias, id, Rank::Alias));
        for text in
            [unit.name(), unit.symbol()].into_iter().chain(unit.aliases()).filter(|text| !text.is_ascii())
        {
            for (sign, letter) in [("\u{b5}", "μ"), ("\u{2126}", "Ω")] {
                self.claim(&text.replace(sign, letter), id, Rank::Twin);
                self.claim(&text.replace(letter, sign), id, Rank::Twin);
            }
        }
    }

    fn claim(&mut self, text: &str, unit: Id, rank: Rank) {
        let spelling = Spelling { text: text.into(), unit, rank };
        match self.position(text) {
            Some(taken) if rank < self.all[taken].rank => self.all[taken] = spelling,
            Some(_) => {}
            None => {
                self.table.insert(text_key(text), self.all.len());
                self.folded.insert(folded_key(text), self.all.len());
                self.all.push(spelling);
            }
        }
    }

    #[inline]
    fn position(&self, text: &str) -> Option<usize> {
        self.table.find(text_key(text), |at| text.len() <= SHORT_TEXT || self.all[at].text == text)
    }

    #[inline]
    pub(crate) fn find(&self, text: &str) -> Option<Id> {
        self.position(text).map(|at| self.all[at].unit)
    }

    /// Those that differ from `text` at most in letter case, in file order.
    pub(crate) fn like(&self, text: &str) -> Vec<&str> {
        let mut places = self.folded.all(folded_key(text));
        places.sort_unstable();
        places
            .into_iter()
            .map(|at| self.all[at].text.as_str())
            .filter(|own| same_letters(own, text))
            .collect()
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.all.iter().map(|spelling| spelling.text.as_str())
    }
}
