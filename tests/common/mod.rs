//! Helpers that several test files share.
#![allow(dead_code, reason = "each test file uses a different part")]

pub mod random;

use forallpeople::{Environment, Error};
use std::fmt::Debug;
use std::path::PathBuf;

pub const BUNDLED: [&str; 7] =
    ["default", "structural", "us_structural", "us_customary", "electrical", "thermal", "test_definitions"];

/// Those that have `with()` and `tidy` on.
pub const NEWER: [&str; 2] = ["engineering", "physics"];

pub fn bundled(name: &str) -> Environment {
    Environment::bundled(name).unwrap()
}

pub fn case_file(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "cases", name].iter().collect()
}

/// The rows of a tab-separated table, without its header.
pub fn rows<const COLUMNS: usize>(table: &str) -> impl Iterator<Item = [&str; COLUMNS]> {
    table.lines().skip(1).map(|line| {
        let mut cells = line.split('\t');
        std::array::from_fn(|_| cells.next().unwrap_or(""))
    })
}

pub fn size(environment: &Environment, unit: &str) -> f64 {
    environment.unit(unit).unwrap().value()
}

pub fn warned_units(environment: &Environment) -> Vec<&str> {
    environment.warnings().iter().map(|warning| warning.unit()).collect()
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    assert!(actual == expected || (actual / expected - 1.0).abs() < 1e-12, "{actual:?} is not {expected:?}");
}

#[track_caller]
pub fn assert_mentions(message: &impl ToString, parts: &[&str]) {
    let message = message.to_string();
    for part in parts {
        assert!(message.contains(part), "no `{part}` in: {message}");
    }
}

#[track_caller]
pub fn assert_refused<T: Debug>(result: Result<T, Error>, parts: &[&str]) {
    assert_mentions(&result.unwrap_err(), parts);
}

/// Checks printed text against the answers between ` | ` marks, any of which is right.
#[track_caller]
pub fn assert_shows(shown: &str, answers: &str, expression: &str) {
    let plain = |text: &str| {
        text.replace("inch", "in").replace("lbf", "lb").replace("hours", "h").replace("minutes", "min")
    };
    assert!(
        answers.split(" | ").any(|answer| plain(answer) == plain(shown)),
        "{expression} is {shown}, not {answers}"
    );
}

/// A test of expressions and their text, with these arguments to `units!`.
#[macro_export]
macro_rules! shows {
    ($test:ident ($($arguments:tt)*) $($expression:expr => $answers:expr;)*) => {
        #[test]
        fn $test() {
            forallpeople::units!($($arguments)*);
            $($crate::common::assert_shows(&$expression.to_string(), $answers, stringify!($expression));)*
        }
    };
}
