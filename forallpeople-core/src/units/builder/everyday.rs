//! Spells the everyday units of the catalogue in the words that one environment reads.

use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::number::power::{self, is_superscript};
use crate::number::ratio::Ratio;
use crate::units::catalogue::{self, Standing, catalogue};
use crate::units::tables::everyday::{Everyday, Exponents, Ladder, Manner, Step, When};
use crate::units::tables::index::Tables;
use crate::units::tables::map::{Map, dimensions_key};
use crate::units::tables::rows::{Rows, Span, Texts};
use crate::units::unit::entry::{BASE_UNITS, Id, Role, UnitKind};
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::Origin;
use alloc::string::String;

#[inline]
pub(super) fn of(tables: &Tables) -> Everyday {
    let entries = || tables.units[BASE_UNITS..].iter();
    let is_us = entries().any(|unit| unit.is_default() && unit.origin.has(Origin::US));
    let energy = Dimensions::whole(&[1, 2, -2]);
    let mut texts = Texts::EMPTY;
    let mut everyday = Everyday {
        ladders: Map::EMPTY,
        steps: Rows::EMPTY,
        manners: (0..tables.units.len()).map(|id| manner(tables, id, &mut texts)).collect(),
        texts,
        usual_system: if is_us { Origin::US } else { Origin::SI },
        has_moments: entries().any(|unit| unit.dimensions == energy && unit.origin.has(Origin::FORCE)),
    };
    catalogue::section("[everyday]").for_each(|row| add_ladder(&mut everyday, tables, row));
    everyday
}

#[inline]
fn manner(tables: &Tables, id: Id, texts: &mut Texts) -> Manner {
    let unit = &tables.units[id];
    let may_be_shorter = unit.aliases().len() > 0 && unit.label().len() > 3;
    let symbol =
        may_be_shorter.then(|| Some(catalogue().meanings(unit.label()).first()?.unit.symbol)).flatten();
    let symbol = symbol.filter(|symbol| symbol.len() < 4 && tables.spelled(symbol) == Some(id));
    let is_own = unit.kind == UnitKind::Defined
        && !unit.origin.has(Origin::SI.and(Origin::US))
        && catalogue().meanings(unit.symbol()).is_empty();
    Manner {
        short_symbol: symbol.map_or(Span::new(0, 0), |symbol| texts.push(symbol)),
        is_own: is_own.into(),
    }
}

/// A step is left out if the environment cannot read it, and so is a ladder without any.
#[inline]
fn add_ladder(everyday: &mut Everyday, tables: &Tables, [system, when, steps]: [&str; 3]) {
    let trace = match when.strip_prefix("from ").map(|first| trace_of(everyday, tables, first)) {
        Some(Some(trace)) => trace,
        Some(None) => return,
        None => 0,
    };
    let (start, mut dimensions) = (everyday.steps.len(), None);
    for step in steps.split(", ") {
        let (from, text) = step.split_once(' ').unwrap_or(("0", step));
        if let Some((symbol, measure)) =
            unit(everyday, tables, text.trim_start_matches('+'), text.starts_with('+'))
            && let Ok(from) = from.parse::<f64>()
        {
            let (symbol, Measure { size, factor, .. }) = (everyday.texts.push(&symbol), measure);
            everyday.steps.push(Step { symbol, size, factor, from: from * size });
            dimensions = Some(measure.dimensions);
        } else if dimensions.is_none() && (when == "kept" || trace != 0) {
            return;
        }
    }
    let system = match system {
        "SI" => Origin::SI,
        "US" => Origin::US,
        _ => Origin::NONE,
    };
    let when = match when {
        "head" => When::Head,
        "force" => When::Force,
        "heat" => When::Heat,
        "base" => When::Base,
        "work" => When::Work,
        "energy" => When::Energy,
        "=" => When::Matched,
        "asked" => When::Asked,
        "-" => When::Always,
        _ => When::Kept,
    };
    if let Some(dimensions) = dimensions {
        let steps = Span::new(start, everyday.steps.len());
        // Only the first of a dimension is looked up, so the others keep out of its way.
        let first = everyday.first_place(&dimensions);
        let key = first.map_or(dimensions_key(&dimensions), |_| everyday.ladders.len() as u64);
        if let Some(mut last) = first {
            while everyday.ladders.get(last).next != 0 {
                last = everyday.ladders.get(last).next.into();
            }
            everyday
                .ladders
                .set(last, Ladder { next: everyday.ladders.len() as u16, ..everyday.ladders.get(last) });
        }
        everyday.ladders.push(
            key,
            Ladder { exponents: Exponents::of(&dimensions), steps, system: system.0, when, trace, next: 0 },
        );
    }
}

/// `None` unless the word is an entry that leaves a trace.
#[inline]
fn trace_of(everyday: &Everyday, tables: &Tables, text: &str) -> Option<u8> {
    let Shape::Entry(id, _) = word(everyday, tables, text, true)?.1.shape else { return None };
    Some(tables.units[id].tag.trace()).filter(|&trace| trace != 0)
}

/// `text` is words with whole powers, and at most one `/`.
#[inline]
fn unit(everyday: &Everyday, tables: &Tables, text: &str, must_be_entry: bool) -> Option<(String, Measure)> {
    let (mut symbol, mut rest, mut sign) = (String::new(), text, 1);
    let mut whole = Measure {
        size: 1.0,
        dimensions: Dimensions::NONE,
        factor: LogFactor::ONE,
        origin: Origin::NONE,
        shape: Shape::Other,
    };
    while !rest.is_empty() {
        let length = rest.find(|c: char| "·/()".contains(c) || is_superscript(c)).unwrap_or(rest.len());
        let (word, measure) = self::word(everyday, tables, &rest[..length], must_be_entry)?;
        let (power, more) = power::marked(&rest[length..]).unwrap_or((Ratio::ONE, 0));
        let after = rest[length + more..].trim_start_matches(['·', '/', '(', ')']);
        let (power, signs) = (Ratio::whole(sign * power.numerator), &rest[length..rest.len() - after.len()]);
        whole.size *= math::raise(measure.size, power);
        whole.dimensions = whole.dimensions.times(measure.dimensions.raised(power)?)?;
        whole.factor = whole.factor.times(measure.factor.raised(power));
        symbol.extend([&word, signs]);
        (rest, sign) = (after, if signs.contains('/') { -1 } else { sign });
    }
    Some((symbol, whole))
}

/// The environment's own way to write a word of the catalogue, if it has one.
#[inline]
fn word(everyday: &Everyday, tables: &Tables, word: &str, must_be_entry: bool) -> Option<(String, Measure)> {
    // Of the two meanings of `C` and `F`, the electrical one is listed last.
    let known =
        catalogue().meanings(word).into_iter().rfind(|meaning| meaning.standing == Standing::Plain)?;
    let group = tables.family(&known.unit.dimensions()).exact;
    let same_size =
        group.into_iter().flat_map(|group| group.sized(LogFactor::of_size(known.size()), Ratio::ONE));
    let is_called_so = |&id: &Id| {
        let meanings = catalogue().meanings(tables.units[id].label());
        tables.spelled(word) == Some(id)
            || meanings.iter().any(|meaning| core::ptr::eq(meaning.unit, known.unit))
    };
    if let Some(id) = same_size.clone().filter(is_called_so).min() {
        return Some((
            everyday.short_symbol(id).unwrap_or(tables.units[id].label()).into(),
            tables.entry(id),
        ));
    }
    let read = |text: String| {
        tables.word(&text).filter(|read| known.is_unit(read.size, read.dimensions)).map(|read| (text, read))
    };
    let by_symbol = [word.into(), known.symbol()].into_iter().filter(|_| !must_be_entry).find_map(read);
    // A file may have the unit under a name of its own.
    let own = || same_size.filter(|&id| tables.units[id].role != Role::Constant).min();
    by_symbol.or_else(|| {
        let unit = own().filter(|_| !must_be_entry)?;
        let label = tables.units[unit].label();
        (!tables.units[unit].compound).then(|| (label.into(), tables.entry(unit)))
    })
}
