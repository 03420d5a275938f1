//! The kinds of error.

/// What an [`Error`](crate::Error) is about.
///
/// ```
/// # use forallpeople::ErrorKind;
/// forallpeople::units!("engineering");
///
/// let kind = |text: &str| text.parse::<Mass>().unwrap_err().kind();
/// assert_eq!(kind("5 tonn"), ErrorKind::UnknownUnit);
/// assert_eq!(kind("5 ton"), ErrorKind::Ambiguous);
/// assert_eq!(kind("5 m"), ErrorKind::WrongDimension);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not made of a number and units.
    Syntax,
    /// A word is no unit of the environment.
    UnknownUnit,
    /// A word such as `psig` or `dB` is known, but does not scale as a unit does.
    NotAUnit,
    /// The text could mean several things.
    Ambiguous,
    /// The dimension is not the one expected. A number without a unit is such a case.
    WrongDimension,
    /// A value, a power or a size is past its limit.
    OutOfRange,
    /// An environment file is missing or has a mistake.
    File,
    /// Anything else. An error of this kind may have one of its own in a later release.
    Other,
}
