//! Calculations from two more trades, typed as they are printed. `examples/heat_exchanger.rs` is a third.
//!
//! The expected values were worked separately in plain numbers.

use forallpeople::{Error, Sheet, calc, solve};
use num_complex::Complex64;
use std::f64::consts::PI;

forallpeople::units!("engineering");

/// No line is left as code.
fn assert_typeset(sheet: &Sheet) {
    assert!(!sheet.latex().contains("mathtt"), "{sheet}");
    for extension in ["html", "md", "tex", "typ"] {
        let name = sheet.to_string().split(' ').next().unwrap().to_lowercase();
        sheet.save(format!("{}/{name}.{extension}", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    }
}

#[test]
fn the_normal_depth_of_a_trapezoidal_channel() {
    #[calc]
    fn channel(
        sheet: &mut Sheet,
        Q: VolumeFlow,
        b: Length,
        z: f64,
        n: f64,
        #[percent] S: f64,
    ) -> Result<(Length, f64), Error> {
        /// Manning's formula, in US units
        let k = 1.49 * ft.cbrt() / s;
        let y = solve(0.1 * ft, 20 * ft, |y| {
            k / n * ((b + z * y) * y).powr::<5, 3>() / (b + 2 * y * (1 + z.powi(2)).sqrt()).powr::<2, 3>()
                * S.sqrt()
                - Q
        })?;
        let A = (b + z * y) * y;
        let T = b + 2 * z * y;
        let Fr = Q / A / (g_n * A / T).sqrt();
        sheet.check(Fr < 1);
        Ok((y, Fr))
    }
    let mut sheet = Sheet::new("Channel C1");
    let (depth, froude) = channel(&mut sheet, 400 * cfs, 20 * ft, 2.0, 0.025, 0.0016).unwrap();
    assert!(depth.is_close(3.35595154349 * ft) && (froude - 0.48034615559).abs() < 1e-10 && sheet.passed());
    assert_typeset(&sheet);
}

#[test]
fn the_regulation_of_a_short_power_line() {
    #[calc]
    fn line(sheet: &mut Sheet, P: Power, U: Voltage, cos_phi: f64, l: Length) -> (f64, Angle) {
        let (r, L, f) = (0.12 * Ohm / km, 1.2 * mH / km, 50 * Hz);
        let j = Complex64::I;
        let Z = r * l + j * (2 * PI * f * L * l);
        let V_R = (U / 3.sqrt()).at_angle(0.0 * deg);
        let I = (P / (3.sqrt() * U * cos_phi)).at_angle(-Angle::acos(cos_phi));
        let V_S = V_R + Z * I;
        let delta = V_S.arg();
        #[percent]
        let VR = (V_S.norm() - V_R.norm()) / V_R.norm();
        sheet.check(VR <= 10 * percent);
        (VR, delta)
    }
    let mut sheet = Sheet::new("Line L1");
    let (regulation, angle) = line(&mut sheet, 10 * MW, 33 * kV, 0.8, 20 * km);
    assert!(
        (regulation - 0.07525830483).abs() < 1e-10 && angle.is_close(2.80966455415 * deg) && sheet.passed()
    );
    assert_typeset(&sheet);
}
