//! Quantities from text.

mod common;

use common::{assert_close, assert_mentions, assert_refused, bundled, rows};

forallpeople::units!("structural");

#[test]
fn text_as_engineers_type_it() {
    for [name, text, value, shown] in rows(include_str!("cases/parse.tsv")) {
        let environment = bundled(name);
        let quantity = environment.parse(text).unwrap();
        assert_close(quantity.value(), value.parse().unwrap());
        assert!(
            shown.is_empty() || environment.show(quantity).to_string() == shown,
            "{text} shows as {}",
            environment.show(quantity)
        );
    }
}

#[test]
fn errors_give_the_position_and_the_cause() {
    for [name, text, position, parts] in rows(include_str!("cases/parse_errors.tsv")) {
        let error = bundled(name).parse(text).expect_err(text);
        assert_eq!(error.position(), position.parse().ok(), "{error}");
        assert_mentions(&error, &parts.split('|').collect::<Vec<_>>());
    }
}

#[test]
fn a_typed_quantity_needs_a_unit_of_its_dimension() {
    assert_eq!("0.1 kip".parse::<Force>(), Ok(0.1 * kip));
    assert_refused(
        "12.5 m".parse::<Force>(),
        &["column 6", "expected force (kg·m·s⁻²)", "`m` is length (m)"],
    );
    for bare in ["12.5", "0", " 1e3 "] {
        assert_refused(bare.parse::<Force>(), &["the number has no unit", "such as `N`"]);
    }
}

#[test]
fn the_unit_as_written_survives_sums_and_scaling() {
    let stress: Stress = "35 N/mm2".parse().unwrap();
    assert_eq!((2 * stress + 5 * MPa).to_string(), "75.000 N/mm²");
    assert_eq!(("2 kips/in".parse::<LineLoad>().unwrap() * (3 * inch)).to_string(), "6.000 kip");
}

#[test]
fn more_compound_units_than_can_be_kept_are_still_shown_truly() {
    let environment = bundled("structural");
    for spaces in 0..6400 {
        let text = format!("5 kN{}/{}mm", " ".repeat(spaces / 80), " ".repeat(spaces % 80));
        let shown = environment.show(environment.parse(&text).unwrap()).to_string();
        assert!(["5.000 kN/mm", "5.000 MN/m"].contains(&shown.as_str()), "{shown}");
    }
}
