//! Dimensions as run-time values.
//!
//! ```text
//!  word       0         1         2          3             4
//!         ┌────┬────┬────┬────┬────┬────┬───────┬─────┬───┬─────┐
//!  axis   │ m  │ kg │ A  │ s  │ K  │ cd │ extra │ mol │ 0 │ rad │   32 bits each,
//!         └────┴────┴────┴────┴────┴────┴───────┴─────┴───┴─────┘   in parts of 1/630,000
//!          high low
//! ```
//!
//! A word is `low + high × 2³²`, so one integer sum adds two axes. An exponent takes 30 bits, and
//! the other two catch an overflow.

use crate::number::math;
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use core::array;
use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};

pub(crate) const AXES: usize = 9;
const WORDS: usize = AXES.div_ceil(2);
/// The axis for one base type beyond SI.
pub(crate) const EXTRA: usize = 7;
pub(crate) const ANGLE: usize = 8;
pub(crate) const BASE_SYMBOLS: [&str; AXES] = ["kg", "m", "s", "A", "cd", "K", "mol", "extra", "rad"];

/// Exponents count in these parts of 1: the least multiple of 1 to 10 and of 10,000.
pub(crate) const PARTS: i32 = 630_000;
/// Exponents stay in `-BOUND..BOUND` parts, about ±852, so that a sum cannot overflow.
const BOUND: i32 = 1 << 29;
pub(crate) const OUT_OF_RANGE: &str = "an exponent is out of range: the limit is ±852";

/// The exponents of the base units in a quantity.
///
/// It prints in base units.
///
/// ```
/// forallpeople::units!("structural");
///
/// assert_eq!(kN.dimensions().exponents(), [1.0, 1.0, -2.0, 0.0, 0.0, 0.0, 0.0]);
/// assert_eq!(kN.dimensions().to_string(), "kg·m·s⁻²");
/// ```
#[derive(Clone, Copy, Eq)]
pub struct Dimensions {
    pub(crate) words: [i64; WORDS],
}

impl Dimensions {
    pub(crate) const NONE: Dimensions = Dimensions::new([0; AXES]);

    /// Stands for whatever it is added to. It is so far out of range that a product with it
    /// is too, which lets one check catch both this and an overflow.
    pub(crate) const ANY: Dimensions = Dimensions::new([0, 0, 0, 0, 0, 0, 0, 3 * BOUND, 0]);

    /// From each exponent in [`PARTS`].
    pub(crate) const fn new(parts: [i32; AXES]) -> Dimensions {
        const fn word(low: i32, high: i32) -> i64 {
            ((high as i64) << 32).wrapping_add(low as i64)
        }
        let [kg, m, s, ampere, cd, kelvin, mol, extra, angle] = parts;
        Dimensions {
            words: [word(kg, m), word(s, ampere), word(cd, kelvin), word(mol, extra), word(angle, 0)],
        }
    }

    #[inline]
    pub(crate) fn part(&self, axis: usize) -> i32 {
        let word = self.words[axis / 2];
        if axis.is_multiple_of(2) { word as i32 } else { (word.wrapping_add(1 << 31) >> 32) as i32 }
    }

    #[inline]
    pub(crate) fn parts(&self) -> [i32; AXES] {
        array::from_fn(|axis| self.part(axis))
    }

    pub(crate) const fn base(axis: usize) -> Dimensions {
        let mut parts = [0; AXES];
        parts[axis] = PARTS;
        Dimensions::new(parts)
    }

    /// From whole exponents in file order; those left off are zero.
    pub(crate) const fn whole(exponents: &[i8]) -> Dimensions {
        let (mut parts, mut axis) = ([0; AXES], 0);
        while axis < exponents.len() {
            parts[axis] = exponents[axis] as i32 * PARTS;
            axis += 1;
        }
        Dimensions::new(parts)
    }

    /// The exponents of kg, m, s, A, cd, K and mol, in the order of an environment file.
    pub fn exponents(self) -> [f64; 7] {
        array::from_fn(|axis| self.exponent(axis).to_f64())
    }

    /// The exponent of the base type beyond SI, such as money.
    pub fn extra(self) -> f64 {
        self.exponent(EXTRA).to_f64()
    }

    /// The exponent of the radian, which is zero unless angles are on.
    pub fn angle(self) -> f64 {
        self.exponent(ANGLE).to_f64()
    }

    /// Whether every exponent is zero.
    #[inline]
    pub fn is_dimensionless(self) -> bool {
        // The first word nearly always settles it.
        self.words[0] == 0 && self.words[1..].iter().fold(0, |bits, word| bits | word) == 0
    }

    #[inline]
    pub(crate) const fn is_any(&self) -> bool {
        self.words[EXTRA / 2] == Dimensions::ANY.words[EXTRA / 2]
    }

    pub(crate) fn exponent(self, axis: usize) -> Ratio {
        Ratio::new(self.part(axis), PARTS)
    }

    pub(crate) fn without_angle(mut self) -> Dimensions {
        self.words[ANGLE / 2] = 0;
        self
    }

    pub(crate) fn is_whole(self) -> bool {
        self.parts().iter().all(|parts| parts % PARTS == 0)
    }

    /// The first exponent that is not zero, in parts.
    #[inline]
    pub(crate) fn lead(&self) -> i32 {
        self.parts().iter().copied().find(|&parts| parts != 0).unwrap_or(0)
    }

    /// Whether this is `other` to some power other than zero.
    #[inline]
    pub(crate) fn is_power_of(&self, other: &Dimensions) -> bool {
        let (lead, other_lead) = (i64::from(self.lead()), i64::from(other.lead()));
        let in_step = |(&a, &b): (&i32, &i32)| i64::from(a) * other_lead == i64::from(b) * lead;
        lead != 0 && other_lead != 0 && self.parts().iter().zip(&other.parts()).all(in_step)
    }

    /// `None` if an exponent is out of range.
    pub(crate) fn checked(parts: [i32; AXES]) -> Option<Dimensions> {
        parts.iter().all(|part| (-BOUND..BOUND).contains(part)).then(|| Dimensions::new(parts))
    }

    /// Applies a sum or a difference to all axes; `None` if one goes out of range.
    #[inline]
    fn combined(self, other: Dimensions, combine: fn(i64, i64) -> i64) -> Option<Dimensions> {
        const BOTH_HALVES: i64 = (1 << 32) + 1;
        let words: [i64; WORDS] = array::from_fn(|word| combine(self.words[word], other.words[word]));
        // Moved up by the bound, an exponent in range leaves the top two bits of its half clear.
        let moved = words.iter().fold(0, |bits, word| bits | word.wrapping_add(BOUND as i64 * BOTH_HALVES));
        (moved & !((2 * BOUND as i64 - 1) * BOTH_HALVES) == 0).then_some(Dimensions { words })
    }

    #[inline]
    pub(crate) fn times(self, other: Dimensions) -> Option<Dimensions> {
        self.combined(other, i64::wrapping_add)
    }

    #[inline]
    pub(crate) fn over(self, other: Dimensions) -> Option<Dimensions> {
        self.combined(other, i64::wrapping_sub)
    }

    #[inline]
    pub(crate) fn raised(self, power: Ratio) -> Option<Dimensions> {
        if power == Ratio::whole(2) {
            return self.times(self);
        }
        let mut parts = self.parts();
        for part in &mut parts {
            *part = power.of((*part).into()).try_into().ok()?;
        }
        Dimensions::checked(parts)
    }

    pub(crate) fn raised_to_real(self, power: f64) -> Option<Dimensions> {
        let saturated = |parts: i64| parts.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        let parts = self.parts().map(|parts| saturated(math::round(f64::from(parts) * power)));
        Dimensions::checked(parts).filter(|_| !power.is_nan() || self.is_dimensionless())
    }
}

// Word by word, which keeps them in registers; the derived form compares them in memory.
impl PartialEq for Dimensions {
    #[inline]
    fn eq(&self, other: &Dimensions) -> bool {
        self.words.iter().zip(other.words).fold(0, |bits, (a, b)| bits | a ^ b) == 0
    }
}

impl Hash for Dimensions {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.words.hash(hasher);
    }
}

impl fmt::Display for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_none() && f.precision().is_none() && !self.is_dimensionless() {
            return write_base_units(f, self, BASE_SYMBOLS[EXTRA]);
        }
        let mut text = alloc::string::String::new();
        write_base_units(&mut text, self, BASE_SYMBOLS[EXTRA])?;
        f.pad(if text.is_empty() { "1" } else { &text })
    }
}

impl fmt::Debug for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The axis beyond SI goes first, as in `USD·m⁻²`.
pub(crate) fn write_base_units(out: &mut dyn Write, dimensions: &Dimensions, extra: &str) -> fmt::Result {
    // An angle leads in `rad·s⁻¹`, and trails in `N·m·rad⁻¹`.
    let angle = dimensions.part(ANGLE);
    let axes = [EXTRA]
        .into_iter()
        .chain((angle > 0).then_some(ANGLE))
        .chain(0..EXTRA)
        .chain((angle < 0).then_some(ANGLE));
    let axes = axes.filter(|&axis| dimensions.part(axis) != 0);
    for (place, axis) in axes.enumerate() {
        if place > 0 {
            out.write_str("·")?;
        }
        out.write_str(if axis == EXTRA { extra } else { BASE_SYMBOLS[axis] })?;
        let power = dimensions.exponent(axis);
        if power != Ratio::ONE {
            write_power(out, power)?;
        }
    }
    Ok(())
}
