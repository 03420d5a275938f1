//! Finds the style that pins a quantity to a unit.

use super::compounds::Compound;
use super::families::Family;
use super::fit::prefix_size;
use super::unit::Prefixable;
use super::{Environment, Id, UnitKind};
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::parse::grammar;
use crate::parse::measure::{Measure, Shape};
use crate::reading::Reading;
use crate::render::label::Label;
use crate::style::{LogFactor, Mark, Style, Tag};
use alloc::format;

/// A unit raised to a whole power.
type Term = (Id, i32);

/// The highest power of a unit within a pair, as in `kip·in⁴`.
const PAIR_POWER: i32 = 4;

const ANY_SI_UNIT: Style = Style::new(LogFactor::ONE, Mark::Si(None, Tag::NONE));

impl Environment {
    #[inline]
    pub(crate) fn pin_entry(&self, id: Id, power: Ratio) -> Style {
        let unit = &self.units[id];
        Style::new(unit.factor.raised(power), Mark::Unit(unit.tag))
    }

    #[inline]
    fn pin_prefixed(&self, id: Id, prefix: Prefix) -> Style {
        Style::new(LogFactor::ONE, Mark::Si(Some(prefix), self.units[id].tag))
    }

    /// For `si` and `prefix`: keeps the precision, and the name if it is that of an SI unit.
    pub(crate) fn pin_si(&self, style: Style, prefix: Option<Prefix>) -> Style {
        style.in_unit(Style::new(LogFactor::ONE, Mark::Si(prefix, self.name_in(style))))
    }

    fn name_in(&self, style: Style) -> Tag {
        match style.mark() {
            Mark::Name(tag) | Mark::Si(_, tag) => tag,
            Mark::Unit(tag) => self.tagged(tag).map_or(tag, |id| self.units[self.carried(id)].tag),
            Mark::Compound(_) => Tag::NONE,
        }
    }

    /// For `to`: a unit of the size of `unit`, or failing that SI.
    pub(crate) fn pin_to(&self, unit: Reading) -> Style {
        let found = (unit.value.is_normal() && unit.value > 0.0).then(|| {
            let (family, name) = (self.family(&unit.dimensions), self.name_in(unit.style));
            self.pin_entry_of_size(family, unit.value, name)
                .or_else(|| self.pin_prefix_of_size(family, unit.value, name))
                .or_else(|| self.pin_pair_of_size(unit))
        });
        found.flatten().unwrap_or(ANY_SI_UNIT)
    }

    fn pin_entry_of_size(&self, family: Family<'_>, size: f64, name: Tag) -> Option<Style> {
        let factor = LogFactor::of_size(size);
        let is_named = |id: Id| self.units[self.carried(id)].tag == name;
        let (id, power) =
            family.best(|group, power| group.sized(factor, power).min_by_key(|&id| (!is_named(id), id)))?;
        // Among SI units, rule 6 knows better than file order: `m/s` is not `Gy^0.5`.
        let is_si = self.units[id].kind == UnitKind::Derived && !is_named(id);
        let (id, power) = if is_si { self.si_unit(family)? } else { (id, power) };
        Some(self.pin_entry(id, power))
    }

    fn pin_prefix_of_size(&self, family: Family<'_>, size: f64, name: Tag) -> Option<Style> {
        let Some((id, power)) = self.named_si_unit(family, name.short()) else {
            return math::is_close(size, 1.0).then_some(ANY_SI_UNIT);
        };
        let shift = match self.units[id].prefixable {
            Prefixable::No => return None,
            Prefixable::Yes => 0,
            Prefixable::FromGram => 3,
        };
        let fits = |prefix: &Prefix| math::is_close(size, prefix_size(prefix.exponent() - shift, power));
        Some(self.pin_prefixed(id, Prefix::ALL.into_iter().find(fits)?))
    }

    fn pin_pair_of_size(&self, unit: Reading) -> Option<Style> {
        let (first, second) = self.pairs_of_size(unit).min_by_key(|&pair| self.awkwardness(pair))?;
        let text = |(id, power): Term| {
            let (symbol, power) = (self.units[id].symbol(), Ratio::whole(power.abs()));
            // Brackets keep `a/(b·c)` and `(a/b)·c` unambiguous.
            let symbol = if self.units[id].compound { &format!("({symbol})") } else { symbol };
            format!("{}", Label::Unit { prefix: "", symbol, compound: false, power })
        };
        let symbol = format!("{}{}{}", text(first), if second.1 < 0 { "/" } else { "·" }, text(second));
        let size_of = |(id, power): Term| math::powi(self.units[id].size, power.abs());
        let size =
            if second.1 < 0 { size_of(first) / size_of(second) } else { size_of(first) * size_of(second) };
        let factor_of = |(id, power): Term| self.units[id].factor.raised(Ratio::whole(power));
        let compound = || Compound { symbol: symbol.clone().into(), size, dimensions: unit.dimensions };
        let slot = self.compounds.slot(&symbol, size, compound)?;
        Some(Style::new(factor_of(first).times(factor_of(second)), Mark::Compound(slot)))
    }

    fn pairs_of_size(&self, unit: Reading) -> impl Iterator<Item = (Term, Term)> {
        let firsts = (0..self.units.len()).flat_map(|id| (1..=PAIR_POWER).map(move |power| (id, power)));
        let remainders = firsts.filter_map(move |(id, power)| {
            let first = &self.units[id];
            let rest = unit.dimensions.over(first.dimensions.raised(Ratio::whole(power))?)?;
            let size = unit.value / math::powi(first.size, power);
            (size.is_normal() && !first.dimensions.is_dimensionless()).then_some(((id, power), rest, size))
        });
        remainders.flat_map(|(first, rest, size)| {
            let powers = self.family(&rest).powers();
            let powers = powers.filter(|(_, power)| power.is_whole() && power.numerator.abs() <= PAIR_POWER);
            powers.flat_map(move |(group, power)| {
                group.sized(LogFactor::of_size(size), power).map(move |id| (first, (id, power.numerator)))
            })
        })
    }

    /// Orders pairs as an engineer would: little cancelling, plain symbols, `ft/s` before `ft·Hz`,
    /// and `kip·s` before `s·kip`.
    fn awkwardness(&self, (first, second): (Term, Term)) -> impl Ord + use<> {
        let weight = |id: Id| {
            self.units[id].dimensions.parts().iter().map(|&parts| i64::from(parts).abs()).sum::<i64>()
        };
        let total = weight(first.0) * i64::from(first.1) + weight(second.0) * i64::from(second.1.abs());
        let compounds = u8::from(self.units[first.0].compound) + u8::from(self.units[second.0].compound);
        (total, compounds, second.1 > 0, -weight(first.0), first.0, second.0)
    }

    /// For parsing: the size and pin of a unit that was written as `text`.
    ///
    /// It stays as written, unless it only spells out an entry: `kN*m` for `kN·m`, or base units
    /// for `Pa`.
    #[inline]
    pub(crate) fn pin_written(&self, text: &str, measure: &Measure) -> (f64, Style) {
        match measure.shape {
            Shape::Entry(id, power) => return (measure.size, self.pin_entry(id, power)),
            Shape::Prefixed(prefix, id) => return (measure.size, self.pin_prefixed(id, prefix)),
            Shape::BaseUnits | Shape::Product => {
                if let Some(id) = self.entry_spelt_out(measure) {
                    return (self.units[id].size, self.pin_entry(id, Ratio::ONE));
                }
            }
            Shape::Other => {}
        }
        let mark = self.compounds.slot(text, measure.size, || self.compound(text, measure));
        (measure.size, Style::new(measure.factor, mark.map_or(Mark::NONE, Mark::Compound)))
    }

    #[inline]
    fn entry_spelt_out(&self, measure: &Measure) -> Option<Id> {
        let group = self.family(&measure.dimensions).exact?;
        if measure.shape == Shape::BaseUnits {
            return group.base.or(group.derived);
        }
        group.sized(LogFactor::of_size(measure.size), Ratio::ONE).filter(|&id| self.units[id].compound).min()
    }

    pub(crate) fn compound(&self, text: &str, measure: &Measure) -> Compound {
        Compound {
            symbol: grammar::typeset(self, text).into(),
            size: measure.size,
            dimensions: measure.dimensions,
        }
    }

    /// The unit whose name a constant carries: `J` for `MJ`, and otherwise its own.
    pub(crate) fn carried(&self, id: Id) -> Id {
        let unit = &self.units[id];
        let word = (unit.kind == UnitKind::Scaled).then(|| self.prefixed_word(&unit.symbol)).flatten();
        match word.filter(|word| word.is_unit(unit.size, unit.dimensions)).map(|word| word.shape) {
            Some(Shape::Prefixed(_, stem)) => stem,
            _ => id,
        }
    }

    /// The constant of an entry.
    pub(crate) fn constant(&self, id: Id) -> Reading {
        let unit = &self.units[id];
        let style = Style::new(unit.factor, Mark::Name(self.units[self.carried(id)].tag));
        Reading { value: unit.size, dimensions: unit.dimensions, style }
    }
}
