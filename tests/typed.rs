//! Typed quantities: operators, methods, layout and generic code.

mod common;

use common::{assert_close, assert_refused};
use forallpeople::dim::{Dimension, Multiply, Raise};
use forallpeople::{Lens, Product, Quantity, Quotient, Raised};
use std::cmp::Ordering;
use std::time::Duration;

forallpeople::units!("structural");

mod lean {
    forallpeople::units!("structural", lean);
}

mod us {
    forallpeople::units!("us_customary");
}

#[test]
fn layout() {
    assert_eq!([size_of::<lean::Force>(), size_of::<Force>(), size_of::<Physical>()], [8, 16, 56]);
    fn is_plain_data<T: Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + 'static>() {}
    is_plain_data::<(Force, lean::Force, Physical, Temperature)>();
}

#[test]
#[expect(clippy::op_ref, reason = "the references are under test")]
fn operators() {
    let (a, b) = (6 * kN, 2 * kN);
    assert_eq!([a + b, &a + b, a + &b, &a + &b], [8 * kN; 4]);
    assert_eq!([a / b, &a / b, a / &b, &a / &b], [3.0; 4]);
    assert_eq!([a * 2, 2 * a, a * 2.0, 2.0 * a, &a * 2, 2 * &a, &a * 2.0, 2.0 * &a], [12 * kN; 8]);
    assert_eq!([&2.0 * a, &2 * a, a * &2.0, &a / &0.5], [12 * kN; 4]);
    assert_eq!(&2.0 * Physical::from(a) / &4, 3 * kN);
    assert_eq!([1 / b, 1.0 / b, 1 / &b, 1.0 / &b], [b.recip(); 4]);
    assert_eq!([-a, -&a, b - a - b], [-6 * kN; 3]);
    let mut total = a;
    total += b;
    total -= &a;
    total *= 6;
    total /= 4.0;
    assert_eq!(total, 3 * kN);
    assert_eq!([a, b].iter().sum::<Force>(), 8 * kN);
    assert_eq!(std::iter::empty::<Force>().sum::<Force>(), Force::default());
}

#[test]
fn literals_need_no_annotation() {
    assert_eq!(
        [(5 * kN).value(), (2.5 * kN * m / 8.0).value(), (kN / 8).value(), (1 / (4 * s)).value()],
        [5000.0, 312.5, 125.0, 0.25]
    );
}

#[test]
fn comparisons_and_functions() {
    assert!(1 * kip > 4 * kN && 1 * kip <= 5 * kN && 12 * inch != 1 * ft && (12 * inch).is_close(ft));
    assert!(!(f64::INFINITY * m).is_close(m) && (f64::NAN * m).partial_cmp(&m).is_none());
    assert_eq!([(-3 * m).abs(), (3 * m).min(4 * m), (2 * m).max(3 * m), (9 * m).clamp(m, 3 * m)], [3 * m; 4]);
    assert_eq!((3 * m).hypot(4 * m), 5 * m);
    assert!(m.clamp(3 * m, 2 * m).is_nan() && m.is_finite());
    assert_eq!(((-3 * m).signum(), m.total_cmp(&ft)), (-1.0, Ordering::Greater));
}

#[test]
fn powers() {
    let zeroth: f64 = kN.powi::<0>();
    assert_eq!(zeroth, 1.0);
    assert_eq!((4096 * m).root::<12>().powi::<12>().to_string(), "4.096 km");
    assert_eq!((4 * m).powr::<-3, 2>().to_string(), "0.125 m^-1.5");
    assert_eq!((2 * m).powi::<12>().value(), 4096.0);
    assert_eq!((-2 * m).powr::<2, 2>(), -2 * m);
}

#[test]
fn attributes() {
    assert_eq!([kN.factor(), ft.factor(), (ft * ft / ft).factor()], [1.0, 1.0 / 0.3048, 1.0 / 0.3048]);
    assert!(((ft / s).factor() * 0.3048 - 1.0).abs() < 1e-9);
    assert_eq!([kN.precision(), kN.round(1).precision(), kN.round(99).precision()], [3, 1, 30]);
    assert_eq!([m.prefixed(), m.prefix(Prefix::Centi).prefixed()], [None, Some(Prefix::Centi)]);
    assert_eq!((1.26 * m).round(1).value(), 1.26);
    assert_eq!(kN.available_units(), ["N", "kN", "MN", "lb", "lbf", "kip"]);
    assert_eq!((m * m).available_units(), ["m²", "mm²", "cm²", "ft²", "inch²"]);
    assert_eq!([(2.5 * kip).magnitude(), (2.5 * kip).value_in(lb).round()], [2.5, 2500.0]);
    assert_eq!(
        format!("{:?}", 5 * kN),
        "Quantity { value: 5000.0, dimensions: kg·m·s⁻², factor: 1.0, precision: 3, prefixed: None }"
    );
}

#[test]
fn constants() {
    const SPAN: Length = m.times(6.0);
    const LEAN_SPAN: lean::Length = lean::m.times(6.0);
    assert!(SPAN == 6 * m && LEAN_SPAN == SPAN);
}

#[test]
fn the_left_lens_wins() {
    assert_eq!((1000 * N + 0.0 * us::lbf).to_string(), "1.000 kN");
    assert_eq!((0.0 * us::lbf + 1000 * N).to_string(), "224.809 lbf");
    assert_eq!((2 * kip * (3 * us::ft)).to_string(), "6.000 kip·ft");
    assert_eq!((2 * kip).view::<us::View>().to_string(), "2.000 kip");
    assert_eq!((lean::kip + kip).to_string(), "8.896 kN");
    // A pin that the other lens does not have gives way, and the number is still true.
    assert_eq!((30 * m / s).to(ft / s).view::<forallpeople::lens::Thermal>().to_string(), "30.000 m·s⁻¹");
}

#[test]
fn generic_code_needs_one_bound_for_each_operation() {
    fn mean<D, L: Lens>(a: Quantity<D, L>, b: Quantity<D, L>) -> Quantity<D, L> {
        if a < b { (a + b) / 2 } else { (b - a) * 0.5 + a.max(b) }
    }
    fn area<D: Raise<2>, L: Lens>(side: Quantity<D, L>) -> Raised<Quantity<D, L>, 2> {
        side.squared()
    }
    fn times<D: Multiply<E>, E, L: Lens>(
        a: Quantity<D, L>,
        b: Quantity<E, L>,
    ) -> Product<Quantity<D, L>, Quantity<E, L>> {
        a * b
    }
    fn text<D: Dimension, L: Lens>(quantity: Quantity<D, L>) -> String {
        quantity.to_string()
    }
    let stress: Quotient<Force, Area> = mean(2 * kN, 6 * kN) / area(2 * m);
    assert_eq!([text(stress), text(times(kN, m))], ["1.000 kPa", "1.000 kN·m"]);
    assert_eq!(times(2 * m, 1 / m), 2.0);
}

#[test]
fn other_generic_arithmetic_still_infers() {
    fn doubled<T>(x: &T) -> T
    where
        for<'a> &'a T: std::ops::Add<&'a T, Output = T> + std::ops::Mul<&'a T> + std::ops::Div<&'a T>,
    {
        x + x
    }
    assert_eq!(doubled(&2.5), 5.0);
}

#[test]
fn f32_values() {
    let load = 2.5 * kN.to_f32();
    let moment: forallpeople::Valued<Moment, f32> = load * (2 * m).to_f32() / 4 * 2.0;
    assert_eq!(
        (moment.to_string().as_str(), moment.value(), moment.to_f64()),
        ("2.500 kN·m", 2500.0_f32, 2.5 * kNm)
    );
    assert_eq!(load / load.squared().sqrt(), 1.0_f32);
    assert_refused("1e60 m".parse::<forallpeople::Valued<Length, f32>>(), &["out of range for an f32"]);
}

#[test]
fn durations() {
    assert_eq!(Time::from(Duration::from_millis(1500)), 1.5 * s);
    assert_eq!(Duration::try_from(2 * us::minute), Ok(Duration::from_secs(120)));
    assert_close(Physical::from(Duration::from_millis(2)).value(), 0.002);
    assert_refused(Duration::try_from(-1 * s), &["-1.000 s is not a Duration"]);
    assert_refused(Duration::try_from(Physical::from(m)), &["expected time"]);
}
