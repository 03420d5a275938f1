//! Dimensions as run-time values.

use crate::math;
use crate::ratio::Ratio;
use crate::render::label;
use core::{array, fmt};

pub(crate) const AXES: usize = 8;
/// The axis for one base type beyond SI.
pub(crate) const EXTRA: usize = 7;
pub(crate) const BASE_SYMBOLS: [&str; AXES] = ["kg", "m", "s", "A", "cd", "K", "mol", "extra"];

/// Exponents count in these parts of 1: the least multiple of 1 to 10 and of 10,000.
pub(crate) const PARTS: i32 = 630_000;
/// Exponents stay in `-BOUND..BOUND` parts, about ±852, so that a sum cannot overflow.
const BOUND: i32 = 1 << 29;
pub(crate) const OUT_OF_RANGE: &str = "an exponent is out of range: the limit is ±850";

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
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dimensions(pub(crate) [i32; AXES]);

impl Dimensions {
    pub(crate) const NONE: Dimensions = Dimensions([0; AXES]);

    /// Stands for whatever it is added to. It is so far out of range that a product with it
    /// is too, which lets one check catch both this and an overflow.
    pub(crate) const ANY: Dimensions = Dimensions([0, 0, 0, 0, 0, 0, 0, 3 * BOUND]);

    pub(crate) const fn base(axis: usize) -> Dimensions {
        let mut parts = [0; AXES];
        parts[axis] = PARTS;
        Dimensions(parts)
    }

    /// From whole exponents in file order; those left off are zero.
    pub(crate) const fn whole(exponents: &[i8]) -> Dimensions {
        let (mut parts, mut axis) = ([0; AXES], 0);
        while axis < exponents.len() {
            parts[axis] = exponents[axis] as i32 * PARTS;
            axis += 1;
        }
        Dimensions(parts)
    }

    /// The exponents of kg, m, s, A, cd, K and mol, in the order of an environment file.
    pub fn exponents(self) -> [f64; 7] {
        array::from_fn(|axis| self.exponent(axis).to_f64())
    }

    /// The exponent of the base type beyond SI, such as money.
    pub fn extra(self) -> f64 {
        self.exponent(EXTRA).to_f64()
    }

    /// Whether every exponent is zero.
    #[inline]
    pub fn is_dimensionless(self) -> bool {
        self == Dimensions::NONE
    }

    #[inline]
    pub(crate) const fn is_any(&self) -> bool {
        self.0[EXTRA] == Dimensions::ANY.0[EXTRA]
    }

    pub(crate) fn exponent(self, axis: usize) -> Ratio {
        Ratio::new(self.0[axis], PARTS)
    }

    pub(crate) fn is_whole(self) -> bool {
        self.0.iter().all(|parts| parts % PARTS == 0)
    }

    /// The first exponent that is not zero, in parts.
    #[inline]
    pub(crate) fn lead(&self) -> i32 {
        self.0.iter().copied().find(|&parts| parts != 0).unwrap_or(0)
    }

    /// Whether this is `other` to some power other than zero.
    #[inline]
    pub(crate) fn is_power_of(&self, other: &Dimensions) -> bool {
        let (lead, other_lead) = (i64::from(self.lead()), i64::from(other.lead()));
        let in_step = |(&a, &b): (&i32, &i32)| i64::from(a) * other_lead == i64::from(b) * lead;
        lead != 0 && other_lead != 0 && self.0.iter().zip(&other.0).all(in_step)
    }

    /// `None` if an exponent is out of range.
    #[inline]
    pub(crate) fn checked(parts: [i32; AXES]) -> Option<Dimensions> {
        let spread = parts.iter().fold(0, |bits, part| bits | part.wrapping_add(BOUND) as u32);
        (spread < 2 * BOUND as u32).then_some(Dimensions(parts))
    }

    #[inline]
    pub(crate) fn times(self, other: Dimensions) -> Option<Dimensions> {
        Dimensions::checked(array::from_fn(|axis| self.0[axis].wrapping_add(other.0[axis])))
    }

    #[inline]
    pub(crate) fn over(self, other: Dimensions) -> Option<Dimensions> {
        Dimensions::checked(array::from_fn(|axis| self.0[axis].wrapping_sub(other.0[axis])))
    }

    pub(crate) fn raised(self, power: Ratio) -> Option<Dimensions> {
        let saturated = |parts: i128| parts.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        Dimensions::checked(self.0.map(|parts| saturated(power.of(parts.into()))))
    }

    pub(crate) fn raised_to_real(self, power: f64) -> Option<Dimensions> {
        let saturated = |parts: i64| parts.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        let parts = self.0.map(|parts| saturated(math::round(f64::from(parts) * power)));
        Dimensions::checked(parts).filter(|_| !power.is_nan() || self.is_dimensionless())
    }
}

impl fmt::Display for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = alloc::string::String::new();
        label::write_base_units(&mut text, self, BASE_SYMBOLS[EXTRA])?;
        f.pad(if text.is_empty() { "1" } else { &text })
    }
}

impl fmt::Debug for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
