//! A formula is typed as it stands in the book.

use forallpeople::{Sheet, calc, solve};
use num_complex::Complex;
use std::f64::consts::PI;

forallpeople::units!("engineering");

/// Each expression, with the sheet on, off and absent, is the same as the one written for plain Rust.
macro_rules! as_with_floats {
    ($name:ident: $($on_paper:expr => $plain:expr;)*) => {
        #[test]
        fn $name() {
            $(as_with_floats!(@one $on_paper, $plain);)*
        }
    };
    (@one $on_paper:expr, $plain:expr) => {{
        #[calc]
        fn watched(sheet: &mut Sheet) -> String {
            let value = $on_paper;
            format!("{value:?}")
        }
        #[calc]
        fn alone() -> String {
            format!("{:?}", $on_paper)
        }
        let mut sheet = Sheet::new("");
        let expected = format!("{:?}", $plain);
        assert_eq!([watched(&mut sheet), watched(&mut Sheet::off()), alone()], [(); 3].map(|()| expected.clone()));
        assert!(!sheet.to_string().contains("trunc"), "{sheet}");
    }};
}

const X: f64 = 0.3;
const SINGLE: f32 = 0.1;

fn half() -> f64 {
    0.5
}

as_with_floats! {
    arithmetic:
    2 * PI => 2.0 * PI;
    1 - 3 * m / (4 * m) => 0.25;
    -2 * half() + 1 => 0.0;
    (1 + 2) * X / 4 % 1 => 3.0 * X / 4.0;
    X + 1 / 2 => X + 0.5;
    4 / 3 * PI + half() * (1 / 2) + 1 / 2 * 3.0 => 4.0 / 3.0 * PI + 0.25 + 1.5;
    3_000_000_000_000 * half() => 1.5e12;
    2 * 0.25 - 1 => -0.5;
    3 * SINGLE => 3.0 * SINGLE;
    5 * percent => 0.05;
    2 * Complex::new(half() * 2, 2.0) + 1 => Complex::new(3.0, 4.0);
    [0.5_f64, 2.0].iter().map(|x| 2 * x + 1).sum::<f64>() => 7.0;
}

as_with_floats! {
    comparisons:
    (X <= 1, 0 < half(), half() * 2 == 1, 1 != X, X > 1 / 4) => (true, true, true, true, true);
}

as_with_floats! {
    methods:
    (X.min(2), X.max(2), half().clamp(1, 2), half().clamp(0.75, 2), (X * 10).powf(2)) => (X, 2.0, 1.0, 0.75, 9.0);
    X.powf(2 / 3) + half().powf(1 / 2) => X.powf(2.0 / 3.0) + 0.5_f64.powf(0.5);
    (1.max(X), (2 / 3).min(half() * 2), 0.max(-2.5)) => (1.0, 2.0 / 3.0, 0.0);
    (SINGLE.max(1), (SINGLE * 2).min(1)) => (1.0, 0.2_f32);
    3.0.sqrt() + 3.sqrt() + (1 + 2.0).sqrt() => 3.0 * 3_f64.sqrt();
    (10.powf(2), 2.0.powi(3), 1.5.max(2), (-2.5).abs()) => (100.0, 8.0, 2.0, 2.5);
    (30 * MPa).map_in(MPa, |f| (2 * f + 4).powf(1 / 2)).value_in(MPa) => 8.0;
    solve(0, 4, |x| 2 * x.sqrt() - 3).unwrap() => 2.25;
}

as_with_floats! {
    what_must_have_one_type:
    ([1, 1.5, -2], [(0, 0.5), (1, 2)], vec![1, 0.5]) => ([1.0, 1.5, -2.0], [(0, 0.5), (1, 2.0)], [1.0, 0.5]);
    if X > 0 { 1 } else { 0.85 } => 1.0;
    match 3 { 0 => 0.5, 1 => 0, _ => 2 } => 2.0;
}

#[test]
fn variables_and_assignments() {
    struct Load {
        factor: f64,
    }

    #[calc]
    fn work(sheet: &mut Sheet, x: f64, load: &mut Load, all: &mut [f64]) -> f64 {
        let gamma = 1.21;
        let third: f64 = 1 / 3;
        let mut k = 2 * gamma.sqrt();
        k += 1;
        k /= 2;
        load.factor *= 2;
        all[0] -= 1;
        all[(2 * x) as usize] = all[(2 * x) as usize].abs() + 1;
        *all.last_mut().unwrap() += 3;
        while k > 1 {
            k = 0;
        }
        sheet.check(k + third <= 1 && load.factor.min(3) >= 3);
        if x > 9 {
            return 1;
        }
        if x < 0 { 0 } else { k + third }
    }

    for mut sheet in [Sheet::new(""), Sheet::off()] {
        let (mut load, mut all) = (Load { factor: 1.5 }, [0.5, -1.0, 0.0]);
        assert_eq!(work(&mut sheet, 0.5, &mut load, &mut all), 1.0 / 3.0);
        assert_eq!((load.factor, all, sheet.passed()), (3.0, [-0.5, 2.0, 3.0], true));
    }
}

#[calc]
#[test]
fn a_function_needs_no_sheet() -> Result<(), forallpeople::Error> {
    /// This says nothing to anyone.
    let m = 70 * kg;
    let s: Length = "3 m".parse()?;
    assert!(2 * PI > 6);
    assert_eq!(format!("{} {s}", 2 * PI / PI * m), "140 kg 3 m");
    Ok(())
}
