//! Units as signed indices, and unit text as lists of them.

use super::indices::{Indices, NO_UNITS, own_index, spec_term, unindexed};
use crate::error::{Error, ErrorKind};
use crate::parse::algebra;
use crate::quantity::environment::Environment;
use crate::quantity::physical::Physical;
use crate::units::unit::entry::Id;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

impl Environment {
    /// The index of a unit, from 1. A leading `-` gives its inverse, which is the negative.
    ///
    /// The base units come first, then the entries in file order.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let structural = Environment::bundled("structural")?;
    /// let mm = structural.index("mm")?;
    /// assert_eq!(structural.index("-mm")?, -mm);
    /// assert_eq!(structural.by_index(-mm)?.value(), 1000.0);
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such unit.
    #[inline]
    pub fn index(&self, name: &str) -> Result<i32, Error> {
        let inverse = || Some(-own_index(&self.set, name.strip_prefix('-')?)?);
        own_index(&self.set, name)
            .or_else(inverse)
            .ok_or_else(|| Error::new(unindexed(&self.set, name)).of_kind(ErrorKind::UnknownUnit))
    }

    /// One of the unit with this index, or of its inverse if the index is negative.
    ///
    /// # Errors
    ///
    /// If no unit has the index.
    #[inline]
    pub fn by_index(&self, index: i32) -> Result<Physical, Error> {
        let unit = Physical::new(self.set.constant(self.indexed(index)?));
        Ok(if index < 0 { unit.recip() } else { unit })
    }

    /// Unit text as a list of indices, each repeated as often as its power.
    ///
    /// ```
    /// # use forallpeople::Environment;
    /// let si = Environment::default();
    /// let spec = si.spec("kg/(s2.m)")?;
    /// assert_eq!(spec, [1, -3, -3, -2]);
    /// assert_eq!(si.spec_text(&spec)?, "kg/(s2.m)");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not made of whole powers of units that have an index.
    #[inline]
    pub fn spec(&self, text: &str) -> Result<Vec<i32>, Error> {
        if matches!(text.trim(), "" | NO_UNITS) {
            return Ok(Vec::new());
        }
        algebra::evaluate(&Indices(&self.set), text)
    }

    /// A list of indices as unit text, which [`spec`](Self::spec) reads back.
    ///
    /// # Errors
    ///
    /// If no unit has one of the indices.
    #[inline]
    pub fn spec_text(&self, spec: &[i32]) -> Result<String, Error> {
        let mut counts: Vec<(i32, usize)> = Vec::new();
        for &index in spec {
            match counts.iter_mut().find(|(seen, _)| *seen == index) {
                Some((_, count)) => *count += 1,
                None => counts.push((self.indexed(index).map(|_| index)?, 1)),
            }
        }
        let side = |sign: i32| -> Vec<String> {
            let terms = counts.iter().filter(|(index, _)| index.signum() == sign);
            terms
                .map(|&(index, count)| spec_term(&self.set, index.unsigned_abs() as usize - 1, count))
                .collect()
        };
        let (above, below) = (side(1), side(-1));
        let numerator = if above.is_empty() { "1".into() } else { above.join(".") };
        Ok(match below.as_slice() {
            [] if above.is_empty() => NO_UNITS.into(),
            [] => numerator,
            [only] => format!("{numerator}/{only}"),
            _ => format!("{numerator}/({})", below.join(".")),
        })
    }

    #[inline]
    fn indexed(&self, index: i32) -> Result<Id, Error> {
        let count = self.set.units.len();
        let id = (index.unsigned_abs() as usize).checked_sub(1).filter(|&id| id < count);
        id.ok_or_else(|| {
            Error::new(format!(
                "no unit has the index {index}: they run from 1 to {count}, or -1 to -{count}"
            ))
        })
    }
}
