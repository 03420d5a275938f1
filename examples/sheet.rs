//! Designs a concrete beam in bending and shear to EN 1992-1-1, prints the sheet, and saves it.
//!
//! `cargo run --example sheet [file…]` saves `sheet.html`, or the files that you name.

use forallpeople::{Sheet, calc};
use std::f64::consts::PI;

forallpeople::units!("engineering");

#[calc]
fn concrete_beam(sheet: &mut Sheet) {
    /// # Inputs
    /// Span, simply supported
    let L = 7 * m;
    /// Permanent load, with self-weight
    let g_k = 28 * kN / m;
    /// Imposed load
    let q_k = 16 * kN / m;
    /// Width
    let b = 300 * mm;
    /// Effective depth
    let d = 540 * mm;
    /// Concrete C30/37
    let f_ck = 30 * MPa;
    /// Reinforcement B500
    let f_yk = 500 * MPa;
    /// Main bars
    let phi = 25 * mm;
    let n = 4.0;

    /// # Actions
    /// EN 1990, expression 6.10
    let w_Ed = 1.35 * g_k + 1.5 * q_k;
    let M_Ed = w_Ed * L.squared() / 8;
    let V_Ed = w_Ed * (L / 2 - d);

    /// # Bending
    let f_yd = f_yk / 1.15;
    let K = M_Ed / (b * d.squared() * f_ck);
    /// No compression steel is needed
    sheet.check(K <= 0.167);
    let z = (d * (0.5 + (0.25 - K / 1.134).sqrt())).min(0.95 * d);
    let A_s_req = M_Ed / (f_yd * z);
    /// Mean tensile strength, table 3.1
    let f_ctm = f_ck.map_in(MPa, |f| 0.3 * f.powf(2 / 3));
    let A_s_min = (0.26 * f_ctm / f_yk).max(0.0013) * b * d;
    let A_s = n * PI * phi.squared() / 4;
    /// Tension steel, 6.1 and 9.2.1.1
    sheet.check(A_s >= A_s_req.max(A_s_min));

    /// # Shear
    let k = (1 + (200 * mm / d).sqrt()).min(2);
    #[percent]
    let rho_l = (A_s / (b * d)).min(0.02);
    /// Without links, 6.2.2
    let V_Rd_c = f_ck
        .map_in(MPa, |f| (0.12 * k * (100 * rho_l * f).cbrt()).max(0.035 * k.powf(1.5) * f.sqrt()))
        * b
        * d;
    if V_Ed <= V_Rd_c {
        return;
    }
    /// Angle of the struts
    let theta = 22 * deg;
    /// Two legs of 8 mm
    let A_sw = 100.5 * mm.squared();
    /// Spacing of the links
    let s = 225 * mm;
    let nu = 0.6 * (1 - f_ck / (250 * MPa));
    let V_Rd_max = b * 0.9 * d * nu * f_ck / 1.5 / (theta.cot() + theta.tan());
    /// Crushing of the struts, 6.2.3
    sheet.check(V_Ed <= V_Rd_max);
    let V_Rd_s = A_sw / s * 0.9 * d * f_yd * theta.cot();
    /// Links, 6.2.3
    sheet.check(V_Ed <= V_Rd_s);
}

fn main() -> std::io::Result<()> {
    let mut sheet =
        Sheet::new("Concrete beam B1").project("Example").author("forallpeople").date("2026-12-20");
    concrete_beam(&mut sheet);
    println!("{sheet}");
    let files: Vec<String> = std::env::args().skip(1).collect();
    if files.is_empty() {
        sheet.save("sheet.html")?;
    }
    files.iter().try_for_each(|file| sheet.save(file))?;

    // Worked separately in plain numbers, in N and mm.
    let expected = [
        ("M_Ed", "378.5 kN·m"),
        ("A_s_req", "1896 mm²"),
        ("f_ctm", "2.896 MPa"),
        ("V_Rd_c", "103.6 kN"),
        ("V_Rd_max", "534.8 kN"),
        ("V_Rd_s", "233.6 kN"),
    ];
    for (name, result) in expected {
        assert!(sheet.steps().iter().any(|step| step.name() == name && step.result() == result), "{name}");
    }
    assert!(sheet.passed());
    Ok(())
}
