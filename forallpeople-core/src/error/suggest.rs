//! Spelling suggestions.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Longer words are not typing slips, and comparing them is quadratic.
const LONGEST: usize = 40;

/// The first of the candidates that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = folded(word)?;
    let allowed = match word.len() {
        0..=1 => 0,
        2..=4 => 1,
        5..=8 => 2,
        _ => 3,
    };
    candidates
        .into_iter()
        .filter_map(|candidate| {
            let other = folded(candidate)?;
            let comparable = other.len().abs_diff(word.len()) <= allowed;
            comparable.then(|| (edit_distance(&word, &other), candidate))
        })
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// A clause to end a message with; empty when no candidate is close.
pub fn did_you_mean<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(word, candidates).map_or_else(String::new, |near| format!("; did you mean `{near}`?"))
}

#[inline]
fn folded(word: &str) -> Option<Vec<char>> {
    (word.len() <= LONGEST).then(|| word.chars().flat_map(char::to_lowercase).collect())
}

/// Counts insertions, deletions, replacements and swaps of neighbours.
#[inline]
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut older: Vec<usize> = (0..=b.len()).collect();
    let (mut previous, mut row) = (older.clone(), older.clone());
    for i in 0..a.len() {
        row[0] = i + 1;
        for j in 0..b.len() {
            let replaced = previous[j] + usize::from(a[i] != b[j]);
            row[j + 1] = replaced.min(previous[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                row[j + 1] = row[j + 1].min(older[j - 1] + 1);
            }
        }
        core::mem::swap(&mut older, &mut previous);
        core::mem::swap(&mut previous, &mut row);
    }
    previous[b.len()]
}
