//! Each limit: the largest input passes, and one more is refused.

mod common;

use common::{assert_refused, bundled};
use forallpeople::{Environment, Error};

fn with_factor(factor: &str) -> Result<Environment, Error> {
    Environment::from_json(format!(
        r#"{{"x": {{"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": "{factor}"}}}}"#
    ))
}

#[test]
fn file_size() {
    let padded = |bytes: usize| Environment::from_json(format!("{{}}{}", " ".repeat(bytes - 2)));
    assert!(padded(4 << 20).is_ok());
    assert_refused(padded((4 << 20) + 1), &["4 MiB"]);
}

#[test]
fn number_of_units() {
    let file = |count: usize| {
        let entries = (0..count)
            .map(|n| format!(r#""u{n}": {{"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": {}}},"#, n + 2));
        Environment::from_json(format!("{{{}}}", entries.collect::<String>()))
    };
    let mut full = file(10_000).unwrap();
    for unit in full.units() {
        let one = full.unit(unit.name()).unwrap();
        assert_eq!(full.show(one).to_string(), format!("1.000 {}", unit.name()));
        assert_eq!(full.show(one * one / one).to_string(), format!("1.000 {}", unit.name()));
    }
    assert_refused(full.define("more", "2 m"), &["10,000 units"]);
    assert_refused(file(10_001), &["unit `u10000`", "10,000 units"]);
}

#[test]
fn length_of_text() {
    for longest in [format!("2{}", "*0.3048/0.3048".repeat(292)), format!("2.{}", "0".repeat(4094))] {
        assert_eq!(common::size(&with_factor(&longest).unwrap(), "x"), 0.5);
    }
    assert_refused(with_factor(&"1".repeat(4097)), &["4 KiB"]);
    let padded = |bytes: usize| bundled("default").parse(&format!("1{}m", " ".repeat(bytes - 2)));
    assert!(padded(4096).is_ok());
    assert_refused(padded(4097), &["4 KiB"]);
}

#[test]
fn nesting() {
    let nested = |open: &str, inner: &str, close: &str, depth: usize| {
        [open.repeat(depth), inner.into(), close.repeat(depth)].concat()
    };
    let note = |depth: usize| {
        format!(
            r#"{{"x": {{"Dimension": [0, 1, 0, 0, 0, 0, 0], "Note": {}}}}}"#,
            nested("[", "1", "]", depth - 2)
        )
    };
    let readers: [&dyn Fn(usize) -> Result<(), Error>; 4] = [
        &|depth| with_factor(&nested("(", "2", ")", depth)).map(drop),
        &|depth| bundled("default").parse(&format!("1 {}", nested("(", "m/s", ")", depth))).map(drop),
        &|depth| Environment::from_json(note(depth)).map(drop),
        &|depth| Environment::from_yaml(note(depth)).map(drop),
    ];
    for read in readers {
        read(32).unwrap();
        assert_refused(read(33), &["the limit is 32"]);
        assert_refused(read(2000), &["the limit is 32"]);
    }
}

#[test]
fn exponents_cannot_blow_up() {
    for factor in ["9**9**9**9", "(9**999)**999", "1e999999999999", "2**2147483647", "1.5**-99999999"] {
        assert_refused(with_factor(factor), &["unit `x`", "out of range"]);
    }
    assert_refused(bundled("default").parse("1 ((m^800)^800)^800"), &["out of range"]);
    assert_refused(bundled("default").spec("(m^999)^999999"), &["at most 4096"]);
}

#[test]
fn yaml_aliases_cannot_blow_up() {
    let levels =
        (1..25).map(|level| format!("a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9)));
    assert_refused(
        Environment::from_yaml(format!("a0: &a0 [x]\n{}", levels.collect::<String>())),
        &["aliases expand to more than 4 MiB"],
    );
    assert_refused(Environment::from_yaml("a: &a [*a]"), &["refers to itself"]);
}

#[test]
fn a_long_yaml_list_within_a_list() {
    for start in ["a: [[", "a:\n- ["] {
        assert_refused(
            Environment::from_yaml(format!("{start}{}", "1,".repeat(1 << 20))),
            &["too long to stand in a list"],
        );
    }
}
