//! Which names are those of units. A macro cannot ask what is in scope, so this goes by all that are bundled.

use forallpeople_core::expansion::{BUNDLED, known_units};

/// What follows the name on its line, in each bundled environment that has it.
fn entries(name: &str) -> impl Iterator<Item = &'static str> {
    let key = format!("\"{name}\":");
    BUNDLED.iter().filter_map(move |(_, json)| json.split_once(&key)?.1.lines().next())
}

/// Whether a bundled environment or the catalogue has a unit of this name.
pub(super) fn is_unit(name: &str) -> bool {
    entries(name).next().is_some() || known_units().any(|([own, ..], ..)| own == name)
}

/// Whether it is a bundled unit that is no plain number.
pub(super) fn has_dimension(name: &str) -> bool {
    ["kg", "m", "s", "A", "cd", "K", "mol"].contains(&name)
        || entries(name)
            .next()
            .is_some_and(|entry| !entry.contains("[0, 0, 0, 0, 0, 0, 0]") || entry.contains("Angle"))
}
