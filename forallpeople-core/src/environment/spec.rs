//! Units as signed indices, and unit text as lists of them.

use super::{Environment, Id};
use crate::error::suggest::did_you_mean;
use crate::error::{Error, excerpt, limits};
use crate::number::ratio::Ratio;
use crate::parse::grammar::{self, Algebra};
use crate::physical::Physical;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

const NO_UNITS: &str = "dimensionless";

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
    pub fn index(&self, name: &str) -> Result<i32, Error> {
        let inverse = || Some(-self.own_index(name.strip_prefix('-')?)?);
        self.own_index(name).or_else(inverse).ok_or_else(|| Error::new(self.unindexed(name)))
    }

    /// One of the unit with this index, or of its inverse if the index is negative.
    ///
    /// # Errors
    ///
    /// If no unit has the index.
    pub fn by_index(&self, index: i32) -> Result<Physical, Error> {
        let unit = Physical::new(self.constant(self.indexed(index)?));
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
    pub fn spec(&self, text: &str) -> Result<Vec<i32>, Error> {
        if matches!(text.trim(), "" | NO_UNITS) {
            return Ok(Vec::new());
        }
        grammar::evaluate(&Indices(self), text, 0)
    }

    /// A list of indices as unit text, which [`spec`](Self::spec) reads back.
    ///
    /// # Errors
    ///
    /// If no unit has one of the indices.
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
            terms.map(|&(index, count)| self.spec_term(index.unsigned_abs() as usize - 1, count)).collect()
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

    fn spec_term(&self, id: Id, count: usize) -> String {
        let unit = &self.units[id];
        let (name, attached) = (&unit.name, format!("{}{count}", unit.name));
        let is_word = name.starts_with(char::is_alphabetic) && grammar::word_length(name) == name.len();
        match count {
            1 if is_word => name.clone(),
            1 => format!("({name})"),
            _ if !is_word || unit.compound || name.contains(char::is_numeric) => format!("({name}){count}"),
            // `m2` may be an entry of its own, with another index.
            _ if self.spelled(&attached).is_some() => format!("{name}^{count}"),
            _ => attached,
        }
    }

    fn own_index(&self, name: &str) -> Option<i32> {
        self.spelled(name).map(|id| id as i32 + 1)
    }

    fn indexed(&self, index: i32) -> Result<Id, Error> {
        let count = self.units.len();
        let id = (index.unsigned_abs() as usize).checked_sub(1).filter(|&id| id < count);
        id.ok_or_else(|| {
            Error::new(format!(
                "no unit has the index {index}: they run from 1 to {count}, or -1 to -{count}"
            ))
        })
    }

    fn unindexed(&self, name: &str) -> String {
        let hint = did_you_mean(name, self.spellings());
        format!("`{}` has no index, as it is not a unit of this environment{hint}", excerpt(name))
    }
}

struct Indices<'a>(&'a Environment);

impl Algebra for Indices<'_> {
    type Value = Vec<i32>;

    const REFUSAL: &'static str = "a spec takes whole powers only, and at most 4096 indices";

    fn word(&self, word: &str) -> Option<Vec<i32>> {
        Some(vec![self.0.own_index(word)?])
    }

    fn correct(&self, word: &str) -> Result<String, String> {
        Err(self.0.unindexed(word))
    }

    fn one(&self) -> Vec<i32> {
        Vec::new()
    }

    fn join(&self, left: &mut Vec<i32>, right: Vec<i32>, divide: bool) -> Option<()> {
        left.extend(right.into_iter().map(|index| if divide { -index } else { index }));
        (left.len() <= limits::TEXT_BYTES).then_some(())
    }

    fn raise(&self, base: &mut Vec<i32>, power: Ratio) -> Option<()> {
        let count = power.numerator.unsigned_abs() as usize;
        if !power.is_whole() || count.saturating_mul(base.len()) > limits::TEXT_BYTES {
            return None;
        }
        *base = base.repeat(count).into_iter().map(|index| index * power.numerator.signum()).collect();
        Some(())
    }
}
