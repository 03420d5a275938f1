//! The examples of the Python manual, each place where we depart from Python, and the corners of
//! the rules for choosing a unit.
#![expect(clippy::erasing_op, reason = "`0 * kN` is a case")]

macro_rules! cases {
    ($test:ident ($($arguments:tt)*) $($expression:expr => $text:expr, $why:expr;)*) => {
        #[test]
        fn $test() {
            forallpeople::units!($($arguments)*);
            $(assert_eq!($expression.to_string(), $text, "{}: {}", stringify!($expression), $why);)*
        }
    };
}

cases! {
    default ("default")
    2500 * N / (3 * m * 4 * m) => "208.333 Pa", "basic use";
    0.5 * A => "500.000 mA", "auto-prefix";
    1200 * Ohm => "1.200 kΩ", "auto-prefix";
    0.5 * A * (1200 * Ohm) => "600.000 V", "auto-prefix";
    (5000 * m).squared() => "25.000 km²", "the prefix is raised too";
    (500_000 * m).squared() => "250000.000 km²", "the prefix is raised too";
    5 * m / (2 * m) => "2.5", "cancels to f64";
    40 * Hz * (3 * s) => "120", "cancels to f64";
    4e9 / s => "4.000 GHz", "number over quantity";
    40_000 * A * kg => "40000.000 kg·A", "no prefix on a compound";
    (4230.2349329 * kg).round(6) => "4.230235 Mg", "precision";
    (25 * m * m).prefix(Prefix::Centi) => "250000.000 cm²", "pinned prefix";
    (5_523_400 * N).magnitude() => "5.5234", "the number shown";
    3200.5 * kg * (9.81 * m / s.squared()) => "31.397 kN", "the lens";
    m / hour => "2.778e-4 m·s⁻¹", "an unmatched factor never scales an SI display";
    300 * K => "300.000 K", "kelvin is not labelled °C";
    3000 * Celsius => "3000.000 °C", "no prefix on a degree";
    2 * Sv => "2.000 Sv", "a constant keeps its name";
    (5 * S).squared() => "25.000 S²", "a positive power beats a negative one";
    (5 * Ohm).squared() => "25.000 Ω²", "a positive power beats a negative one";
    (1200 * Ohm).latex() => r"1.200\ \mathrm{k}\Omega ", "as in Python";
    (3 * m / s).to(m / s) => "3.000 m·s⁻¹", "not a root of the gray";
    (300 * K).to(Celsius) => "300.000 °C", "to picks by name among units of one size";
}

cases! {
    us_customary ("us_customary")
    3200.5 * kg * (9.81 * m / s.squared()) => "7058.305 lbf", "the lens";
    60 * mile / hour => "60.000 mph", "factor match";
    1 * acre => "1.000 acre", "an exact dimension beats a power";
    (10 * ft).cubed() => "1000.000 ft³", "a volume unit does not hide ft³";
    (10 * kip).si() => "44482.216 kg·m·s⁻²", "si() is SI even where the Default is not";
}

cases! {
    structural ("structural")
    kN * m => "1.000 kN·m", "typed constants";
    12 * kN / m * (6 * m).squared() / 8 => "54.000 kN·m", "beam moment";
    1.2 * kip / ft * (20 * ft).squared() / 8 => "60.000 kip·ft", "a defined unit persists";
    5 * (12 * kN / m) * (6 * m).powi::<4>() / (384 * (200 * GPa) * (85e6 * mm.powi::<4>())) => "11.912 mm", "beam deflection";
    (35 * MPa).map_in(MPa, f64::sqrt) => "5.916 MPa", "empirical formula";
    (0.9 * MPa).map_in(MPa, f64::sqrt).to(MPa) => "0.949 MPa", "an empirical formula ignores the auto-prefix";
    3 * ft / s => "0.914 m·s⁻¹", "an unmatched factor never scales an SI display";
    tonne / m.cubed() => "1000.000 kg·m⁻³", "an unmatched factor never scales an SI display";
    5 * MJ => "5.000 MJ", "a constant keeps its name";
    (5 * kN * m).to(J) => "5000.000 J", "to pins";
    (1508 * kN).to(kN) => "1508.000 kN", "to pins";
    (1 * m).to(mm) => "1000.000 mm", "to pins";
    (5 * m * (100 * mm)).to(mm * mm) => "500000.000 mm²", "to takes a power";
    (30 * m / s).to(ft / s) => "98.425 ft/s", "to takes a quotient";
    (150_000 * kg).to(tonne) => "150.000 t", "to pins";
    (150_000 * kg).prefix(Prefix::Kilo) => "150000.000 kg", "mass prefixes count from the gram";
    (3347.526 * m).prefix(Prefix::Unity) => "3347.526 m", "no prefix";
    (4 * m * m).prefix(Prefix::Milli).sqrt() => "2.000 m", "a pinned value keeps its dimension";
    (10 * kip).si() => "44.482 kN", "back to SI";
    2 * kip / inch => "2.000 kip/in", "factor match";
    (16 * inch.powi::<4>()).root::<4>() => "2.000 inch", "a root keeps the unit";
    ((100 * MPa).squared() + 3 * (50 * MPa).squared()).sqrt() => "132.288 MPa", "a root keeps the dimension";
    (5 * kN * m).squared() => "25.000 (kN·m)²", "a compound symbol is bracketed";
    999.9996 * N => "1.000 kN", "rounding carries into the prefix";
    1e6 * mm * mm => "1.000 m²", "rounding carries into the prefix";
    1 / (25 * MN) => "4.000e-8 N⁻¹", "no auto-prefix on a negative power";
    1e-30 * m => "1.000e-30 m", "beyond the prefixes";
    f64::INFINITY * kN => "inf N", "not finite";
    f64::NAN * kip => "NaN kip", "not finite";
    0 * kN => "0.000 N", "zero";
    (9 * m).sqrt() => "3.000 m^0.5", "fractional power";
    (8 * m).cbrt() => "2.000 m^(1/3)", "fractional power";
    [2 * kip, 3 * kip].into_iter().sum::<Force>() => "5.000 kip", "a sum keeps the unit";
    format!("{:.1}", 432.92393 * MPa) => "432.9 MPa", "format precision";
    format!("{:.2e}", 432.92393 * MPa) => "4.33e2 MPa", "format exponent";
    format!("[{:>+12.1}]", 5 * kN) => "[     +5.0 kN]", "width covers number and unit";
    format!("{:#}", MPa.latex()) => r"$1.000\ \mathrm{MPa}$", "inline maths";
    format!("{:.2e}", (432.92393 * MPa).html()) => "4.33 &times; 10<sup>2</sup> MPa", "format exponent";
    (5 * J).prefix(Prefix::Kilo) => "0.005 kJ", "a prefix keeps the name";
    (5 * MJ).to(MJ).prefix(Prefix::Kilo) => "5000.000 kJ", "a prefix keeps the name of a pin";
    (5 * J + 2 * Nm) * 2 => "14.000 J", "a name survives sums and scaling";
    5 * J * m / m => "5.000 N·m", "a product drops the name";
    5 * lbf => "5.000 lbf", "a defined unit keeps its name";
    (5 * kN).to(kN) * 1000 + 2 * MN => "7000.000 kN", "a pin survives sums and scaling";
    (10 * kN).to(kip) * (2 * ft) => "4.496 kip·ft", "to a defined unit sets the factor";
    (10 * kip).to(kN) * (2 * ft) => "27.116 kN·m", "to an SI unit clears the factor";
    (5 * kN / m).to(kN / mm) => "0.005 MN/m", "to takes a prefix on the SI unit";
    (2400 * kg / m.cubed()).to(tonne / m.cubed()) => "2.400 t/m³", "to takes a quotient with a power";
    (1 * m / s.squared()).to(mm / s.squared()) => "1000.000 mm/s²", "to takes the plainest pair";
    (2 * kip * s).to(kip * s) => "2.000 kip·s", "to takes a product";
    (3 * ft / s).to(m / s) => "0.914 m·s⁻¹", "to base units";
    (10 * ft).to(2.5 * m) => "3.048 m", "to no known unit shows SI";
    (10 * ft).to(0 * m) => "3.048 m", "to a size of zero shows SI";
    (5 * kg).to(kg / 1000) => "5000.000 g", "to the gram";
    (1e306 * m).to(mm) => "1.000e306 m", "a unit that would overflow is not used";
    (1 / (25 * MN)).prefix(Prefix::Mega) => "0.040 MN⁻¹", "a prefix that is asked for goes on a negative power";
    (5 * m / s).prefix(Prefix::Kilo) => "5.000 m·s⁻¹", "no prefix on a compound";
    0.0004 * kip => "4.000e-4 kip", "what would show as zero goes scientific";
    (0.0004 * kip).round(3) => "0.000 kip", "unless a precision was asked for";
    1e23 * kip => "1.000e23 kip", "digits that an f64 does not hold are not shown";
    1e30 * m => "1.000e30 m", "beyond the prefixes";
    999.9996 * kg => "1.000 Mg", "rounding carries from the kilogram";
    0.9999996 * kg => "1.000 kg", "rounding carries into the kilogram";
    format!("{:.0}", 999.6 * N) => "1 kN", "the carry follows the precision";
    (5 * kN).round(1) * (2 * m).round(5) => "10.0 kN·m", "precision comes from the left";
    Length::ZERO + 2 * ft => "2.000 ft", "zero takes the style of what is added";
    0 * kg => "0.000 kg", "zero mass";
    (4 * ksi).sqrt() => "2.000 ksi^0.5", "a fractional power of a defined unit";
    (-8 * m.cubed()).root::<3>() => "-2.000 m", "an odd root of a negative";
    (4 * ksi).map_in(psi, f64::sqrt) => "63.246 psi", "an empirical formula answers in its unit";
    format!("{:*<10.0}|{:^8.0}|{:09.1}", 5 * kN, 5 * kN, -5 * kN) => "5 kN******|  5 kN  |-005.0 kN", "fill and alignment";
    format!("{:E}", 1500 * kip) => "1.500E3 kip", "upper-case exponent";
    (24 * kN / m.cubed()).latex() => r"24.000\ \mathrm{kN/m}^{3}", "a power inside a symbol";
    (5 * kNm).squared().latex() => r"25.000\ (\mathrm{kN} \cdot \mathrm{m})^{2}", "brackets in LaTeX";
    (8 * m).cbrt().html() => "2.000 m<sup>1/3</sup>", "a fraction in HTML";
    (1e-30 * m).latex() => r"1.000 \times 10^{-30}\ \mathrm{m}", "scientific unasked";
}

cases! {
    test_definitions ("test_definitions")
    1 / (0.2 * kip).squared() => "25.000 kip⁻²", "negative power of a defined unit";
    0.2 * kip / (2.3 * ft * 1.2 * ft) => "0.072 ksf", "factor match";
    1 / (1 / (0.2 * kip).to(lb).squared() * (2.8 * lb) * 10) + 1e6 * N / 1e3 => "1653.380 lb", "factor survives a chain";
}

cases! {
    us_structural ("us_structural")
    10 * ft.squared() * (100 * psi) => "144.000 kip", "Default unit";
    2 * inch.squared() * (60 * ksi) / (0.85 * 4000.0 * psi * (12 * inch)) => "2.941 in", "Default unit";
    3 * ft * (2 * inch) => "72.000 in²", "power of a Default unit";
    (6 * m).to(ft) => "19.685 ft", "to pins";
}

cases! {
    thermal ("thermal")
    2 * bar => "2.000 bar", "defined unit";
    1200 * kg / m.cubed() => "1200.000 kg·m⁻³", "no prefix on kg";
    5000 * m2_s => "5000.000 m²·s⁻¹", "no prefix on a raised first symbol";
    (0.0163 * W_m_K).to(W_m_K) => "0.016 W·m⁻¹·K⁻¹", "to pins";
    format!("{:.3e}", (3.309e-5 * m2_s).latex()) => r"3.309 \times 10^{-5}\ \mathrm{m}^{2} \cdot \mathrm{s}^{-1}", "the exponent keeps its sign";
}

cases! {
    electrical ("electrical")
    5e-8 * Ohm * m => "50.000 nΩ·m", "derived unit";
}

cases! {
    preferred ("structural", prefer(kN, mm, MPa))
    10 * kip => "44.482 kN", "over a name";
    5000 * kN => "5000.000 kN", "no automatic prefix";
    2 * m * m => "2000000.000 mm²", "a power";
    4 / m => "0.004 mm⁻¹", "a negative power";
    (2 * m).to(ft) => "6.562 ft", "a pin comes first";
    12 * kN * m => "12.000 kN·m", "other dimensions are as before";
}

cases! {
    preferred_powers ("us_customary", prefer(acre))
    6 * ft => "6.000 ft", "a length is no root of an area";
    (660 * ft).squared() => "10.000 acre", "the dimension itself";
}

cases! {
    lean ("structural", lean)
    10 * kip => "44.482 kN", "the lens alone picks the unit";
    (10 * kip).to(kip) * (2 * ft).to(ft) => "20.000 kip·ft", "to gives the styled type";
    (30 * m / s).to(ft / s) => "98.425 ft/s", "to needs only the size";
    (2 * m).prefix(Prefix::Milli).round(0) => "2000 mm", "so do prefix and round";
}

cases! {
    merged ("structural", "thermal")
    5 * kN * m => "5.000 kN·m", "the earlier file comes first";
    5 * kJ => "5.000 kJ", "a name from the later file";
    2 * bar => "2.000 bar", "a unit from the later file";
}

#[test]
fn a_name_carries_to_a_lens_that_has_only_its_stem() {
    forallpeople::units!("structural");
    let elsewhere = (5 * MJ).view::<forallpeople::lens::Active>().si();
    assert_eq!(elsewhere.view::<View>().to_string(), "5.000 MJ");
    let kilojoules = 5 * forallpeople::Environment::bundled("thermal").unwrap().unit("kJ").unwrap();
    assert_eq!(
        [environment().show(kilojoules), environment().show(kilojoules).tidy()]
            .map(|shown| shown.to_string()),
        ["5.000 kJ", "5 kJ"]
    );
}
