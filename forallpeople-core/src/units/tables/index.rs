//! The units of an environment, indexed by spelling, tag and dimension.

use super::everyday::Everyday;
use super::families::{Families, Family};
use super::label::Label;
use super::map::{Map, folded_key, same_letters};
use super::rows::{Rows, Saved, row};
use super::spellings::Spellings;
use crate::dim::exponents::{Dimensions, EXTRA};
use crate::dim::kinds::kind_in_words;
use crate::dim::prefix::Prefix;
use crate::units::unit::entry::{Id, Unit};
use crate::units::unit::tag::Tag;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use once_cell::race::OnceBox;

/// All that printing and parsing look up.
#[derive(Clone)]
pub struct Tables {
    /// The base units, then the entries in file order.
    pub(crate) units: Cow<'static, [Unit]>,
    pub(in crate::units) preferred: Rows<u16>,
    pub(crate) has_display_units: bool,
    /// Whether `rad` in text is an angle, not the number 1.
    pub(crate) has_angles: bool,
    /// Whether text may use the whole catalogue.
    pub(crate) is_open: bool,
    pub(in crate::units) spellings: Spellings,
    /// One more than the id of each unit, from the [`tag_cell`] of its tag on.
    pub(in crate::units) tags: Rows<u16>,
    pub(in crate::units) short_hashes: Map<ShortHashes>,
    /// The places of the spellings, without regard to letter case.
    pub(in crate::units) folded: Derived<Map<u32>>,
    pub(in crate::units) families: Derived<Families>,
    pub(in crate::units) everyday: Derived<Everyday>,
}

row! {
    /// A bit for each short hash that an SI unit has, of the dimension of `unit`.
    struct ShortHashes {
        unit: u16,
        taken: u32,
    }
}

/// A table that follows from the units.
#[derive(Clone)]
pub(in crate::units) enum Derived<T> {
    Finished(T),
    /// After a change, it is made again when it is needed. Only a program that makes changes has this,
    /// so only that one links the builder.
    Due(OnceBox<T>, fn(&Tables) -> T),
}

impl<T> Derived<T> {
    #[inline(always)]
    fn get<'a>(&'a self, tables: &'a Tables) -> &'a T {
        match self {
            Derived::Finished(table) => table,
            Derived::Due(made, _) => made.get().unwrap_or_else(|| self.make(tables)),
        }
    }

    #[cold]
    #[inline(never)]
    fn make<'a>(&'a self, tables: &'a Tables) -> &'a T {
        match self {
            Derived::Finished(table) => table,
            Derived::Due(made, make) => made.get_or_init(|| Box::new(make(tables))),
        }
    }
}

/// Where the search for a tag starts. With a cell for every tag, each has its own.
#[inline]
pub(in crate::units) fn tag_cell(tag: Tag, cells: usize) -> usize {
    usize::from(tag.0) * 0x278d % Tag::COUNT * cells / Tag::COUNT
}

impl Tables {
    /// From what [`save`](Self::save) gave. A part that will not be read may be left empty.
    #[inline]
    pub const fn load(units: &'static [Unit], [standard, tidy, text]: [&'static [u8]; 3]) -> Tables {
        let (standard, text) = (&mut Saved(standard), &mut Saved(text));
        let flags = standard.take();
        Tables {
            units: Cow::Borrowed(units),
            has_display_units: flags[0] != 0,
            has_angles: flags[1] != 0,
            is_open: flags[2] != 0,
            preferred: Rows::load(standard),
            tags: Rows::load(standard),
            families: Derived::Finished(Families::load(standard)),
            everyday: Derived::Finished(Everyday::load(&mut Saved(tidy))),
            spellings: Spellings::load(text),
            short_hashes: Map::load(text),
            folded: Derived::Finished(Map::load(text)),
        }
    }

    /// All but the units themselves: what any display reads, what the tidy one adds, and what only text
    /// and edits need.
    #[inline]
    pub(crate) fn save(&self) -> [Vec<u8>; 3] {
        let [mut standard, mut tidy, mut text] = [const { Vec::new() }; 3];
        Saved::put(&[self.has_display_units, self.has_angles, self.is_open].map(u8::from), &mut standard);
        self.preferred.save(&mut standard);
        self.tags.save(&mut standard);
        self.families.get(self).save(&mut standard);
        self.everyday().save(&mut tidy);
        self.spellings.save(&mut text);
        self.short_hashes.save(&mut text);
        self.folded.get(self).save(&mut text);
        [standard, tidy, text]
    }

    #[inline]
    pub(crate) fn preferred(&self) -> impl DoubleEndedIterator<Item = Id> {
        self.preferred.all().map(Id::from)
    }

    #[inline]
    pub(crate) fn has_preferred(&self) -> bool {
        self.preferred.len() > 0
    }

    #[inline]
    pub(crate) fn spelled(&self, text: &str) -> Option<Id> {
        self.spellings.find(text)
    }

    #[inline]
    pub(crate) fn spellings(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.spellings.all.len()).map(|place| self.spellings.text(place))
    }

    /// Every spelling, a line each. Those of a lens are not copied.
    #[inline]
    pub(crate) fn spelling_lines(&self) -> Cow<'static, str> {
        self.spellings.texts.0.clone()
    }

    /// Those that differ from `text` at most in letter case, in file order.
    #[inline]
    pub(crate) fn spellings_like(&self, text: &str) -> Vec<&str> {
        let folded = self.folded.get(self);
        let found = folded.all(folded_key(text)).map(|place| self.spellings.text(place as usize));
        found.filter(|own| same_letters(own, text)).collect()
    }

    #[inline]
    pub(crate) fn tagged(&self, tag: Tag) -> Option<Id> {
        let cells = self.tags.len();
        let mut cell = tag_cell(tag, cells);
        loop {
            let id = Id::from(self.tags.get(cell)).checked_sub(1)?;
            if self.units[id].tag == tag {
                return Some(id);
            }
            // With a cell for every tag, it could be nowhere else.
            cell = Some((cell + 1) & (cells - 1)).filter(|_| cells < Tag::COUNT)?;
        }
    }

    #[inline]
    pub(crate) fn family(&self, dimensions: &Dimensions) -> Family<'_> {
        self.families.get(self).family(dimensions)
    }

    #[inline]
    pub(crate) fn allows(&self, id: Id, prefix: Prefix, is_tidy: bool) -> bool {
        let printing = self.families.get(self).printing.get(id);
        (printing.misleading_prefixes | if is_tidy { printing.doubtful_prefixes } else { 0 }) >> prefix as u32
            & 1
            == 0
    }

    #[inline]
    pub(crate) fn carried(&self, id: Id) -> Id {
        self.families.get(self).printing.get(id).carried.into()
    }

    #[inline]
    pub(crate) fn everyday(&self) -> &Everyday {
        self.everyday.get(self)
    }

    /// A dimension in words and base units, such as `force (kg·m·s⁻²)`.
    #[inline]
    pub(crate) fn describe(&self, dimensions: Dimensions) -> String {
        if dimensions.is_dimensionless() {
            return "a plain number".into();
        }
        let units = self.base_label(&dimensions);
        kind_in_words(dimensions).map_or_else(|| format!("{units}"), |kind| format!("{kind} ({units})"))
    }

    #[inline]
    pub(crate) fn base_label<'a>(&'a self, dimensions: &'a Dimensions) -> Label<'a> {
        Label::BaseUnits { dimensions, extra: &self.units[EXTRA].symbol }
    }
}
