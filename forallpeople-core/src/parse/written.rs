//! Keeps a parsed unit as it was written.

use crate::number::ratio::Ratio;
use crate::parse::grammar;
use crate::units::compounds::Compound;
use crate::units::set::{Id, UnitSet};
use crate::units::style::{LogFactor, Mark, Style};
use crate::units::words::{Measure, Shape};

/// For parsing: the size and pin of a unit that was written as `text`.
///
/// It stays as written, unless it only spells out an entry: `kN*m` for `kN·m`, or base units
/// for `Pa`.
#[inline]
pub(crate) fn pin_written(set: &UnitSet, text: &str, measure: &Measure) -> (f64, Style) {
    match measure.shape {
        Shape::Entry(id, power) => return (measure.size, set.pin_entry(id, power)),
        Shape::Prefixed(prefix, id) => return (measure.size, set.pin_prefixed(id, prefix)),
        Shape::BaseUnits | Shape::Product => {
            if let Some(id) = entry_spelt_out(set, measure) {
                return (set.units[id].size, set.pin_entry(id, Ratio::ONE));
            }
        }
        Shape::Other => {}
    }
    let mark = set.compounds.slot(text, measure.size, || compound(set, text, measure));
    (measure.size, Style::new(measure.factor, mark.map_or(Mark::NONE, Mark::Compound)))
}

#[inline]
fn entry_spelt_out(set: &UnitSet, measure: &Measure) -> Option<Id> {
    let group = set.family(&measure.dimensions).exact?;
    if measure.shape == Shape::BaseUnits {
        return group.base.or(group.derived);
    }
    group.sized(LogFactor::of_size(measure.size), Ratio::ONE).filter(|&id| set.units[id].compound).min()
}

pub(crate) fn compound(set: &UnitSet, text: &str, measure: &Measure) -> Compound {
    Compound {
        symbol: grammar::typeset(set, text).into(),
        size: measure.size,
        dimensions: measure.dimensions,
    }
}
