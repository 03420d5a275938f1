//! What people write: the sections of the catalogue that tell one reading of a text from another.

use super::{Catalogue, evaluate, refusal, section};
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::units::unit::measure::Measure;
use alloc::vec::Vec;

/// Whether people put a prefix on a unit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Usage {
    InUse,
    /// In use, but never written in the wrong letter case.
    AsTyped,
    Unused,
}

/// The rows of a section, once for each word of their first cell.
pub(super) struct ByWord(Vec<(&'static str, [&'static str; 2])>);

impl ByWord {
    #[inline]
    pub(super) fn of(heading: &str) -> ByWord {
        let mut all = Vec::new();
        for [words, first, second] in section(heading) {
            all.extend(words.split(", ").map(|word| (word, [first, second])));
        }
        ByWord(all)
    }

    #[inline]
    pub(super) fn rows(&self) -> impl Iterator<Item = (&'static str, [&'static str; 2])> {
        self.0.iter().copied()
    }

    #[inline]
    pub(super) fn get(&self, word: &str) -> impl Iterator<Item = [&'static str; 2]> {
        self.rows().filter(move |(own, _)| *own == word).map(|(_, cells)| cells)
    }
}

impl Catalogue {
    /// What else `word` means in some trade, and where.
    #[inline]
    pub(crate) fn trade_senses(&self, word: &str) -> impl Iterator<Item = [&'static str; 2]> {
        self.trade.get(word)
    }

    /// The dimensions that `word` is a note on; and why the unit is then none, if it is not.
    #[inline]
    pub(crate) fn notes(&self, word: &str) -> impl Iterator<Item = (Dimensions, Option<&'static str>)> {
        let rows = self.notes.rows().filter(move |(own, _)| own.eq_ignore_ascii_case(word));
        rows.flat_map(|(_, [units, like])| {
            units.split(", ").map(move |unit| (evaluate(unit).1, refusal(like)))
        })
    }

    /// That of the prefix in `symbol`. One without a prefix, or that we do not know, is in use.
    #[inline]
    pub(crate) fn usage(&'static self, symbol: &str) -> Usage {
        let meanings = self.meanings(symbol);
        let Some(meaning) =
            meanings.iter().min_by_key(|meaning| meaning.standing).filter(|own| own.prefix != Prefix::Unity)
        else {
            return Usage::InUse;
        };
        let listed = self
            .prefixes
            .get(meaning.unit.name)
            .next()
            .map_or(meaning.unit.prefixes, |[prefixes, _]| prefixes);
        match listed.split(' ').find(|listed| listed.trim_start_matches('!') == meaning.prefix.symbol()) {
            Some(listed) if listed.starts_with('!') => Usage::AsTyped,
            Some(_) => Usage::InUse,
            None => Usage::Unused,
        }
    }

    /// Whether `symbol` is no unit, or is in capitals that may hide its prefix.
    #[inline]
    pub(crate) fn doubts(&'static self, symbol: &str) -> bool {
        refusal(symbol).is_some()
            || !symbol.contains(char::is_lowercase) && self.usage(symbol) == Usage::Unused
    }

    /// Whether people write these bare `digits` after the unit for a power.
    #[inline]
    pub(crate) fn takes_power(&self, unit: &Measure, digits: &str) -> bool {
        self.powers.get(digits).any(|[largest, _]| {
            let (size, dimensions) = evaluate(largest);
            unit.dimensions == dimensions && unit.size <= size
        })
    }

    /// Whether values in a unit are written in pairs, as in `7/12 °C`.
    #[inline]
    pub(crate) fn comes_in_pairs(&self, size: f64, dimensions: &Dimensions) -> bool {
        self.pairs
            .rows()
            .map(|(least, _)| evaluate(least))
            .any(|(least, own)| own == *dimensions && size >= least)
    }
}
