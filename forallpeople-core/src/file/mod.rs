//! The one reader: bytes → text → document → draft → environment.
//!
//! The macro and run time both come through here.

mod absolute;
mod audit;
mod decode;
mod document;
mod draft;
mod factor;
mod json;
mod relative;
mod source;
mod symbol;
mod warning;
#[cfg(feature = "yaml")]
mod yaml;

pub(crate) use audit::audit_unit;
pub use draft::{Draft, Entry};
pub use source::Source;
pub(crate) use symbol::check_spelling;
pub use warning::{Concern, Warning};

use crate::error::{Error, excerpt};
use alloc::format;
use alloc::string::String;

pub(crate) const TOO_MANY_UNITS: &str =
    "there are more than 10,000 units, which is the limit; split the environment";
const TOO_DEEP: &str = "the nesting is too deep: the limit is 32";

/// Something wrong in a file, before the name of the file is added.
struct Fault {
    line: usize,
    unit: Option<String>,
    cause: String,
    concern: Concern,
}

impl Fault {
    fn new(line: usize, cause: impl Into<String>) -> Fault {
        Fault { line, unit: None, cause: cause.into(), concern: Concern::Other }
    }

    #[inline]
    fn about(self, concern: Concern) -> Fault {
        Fault { concern, ..self }
    }

    #[inline]
    fn in_unit(self, unit: &str) -> Fault {
        Fault { unit: Some(unit.into()), ..self }
    }

    #[inline]
    fn message(&self, file: &str) -> String {
        let Fault { line, cause, .. } = self;
        match &self.unit {
            Some(unit) => format!("{file}, line {line}, unit `{}`: {cause}", excerpt(unit)),
            None => format!("{file}, line {line}: {cause}"),
        }
    }

    #[inline]
    fn error(&self, file: &str) -> Error {
        Error::new(self.message(file)).on_line(self.line)
    }

    #[inline]
    fn warning(&self, file: &str) -> Warning {
        Warning::new(self.unit.as_deref().unwrap_or(""), Some(self.line), self.message(file), self.concern)
    }
}
