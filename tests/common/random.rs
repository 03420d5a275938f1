//! Random calculations.

use fastrand::Rng;
use forallpeople::{Environment, Physical, Prefix};

/// A random chain of operations on the units of `environment`.
pub fn calculation(environment: &Environment, random: &mut Rng) -> Physical {
    let names: Vec<&str> =
        environment.units().map(|unit| unit.name()).chain(["kg", "m", "s", "A", "K"]).collect();
    let term = |random: &mut Rng| {
        let number = (random.f64() - 0.3) * 10_f64.powi(random.i32(-4..6));
        number * environment.unit(names[random.usize(..names.len())]).unwrap()
    };
    let mut result = term(random);
    for _ in 0..random.usize(..5) {
        let other = term(random);
        result = match random.usize(..12) {
            0..=2 => result * other,
            3..=5 => result / other,
            6 => result.try_add(other).unwrap_or(result),
            7 => result.powi(random.i32(-2..=3)),
            8 => result.abs().root(random.i32(2..=4)),
            9 => {
                result.prefix([Prefix::Milli, Prefix::Unity, Prefix::Hecto, Prefix::Mega][random.usize(..4)])
            }
            10 => result.si(),
            _ => result.round(random.usize(..8)),
        };
    }
    result
}
