//! Arithmetic as a reader does it: exactly. So what is only the noise of a float decides nothing here.

use crate::Physical;
use crate::sheet::site::Operator;
use std::f64::consts::FRAC_PI_2;

/// The part of a magnitude that a few operations on floats may get wrong.
const NOISE: f64 = 4e-15;

/// A value in SI, with the size of what it was worked out from. That is larger where terms have cancelled.
#[derive(Clone, Copy)]
pub(super) struct Worked {
    pub(super) value: f64,
    pub(super) magnitude: f64,
}

impl Worked {
    pub(super) fn new(value: f64) -> Worked {
        Worked { value, magnitude: value.abs() }
    }

    fn noise(self) -> f64 {
        if self.magnitude.is_finite() { NOISE * self.magnitude } else { 0.0 }
    }

    fn is_noise(self, value: f64) -> bool {
        value.abs() <= self.noise()
    }

    /// Whether a result is only what is left where terms cancel. Those come with noise from earlier steps.
    pub(super) fn is_residue(self, value: f64) -> bool {
        value.abs() <= 5.0 * self.noise()
    }

    /// Whether it is `value`, give or take `slack`.
    pub(super) fn gives(self, value: f64, slack: f64) -> bool {
        self.value == value
            || self.value.is_nan() && value.is_nan()
            || (self.value - value).abs() <= slack + NOISE * value.abs()
    }

    /// The multiple of `step` that it is within noise of, if there is one.
    fn snapped(self, step: f64) -> f64 {
        let nearest = (self.value / step).round() * step;
        if self.is_noise(self.value - nearest) { nearest } else { self.value }
    }

    pub(super) fn negated(self) -> Worked {
        Worked { value: -self.value, ..self }
    }

    pub(super) fn combined(self, operator: Operator, other: Worked) -> Worked {
        let (a, b) = (self.value, other.value);
        let (value, magnitude) = match operator {
            Operator::Add => (a + b, self.magnitude.max(other.magnitude)),
            Operator::Sub => (a - b, self.magnitude.max(other.magnitude)),
            Operator::Mul => (a * b, (self.magnitude * b.abs()).max(other.magnitude * a.abs())),
            Operator::Div => (a / b, self.magnitude / b.abs()),
            _ => {
                let quotient = self.combined(Operator::Div, other).snapped(1.0);
                (if quotient == quotient.trunc() { 0.0 } else { a % b }, self.magnitude)
            }
        };
        Worked { value, magnitude: magnitude.max(value.abs()) }
    }

    pub(super) fn raised(self, exponent: Worked) -> Worked {
        Worked::new(self.value.powf(exponent.value))
    }

    /// An odd root of a negative number is negative.
    pub(super) fn root(self, degree: Worked) -> Worked {
        let root = |value: f64| value.powf(degree.value.recip());
        Worked::new(if self.value < 0.0 && degree.value.abs() % 2.0 == 1.0 {
            -root(-self.value)
        } else {
            root(self.value)
        })
    }
}

/// `None` for a function that is not known.
pub(super) fn applied(name: &str, arguments: &[Worked]) -> Option<Worked> {
    let stepped = |round: fn(Physical, Physical) -> Physical, x: Worked, step: Worked| {
        round(x.value.into(), step.value.into()).value()
    };
    Some(Worked::new(match (name, arguments) {
        ("abs", &[x]) => return Some(Worked { value: x.value.abs(), ..x }),
        ("min" | "max", &[a, b]) => {
            let value = if name == "min" { a.value.min(b.value) } else { a.value.max(b.value) };
            return Some(if value == a.value { a } else { b });
        }
        ("sin" | "cos" | "tan" | "cot", &[x]) => return Some(ratio(name, x)),
        ("asin", [x]) => x.value.asin(),
        ("acos", [x]) => x.value.acos(),
        ("atan", [x]) => x.value.atan(),
        ("sinh", [x]) => x.value.sinh(),
        ("cosh", [x]) => x.value.cosh(),
        ("tanh", [x]) => x.value.tanh(),
        ("ln", [x]) => x.value.ln(),
        ("log10", [x]) => x.value.log10(),
        ("log2", [x]) => x.value.log2(),
        ("exp", [x]) => x.value.exp(),
        ("floor", [x]) => x.snapped(1.0).floor(),
        ("ceil", [x]) => x.snapped(1.0).ceil(),
        ("trunc", [x]) => x.snapped(1.0).trunc(),
        ("round", [x]) => x.snapped(0.5).round(),
        ("signum", [x]) => {
            if x.is_noise(x.value) {
                0.0
            } else {
                x.value.signum()
            }
        }
        ("hypot", [a, b]) => a.value.hypot(b.value),
        ("atan2", [y, x]) => y.value.atan2(x.value),
        ("floor_to", &[x, step]) => stepped(Physical::floor_to, x, step),
        ("ceil_to", &[x, step]) => stepped(Physical::ceil_to, x, step),
        ("round_to", &[x, step]) => stepped(Physical::round_to, x, step),
        ("clamp", [x, low, high]) if low.value <= high.value => x.value.clamp(low.value, high.value),
        _ => return None,
    }))
}

/// A ratio of trigonometry, which is exact at a multiple of a right angle.
fn ratio(name: &str, angle: Worked) -> Worked {
    let quarters = angle.combined(Operator::Div, Worked::new(FRAC_PI_2)).snapped(1.0);
    let (sin, cos) = match quarters.rem_euclid(4.0) {
        0.0 => (0.0, 1.0),
        1.0 => (1.0, 0.0),
        2.0 => (0.0, -1.0),
        3.0 => (-1.0, 0.0),
        _ => angle.value.sin_cos(),
    };
    let value = match name {
        "sin" => sin,
        "cos" => cos,
        "tan" => sin / cos,
        _ => cos / sin,
    };
    Worked { value, magnitude: value.abs().max(angle.magnitude) }
}
