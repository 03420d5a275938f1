//! Nothing of ours is shown as Rust on a sheet.

use forallpeople::{Error, Sheet, calc, interpolate, solve};

forallpeople::units!("engineering");

/// The lines of the sheet that these statements write, spaces aside.
macro_rules! lines {
    ($sheet:ident; $($test:ident { $($statements:tt)* } => [$($line:literal),* $(,)?])*) => {$(
        #[test]
        fn $test() {
            #[calc]
            #[allow(unused)]
            fn work($sheet: &mut Sheet) -> Result<(), Error> {
                $($statements)*
                Ok(())
            }
            let mut sheet = Sheet::new("");
            work(&mut sheet).unwrap();
            let text = sheet.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
            $(assert!(text.contains($line), "no `{}` in\n{sheet}", $line);)*
        }
    )*};
}

struct Part {
    area: Area,
    y: Length,
}

fn residual(x: f64) -> f64 {
    x * x - 2.0
}

lines! {
    sheet;

    temperatures {
        let T_1 = Temperature::from_celsius(20.0);
        let T_2 = Temperature::from_fahrenheit(140.0);
        let rho = 101.3 * kPa / (287 * J / (kg * K) * T_1.absolute());
        let T_m = T_1.midpoint(T_2);
        let T_a = Temperature::mean([T_1, T_2, T_m]).unwrap();
        let k = 1 + 0.004 * T_m.celsius();
        let T_3 = Temperature::from_celsius(10 * k).max(T_1);
        let T_4 = (T_1 + 5 * K).absolute();
    } => [
        "T_1 = 20 °C T_2 = 140 °F",
        "·T_1) = (101.3 kPa)/((287 J/(kg·K))·(293.15 K)) = 1.204 kg/m³",
        "T_m = (T_1 + T_2)/2 = (20 °C + 140 °F)/2 = 40 °C",
        "T_a = mean(T_1, T_2, T_m) = (20 °C + 140 °F + 40 °C)/3 = 40 °C",
        "k = 1 + 0.004·(T_m/°C) = 1 + 0.004·40 = 1.16",
        "T_3 = max((10·k) °C, T_1) = max((10·1.16) °C, 20 °C) = 20 °C",
        "T_4 = T_1 + 5 K = 298.2 K",
    ]

    zero_steps_and_lists {
        let d = 412 * mm;
        let start = Force::ZERO;
        let e = (d - 0.5 * m).max(Length::ZERO);
        let h = d.ceil_to(25 * mm);
        let g = d.floor_to(25 * mm);
        let bars = [12 * mm, 16 * mm];
        let both = vec![d, 2 * h, 3 * m];
        let table = [(5 * m, 0.6), (10 * m, 0.8)];
        let a = Acceleration::from_si(9.81);
        let n = 2 * d.value();
    } => [
        "start = 0 N", "max(d - 0.5 m, 0)",
        "h = ⌈d/(25 mm)⌉·(25 mm) = ⌈(412 mm)/(25 mm)⌉·(25 mm) = 425 mm", "g = ⌊d/(25 mm)⌋",
        "bars = [12 mm, 16 mm] both = [d, 2·h, 3 m] = [412 mm, 850 mm, 3 m]",
        "table = [5 m, 0.6; 10 m, 0.8] a = 9.81 m/s² n = 2·(d/m) = 2·0.412 = 0.824",
    ]

    sums {
        #[hide]
        let parts = [(2000, 5), (3000, 160)].map(|(area, y)| Part { area: area * mm * mm, y: y * mm });
        let areas = [2000 * mm * mm, 3000 * mm * mm];
        let y = parts.iter().map(|part| part.area * part.y).sum::<Volume>() / areas.iter().sum::<Area>();
        let n: f64 = (1..=100).map(|i| 1 / f64::from(i)).sum();
        let some: Area = parts.iter().filter(|part| part.y > 9 * mm).map(|part| part.area).sum();
        let none: Area = parts[..0].iter().map(|part| part.area).sum();
        sheet.check(parts.iter().map(|part| part.y).sum::<Length>() <= m);
    } => [
        "y = Σ(part.area·part.y)/Σ(areas)",
        "((2000 mm²)·(5 mm) + (3000 mm²)·(160 mm))/(2000 mm² + 3000 mm²) = 98 mm",
        "n = Σ(1/i) = 5.187", "some = Σ(part.area) = 3000 mm²", "none = Σ(part.area) = 0",
        "Σ(part.y) ≤ m → 5 mm + 160 mm ≤",
    ]

    interpolation {
        let z = 15 * m;
        let q = interpolate(z, &[(5 * m, 0.6 * kPa), (10 * m, 0.8 * kPa), (20 * m, 1.1 * kPa)])?;
        #[hide]
        let long: Vec<(i32, f64)> = (0..50).rev().map(|n| (n, f64::from(n * n))).collect();
        let k = 2 * interpolate(2.5, &long).unwrap();
    } => [
        "q = interpolate(z) = 0.8 kPa + ((15 m - 10 m)/(20 m - 10 m))·(1.1 kPa - 0.8 kPa) = 950 Pa",
        "k = 2·interpolate(2.5, long) = 2·(9 + ((2.5 - 3)/(2 - 3))·(4 - 9)) = 13",
    ]

    equations {
        let (b, d, A_s) = (300 * mm, 450 * mm, 15_000 * mm * mm);
        let x = solve(0.0 * mm, d, |x| b * x.squared() / 2 - A_s * (d - x))?;
        let r = solve(0, 2, |u| residual(u) / 2)?;
    } => [
        "x = solve(b·x²/2 - A_s·(d - x) = 0, 0 mm ≤ x ≤ d)",
        "= solve((300 mm)·x²/2 - (15000 mm²)·(450 mm - x) = 0, 0 mm ≤ x ≤ 450 mm) = 167.9 mm",
        "r = solve(residual(u)/2 = 0, 0 ≤ u ≤ 2) = 1.414",
    ]

    phasors {
        let U = (230 * V).at_angle(30 * deg);
        let I = U / (10 * Ohm).at_angle(30 * deg);
        let (size, phi) = (I.norm(), U.arg());
        let P = (U * I.conj()).re();
        let S = U.norm() * I.norm();
        sheet.check(size.is_close(23 * A));
    } => ["U = 230 V ∠ 30° = (199.2 + 115i) V", "= (23 + 0i) A", "size = |I|", "φ = arg(U) = 30°", "Re(U·conj(I))", "|U|·|I| = (230 V)·(23 A) = 5.29 kW", "size = 23 A → 23 A = 23 A OK"]

    names_and_powers {
        let (theta, R_n, DeltaT, Deltap, Pin) = (60 * deg, 10 * kN, 5 * K, 2 * Pa, 1);
        let K_p = theta.tan().powi(2) + (theta / 2).sin().powf(2) + theta.cos().powi(-1);
        #[symbol = "C_pi"]
        let inside = 0.2;
        let phiR_n = 0.75 * R_n * inside;
        let f = inside.powf(2 / 3);
        let u = 8 / 9 * (R_n / phiR_n) + R_n.value_in(kN).powf(1 / 2);
    } => ["ΔT = 5 K Δp = 2 Pa Pin = 1", "K_p = tan²θ + sin²(θ/2) + cos(θ)⁻¹ = tan²(60°)", "φR_n = 0.75·R_n·C_pi", "f = C_pi^(2/3) = 0.2^(2/3) = 0.342", "(8/9)·((10 kN)/(1.5 kN)) + 10^(1/2) = 9.088"]

    per_cent {
        let (A_s, A_c) = (1800 * mm * mm, 0.15 * m * m);
        #[percent]
        let mut rho = A_s / A_c;
        let k = (100 * rho).cbrt();
        rho *= 2;
        sheet.check(rho <= 0.04);
        #[percent]
        sheet.check(A_s / A_c >= 0.0013);
    } => ["= 1.2 % k = ∛(100·ρ) = ∛(100·(1.2 %)) = 1.063", "= 2.4 %", "2.4 % ≤ 4 %", "1.2 % ≥ 0.13 %"]

    sizes {
        let (L, E, S) = (6.1 * m, 200 * GPa, 0.2 * kVA);
        #[hide]
        let read: Length = "25 ft".parse()?;
        let limit = L / 360;
        let sigma = 0.002157 * E;
        let sag = read / 360;
        let asked = (L / 360).to(m);
        let both = limit + asked;
        let half = S / 2;
        let k = 0.0008 * L / L;
    } => ["= 16.94 mm σ", "= 431.4 MPa", "= 0.8333 in", "= 0.01694 m both", "16.944 mm + 0.016944 m", "= 0.1 kVA", "= 0.0008"]

    residues {
        let (a, b, c) = (100.1 * kN / 3, 200.2 * kN / 3, 100.1 * kN);
        let net = a * 1.1 + b * 1.1 - c * 1.1 + 1e-11 * N;
        let M = net * (2 * m);
        let total = net + a;
        sheet.check(net.abs() <= 1 * N);
        sheet.check(net == 0 * N);
    } => ["= 0 N M = net·(2 m) = (0 N)·(2 m) = 0 N·m", "= 0 N + 33.37 kN", "|0 N| ≤ 1 N", "e-12 N ≠ 0 N FAILS"]
}

#[test]
fn a_parameter_and_a_result_take_a_style() {
    #[calc]
    fn work(sheet: &mut Sheet, #[percent] slope: f64, #[symbol = "L_0"] run: Length) -> f64 {
        let rise = slope * run;
        #[percent]
        #[symbol = "eta"]
        if rise > 0.0 * m { rise / (2 * run) } else { 0 }
    }
    let mut sheet = Sheet::new("");
    work(&mut sheet, 0.025, 4 * m);
    let text = sheet.to_string();
    assert!(
        text.contains("slope·L_0 = (2.5 %)·(4 m) = 100 mm")
            && text.contains("eta   = rise/(2·L_0)")
            && text.ends_with("= 1.25 %"),
        "{text}"
    );
}
