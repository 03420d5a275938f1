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

/// A sum of 10 × 20 terms.
macro_rules! long_step {
    ($load:ident $factor:ident $twenty:tt $($times:literal)*) => {
        long_step!(@ $load $factor $($times $twenty)*);
    };
    (@ $load:ident $factor:ident $($times:literal [$($part:literal)*])*) => {
        #[calc]
        fn long(sheet: &mut Sheet, $load: Force, $factor: f64) -> Force {
            $load $($(+ $times * $factor * $load / $part)*)*
        }
    };
}
long_step!(P_k gamma_G [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20] 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 2.1);

#[calc]
fn edges(
    sheet: &mut Sheet,
    theta: Angle,
    rho: f64,
    N_star: Force,
    x_star: f64,
) -> Result<f64, forallpeople::Error> {
    /// # Θλίψη ά, ΑΒΕ, φ-factor ϑ, ς and 荷重
    let alpha_1 = 2 * theta;
    let rho_max = 4.0 * percent;
    sheet.check(alpha_1 <= 90 * deg);
    sheet.check(rho <= rho_max && !(x_star > 2.0) || theta > 10 * deg);
    sheet.check(N_star * x_star <= 100 * kN);
    for (name, M) in [("B1", 50 * kNm), ("B2", 90 * kNm)] {
        sheet.heading(name);
        /// # Bending
        sheet.check(M <= 80 * kNm);
    }
    if theta > 45 * deg {
        return Ok(0.0);
    }
    let P = long(sheet, 12.34 * kN, 1.35);
    Ok(P / "12 kipp".parse::<Force>()?)
}

fn awkward_sheet() -> Sheet {
    let mut sheet = Sheet::new("Σχέδιο: γ, Δ and $5");
    assert!(edges(&mut sheet, 30 * deg, 0.012, -250 * kN, 1.0).is_err());
    sheet
}

/// `scripts/sheets.sh` compiles what this saves.
#[test]
fn awkward_cases_are_saved() {
    let sheet = awkward_sheet();
    for extension in ["md", "tex", "typ", "html"] {
        sheet.save(format!("{}/edges.{extension}", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    }
    let text = sheet.to_string();
    assert!(text.contains("compared with its sign") && text.contains("30° > 45°    not met"), "{text}");
    assert!(text.contains("B2\n┄┄\n  name = B2"), "a pass has its inputs under its own heading\n{text}");
}

#[test]
fn a_long_step_is_several_equations_so_that_a_page_can_end_within_it() {
    let markdown = awkward_sheet().markdown();
    let lines = markdown.split("$$").skip(1).step_by(2).map(|equation| equation.lines().count());
    assert!(lines.clone().sum::<usize>() > 80 && lines.max() < Some(10), "{markdown}");
}

#[test]
fn maths_in_markdown_holds_nothing_that_markdown_would_take_for_its_own() {
    for markdown in [sheet().markdown(), awkward_sheet().markdown()] {
        let markdown = markdown.replace(r"\$", "").replace("$$", "$");
        for maths in markdown.split('$').skip(1).step_by(2) {
            let maths = maths.replace("\\\\\n", "").replace(" _ ", "");
            let is_escape = |rest: &str| rest.starts_with(|c: char| c.is_ascii_punctuation());
            assert!(
                !maths.contains(['_', '*', '<', '`', '|'])
                    && !maths.split('\\').any(|rest| is_escape(rest) && !maths.starts_with(rest)),
                "{maths}"
            );
            assert_eq!(maths, maths.trim());
        }
    }
}
