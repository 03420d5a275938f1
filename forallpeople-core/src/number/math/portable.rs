//! Roots and logarithms for `no_std` builds without the `libm` feature.
//!
//! `sqrt` is correctly rounded. The others are within a relative 1e-12.

use super::{decompose, powi};
use core::f64::consts::LN_2;

/// `x × 2^n`, in two steps so that neither factor leaves the range of `f64`.
fn shifted(x: f64, n: i32) -> f64 {
    x * powi(2.0, n / 2) * powi(2.0, n - n / 2)
}

/// A positive finite `x` as a mantissa of exactly 53 bits and an exponent.
fn normalized(x: f64) -> (u64, i32) {
    let (mantissa, exponent) = decompose(x);
    let shift = mantissa.leading_zeros() - 11;
    (mantissa << shift, exponent - shift as i32)
}

pub(crate) fn sqrt(x: f64) -> f64 {
    if x < 0.0 {
        return f64::NAN;
    }
    if x == 0.0 || !x.is_finite() {
        return x;
    }
    let (mantissa, exponent) = normalized(x);
    let shift = 64 + (exponent & 1);
    let square = u128::from(mantissa) << shift;
    let root = square.isqrt();
    let inexact = u128::from(root * root != square);
    shifted((root | inexact) as f64, (exponent - shift) / 2)
}

pub(crate) fn cbrt(x: f64) -> f64 {
    if x == 0.0 || !x.is_finite() {
        return x;
    }
    let estimate = pow(x.abs(), 1.0 / 3.0).copysign(x);
    estimate + (x / estimate / estimate - estimate) / 3.0
}

pub(crate) fn hypot(x: f64, y: f64) -> f64 {
    let scale = x.abs().max(y.abs());
    if scale == 0.0 || !scale.is_finite() {
        return x.abs() + y.abs();
    }
    scale * sqrt(powi(x / scale, 2) + powi(y / scale, 2))
}

pub(crate) fn log2(x: f64) -> f64 {
    if x <= 0.0 || !x.is_finite() {
        return if x == 0.0 { f64::NEG_INFINITY } else { sqrt(x) };
    }
    let (mantissa, exponent) = normalized(x);
    let near_one = shifted(mantissa as f64, -52);
    let z = (near_one - 1.0) / (near_one + 1.0);
    let series = (0..20).rev().fold(0.0, |sum, k| sum * z * z + 1.0 / f64::from(2 * k + 1));
    f64::from(exponent + 52) + 2.0 * z * series / LN_2
}

pub(crate) fn exp2(x: f64) -> f64 {
    let x = x.clamp(-1100.0, 1100.0);
    let whole = x as i32;
    let z = (x - f64::from(whole)) * LN_2;
    shifted((1..20).rev().fold(1.0, |sum, k| 1.0 + sum * z / f64::from(k)), whole)
}

pub(crate) fn pow(x: f64, y: f64) -> f64 {
    if f64::from(y as i32) == y { powi(x, y as i32) } else { exp2(y * log2(x)) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::math::within;

    #[test]
    fn agrees_with_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let x = f64::from_bits(random.u64(1..f64::INFINITY.to_bits()));
            let y = random.f64() * 1.8 - 0.9;
            assert_eq!(sqrt(x), x.sqrt());
            assert!(within(cbrt(-x), (-x).cbrt(), 1e-15), "{x}");
            assert!(within(hypot(x, y), x.hypot(y), 1e-15), "{x} {y}");
            assert!((log2(x) - x.log2()).abs() < 1e-12, "{x}");
            assert!(within(pow(x, y), x.powf(y), 1e-12), "{x} {y}");
        }
        assert!(sqrt(-1.0).is_nan() && pow(-2.0, 0.5).is_nan() && hypot(f64::NAN, 1.0).is_nan());
        assert_eq!([pow(0.0, 0.5), pow(f64::INFINITY, 0.5)], [0.0, f64::INFINITY]);
    }
}
