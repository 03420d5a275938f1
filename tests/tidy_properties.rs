//! Seeded properties of the tidy display, in every bundled environment.

mod common;

use common::{BUNDLED, NEWER, bundled};
use fastrand::Rng;
use forallpeople::{Environment, Physical};
use forallpeople_core::expansion::known_units;

fn environments() -> impl Iterator<Item = Environment> {
    BUNDLED.into_iter().chain(NEWER).map(bundled).map(|mut environment| {
        environment.tidy(4);
        environment
    })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic() && c != '°')
        .filter(|word| !word.is_empty())
        .map(|word| word.trim_start_matches('Δ'))
}

/// Whether the catalogue lists a word of `unit` under this system.
fn mentions(unit: &str, wanted: &str) -> bool {
    let lists = |word: &str, [name, symbol, system, _, spellings]: [&str; 5]| {
        system == wanted && ([name, symbol].contains(&word) || word == "lb" && spellings.contains(" lb,"))
    };
    words(unit).any(|word| known_units().any(|(row, ..)| lists(word, row)))
}

#[test]
fn the_text_is_true_to_four_figures_and_parses_back() {
    let mut random = Rng::with_seed(9);
    for environment in environments() {
        for _ in 0..3000 {
            let quantity = common::random::calculation(&environment, &mut random);
            let shown = environment.show(quantity).figures(4);
            let back = environment.parse(&shown.to_string()).unwrap();
            let is_in_range = (1e-290..1e290).contains(&quantity.value().abs());
            assert_eq!(back.dimensions(), quantity.dimensions(), "{shown}");
            assert!(
                !is_in_range || (back.value() / quantity.value() - 1.0).abs() <= 0.0005,
                "{shown} for {quantity:?}"
            );
            let binary = postcard::to_allocvec(&quantity).unwrap();
            assert_eq!(postcard::from_bytes::<Physical>(&binary).unwrap(), quantity);
        }
    }
}

#[test]
fn a_product_stays_in_its_system_and_in_everyday_units() {
    let catalogue = include_str!("../environments/catalogue.txt");
    let everyday: Vec<&str> = words(catalogue.rsplit("[everyday]").next().unwrap())
        .chain(["lb", "inch", "farad", "coulomb"])
        .collect();
    let mut random = Rng::with_seed(10);
    for environment in environments() {
        for (system, other) in [("US", "SI"), ("SI", "US")] {
            let is_mechanical = |unit: &&forallpeople::Unit| unit.dimensions().exponents()[3..] == [0.0; 4];
            let own =
                environment.units().filter(is_mechanical).filter(|unit| mentions(unit.symbol(), system));
            let names: Vec<&str> = own.map(|unit| unit.name()).collect();
            for _ in 0..names.len() * 20 {
                let mut term = || {
                    random.f64()
                        * 10_f64.powi(random.i32(-2..4))
                        * environment.unit(random.choice(&names).unwrap()).unwrap()
                };
                let (a, b, c) = (term(), term(), term());
                for result in [a * b, a / b / c.sqrt(), a * b * forallpeople::s] {
                    let unit = environment.show(result).unit();
                    assert!(
                        !mentions(&unit, other) && words(&unit).all(|word| everyday.contains(&word)),
                        "{unit} from {system}"
                    );
                }
            }
        }
    }
}
