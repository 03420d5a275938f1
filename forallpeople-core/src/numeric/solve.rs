//! The root of an equation, between two bounds.

use super::point::{Operand, Point, agreeing, host};
use crate::error::Error;
use alloc::format;
use alloc::string::String;

/// After so many steps, each halves the count of floats that are left. So at most 64 more follow.
const QUICK_STEPS: usize = 100;

/// The `x` between `low` and `high` at which `residual` is zero, to the last bit. If there are several, it is one of them.
///
/// Both `x` and the residual are quantities, temperatures or numbers. It calls `residual` at most 170 times, and
/// never outside the bounds.
///
/// ```
/// forallpeople::units!("engineering");
///
/// // The neutral axis of a cracked section.
/// let (b, d, steel) = (300 * mm, 450 * mm, 15_000 * mm.squared());
/// let x = forallpeople::solve(0 * mm, d, |x| b * x * x / 2 - steel * (d - x))?;
/// assert_eq!(x.to_string(), "167.9 mm");
/// # Ok::<(), forallpeople::Error>(())
/// ```
///
/// # Errors
///
/// If a bound is not finite, if the residual has one sign at both, if it is NaN where it is tried, or if it
/// changes its sign at a pole or a jump.
pub fn solve<Low, High, R>(
    low: Low,
    high: High,
    mut residual: impl FnMut(Low::Point) -> R,
) -> Result<Low::Point, Error>
where
    Low: Operand,
    High: Operand<Point = Low::Point>,
    R: Operand,
{
    let (low, high) = (low.point(), high.point());
    let refusal = |cause: String| Error::new(format!("cannot solve between {low} and {high}: {cause}"));
    agreeing(low, [high], "the bounds of `solve`")?;
    if !low.place().is_finite() || !high.place().is_finite() {
        return Err(refusal("both bounds must be finite".into()));
    }
    let host = host(low, high);
    let at = |place: f64| match place {
        _ if place == host.place() => host,
        _ if place == high.place() => high,
        _ => host.moved_to(place),
    };
    let ends = [low, high].map(|end| (end.place(), residual(at(end.place())).point()));
    let trials = ends.map(|(x, residual)| Trial { x, residual: residual.place() });
    root(trials, &mut |x| residual(at(x)).point().place()).map(at).map_err(|failure| {
        refusal(match failure {
            Failure::SignsAlike => format!(
                "the residual is {} at one and {} at the other; choose bounds at which its signs differ",
                ends[0].1, ends[1].1
            ),
            Failure::NotANumber(x) => {
                format!("the residual is NaN at {}; keep the bounds where it is defined", at(x))
            }
            Failure::Break(x) => format!("the residual jumps across zero at {}, which is no root", at(x)),
        })
    })
}

#[derive(Clone, Copy)]
struct Trial {
    x: f64,
    residual: f64,
}

enum Failure {
    SignsAlike,
    NotANumber(f64),
    /// A pole or a jump.
    Break(f64),
}

/// The secant method, held within a bracket that at least every third step halves.
#[inline]
fn root(ends: [Trial; 2], residual: &mut dyn FnMut(f64) -> f64) -> Result<f64, Failure> {
    if let Some(end) = ends.iter().find(|end| end.residual == 0.0) {
        return Ok(end.x);
    }
    if let Some(end) = ends.iter().find(|end| end.residual.is_nan()) {
        return Err(Failure::NotANumber(end.x));
    }
    let ends = if ends[0].x <= ends[1].x { ends } else { [ends[1], ends[0]] };
    let ([mut left, mut right], [mut older, mut newer]) = (ends, ends);
    if (left.residual < 0.0) == (right.residual < 0.0) {
        return Err(Failure::SignsAlike);
    }
    let (mut step, mut widths) = (0, [f64::INFINITY; 2]);
    while left.x.next_up() < right.x {
        let width = right.x - left.x;
        let secant = newer.x - newer.residual * (newer.x - older.x) / (newer.residual - older.residual);
        let x = if step >= QUICK_STEPS {
            middle_float(left.x, right.x)
        } else if width <= widths[step % 2] / 2.0 && (left.x..=right.x).contains(&secant) {
            secant
        } else {
            left.x.midpoint(right.x)
        };
        let x = x.max(left.x.next_up()).min(right.x.next_down());
        (widths[step % 2], step) = (width, step + 1);
        (older, newer) = (newer, Trial { x, residual: residual(x) });
        match newer.residual {
            0.0 => return Ok(x),
            nan if nan.is_nan() => return Err(Failure::NotANumber(x)),
            value if (value < 0.0) == (left.residual < 0.0) => left = newer,
            _ => right = newer,
        }
    }
    let nearest = if left.residual.abs() <= right.residual.abs() { left } else { right };
    // At a root, what is left of the residual is noise, or far less than it is a little further out.
    let gap = (right.residual - left.residual).abs();
    let is_noise = gap <= 1e-9 * ends[0].residual.abs().min(ends[1].residual.abs());
    let is_closing = |reach: f64, residual: &mut dyn FnMut(f64) -> f64| {
        let (before, after) = ((left.x - reach).max(ends[0].x), (right.x + reach).min(ends[1].x));
        gap <= (residual(after) - residual(before)).abs() / 2.0
    };
    if gap.is_finite() && (is_noise || is_closing(1e-8 * nearest.x.abs(), residual)) {
        Ok(nearest.x)
    } else {
        Err(Failure::Break(if left.residual.abs() <= right.residual.abs() { right.x } else { left.x }))
    }
}

/// The float with as many others between it and either of these.
#[inline]
fn middle_float(left: f64, right: f64) -> f64 {
    let rank = |x: f64| x.abs().to_bits() as i64 * if x < 0.0 { -1 } else { 1 };
    let middle = rank(left).midpoint(rank(right));
    f64::from_bits(middle.unsigned_abs()).copysign(middle as f64)
}
