//! Fixed decimals in integer arithmetic: the digits of `{:.n}`, several times faster.

use crate::math;
use core::fmt::{self, Write};

const POWERS_OF_TEN: [u64; 20] = {
    let (mut powers, mut n) = ([1; 20], 1);
    while n < powers.len() {
        powers[n] = 10 * powers[n - 1];
        n += 1;
    }
    powers
};

/// Writes a finite `magnitude`, which is not negative.
#[inline]
pub(super) fn write_fixed(out: &mut impl Write, magnitude: f64, decimals: usize) -> fmt::Result {
    let Some(mut scaled) = scaled(magnitude, decimals) else {
        return write!(out, "{magnitude:.decimals$}");
    };
    let mut text = [b'0'; 24];
    let point = text.len() - 1 - decimals;
    let mut start = text.len();
    while scaled != 0 || start > point - usize::from(decimals > 0) {
        start -= 1;
        if start == point && decimals > 0 {
            text[start] = b'.';
        } else {
            text[start] += (scaled % 10) as u8;
            scaled /= 10;
        }
    }
    out.write_str(core::str::from_utf8(&text[start..]).map_err(|_| fmt::Error)?)
}

/// `magnitude × 10^decimals`, rounded exactly with ties to even; `None` if it is too large.
#[inline]
fn scaled(magnitude: f64, decimals: usize) -> Option<u64> {
    let (mantissa, exponent) = math::decompose(magnitude);
    let product = u128::from(mantissa) * u128::from(*POWERS_OF_TEN.get(decimals)?);
    // The product is under 2^117, so any longer shift gives the same zero.
    let shift = u32::try_from(-exponent - 1).ok()?.min(126) + 1;
    let is_odd = product >> shift & 1;
    u64::try_from((product + (1 << (shift - 1)) - 1 + is_odd) >> shift).ok()
}

#[cfg(test)]
mod tests {
    use alloc::{format, string::String};

    #[test]
    fn digits_equal_the_standard_librarys() {
        let mut random = fastrand::Rng::with_seed(5);
        let mut text = String::new();
        let mut check = |x: f64, decimals: usize| {
            text.clear();
            super::write_fixed(&mut text, x, decimals).unwrap();
            assert_eq!(text, format!("{x:.decimals$}"), "{x:e}");
        };
        for decimals in 0..=24 {
            // Every binary exponent, at both ends of the mantissa and in between.
            for exponent in 0..2047_u64 {
                for mantissa in [0, (1 << 52) - 1, random.u64(..1 << 52)] {
                    check(f64::from_bits(exponent << 52 | mantissa), decimals);
                }
            }
            for _ in 0..4000 {
                let exact_tie = random.u64(..1 << 40) as f64 / (2_u64 << decimals) as f64;
                let near_tie = (f64::from(random.u32(..)) + 0.5) / 10_f64.powi(decimals as i32);
                let ordinary = random.f64() * 10_f64.powi(random.i32(-8..20));
                for x in [exact_tie, near_tie, near_tie.next_up(), near_tie.next_down(), ordinary] {
                    check(x, decimals);
                }
            }
        }
    }
}
