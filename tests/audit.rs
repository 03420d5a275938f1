//! The audit of units against their names and symbols.

mod common;

use common::{assert_mentions, case_file, size, warned_units};
use forallpeople::Environment;

const LENGTH: &str = "0, 1, 0, 0, 0, 0, 0";
const FORCE: &str = "1, 1, -2, 0, 0, 0, 0";
const LINE_LOAD: &str = "1, 0, -2, 0, 0, 0, 0";

fn load(entries: &[(&str, &str, &str)]) -> Environment {
    let entries: Vec<String> = entries
        .iter()
        .map(|(name, exponents, keys)| format!(r#""{name}": {{"Dimension": [{exponents}], {keys}}}"#))
        .collect();
    Environment::from_json(format!("{{{}}}", entries.join(",\n"))).unwrap()
}

#[test]
fn each_mistake_gets_one_warning_and_the_file_is_used_as_written() {
    let environment = Environment::load(case_file("files/mistakes.json")).unwrap();
    assert_eq!(warned_units(&environment), ["kN", "kg_h", "mile", "Pa"]);
    let causes = [
        "looks inverted",
        "looks inverted",
        "is that of another unit, `yard`",
        "has the dimension kg·m⁻¹·s⁻²",
    ];
    for (warning, cause) in environment.warnings().iter().zip(causes) {
        assert_mentions(warning, &["mistakes.json, line", cause]);
    }
    assert_eq!(size(&environment, "kN"), 0.001);
}

#[test]
fn kinds_of_mistake() {
    let cases = [
        ("ft", LENGTH, r#""Factor": "0.3048""#, "looks inverted"),
        ("lb", FORCE, r#""Factor": "1/0.45359237/9.81""#, "usually means 4.448222"),
        ("w", LINE_LOAD, r#""Value": 1000, "Symbol": "kip/ft""#, "the symbol `kip/ft` usually means 14593.9"),
        ("kN_m", LINE_LOAD, r#""Value": 100"#, "usually means 1000"),
        ("big", FORCE, r#""Value": 4448.2216, "Symbol": "K""#, "the symbol `K`"),
        ("span", LENGTH, r#""Factor": "1/2**2+1/4""#, "the Python library reads it left to right"),
        ("span", LENGTH, r#""Factor": "1e-2""#, "the Python library reads it left to right"),
        ("span", LENGTH, r#""Facter": "2""#, "did you mean `Factor`?"),
        ("span", LENGTH, r#""Sym": "sp""#, "did you mean `Symbol`?"),
        ("span", LENGTH, r#""Value": 2, "value": 3"#, "is repeated"),
    ];
    for (name, exponents, keys, cause) in cases {
        let environment = load(&[(name, exponents, keys)]);
        assert_eq!(warned_units(&environment), [name], "{keys}");
        assert_mentions(&environment.warnings()[0], &[cause]);
    }
}

#[test]
fn two_sizes_with_one_symbol() {
    let pace = ("pace", LENGTH, r#""Value": 0.75, "Symbol": "st""#);
    let environment = load(&[pace, ("stride", LENGTH, r#""Value": 1.5, "Symbol": "st""#)]);
    assert_eq!(warned_units(&environment), ["stride"]);
    assert_mentions(&environment.warnings()[0], &["`st` also stands for `pace`"]);
    assert!(load(&[pace, ("step", LENGTH, r#""Value": 0.75, "Symbol": "st""#)]).warnings().is_empty());
}

#[test]
fn accepted_meanings_raise_nothing() {
    let environment = load(&[
        ("lb", "1, 0, 0, 0, 0, 0, 0", r#""Value": 0.4536"#),
        ("ton", FORCE, r#""Value": 9964.016"#),
        ("g", "0, 1, -2, 0, 0, 0, 0", r#""Value": 9.80665"#),
        ("Es", "1, -1, -2, 0, 0, 0, 0", r#""Value": 2e11, "Note": "steel""#),
        ("ft_lb", "1, 2, -2, 0, 0, 0, 0", r#""Value": 1.355818"#),
        ("m1", FORCE, r#""Factor": 1e-5"#),
    ]);
    assert_eq!(environment.warnings(), []);
}
