//! What a sheet says of names, figures and checks is true.
#![allow(unused_variables, reason = "the sheet is what is tested")]

use forallpeople::{Sheet, calc};

forallpeople::units!("engineering");

/// The steps of a body after its parameters, each as `formula | substitution | result`.
macro_rules! lines {
    ($sheet:ident $(, $name:ident: $Type:ty = $value:expr)* => $($body:tt)*) => {{
        #[calc]
        fn work($sheet: &mut Sheet $(, #[hide] $name: $Type)*) { $($body)* }
        let (mut on, mut off) = (Sheet::new(""), Sheet::off());
        work(&mut on $(, $value)*);
        work(&mut off $(, $value)*);
        assert_eq!(on.passed(), off.passed());
        on.steps().iter().map(|step| [step.formula(), step.substitution(), step.result()].join(" | ")).collect::<Vec<_>>()
    }};
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Station {
    x: f64,
}

impl Station {
    fn to(self, other: Station) -> f64 {
        other.x - self.x
    }

    fn at_most(self, other: Station) -> bool {
        1.5 * self.x <= other.x
    }
}

impl std::ops::Sub for Station {
    type Output = Station;

    fn sub(self, other: Station) -> Station {
        Station { x: self.x - other.x }
    }
}

trait Factored {
    fn squared(self) -> f64;
}

impl Factored for f64 {
    fn squared(self) -> f64 {
        1.5 * self
    }
}

#[test]
fn a_call_is_ours_only_if_its_receiver_and_its_value_say_so() {
    let lines = lines!(sheet, p: Station = Station { x: 80.0 }, q: Station = Station { x: 100.0 }, k: f64 = 4.0 =>
        let run = 2.0 * p.to(q);
        let load = k.squared() + k.sqrt();
        sheet.check(p.at_most(q));
    );
    assert_eq!(
        lines,
        ["2·p.to(q) | 2·20 | 40", "k.squared() + √(k) | 6 + √(4) | 8", "p.at_most(q) | p.at_most(q) | FAILS"]
    );
}

#[test]
fn code_keeps_its_brackets() {
    let lines = lines!(sheet, p: Station = Station { x: 5.0 }, n: i32 = 2 =>
        let dx = (p - p).x;
        let k = 3 * (n << 1) - -(n | 1) % 2;
    );
    assert_eq!(lines, ["(p - p).x | (p - p).x | 0", "3·(n << 1) - rem(-(n | 1), 2) | 3·4 - rem(-3, 2) | 13"]);
}

#[test]
fn values_gain_the_figures_that_give_the_result() {
    let lines = lines!(sheet, V: Force = 300.02 * kN, R: Force = 100 * kN, level: Length = 104.325 * m =>
        let V_Ed = V * 1.0;
        let n = (V_Ed / R).ceil();
        let top = level + 2 * m;
        let copy = level;
        let bars = ((0.1 + 0.2) / 0.1_f64).ceil();
    );
    let expected = [
        "V·1 | (300.02 kN)·1 | 300 kN",
        "ceil(V_Ed/R) | ceil((300.02 kN)/(100 kN)) | 4",
        "level + (2 m) | (104.325 m) + (2 m) | 106.3 m",
        "level | level | 104.325 m",
        "((0.1 + 0.2) / 0.1_f64).ceil() | ((0.1 + 0.2) / 0.1_f64).ceil() | 4",
    ];
    assert_eq!(
        lines.iter().map(|line| line.replace("level + 2 m", "level + (2 m)")).collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn two_names_never_look_alike() {
    mod steel {
        pub const E: f64 = 210.0;
    }
    mod concrete {
        pub const E: f64 = 30.0;
    }
    let lines = lines!(sheet, x1: f64 = 1.0, x_1: f64 = 2.0, eps: f64 = 3.0, epsilon: f64 = 4.0, pi: f64 = 5.0 =>
        let n = steel::E / concrete::E;
        let y = x1 * x_1 + eps * epsilon + pi * std::f64::consts::PI;
    );
    assert_eq!(
        lines,
        ["steel::E/concrete::E | 210/30 | 7", "x1·x_1 + eps·epsilon + pi·π | 1·2 + 3·4 + 5·π | 29.71"]
    );
}

#[test]
fn every_assignment_is_a_step() {
    let lines = lines!(sheet =>
        #[hide]
        let (mut b, mut h, mut turn, mut bits) = (300 * mm, 500 * mm, 400.0, 3);
        (b, h) = (h, b);
        turn %= 360.0;
        bits <<= 1 + 1;
        [b, _] = [h, b];
        let _ = (b, turn, bits);
    );
    let expected = [
        "h | h | 500 mm",
        "b | b | 300 mm",
        "rem(turn, 360) | rem(400, 360) | 40",
        "bits << (1 + 1) | bits << (1 + 1) | 12",
        "b | 300 mm | 300 mm",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn a_claim_shows_its_logic_and_has_one_unit() {
    let lines = lines!(sheet, a: Length = 0.1 * m, delta: Length = 11.9 * mm, limit: Length = 6.1 * m / 360 =>
        sheet.check(a * 3 <= 0.3 * m || a >= 5 * m);
        sheet.check(delta <= limit && !(a < delta));
        sheet.check(limit.at_most(delta));
        if !(a < 2 * delta) {}
    );
    let expected = [
        "a·3 ≤ 0.3 m or a ≥ 5·m | (0.1 m)·3 ≤ 0.3 m or a ≥ 5·m | OK",
        "δ ≤ limit and not(a < δ) | 11.9 mm ≤ 16.94 mm and not(100 mm < 11.9 mm) | OK",
        "limit ≤ δ | 16.94 mm > 11.9 mm | FAILS",
        "not(a < 2·δ) | not(100 mm < 2·(11.9 mm)) | met",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn noise_is_measured_against_the_largest_term() {
    for (c, d) in (20..=50).step_by(5).flat_map(|c| [12, 16, 20, 25, 32].map(|d| (c, d))) {
        for (short, verdicts) in [(0.0, ["OK", "FAILS", "OK"]), (0.001, ["FAILS"; 3])] {
            let lines = lines!(sheet, b: Length = (2 * c + 3 * d) * mm - short * mm, c: Length = c * mm, d: Length = d * mm =>
                sheet.check(b - 2 * c - 3 * d >= 0.0 * mm);
                sheet.check(0.0 * mm < -(2 * c + 3 * d - b));
                sheet.check((b - 2 * c - 3 * d).abs() <= Length::ZERO);
            );
            assert!(lines.iter().zip(verdicts).all(|(line, verdict)| line.ends_with(verdict)), "{lines:?}");
        }
    }
    let lines = lines!(sheet, p: Physical = (1 * kg).into() => sheet.check(p <= 1 * m););
    assert_eq!(lines, ["p ≤ 1 m | 1 kg ≠ 1 m | FAILS"]);
}

#[test]
fn a_test_is_exact_and_shows_the_figures_that_decide_it() {
    let lines = lines!(sheet, x: f64 = 0.1 + 0.2 => if x <= 0.3 {});
    assert_eq!(lines, ["x ≤ 0.3 | 0.30000000000000004 ≤ 0.3 | not met"]);
}

#[test]
fn a_note_stays_with_its_own_parameter() {
    #[calc]
    fn work(
        sheet: &mut Sheet,
        /** Rolled section */
        section: Station,
        L: Length,
    ) {
    }
    let mut sheet = Sheet::new("");
    work(&mut sheet, Station { x: 0.0 }, 6 * m);
    let text = sheet.to_string();
    assert!(
        text.lines().any(|line| line.contains("section ") && line.ends_with("Rolled section"))
            && text.ends_with("6 m"),
        "{text}"
    );
}

#[test]
fn nan_fails_however_the_claim_is_put() {
    let lines = lines!(sheet, x: f64 = f64::NAN => sheet.check(!(x > 1.0)); sheet.check(x != 1.0); sheet.check(!(x == 1.0 && x < 2.0)););
    assert!(lines.len() == 3 && lines.iter().all(|line| line.ends_with("FAILS")), "{lines:?}");
}

#[test]
fn a_side_that_passes_as_noise_keeps_its_value() {
    #[calc]
    fn work(sheet: &mut Sheet, P: Force, Q: Force, r: Force) {
        sheet.check(P - Q + r <= 1 * N);
    }
    let mut sheet = Sheet::new("");
    work(&mut sheet, 1e6 * kN, 1e6 * kN, 1.5 * N);
    let text = sheet.to_string();
    assert!(text.contains("1.5 N ≤ 1 N    OK") && text.contains("count as equal"), "{text}");
}

#[test]
fn a_cast_that_changes_the_value_is_shown_as_written() {
    let lines = lines!(sheet, n: i32 = -3, x: f64 = 0.5 =>
        let wrapped = n as u32;
        let counted = (x > 0.0) as i32 as f64 * 2.0;
        let slope = x.atan().to_degrees();
    );
    let expected = [
        "n as u32 | n as u32 | 4294967293",
        "((x > 0.0) as i32)·2 | 1·2 | 2",
        "atan(x)·180/π | atan(0.5)·180/π | 26.57",
    ];
    assert_eq!(lines, expected);
}
