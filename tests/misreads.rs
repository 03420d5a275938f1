//! Text that could be read as something else is read rightly, or refused with its cause.

mod common;

use common::{assert_close, assert_refused, bundled, rows};

forallpeople::units!("structural", "thermal");

#[test]
fn each_text_is_right_or_refused() {
    for [name, text, right] in rows(include_str!("cases/misreads.tsv")) {
        match (bundled(name).parse(text), right.split(" | ").next().unwrap().parse()) {
            (Ok(quantity), Ok(value)) => assert_close(quantity.value(), value),
            (Ok(quantity), Err(_)) => panic!("{text} is read as {quantity}"),
            (Err(error), _) => assert!(right.contains("error") && error.position().is_some(), "{error}"),
        }
    }
    assert_eq!("4 m⁰'⁵".parse::<Physical>().unwrap(), (16 * m).sqrt());
}

#[test]
fn a_refusal_names_its_cause() {
    for (text, cause) in [
        ("6 m - 200 mm", "could subtract"),
        ("25/30 MPa", "pair of values"),
        ("0.035 W/mK", "write `(m·K)`"),
        ("5 Btu/(h ft2 F)", "write `°F`"),
        ("350 kPa(g)", "gauge pressure"),
        ("30 psig", "gauge pressure"),
        ("1m80", "could be a power"),
        ("0.1 M", "`molar`"),
    ] {
        assert_refused(text.parse::<Physical>(), &[cause]);
    }
    assert_refused("0.035 W/mK".parse::<ThermalConductivity>(), &["write `(m·K)`"]);
    assert_refused("70/50 °C".parse::<Temperature>(), &["pair of values"]);
}

#[test]
fn the_expected_dimension_can_rule_out_a_meaning() {
    assert_eq!(("5 M".parse(), "5 a".parse(), "5 G".parse()), (Ok(5 * m), Ok(5 * A), Ok(0.005 * kg)));
    assert!("5 NM".parse::<Length>().is_err() && "5 gm".parse::<Length>().is_err());
    assert_eq!("2 W/mK".parse(), Ok(2000 * W / K));
}

#[test]
fn advice_never_names_another_unit() {
    for word in ["psig", "kVA", "kWp", "barg", "kgf", "MWe", "poundf", "kNmm", "kNs", "lbt"] {
        let error = environment().parse(&format!("1 {word}")).unwrap_err().to_string();
        assert!(!error.contains("did you mean"), "{error}");
    }
    assert_refused("1 icnhes".parse::<Length>(), &["did you mean `inches`?"]);
}

#[test]
fn what_the_first_release_stored_still_opens() {
    for (text, value) in [("2 W/mK", 2000.0), ("2 F", 2.0), ("2 kPa·(g)", 2.0), ("2 m⁸⁰", 2.0)] {
        assert_close(serde_json::from_value::<Physical>(text.into()).unwrap().value(), value);
    }
    assert!(serde_json::from_value::<Physical>("350 kPa(g)".into()).is_err());
}
