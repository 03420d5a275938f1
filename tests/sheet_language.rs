//! A function with `#[calc]` stays ordinary Rust, and computes what it would without it.

use forallpeople::{Sheet, Step, calc};
use nalgebra::{Matrix2, Vector2};
use num_complex::Complex;
use std::cell::Cell;

forallpeople::units!("engineering");

fn recorded<T>(function: impl FnOnce(&mut Sheet) -> T) -> (T, Sheet) {
    let mut sheet = Sheet::new("Test");
    (function(&mut sheet), sheet)
}

/// Each step as `name: formula | substitution | result`.
fn lines(sheet: &Sheet) -> Vec<String> {
    let line = |step: &Step| {
        format!("{}: {} | {} | {}", step.name(), step.formula(), step.substitution(), step.result())
    };
    sheet.steps().iter().map(line).collect()
}

#[track_caller]
fn assert_has(sheet: &Sheet, expected: &[&str]) {
    let lines = lines(sheet);
    for line in expected {
        assert!(lines.iter().any(|own| own == line), "no `{line}` in {lines:#?}");
    }
}

#[test]
fn a_step_has_its_formula_its_values_and_its_result() {
    #[calc]
    fn bending(sheet: &mut Sheet, w: LineLoad, L: Length, W_pl: SectionModulus, f_y: Stress) -> f64 {
        let M_Ed = w * L.squared() / 8;
        let gamma_M0 = 1.0;
        let M_c_Rd = W_pl * f_y / gamma_M0;
        sheet.check(M_Ed <= M_c_Rd);
        M_Ed / M_c_Rd
    }
    let (_, sheet) = recorded(|sheet| bending(sheet, 25 * kN / m, 6 * m, 566e3 * mm.cubed(), 355 * MPa));
    assert_has(
        &sheet,
        &[
            "w: w | 25 kN/m | 25 kN/m",
            "M_Ed: w·L²/8 | (25 kN/m)·(6 m)²/8 | 112.5 kN·m",
            "M_c_Rd: W_pl·f_y/γ_M0 | (566000 mm³)·(355 MPa)/1 | 200.9 kN·m",
            ": M_Ed ≤ M_c,Rd | 112.5 kN·m ≤ 200.9 kN·m | OK",
            "bending: M_Ed/M_c,Rd | (112.5 kN·m)/(200.93 kN·m) | 0.5599",
        ],
    );
}

#[test]
fn results_are_those_of_the_plain_function_bit_for_bit() {
    macro_rules! twice {
        ($sheet:ident, $x:ident, $body:block) => {
            fn plain($x: f64) -> Stress $body
            #[calc]
            fn traced($sheet: &mut Sheet, $x: f64) -> Stress $body
        };
    }
    twice!(sheet, x, {
        let mut total = x * MPa / 3;
        for i in 1..20 {
            total += (x / f64::from(i)).sin() * psi - total / 7;
        }
        if total > 0.1 * MPa { total.map_in(MPa, |f| f.powf(0.3)) } else { -total.abs() * x.exp() }
    });
    let mut random = fastrand::Rng::with_seed(1);
    for x in (0..200).map(|_| random.f64() * 20.0 - 5.0) {
        for mut sheet in [Sheet::new(""), Sheet::off()] {
            let (found, expected) = (traced(&mut sheet, x), plain(x));
            assert_eq!(
                (found.value().to_bits(), found.to_string()),
                (expected.value().to_bits(), expected.to_string())
            );
        }
    }
}

#[test]
fn everything_is_evaluated_once_and_in_order() {
    #[calc]
    fn counted(sheet: &mut Sheet, next: &dyn Fn() -> f64) -> f64 {
        let mut table = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0];
        let a = next() - next() * next().max(next()).sqrt();
        let b = table[next() as usize] / 2.0;
        table[next() as usize] += next();
        if next() > 100.0 && next() > 0.0 {
            return 0.0;
        }
        sheet.check(next() < next());
        match next() as i32 {
            11 => a + b + table[7],
            _ => f64::NAN,
        }
    }
    for mut sheet in [Sheet::new(""), Sheet::off()] {
        let count = Cell::new(0.0);
        let result = counted(&mut sheet, &|| count.replace(count.get() + 1.0) + 1.0);
        assert_eq!((result, count.get(), sheet.passed()), (-3.0 + 3.0 + 14.0, 11.0, true));
    }
}

#[test]
fn errors_and_early_returns_leave_the_steps_so_far() {
    #[calc]
    fn area(sheet: &mut Sheet, width: &str, h: Length) -> Result<Area, Box<dyn std::error::Error>> {
        let b: Length = width.parse()?;
        if b < 0.0 * m {
            return Err("negative".into());
        }
        let Some(factor) = Some(0.5).filter(|_| h > 0.0 * m) else { return Ok(b * b) };
        Ok(factor * b * h)
    }
    let (result, sheet) = recorded(|sheet| area(sheet, "2 m", 3 * m));
    assert_eq!(result.unwrap(), 3 * m.squared());
    assert_has(&sheet, &["area: factor·b·h | 0.5·(2 m)·(3 m) | 3 m²"]);
    let (result, sheet) = recorded(|sheet| area(sheet, "2 kg", 3 * m));
    assert!(result.is_err() && sheet.steps().len() == 2);
    assert!(recorded(|sheet| area(sheet, "-2 m", 3 * m)).0.is_err());
    assert_has(&recorded(|sheet| area(sheet, "2 m", 0.0 * m)).1, &["area: b·b | (2 m)·(2 m) | 4 m²"]);
}

struct Beam {
    name: String,
    span: Length,
    loads: Vec<Force>,
}

impl Beam {
    #[calc]
    fn moment(&self, sheet: &mut Sheet) -> Moment {
        let P = self.loads.iter().copied().sum::<Force>();
        let M = (P + self.loads[0]) * self.span / 4;
        M.to(kNm)
    }

    #[calc]
    fn lengthen(&mut self, sheet: &mut Sheet, extra: &Length) -> &str {
        self.span += *extra;
        &self.name
    }

    #[calc]
    fn into_name(self, sheet: &mut Sheet, suffix: String) -> String {
        let Beam { name, .. } = self;
        let whole = name + &suffix;
        let moved = whole;
        moved.to_uppercase()
    }
}

#[test]
fn methods_borrow_and_move_as_usual() {
    let mut beam = Beam { name: "b".into(), span: 4 * m, loads: vec![10 * kN, 20 * kN] };
    let (name, sheet) = recorded(|sheet| {
        assert_eq!(beam.moment(sheet), 40 * kNm);
        assert_eq!(beam.lengthen(sheet, &(1 * m)), "b");
        beam.into_name(sheet, "1".into())
    });
    assert_eq!(name, "B1");
    assert_has(
        &sheet,
        &[
            "P: Σ(loads) | (10 kN) + (20 kN) | 30 kN",
            "M: (P + loads[0])·span/4 | ((30 kN) + (10 kN))·(4 m)/4 | 40 kN·m",
            "span: span + extra | (4 m) + (1 m) | 5 m",
        ],
    );
}

#[test]
fn generics_and_types_that_cannot_be_shown_still_compute() {
    use forallpeople::{Lens, Quantity, dim::Dimension};
    #[calc]
    fn mean<D: Dimension, L: Lens>(
        sheet: &mut Sheet,
        a: Quantity<D, L>,
        b: Quantity<D, L>,
    ) -> Quantity<D, L> {
        (a + b) / 2.0
    }
    #[calc]
    fn sum<T: std::ops::Add<Output = T>>(sheet: &mut Sheet, a: T, b: T) -> T {
        let c = a + b;
        c
    }
    #[calc]
    fn halves(sheet: &mut Sheet, values: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
        let divisor = 1.0 + 1.0;
        values.map(move |value| value / divisor)
    }
    assert_has(
        &recorded(|sheet| mean(sheet, 1 * kN, 2 * kN)).1,
        &["mean: (a + b)/2 | ((1 kN) + (2 kN))/2 | 1.5 kN"],
    );
    let (three, sheet) = recorded(|sheet| sum(sheet, 1, 2));
    assert_eq!((three, lines(&sheet)), (3, vec!["c: a + b | a + b | ".to_owned()]));
    assert_eq!(halves(&mut Sheet::new(""), [3.0].into_iter()).next(), Some(1.5));
}

#[test]
fn every_kind_of_value_is_shown() {
    #[calc]
    fn kinds(sheet: &mut Sheet, p: Physical, T_1: Temperature, T_2: Temperature) {
        let q = p * p / (2 * m);
        let Delta_T = T_2 - T_1;
        let Z = Complex::new(3.0, 4.0) * Ohm;
        let U = Z * (2 * A);
        let K = Matrix2::new(2.0, -1.0, -1.0, 2.0) * (kN / mm);
        let u = Vector2::new(1.0, 2.0) * mm;
        let F = &K * &u;
        let n = 7;
        let half = n / 2;
        sheet.check(T_1 < T_2);
        let _ = (q, Delta_T, U, F, half);
    }
    let (_, sheet) = recorded(|sheet| {
        kinds(sheet, (4 * m).into(), Temperature::from_celsius(20.0), Temperature::from_celsius(45.0))
    });
    assert_has(
        &sheet,
        &[
            "q: p·p/(2 m) | (4 m)·(4 m)/(2 m) | 8 m",
            "Delta_T: T_2 - T_1 | (45 °C) - (20 °C) | 25 Δ°C",
            "Z: Complex(3, 4)·Ω | (3+4i)·(1 Ω) | (3 + 4i) Ω",
            "U: Z·(2 A) | ((3 + 4i) Ω)·(2 A) | (6 + 8i) V",
            "F: K·u | ([2000, -1000; -1000, 2000] kN/m)·([1; 2] mm) | [0; 3] kN",
            "half: trunc(n/2) | trunc(7/2) | 3",
            ": T_1 < T_2 | 20 °C < 45 °C | OK",
        ],
    );
}

#[test]
fn a_variable_shadows_a_unit_from_there_on() {
    #[calc]
    fn shadows(sheet: &mut Sheet, A: Area, (K, s): (f64, Length)) -> Power {
        let V = 460 * V;
        let span = 2 * m;
        let m = 3 * kg;
        let (N, J) = (m / kg, A / (span * s));
        let double = |W: f64| 2.0 * W;
        let mut sum = 0.0;
        for N in [N, J] {
            sum += double(N);
        }
        K * sum * V * mA * 1000
    }
    let (power, sheet) = recorded(|sheet| shadows(sheet, 4 * m.squared(), (0.5, 1 * m)));
    assert_eq!(power.to_string(), "2.3 kW");
    assert_has(&sheet, &["V: 460 V | 460 V | 460 V", "m: 3 kg | 3 kg | 3 kg", "N: m/kg | (3 kg)/(1 kg) | 3"]);
}

#[test]
fn only_the_branch_taken_is_shown() {
    #[derive(Clone, Copy)]
    enum End {
        Pinned,
        Fixed,
        Sprung(f64),
    }
    #[calc]
    fn factor(sheet: &mut Sheet, end: End, x: f64) -> f64 {
        let k = match end {
            End::Pinned => 1.0,
            End::Fixed => 0.5,
            End::Sprung(r) if r > 1.0 => 0.5 + 0.5 / r,
            End::Sprung(_) => 1.0,
        };
        if x < 1.0 {
            k
        } else if x < 2.0 {
            k * x
        } else {
            k / x
        }
    }
    let (_, sheet) = recorded(|sheet| factor(sheet, End::Sprung(2.0), 1.5));
    assert_eq!(
        lines(&sheet)[1..],
        [
            ": r > 1 | 2 > 1 | met",
            ": end | end | End::Sprung(r)",
            "k: 0.5 + 0.5/r | 0.5 + 0.5/2 | 0.75",
            ": x < 1 | 1.5 < 1 | not met",
            ": x < 2 | 1.5 < 2 | met",
            "factor: k·x | 0.75·1.5 | 1.125",
        ]
    );
    assert_eq!([End::Pinned, End::Fixed].map(|end| factor(&mut Sheet::off(), end, 0.0)), [1.0, 0.5]);
}

#[test]
fn a_loop_shows_its_first_passes_and_every_failure() {
    #[calc]
    fn passes(sheet: &mut Sheet) -> f64 {
        let mut x = 0.0;
        while x < 50.0 {
            x += 1.0;
            sheet.check(x <= 49.0);
        }
        let y = loop {
            x /= 2.0;
            if x < 20.0 {
                break x;
            }
        };
        y + 1.0
    }
    let (result, sheet) = recorded(passes);
    let text = sheet.to_string();
    assert!(
        text.contains("Pass 10") && !text.contains("Pass 11") && text.contains("Of 50 passes, the first 10"),
        "{text}"
    );
    assert!(result == 13.5 && !sheet.passed() && text.contains("1 of 50 checks FAILS"), "{text}");
    assert_has(
        &sheet,
        &["x: x + 1 | 9 + 1 | 10", ": x ≤ 49 | 50 > 49 | FAILS", "passes: y + 1 | 12.5 + 1 | 13.5"],
    );
}

#[test]
fn a_call_is_a_section_unless_it_is_hidden() {
    #[calc]
    fn own_weight(sheet: &mut Sheet, t: Length) -> Pressure {
        25 * kN / m.cubed() * t
    }
    #[calc]
    fn slab(sheet: &mut Sheet) -> Pressure {
        #[hide]
        let screed = own_weight(sheet, 40 * mm);
        let _spare = 2 * screed;
        own_weight(sheet, 200 * mm) + screed
    }
    let (_, sheet) = recorded(slab);
    assert_eq!(sheet.steps().iter().map(Step::name).collect::<Vec<_>>(), ["t", "own_weight", "slab"]);
    assert_has(&sheet, &["slab: own_weight(200 mm) + screed | (5 kPa) + (1 kPa) | 6 kPa"]);
    assert!(sheet.to_string().contains("\nOwn weight\n"));
}

#[test]
fn noise_neither_fails_nor_passes_a_check_and_nan_fails() {
    #[calc]
    fn verdicts(sheet: &mut Sheet, a: Length, b: Length) -> [bool; 4] {
        [sheet.check(a <= b), sheet.check(a >= b), sheet.check(a < b), sheet.check(a / m > b / m)]
    }
    for on in [true, false] {
        let verdicts = |a, b| verdicts(&mut if on { Sheet::new("") } else { Sheet::off() }, a, b);
        assert_eq!(verdicts(36 * inch, 3 * ft), [true, true, false, false]);
        assert_eq!(verdicts(3 * ft, 36 * inch), [true, true, false, false]);
        assert_eq!(verdicts(1 * m, 1.000001 * m), [true, false, true, false]);
        assert_eq!(verdicts(f64::NAN * m, 1 * m), [false; 4]);
        assert_eq!(verdicts(f64::INFINITY * m, 1 * m), [false, true, false, true]);
    }
    let (_, sheet) = recorded(|sheet| verdicts(sheet, 1.000001 * m, 1 * m));
    assert_has(&sheet, &[": a ≤ b | 1.000001 m > 1 m | FAILS"]);
}

#[test]
fn names_are_set_as_engineers_write_them() {
    #[calc]
    fn names(sheet: &mut Sheet, f_prime_c: f64, x_bar: f64, V_dot: f64, γ_M0: f64, b1: f64) -> f64 {
        f_prime_c * x_bar * V_dot * γ_M0 * b1
    }
    let (_, sheet) = recorded(|sheet| names(sheet, 1.0, 1.0, 1.0, 1.0, 1.0));
    assert_eq!(sheet.steps()[5].formula(), "f′_c·x\u{304}·V\u{307}·γ_M0·b_1");
}

#[test]
fn a_sheet_that_is_off_records_nothing_but_its_verdict() {
    #[calc]
    fn fails(s: &mut Sheet, x: f64) {
        let y = 2.0 * x;
        s.check(y <= 1.0);
    }
    let mut sheet = Sheet::off();
    fails(&mut sheet, 1.0);
    assert!(sheet.steps().is_empty() && !sheet.passed());
}
