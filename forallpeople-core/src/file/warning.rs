//! A doubt about an environment that still loads.

use alloc::borrow::Cow;
use alloc::string::String;
use core::fmt;

/// Something in an environment that is probably a mistake. It prints with its file and line.
///
/// ```
/// # use forallpeople::Environment;
/// let inverted = r#"{"kN": {"Dimension": [1, 1, -2, 0, 0, 0, 0], "Factor": "1000"}}"#;
/// let environment = Environment::from_json(inverted)?;
/// assert_eq!(environment.warnings()[0].unit(), "kN");
/// assert!(environment.warnings()[0].to_string().contains("looks inverted"));
/// # Ok::<(), forallpeople::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Warning {
    unit: Cow<'static, str>,
    line: Option<usize>,
    message: Cow<'static, str>,
    pub(crate) concern: Concern,
}

/// What a warning is about, the gravest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Concern {
    /// The size or the dimension is probably wrong.
    Size,
    /// Something else is.
    Other,
    /// It is right here, but the Python library would misread it.
    Python,
}

impl Warning {
    #[inline]
    pub(crate) fn new(unit: &str, line: Option<usize>, message: String, concern: Concern) -> Warning {
        Warning { unit: String::from(unit).into(), line, message: message.into(), concern }
    }

    pub(crate) const fn finished(
        unit: &'static str,
        line: usize,
        message: &'static str,
        concern: Concern,
    ) -> Warning {
        Warning { unit: Cow::Borrowed(unit), line: Some(line), message: Cow::Borrowed(message), concern }
    }

    /// The name of the unit in doubt.
    #[inline]
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// Its line, counted from 1, if it came from a file.
    #[inline]
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for Warning {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
