//! Refusals: the one error type, the limits on input, and spelling suggestions.

mod kind;
pub(crate) mod limits;
pub(crate) mod suggest;

pub use kind::ErrorKind;

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;

/// What went wrong with a text, a file or a pair of dimensions.
///
/// The message names the place, the cause and, where one is known, the fix.
///
/// ```
/// forallpeople::units!("structural");
///
/// let error = "12 kipp".parse::<Force>().unwrap_err();
/// assert_eq!(error.position(), Some(3));
/// assert!(error.to_string().contains("did you mean `kip`?"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    suggestion: Option<Suggestion>,
    position: Option<usize>,
    line: Option<usize>,
}

/// The end of a message. It is slow to work out, so that waits until the message is shown.
#[derive(Clone)]
pub(crate) struct Suggestion {
    pub(crate) word: String,
    /// The spellings to choose from, a line each.
    pub(crate) among: Cow<'static, str>,
    pub(crate) clause: fn(&Suggestion) -> String,
}

impl PartialEq for Suggestion {
    #[inline]
    fn eq(&self, other: &Suggestion) -> bool {
        (self.clause)(self) == (other.clause)(other)
    }
}

impl Eq for Suggestion {}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Error {
        Error(Box::new(Details {
            kind: ErrorKind::Other,
            message: message.into(),
            suggestion: None,
            position: None,
            line: None,
        }))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn in_text(text: &str, position: usize, cause: impl fmt::Display) -> Error {
        let column = text[..position].chars().count() + 1;
        let place = if position > 0 && text[position..].trim().is_empty() {
            format!("column {column} (the end of the text)")
        } else {
            format!("column {column}")
        };
        let mut error = Error::new(format!("cannot read `{}` at {place}: {cause}", excerpt(text)));
        error.0.position = Some(position);
        error.of_kind(ErrorKind::Syntax)
    }

    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Error {
        self.0.kind = kind;
        self
    }

    #[inline]
    pub(crate) fn suggesting(mut self, suggestion: Suggestion) -> Error {
        self.0.suggestion = Some(suggestion);
        self
    }

    pub(crate) fn on_line(mut self, line: usize) -> Error {
        self.0.line = Some(line);
        self.of_kind(ErrorKind::File)
    }

    /// What went wrong, for a program to act on.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The byte offset of the mistake, if it is in the text of a quantity or a unit.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// The line of the mistake, counted from 1, if it is in an environment file.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        self.0.suggestion.iter().try_for_each(|suggestion| f.write_str(&(suggestion.clause)(suggestion)))
    }
}

// `unwrap` and `fn main() -> Result` print this form, so it is the message too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}

/// The start of `text`, short and plain enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let mut shown: String = text.chars().take(LONGEST).map(visible).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}
