//! The sizes past which input is refused, so that none can exhaust time or memory.

/// Bytes in an environment file.
pub(crate) const FILE_BYTES: usize = 4 * 1024 * 1024;
/// Units in an environment.
pub(crate) const UNITS: usize = 10_000;
/// Bytes in a `Factor`, a name, a symbol or the text of a quantity.
pub(crate) const TEXT_BYTES: usize = 4 * 1024;
/// Depth of brackets, lists and mappings.
pub(crate) const NESTING: usize = 32;
