//! A snapshot of each output of one sheet that has something of everything.
//!
//! After a change, refresh them with `UPDATE_SNAPSHOTS=1`, and see them with `scripts/sheets.sh`.

use forallpeople::{Sheet, calc};
use nalgebra::{Matrix2, Vector2};
use num_complex::Complex;

forallpeople::units!("engineering");

/// Markup in each of the formats.
const HOSTILE: &str =
    r#"<script>a & b</script> 5% of $x_1^2$ \input{x} #let *b* _i_ `c` [d](e) "q" ~ -- | @r // ≤ µm²"#;

#[calc]
fn series(sheet: &mut Sheet, x: f64) -> f64 {
    let mut total = 0.0;
    for n in 1..=2 {
        total += (-x).powi(n) / f64::from(n);
    }
    total
}

#[calc]
fn everything(sheet: &mut Sheet, f_prime_c: Stress, V_dot: VolumeFlow, T_in: Temperature, grade: &str) {
    /// # Signs
    let x_bar = (-3 * mm).abs() / (2 * m);
    let sigma_v = (f_prime_c.squared() + 3 * (0.4 * f_prime_c).squared()).sqrt();
    let eta = (1.0 - x_bar).ln() * (-x_bar).exp() * (30 * deg).sin();
    let I_y = 300 * mm * (500 * mm).cubed() / 12;
    let T_out = T_in + 40 * kW / (V_dot * 1000 * kg / m.cubed() * 4186 * J / (kg * K));
    let Z = Complex::new(3.0, -4.0) * Ohm;
    let U = Z * (2 * A);
    let K = Matrix2::new(2.0, -1.0, -1.0, 2.0) * (kN / m);
    let u = Vector2::new(1.0, 2.0) * m;
    let F = K * u;
    let count = [1, 2, 3].iter().filter(|n| **n % 2 == 1).count();
    /// # Flow
    let factor = match grade {
        "S275" => 1.1,
        _ => series(sheet, x_bar) + 1.0,
    };
    /// A formula that is too long for a line
    let sigma_long = 1.35 * f_prime_c * factor + 1.5 * sigma_v * eta - 0.9 * f_prime_c * x_bar
        + 1.05 * sigma_v * factor
        - (f_prime_c - sigma_v) * (1.0 - eta) / (2.0 + factor)
        + 0.75 * (f_prime_c * sigma_v).sqrt()
        + 0.6 * f_prime_c * eta;
    sheet.heading(HOSTILE);
    sheet.note(HOSTILE);
    sheet.check(sigma_long <= f_prime_c);
    sheet.check(T_out > T_in);
    let _ = (I_y, U, F, count);
}

fn sheet() -> Sheet {
    let mut sheet = Sheet::new("Everything & more").project(HOSTILE).author("1. Å").date("2026-12-20");
    everything(&mut sheet, 30 * MPa, 2 * litre / s, Temperature::from_celsius(20.0), "S355_$J2%");
    sheet
}

#[test]
fn each_format_matches_its_snapshot() {
    let sheet = sheet();
    for (extension, text) in [
        ("txt", sheet.to_string()),
        ("md", sheet.markdown()),
        ("tex", sheet.latex()),
        ("typ", sheet.typst()),
        ("html", sheet.html()),
    ] {
        let snapshot = format!("tests/snapshots/sheet.{extension}");
        if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
            sheet.save(&snapshot).unwrap();
        }
        assert!(std::fs::read_to_string(&snapshot).unwrap().replace('\r', "") == text, "{snapshot}:\n{text}");
        let copy = format!("{}/sheet.{extension}", env!("CARGO_TARGET_TMPDIR"));
        sheet.save(&copy).unwrap();
        assert!(std::fs::read_to_string(copy).unwrap() == text);
    }
}

#[test]
fn text_stays_text() {
    let sheet = sheet();
    assert!(!sheet.html().contains("<script") && sheet.html().contains("&lt;script&gt;a &amp; b"));
    assert!(!sheet.latex().contains(r"\input") && sheet.latex().contains(r"5\% of \$x\_1"));
    assert!(sheet.markdown().contains(r"\*b\* \_i\_ \`c\` \[d\]"));
    assert!(sheet.typst().contains(r#"\\input{x} #let *b* _i_ `c` [d](e) \"q\""#));
}

#[test]
fn saving_names_the_file_and_the_cause() {
    let message = |path: &str| sheet().save(path).unwrap_err().to_string();
    assert_eq!(message("beam.pdf"), "cannot save beam.pdf: end its name in .html, .md, .tex, .typ or .txt");
    assert!(message("no/such/folder/beam.html").starts_with("cannot save no/such/folder/beam.html: "));
}
