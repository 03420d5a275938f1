//! A set of units, and the look-ups over it.

pub(crate) mod choose;
pub(crate) mod compounds;
mod edit;
mod families;
pub(crate) mod fit;
mod pin;
mod spec;
mod spellings;
mod table;
mod tags;
pub(crate) mod unit;

pub use unit::{Role, Unit, UnitKind};

use crate::dim::exponents::{AXES, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::dim::prefix::Prefix;
use crate::error::Error;
use crate::physical::Physical;
use crate::read::{Source, Warning};
use crate::reading::AnyQuantity;
use crate::render::Shown;
use crate::style::Tag;
use alloc::boxed::Box;
use alloc::vec::Vec;
use compounds::Compounds;
use core::fmt;
use families::{Families, Family};
use once_cell::race::OnceBox;
use spellings::Spellings;
use tags::Tags;

/// The position of a unit in its environment.
pub(crate) type Id = usize;

/// A set of units, for use without the macro or any global. The default is bare SI.
///
/// Printing it lists its units.
///
/// ```
/// use forallpeople::Environment;
///
/// let structural = Environment::bundled("structural")?;
/// let moment = structural.parse("12.5 kip")? * (4 * structural.unit("ft")?);
/// assert_eq!(structural.show(moment).to_string(), "50.000 kip·ft");
/// # Ok::<(), forallpeople::Error>(())
/// ```
#[derive(Clone)]
pub struct Environment {
    /// One base unit for each axis, then the entries in file order.
    pub(crate) units: Vec<Unit>,
    pub(crate) preferred: Vec<Id>,
    pub(crate) warnings: Vec<Warning>,
    has_display_units: bool,
    spellings: Spellings,
    tags: Tags,
    /// Built on first use, and dropped by any change.
    lookup: OnceBox<Lookup>,
    compounds: Compounds,
}

#[derive(Clone)]
struct Lookup {
    families: Families,
    misleading_prefixes: Vec<u32>,
}

impl Lookup {
    #[inline]
    fn allows(&self, id: Id, prefix: Prefix) -> bool {
        self.misleading_prefixes[id] >> prefix as u32 & 1 == 0
    }
}

impl Environment {
    /// One of `default`, `structural`, `us_structural`, `us_customary`, `electrical`, `thermal`
    /// and `test_definitions`.
    ///
    /// # Errors
    ///
    /// If there is none of that name.
    pub fn bundled(name: &str) -> Result<Environment, Error> {
        Ok(Source::bundled(name)?.read()?.finish())
    }

    /// Reads a file in either format: YAML if its name ends in `.yaml` or `.yml`, else JSON.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or has a mistake. The message names the line and the unit.
    #[cfg(feature = "std")]
    pub fn load(path: impl AsRef<std::path::Path>) -> Result<Environment, Error> {
        Ok(Source::file(path.as_ref(), "".as_ref())?.read()?.finish())
    }

    /// Reads JSON text or bytes, in either format.
    ///
    /// # Errors
    ///
    /// If the text has a mistake. The message names the line and the unit.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Environment, Error> {
        Ok(Source::json(json.as_ref()).read()?.finish())
    }

    /// Reads YAML text or bytes, in either format.
    ///
    /// # Errors
    ///
    /// If the text has a mistake. The message names the line and the unit.
    #[cfg(feature = "yaml")]
    pub fn from_yaml(yaml: impl AsRef<[u8]>) -> Result<Environment, Error> {
        Ok(Source::yaml(yaml.as_ref()).read()?.finish())
    }

    /// One of the named unit, which behaves as its constant does. Any unit text will do.
    ///
    /// # Errors
    ///
    /// If the text is not a unit here.
    pub fn unit(&self, name: &str) -> Result<Physical, Error> {
        let reading = match self.spelled(name) {
            Some(id) => self.constant(id),
            None => self.pin_to_text(name, Dimensions::ANY)?,
        };
        Ok(Physical::new(reading))
    }

    /// Reads a number and a unit. Print the result with [`show`](Self::show): on its own it
    /// prints through the process-wide environment.
    ///
    /// # Errors
    ///
    /// If the text is not a quantity. The message gives the position and the cause.
    #[inline]
    pub fn parse(&self, text: &str) -> Result<Physical, Error> {
        self.read(text).map(Physical::new)
    }

    /// Any quantity, as this environment shows it.
    #[inline]
    pub fn show(&self, quantity: impl AnyQuantity) -> Shown<'_> {
        Shown::real(self, quantity.reading())
    }

    /// Any quantity in any unit text of this environment.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of the quantity's dimension.
    pub fn show_in(&self, quantity: impl AnyQuantity, unit: &str) -> Result<Shown<'_>, Error> {
        let reading = quantity.reading();
        let measure = self.measure(unit, reading.dimensions)?;
        Ok(Shown::real(self, reading.settled_as(measure.dimensions)).in_unit(self.compound(unit, &measure)))
    }

    /// The entries in file order. The base units are always present and are not listed.
    pub fn units(&self) -> impl ExactSizeIterator<Item = &Unit> + DoubleEndedIterator + Clone {
        self.units[AXES..].iter()
    }

    /// What the audit found. The units are used as written all the same.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Bare SI, with this symbol for the axis beyond it.
    pub(crate) fn bare(extra: &str) -> Environment {
        let mut environment = Environment {
            units: Vec::new(),
            preferred: Vec::new(),
            warnings: Vec::new(),
            has_display_units: false,
            spellings: Spellings::default(),
            tags: Tags::default(),
            lookup: OnceBox::new(),
            compounds: Compounds::default(),
        };
        for (axis, symbol) in BASE_SYMBOLS[..EXTRA].iter().chain([&extra]).enumerate() {
            environment.push(Unit::new(symbol, 1.0, Dimensions::base(axis), UnitKind::Derived));
        }
        environment
    }

    /// Adds a unit whose name is new.
    pub(crate) fn push(&mut self, mut unit: Unit) {
        let id = self.units.len();
        let (mut tag, mut attempt) = (Tag::of(&unit.symbol, 0), 0);
        while self.tagged(tag).is_some() {
            attempt += 1;
            tag = Tag::of(&unit.name, attempt);
        }
        unit.prepare(tag);
        self.tags.insert(tag, id);
        self.spellings.add(id, &unit, id < AXES);
        self.has_display_units |= unit.role == Role::Display;
        self.units.push(unit);
        self.lookup = OnceBox::new();
    }

    #[cfg(feature = "std")]
    pub(crate) fn has_same_content(&self, other: &Environment) -> bool {
        (&self.units, &self.preferred, &self.warnings) == (&other.units, &other.preferred, &other.warnings)
    }

    #[inline]
    pub(crate) fn spelled(&self, text: &str) -> Option<Id> {
        self.spellings.find(text)
    }

    pub(crate) fn spellings(&self) -> impl Iterator<Item = &str> + Clone {
        self.spellings.texts()
    }

    #[inline]
    fn tagged(&self, tag: Tag) -> Option<Id> {
        self.tags.find(tag)
    }

    #[inline]
    fn lookup(&self) -> &Lookup {
        self.lookup.get_or_init(|| {
            let misleading_prefixes = (0..self.units.len()).map(|id| self.misleading_prefixes(id)).collect();
            Box::new(Lookup { families: Families::of(self), misleading_prefixes })
        })
    }

    #[inline]
    fn family(&self, dimensions: &Dimensions) -> Family<'_> {
        self.lookup().families.family(dimensions)
    }
}

impl Default for Environment {
    fn default() -> Environment {
        Environment::bare(BASE_SYMBOLS[EXTRA])
    }
}

impl fmt::Display for Environment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width =
            |text: fn(&Unit) -> &str| self.units().map(|unit| text(unit).chars().count()).fold(0, usize::max);
        let (names, symbols) = (width(Unit::name), width(Unit::symbol));
        write!(f, "base units: {}", BASE_SYMBOLS[..EXTRA].join(" "))?;
        for Unit { name, symbol, size, dimensions, .. } in self.units() {
            write!(f, "\n{name:names$}  {symbol:symbols$}  = {size:?}")?;
            if !dimensions.is_dimensionless() {
                write!(f, " {}", self.base_label(dimensions))?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Environment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Environment ")?;
        f.debug_set().entries(self.units().map(Unit::name)).finish()
    }
}
