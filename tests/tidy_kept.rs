//! The tidy display keeps the unit that went in, and rounds as the decimal reads.

mod common;

shows! {
    powers_and_quotients ("engineering")
    8356 * cm.powi::<4>() => "8356 cm⁴";
    566 * cm.cubed() => "566 cm³";
    53.8 * cm.squared() => "53.8 cm²";
    126000 * cm.powi::<6>() => "126000 cm⁶";
    250000 * mm.squared() => "250000 mm²";
    0.5 * km.squared() => "0.5 km²";
    12 * cm / s => "12 cm/s";
    981 * cm / s.squared() => "981 cm/s²";
    40 * mm / s => "40 mm/s";
    300 * mm / minute => "300 mm/min";
    120 * m / minute => "120 m/min";
    5 * mm / hour => "5 mm/h";
    50 * m / hour => "50 m/h";
    90 * km / hour => "90 km/h";
    7.8 * km / s => "7.8 km/s";
    7.85 * gram / cm.cubed() => "7.85 g/cm³";
    12 * gram / m.cubed() => "12 g/m³";
    35 * gram / litre => "35 g/L";
    0.8 * kg / litre => "0.8 kg/L";
    80 * gram / m.squared() => "80 g/m²";
    4 * kg / minute => "4 kg/min";
    20000 * kg / hour => "20000 kg/h";
    60 * kg / day => "60 kg/d";
    0.5 * kN / m.squared() => "0.5 kPa";
    0.05 * kN / m => "0.05 kN/m";
    100 * Pa / m => "100 Pa/m";
    11 * kPa / m => "11 kPa/m";
    0.5 * kJ / kg => "0.5 kJ/kg";
    4.18 * kJ / (kg * K) => "4.18 kJ/(kg·K)";
    0.8 * kW / m.squared() => "0.8 kW/m²";
    5 * J / m.squared() => "5 J/m²";
    0.2 * Ohm / km => "0.2 Ω/km";
    1.3 * mH / km => "1.3 mH/km";
    0.3 * uF / km => "0.3 μF/km";
    3 * kV / mm => "3 kV/mm";
    15 * cm.cubed() / s => "15 cm³/s";
    150 * kg / ha => "150 kg/ha";
    15 * km / litre => "15 km/L";
    20 * litre / m.squared() => "20 L/m²";
    2 * litre / hour => "2 L/h";
    150 * litre / day => "150 L/d";
    2 * litre / minute => "2 L/min";
    1500 * litre / s => "1500 L/s";
    5 * mL / minute => "5 mL/min";
    125 * mL / hour => "125 mL/h";
    3 * m.cubed() / minute => "3 m³/min";
    3 * m.cubed() / hour => "3 m³/h";
    2 * tonne / hour => "2 t/h";
    500 * tonne / day => "500 t/d";
    2 * tonne / m.squared() => "2 t/m²";
    3 * kWh / m.cubed() => "3 kWh/m³";
    250 * m.squared() / day => "250 m²/d";
    210 * kgf / cm.squared() => "210 kgf/cm²";
    1000 * inch.squared() => "1000 in²";
    2 * ft.squared() => "2 ft²";
    2000 * inch.cubed() => "2000 in³";
    2 * ft.powi::<4>() => "2 ft⁴";
    40 * yd.squared() => "40 yd²";
    3 * mile.squared() => "3 mi²";
    2 * inch / hour => "2 in/h";
    20 * inch / minute => "20 in/min";
    20 * inch / s => "20 in/s";
    386 * inch / s.squared() => "386 in/s²";
    3 * ft / day => "3 ft/d";
    5 * gallon / hour => "5 gal/h";
    400 * gallon / day => "400 gal/d";
    30 * mile / gallon => "30 mi/gal";
    0.284 * lbm / inch.cubed() => "0.284 lbm/in³";
    8.34 * lbm / gallon => "8.34 lbm/gal";
    1.94 * slug / ft.cubed() => "1.94 slug/ft³";
    0.433 * psi / ft => "0.433 psi/ft";
    0.4 * kip / ft => "0.4 kip/ft";
    0.4 * kip / inch => "0.4 kip/in";
    5 * K / minute => "5 K/min";
    24 * rev / s => "24 rev/s";
    50 * gpm * (2 * hour) => "6000 gal";
}

shows! {
    in_the_laboratory ("physics")
    5 * mmol / litre => "5 mmol/L";
    2000 * mmol / litre => "2000 mmol/L";
    40 * umol / litre => "40 μmol/L";
    0.5 * mol / litre => "0.5 mol/L";
    8 * mg / litre => "8 mg/L";
    0.5 * kJ / mol => "0.5 kJ/mol";
}

shows! {
    other_results_go_by_size ("engineering")
    25 * kN / m * (6 * m) => "150 kN";
    300 * mm * (500 * mm) => "0.15 m²";
    30 * cm * (5 * m) => "1.5 m²";
    500 * N / m.squared() => "500 Pa";
    150 * kN / (500 * mm.squared()) => "300 MPa";
    (0.02 * m).squared() => "400 mm²";
    (53.8 * cm.squared()).sqrt() => "73.35 mm";
    (2 * cm).si().squared() => "400 mm²";
    42_000 * MN / MPa => "42000 m²";
    30 * kPa / mm => "30 MN/m³";
    100 * psf * (20 * ft) => "2 kip/ft";
}

shows! {
    text_and_to ("engineering")
    "100 Pa/m".parse::<Physical>().unwrap() => "100 Pa/m";
    "5 J/m²".parse::<Physical>().unwrap() => "5 J/m²";
    "5 kg/s^2".parse::<Physical>().unwrap() => "5 kg/s²";
    "1.3 mH/km".parse::<Physical>().unwrap() => "1.3 mH/km";
    "3 Btu/hour".parse::<Power>().unwrap() => "3 Btu/h";
    "3 ft*kip".parse::<Moment>().unwrap() => "3 kip·ft";
    (50 * MPa * m.sqrt()).to(MPa * m.sqrt()) => "50 MPa·m^0.5";
    (50 * MPa * m.sqrt()).to(ksi * inch.sqrt()) => "45.5 ksi·in^0.5";
    (50 * kPa * m.sqrt()).to(Pa * m.sqrt()) => "50000 Pa·m^0.5";
}

shows! {
    ties ("engineering")
    273.15 * K => "273.2 K";
    -192.85 * kN => "-192.9 kN";
    1.0625 * kN => "1.063 kN";
    1.062499999 * kN => "1.062 kN";
    12344.5 * kN => "12345 kN";
    1.0625e9 * mm.powi::<4>() => "1.063e9 mm⁴";
    Temperature::from_celsius(36.665) => "36.67 °C";
    format!("{:.2}", 1.005 * kN) => "1.01 kN";
    (2.5 * kN).figures(1) => "3 kN";
}

shows! {
    the_standard_display_rounds_the_float ("structural")
    1.0625 * kN => "1.062 kN";
    (2.5 * kN).figures(1) => "2 kN";
}

#[test]
fn every_tie_rounds_away_from_zero() {
    forallpeople::units!("engineering");
    for digits in 1000..9999 {
        for (unit, exponent) in [(ft, -3), (mm, -1), (inch, -2), (km, -5)] {
            let number = |digits: String| format!("{digits}e{exponent}").parse::<f64>().unwrap();
            let shown = (number(format!("{digits}.5")) * unit).tidy().number();
            assert_eq!(shown.parse(), Ok(number(format!("{}", digits + 1))));
        }
    }
}

#[test]
fn every_kept_unit_reads_back() {
    let catalogue = include_str!("../environments/catalogue.txt");
    let rows = catalogue.lines().filter(|row| row.contains("| kept |") || row.contains("| from "));
    let units: Vec<&str> =
        rows.flat_map(|row| row.rsplit(" | ").take(1).flat_map(|steps| steps.split(", "))).collect();
    assert!(units.len() > 70);
    let environment = common::bundled("engineering");
    for unit in units.iter().filter_map(|step| step.rsplit(' ').next()) {
        let read = environment.parse(&format!("2 {unit}")).unwrap();
        assert_eq!(environment.show(read).to_string(), format!("2 {unit}"));
    }
}
