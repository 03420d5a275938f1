//! The tidy display, `unit!`, and feet and inches.

mod common;

use forallpeople::unit;

shows! {
    structural ("structural", tidy)
    12 * kN / m * (6 * m).squared() / 8 => "54 kN·m";
    1.2 * kip / ft * (20 * ft).squared() / 8 => "60 kip·ft";
    60 * kipft / (50 * inch.cubed()) => "14.4 ksi";
    150 * pcf * (8 * inch) => "100 psf";
    150 * pcf * (12 * inch) * (24 * inch) => "300 lb/ft | 0.3 kip/ft";
    2 * ft * (6 * inch) => "1 ft² | 144 in²";
    5 * (1.2 * kip / ft) * (20 * ft).powi::<4>() / (384 * (29000 * ksi) * (204 * inch.powi::<4>())) => "0.7302 in";
    2.37 * inch.squared() * (60 * ksi) / (0.85 * (4000 * psi) * (12 * inch)) => "3.485 in";
    29000 * ksi * (204 * inch.powi::<4>()) => "5.916e6 kip·in² | 41083 kip·ft²";
    4000 * psi * (12 * inch) * (20 * inch) => "960 kip";
    12 * inch * (20 * inch).cubed() / 12 => "8000 in⁴";
    3 * ft / s => "3 ft/s";
    32.2 * ft / s.squared() => "32.2 ft/s²";
    5 * kip * m => "22.24 kN·m";
    1.2 * m * (0.5 * m) => "0.6 m²";
    50 * mm * (50 * mm) => "2500 mm²";
    0.9 * m.cubed() => "0.9 m³";
    300 * mm * (500 * mm).cubed() / 12 => "3.125e9 mm⁴";
    100 * mm * (200 * mm).squared() / 6 => "666667 mm³";
    112.5 * kNm / (317 * cm.cubed()) => "354.9 MPa";
    355 * MPa * (5380 * mm.squared()) => "1910 kN | 1.91 MN";
    25 * kN / m.cubed() * (200 * mm) => "5 kPa | 5 kN/m²";
    5 * (17 * kN / m) * (6 * m).powi::<4>() / (384 * (210 * GPa) * (8356 * cm.powi::<4>())) => "16.35 mm";
    0.5 * kN => "0.5 kN";
    0.9 * m => "0.9 m";
    0.3 * mm => "0.3 mm";
    2400 * kg => "2400 kg";
    7200 * s => "7200 s";
    1500 * MPa => "1500 MPa";
    12345.6 * kN => "12346 kN";
    2 * ft + 8 * inch => "2.667 ft";
    0.1 * m + 0.2 * m - 0.3 * m => "55.51e-18 m";
    0.9 * kN / m => "0.9 kN/m | 900 N/m";
    1 / (300 * m) => "0.003333 m⁻¹";
    2400 * kg / m.cubed() => "2400 kg/m³";
    2400 * kg / m.cubed() * (1.5 * m.cubed()) => "3600 kg | 3.6 t";
    (30 * MPa).sqrt() => "5.477 MPa^0.5";
}

shows! {
    us_structural ("us_structural", tidy)
    150 * pcf * (6 * inch) => "75 psf";
    150 * pcf * (16 * inch) => "200 psf";
    30 * kip / (3 * ft * inch) => "0.8333 ksi | 833.3 psi";
}

shows! {
    default ("default", tidy)
    (25 * m / s).squared() => "625 m²/s²";
    (4000 * N / m / (10 * kg)).sqrt() => "20 s⁻¹";
    50 * Hz => "50 Hz";
    2 * Sv => "2 Sv";
    1200 * K => "1200 K";
}

shows! {
    electrical ("electrical", tidy)
    100 * kWh / (20 * kW) => "5 h";
    11 * kW * (8 * hour) => "88 kWh";
    0.5 * A * (1200 * Ohm) => "600 V";
    5 * V / (2.2 * kOhm) => "2.273 mA";
}

shows! {
    thermal ("thermal", tidy)
    0.0006 * m.cubed() / s => "600e-6 m³/s | 0.6 L/s";
    20 * dC => "20 Δ°C";
    4.18 * kJ / kg / K => "4.18 kJ/(kg·K) | 4180 J/(kg·K)";
    5 * Btu_h / ft.squared() => "5 Btu/(h·ft²)";
}

shows! {
    engineering ("engineering")
    30 * deg => "30°";
    3500 * rpm => "3500 rpm";
    17.5 * hp / (3500 * rpm) * rad => "26.26 lb·ft | 315.1 lb·in";
    50 * N * (2 * m) => "100 N·m";
    2 * kW * (3 * s) => "6 kJ";
    700 * gpm => "700 gpm";
    6.3 * litre / s => "6.3 L/s";
    0.95 * cP => "0.95 cP";
    8.314 * J / (mol * K) => "8.314 J/(mol·K)";
    998 * kg / m.cubed() * g_n * (25 * m) => "244.7 kPa";
    400 * V * (63 * A) => "25.2 kW";
}

shows! {
    structural_spelling ("structural")
    (226.2 * mm.squared() / m).to(unit!(cm^2/m)) => "2.262 cm²/m";
    (5 * kNm).to(unit!(N*mm)) => "5000000.000 N·mm";
    (20 * MPa).to(unit!(N/mm^2)) => "20.000 N/mm²";
    (54 * kN).to(unit!(kN*m/m)) => "54.000 kN·m/m";
    { let hp = 550 * ft * lb / s; (1491.4 * W).to(unit!(hp)) } => "2.000 hp";
    (2 * ft + 8.25 * inch).feet_and_inches(16) => r#"2'-8 1/4""#;
    (1 * m).feet_and_inches(8) => r#"3'-3 3/8""#;
    (11.99 * inch).feet_and_inches(16) => r#"1'-0""#;
    (-0.5 * ft).feet_and_inches(4) => r#"-0'-6""#;
    (60 * kipft / (50 * inch.cubed())).tidy() => "14.4 ksi";
    (1234.5678 * kN * m / m).figures(3) => "1.23 MN";
    (12 * kN / m * (6 * m)).tidy().unit() => "kN";
    (12 * kN / m * (6 * m)).tidy().number() => "72";
}

shows! {
    engineering_catalogue ("engineering")
    (377 * rad / s / rev).to(Hz) => "60 Hz";
    { let turned: Angle = 1500 * rpm * (2 * s); turned.to(rev) } => "50 rev";
    { let speed: Velocity = 20 * rad / s * (0.5 * m) / rad; speed } => "10 m/s";
    "5 kN·m/rad".parse::<RotationalStiffness>().unwrap() => "5 kN·m/rad";
}

shows! {
    physics_catalogue ("physics")
    (planck * speed_of_light / (500 * nm)).to(eV) => "2.48 eV";
    (1 * mol * gas_constant * (273.15 * K) / (101325 * Pa)).to(litre) => "22.41 L";
}

shows! {
    numbers ("structural", tidy)
    [0.0, -0.0, 0.00099996, 0.000123456, 999_999.4, 999_999.6, 9.9996, -1.5e300].map(|x| (x * m).to_string()).join(", ")
        => "0 m, 0 m, 0.001 m, 123.5e-6 m, 999999 m, 1e6 m, 10 m, -1.5e300 m";
    (3.125e9 * mm).latex() => r"3.125 \times 10^{9}\ \mathrm{mm}";
    (630.9e-6 * m).html() => "630.9 &times; 10<sup>-6</sup> m";
    format!("{0:.2}|{1}|{0:>+9}|{0:e}", 0.5 * kN, (0.5 * kN).round(1)) => "0.50 kN|0.5 kN|  +0.5 kN|5.000e-1 kN";
    (kN / 3).figures(17) => "0.33333333333333331 kN";
    (kN / 3).figures(2) * m => "330 N·m | 333 N·m";
    serde_json::to_string(&(kN / 3).figures(2)).unwrap() => "\"0.3333333333333333 kN\"";
    (10 * kip).si() => "44.48 kN";
    (226.2 * mm * mm / m).to(cm.squared() / m) => "2.262 cm²/m";
    (5 * kNm).to(N * mm) => "5e6 N·mm";
    (4000 * psi).sqrt() => "63.25 psi^0.5";
    60 * ksi * inch.sqrt() => "60 ksi·in^0.5";
    "5 m2/s2".parse::<Physical>().unwrap() => "5 m²/s²";
    ndarray::array![1200.0, 0.5] * lb * ft => "[   1.2, 500e-6] kip·ft";
    num_complex::Complex64::new(3.0, -4.25) * kN * m => "(3 - 4.25i) kN·m";
    Temperature::from_celsius(20.0) => "20 °C";
    Temperature::from_celsius(20.0).absolute() => "293.1 K | 293.2 K";
}

shows! {
    trades ("engineering", tidy(3))
    40 * W / m => "40 W/m";
    5 * kg * (3 * m / s) => "15 kg·m/s";
    100 * km / hour => "100 km/h";
    400 * lbf / (200 * inch.squared()) => "2 psi";
    200 * kip / (6 * ft).squared() => "5.56 ksf";
    998 * kg / m.cubed() * g_n * (25 * litre / s) * (30 * m) * (8 * hour) => "58.7 kWh";
    2000 * cfm * (0.075 * lbm / ft.cubed()) * (0.24 * Btu / lbm / dF) * (20 * dF) => "43200 Btu/h";
    100 * uF * (12 * V) => "1.2 mC";
    2 * g_n => "19.6 m/s²";
    Angle::atan(1.0) => "45°";
    Temperature::from_fahrenheit(70.0) - Temperature::from_fahrenheit(50.0) => "20 Δ°F";
}

shows! {
    lean_and_preferred ("us_structural", lean, tidy, prefer(ft))
    150 * pcf * (6 * inch) => "75 psf";
    12 * kip * (3 * m) => "118.1 kip·ft";
    6 * inch => "0.5 ft";
}

shows! {
    spelt_units ("structural", lean)
    (5 * kN).to(unit!(kNm / m)) => "5.000 kN·m/m";
    (5 * kN).to(unit!(kN / m * m)) => "5.000 (kN/m)·m";
    (5 / m).to(unit!(N / kNm)) => "5000.000 N/(kN·m)";
    (5 / m).to(unit!(1 / cm)) => "0.050 1/cm";
    (MPa * m.sqrt()).to(unit!(N / (mm * mm^(1/2)))) => "31.623 N/(mm·mm^0.5)";
    (5 * kN).to(unit!(kN * m / m)).round(1) * 2 => "10.0 kN·m/m";
    { let t = 5 * kg; (10 * kg).to(unit!(t)) } => "10.000 kg";
    (0.7 * m).feet_and_inches(16).latex() => r"2'\text{-}3\,\tfrac{9}{16}''";
    (f64::NAN * m).feet_and_inches(16) => "NaN m";
}

#[test]
fn one_bundled_name_with_tidy_gives_one_set_of_types() {
    mod one {
        forallpeople::units!("structural", tidy);
    }
    forallpeople::units!("structural", tidy(4));
    let force: one::Force = 5 * kN;
    assert_eq!((force.to_string().as_str(), size_of::<Force>()), ("5 kN", 16));
}

#[test]
fn a_file_of_ones_own_gives_its_own_units() {
    let mut site = forallpeople::Environment::from_json(
        r#"{"cubit": {"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": "1/0.4567"},
            "pied": {"Dimension": [0, 1, 0, 0, 0, 0, 0], "Factor": "1/0.3048"},
            "klbs": {"Dimension": [1, 1, -2, 0, 0, 0, 0], "Factor": "1/4448.2216152605"}}"#,
    )
    .unwrap();
    site.tidy(4);
    let product = |a: &str, b: &str| site.show(site.parse(a).unwrap() * site.parse(b).unwrap()).to_string();
    let shown = [product("2 cubit", "3 cubit"), product("2 klbs", "3 pied"), product("2 kN", "3 m")];
    assert_eq!(shown, ["6 cubit²", "6 klbs·pied", "6 kN·m"]);
}

#[test]
fn feet_and_inches_parse_back() {
    forallpeople::units!("structural");
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..5000 {
        let (length, parts) = ((random.f64() - 0.5) * 10_f64.powi(random.i32(-2..4)) * m, random.u32(1..130));
        let text = length.feet_and_inches(parts).to_string();
        assert!(
            (text.parse::<Length>().unwrap() - length).abs().at_most(inch / f64::from(2 * parts)),
            "{text}"
        );
    }
}
