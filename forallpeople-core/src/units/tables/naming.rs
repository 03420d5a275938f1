//! The styles that name the units of a set, or pin them.

use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::number::ratio::Ratio;
use crate::units::tables::compounds::{Claim, Compound};
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Id;
use crate::units::unit::entry::{Prefixable, Role, Unit};
use crate::units::unit::reading::Reading;
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::{Origin, Tag};

impl UnitSet {
    #[inline]
    pub(crate) fn pin_entry(&self, id: Id, power: Ratio) -> Style {
        let unit = &self.units[id];
        Style::new(unit.factor.raised(power), Mark::Unit(unit.tag))
    }

    #[inline]
    pub(crate) fn pin_prefixed(&self, id: Id, prefix: Prefix) -> Style {
        Style::new(LogFactor::ONE, Mark::Si(Some(prefix), self.units[id].tag))
    }

    /// `None` if there is no room for it.
    #[inline]
    pub(crate) fn pin_compound(&self, compound: &Compound, origin: Origin) -> Option<Style> {
        let slot = self
            .compounds
            .slot(&compound.symbol, compound.size, origin, Claim::Asked, || compound.clone())?;
        Some(Style::new(compound.factor, Mark::Compound(slot)))
    }

    /// The constant of an entry.
    #[inline]
    pub(crate) fn constant(&self, id: Id) -> Reading {
        let unit = &self.units[id];
        let name = if unit.role == Role::Constant { Tag::NONE.with_origin(unit.origin) } else { unit.tag };
        let style = Style::new(unit.factor, Mark::Name(name));
        Reading { value: unit.size, dimensions: unit.dimensions, style }
    }

    /// The unit that a name stands for. That of another lens may be a prefix on one of ours.
    #[inline]
    pub(crate) fn named(&self, tag: Tag, dimensions: &Dimensions) -> Option<(Prefix, Id)> {
        match self.tagged(tag).filter(|&id| self.units[id].dimensions == *dimensions) {
            Some(id) => Some((Prefix::Unity, id)),
            None => self.named_with_prefix(tag, dimensions),
        }
    }

    #[inline]
    fn named_with_prefix(&self, tag: Tag, dimensions: &Dimensions) -> Option<(Prefix, Id)> {
        let stems = self
            .family(dimensions)
            .exact
            .filter(|_| !tag.origin().has(Origin::US))?
            .sized(LogFactor::ONE, Ratio::ONE);
        stems.filter(|&id| self.units[id].prefixable == Prefixable::Yes).take(4).find_map(|id| {
            let Unit { symbol, origin, .. } = &self.units[id];
            let mut prefixes = Prefix::COMMON.into_iter().filter_map(Prefix::from_symbol);
            Some((prefixes.find(|prefix| Tag::of(prefix.symbol(), symbol, *origin, 0) == tag)?, id))
        })
    }
}
