//! The public face of a set of units.

mod edit;
mod indices;
mod spec;

use crate::dim::exponents::{BASE_SYMBOLS, Dimensions, EXTRA};
use crate::display::Shown;
use crate::error::Error;
use crate::file::{Draft, Source, Warning};
use crate::parse;
use crate::quantity::any::AnyQuantity;
use crate::quantity::physical::Physical;
use crate::units::tables::bare;
use crate::units::tables::compounds::Claim;
use crate::units::tables::set::UnitSet;
use crate::units::unit::entry::BASE_UNITS;
use crate::units::unit::entry::Unit;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::MOST_FIGURES;
use alloc::borrow::Cow;
use core::fmt;
use once_cell::race::OnceBox;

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
    pub(crate) set: UnitSet,
    pub(crate) warnings: Cow<'static, [Warning]>,
    twins: Twins,
}

/// The environment of a lens with each number of tidy figures. A copy starts without them, as it
/// may be changed.
#[derive(Default)]
struct Twins(OnceBox<[OnceBox<Environment>; MOST_FIGURES]>);

impl Clone for Twins {
    #[inline]
    fn clone(&self) -> Twins {
        Twins::default()
    }
}

impl Environment {
    /// One of `default`, `structural`, `us_structural`, `us_customary`, `electrical`, `thermal`,
    /// `test_definitions`, `engineering` and `physics`.
    ///
    /// # Errors
    ///
    /// If there is none of that name.
    #[inline]
    pub fn bundled(name: &str) -> Result<Environment, Error> {
        Ok(Environment::from_draft(Source::bundled(name)?.read()?))
    }

    /// Reads a file in either format: YAML if its name ends in `.yaml` or `.yml`, else JSON.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or has a mistake. The message names the line and the unit.
    #[cfg(feature = "std")]
    pub fn load(path: impl AsRef<std::path::Path>) -> Result<Environment, Error> {
        Ok(Environment::from_draft(Source::file(path.as_ref(), "".as_ref())?.read()?))
    }

    /// Reads JSON text or bytes, in either format.
    ///
    /// # Errors
    ///
    /// If the text has a mistake. The message names the line and the unit.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Environment, Error> {
        Ok(Environment::from_draft(Source::json(json.as_ref()).read()?))
    }

    /// Reads YAML text or bytes, in either format.
    ///
    /// # Errors
    ///
    /// If the text has a mistake. The message names the line and the unit.
    #[cfg(feature = "yaml")]
    pub fn from_yaml(yaml: impl AsRef<[u8]>) -> Result<Environment, Error> {
        Ok(Environment::from_draft(Source::yaml(yaml.as_ref()).read()?))
    }

    /// One of the named unit, which behaves as its constant does. Any unit text will do.
    ///
    /// # Errors
    ///
    /// If the text is not a unit here.
    #[inline]
    pub fn unit(&self, name: &str) -> Result<Physical, Error> {
        let reading = match self.set.spelled(name) {
            Some(id) => self.set.constant(id),
            None => parse::pin_to_text(&self.set, name, &Dimensions::ANY, Claim::Passing)?,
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
        parse::quantity(&self.set, text).map(Physical::new)
    }

    /// As [`parse`](Self::parse), for a quantity of these `dimensions`, which settle an ambiguous word.
    ///
    /// ```
    /// forallpeople::units!("engineering");
    ///
    /// assert_eq!(environment().parse_as("12 lbs", kg.dimensions())?, 12 * lbm);
    /// assert_eq!(environment().parse_as("12 lbs", N.dimensions())?, 12 * lbf);
    /// assert!(environment().parse("12 lbs").is_err());
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no reading of the text has these dimensions, or more than one has.
    #[inline]
    pub fn parse_as(&self, text: &str, dimensions: Dimensions) -> Result<Physical, Error> {
        let (value, style) = parse::quantity_as(&self.set, text, &dimensions)?;
        Ok(Physical::new(Reading { value, dimensions, style }))
    }

    /// Any quantity, as this environment shows it.
    #[inline]
    pub fn show(&self, quantity: impl AnyQuantity) -> Shown<'_> {
        Shown::real(&self.set, quantity.reading())
    }

    /// Any quantity in any unit text of this environment.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of the quantity's dimension.
    pub fn show_in(&self, quantity: impl AnyQuantity, unit: &str) -> Result<Shown<'_>, Error> {
        let reading = quantity.reading();
        let unit = parse::unit(&self.set, unit, &reading.dimensions)?.compound(&self.set);
        Ok(Shown::real(&self.set, reading.settled_as(unit.dimensions)).in_unit(unit))
    }

    /// The entries in file order. The base units are always present and are not listed.
    #[inline]
    pub fn units(&self) -> impl ExactSizeIterator<Item = &Unit> + DoubleEndedIterator + Clone {
        self.set.units[BASE_UNITS..].iter()
    }

    /// What the audit found. The units are used as written all the same.
    #[inline]
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    #[inline]
    pub(crate) fn from_draft(draft: Draft) -> Environment {
        let (set, warnings) = draft.finish();
        Environment::new(set, warnings.into())
    }

    pub(crate) const fn new(set: UnitSet, warnings: Cow<'static, [Warning]>) -> Environment {
        Environment { set, warnings, twins: Twins(OnceBox::new()) }
    }

    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn has_same_content(&self, other: &Environment) -> bool {
        (&self.set.units, &self.warnings, self.set.is_open)
            == (&other.set.units, &other.warnings, other.set.is_open)
            && self.set.preferred().eq(other.set.preferred())
    }
}

impl Default for Environment {
    #[inline]
    fn default() -> Environment {
        Environment::new(bare::set().clone(), Cow::Borrowed(&[]))
    }
}

impl fmt::Display for Environment {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width =
            |text: fn(&Unit) -> &str| self.units().map(|unit| text(unit).chars().count()).fold(0, usize::max);
        let (names, symbols) = (width(Unit::name), width(Unit::symbol));
        write!(f, "base units: {}", BASE_SYMBOLS[..EXTRA].join(" "))?;
        for Unit { name, symbol, size, dimensions, .. } in self.units() {
            write!(f, "\n{name:names$}  {symbol:symbols$}  = {size:?}")?;
            if !dimensions.is_dimensionless() {
                write!(f, " {}", self.set.base_label(dimensions))?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Environment {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Environment ")?;
        f.debug_set().entries(self.units().map(Unit::name)).finish()
    }
}
