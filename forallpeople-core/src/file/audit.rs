//! Checks each unit against what its name and its symbol say that it is.

use super::{Entry, Warning};
use crate::dim::exponents::{ANGLE, Dimensions};
use crate::error::excerpt;
use crate::file::Concern;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::parse::algebra::{self, Algebra};
use crate::units::catalogue::{self, Standing, catalogue};
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::Unit;
use crate::units::unit::entry::{BASE_UNITS, Id};
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

/// Passes most sizes that are rounded to four digits, and not g = 9.81.
const TOLERANCE: f64 = 2e-4;
const MOST_MEANINGS: usize = 64;
/// No symbol that a person would read is longer.
const LONGEST_SYMBOL: usize = 64;

/// A size in SI base units, and a dimension.
type Meaning = (f64, Dimensions);

/// Every meaning that the catalogue gives a word in a file.
#[inline]
fn usual_meanings(word: &str) -> Vec<Meaning> {
    use crate::dim::prefix::Prefix::{Centi, Giga, Hecto, Kilo, Mega, Micro, Milli, Nano, Pico, Unity};
    let word = word.strip_suffix('.').unwrap_or(word);
    let mut known = catalogue().meanings(word);
    // With the rarer prefixes, names such as `Es` and `fm` would be taken for units.
    known.retain(|known| {
        [Pico, Nano, Micro, Milli, Centi, Unity, Hecto, Kilo, Mega, Giga].contains(&known.prefix)
    });
    crate::number::sort::by_rank(&mut known, |known| known.standing as i64);
    // A word such as `a` or `M` is more likely the file's own than a rare unit.
    if known.first().is_some_and(|first| first.standing != Standing::Plain || first.unit.is_constant()) {
        return Vec::new();
    }
    let variants = catalogue().variants(word).map(catalogue::evaluate);
    let mut meanings: Vec<Meaning> =
        known.iter().map(|known| (known.size(), known.unit.dimensions())).chain(variants).collect();
    // A file without angles counts them as plain radians.
    let plain = meanings.iter().filter(|(_, dimensions)| dimensions.part(ANGLE) != 0);
    meanings
        .splice(..0, plain.map(|&(size, dimensions)| (size, dimensions.without_angle())).collect::<Vec<_>>());
    meanings
}

/// At most one warning about the size of each entry.
#[inline]
pub(super) fn audit(set: &UnitSet, entries: &[Entry]) -> Vec<Warning> {
    let mut doubts: Vec<Option<String>> = vec![None; set.units.len()];
    for (id, _) in (BASE_UNITS..).zip(entries).filter(|(_, entry)| entry.is_audited) {
        doubts[id] = audit_unit(set, id);
    }
    for (id, unit) in set.units.iter().enumerate() {
        for spelling in [unit.symbol()].into_iter().chain(unit.aliases()) {
            // Text resolves to a name before a symbol, and to a symbol before an alias.
            let owner = set.spelled(spelling).unwrap_or(id);
            let other = &set.units[owner];
            let differs = !other.is_same_size(unit);
            let what = if spelling == unit.symbol() { "symbol" } else { "alias" };
            let is_explained = doubts[owner].is_some() && other.name != *spelling;
            if differs && doubts[id].is_none() && !is_explained {
                let (spelling, other) = (excerpt(spelling), excerpt(&other.name));
                doubts[id] = Some(format!(
                    "its {what} `{spelling}` also stands for `{other}`, which has another size; give each its own"
                ));
            }
        }
    }
    let found = entries.iter().zip(doubts.drain(BASE_UNITS..));
    found
        .filter_map(|(entry, doubt)| Some(entry.fault(doubt?).about(Concern::Size).warning(&entry.file)))
        .collect()
}

/// Why the unit is probably wrong, if it is.
#[inline]
pub(crate) fn audit_unit(set: &UnitSet, id: Id) -> Option<String> {
    let unit = &set.units[id];
    let reader = Meanings { set, except: id };
    let by_name = usual_meanings(&unit.name);
    if let Some(cause) = disagreement(unit, &by_name) {
        return Some(format!("the name `{}` {cause}", unit.name));
    }
    // A name such as `Es2` or `m1` is only read as a symbol if the dimension bears that out.
    let mut by_symbol = reader.of(&unit.symbol);
    if unit.symbol() == unit.name {
        by_symbol.extend(
            ["/", "*"]
                .into_iter()
                .filter(|_| unit.name.contains('_'))
                .flat_map(|operator| reader.of(&unit.name.replace('_', operator))),
        );
        by_symbol.retain(|&(_, dimensions)| dimensions == unit.dimensions);
    }
    let cause = disagreement(unit, &by_symbol)?;
    let owner = set.spelled(&unit.symbol).filter(|&owner| owner != id);
    let owner = owner.map_or(String::new(), |owner| {
        format!(" is that of another unit, `{}`, and", excerpt(&set.units[owner].name))
    });
    Some(format!("the symbol `{}`{owner} {cause}", unit.symbol))
}

/// `None` if the unit has one of the meanings, or there are none.
#[inline]
fn disagreement(unit: &Unit, meanings: &[Meaning]) -> Option<String> {
    let &(_, usual) = meanings.first()?;
    let sizes =
        || meanings.iter().filter(|(_, dimensions)| *dimensions == unit.dimensions).map(|&(size, _)| size);
    let Some(expected) = sizes().next() else {
        return Some(format!(
            "usually has the dimension {usual}, but this entry has {}; check its Dimension",
            unit.dimensions
        ));
    };
    if sizes().any(|size| math::within(size, unit.size, TOLERANCE)) {
        return None;
    }
    let inverted = sizes().find(|&size| math::within(size, 1.0 / unit.size, TOLERANCE));
    let fix = match inverted {
        Some(_) => {
            "it looks inverted: Factor is how many of the unit make one SI unit, and Value is its size"
        }
        None => "check its size",
    };
    let units =
        if unit.dimensions.is_dimensionless() { String::new() } else { format!(" {}", unit.dimensions) };
    Some(format!(
        "usually means {}{units}, but this entry is {}; {fix}",
        brief(inverted.unwrap_or(expected)),
        brief(unit.size)
    ))
}

/// To seven digits.
#[inline]
fn brief(size: f64) -> String {
    format!("{:?}", format!("{size:.6e}").parse().unwrap_or(size)).trim_end_matches(".0").into()
}

/// Reads a symbol by well-known words first, and then by the other entries.
struct Meanings<'a> {
    set: &'a UnitSet,
    except: Id,
}

impl Meanings<'_> {
    #[inline]
    fn of(&self, symbol: &str) -> Vec<Meaning> {
        let readable = symbol.len() <= LONGEST_SYMBOL;
        readable.then(|| algebra::evaluate(self, symbol).ok()).flatten().unwrap_or_default()
    }
}

impl Algebra for Meanings<'_> {
    type Value = Vec<Meaning>;

    const REFUSAL: &'static str = "";

    #[inline]
    fn word(&self, word: &str) -> Option<Vec<Meaning>> {
        let known = Some(usual_meanings(word)).filter(|meanings| !meanings.is_empty());
        known.or_else(|| {
            let other = &self.set.units[self.set.spelled(word).filter(|&id| id != self.except)?];
            // Two units with one symbol are reported as that.
            (other.name == word).then(|| vec![(other.size, other.dimensions)])
        })
    }

    #[inline]
    fn one(&self) -> Vec<Meaning> {
        vec![(1.0, Dimensions::NONE)]
    }

    #[inline]
    fn join(&self, left: &mut Vec<Meaning>, mut right: Vec<Meaning>, divide: bool) -> Option<()> {
        if divide {
            self.raise(&mut right, Ratio::whole(-1))?;
        }
        let products =
            left.iter().flat_map(|a| right.iter().map(move |b| Some((a.0 * b.0, a.1.times(b.1)?))));
        *left = products.collect::<Option<_>>()?;
        (left.len() <= MOST_MEANINGS).then_some(())
    }

    #[inline]
    fn raise(&self, base: &mut Vec<Meaning>, power: Ratio) -> Option<()> {
        for (size, dimensions) in base {
            (*size, *dimensions) = (math::raise(*size, power), dimensions.raised(power)?);
        }
        Some(())
    }
}
