//! How many figures the values in a substitution need, for a reader to get the result from them.
//!
//! Four are enough, unless nearly equal terms cancel.

use super::formula::Builder;
use super::node::{Node, Operator};

const USUAL_FIGURES: usize = 4;
pub(super) const MOST_FIGURES: usize = 15;
/// By how much a formula may magnify the rounding of its values before they get more figures.
const TOLERABLE_GAIN: f64 = 10.0;

/// `None` if the usual figures will do.
pub(super) fn figures(builder: &Builder<'_>, node: &Node) -> Option<usize> {
    let (value, error) = estimate(builder, node)?;
    let gain = error / value.abs();
    let more = || (gain / TOLERABLE_GAIN).log10().ceil() as usize;
    (gain > TOLERABLE_GAIN && value != 0.0).then(|| USUAL_FIGURES.saturating_add(more()).min(MOST_FIGURES))
}

pub(super) fn value(builder: &Builder<'_>, node: &Node) -> Option<f64> {
    estimate(builder, node).map(|(value, _)| value)
}

/// The value, and how far it can move for a relative change of one in every value in it.
fn estimate(builder: &Builder<'_>, node: &Node) -> Option<(f64, f64)> {
    let of = |node: &Node| estimate(builder, node);
    let power = |(base, error): (f64, f64), (exponent, slack): (f64, f64)| {
        let value = base.powf(exponent);
        let from_exponent = if slack == 0.0 { 0.0 } else { (value * base.ln() * slack).abs() };
        (value, (exponent * base.powf(exponent - 1.0) * error).abs() + from_exponent)
    };
    let quotient = |(a, da): (f64, f64), (b, db): (f64, f64)| (a / b, (da + (a / b).abs() * db) / b.abs());
    Some(match *node {
        Node::Literal(text) => (text.parse().ok()?, 0.0),
        Node::Seen(slot, _) => builder.datum(slot).si().map(|value| (value, value.abs()))?,
        Node::Float(inner) => of(inner)?,
        Node::Negated(inner) => of(inner).map(|(value, error)| (-value, error))?,
        Node::Power(base, exponent) => power(of(base)?, of(exponent)?),
        Node::Root(inner, degree) => {
            power(of(inner).map(|(value, error)| (value.abs(), error))?, (of(degree)?.0.recip(), 0.0))
        }
        Node::InUnit(quantity, unit) => quotient(of(quantity)?, (of(unit)?.0, 0.0)),
        Node::Binary(operator, left, right) => match (operator, of(left)?, of(right)?) {
            (Operator::Add, (a, da), (b, db)) => (a + b, da + db),
            (Operator::Sub, (a, da), (b, db)) => (a - b, da + db),
            (Operator::Mul, (a, da), (b, db)) => (a * b, a.abs() * db + b.abs() * da),
            (Operator::Div, a, b) => quotient(a, b),
            _ => return None,
        },
        Node::Function(name @ ("min" | "max"), [a, b]) => {
            let (a, b) = (of(a)?, of(b)?);
            if (a.0 < b.0) == (name == "min") { a } else { b }
        }
        Node::Function(name, [inner]) => {
            let (x, error) = of(inner)?;
            let (value, slope) = match name {
                "abs" => (x.abs(), 1.0),
                "sin" => (x.sin(), x.cos()),
                "cos" => (x.cos(), x.sin()),
                "tan" => (x.tan(), x.cos().powi(-2)),
                "cot" => (x.tan().recip(), x.sin().powi(-2)),
                "ln" => (x.ln(), x.recip()),
                "exp" => (x.exp(), x.exp()),
                _ => return None,
            };
            // The cosine of a right angle is exact, though not here.
            if value.abs() < 1e-15 && name != "abs" { (0.0, 0.0) } else { (value, (slope * error).abs()) }
        }
        _ => return None,
    })
}
