//! Every function that a sheet knows, near its steps and poles and where its terms cancel.

use super::{Angle, Formula, Length, Physical, Sheet, calc, deg, ft, inch, m, mm, reader};
use std::f64::consts::{FRAC_PI_2, PI};

/// `x` and `a` come close to `y` and `b`, or to a multiple of them.
const FUNCTIONS: [Formula; 51] = formulas! {
    x y z a b c
    [(x / y).floor()] [(x / y).ceil()] [(x / y + 0.5).round()] [(x - y).signum()] [x % y] [(x / y) as i32]
    [(a / b).ceil()] [(a / b).floor() * c] [a.floor_to(b)] [a.ceil_to(b)] [(a + b / 2).round_to(b)] [(a - b).signum()]
    [(x / y).acos()] [(x / y).asin()] [(z / (x - y)).atan()] [(x - y).atan2(z)] [(x / y).ln()] [(x / y).log10()]
    [(x / y).log(z.abs() + 2.0)] [(x - y).to_radians()] [x.mul_add(z, -y * z)] [(x / y).log2()] [(x - y).exp() - 1.0] [(x - y).sinh()] [(x - y).cosh() - 1.0] [(x - y).tanh()] [(x / y).powf(1e3 * z)]
    [(x / y * PI).sin()] [(x / y * FRAC_PI_2).cos()] [(x / y * FRAC_PI_2).tan()] [(x / y * 90.0 * deg).tan()]
    [(x / y * 180.0 * deg).cot()] [(a / b * 180.0 * deg).sin()] [Angle::acos(a / b)] [Angle::atan2(a - b, c)]
    [(x - y).recip()] [(a - b).recip() * m] [(a.squared() - b.squared()).abs().sqrt()] [(a.cubed() - b.cubed()).cbrt()]
    [(a - b).hypot(c * 1e-6)] [(a - b).clamp(-c.abs(), c.abs())] [(a - b).max(c * 1e-9)] [f64::min(x - y, z)]
    [(a.powi::<4>() - b.powi::<4>()).abs().root::<4>()] [(a - b).abs().powr::<3, 2>() / m.sqrt()] [a.value_in(mm) - b.value_in(mm)]
    [a.abs().map_in(mm, |own| (own * y / x).sqrt()) - b.abs().map_in(mm, f64::sqrt)] [(a.to(inch) - b.si()).figures(4)]
    [Physical::from(a).try_sub(b).unwrap()] [(x * 9.0) as i64 / 2 + ((y * 3.0) as i64).pow(2)] [f64::from(x as f32) * z]
};

#[test]
fn each_line_gives_its_result_or_is_shown_as_code() {
    let mut random = fastrand::Rng::with_seed(17);
    for (place, formula) in FUNCTIONS.iter().enumerate() {
        let mut proved = 0;
        for _ in 0..200 {
            let (y, z) = (random.f64() * 4.0 + 0.1, random.f64() * 4.0 - 2.0);
            let gap =
                0.1_f64.powi(random.i32(1..8)) * (random.f64() - 0.5) * f64::from(random.u8(..12).min(1));
            let near = [1.0, 1.0, 1.0, 3.0][random.usize(..4)] + gap;
            let [first, second]: [Length; 2] = [(); 2].map(|()| [m, mm, ft][random.usize(..3)]);
            let b = y * first;
            let mut sheet = Sheet::new("");
            formula(&mut sheet, [y * near, y, z], [(b * near).to(second), b, z * m]);

            let step = &sheet.steps()[0];
            let (substitution, result) = (step.substitution(), step.result());
            // Code and names have letters that no number or unit has.
            let Some(found) = reader::value(&substitution) else {
                assert_eq!(substitution, step.formula(), "{step:?}");
                continue;
            };
            proved += 1;
            if reader::value(&result).is_some_and(|result| result.abs() < 1e12) {
                assert!(reader::gives(found, &result), "{found} from {step:?}");
            }
        }
        assert!(proved > 170, "formula {place} was proved only {proved} times");
    }
}
