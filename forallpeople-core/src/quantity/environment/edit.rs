//! Changing an environment after it is loaded. A change that fails leaves it as it was.

use crate::dim::exponents::Dimensions;
use crate::display::tidy;
use crate::error::{Error, excerpt, limits};
use crate::file::{self, Concern, Warning};
use crate::parse::{self, advice};
use crate::quantity::environment::Environment;
use crate::units::catalogue::{Meaning, catalogue, origin_of};
use crate::units::tables::compounds::{Claim, Compounds};
use crate::units::tables::set::{Held, UnitSet};
use crate::units::unit::entry::{BASE_UNITS, Id};
use crate::units::unit::entry::{Unit, UnitKind};
use crate::units::unit::style::MOST_FIGURES;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use once_cell::race::OnceBox;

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
    #[inline]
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
        if self.set.units.len() - BASE_UNITS >= limits::UNITS {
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
        self.set.push(Unit {
            origin: reading.style.origin(),
            ..Unit::new(name, reading.value, reading.dimensions, kind)
        });
        let doubt = file::audit_unit(&self.set, self.set.units.len() - 1);
        self.warnings.to_mut().extend(
            doubt.map(|cause| Warning::new(name, None, format!("unit `{name}`: {cause}"), Concern::Size)),
        );
        Ok(())
    }

    /// Adds units of the catalogue, each with any prefix, as `with(…)` does in `units!`. With or
    /// without any, it opens text to the whole catalogue and turns angles on.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let mut site = Environment::bundled("structural")?;
    /// site.with(["deg", "MW"])?;
    /// assert_eq!(site.show(site.parse("12°30'")?).to_string(), "12.500°");
    /// assert_eq!(site.parse("2 bar")?.value(), 200_000.0);
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a name is unknown or ambiguous.
    pub fn with<'a>(&mut self, units: impl IntoIterator<Item = &'a str>) -> Result<(), Error> {
        let mut set = self.set.clone();
        set.open();
        units.into_iter().try_for_each(|name| add_known(&mut set, name))?;
        self.set = set;
        Ok(())
    }

    /// Turns the tidy display on, with this many significant figures, from 1 to 17. `tidy` in
    /// `units!` has four.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let mut structural = Environment::bundled("structural")?;
    /// structural.tidy(4);
    /// let stress = structural.parse("60 kip·ft")? / structural.parse("50 in³")?;
    /// assert_eq!(structural.show(stress).to_string(), "14.4 ksi");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    #[inline]
    pub fn tidy(&mut self, figures: usize) {
        self.set.turn_tidy(tidy::with_figures(figures));
    }

    /// This environment with the tidy display on.
    #[inline]
    pub(crate) fn tidied(&self, figures: usize) -> &Environment {
        let twins = self.twins.0.get_or_init(|| Box::new([const { OnceBox::new() }; MOST_FIGURES]));
        twins[figures.clamp(1, MOST_FIGURES) - 1].get_or_init(|| {
            let mut twin = self.clone();
            twin.tidy(figures);
            twin.set.compounds = Held::own(Compounds::seeded(figures as u64));
            Box::new(twin)
        })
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
        self.set.prefer(&preferred.collect::<Result<Vec<Id>, Error>>()?);
        Ok(())
    }

    #[inline]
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

#[inline]
fn add_known(set: &mut UnitSet, name: &str) -> Result<(), Error> {
    if set.spelled(name).is_some() {
        return Ok(());
    }
    let refusal = |cause: String| Error::new(format!("cannot add `{}`: {cause}", excerpt(name)));
    let meaning = match catalogue().meanings_with_any_prefix(name)[..] {
        [only] => only,
        [] => return Err(refusal(advice::unknown_name(name))),
        ref several => {
            let names: Vec<String> = several.iter().map(Meaning::name).collect();
            return Err(refusal(format!("it is ambiguous; write `{}`", names.join("` or `"))));
        }
    };
    if set.units.len() - BASE_UNITS >= limits::UNITS {
        return Err(refusal(file::TOO_MANY_UNITS.into()));
    }
    let mut unit = Unit::new(name, meaning.size(), meaning.unit.dimensions(), meaning.kind());
    unit.symbol = meaning.symbol().into();
    // A symbol that the environment uses for something else stays with that.
    if set.spelled(&unit.symbol).is_some_and(|id| !set.units[id].is_same_size(&unit)) {
        unit.symbol = unit.name.clone();
    }
    if meaning.unit.is_constant() {
        unit.make_constant();
    }
    set.push(Unit { origin: origin_of(&unit), ..unit });
    Ok(())
}
