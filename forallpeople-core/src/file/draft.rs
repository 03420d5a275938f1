//! The units of one or more files, with where each came from.

use super::{Fault, TOO_MANY_UNITS, Warning, audit, symbol};
use crate::dim::exponents::{BASE_SYMBOLS, Dimensions, EXTRA};
use crate::display::tidy;
use crate::error::{Error, ErrorKind, limits};
use crate::units::catalogue::origin_of;
use crate::units::tables::everyday::DEFAULT_FIGURES;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::{Role, Unit};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

/// A unit as a file gives it.
#[derive(Clone)]
pub struct Entry {
    /// The unit.
    pub unit: Unit,
    /// The type alias that its `Type` key asks for.
    pub type_name: Option<String>,
    /// The kind of quantity that a file of relative definitions lists it under.
    pub section: Option<String>,
    /// Whether `units!` gives it a constant.
    pub has_constant: bool,
    pub(super) file: Rc<str>,
    pub(super) line: usize,
    pub(super) is_audited: bool,
}

impl Entry {
    pub(super) fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::new(self.line, cause).in_unit(&self.unit.name)
    }

    /// An error that names this entry's file, line and unit.
    #[inline]
    pub fn error(&self, cause: &str) -> Error {
        self.fault(cause).error(&self.file)
    }
}

/// The base type beyond SI.
#[derive(Clone, PartialEq)]
pub(super) struct ExtraAxis {
    pub(super) type_name: String,
    /// The unit of size 1, if there is one.
    pub(super) symbol: Option<String>,
}

impl ExtraAxis {
    #[inline]
    fn symbol(&self) -> &str {
        self.symbol.as_ref().unwrap_or(&self.type_name)
    }
}

/// An environment before it is audited and indexed.
#[derive(Default)]
pub struct Draft {
    /// In file order.
    pub entries: Vec<Entry>,
    positions: BTreeMap<String, usize>,
    pub(super) extra: Option<ExtraAxis>,
    pub(super) warnings: Vec<Warning>,
    /// Whether it is an environment that has `with()` and `tidy` on.
    pub has_options_on: bool,
    file: Rc<str>,
    is_audited: bool,
}

impl Draft {
    #[inline]
    pub(super) fn new(file: &str, is_audited: bool) -> Draft {
        Draft { file: file.into(), is_audited, ..Draft::default() }
    }

    #[inline]
    pub(super) fn named(&self, name: &str) -> Option<&Entry> {
        self.positions.get(name).map(|&position| &self.entries[position])
    }

    #[inline]
    pub(super) fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    #[inline]
    pub(super) fn entry(&self, unit: Unit, line: usize) -> Entry {
        Entry {
            unit,
            type_name: None,
            section: None,
            has_constant: true,
            file: self.file.clone(),
            line,
            is_audited: self.is_audited,
        }
    }

    #[inline]
    pub(super) fn warn(&mut self, fault: &Fault) {
        self.warnings.push(fault.warning(&self.file));
    }

    /// Adds an entry whose name is new.
    #[inline]
    pub(super) fn add(&mut self, entry: Entry) -> Result<(), Fault> {
        let unit = &entry.unit;
        symbol::check_spelling(&unit.name, "the name").map_err(|cause| entry.fault(cause))?;
        if self.entries.len() == limits::UNITS {
            return Err(entry.fault(TOO_MANY_UNITS));
        }
        // Any quantity may be printed in base units, so their symbols must keep their meaning.
        if let Some(axis) = BASE_SYMBOLS[..EXTRA].iter().position(|base| *base == unit.name)
            && (unit.size != 1.0 || unit.dimensions != Dimensions::base(axis))
        {
            return Err(entry.fault(
                "this is the name of an SI base unit, which cannot have another size or dimension; rename it",
            ));
        }
        self.positions.insert(unit.name().into(), self.entries.len());
        self.entries.push(entry);
        Ok(())
    }

    /// Appends the units of a later file. A name in both must have one size, unless it `is_excepted`:
    /// the later unit then goes by its symbol. It carries on past a mistake, and reports the first.
    pub fn merge(&mut self, later: Draft, is_excepted: impl Fn(&str) -> bool) -> Result<(), Error> {
        let mut outcome = Ok(());
        if let Some(theirs) = later.extra
            && *self.extra.get_or_insert_with(|| theirs.clone()) != theirs
        {
            let (file, type_name, symbol) = (&later.file, &theirs.type_name, theirs.symbol());
            let message = format!(
                "{file} measures `{type_name}` in `{symbol}`, but an earlier file has another base unit beyond SI; only one fits"
            );
            outcome = Err(Error::new(message).of_kind(ErrorKind::File));
        }
        let defaults = self.entries.iter().filter(|entry| entry.unit.is_default());
        let has_default: BTreeSet<_> = defaults.map(|entry| entry.unit.dimensions.parts()).collect();
        for mut entry in later.entries {
            if entry.unit.is_default() && has_default.contains(&entry.unit.dimensions.parts()) {
                entry.unit.role = Role::Ordinary;
            }
            let clashes =
                |name: &str| self.named(name).is_some_and(|earlier| !earlier.unit.is_same_size(&entry.unit));
            if is_excepted(&entry.unit.name) && clashes(&entry.unit.name) {
                if clashes(entry.unit.symbol()) {
                    continue;
                }
                (entry.unit.name, entry.has_constant) = (entry.unit.symbol.clone(), false);
            }
            outcome = outcome.and(match self.position(&entry.unit.name) {
                Some(position) => self.entries[position].absorb(entry),
                None => self.add(entry).map_err(|fault| fault.error(&later.file)),
            });
        }
        self.warnings.extend(later.warnings);
        self.has_options_on |= later.has_options_on;
        outcome
    }

    /// Audits and indexes the units.
    #[inline]
    pub(crate) fn finish(self) -> (UnitSet, Vec<Warning>) {
        let mut set = UnitSet::bare(self.extra.as_ref().map_or(BASE_SYMBOLS[EXTRA], ExtraAxis::symbol));
        self.entries
            .iter()
            .for_each(|entry| set.push(Unit { origin: origin_of(&entry.unit), ..entry.unit.clone() }));
        if self.has_options_on {
            set.open();
            set.turn_tidy(tidy::with_figures(DEFAULT_FIGURES));
        }
        let mut warnings = self.warnings;
        warnings.extend(audit::audit(&set, &self.entries));
        crate::number::sort::by_rank(&mut warnings, |warning| warning.line().map_or(-1, |line| line as i64));
        (set, warnings)
    }
}

impl Entry {
    /// Takes on the extras of a later entry of the same name.
    #[inline]
    fn absorb(&mut self, later: Entry) -> Result<(), Error> {
        let (ours, theirs) = (&mut self.unit, &later.unit);
        if !ours.is_same_size(theirs) {
            let size = |unit: &Unit| format!("{:?} {}", unit.size, unit.dimensions);
            let (here, there, file, line) = (size(theirs), size(ours), &self.file, self.line);
            return Err(later.error(&format!("one name has two sizes: {here} here, but {there} in {file}, line {line}; rename one, or give each file its own module")));
        }
        if !ours.is_default() && theirs.is_default() {
            ours.role = theirs.role;
        }
        let spellings = theirs.aliases().chain([theirs.symbol()]);
        let known: BTreeSet<String> =
            ours.aliases().chain([ours.name(), ours.symbol()]).map(String::from).collect();
        spellings.filter(|&spelling| !known.contains(spelling)).for_each(|spelling| ours.add_alias(spelling));
        self.type_name = self.type_name.take().or(later.type_name);
        Ok(())
    }
}
