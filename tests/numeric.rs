//! `interpolate` and `solve`.

use forallpeople::{ErrorKind, interpolate, solve};
use std::f64::consts::{FRAC_PI_2, LN_2, PI, SQRT_2};

forallpeople::units!("engineering");

fn cause<T: std::fmt::Debug>(result: Result<T, forallpeople::Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn a_table_may_rise_or_fall() {
    let mut table = vec![(5 * m, 0.6 * kPa), (10 * m, 0.8 * kPa), (20 * m, 1.1 * kPa)];
    for _ in 0..2 {
        let at = |z: Length| interpolate(z, &table).unwrap();
        assert_eq!([at(5 * m), at(10 * m), at(20 * m)], [0.6 * kPa, 0.8 * kPa, 1.1 * kPa]);
        assert!(at(7500 * mm).is_close(700 * Pa) && at(15 * m).is_close(950 * Pa));
        table.reverse();
    }
}

#[test]
fn any_kind_of_value_is_looked_up() {
    assert_eq!(interpolate(15, &[(10, 1.0), (30, 2.0)]), Ok(1.25));
    assert_eq!(interpolate(0.5, &[(0, 10), (2, 20)]), Ok(12.5));
    let (cold, hot) = (Temperature::from_celsius(20.0), Temperature::from_celsius(60.0));
    assert!(
        interpolate(Temperature::from_fahrenheit(104.0), &[(cold, 2 * cP), (hot, cP)])
            .unwrap()
            .is_close(1.5 * cP)
    );
    assert_eq!(interpolate(m, &[(Length::ZERO, cold), (4 * m, hot)]).unwrap().to_string(), "30 °C");
    assert_eq!(interpolate(1, &[(0, Force::ZERO), (2, 5 * kip)]).unwrap().to_string(), "2.5 kip");
    let [x, y, z]: [Physical; 3] = ["1 m", "4 m", "8 kN"].map(|text| text.parse().unwrap());
    assert_eq!(interpolate(x, &[(Physical::ZERO, Physical::ZERO), (y, z)]).unwrap().to_string(), "2 kN");
    assert_eq!(interpolate(z, &[(x, x), (y, y)]).unwrap_err().kind(), ErrorKind::WrongDimension);
    assert_eq!(interpolate(x, &[(x, x), (y, z)]).unwrap_err().kind(), ErrorKind::WrongDimension);
}

#[test]
fn noise_leaves_neither_a_row_nor_the_table() {
    assert_eq!(interpolate(36 * inch, &[(ft, 2), (3 * ft, 4), (4 * ft, 9)]), Ok(4.0));
    assert_eq!(interpolate(12 * inch, &[(ft, 1), (2 * ft, 2)]), Ok(1.0));
    assert_eq!(interpolate(ft, &[(6 * inch, 1), (12 * inch, 2)]), Ok(2.0));
}

#[test]
fn a_bad_table_is_refused() {
    let table = [(5 * m, 1.0), (10 * m, 2.0), (20 * m, f64::NAN)];
    for x in [4.999 * m, 25 * m, f64::NAN * m, f64::INFINITY * m] {
        assert_eq!(interpolate(x, &table).unwrap_err().kind(), ErrorKind::OutOfRange);
    }
    assert!(cause(interpolate(25 * m, &table)).contains("at 25 m: the table runs from 5 m to 20 m"));
    assert!(cause(interpolate(15 * m, &table)).contains("row 3 of the table has the value NaN"));
    assert_eq!(interpolate(10 * m, &table), Ok(2.0));
    assert!(cause(interpolate(1, &[(0, 0), (2, 1), (5, 2), (4, 3)])).contains("row 4 has 4 after 5"));
    assert!(cause(interpolate(1, &[(0, 0), (2, 1), (2, 2)])).contains("out of order"));
    assert!(cause(interpolate(1, &[(0.0, 0), (f64::INFINITY, 1)])).contains("row 2"));
    assert!(cause(interpolate(m, &table[..0])).contains("empty"));
}

/// The root, and the calls that it took. None is outside the bounds.
fn counted(low: f64, high: f64, residual: impl Fn(f64) -> f64) -> (Result<f64, forallpeople::Error>, usize) {
    let mut calls = 0;
    let root = solve(low, high, |x| {
        assert!(low.min(high) <= x && x <= low.max(high));
        calls += 1;
        residual(x)
    });
    (root, calls)
}

#[test]
fn roots_are_those_of_the_closed_forms() {
    type Case = (f64, f64, fn(f64) -> f64, f64);
    let cases: [Case; 7] = [
        (0.0, 2.0, |x| x * x - 2.0, SQRT_2),
        (2.0, 0.0, |x| x * x - 2.0, SQRT_2),
        (3.0, 4.0, f64::sin, PI),
        (0.0, 3.0, f64::cos, FRAC_PI_2),
        (-5.0, 5.0, |x| x.exp() - 2.0, LN_2),
        (0.0, 9.0, |x| 1.0 / x - 4.0, 0.25),
        (1.0, 2.0, |x| x - 1.0, 1.0),
    ];
    for (low, high, residual, exact) in cases {
        let (root, calls) = counted(low, high, residual);
        assert!((root.unwrap() - exact).abs() <= f64::EPSILON * exact && calls < 30, "{exact} in {calls}");
    }
    assert_eq!(solve(0, 10, |x| x - 2.5), Ok(2.5));
}

#[test]
fn hard_roots_take_a_bounded_number_of_steps() {
    let mut random = fastrand::Rng::with_seed(4);
    let shapes: [fn(f64) -> f64; 5] =
        [f64::cbrt, f64::atan, f64::sinh, |x| x * x.abs().sqrt(), |x| x.exp_m1()];
    for turn in 0..5000 {
        let exact = [0.0, 1.0, -1.0][turn % 3] * random.f64() * 10_f64.powi(random.i32(-20..20));
        let mut bound = |sign: f64| sign * 10_f64.powi(random.i32(21..308));
        let (root, calls) = counted(bound(-1.0), bound(1.0), |x| shapes[turn % 5](x - exact));
        assert!((root.unwrap() - exact).abs() < 1e-200 && calls <= 170, "{exact} in {calls}");
    }
    let (root, _) = counted(0.0, 2.5, |x| x * x * x - 3.0 * x * x + 3.0 * x - 1.0);
    assert!((root.unwrap() - 1.0).abs() < 1e-4);
}

#[test]
fn the_colebrook_equation_is_solved() {
    for reynolds in [4e3, 1e5, 1e7, 1e8] {
        for roughness in [0.0, 1e-5, 1e-3, 0.05] {
            let right_side = |root: f64| -2.0 * f64::log10(roughness / 3.7 + 2.51 / (reynolds * root));
            let iterated = (0..200).fold(0.1, |root, _| 1.0 / right_side(root)).powi(2);
            let (friction, calls) = counted(0.001, 1.0, |f| 1.0 / f.sqrt() - right_side(f.sqrt()));
            assert!((friction.unwrap() / iterated - 1.0).abs() < 4e-15 && calls < 30, "{calls}");
        }
    }
}

#[test]
fn a_root_keeps_the_unit_of_its_bounds() {
    assert_eq!(solve(Length::ZERO, 10 * ft, |x| x * x - 9 * ft * ft).unwrap().to_string(), "3 ft");
    let (cold, hot) = (Temperature::from_fahrenheit(0.0), Temperature::from_celsius(90.0));
    assert_eq!(solve(cold, hot, |t| t - Temperature::from_celsius(10.0)).unwrap().to_string(), "50 °F");
    let span = Physical::from(4 * m);
    assert_eq!(solve(Physical::ZERO, span, |x| x * x - span * m).unwrap().to_string(), "2 m");
    assert_eq!(solve(Physical::from(s), span, |x| x).unwrap_err().kind(), ErrorKind::WrongDimension);
}

#[test]
fn what_is_no_root_is_refused() {
    assert!(cause(solve(m, 2 * m, |x| x * kN)).contains("1 kN·m at one and 2 kN·m at the other"));
    let breaks: [fn(f64) -> f64; 5] = [
        f64::recip,
        f64::tan,
        f64::signum,
        |x| 1e-30 / (x - 0.3),
        |x| x - if x < 1.0 { 1.001 } else { 0.999 },
    ];
    for (place, residual) in breaks.into_iter().enumerate() {
        let (root, calls) = counted(if place == 1 { 1.0 } else { -1.0 }, 2.0, residual);
        assert!(cause(root).contains("is no root") && calls <= 170, "{place}");
    }
    assert!(cause(solve(-1, 4, |x| x.sqrt() - 1.0)).contains("NaN at -1"));
    assert!(cause(solve(-2, 3, |x| x * (x * x - 1.0).sqrt())).contains("NaN"));
    assert!(cause(solve(0, f64::INFINITY, |x| x - 1.0)).contains("finite"));
}
