//! Whole numbers of any size, with only the operations that [`Exact`](super::Exact) needs.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

/// Least significant word first, with no zero word at the top.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Natural(Vec<u64>);

impl Natural {
    #[inline]
    pub(super) fn new(number: u64) -> Natural {
        Natural(vec![number]).trimmed()
    }

    /// From ASCII digits.
    #[inline]
    pub(super) fn from_digits(digits: &str) -> Natural {
        digits.as_bytes().chunks(19).fold(Natural::new(0), |number, chunk| {
            let value = chunk.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
            number.times(&Natural::new(10_u64.pow(chunk.len() as u32))).plus(&Natural::new(value))
        })
    }

    #[inline]
    fn trimmed(mut self) -> Natural {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
        self
    }

    #[inline]
    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub(super) fn bits(&self) -> usize {
        self.0.last().map_or(0, |top| 64 * self.0.len() - top.leading_zeros() as usize)
    }

    #[inline]
    fn word(&self, place: usize) -> u64 {
        self.0.get(place).copied().unwrap_or(0)
    }

    #[inline]
    pub(super) fn compare(&self, other: &Natural) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }

    #[inline]
    pub(super) fn plus(&self, other: &Natural) -> Natural {
        let mut carry = 0;
        let words = (0..=self.0.len().max(other.0.len())).map(|place| {
            carry = (carry >> 64) + u128::from(self.word(place)) + u128::from(other.word(place));
            carry as u64
        });
        Natural(words.collect()).trimmed()
    }

    /// `other` must not be larger.
    #[inline]
    pub(super) fn minus(mut self, other: &Natural) -> Natural {
        let mut borrow = 0;
        for (place, word) in self.0.iter_mut().enumerate() {
            borrow = (borrow >> 64) + i128::from(*word) - i128::from(other.word(place));
            *word = borrow as u64;
        }
        self.trimmed()
    }

    #[inline]
    pub(super) fn times(&self, other: &Natural) -> Natural {
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (i, &left) in self.0.iter().enumerate() {
            let mut carry = 0;
            for (j, &right) in other.0.iter().enumerate() {
                carry = (carry >> 64) + u128::from(left) * u128::from(right) + u128::from(product[i + j]);
                product[i + j] = carry as u64;
            }
            product[i + other.0.len()] = (carry >> 64) as u64;
        }
        Natural(product).trimmed()
    }

    #[inline]
    pub(super) fn raised(&self, power: u32) -> Natural {
        (0..u32::BITS - power.leading_zeros()).rev().fold(Natural::new(1), |result, bit| {
            let square = result.times(&result);
            if power >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }

    #[inline]
    pub(super) fn shifted(&self, bits: usize) -> Natural {
        let mut words = self.times(&Natural::new(1 << (bits % 64))).0;
        words.splice(..0, core::iter::repeat_n(0, bits / 64));
        Natural(words).trimmed()
    }

    /// The quotient, which must fit 127 bits, and whether anything remains.
    #[inline]
    pub(super) fn divided_by(mut self, divisor: &Natural) -> (u128, bool) {
        if let (Some(above), Some(below)) = (self.short(), divisor.short()) {
            return (above / below, above % below != 0);
        }
        let places = self.bits().saturating_sub(divisor.bits());
        let (mut step, mut quotient) = (divisor.shifted(places), 0);
        for _ in 0..=places {
            quotient <<= 1;
            if self.compare(&step).is_ge() {
                self = self.minus(&step);
                quotient |= 1;
            }
            step = step.halved();
        }
        (quotient, !self.is_zero())
    }

    #[inline]
    fn short(&self) -> Option<u128> {
        (self.0.len() <= 2).then(|| u128::from(self.word(1)) << 64 | u128::from(self.word(0)))
    }

    #[inline]
    fn halved(mut self) -> Natural {
        let mut carry = 0;
        for word in self.0.iter_mut().rev() {
            (*word, carry) = (*word >> 1 | carry, *word << 63);
        }
        self.trimmed()
    }
}
