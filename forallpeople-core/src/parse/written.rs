//! Keeps a unit that has been read for display, in a spelling that reads back.

use super::advice;
use super::rule::{self, Written};
use crate::dim::exponents::Dimensions;
use crate::error::{Error, ErrorKind, excerpt};
use crate::number::ratio::Ratio;
use crate::units::tables::compounds::{self, Claim, Compound};
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::{LogFactor, Mark, Style};
use alloc::format;
use alloc::string::String;

impl Written {
    /// It stays as written, unless it only spells out an entry: `kN*m` for `kN·m`, or base units for `Pa`.
    #[inline]
    pub(super) fn pin(&self, set: &UnitSet, claim: Claim) -> Result<Style, Error> {
        let measure = &self.measure;
        if let Shape::Entry(id, Ratio::ONE) = measure.shape {
            return Ok(set.pin_entry(id, Ratio::ONE));
        }
        let clear = self.clear_spelling(set);
        match measure.shape {
            _ if clear.as_ref().is_some_and(|clear| *clear != self.text) => {}
            Shape::Entry(id, power) => return Ok(set.pin_entry(id, power)),
            Shape::Prefixed(prefix, id) => return Ok(set.pin_prefixed(id, prefix)),
            _ => {}
        }
        let symbol = clear.or_else(|| (claim == Claim::Asked).then(|| self.text.clone()));
        let compound = self.spelt(symbol.clone().unwrap_or_default());
        match symbol.as_ref().and_then(|symbol| set.compounds.slot(symbol, measure.size, measure.origin, claim, || compound.clone())) {
            Some(slot) => Ok(Style::new(measure.factor, Mark::Compound(slot))),
            // The unit shown then changes, but no value does.
            None if claim == Claim::Passing && (symbol.is_none() || compound.follows_from_factor()) => {
                Ok(Style::new(measure.factor, Mark::Compound(compounds::NO_SLOT.with_origin(measure.origin))))
            }
            None => Err(Error::new(format!(
                "cannot keep the unit `{}`: an environment keeps about 4,000 compound units of each system, of up to 256 bytes each; use `show_in`, or add it to the environment",
                excerpt(&self.text)
            ))
            .of_kind(ErrorKind::OutOfRange)),
        }
    }

    /// A spelling that is this unit with no dimension expected: `W/mK` is not, and `W/millikelvin` is.
    #[inline]
    fn clear_spelling(&self, set: &UnitSet) -> Option<String> {
        let Measure { size, dimensions, .. } = self.measure;
        let is_clear = |text: &String| {
            rule::read(set, text, 0, &Dimensions::ANY)
                .is_ok_and(|read| read.measure.is_unit(size, dimensions))
        };
        Some(self.text.clone())
            .filter(is_clear)
            .or_else(|| Some(advice::in_full(set, &self.text)).filter(is_clear))
    }

    #[inline]
    fn spelt(&self, symbol: String) -> Compound {
        let Measure { size, dimensions, factor, .. } = self.measure;
        Compound { symbol: symbol.into(), size, dimensions, factor }
    }

    #[inline]
    pub(crate) fn compound(&self, set: &UnitSet) -> Compound {
        self.spelt(match self.measure.shape {
            // The display knows a degree by its symbol, and marks it as a difference.
            Shape::Entry(id, Ratio::ONE)
                if set.units[id].label().starts_with('°') && (set.is_open || set.tidy.is_some()) =>
            {
                set.units[id].label().into()
            }
            _ => self.clear_spelling(set).unwrap_or_else(|| self.text.clone()),
        })
    }

    /// Takes the entry that it spells out in its place, if there is one.
    #[inline]
    pub(super) fn or_entry(self, set: &UnitSet) -> Written {
        match entry_spelt_out(set, &self) {
            Some(id) => Written { measure: set.entry(id), ..self },
            None => self,
        }
    }
}

#[inline]
fn entry_spelt_out(set: &UnitSet, Written { text, measure }: &Written) -> Option<Id> {
    let group = matches!(measure.shape, Shape::BaseUnits | Shape::Product)
        .then(|| set.family(&measure.dimensions).exact)??;
    if measure.shape == Shape::BaseUnits && !set.is_open && set.tidy.is_none() {
        return group.base().or(group.derived());
    }
    // The tidy display keeps what was written: `Pa/m` is not `N/m³`.
    let is_same = |word: &str, own: &str| {
        own == word
            || set
                .word(word)
                .zip(set.word(own))
                .is_some_and(|(word, own)| own.is_unit(word.size, word.dimensions))
    };
    let has_words_of = |id: Id| {
        set.units[id]
            .label()
            .split(['·', '/'])
            .all(|word| text.split(['·', '/']).any(|own| is_same(word, own)))
    };
    let is_it = |&id: &Id| set.units[id].compound && (set.tidy.is_none() || has_words_of(id));
    group.sized(LogFactor::of_size(measure.size), Ratio::ONE).filter(is_it).min()
}
