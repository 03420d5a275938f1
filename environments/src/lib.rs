//! The unit environments bundled with the `forallpeople` crate, as JSON text.
#![no_std]

macro_rules! files {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../", $name, ".json")))),*]
    };
}

/// The name and the JSON text of each bundled environment.
pub const BUNDLED: &[(&str, &str)] = files![
    "default",
    "structural",
    "us_structural",
    "us_customary",
    "electrical",
    "thermal",
    "test_definitions",
    "engineering",
    "physics"
];

/// Those that have `with()` and `tidy` on.
pub const WITH_OPTIONS_ON: [&str; 2] = ["engineering", "physics"];

/// Every unit that is known, in the format that its first lines describe.
pub const CATALOGUE: &str = include_str!("../catalogue.txt");
