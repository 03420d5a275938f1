//! The catalogue, `with(…)`, and words that the expected dimension settles.

mod common;

use common::{assert_close, assert_refused, bundled, rows};
use forallpeople::Environment;
use forallpeople_core::expansion::known_units;

shows! {
    additions ("structural", with(deg, rpm, hp, MW, g_n, bay = "7.5 m"))
    (30 * deg).sin() * (10 * kN) => "5.000 kN";
    (90 * deg).cos() * (10 * kN) => "0.000 N";
    format!("{:.2}", Angle::atan2(3 * ft, 48 * inch).value_in(deg)) => "36.87";
    (4 * bay).to(m) => "30.000 m";
    (1000 * kg * g_n) => "9.807 kN";
    format!("{:.1}", (1 * MW).value_in(hp)) => "1341.0";
    "2 bar".parse::<Stress>().unwrap().to(kPa) => "200.000 kPa";
    "5 min".parse::<Time>().unwrap().value() => "300";
    30 * deg => "30.000°";
    2 * g_n => "19.613 m·s⁻²";
    "62.4 lb/ft3".parse::<Physical>().unwrap() => "62.400 lb/ft³";
    "62.4 lb/ft3".parse::<Density>().unwrap() => "62.400 lbm/ft³";
}

shows! {
    ambiguous_words ("engineering")
    "377 rad/s".parse::<Frequency>().is_err() => "true";
    "30°".parse::<Angle>().unwrap().is_close(30 * deg) => "true";
    "12°30'".parse::<Angle>().unwrap().is_close(12.5 * deg) => "true";
    "2.5 %".parse::<Physical>().unwrap().value() => "0.025";
    format!("{:.1}", "62.4 lb/ft3".parse::<Density>().unwrap().value()) => "999.6";
    "62.4 lb/ft3".parse::<UnitWeight>().unwrap().is_close(62.4 * pcf) => "true";
    "62.4 lb/ft3".parse::<Physical>().is_err() => "true";
    "12 lbs".parse::<Mass>().unwrap().is_close(12 * lbm) => "true";
    "0.035 W/mK".parse::<ThermalConductivity>().unwrap().value() => "0.035";
    "0.3 W/m²K".parse::<HeatTransferCoefficient>().unwrap().value() => "0.3";
    "0.3 W/m2-K".parse::<HeatTransferCoefficient>().unwrap().value() => "0.3";
    "62 Nmm".parse::<Moment>().unwrap().value() => "0.062";
    "5 ton".parse::<Mass>().is_err() => "true";
    "30 psig".parse::<Pressure>().is_err() => "true";
    "20 °C".parse::<Physical>().is_err() => "true";
    "100 grams".parse::<Mass>().unwrap().value() => "0.1";
    "200 sq ft".parse::<Area>().unwrap().is_close(200 * ft.squared()) => "true";
}

fn open() -> Environment {
    let mut environment = Environment::default();
    environment.with([]).unwrap();
    environment
}

#[test]
fn every_size_agrees_with_pint() {
    let table: Vec<[&str; 4]> = rows(include_str!("cases/pint.tsv")).collect();
    for ([name, ..], size, dimensions) in known_units() {
        let [_, _, theirs, exponents] = table.iter().find(|row| row[0] == name).expect(name);
        // pint rounds the first to 33,475 Btu/h, and takes the second from a rounded Btu.
        let tolerance = match name {
            "boiler_hp" => 2e-4,
            "ton_refrigeration" => 2e-7,
            _ => 1e-9,
        };
        assert!(
            (size / theirs.parse::<f64>().unwrap() - 1.0).abs() < tolerance,
            "{name} is {size:e}, not {theirs}"
        );
        assert_eq!(
            dimensions.exponents().map(|exponent| exponent.to_string()).join(","),
            *exponents,
            "{name}"
        );
    }
}

#[test]
fn every_name_and_symbol_has_one_meaning_and_every_spelling_reads() {
    let environment = open();
    for ([name, symbol, _, _, spellings], size, dimensions) in known_units() {
        let mut added = environment.clone();
        added.with([name]).unwrap();
        for (environment, text) in [(&added, name), (&environment, name), (&environment, symbol)] {
            let unit = environment.unit(text).unwrap();
            assert!(unit.dimensions() == dimensions && (unit.value() / size - 1.0).abs() < 1e-14, "{text}");
            assert!(
                environment.parse(&format!("{:.15}", environment.show(2 * unit / size))).is_ok(),
                "{text}"
            );
        }
        for spelling in
            spellings.split(", ").filter(|text| !text.is_empty() && !text.starts_with(['?', '^', '!']))
        {
            match environment.parse_as(&format!("1 {spelling}"), dimensions) {
                Ok(unit) => assert!((unit.value() / size - 1.0).abs() < 1e-14, "{spelling}"),
                Err(error) => common::assert_mentions(&error, &["is ambiguous"]),
            }
        }
    }
}

#[test]
fn the_new_environments_have_the_sizes_of_the_catalogue() {
    for environment in ["engineering", "physics"].map(bundled) {
        for unit in environment.units() {
            let known = open().parse_as(&format!("1 {}", unit.symbol()), unit.dimensions()).unwrap();
            assert!((known.value() / unit.size() - 1.0).abs() < 1e-15, "{}", unit.name());
        }
    }
    let engineering = bundled("engineering");
    let names: Vec<&str> = engineering.units().map(|unit| unit.name()).collect();
    assert!(bundled("structural").units().all(|unit| names.contains(&unit.name()) != (unit.name() == "lb")));
    assert_eq!(names.iter().filter(|name| name.len() == 1).collect::<Vec<_>>(), [&"N", &"J", &"W", &"V"]);
}

#[test]
fn spellings_of_each_kind() {
    let environment = bundled("engineering");
    for [text, needs_dimension, same_as] in rows(include_str!("cases/spellings.tsv")) {
        let right = environment.parse(same_as).unwrap();
        let read = environment.parse_as(text, right.dimensions()).unwrap();
        assert_close(read.value(), right.value());
        assert_eq!(environment.parse(text).ok() == Some(read), needs_dimension.is_empty(), "{text}");
        let printed = format!("{:.15e}", environment.show(read));
        assert!(environment.parse(&printed).unwrap().is_close(right), "{printed}");
    }
}

#[test]
fn a_refusal_lists_the_readings_or_gives_the_reason() {
    forallpeople::units!("engineering");
    assert_refused("62.4 lb/ft3".parse::<Physical>(), &["`lbm/ft³` is density", "`lbf/ft³` is unit weight"]);
    assert_refused("5 ton".parse::<Mass>(), &["`t` is", "`short_ton` is", "`long_ton` is"]);
    assert_refused("5 lb".parse::<Length>(), &["expected length", "`lbm` is mass"]);
    assert_refused("377 rad/s".parse::<Frequency>(), &["is angular velocity"]);
    assert_refused("20 degF".parse::<Physical>(), &["temperature or a difference"]);
    for gauge in ["30 psig", "2 barg", "2 bar g", "350 kPa(g)", "350 kPaG"] {
        assert_refused(gauge.parse::<Pressure>(), &["gauge pressure"]);
    }
    assert!(
        "5 mm".parse::<Area>().is_err()
            && "5 s".parse::<Conductance>().is_err()
            && "5 kg".parse::<Force>().is_err()
    );
    for [_, text, _] in
        rows(include_str!("cases/misreads.tsv")).filter(|row| row[1].contains(" - ") && row[2] == "error")
    {
        assert!(text.parse::<Physical>().is_err(), "{text}");
    }
    assert_eq!(serde_json::from_str::<(Mass, Force)>(r#"["1 lb", "1 lb"]"#).unwrap(), (lbm, lbf));
}

#[test]
fn a_lens_without_with_still_refuses_and_says_what_to_add() {
    let mut structural = bundled("structural");
    for text in ["30 deg", "1500 rpm", "5 min", "2 bar", "3 kVA"] {
        assert_refused(structural.parse(text), &["add `with()`"]);
    }
    assert_eq!(structural.parse("2 rad").unwrap().number(), Some(2.0));
    assert_refused(structural.with(["deg", "galon"]), &["cannot add `galon`", "`gallon`"]);
    assert_refused(structural.with(["ton"]), &["ambiguous", "`short_ton`"]);
    assert!(structural.parse("30 deg").is_err(), "a refusal changes nothing");
    structural.with(["TWh", "nrad", "dL"]).unwrap();
    assert_eq!(["TWh", "nrad", "dL"].map(|name| common::size(&structural, name)), [3.6e15, 1e-9, 1e-4]);
}

#[test]
fn units_run_together_keep_the_prefix_on_the_first() {
    let environment = forallpeople::Environment::bundled("engineering").unwrap();
    for (text, shown) in
        [("5 W/mm°C", "5 W/(mm·°C)"), ("5 W/mmK", "5 W/(mm·K)"), ("5 W/(m·mK)", "5 W/(m·mK)")]
    {
        let expected = environment.parse(shown).unwrap().dimensions();
        assert_eq!(environment.show(environment.parse_as(text, expected).unwrap()).to_string(), shown);
    }
}
