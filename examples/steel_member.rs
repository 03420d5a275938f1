//! Checks a W10×49 beam-column to AISC 360, by LRFD, and prints the sheet.
//!
//! `cargo run --example steel_member [file…]` also saves the files that you name.

use forallpeople::{Sheet, calc};
use std::f64::consts::PI;

forallpeople::units!("engineering");

struct Member {
    area: Area,
    radius: Length,
    plastic_modulus: SectionModulus,
    elastic_modulus: SectionModulus,
    inelastic_limit: Length,
}

#[calc]
fn compression(
    sheet: &mut Sheet,
    #[hide] A_g: Area,
    #[hide] slenderness: f64,
    #[hide] F_y: Stress,
    #[hide] E: Stress,
) -> Force {
    /// Elastic buckling stress, E3-4
    let F_e = PI.powi(2) * E / slenderness.powi(2);
    let F_cr = if F_y / F_e <= 2.25 { 0.658.powf(F_y / F_e) * F_y } else { 0.877 * F_e };
    let P_n = F_cr * A_g;
    P_n
}

#[calc]
fn beam_column(
    sheet: &mut Sheet,
    W: &Member,
    /// Unbraced length, pinned at both ends
    L_b: Length,
    /// Required axial strength
    P_u: Force,
    /// Required flexural strength
    M_u: Moment,
) {
    /// ASTM A992
    let F_y = 50 * ksi;
    let E = 29_000 * ksi;
    /// Section properties
    let (A_g, r_y, Z_x, S_x, L_r) =
        (W.area, W.radius, W.plastic_modulus, W.elastic_modulus, W.inelastic_limit);
    let slenderness = L_b / r_y;
    /// Slenderness, E2
    sheet.check(slenderness <= 200);
    let phiP_n = 0.9 * compression(sheet, A_g, slenderness, F_y, E);

    /// # Flexure
    let M_p = F_y * Z_x;
    let L_p = (1.76 * r_y * (E / F_y).sqrt()).to(ft);
    /// Buckling is inelastic, F2.2
    sheet.check(L_b <= L_r);
    let M_n = if L_b <= L_p { M_p } else { M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p) };
    let phiM_n = 0.9 * M_n;

    /// # Interaction
    let U = if P_u / phiP_n >= 0.2 {
        P_u / phiP_n + 8 / 9 * (M_u / phiM_n)
    } else {
        P_u / (2 * phiP_n) + M_u / phiM_n
    };
    /// H1-1
    sheet.check(U <= 1);
}

fn main() -> std::io::Result<()> {
    let section = Member {
        area: 14.4 * inch.squared(),
        radius: 2.54 * inch,
        plastic_modulus: 60.4 * inch.cubed(),
        elastic_modulus: 54.6 * inch.cubed(),
        inelastic_limit: 31.6 * ft,
    };
    let mut sheet = Sheet::new("Column C1, W10×49").project("Example");
    beam_column(&mut sheet, &section, 14 * ft, 250 * kip, 90 * kipft);
    println!("{sheet}");
    std::env::args().skip(1).try_for_each(|file| sheet.save(file))?;

    // Worked separately in plain numbers, in kips and inches.
    for (name, result) in [
        ("F_cr", "36.31 ksi"),
        ("phiP_n", "470.6 kip"),
        ("L_p", "8.972 ft"),
        ("phiM_n", "208 kip·ft"),
        ("U", "0.9158"),
    ] {
        assert!(sheet.steps().iter().any(|step| step.name() == name && step.result() == result), "{name}");
    }
    assert!(sheet.passed());
    Ok(())
}
