//! The everyday units of the catalogue, in the words that one set reads.

use crate::dim::exponents::Dimensions;
use crate::number::math;
use crate::number::power::{self, is_superscript};
use crate::number::ratio::Ratio;
use crate::units::catalogue::{self, Standing, catalogue};
use crate::units::compounds::Compound;
use crate::units::reading::Reading;
use crate::units::set::{BASE_UNITS, Id, UnitSet};
use crate::units::style::LogFactor;
use crate::units::table::{Table, dimensions_key};
use crate::units::tag::Origin;
use crate::units::unit::{Role, Unit};
use crate::units::words::{Measure, Shape};
use alloc::string::String;
use alloc::vec::Vec;

/// The significant figures of the tidy display, unless others are asked for.
pub(crate) const DEFAULT_FIGURES: usize = 4;

/// When a ladder applies. `catalogue.txt` explains each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum When {
    Always,
    Head,
    Force,
    Heat,
    Base,
    Work,
    Energy,
    Matched,
    Asked,
}

#[derive(Clone)]
pub(crate) struct Step {
    pub(crate) symbol: String,
    pub(crate) size: f64,
    pub(crate) factor: LogFactor,
    /// The SI value from which it is used.
    from: f64,
}

/// The units of one dimension and system, from the smallest.
#[derive(Clone)]
pub(crate) struct Ladder {
    /// No system for one that serves both.
    system: Origin,
    pub(crate) when: When,
    pub(crate) dimensions: Dimensions,
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone)]
pub(crate) struct Everyday {
    pub(crate) ladders: Vec<Ladder>,
    /// The places of the ladders of each dimension, in order.
    alike: Vec<Vec<usize>>,
    by_dimensions: Table,
    /// The system of a result that has none of its own.
    pub(crate) usual_system: Origin,
    pub(crate) has_moments: bool,
    /// Entries that the set also reads by a shorter symbol, as `inch` by `in`.
    short_symbols: Vec<(Id, &'static str)>,
}

impl Ladder {
    #[inline]
    pub(crate) fn serves(&self, system: Origin) -> bool {
        self.system == Origin::NONE || self.system == system
    }

    #[inline]
    pub(crate) fn step(&self, magnitude: f64) -> &Step {
        // What rounds up to a threshold has reached it. Zero is shown as one SI unit would be.
        let magnitude = if magnitude > 0.0 && magnitude.is_finite() { magnitude * 1.000_05 } else { 1.0 };
        // A number that needs an exponent anyway reads best in the plain SI unit.
        let plain = || {
            self.steps.iter().find(|step| step.size == 1.0).filter(|_| magnitude < 0.001 * self.steps[0].size)
        };
        self.steps[1..].iter().rfind(|step| step.from <= magnitude).or_else(plain).unwrap_or(&self.steps[0])
    }

    /// Whether units with this factor come to the first step, prefixes aside.
    pub(crate) fn matches(&self, factor: LogFactor) -> bool {
        let own = self.steps[0].factor;
        let is_decimal = |factor: LogFactor| factor.is_power_of_ten();
        !factor.is_near(LogFactor::ONE)
            && (factor.is_near(own) || !is_decimal(own) && is_decimal(factor.over(own)))
    }
}

impl Everyday {
    pub(crate) fn of(set: &UnitSet) -> Everyday {
        let entries = || set.units.iter().enumerate().skip(BASE_UNITS);
        let short_symbol = |(id, unit): (Id, &Unit)| {
            let symbol =
                (unit.label().len() > 3).then(|| catalogue().meanings(unit.label()))?.first()?.unit.symbol;
            (symbol.len() < 4 && set.spelled(symbol) == Some(id)).then_some((id, symbol))
        };
        let is_us = entries().any(|(_, unit)| unit.is_default() && unit.origin.has(Origin::US));
        let energy = Dimensions::whole(&[1, 2, -2]);
        let mut everyday = Everyday {
            ladders: Vec::new(),
            alike: Vec::new(),
            by_dimensions: Table::default(),
            usual_system: if is_us { Origin::US } else { Origin::SI },
            has_moments: entries()
                .any(|(_, unit)| unit.dimensions == energy && unit.origin.has(Origin::FORCE)),
            short_symbols: entries()
                .filter(|(_, unit)| !unit.aliases.is_empty())
                .filter_map(short_symbol)
                .collect(),
        };
        for row in catalogue::section("[everyday]") {
            if let Some(ladder) = everyday.ladder(set, row) {
                let group = everyday.group(&ladder.dimensions).unwrap_or_else(|| {
                    everyday.by_dimensions.insert(dimensions_key(&ladder.dimensions), everyday.alike.len());
                    everyday.alike.push(Vec::new());
                    everyday.alike.len() - 1
                });
                everyday.alike[group].push(everyday.ladders.len());
                everyday.ladders.push(ladder);
            }
        }
        everyday
    }

    /// The first ladder of this dimension that `fits`.
    #[inline]
    pub(crate) fn find(&self, dimensions: &Dimensions, fits: impl Fn(&Ladder) -> bool) -> Option<&Ladder> {
        self.alike[self.group(dimensions)?].iter().map(|&at| &self.ladders[at]).find(|ladder| fits(ladder))
    }

    #[inline]
    fn group(&self, dimensions: &Dimensions) -> Option<usize> {
        self.by_dimensions.find(dimensions_key(dimensions), |group| {
            self.ladders[self.alike[group][0]].dimensions == *dimensions
        })
    }

    /// The places of the base units of an axis, the usual one first.
    pub(crate) fn bases(&self, axis: usize, system: Origin) -> impl Iterator<Item = u8> {
        let is_it = move |ladder: &Ladder| {
            ladder.when == When::Base && ladder.serves(system) && ladder.dimensions.part(axis) != 0
        };
        (0..=u8::MAX).zip(&self.ladders).filter(move |(_, ladder)| is_it(ladder)).map(|(place, _)| place)
    }

    pub(crate) fn base(&self, place: u8) -> &Step {
        &self.ladders[usize::from(place)].steps[0]
    }

    #[inline]
    pub(crate) fn symbol<'a>(&self, set: &'a UnitSet, id: Id) -> &'a str {
        self.short_symbols
            .iter()
            .find(|&&(own, _)| own == id)
            .map_or(set.units[id].label(), |&(_, symbol)| symbol)
    }

    /// The usual spelling of a unit of this size.
    pub(crate) fn spelling(&self, unit: &Reading) -> Option<Compound> {
        let is_it = |step: &&Step| math::is_close(step.size, unit.value);
        let is_work = unit.style.origin().has(Origin::WORK);
        let suits =
            |ladder: &Ladder| is_work || !matches!(ladder.when, When::Work | When::Heat | When::Energy);
        let ladder = self
            .find(&unit.dimensions, |ladder| suits(ladder) && ladder.steps.iter().any(|step| is_it(&step)))?;
        let Step { symbol, size, factor, .. } = ladder.steps.iter().find(is_it)?.clone();
        Some(Compound { symbol: symbol.into(), size, dimensions: unit.dimensions, factor })
    }

    fn ladder(&self, set: &UnitSet, [system, when, steps]: [&str; 3]) -> Option<Ladder> {
        let mut dimensions = None;
        let steps = steps.split(", ").filter_map(|step| {
            let (from, text) = step.split_once(' ').unwrap_or(("0", step));
            let (symbol, measure) = self.unit(set, text.trim_start_matches('+'), text.starts_with('+'))?;
            dimensions = Some(measure.dimensions);
            Some(Step {
                symbol,
                size: measure.size,
                factor: measure.factor,
                from: from.parse::<f64>().ok()? * measure.size,
            })
        });
        let steps = steps.collect();
        let system = [("SI", Origin::SI), ("US", Origin::US)].into_iter().find(|&(word, _)| word == system);
        let when = match when {
            "head" => When::Head,
            "force" => When::Force,
            "heat" => When::Heat,
            "base" => When::Base,
            "work" => When::Work,
            "energy" => When::Energy,
            "=" => When::Matched,
            "asked" => When::Asked,
            _ => When::Always,
        };
        Some(Ladder {
            system: system.map_or(Origin::NONE, |(_, system)| system),
            when,
            dimensions: dimensions?,
            steps,
        })
    }

    /// `text` is words with whole powers, and at most one `/`.
    fn unit(&self, set: &UnitSet, text: &str, must_be_entry: bool) -> Option<(String, Measure)> {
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
            let (word, measure) = self.word(set, &rest[..length], must_be_entry)?;
            let (power, more) = power::marked(&rest[length..]).unwrap_or((Ratio::ONE, 0));
            let after = rest[length + more..].trim_start_matches(['·', '/', '(', ')']);
            let (power, signs) =
                (Ratio::whole(sign * power.numerator), &rest[length..rest.len() - after.len()]);
            whole.size *= math::raise(measure.size, power);
            whole.dimensions = whole.dimensions.times(measure.dimensions.raised(power)?)?;
            whole.factor = whole.factor.times(measure.factor.raised(power));
            symbol.extend([&word, signs]);
            (rest, sign) = (after, if signs.contains('/') { -1 } else { sign });
        }
        Some((symbol, whole))
    }

    /// The set's own way to write a word of the catalogue, if it has one.
    fn word(&self, set: &UnitSet, word: &str, must_be_entry: bool) -> Option<(String, Measure)> {
        // Of the two meanings of `C` and `F`, the electrical one is listed last.
        let known =
            catalogue().meanings(word).into_iter().rfind(|meaning| meaning.standing == Standing::Plain)?;
        let group = set.family(&known.unit.dimensions()).exact;
        let same_size =
            group.into_iter().flat_map(|group| group.sized(LogFactor::of_size(known.size()), Ratio::ONE));
        let is_called_so = |&id: &Id| {
            let meanings = catalogue().meanings(set.units[id].label());
            set.spelled(word) == Some(id)
                || meanings.iter().any(|meaning| core::ptr::eq(meaning.unit, known.unit))
        };
        if let Some(id) = same_size.clone().filter(is_called_so).min() {
            return Some((self.symbol(set, id).into(), set.entry(id)));
        }
        let read = |text: String| {
            set.word(&text).filter(|read| known.is_unit(read.size, read.dimensions)).map(|read| (text, read))
        };
        let by_symbol = [word.into(), known.symbol()].into_iter().filter(|_| !must_be_entry).find_map(read);
        // A file may have the unit under a name of its own.
        let own = || same_size.filter(|&id| set.units[id].role != Role::Constant).min();
        by_symbol.or_else(|| {
            let unit = own().filter(|_| !must_be_entry)?;
            let label = set.units[unit].label();
            (!set.units[unit].compound).then(|| (label.into(), set.entry(unit)))
        })
    }
}
