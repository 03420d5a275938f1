//! Changing an environment after it is loaded. A change that fails leaves it as it was.

use crate::dim::exponents::{AXES, Dimensions};
use crate::error::{Error, excerpt, limits};
use crate::file::{self, Concern, Warning};
use crate::parse::{self, advice};
use crate::quantity::environment::Environment;
use crate::units::compounds::Claim;
use crate::units::set::Id;
use crate::units::unit::{Unit, UnitKind};
use alloc::format;
use alloc::string::String;

impl Environment {
    /// Adds a unit in terms of others: `definition` is a quantity or a unit, as text.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let mut survey = Environment::bundled("us_customary")?;
    /// survey.define("chain", "66 ft")?;
    /// assert_eq!(survey.show_in(survey.parse("1 mile")?, "chain")?.to_string(), "80.000 chain");
    /// assert!(survey.define("chain", "100 ft").is_err());
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name is in use as a name, symbol or alias, or the definition is not a positive
    /// quantity.
    pub fn define(&mut self, name: &str, definition: &str) -> Result<(), Error> {
        let name = name.trim();
        let refusal = |cause: String| Error::new(format!("cannot define `{}`: {cause}", excerpt(name)));
        file::check_spelling(name, "the name").map_err(refusal)?;
        if let Some(id) = self.set.spelled(name) {
            return Err(refusal(format!(
                "it is in use for the unit `{}`; choose another name",
                self.set.units[id].name
            )));
        }
        if self.set.units.len() - AXES >= limits::UNITS {
            return Err(refusal(file::TOO_MANY_UNITS.into()));
        }
        let is_unit = definition.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '(');
        let reading = if is_unit {
            parse::pin_to_text(&self.set, definition, &Dimensions::ANY, Claim::Passing)
        } else {
            parse::quantity(&self.set, definition)
        }?;
        if !(reading.value.is_normal() && reading.value > 0.0) {
            return Err(refusal(format!(
                "its size must be positive and finite, not `{}`",
                excerpt(definition)
            )));
        }
        let kind = if reading.value == 1.0 { UnitKind::Derived } else { UnitKind::Defined };
        self.set.push(Unit::new(name, reading.value, reading.dimensions, kind));
        let doubt = file::audit_unit(&self.set, self.set.units.len() - 1);
        self.warnings.extend(
            doubt.map(|cause| Warning::new(name, None, format!("unit `{name}`: {cause}"), Concern::Size)),
        );
        Ok(())
    }

    /// Always shows the dimensions of these units, and their powers, in these units.
    ///
    /// The first for a dimension wins, and a later call comes before an earlier one.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let mut structural = Environment::bundled("structural")?;
    /// structural.prefer(["kN", "mm"])?;
    /// assert_eq!(structural.show(2 * structural.unit("ft")?).to_string(), "609.600 mm");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If one of them is not a unit here, or has no dimension.
    pub fn prefer(&mut self, units: impl IntoIterator<Item = impl AsRef<str>>) -> Result<(), Error> {
        let preferred = units.into_iter().map(|name| self.preferable(name.as_ref()));
        self.set.prefer(preferred.collect::<Result<_, _>>()?);
        Ok(())
    }

    fn preferable(&self, name: &str) -> Result<Id, Error> {
        let cause = match self.set.spelled(name) {
            Some(id) if !self.set.units[id].dimensions.is_dimensionless() => return Ok(id),
            Some(_) => "it has no dimension".into(),
            None => {
                format!("the environment has no such unit{}", advice::suggestion(name, self.set.spellings()))
            }
        };
        Err(Error::new(format!("cannot prefer `{}`: {cause}", excerpt(name))))
    }
}
