//! Any `Factor` gives a positive size, or an error with a line.
#![no_main]

use forallpeople::Environment;

libfuzzer_sys::fuzz_target!(|factor: &str| {
    let file = serde_json::json!({"x": {"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": factor}});
    match Environment::from_json(file.to_string()) {
        Ok(environment) => {
            assert!(environment.units().all(|unit| unit.size().is_normal() && unit.size() > 0.0))
        }
        Err(error) => assert_eq!(error.line(), Some(1)),
    }
});
