//! Floating-point functions, from `std`, from `libm`, or failing both from `portable`.

use crate::number::ratio::Ratio;

#[cfg(any(test, not(any(feature = "std", feature = "libm"))))]
mod portable;

#[cfg(all(feature = "libm", not(feature = "std")))]
pub(crate) use libm::{cbrt, exp2, hypot, log2, pow, sqrt};
#[cfg(not(any(feature = "std", feature = "libm")))]
pub(crate) use portable::{cbrt, exp2, hypot, log2, pow, sqrt};
#[cfg(feature = "std")]
pub(crate) use standard::{cbrt, exp2, hypot, log2, pow, sqrt};

#[cfg(all(feature = "libm", not(feature = "std")))]
pub(crate) use libm::{acos, asin, atan2, cos, sin, tan};
#[cfg(feature = "std")]
pub(crate) use standard::{acos, asin, atan2, cos, sin, tan};

#[cfg(feature = "std")]
mod standard {
    macro_rules! forward {
        ($($name:ident($($argument:ident),*) = $method:ident;)*) => {$(
            #[inline]
            pub(crate) fn $name($($argument: f64),*) -> f64 {
                f64::$method($($argument),*)
            }
        )*};
    }

    forward! {
        acos(x) = acos;
        asin(x) = asin;
        atan2(y, x) = atan2;
        cos(x) = cos;
        sin(x) = sin;
        tan(x) = tan;
        cbrt(x) = cbrt;
        exp2(x) = exp2;
        hypot(x, y) = hypot;
        log2(x) = log2;
        pow(x, y) = powf;
        sqrt(x) = sqrt;
    }
}

/// Unlike `f64::powi`, gives the same bits whether or not `n` is a constant.
#[inline]
pub(crate) fn powi(mut base: f64, n: i32) -> f64 {
    let (mut left, mut result) = (n.unsigned_abs(), 1.0);
    loop {
        if left & 1 == 1 {
            result *= base;
        }
        left >>= 1;
        if left == 0 {
            return if n < 0 { 1.0 / result } else { result };
        }
        base *= base;
    }
}

/// Takes the real odd root of a negative number.
#[inline]
pub(crate) fn raise(base: f64, power: Ratio) -> f64 {
    let root = match power.denominator {
        1 => base,
        2 => sqrt(base),
        3 => cbrt(base),
        4 => sqrt(sqrt(base)),
        odd if odd % 2 == 1 && base < 0.0 => {
            return powi(-1.0, power.numerator) * pow(-base, power.to_f64());
        }
        _ => return pow(base, power.to_f64()),
    };
    powi(root, power.numerator)
}

/// Ten to the `n`: the nearest `f64` from 10⁻³⁰ to 10³⁰, and within a few bits beyond.
#[inline]
pub(crate) fn power_of_ten(n: i32) -> f64 {
    const TABLE: [f64; 61] = [
        1e-30, 1e-29, 1e-28, 1e-27, 1e-26, 1e-25, 1e-24, 1e-23, 1e-22, 1e-21, 1e-20, 1e-19, 1e-18, 1e-17,
        1e-16, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2,
        1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
        1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28, 1e29, 1e30,
    ];
    match TABLE.get(n.wrapping_add(30) as usize) {
        Some(&power) => power,
        None => powi(1e22, n / 22) * TABLE[(n % 22 + 30) as usize],
    }
}

/// The exponent of the power of ten that `x` is close to, if there is one.
pub(crate) fn nearby_power_of_ten(x: f64) -> Option<i32> {
    let exponent = round(log2(x) * core::f64::consts::LOG10_2) as i32;
    is_close(x, power_of_ten(exponent)).then_some(exponent)
}

/// The nearest integer, halves away from zero. Saturates, and gives 0 for NaN.
#[inline]
pub(crate) fn round(x: f64) -> i64 {
    (x + 0.5_f64.copysign(x)) as i64
}

/// A finite `|x|` as `mantissa × 2^exponent`.
#[inline]
pub(crate) fn decompose(x: f64) -> (u64, i32) {
    let fraction = x.to_bits() & ((1 << 52) - 1);
    match (x.to_bits() >> 52 & 0x7ff) as i32 {
        0 => (fraction, -1074),
        biased => (fraction | 1 << 52, biased - 1075),
    }
}

#[inline]
pub(crate) fn within(a: f64, b: f64, tolerance: f64) -> bool {
    a == b || (a - b).is_finite() && (a - b).abs() <= tolerance * a.abs().max(b.abs())
}

/// Python's `math.isclose`, which is also our test for two units of one size.
#[inline]
pub(crate) fn is_close(a: f64, b: f64) -> bool {
    within(a, b, 1e-9)
}

/// The power of ten of the first digit of a positive number.
#[inline]
pub(crate) fn decade(magnitude: f64) -> i32 {
    // The binary exponent times log10(2) is the decimal exponent, or one less.
    let decade = ((decompose(magnitude).1 + 52) * 78_913) >> 18;
    decade + i32::from(magnitude >= power_of_ten(decade + 1))
}
