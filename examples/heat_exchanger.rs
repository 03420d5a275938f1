//! Sizes a counterflow oil cooler of two concentric tubes, and prints the sheet. The data are those of example
//! 11.1 in Incropera's *Fundamentals of Heat and Mass Transfer*.
//!
//! `cargo run --example heat_exchanger [file…]` also saves the files that you name.

use forallpeople::{Error, Sheet, calc, interpolate};
use std::f64::consts::PI;

forallpeople::units!("engineering");

#[calc]
fn oil_cooler(sheet: &mut Sheet) -> Result<(), Error> {
    /// # Inputs
    /// Oil, in the annulus
    let m_dot_h = 0.1 * kg / s;
    let c_h = 2131 * J / (kg * K);
    let mu_h = 32.5 * cP;
    let k_h = 0.138 * W / (m * K);
    let (T_hi, T_ho) = (Temperature::from_celsius(100.0), Temperature::from_celsius(60.0));
    /// Water, in the tube
    let m_dot_c = 0.2 * kg / s;
    let c_c = 4178 * J / (kg * K);
    let mu_c = 0.725 * cP;
    let k_c = 0.625 * W / (m * K);
    let T_ci = Temperature::from_celsius(30.0);
    /// Diameters
    let (D_i, D_o) = (25 * mm, 45 * mm);

    /// # Duty
    let q = m_dot_h * c_h * (T_hi - T_ho);
    let T_co = T_ci + q / (m_dot_c * c_c);
    let T_c = T_ci.midpoint(T_co);
    /// The properties of the water are those at 35 °C
    sheet.check((T_c - Temperature::from_celsius(35.0)).abs() <= 2 * K);
    let (DeltaT_1, DeltaT_2) = (T_hi - T_co, T_ho - T_ci);
    let DeltaT_lm = (DeltaT_1 - DeltaT_2) / (DeltaT_1 / DeltaT_2).ln();

    /// # Tube
    let Re_c = 4 * m_dot_c / (PI * D_i * mu_c);
    /// Turbulent, so Dittus and Boelter apply
    sheet.check(Re_c >= 10_000);
    let Pr = c_c * mu_c / k_c;
    let h_i = 0.023 * Re_c.powf(4 / 5) * Pr.powf(0.4) * k_c / D_i;

    /// # Annulus
    let Re_h = 4 * m_dot_h / (PI * (D_o + D_i) * mu_h);
    /// Laminar
    sheet.check(Re_h <= 2300);
    /// With the outer wall insulated
    let Nu = interpolate(D_i / D_o, &[(0.1, 11.56), (0.25, 7.37), (0.5, 5.74), (1, 4.86)])?;
    let h_o = Nu * k_h / (D_o - D_i);

    /// # Length
    let U = 1 / (1 / h_i + 1 / h_o);
    let L_req = q / (U * PI * D_i * DeltaT_lm);
    /// In tubes of 6 m
    let L = L_req.ceil_to(6 * m);
    #[percent]
    let margin = L / L_req - 1;
    sheet.check(margin <= 10 * percent);
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut sheet = Sheet::new("Oil cooler E1").project("Example");
    oil_cooler(&mut sheet)?;
    println!("{sheet}");
    std::env::args().skip(1).try_for_each(|file| sheet.save(file))?;

    // Worked separately in plain numbers, in SI base units.
    for (name, result) in
        [("T_co", "40.2 °C"), ("Nu", "5.642"), ("U", "38.27 W/(m²·K)"), ("L_req", "65.65 m"), ("L", "66 m")]
    {
        assert!(sheet.steps().iter().any(|step| step.name() == name && step.result() == result), "{name}");
    }
    assert!(sheet.passed());
    Ok(())
}
