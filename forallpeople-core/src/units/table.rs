//! A small hash table from 64-bit keys to positions, since `alloc` has none.

use alloc::vec;
use alloc::vec::Vec;

#[derive(Clone, Copy)]
struct Cell {
    key: u64,
    position: u32,
}

const VACANT: Cell = Cell { key: 0, position: u32::MAX };

/// Several positions may share a key; the caller tells them apart.
#[derive(Clone)]
pub(crate) struct Table {
    cells: Vec<Cell>,
    used: usize,
}

impl Default for Table {
    fn default() -> Table {
        Table { cells: vec![VACANT; 64], used: 0 }
    }
}

impl Table {
    #[inline]
    pub(crate) fn find(&self, key: u64, wanted: impl Fn(usize) -> bool) -> Option<usize> {
        self.find_map(key, |position| wanted(position).then_some(position))
    }

    #[inline]
    pub(crate) fn find_map<T>(&self, key: u64, mut wanted: impl FnMut(usize) -> Option<T>) -> Option<T> {
        let mut at = spread(key);
        loop {
            let cell = self.cells[at & (self.cells.len() - 1)];
            if cell.position == VACANT.position {
                return None;
            }
            if cell.key == key
                && let Some(found) = wanted(cell.position as usize)
            {
                return Some(found);
            }
            at += 1;
        }
    }

    /// Every position that has this key.
    pub(crate) fn all(&self, key: u64) -> Vec<usize> {
        let mut found = Vec::new();
        self.find_map(key, |position| {
            found.push(position);
            None::<()>
        });
        found
    }

    pub(crate) fn insert(&mut self, key: u64, position: usize) {
        self.used += 1;
        if 4 * self.used > self.cells.len() {
            let larger = vec![VACANT; 2 * self.cells.len()];
            let old = core::mem::replace(&mut self.cells, larger);
            old.into_iter().filter(|cell| cell.position != VACANT.position).for_each(|cell| self.place(cell));
        }
        self.place(Cell { key, position: position as u32 });
    }

    fn place(&mut self, cell: Cell) {
        let mask = self.cells.len() - 1;
        let mut at = spread(cell.key) & mask;
        while self.cells[at].position != VACANT.position {
            at = (at + 1) & mask;
        }
        self.cells[at] = cell;
    }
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
pub(crate) fn folded_key(text: &str) -> u64 {
    words_key(text.chars().flat_map(char::to_lowercase).map(u64::from))
}

pub(crate) fn same_letters(a: &str, b: &str) -> bool {
    a.chars().flat_map(char::to_lowercase).eq(b.chars().flat_map(char::to_lowercase))
}

#[inline]
pub(crate) fn dimensions_key(dimensions: &crate::dim::exponents::Dimensions) -> u64 {
    dimensions.words.iter().fold(0, |key: u64, &word| key.rotate_left(11).wrapping_add(word as u64))
}
