//! Rounding and comparing that the last bits of a float cannot sway.

use crate::number::math;

/// `quotient`, or the whole number that it is within a few bits of. `epsilon` is that of the float
/// that the value was held in.
#[inline]
pub(crate) fn whole_if_near(quotient: f64, epsilon: f64) -> f64 {
    // Adding this leaves no fraction, in a number of either sign that is small enough to have noise.
    const NO_FRACTION: f64 = (3_u64 << 51) as f64;
    let whole = quotient + NO_FRACTION - NO_FRACTION;
    let size = whole.abs();
    if (quotient - whole).abs() <= 3.0 * epsilon * size && (0.5..0.125 / epsilon).contains(&size) {
        whole
    } else {
        quotient
    }
}

#[inline]
fn nearest_whole(number: f64) -> f64 {
    const NO_FRACTION: f64 = (1_u64 << 52) as f64;
    if number.abs() < NO_FRACTION {
        (number.abs() + NO_FRACTION - NO_FRACTION).copysign(number)
    } else {
        number
    }
}

/// The relative error that counts as noise in a float of this `epsilon`.
#[inline]
fn tolerance(epsilon: f64) -> f64 {
    (4.0 * epsilon).max(1e-9)
}

fn floor(steps: f64, epsilon: f64) -> f64 {
    let whole = nearest_whole(steps);
    // A part of the step, so that a difference that should be zero is.
    let noise = tolerance(epsilon).max(whole.abs() * (4.0 * epsilon).max(1e-13));
    if whole - steps > noise { whole - 1.0 } else { whole }
}

// Adding zero turns -0 into 0, which would print with its sign.
pub(crate) fn floor_to(value: f64, step: f64, epsilon: f64) -> f64 {
    floor(value / step.abs(), epsilon) * step.abs() + 0.0
}

pub(crate) fn ceil_to(value: f64, step: f64, epsilon: f64) -> f64 {
    0.0 - floor_to(-value, step, epsilon)
}

pub(crate) fn round_to(value: f64, step: f64, epsilon: f64) -> f64 {
    (floor((value / step).abs() + 0.5, epsilon) * step.abs()).copysign(value) + 0.0
}

#[inline]
pub(crate) fn at_most(value: f64, limit: f64, epsilon: f64) -> bool {
    value <= limit || math::within(value, limit, tolerance(epsilon))
}
