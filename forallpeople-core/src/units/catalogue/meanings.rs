//! What a word means in the catalogue: as listed, with a prefix, or in the plural.

use super::{Catalogue, Known};
use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::units::tables::map::{Map, folded_key, same_letters};
use crate::units::unit::entry::UnitKind;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::Origin;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// A word this long has a plural, and takes prefixes in full.
const LONG_WORD: usize = 4;

/// How readily a word has a meaning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    Plain,
    /// As `Rare` at the start of a text, and elsewhere no meaning at all.
    Leading,
    /// As `Rare` when it is the whole text, and elsewhere no meaning at all.
    Alone,
    /// Only where the expected dimension calls for it.
    Rare,
}

#[derive(Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) unit: &'static Known,
    pub(crate) prefix: Prefix,
    pub(crate) standing: Standing,
}

impl Meaning {
    #[inline]
    pub(crate) fn size(&self) -> f64 {
        self.unit.size(self.prefix)
    }

    #[inline]
    pub(crate) fn is_unit(&self, size: f64, dimensions: Dimensions) -> bool {
        self.unit.dimensions() == dimensions && math::is_close(self.size(), size)
    }

    #[inline]
    pub(crate) fn symbol(&self) -> String {
        // These two go by their names only where they have no prefix.
        let stem = match self.unit.name {
            "coulomb" if self.prefix != Prefix::Unity => "C",
            "farad" if self.prefix != Prefix::Unity => "F",
            _ => self.unit.symbol,
        };
        format!("{}{stem}", self.prefix.symbol())
    }

    #[inline]
    pub(crate) fn name(&self) -> String {
        format!("{}{}", self.prefix.symbol(), self.unit.name)
    }

    /// In words, as `millikelvin`, if the unit has a word.
    #[inline]
    pub(crate) fn in_full(&self) -> Option<String> {
        let is_word = |text: &&str| text.len() >= 3 && text.bytes().all(|byte| byte.is_ascii_lowercase());
        let word = [self.unit.name].into_iter().chain(self.unit.spellings.split(", ")).find(is_word)?;
        Some(format!("{}{word}", self.prefix.name()))
    }

    #[inline]
    pub(crate) fn is_called(&self, text: &str) -> bool {
        text == self.symbol() || text == self.name() && self.unit.name.len() > 3
    }

    /// What it would be as an entry of a file.
    #[inline]
    pub(crate) fn kind(&self) -> UnitKind {
        match self.unit.size(Prefix::Unity) {
            _ if self.size() == 1.0 => UnitKind::Derived,
            size if size == 1.0 || self.unit.prefixes == "all" => UnitKind::Scaled,
            _ if matches!(self.unit.name, "mm" | "micron") => UnitKind::Scaled,
            _ => UnitKind::Defined,
        }
    }

    #[inline]
    fn origin(&self) -> Origin {
        self.unit.system().and(super::origin::nature(self.unit.symbol, self.size(), &self.unit.dimensions()))
    }

    #[inline]
    pub(crate) fn measure(&self) -> Measure {
        let has_factor = self.kind() == UnitKind::Defined && !self.unit.is_constant();
        let factor = if has_factor { LogFactor::of_size(self.size()) } else { LogFactor::ONE };
        Measure {
            size: self.size(),
            dimensions: self.unit.dimensions(),
            factor,
            origin: self.origin(),
            shape: Shape::Other,
        }
    }
}

struct Spelling {
    text: &'static str,
    row: usize,
    standing: Standing,
}

pub(super) struct Index {
    /// Keyed without regard to letter case.
    table: Map<u16>,
    all: Vec<Spelling>,
}

impl Index {
    #[inline]
    pub(super) fn of(units: &[Known]) -> Index {
        let mut index = Index { table: Map::EMPTY, all: Vec::new() };
        for (row, unit) in units.iter().enumerate() {
            let listed = unit.spellings.split(", ").filter(|text| !text.is_empty());
            for text in [unit.symbol, unit.name].into_iter().chain(listed) {
                let (text, standing) = match text.split_at_checked(1) {
                    Some(("?", text)) => (text, Standing::Rare),
                    Some(("!", text)) => (text, Standing::Alone),
                    Some(("^", text)) => (text, Standing::Leading),
                    _ => (text, Standing::Plain),
                };
                index.table.push(folded_key(text), index.all.len() as u16);
                index.all.push(Spelling { text, row, standing });
            }
        }
        index
    }
}

type Same = fn(&str, &str) -> bool;

impl Catalogue {
    /// Every meaning of `word`, in the order of the catalogue.
    #[inline]
    pub(crate) fn meanings(&'static self, word: &str) -> Vec<Meaning> {
        let mut found = Vec::new();
        self.search(word, |a, b| a == b, &mut found);
        // `millidarcy` is listed, and is also a prefix on `darcy`.
        found.dedup_by(|later, earlier| {
            later.standing == earlier.standing && later.is_unit(earlier.size(), earlier.unit.dimensions())
        });
        found
    }

    /// The plain meanings of `word` just as it is listed.
    #[inline]
    pub(crate) fn listed(&'static self, word: &str) -> Vec<Meaning> {
        let mut found = Vec::new();
        self.add(word, Prefix::Unity, |a, b| a == b, &mut found, |_| true);
        found.retain(|meaning| meaning.standing == Standing::Plain);
        found
    }

    /// The plain meanings of `word` in any letter case. Only the common prefixes are guessed at.
    #[inline]
    pub(crate) fn meanings_in_any_case(&'static self, word: &str) -> Vec<Meaning> {
        let mut found = Vec::new();
        self.search(word, same_letters, &mut found);
        found.retain(|meaning| {
            meaning.prefix == Prefix::Unity || word.len() > meaning.prefix.name().len() + 2
        });
        let (initial, stem) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
        let prefixes = Prefix::COMMON.iter().filter(|symbol| same_letters(symbol, initial));
        for prefix in prefixes.filter_map(|symbol| Prefix::from_symbol(symbol)) {
            self.add(stem, prefix, same_letters, &mut found, |_| true);
        }
        found.retain(|meaning| meaning.standing == Standing::Plain && meaning.unit.name != "molar");
        found
    }

    /// The plain meanings of a name in `with(…)`, where a unit that takes some prefixes takes any.
    #[inline]
    pub(crate) fn meanings_with_any_prefix(&'static self, word: &str) -> Vec<Meaning> {
        let plain = self.meanings(word).into_iter().filter(|meaning| meaning.standing == Standing::Plain);
        let prefixed = Prefix::splits(word).flat_map(|(prefix, stem)| {
            let stems = self.listed(stem).into_iter().filter(|stem| stem.unit.prefixes != "-");
            stems.map(move |stem| Meaning { prefix, ..stem })
        });
        Some(plain.collect::<Vec<_>>())
            .filter(|plain| !plain.is_empty())
            .unwrap_or_else(|| prefixed.collect())
    }

    #[inline]
    fn search(&'static self, word: &str, same: Same, found: &mut Vec<Meaning>) {
        let singulars =
            [word.strip_suffix(['s', 'S']), word.strip_suffix("es").filter(|stem| stem.ends_with("ch"))];
        let singulars = singulars.into_iter().flatten().filter(|stem| stem.len() >= LONG_WORD);
        for (form, is_plural) in [(word, false)].into_iter().chain(singulars.map(|stem| (stem, true))) {
            let is_long = |text: &str| text.len() >= LONG_WORD && text.ends_with(char::is_lowercase);
            self.add(form, Prefix::Unity, same, found, |text| !is_plural || is_long(text));
            // No prefix in full has fewer than three letters, and neither has what follows it.
            for prefix in Prefix::ALL.into_iter().filter(|_| form.len() >= 6) {
                let name = prefix.name();
                if let Some((start, stem)) = form.split_at_checked(name.len())
                    && !name.is_empty()
                    && same(start, name)
                {
                    self.add(stem.trim_start_matches([' ', '-']), prefix, same, found, |text| {
                        text.len() >= 3
                    });
                }
            }
        }
        // A listed word is not a prefix on another: `min` is no milli-inch.
        if found.iter().all(|meaning| meaning.standing >= Standing::Alone) {
            for (prefix, stem) in Prefix::splits(word) {
                self.add(stem, prefix, same, found, |_| true);
            }
        }
    }

    fn add(
        &'static self,
        stem: &str,
        prefix: Prefix,
        same: Same,
        found: &mut Vec<Meaning>,
        suits: impl Fn(&str) -> bool,
    ) {
        let places = self.spellings.table.all(folded_key(stem));
        for &Spelling { text, row, standing } in places.map(|place| &self.spellings.all[usize::from(place)]) {
            let unit = &self.units[row];
            let is_new = !found.iter().any(|seen| core::ptr::eq(seen.unit, unit) && seen.prefix == prefix);
            let takes_prefix = prefix == Prefix::Unity || unit.takes(prefix) && standing < Standing::Alone;
            if same(text, stem) && suits(text) && takes_prefix && is_new {
                // Only the bare `M` is mistaken for `m`.
                let standing = if prefix == Prefix::Unity { standing } else { Standing::Plain };
                found.push(Meaning { unit, prefix, standing });
            }
        }
    }
}
