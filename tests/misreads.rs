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

#[test]
fn trade_text_is_right_or_refused_for_its_cause() {
    let engineering = bundled("engineering");
    for [expected, text, right] in rows(include_str!("cases/trade_text.tsv")) {
        let read = match expected {
            "" => engineering.parse(text),
            unit => engineering.parse_as(text, engineering.unit(unit).unwrap().dimensions()),
        };
        match (read, right.parse::<f64>()) {
            (Ok(read), Ok(right)) => assert!((read.value() / right - 1.0).abs() < 1e-6, "{text} is {read:?}"),
            (read, _) => assert_eq!(format!("{:?}", read.expect_err(text).kind()), right, "{text}"),
        }
    }
    assert_refused("7/12 °C".parse::<Temperature>(), &["pair of values"]);
}

#[test]
fn a_doubtful_word_is_printed_so_that_it_reads_back() {
    let (open, closed) = (bundled("engineering"), bundled("thermal"));
    for (environment, text, like, printed) in [
        (&open, "2 W/mK", "W/K", "2 W/millikelvin"),
        (&open, "2 grains", "kg", "2 grain"),
        (&open, "2 megaamperes", "A", "2 megaampere"),
        (&closed, "2 W/mK", "W/K", "2000.000 kg·m²·s⁻³·K⁻¹"),
    ] {
        let read = environment.parse_as(text, environment.unit(like).unwrap().dimensions()).unwrap();
        assert_eq!(environment.show(read).to_string(), printed);
        assert!(environment.parse(printed).unwrap().is_close(read));
    }
    assert_eq!(open.show((2e6 * A).prefix(Prefix::Mega)).to_string(), "2e6 A");
    assert_eq!(open.show_in(20 * K, "degC").unwrap().to_string(), "20 Δ°C");
}

#[test]
fn stored_words_keep_their_meaning_but_not_in_a_table() {
    forallpeople::units!("engineering");
    for (text, value) in [("2 gr", 1.2959782e-4), ("2 MT", 2e6), ("2 W·m/mK", 2000.0), ("2 ms⁻¹", 2000.0)]
    {
        assert_close(serde_json::from_value::<Physical>(text.into()).unwrap().value(), value);
        assert!(text.parse::<Physical>().is_err(), "{text}");
    }
    assert!(serde_json::from_value::<Physical>("0.035 W/mK".into()).is_err());
    assert_eq!(serde_json::from_value::<Volume>("2 ML".into()).unwrap(), 2000 * m.cubed());

    #[derive(Debug, serde::Deserialize)]
    struct Row {
        #[serde(rename = "dose")]
        _dose: Volume,
    }
    for table in ["dose (ML)\n2", "dose\n2 ML"] {
        let error = forallpeople::table::read::<Row>(table).unwrap_err().to_string();
        assert!(error.contains("is ambiguous"), "{error}");
    }
}

#[test]
fn python_keeps_a_pin_to_no_prefix() {
    let object =
        r#"{"__physical__": 1, "value": 5000, "dimensions": [1, 1, -2, 0, 0, 0, 0], "prefixed": "unity"}"#;
    assert_eq!(serde_json::from_str::<Force>(object).unwrap().to_string(), "5000.000 N");
}
