//! Every unit that we know, read from `catalogue.txt` on first use.

mod definition;
mod meanings;
mod origin;
mod usage;

use super::tables::map::{Map, text_key};
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::number::exact::Exact;
use alloc::boxed::Box;
use alloc::vec::Vec;
use forallpeople_environments::CATALOGUE;
use once_cell::race::OnceBox;

pub(crate) use meanings::{Meaning, Standing};
pub(crate) use origin::origin_of;
use usage::ByWord;
pub(crate) use usage::Usage;

/// A row of the catalogue.
pub(crate) struct Known {
    pub(crate) name: &'static str,
    pub(crate) symbol: &'static str,
    pub(crate) system: &'static str,
    pub(crate) prefixes: &'static str,
    pub(crate) definition: &'static str,
    pub(crate) spellings: &'static str,
    /// Worked out when it is first needed, as most rows never are.
    value: OnceBox<definition::Value>,
}

pub(crate) struct Catalogue {
    pub(crate) units: Vec<Known>,
    /// Words, and what else each means in a file.
    variants: ByWord,
    /// Words, and why each is no unit.
    refused: ByWord,
    trade: ByWord,
    notes: ByWord,
    prefixes: ByWord,
    powers: ByWord,
    pairs: ByWord,
    by_name: Map<u16>,
    spellings: meanings::Index,
}

#[inline]
pub(crate) fn catalogue() -> &'static Catalogue {
    static READ: OnceBox<Catalogue> = OnceBox::new();
    READ.get_or_init(|| Box::new(Catalogue::read()))
}

/// The rows under `[heading]`, each as its first `N` cells.
#[inline]
pub(crate) fn section<const N: usize>(heading: &str) -> impl Iterator<Item = [&'static str; N]> {
    let lines = CATALOGUE.lines().skip_while(move |line| *line != heading).skip(1);
    let rows = lines.take_while(|line| !line.starts_with('['));
    rows.filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let mut cells = line.split('|');
        core::array::from_fn(|_| cells.next().unwrap_or("").trim_ascii())
    })
}

/// Why `word` is no unit, if it is one of those that only look like one.
#[inline]
pub(crate) fn refusal(word: &str) -> Option<&'static str> {
    let is_word = |listed: &str| {
        // Capitals are harmless in these, but `NM3` or `PH` may be something else.
        listed == word
            || listed.len() > 3
                && !listed.contains(['³', '/'])
                && listed.eq_ignore_ascii_case(word)
                && catalogue().listed(word).is_empty()
    };
    catalogue().refused.rows().find(|(listed, _)| is_word(listed)).map(|(_, [cause, _])| cause)
}

impl Catalogue {
    #[inline]
    fn read() -> Catalogue {
        let known = |[name, symbol, system, prefixes, definition, spellings]: [&'static str; 6]| Known {
            name,
            symbol,
            system,
            prefixes,
            definition,
            spellings,
            value: OnceBox::new(),
        };
        let units: Vec<Known> = section("[units]").map(known).collect();
        let mut by_name = Map::EMPTY;
        units.iter().enumerate().for_each(|(row, unit)| by_name.push(text_key(unit.name), row as u16));
        let [variants, refused, trade, notes, prefixes, powers, pairs] =
            ["[variants]", "[refused]", "[trade]", "[notes]", "[prefixes]", "[powers]", "[pairs]"]
                .map(ByWord::of);
        let spellings = meanings::Index::of(&units);
        Catalogue { spellings, by_name, units, variants, refused, trade, notes, prefixes, powers, pairs }
    }

    /// The definitions of what else `word` means in a file.
    #[inline]
    pub(crate) fn variants(&self, word: &str) -> impl Iterator<Item = &'static str> {
        self.variants.get(word).map(|[definition, _]| definition)
    }

    #[inline]
    pub(crate) fn named(&self, name: &str) -> Option<&Known> {
        self.by_name
            .all(text_key(name))
            .map(|row| &self.units[usize::from(row)])
            .find(|unit| unit.name == name)
    }
}

impl Known {
    #[inline]
    fn value(&self) -> &definition::Value {
        self.value.get_or_init(|| Box::new(definition::evaluate(self.definition)))
    }

    #[inline]
    pub(crate) fn dimensions(&self) -> Dimensions {
        self.value().dimensions
    }

    /// The nearest `f64` to its size with this prefix.
    #[inline]
    pub(crate) fn size(&self, prefix: Prefix) -> f64 {
        match prefix {
            Prefix::Unity => self.value().size,
            _ => self
                .value()
                .exact
                .times(&Exact::from_decimal("1", prefix.exponent()))
                .to_f64()
                .unwrap_or(f64::NAN),
        }
    }

    #[inline]
    pub(crate) fn is_constant(&self) -> bool {
        self.system == "constant"
    }

    /// Whether text may put this prefix on it.
    #[inline]
    fn takes(&self, prefix: Prefix) -> bool {
        self.prefixes == "all" || self.prefixes.split(' ').any(|listed| listed == prefix.symbol())
    }
}

/// The size and the dimension that a definition gives.
#[inline]
pub(crate) fn evaluate(definition: &str) -> (f64, Dimensions) {
    let value = definition::evaluate(definition);
    (value.size, value.dimensions)
}
