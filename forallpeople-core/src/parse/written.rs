//! Keeps a parsed unit as it was written.

use crate::error::{Error, excerpt};
use crate::number::ratio::Ratio;
use crate::parse::grammar;
use crate::parse::measure::Words;
use crate::units::tables::compounds::{self, Claim, Compound};
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::{LogFactor, Mark, Style};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

pub(crate) struct Written<'t> {
    text: Cow<'t, str>,
    pub(crate) measure: Measure,
}

impl<'t> Written<'t> {
    #[inline]
    pub(super) fn new(text: impl Into<Cow<'t, str>>, measure: Measure) -> Written<'t> {
        Written { text: text.into(), measure }
    }

    /// It stays as written, unless it only spells out an entry: `kN*m` for `kN·m`, or base units
    /// for `Pa`.
    #[inline]
    pub(super) fn pin(&self, set: &UnitSet, claim: Claim) -> Result<Style, Error> {
        let measure = &self.measure;
        match measure.shape {
            Shape::Entry(id, power) => return Ok(set.pin_entry(id, power)),
            Shape::Prefixed(prefix, id) => return Ok(set.pin_prefixed(id, prefix)),
            _ => {}
        }
        let spaceless = self.text.contains(char::is_whitespace).then(|| self.typeset(set));
        let slot = set.compounds.slot(
            spaceless.as_deref().unwrap_or(&self.text),
            measure.size,
            measure.origin,
            claim,
            || self.compound(set),
        );
        match slot {
            Some(slot) => Ok(Style::new(measure.factor, Mark::Compound(slot))),
            // The unit shown then changes, but no value does.
            None if claim == Claim::Passing && self.compound(set).follows_from_factor() => {
                Ok(Style::new(measure.factor, Mark::Compound(compounds::NO_SLOT.with_origin(measure.origin))))
            }
            None => Err(Error::new(format!(
                "cannot keep the unit `{}`: an environment keeps about 4,000 compound units of each system, of up to 256 bytes each; use `show_in`, or add it to the environment",
                excerpt(&self.text)
            ))),
        }
    }

    #[inline]
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    #[inline]
    fn typeset(&self, set: &UnitSet) -> String {
        grammar::typeset(&Words { set, is_checked: true }, &self.text)
    }

    #[inline]
    pub(crate) fn compound(&self, set: &UnitSet) -> Compound {
        let Measure { size, dimensions, factor, .. } = self.measure;
        Compound { symbol: self.typeset(set).into(), size, dimensions, factor }
    }

    /// Takes the entry that it spells out in its place, if there is one.
    #[inline]
    pub(super) fn or_entry(self, set: &UnitSet) -> Written<'t> {
        match entry_spelt_out(set, &self.measure) {
            Some(id) => Written { measure: set.entry(id), ..self },
            None => self,
        }
    }
}

#[inline]
fn entry_spelt_out(set: &UnitSet, measure: &Measure) -> Option<Id> {
    let group = matches!(measure.shape, Shape::BaseUnits | Shape::Product)
        .then(|| set.family(&measure.dimensions).exact)??;
    if measure.shape == Shape::BaseUnits && !set.is_open && set.tidy.is_none() {
        return group.base().or(group.derived());
    }
    group.sized(LogFactor::of_size(measure.size), Ratio::ONE).filter(|&id| set.units[id].compound).min()
}
