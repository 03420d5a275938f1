//! A small hash table over rows, since `alloc` has none, and the keys for it.

use super::rows::{Row, Rows, Saved};
use crate::dim::exponents::Dimensions;
use alloc::vec::Vec;

/// Rows in the order that they came, each with a key. Several may share a key; the caller tells them apart.
#[derive(Clone)]
pub(crate) struct Map<T> {
    /// One more than the place of a row, from the [`spread`] of its key on. They are a power of two.
    cells: Rows<u32>,
    rows: Rows<Keyed<T>>,
}

#[derive(Clone, Copy)]
struct Keyed<T>(u64, T);

impl<T: Row> Row for Keyed<T> {
    const SIZE: usize = u64::SIZE + T::SIZE;

    #[inline(always)]
    fn read(bytes: &[u8]) -> Keyed<T> {
        Keyed(u64::read(bytes), T::read(&bytes[u64::SIZE..]))
    }

    fn write(self, bytes: &mut [u8]) {
        self.0.write(bytes);
        self.1.write(&mut bytes[u64::SIZE..]);
    }
}

impl<T: Row> Map<T> {
    pub(crate) const EMPTY: Map<T> = Map { cells: Rows::EMPTY, rows: Rows::EMPTY };

    pub(crate) const fn load(saved: &mut Saved) -> Map<T> {
        Map { cells: Rows::load(saved), rows: Rows::load(saved) }
    }

    pub(crate) fn save(&self, out: &mut Vec<u8>) {
        self.cells.save(out);
        self.rows.save(out);
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    #[inline(always)]
    pub(crate) fn bytes(&self, place: usize) -> &[u8] {
        &self.rows.bytes(place)[u64::SIZE..]
    }

    #[inline(always)]
    pub(crate) fn get(&self, place: usize) -> T {
        self.rows.get(place).1
    }

    /// The places of the rows with this key, in order.
    #[inline(always)]
    fn places(&self, key: u64) -> impl Iterator<Item = usize> {
        let (cells, mut at) = (self.cells.all_bytes().as_chunks().0, spread(key));
        core::iter::from_fn(move || {
            loop {
                let place = (u32::from_le_bytes(*cells.get(at & cells.len().wrapping_sub(1))?) as usize)
                    .checked_sub(1)?;
                at += 1;
                if u64::read(self.rows.bytes(place)) == key {
                    return Some(place);
                }
            }
        })
    }

    /// The place of the first row with this key that is `wanted`.
    #[inline(always)]
    pub(crate) fn find(&self, key: u64, wanted: impl Fn(usize) -> bool) -> Option<usize> {
        self.places(key).find(|&place| wanted(place))
    }

    pub(crate) fn all(&self, key: u64) -> impl Iterator<Item = T> {
        self.places(key).map(|place| self.get(place))
    }

    pub(crate) fn set(&mut self, place: usize, row: T) {
        self.rows.set(place, Keyed(self.rows.get(place).0, row));
    }

    pub(crate) fn push(&mut self, key: u64, row: T) {
        self.rows.push(Keyed(key, row));
        let mut first_new = self.len() - 1;
        if 3 * self.len() > self.cells.len() {
            (self.cells, first_new) = (Rows::zeros((3 * self.len()).next_power_of_two().max(16)), 0);
        }
        for place in first_new..self.len() {
            occupy(&mut self.cells, u64::read(self.rows.bytes(place)), place);
        }
    }
}

#[inline]
fn occupy(cells: &mut Rows<u32>, key: u64, place: usize) {
    let mut at = spread(key) % cells.len();
    while cells.get(at) != 0 {
        at = (at + 1) % cells.len();
    }
    cells.set(at, place as u32 + 1);
}

#[inline]
pub(crate) fn spread(key: u64) -> usize {
    ((key ^ key >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize
}

/// Text this short is its own key, so finding it takes no comparison of strings.
pub(crate) const SHORT_TEXT: usize = 7;

#[inline]
pub(crate) fn text_key(text: &str) -> u64 {
    let (bytes, length) = (text.as_bytes(), text.len());
    if let Some(last) = bytes.last_chunk() {
        return words_key(bytes.as_chunks().0.iter().chain([last]).map(|&word| u64::from_le_bytes(word)))
            | 1 << 63;
    }
    // Reads that overlap cover every length without a loop.
    let packed = match (bytes.first_chunk(), bytes.last_chunk()) {
        (Some(&first), Some(&last)) => {
            u64::from(u32::from_le_bytes(first)) | u64::from(u32::from_le_bytes(last)) << (8 * (length - 4))
        }
        _ if length == 0 => 0,
        _ => u64::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0, 0, 0, 0, 0]),
    };
    packed | (length as u64) << 56
}

#[inline]
pub(crate) fn words_key(words: impl Iterator<Item = u64>) -> u64 {
    words.fold(0, |key: u64, word| (key.rotate_left(23) ^ word).wrapping_mul(0x517c_c1b7_2722_0a95))
}

/// A key that all letter cases of `text` share.
#[inline]
pub(crate) fn folded_key(text: &str) -> u64 {
    if text.is_ascii() {
        return words_key(text.bytes().map(|byte| byte.to_ascii_lowercase().into()));
    }
    words_key(text.chars().flat_map(char::to_lowercase).map(u64::from))
}

#[inline]
pub(crate) fn same_letters(a: &str, b: &str) -> bool {
    if a.is_ascii() && b.is_ascii() {
        return a.eq_ignore_ascii_case(b);
    }
    a.chars().flat_map(char::to_lowercase).eq(b.chars().flat_map(char::to_lowercase))
}

#[inline]
pub(crate) fn dimensions_key(dimensions: &Dimensions) -> u64 {
    dimensions.words.iter().fold(0, |key: u64, &word| key.rotate_left(11).wrapping_add(word as u64))
}
