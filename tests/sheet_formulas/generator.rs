//! Random expressions in Rust, each with no more brackets than it needs, or a few more.

use fastrand::Rng;

pub const COUNT: usize = 160;

const SUM: u8 = 0;
const PRODUCT: u8 = 1;
const NEGATION: u8 = 2;
const ATOM: u8 = 3;

pub fn source() -> String {
    let mut random = Rng::with_seed(2026);
    let line = |place: usize| {
        let power = random.i32(0..3);
        format!("    [{}]\n", expression(&mut random, power, 2 + place % 4, SUM))
    };
    format!("formulas! {{\n    x y z a b c\n{}}}\n", (0..COUNT).map(line).collect::<String>())
}

/// A length to this `power`, bracketed if it holds together less tightly than `needed`.
fn expression(random: &mut Rng, power: i32, depth: usize, needed: u8) -> String {
    let (choice, other) = (random.u8(..14), random.i32(0..2));
    let (pick, has_spare_brackets) = (random.usize(..4), random.u8(..12) == 0);
    let mut part = |power: i32, needed: u8| expression(random, power, depth.saturating_sub(1), needed);
    let (text, binding) = match (choice, power) {
        (_, 0) if depth == 0 => (["x", "y", "z", "1.5_f64"][pick].into(), ATOM),
        (_, 1) if depth == 0 => (["a", "b", "c", "(250 * mm)"][pick].into(), ATOM),
        _ if depth == 0 || power > 2 => {
            (format!("{} * {}", part(power - 1, PRODUCT), part(1, NEGATION)), PRODUCT)
        }
        (0 | 1, _) => (format!("{} + {}", part(power, SUM), part(power, PRODUCT)), SUM),
        (2 | 3, _) => (format!("{} - {}", part(power, SUM), part(power, PRODUCT)), SUM),
        (4 | 5, _) => (
            format!("{} * {}", part(power - other.min(power), PRODUCT), part(other.min(power), NEGATION)),
            PRODUCT,
        ),
        (8, _) => (format!("-{}", part(power, ATOM)), NEGATION),
        (9 | 10, 0) => (format!("{}.powi({})", part(0, ATOM), [2, 3, -1, -2][pick]), ATOM),
        (9 | 10, 2) => (format!("{}.squared()", part(1, ATOM)), ATOM),
        (11, 0 | 1) => (format!("{}.abs().sqrt()", part(2 * power, ATOM)), ATOM),
        (12, 0) => (format!("{}.cbrt()", part(0, ATOM)), ATOM),
        (13, _) => {
            (format!("{}.{}({})", part(power, ATOM), ["min", "max"][pick % 2], part(power, SUM)), ATOM)
        }
        _ => (format!("{} / {}", part(power + other, PRODUCT), part(other, NEGATION)), PRODUCT),
    };
    if binding < needed || has_spare_brackets && binding < ATOM { format!("({text})") } else { text }
}
