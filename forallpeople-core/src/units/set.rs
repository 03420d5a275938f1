//! The units of an environment, indexed by spelling, tag and dimension.

use crate::dim::exponents::{ANGLE, AXES, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::dim::kinds::kind_in_words;
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::compounds::Compounds;
use crate::units::everyday::Everyday;
use crate::units::families::{Families, Family, Group};
use crate::units::label::Label;
use crate::units::memo::Memo;
use crate::units::spellings::Spellings;
use crate::units::tag::{Origin, Tag};
use crate::units::tags::Tags;
use crate::units::unit::{Prefixable, Role, Unit, UnitKind};
use crate::units::words::Shape;
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use once_cell::race::OnceBox;

/// The position of a unit in its environment.
pub(crate) type Id = usize;

/// How many units every set starts with. The radian is not among them, as indices are public.
pub(crate) const BASE_UNITS: usize = EXTRA + 1;

#[derive(Clone)]
pub(crate) struct UnitSet {
    /// The base units, then the entries in file order.
    pub(crate) units: Vec<Unit>,
    pub(crate) preferred: Vec<Id>,
    pub(crate) has_display_units: bool,
    /// Whether `rad` in text is an angle, not the number 1.
    pub(crate) has_angles: bool,
    /// Whether text may use the whole catalogue.
    pub(crate) is_open: bool,
    /// The significant figures of the tidy display, if that is on.
    pub(crate) tidy: Option<usize>,
    pub(crate) compounds: Compounds,
    /// Emptied by any change.
    pub(crate) memo: Memo,
    spellings: Spellings,
    tags: Tags,
    /// A bit for each short hash that an SI unit of a dimension has.
    short_hashes: BTreeMap<[i32; AXES], u32>,
    /// Built on first use, and dropped by any change.
    lookup: OnceBox<Lookup>,
}

#[derive(Clone)]
struct Lookup {
    families: Families,
    misleading_prefixes: Vec<u32>,
    /// The unit whose name a constant carries: `J` for `MJ`, and otherwise its own.
    carried: Vec<u16>,
    everyday: OnceBox<Everyday>,
}

impl UnitSet {
    /// Bare SI, with this symbol for the axis beyond it.
    pub(crate) fn bare(extra: &str) -> UnitSet {
        let mut set = UnitSet {
            units: Vec::new(),
            preferred: Vec::new(),
            has_display_units: false,
            has_angles: false,
            is_open: false,
            spellings: Spellings::default(),
            tags: Tags::default(),
            short_hashes: BTreeMap::new(),
            tidy: None,
            lookup: OnceBox::new(),
            compounds: Compounds::default(),
            memo: Memo::default(),
        };
        for (axis, symbol) in BASE_SYMBOLS[..EXTRA].iter().chain([&extra]).enumerate() {
            set.push(Unit {
                origin: Origin::of_base_unit(axis),
                ..Unit::new(symbol, 1.0, Dimensions::base(axis), UnitKind::Derived)
            });
        }
        set
    }

    /// Adds a unit whose name is new.
    pub(crate) fn push(&mut self, mut unit: Unit) {
        let id = self.units.len();
        let tag = self.free_tag(&unit);
        unit.prepare(tag);
        self.tags.insert(tag, id);
        self.compounds.reseed(tag.0.into());
        for rival in [self.spelled(&unit.name), self.spelled(&unit.symbol)].into_iter().flatten() {
            let rival = &mut self.units[rival];
            if !rival.is_same_size(&unit) {
                if [unit.name(), unit.symbol()].contains(&rival.symbol()) {
                    rival.give_up_symbol();
                }
                if [rival.name(), rival.symbol()].contains(&unit.symbol()) {
                    unit.give_up_symbol();
                }
            }
        }
        self.spellings.add(id, &unit, id < BASE_UNITS);
        self.has_display_units |= unit.role == Role::Display;
        self.has_angles |= unit.dimensions.part(ANGLE) != 0;
        self.units.push(unit);
        self.changed();
    }

    pub(crate) fn changed(&mut self) {
        (self.lookup, self.memo) = Default::default();
    }

    fn free_tag(&mut self, unit: &Unit) -> Tag {
        let mut none = 0;
        let is_si = unit.kind == UnitKind::Derived;
        let taken =
            if is_si { self.short_hashes.entry(unit.dimensions.parts()).or_default() } else { &mut none };
        let is_its_size =
            |(prefix, _): &(Prefix, &str)| math::is_close(unit.size, math::power_of_ten(prefix.exponent()));
        let split = Prefix::splits(&unit.symbol).find(is_its_size).filter(|_| unit.kind == UnitKind::Scaled);
        let (prefix, stem) = split.map_or(("", unit.symbol()), |(prefix, stem)| (prefix.symbol(), stem));
        let (mut tag, mut attempt) = (Tag::of(prefix, stem, unit.origin, 0), 0);
        while self.tags.find(tag).is_some() || attempt < 8 && *taken >> tag.short_hash() & 1 == 1 {
            attempt += 1;
            tag = Tag::of("", &unit.name, unit.origin, attempt);
        }
        *taken |= 1 << tag.short_hash();
        tag
    }

    #[inline]
    pub(crate) fn spelled(&self, text: &str) -> Option<Id> {
        self.spellings.find(text)
    }

    pub(crate) fn spellings(&self) -> impl Iterator<Item = &str> + Clone {
        self.spellings.texts()
    }

    pub(crate) fn spellings_like(&self, text: &str) -> Vec<&str> {
        self.spellings.like(text)
    }

    #[inline]
    pub(crate) fn tagged(&self, tag: Tag) -> Option<Id> {
        self.tags.find(tag)
    }

    #[inline]
    fn lookup(&self) -> &Lookup {
        self.lookup.get_or_init(|| {
            let misleading_prefixes = (0..self.units.len()).map(|id| self.misleading_prefixes(id)).collect();
            let carried = (0..self.units.len()).map(|id| self.stem(id) as u16).collect();
            Box::new(Lookup {
                families: Families::of(self),
                misleading_prefixes,
                carried,
                everyday: OnceBox::new(),
            })
        })
    }

    #[inline]
    pub(crate) fn family(&self, dimensions: &Dimensions) -> Family<'_> {
        self.lookup().families.family(dimensions)
    }

    pub(crate) fn open(&mut self) {
        (self.is_open, self.has_angles) = (true, true);
        self.changed();
    }

    /// Puts these before any that were preferred already.
    pub(crate) fn prefer(&mut self, mut preferred: Vec<Id>) {
        self.preferred.retain(|id| !preferred.contains(id));
        preferred.append(&mut self.preferred);
        self.preferred = preferred;
        self.changed();
    }

    #[inline]
    pub(crate) fn allows(&self, id: Id, prefix: Prefix) -> bool {
        self.lookup().misleading_prefixes[id] >> prefix as u32 & 1 == 0
    }

    /// A bit for each prefix that would make this unit read as another one: a file whose `kN` is
    /// not 1000 N must not have 5000 N printed as `5 kN`.
    fn misleading_prefixes(&self, id: Id) -> u32 {
        let unit = &self.units[id];
        let stems = match unit.prefixable {
            Prefixable::No | Prefixable::InText => return 0,
            Prefixable::FromGram => [("g", Some((1e-3, unit.dimensions))), ("", None)],
            Prefixable::Yes => [
                (unit.symbol(), Some((1.0, unit.dimensions))),
                (unit.head(), self.word(unit.head()).map(|word| (word.size, word.dimensions))),
            ],
        };
        let misleads = |prefix: Prefix, stem: &str, (size, dimensions): (f64, Dimensions)| {
            self.listed(&format!("{}{stem}", prefix.symbol())).is_some_and(|other| {
                other.dimensions != dimensions
                    || !math::is_close(other.size, size * math::power_of_ten(prefix.exponent()))
            })
        };
        let blocked = |prefix: &Prefix| {
            stems
                .iter()
                .any(|&(stem, meaning)| meaning.is_some_and(|meaning| misleads(*prefix, stem, meaning)))
        };
        Prefix::ALL.into_iter().filter(blocked).fold(0, |bits, prefix| bits | 1 << prefix as u32)
    }

    /// The SI unit of a family, by rule 6 of `docs/choosing-the-unit.md`.
    #[inline]
    pub(crate) fn si_unit(&self, family: Family<'_>) -> Option<(Id, Ratio)> {
        let exact = |group: &Group| {
            group.derived.filter(|&id| group.default == Some(id)).or(group.base).or(group.derived)
        };
        let exact = family.exact.and_then(exact).map(|id| (id, Ratio::ONE));
        exact
            .or_else(|| family.best(|group, _| group.base))
            .or_else(|| family.best(|group, power| group.derived.filter(|_| power.is_whole())))
    }

    #[inline]
    pub(crate) fn carried(&self, id: Id) -> Id {
        self.lookup().carried[id].into()
    }

    #[inline]
    pub(crate) fn everyday(&self) -> &Everyday {
        self.lookup().everyday.get_or_init(|| Box::new(Everyday::of(self)))
    }

    fn stem(&self, id: Id) -> Id {
        let unit = &self.units[id];
        let word = (unit.kind == UnitKind::Scaled).then(|| self.prefixed_word(&unit.symbol)).flatten();
        match word.filter(|word| word.is_unit(unit.size, unit.dimensions)).map(|word| word.shape) {
            Some(Shape::Prefixed(_, stem)) => stem,
            _ => id,
        }
    }

    /// A dimension in words and base units, such as `force (kg·m·s⁻²)`.
    pub(crate) fn describe(&self, dimensions: Dimensions) -> String {
        if dimensions.is_dimensionless() {
            return "a plain number".into();
        }
        let units = self.base_label(&dimensions);
        kind_in_words(dimensions).map_or_else(|| format!("{units}"), |kind| format!("{kind} ({units})"))
    }

    pub(crate) fn base_label<'a>(&'a self, dimensions: &'a Dimensions) -> Label<'a> {
        Label::BaseUnits { dimensions, extra: &self.units[EXTRA].symbol }
    }
}
