//! Seeded properties: what is printed is true, reads back, and is the same typed and dynamic.

mod common;

use common::random::calculation;
use common::{BUNDLED, bundled};
use fastrand::Rng;
use forallpeople::{Environment, Physical};

/// The size and exponents of printed unit text, by a reading that shares no code with ours.
fn read_independently(environment: &Environment, text: &str) -> (f64, [f64; 7]) {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    const PREFIXES: &str = "y-24 z-21 a-18 f-15 p-12 n-9 μ-6 m-3 c-2 h2 k3 M6 G9 T12 P15 E18 Z21 Y24";
    let symbol = |text: &str| {
        let listed = environment
            .units()
            .find(|unit| unit.symbol() == text)
            .map(|unit| (unit.size(), unit.dimensions().exponents()));
        let axis = ["g", "m", "s", "A", "cd", "K", "mol"].iter().position(|base| *base == text);
        listed.or(axis.map(|axis| {
            (if axis == 0 { 1e-3 } else { 1.0 }, std::array::from_fn(|at| f64::from(at == axis)))
        }))
    };
    let prefixed = |text: &str| {
        symbol(text).or_else(|| {
            PREFIXES.split(' ').find_map(|prefix| {
                let (letter, exponent) = prefix.split_at(prefix.chars().next()?.len_utf8());
                symbol(text.strip_prefix(letter)?)
                    .map(|(size, exponents)| (size * 10_f64.powi(exponent.parse().unwrap()), exponents))
            })
        })
    };
    let raised = |text: &str| {
        let stem = text.split('^').next()?.trim_end_matches(|c| SUPERSCRIPTS.contains(c));
        let digit = |c| {
            SUPERSCRIPTS
                .chars()
                .position(|known| known == c)
                .map_or(c, |at| "0123456789-".as_bytes()[at].into())
        };
        let power: String = text[stem.len()..].trim_matches(['^', '(', ')']).chars().map(digit).collect();
        let power = power
            .split('/')
            .map(|part| part.parse().ok())
            .reduce(|a, b| Some(a? / b?))?
            .or(power.is_empty().then_some(1.0))?;
        let (size, exponents) = prefixed(stem.trim_matches(['(', ')']))?;
        Some((size.powf(power), exponents.map(|exponent| exponent * power)))
    };
    let base_units = || {
        let factors =
            text.split('·').map(|factor| raised(factor).unwrap_or_else(|| panic!("cannot read `{text}`")));
        factors.fold((1.0, [0.0; 7]), |a, b| (a.0 * b.0, std::array::from_fn(|at| a.1[at] + b.1[at])))
    };
    let is_one_symbol = text.starts_with('(') || !text.contains('·');
    prefixed(text).or_else(|| is_one_symbol.then(|| raised(text)).flatten()).unwrap_or_else(base_units)
}

/// Half of the last digit of a printed number.
fn half_a_digit(number: &str) -> f64 {
    let (digits, exponent) = number.split_once('e').unwrap_or((number, "0"));
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    0.5 * 10_f64.powi(exponent.parse::<i32>().unwrap() - decimals as i32)
}

fn for_each_calculation(seed: u64, mut check: impl FnMut(&Environment, Physical, &str)) {
    let mut random = Rng::with_seed(seed);
    for environment in BUNDLED.map(bundled) {
        for _ in 0..3000 {
            let quantity = calculation(&environment, &mut random);
            check(&environment, quantity, &environment.show(quantity).to_string());
        }
    }
}

#[test]
fn the_number_times_the_unit_is_the_quantity() {
    for_each_calculation(1, |environment, quantity, shown| {
        let (number, unit) = shown.split_once(' ').unwrap_or((shown, ""));
        let (size, exponents) =
            if unit.is_empty() { (1.0, [0.0; 7]) } else { read_independently(environment, unit) };
        let exact = quantity.value() / size;
        let error = (number.parse::<f64>().unwrap() - exact).abs();
        assert!(error <= half_a_digit(number) + exact.abs() * 1e-12, "{shown} for {quantity:?}");
        let mut pairs = exponents.into_iter().zip(quantity.dimensions().exponents());
        assert!(pairs.all(|(read, own)| (read - own).abs() < 1e-9), "{shown} for {quantity:?}");
    });
}

#[test]
fn what_is_printed_parses_back() {
    for_each_calculation(2, |environment, quantity, shown| {
        assert_eq!(environment.parse(shown).unwrap().dimensions(), quantity.dimensions(), "{shown}");
        let precise = format!("{:.15e}", environment.show(quantity));
        assert!(environment.parse(&precise).unwrap().is_close(quantity), "{precise} for {quantity:?}");
    });
}

macro_rules! typed_properties {
    ($($module:ident ($($options:tt)*): $a:ident $b:ident $c:ident;)*) => {$(
        mod $module {
            use super::Rng;

            forallpeople::units!($($options)*);

            #[test]
            fn typed_and_dynamic_agree() {
                macro_rules! formulas {
                    ($x:expr, $y:expr, $z:expr) => {{
                        let (x, y, z) = ($x, $y, $z);
                        [
                            (x * y.squared() / 8).to_string(),
                            (x / y + 2 * x / y).latex().to_string(),
                            (x * y / z).html().to_string(),
                            (1 / z - z.recip() * 3).to_string(),
                            (x.abs().sqrt() * y.cbrt()).to_string(),
                            (x / (x + x) * z).to_string(),
                            (y * z / (z * y)).to_string(),
                            (x.round(1) * y / y).to_string(),
                            (z.si() - z * 0.25).to_string(),
                            format!("{:>+30.2e}", y.cubed().prefix(Prefix::Milli)),
                        ]
                    }};
                }
                let mut random = Rng::with_seed(3);
                for _ in 0..300 {
                    let mut number = || (random.f64() - 0.3) * 10_f64.powi(random.i32(-9..9));
                    let (x, y, z) = (number() * $a, number() * $b, number() * $c);
                    assert_eq!(formulas!(x, y, z), formulas!(Physical::from(x), Physical::from(y), Physical::from(z)));
                }
            }

            #[test]
            fn any_f64_prints_and_a_finite_one_prints_finite() {
                let mut random = Rng::with_seed(4);
                let corners = [0.0, -0.0, f64::MAX, f64::MIN, f64::MIN_POSITIVE, 5e-324, f64::INFINITY, f64::NAN];
                let patterns: Vec<f64> = (0..1000).map(|_| f64::from_bits(random.u64(..))).collect();
                for value in corners.into_iter().chain(patterns) {
                    let unit = [Physical::from($a), Physical::from($b.to($b)), Physical::from(kg)][random.usize(..3)];
                    let quantity = unit.powi([1, 1, 2, -3, 12, 40][random.usize(..6)]).split().1 * value;
                    let decimals = random.usize(..40);
                    for text in [quantity.to_string(), format!("{quantity:010.decimals$}"), format!("{:e}", quantity.html())] {
                        assert_eq!(!text.contains("inf") && !text.contains("NaN"), value.is_finite(), "{text} for {value:e}");
                    }
                }
            }

            #[test]
            fn stored_text_keeps_the_unit_and_every_bit() {
                let mut random = Rng::with_seed(5);
                for round in 0..1500 {
                    let quantity: Physical = match super::calculation(environment(), &mut random).view() {
                        quantity if round % 5 == 0 => quantity.split().1 * f64::from_bits(random.u64(..)),
                        quantity => quantity,
                    };
                    let json = serde_json::to_string(&quantity).unwrap();
                    let back: Physical = serde_json::from_str(&json).unwrap();
                    assert_eq!(back.dimensions(), quantity.dimensions(), "{json}");
                    assert!(back.value().to_bits() == quantity.value().to_bits() || quantity.is_nan(), "{json}");
                    let unit = |text: &str| text.trim_end_matches('"').replace(" °", "°").replacen('°', " °", 1).split_once(' ').map(|(_, unit)| unit.to_owned());
                    assert!(round % 5 == 0 || unit(&json) == unit(&format!("{quantity:.30}")), "{json} for {quantity}");
                }
            }
        }
    )*};
}

typed_properties! {
    default ("default"): N hour Ohm;
    structural ("structural"): kip ft MPa;
    us_structural ("us_structural"): kip_ft inch psi;
    us_customary ("us_customary"): ton mile acre;
    electrical ("electrical"): kWh mA uF;
    thermal ("thermal"): Btu dF W_m_K;
    test_definitions ("test_definitions"): lb ft kPa;
    engineering ("engineering"): hp rpm gpm;
    physics ("physics"): eV deg planck;
    tidy ("structural", tidy): kip inch MPa;
    open ("thermal", with(rpm)): Btu dF rpm;
}
