//! A table to show: the schedule, the summary or one of the user's. It knows nothing of any format.

use super::breaking::Room;
use super::formula::Formula;
use std::borrow::Cow;
use std::prelude::rust_2024::*;
use std::vec;

/// Between two columns, in the widths of a digit.
pub(super) const GAP: usize = 2;
/// A longer word may be cut.
const LONGEST_WORD: usize = 20;
/// The ratio at which a bar is full.
const FULL_BAR: f64 = 1.5;
/// The part of a bar's room at which its ratio is 1.
pub(super) const LIMIT_OF_BAR: f64 = 1.0 / FULL_BAR;

#[derive(Clone)]
pub(super) struct Grid {
    pub(super) headings: Vec<String>,
    pub(super) rows: Vec<Vec<Cell>>,
}

#[derive(Clone)]
pub(super) enum Cell {
    Text(String),
    /// To the heading that has this anchor.
    Link(String, usize),
    Number(String),
    Maths(Formula),
    /// The part of its room that it fills, and whether its check passed.
    Bar(f64, bool),
    Verdict(Verdict),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Verdict {
    Passed,
    Failed,
    Unfinished,
}

impl Verdict {
    pub(super) fn words(self) -> &'static str {
        ["OK", "FAILS", "NOT FINISHED"][self as usize]
    }
}

/// That of a row, if it is the row of a check or a member.
pub(super) fn verdict(row: &[Cell]) -> Option<Verdict> {
    row.iter().find_map(|cell| if let Cell::Verdict(own) = cell { Some(*own) } else { None })
}

pub(super) fn is_failed(row: &[Cell]) -> bool {
    verdict(row).is_some_and(|own| own != Verdict::Passed)
}

/// The text, cut where a line may end within a word that would not fit a column.
pub(super) fn pieces(text: &str) -> Vec<&str> {
    let (mut all, mut start, mut at) = (Vec::new(), 0, 0);
    for word in text.split_inclusive(' ') {
        if word.trim_end().chars().count() > LONGEST_WORD {
            for (place, _) in word.char_indices().step_by(6).skip(1).filter(|(_, letter)| letter.is_ascii()) {
                all.push(&text[start..at + place]);
                start = at + place;
            }
        }
        at += word.len();
    }
    all.push(&text[start..]);
    all
}

impl Cell {
    pub(super) fn bar(ratio: f64, passed: bool) -> Cell {
        Cell::Bar((ratio / FULL_BAR).min(1.0), passed)
    }

    /// In the widths of a digit.
    fn width(&self, room: Room) -> usize {
        match self {
            Cell::Text(text) | Cell::Link(text, _) | Cell::Number(text) => text.chars().count() + 1,
            Cell::Maths(formula) => room.of(formula),
            Cell::Bar(..) => 13,
            Cell::Verdict(verdict) => verdict.words().len() * 3 / 2 + 1,
        }
    }
}

impl Grid {
    fn column(&self, place: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().map(move |row| &row[place])
    }

    /// Whether it has bars, or nothing at all. A format that draws none leaves it out.
    pub(super) fn is_for_bars(&self, place: usize) -> bool {
        let is_blank = |cell: &Cell| {
            matches!(cell, Cell::Bar(..)) || matches!(cell, Cell::Text(text) if text.is_empty())
        };
        self.headings[place].is_empty() && self.column(place).all(is_blank)
    }

    /// Whether each column is aligned on the right.
    pub(super) fn numeric(&self) -> Vec<bool> {
        (0..self.headings.len())
            .map(|place| self.column(place).any(|cell| matches!(cell, Cell::Number(_))))
            .collect()
    }

    /// The least and the most that each column needs, with the gap after it. Only text is made to wrap.
    fn needs(&self, room: Room) -> [Vec<usize>; 2] {
        const NARROWEST: usize = 12;
        let width = |place: usize, wraps: bool| {
            let longest_word =
                |text: &str| text.split(' ').map(|word| word.chars().count() * 5 / 4).max().unwrap_or(0);
            let cells = self.column(place).map(|cell| match cell {
                Cell::Text(text) | Cell::Link(text, _) if wraps => {
                    cell.width(room).min(longest_word(text).clamp(NARROWEST, LONGEST_WORD * 5 / 4))
                }
                _ => cell.width(room).min(room.width),
            });
            let heading = self.headings[place]
                .split(|c| wraps && c == ' ')
                .map(|part| part.chars().count() * 5 / 4 + 2);
            cells.chain(heading).max().unwrap_or(0) + GAP
        };
        [true, false].map(|wraps| (0..self.headings.len()).map(|place| width(place, wraps)).collect())
    }

    /// The width of each column with its gap, so that they fit the `room` if they can.
    pub(super) fn widths(&self, room: Room) -> Vec<usize> {
        let [least, most] = self.needs(room);
        let [needed, wanted]: [usize; 2] = [&least, &most].map(|widths| widths.iter().sum());
        let spare = room.width.clamp(needed, wanted) - needed;
        least
            .iter()
            .zip(most)
            .map(|(least, most)| least + (most - least) * spare / (wanted - needed).max(1))
            .collect()
    }

    /// A table that is too wide becomes several, each of which starts with its first column.
    pub(super) fn in_parts(&self, room: Room) -> Vec<Cow<'_, Grid>> {
        let ([least, _], mut parts) = (self.needs(room), vec![vec![0]]);
        for place in 1..least.len() {
            match parts.last_mut() {
                Some(part)
                    if part.len() == 1
                        || part.iter().map(|&own| least[own]).sum::<usize>() + least[place] <= room.width =>
                {
                    part.push(place)
                }
                _ => parts.push(vec![0, place]),
            }
        }
        let grid = |part: &Vec<usize>| Grid {
            headings: part.iter().map(|&place| self.headings[place].clone()).collect(),
            rows: self
                .rows
                .iter()
                .map(|row| part.iter().map(|&place| row[place].clone()).collect())
                .collect(),
        };
        if parts.len() == 1 {
            vec![Cow::Borrowed(self)]
        } else {
            parts.iter().map(grid).map(Cow::Owned).collect()
        }
    }
}
