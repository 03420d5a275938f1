//! Environment files as people save and type them, and their mistakes.

mod common;

use common::{assert_refused, case_file, size, warned_units};
use forallpeople::Environment;

const CLEAN: &str = r#"{
  "Nm": {"Dimension": [1, 2, -2, 0, 0, 0, 0], "Symbol": "N·m"},
  "kNm": {"Dimension": [1, 2, -2, 0, 0, 0, 0], "Value": 1000},
  "dF": {"Dimension": [0, 0, 0, 0, 0, 1, 0], "Factor": "9/5", "Symbol": "°F", "Default": true}
}"#;

/// A file whose third line is the entry `x`, with these keys.
fn with_entry(keys: &str) -> Result<Environment, forallpeople::Error> {
    Environment::from_json(format!(
        "{{\n\"N\": {{\"Dimension\": [1, 1, -2, 0, 0, 0, 0]}},\n\"x\": {{{keys}}}\n}}"
    ))
}

fn with_factor(factor: &str) -> Result<Environment, forallpeople::Error> {
    with_entry(&format!(r#""Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": "{factor}""#))
}

#[test]
fn every_habit_gives_the_clean_result() {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{CLEAN}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let edited = |from: &str, to: &str| {
        assert!(CLEAN.contains(from));
        CLEAN.replace(from, to).into_bytes()
    };
    let variants = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        CLEAN.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        edited("\n", "\r\n"),
        edited("\n", " // a comment\r"),
        edited(": {", ": /* a \"comment\" */ {"),
        edited("Dimension", "DIMENSION"),
        edited("\"Symbol\"", "\" symbol \""),
        edited("0]", "0,]"),
        edited("true}", "true,},"),
        edited("1000", "\" 1e3 \""),
        edited("[1, 2, -2,", r#"["1", 2.0, "-2","#),
        edited("true", "\"TRUE\""),
        edited("\"9/5\"", "1.8"),
        edited("N·m", r"N\u00b7m"),
        edited("N·m", "N * m"),
        edited("\"Value\"", r#""Note": {"by": ["a", null]}, "Symbol": null, "Factor": "1", "Value""#),
        edited("{\n", "{\"$schema\": \"units\",\n"),
    ];
    let clean = Environment::from_json(CLEAN).unwrap();
    for variant in variants {
        let read = Environment::from_json(&variant).unwrap();
        assert!(
            read.units().eq(clean.units()) && read.warnings().is_empty(),
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
}

#[test]
fn a_repeated_entry_keeps_its_place_and_takes_the_last_definition() {
    let environment = Environment::from_json(
        CLEAN.replace("true}", r#"true}, "Nm": {"Dimension": [1, 2, -2, 0, 0, 0, 0]}"#),
    )
    .unwrap();
    assert_eq!(environment.units().map(|unit| unit.symbol()).collect::<Vec<_>>(), ["Nm", "kNm", "°F"]);
    common::assert_mentions(&environment.warnings()[0], &["line 4, unit `Nm`", "repeats the one on line 2"]);
    assert_eq!(environment.show(environment.unit("Nm").unwrap().squared()).to_string(), "1.000 (Nm)²");
}

#[test]
fn the_habits_file_loads() {
    let environment = Environment::load(case_file("files/habits.json")).unwrap();
    assert_eq!(
        ["psi", "lb-f", "in"].map(|name| size(&environment, name)),
        [6894.757293168362, 4.4482216152605, 0.0254]
    );
    assert_eq!(warned_units(&environment), ["bar", "psi", "lb-f", "N"]);
    for text in ["2.000 <b>50%_x&y</b>", "2.000 (MPa√m)²", "2.000 lb-f/in", "30.000 deg"] {
        assert_eq!(environment.show(environment.parse(text).unwrap()).to_string(), text);
    }
}

#[test]
fn factors_follow_the_usual_precedence_and_round_once() {
    let cases = [
        ("1/(2+3*2)", 8.0),
        ("2**-3", 8.0),
        ("1/2**3**2", 512.0),
        ("1/(-2**2+6)", 2.0),
        ("1/(0.1+0.2)", 0.3),
        ("4**-0.5", 2.0),
        ("1E-400*1e399", 10.0),
    ];
    for (factor, expected) in cases {
        assert_eq!(size(&with_factor(factor).unwrap(), "x"), expected, "{factor}");
    }
}

#[test]
fn a_bad_factor_names_the_line_the_unit_and_the_cause() {
    let cases = [
        ("0", "it is zero"),
        ("1-2", "it is negative"),
        ("1/(1-1)", "divides by zero"),
        ("0**-1", "divides by zero"),
        ("(0-4)**0.5", "root of a negative"),
        ("1/ft", "not arithmetic: expected a number, found `ft`"),
        ("2^3", "write a power as `**`"),
        ("0,3048", "decimal point"),
        ("(1/2", "expected `)`"),
        ("", "expected a number"),
        ("1e400", "out of range"),
    ];
    for (factor, cause) in cases {
        assert_refused(with_factor(factor), &["line 3, unit `x`: Factor", cause]);
    }
}

#[test]
fn a_bad_entry_names_the_line_the_unit_and_the_cause() {
    let length = r#""Dimension": [0, 1, 0, 0, 0, 0, 0]"#;
    let cases = [
        (r#""Value": 2"#.into(), "Dimension is missing"),
        (r#""Dimensions": [0, 1, 0, 0, 0, 0, 0]"#.into(), "did you mean `Dimension`?"),
        (
            r#""Dimension": [0, 1, 0]"#.into(),
            "a list of 7 exponents, [kg, m, s, A, cd, K, mol], not a list of 3",
        ),
        (r#""Dimension": [0, "one", 0, 0, 0, 0, 0]"#.into(), "`one`"),
        (r#""Dimension": [0, 1e9, 0, 0, 0, 0, 0]"#.into(), "out of range"),
        (
            format!(r#"{length}, "Value": 1000, "Factor": "1000""#),
            "Value gives the size 1000.0, but Factor gives 0.001",
        ),
        (format!(r#"{length}, "Factor": null"#), "not null"),
        (format!(r#"{length}, "Default": "maybe""#), "true or false"),
        (format!(r#"{length}, "Symbol": "\text{{m}}""#), "control character"),
        (format!(r#"{length} "Value": 2"#), "broken JSON: expected `,` or `}`"),
        (format!(r#"{length}, "Value": 0,5"#), "broken JSON"),
        (format!(r#"{length}, "Symbol": "m"#), "not closed"),
        (format!(r#"{length}, 'Value': 2"#), "double quotes"),
    ];
    for (keys, cause) in cases {
        let error = with_entry(&keys).unwrap_err();
        assert_eq!(error.line(), Some(3));
        common::assert_mentions(&error, &["line 3, unit `x`", cause]);
    }
}

#[test]
fn a_bad_file_is_named() {
    assert_refused(
        Environment::from_json(CLEAN.replace("  \"kNm\"", "<<<<<<< HEAD\n  \"kNm\"")),
        &["line 3, unit `kNm`", "merge-conflict"],
    );
    assert_refused(Environment::from_json(&CLEAN[..CLEAN.len() - 1]), &["line 5", "the file ends"]);
    assert_refused(Environment::from_json(" "), &["empty"]);
    assert_refused(Environment::from_json("[]"), &["must be keys and values"]);
    assert_refused(
        Environment::from_json([CLEAN.as_bytes(), b" // \xb0"].concat()),
        &["line 5", "mixes UTF-8"],
    );
    assert_refused(Environment::from_json(CLEAN.replace("kNm", "m")), &["unit `m`", "SI base unit"]);
    assert_refused(Environment::load("no/such.json"), &["cannot read no/such.json"]);
    assert_refused(Environment::load(case_file("units.tsv")), &["units.tsv, line 1"]);
    assert_refused(Environment::load(case_file("files")), &["not a regular file"]);
}

#[test]
fn a_prefix_never_changes_the_meaning_of_a_symbol() {
    for (symbol, shown) in [
        ("m2", "5000.000 m2"),
        ("m^2", "5000.000 m²"),
        ("(m·m)", "5000.000 (m·m)"),
        ("km·mm", "5000.000 km·mm"),
        ("ca", "5.000 kca"),
    ] {
        let environment =
            with_entry(&format!(r#""Dimension": [0, 2, 0, 0, 0, 0, 0], "Symbol": "{symbol}""#)).unwrap();
        assert_eq!(environment.show(5000 * environment.unit("x").unwrap()).to_string(), shown);
    }
    let wrong_kilonewton = Environment::load(case_file("files/mistakes.json")).unwrap();
    assert_eq!(wrong_kilonewton.show(5000 * wrong_kilonewton.unit("N").unwrap()).to_string(), "5000.000 N");
}

#[test]
fn whatever_a_symbol_holds_it_parses_back() {
    for symbol in ["W/m·K", "W/m*K", "fl. oz.", "1/s", "N-m", "a/b/c d", "x^y", "Pa√m"] {
        let environment =
            with_entry(&format!(r#""Dimension": [1, 3, 0, 0, 0, 0, 0], "Symbol": "{symbol}""#)).unwrap();
        let unit = environment.unit("x").unwrap();
        for quantity in [2 * unit, 2000 * unit, (2000 * unit).squared(), 0.5 / unit] {
            let shown = environment.show(quantity).to_string();
            assert_eq!(environment.parse(&shown), Ok(quantity), "{shown}");
        }
    }
}

#[test]
fn a_shared_symbol_gives_way_to_the_name() {
    let entry = |name: &str, size: f64, symbol: &str| {
        format!(
            r#""{name}": {{"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": "1/{size}", "Symbol": "{symbol}"}}"#
        )
    };
    for symbol in ["yard", "yd"] {
        let (mile, yard) = (entry("mile", 1609.344, symbol), entry("yard", 0.9144, symbol));
        for file in [format!("{{{mile}, {yard}}}"), format!("{{{yard}, {mile}}}")] {
            let environment = Environment::from_json(file).unwrap();
            let shown = ["mile", "yard"]
                .map(|name| environment.show(3 * environment.unit(name).unwrap()).to_string());
            assert_eq!(shown, ["3.000 mile", "3.000 yard"]);
        }
    }
}

#[test]
fn a_word_takes_no_prefix_and_micro_is_one_sign() {
    for symbol in ["sq m", "sec", "widget"] {
        let environment =
            with_entry(&format!(r#""Dimension": [0, 2, 0, 0, 0, 0, 0], "Symbol": "{symbol}""#)).unwrap();
        assert_eq!(
            environment.show(5000 * environment.unit("x").unwrap()).to_string(),
            format!("5000.000 {symbol}")
        );
        assert_eq!(size(&environment, &format!("k{symbol}")), 1000.0, "the first release stored this");
    }
    for (written, typed) in [("\u{b5}in", "μin"), ("μin", "\u{b5}in")] {
        let keys = format!(r#""Dimension": [0, 1, 0, 0, 0, 0, 0], "Value": 2.54e-8, "Symbol": "{written}""#);
        assert_eq!(size(&with_entry(&keys).unwrap(), typed), 2.54e-8);
    }
}

#[test]
fn a_size_under_another_key_is_warned_of() {
    let environment = with_entry(r#""Dimension": [0, 1, 0, 0, 0, 0, 0], "Size": 1000"#).unwrap();
    common::assert_mentions(&environment.warnings()[0], &["`Size` is ignored, so the size is 1"]);
}

#[test]
fn another_code_page_is_named() {
    let with_symbol = |symbol: &[u8]| {
        Environment::from_json(
            [br#"{"x": {"Dimension": [0, 1, 0, 0, 0, 0, 0], "Symbol": ""#, symbol, b"\"}}"].concat(),
        )
    };
    // кН and м in Windows-1251, kΩ in Windows-1253, 米 and メートル in Shift-JIS, and 千牛 in GBK.
    for symbol in [
        &b"\xea\xcd"[..],
        b"\xec",
        b"k\xd9",
        b"\x95\xc4",
        b"\x83\x81\x81\x5b\x83\x67\x83\x8b",
        b"\xc7\xa7\xc5\xa3\xc3\xd7",
    ] {
        let said =
            with_symbol(symbol).map_or_else(|error| error.to_string(), |read| read.warnings()[0].to_string());
        common::assert_mentions(&said, &["East Asian", "save it as UTF-8"]);
    }
    assert_eq!(with_symbol(b"L\xe4nge\xb7\xb5m\xb2").unwrap().warnings(), []);
}
