//! Fixed decimals in integer arithmetic: the digits of `{:.n}`, several times faster.

use crate::number::math;
use core::fmt::{self, Write};

const POWERS_OF_TEN: [u64; 20] = {
    let (mut powers, mut n) = ([1; 20], 1);
    while n < powers.len() {
        powers[n] = 10 * powers[n - 1];
        n += 1;
    }
    powers
};

/// `.000 .001 ` and so on to `.999 `. Slices of it are written as they are, which saves both a
/// loop over the digits and a check that they are UTF-8.
static GROUPS: &str = {
    const BYTES: [u8; 5000] = {
        let (mut bytes, mut n) = ([b' '; 5000], 0);
        while n < 1000 {
            bytes[5 * n] = b'.';
            bytes[5 * n + 1] = b'0' + (n / 100) as u8;
            bytes[5 * n + 2] = b'0' + (n / 10 % 10) as u8;
            bytes[5 * n + 3] = b'0' + (n % 10) as u8;
            n += 1;
        }
        bytes
    };
    match core::str::from_utf8(&BYTES) {
        Ok(text) => text,
        Err(_) => "",
    }
};

/// Writes a finite `magnitude`, which is not negative.
pub(crate) fn write_fixed(out: &mut dyn Write, magnitude: f64, decimals: usize) -> fmt::Result {
    let Some(scaled) = scaled(magnitude, decimals) else {
        return write!(out, "{magnitude:.decimals$}");
    };
    write_scaled(out, scaled, decimals)
}

/// As [`write_fixed`] without the zeros at the end, for at most 19 digits in all.
pub(crate) fn write_trimmed(out: &mut dyn Write, magnitude: f64, mut decimals: usize) -> fmt::Result {
    let mut scaled = scaled(magnitude, decimals).ok_or(fmt::Error)?;
    while decimals > 0 && scaled.is_multiple_of(10) {
        (scaled, decimals) = (scaled / 10, decimals - 1);
    }
    write_scaled(out, scaled, decimals)
}

fn write_scaled(out: &mut dyn Write, scaled: u64, decimals: usize) -> fmt::Result {
    write_whole(out, scaled / POWERS_OF_TEN[decimals])?;
    for written in (0..decimals).step_by(3) {
        let count = (decimals - written).min(3);
        let digits = scaled / POWERS_OF_TEN[decimals - written - count] % POWERS_OF_TEN[count];
        out.write_str(&group(digits * POWERS_OF_TEN[3 - count])[usize::from(written > 0)..=count])?;
    }
    Ok(())
}

/// Three decimals and the space after them, for a magnitude under 10¹⁵.
#[inline]
pub(crate) fn write_thousandths(out: &mut impl Write, magnitude: f64) -> fmt::Result {
    let scaled = scaled(magnitude, 3).ok_or(fmt::Error)?;
    write_whole(out, scaled / 1000)?;
    out.write_str(group(scaled % 1000))
}

#[inline]
fn group(number: u64) -> &'static str {
    &GROUPS[5 * number as usize..5 * number as usize + 5]
}

#[inline]
fn write_whole(out: &mut (impl Write + ?Sized), number: u64) -> fmt::Result {
    if number < 1000 {
        return out.write_str(&group(number)[1 + usize::from(number < 100) + usize::from(number < 10)..4]);
    }
    write_whole(out, number / 1000)?;
    out.write_str(&group(number % 1000)[1..4])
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
            if x < 1e15 {
                text.clear();
                super::write_thousandths(&mut text, x).unwrap();
                assert_eq!(text, format!("{x:.3} "), "{x:e}");
            }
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
