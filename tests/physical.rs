//! Dynamic quantities.

mod common;

use common::{assert_close, assert_refused};
use std::cmp::Ordering;

forallpeople::units!("structural");

fn p(text: &str) -> Physical {
    text.parse().unwrap()
}

#[test]
fn crossing_keeps_the_style_and_checks_the_dimension() {
    assert_eq!(Force::try_from(Physical::from((2 * kip).round(1))).unwrap().to_string(), "2.0 kip");
    assert_refused(Force::try_from(p("2 m")), &["expected force (kg·m·s⁻²)", "2.000 m is length (m)"]);
    let (left, right): (Physical, Physical) = (2 * kip * p("3 ft"), p("2 kip") * (3 * ft));
    assert_eq!([left.to_string(), right.to_string()], ["6.000 kip·ft"; 2]);
}

#[test]
fn cancelled_units_leave_a_number() {
    let ratio = p("5 m") / p("2 m");
    assert_eq!(
        (ratio.to_string().as_str(), ratio.number(), f64::try_from(ratio)),
        ("2.5", Some(2.5), Ok(2.5))
    );
    assert_eq!(format!("{ratio:>6.2}|{}", ratio.round(3).latex()), "  2.50|2.500");
    assert_refused(f64::try_from(p("2 m")), &["expected a plain number"]);
    // As an `f64` would, it scales without dropping a name or passing on a factor.
    assert_eq!((ratio * (2 * J)).to_string(), "5.000 J");
    assert_eq!((Physical::from(m) / ft * N * m / m).to_string(), "3.281 N");
}

#[test]
fn a_mismatch_names_both_sides() {
    let (force, length) = (p("5 kN"), p("2 m"));
    let both = ["5.000 kN is force (kg·m·s⁻²)", "2.000 m is length (m)"];
    assert_refused(force.try_add(length), &both);
    assert_refused(force.try_sub(2 * m), &both);
    assert_refused(force.try_cmp(length), &both);
    assert_refused(force.value_in(length), &both);
    assert!(force != length && force.partial_cmp(&length).is_none() && !force.is_close(length));
    let panic = std::panic::catch_unwind(|| force + length).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&force.try_add(length).unwrap_err().to_string()));
    assert_refused(p("NaN m").try_cmp(length), &["NaN has no order"]);
}

#[test]
fn zero_fits_any_dimension() {
    let zero = Physical::ZERO;
    assert_eq!([(zero + p("2 kip")).to_string(), (p("2 kip") - zero).to_string()], ["2.000 kip"; 2]);
    assert_eq!(
        (zero * p("3 m") / p("2 s") * 5 + zero.squared() * zero + p("2 kip")).to_string(),
        "2.000 kip"
    );
    assert_eq!([p("2 kip"), p("3 kip")].iter().sum::<Physical>().to_string(), "5.000 kip");
    assert!(p("1 m") > zero && zero.number() == Some(0.0) && zero.to_string() == "0");
    assert_eq!(Force::try_from(zero), Ok(Force::ZERO));
    assert_eq!(
        [zero.to("kip").unwrap().to_string(), zero.show_in("kip").unwrap().to_string()],
        ["0.000 kip"; 2]
    );
    assert!(p("0 m").try_add(p("1 s")).is_err());
}

#[test]
fn a_bare_number_is_in_the_unit_shown_prefix_aside() {
    assert_eq!((Physical::from(5 * kg) + 10).to_string(), "15.000 kg");
    assert_eq!((p("5 kN") + 10).to_string(), "5.010 kN");
    assert_eq!((10.0 - p("4 kip")).to_string(), "6.000 kip");
    assert_eq!((Physical::from(3 * ft / s) + 1).to_string(), "1.914 m·s⁻¹");
    assert_eq!((p("3 ft/ms") + 1000).to_string(), "4.000 ft/ms");
}

#[test]
fn real_powers_are_exact() {
    let length = p("2 m");
    for q in 1..=10 {
        assert_eq!(length.root(q).powi(q).dimensions(), length.dimensions());
        assert_eq!(length.powf(1.0 / f64::from(q)).dimensions(), length.root(q).dimensions());
    }
    assert_eq!(length.powf(0.1234).to_string(), "1.089 m^0.1234");
    assert_eq!((length.powf(0.1234) * length.powf(0.8766)).to_string(), "2.000 m");
    assert_eq!(p("-128 m").root(7).to_string(), "-2.000 m^(1/7)");
    assert_close(p("8 m").cbrt().cubed().sqrt().squared().recip().value(), 0.125);
}

#[test]
fn exponents_that_overflow_give_nan_and_never_wrap() {
    let large = p("1 m").powi(800);
    assert_eq!(large.to_string(), "1.000 m⁸⁰⁰");
    for broken in [
        large * large,
        large / large.recip(),
        large.powi(i32::MAX),
        large.powi(i32::MIN),
        large.powf(1e300),
        large.powf(f64::NAN),
        large.root(0),
        p("0.1 m").powi(1000),
    ] {
        assert_eq!((broken + p("1 kN")).to_string(), "NaN kN");
    }
}

#[test]
fn methods_match_the_typed_ones() {
    assert_eq!(
        [p("-3 m").abs(), p("3 m").min(4 * m), p("2 m").max(3 * m), p("9 m").clamp(m, 3 * m)],
        [3 * m; 4]
    );
    assert_eq!(p("3 m").hypot(4 * m), 5 * m);
    assert_eq!((p("-3 m").signum(), p("1 m").total_cmp(&ft)), (-1.0, Ordering::Greater));
    assert_eq!(p("35 MPa").map_in(MPa, f64::sqrt).unwrap().to_string(), "5.916 MPa");
    assert_eq!((p("10 kip").si().to_string(), p("10 kip").magnitude()), ("44.482 kN".into(), 10.0));
    assert_eq!(p("2 m").prefix(Prefix::Centi).to_string(), "200.000 cm");
    let (number, unit) = p("5 kip").split();
    assert_eq!((number * unit).to_string(), "5.000 kip");
    let mut total = p("2 m");
    total *= p("3 kN");
    total += 2 * kNm;
    total /= 4;
    assert_eq!(-&total, -2 * kNm);
}

#[test]
fn to_and_show_in_take_unit_text() {
    let stiffness = Physical::from(5 * MN / m);
    assert_eq!(stiffness.to("kN/mm").unwrap().to_string(), "5.000 kN/mm");
    assert_eq!(
        stiffness.show_in("kN*mm^-1").unwrap().latex().to_string(),
        r"5.000\ \mathrm{kN} \cdot \mathrm{mm}^{-1}"
    );
    assert_eq!((p("10 kN").to("kips").unwrap() * (2 * ft)).to_string(), "4.496 kip·ft");
    assert_refused(stiffness.to("kip"), &["expected line load", "`kip` is force"]);
    assert_refused((5 * kN).show_in(""), &["empty"]);
}
