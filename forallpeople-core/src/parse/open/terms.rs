//! Unit text as people write it, as a flat list of words and their powers.
//!
//! Beyond the strict grammar it takes phrases (`mm Hg`), `per`, `sq` and its kin, a word straight
//! after a power (`m2K`), and a product after `/`.

use crate::dim::prefix::Prefix;
use crate::error::limits;
use crate::number::ratio::Ratio;
use crate::number::{leading_digits, power};
use crate::parse::grammar;
use crate::units::catalogue::{self, catalogue};
use crate::units::tables::set::UnitSet;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

/// The most words and digits in a listed phrase, as in `inches of water` or `in H2O`.
const LONGEST_PHRASE: usize = 4;
const MOST_TERMS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Term<'t> {
    pub(super) word: &'t str,
    /// The power that is written on the word.
    pub(super) power: Ratio,
    /// That which it has from brackets and from being divided by.
    pub(super) outer: Ratio,
}

impl<'t> Term<'t> {
    #[inline]
    pub(super) fn plain(word: &'t str) -> Term<'t> {
        Term { word, power: Ratio::ONE, outer: Ratio::ONE }
    }
}

/// A product after `/` goes `below` the line, or else back above it.
#[inline]
pub(super) fn read<'t>(set: &UnitSet, text: &'t str, below: bool) -> Option<Vec<Term<'t>>> {
    let mut reader = Reader { set, rest: text, below };
    reader.group(0).filter(|terms| !terms.is_empty() && reader.rest.is_empty())
}

/// A phrase as the catalogue lists it: `in. w.g.` is `in w.g`, and `degree_C` is `degree C`.
#[inline]
pub(super) fn as_listed(phrase: &str) -> String {
    let words = phrase.split([' ', '_', '-', '\u{a0}']).map(|word| word.trim_end_matches('.'));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

struct Reader<'a, 't> {
    set: &'a UnitSet,
    rest: &'t str,
    below: bool,
}

impl<'t> Reader<'_, 't> {
    #[inline]
    fn group(&mut self, depth: usize) -> Option<Vec<Term<'t>>> {
        let (mut terms, mut sign) = (Vec::new(), 1);
        if let Some(rest) = self.rest.strip_prefix('1').filter(|rest| rest.trim_start().starts_with('/')) {
            self.rest = rest;
        }
        loop {
            let (is_first, before) = (terms.is_empty(), self.rest);
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || c == '.' && !is_first);
            if self.rest.is_empty() || self.rest.starts_with([')', ']']) {
                return Some(terms);
            }
            let divides = self.eat(&["/"]) || self.keyword(&["per"]);
            let has_operator = divides || !is_first && self.eat(&["*", "·", "⋅", "×", "•", "∙", "-"]);
            // The number in `L/100 km` belongs with the word after it.
            let follows_scale = terms.last().is_some_and(|last: &Term<'_>| last.word.starts_with('1'));
            sign = if divides || sign < 0 && (self.below || follows_scale) { -1 } else { 1 };
            self.rest = self.rest.trim_start();
            let is_bracketed = self.rest.starts_with(['(', '[']);
            let more = self.term(depth, divides || depth > 0 && is_first)?;
            let is_loose = !is_first && !has_operator && !before.starts_with('.');
            if is_loose && is_note(&more, is_bracketed) {
                return None;
            }
            for term in more {
                terms.push(Term { outer: term.outer.times(Ratio::whole(sign))?, ..term });
            }
            if terms.len() > MOST_TERMS {
                return None;
            }
        }
    }

    #[inline]
    fn term(&mut self, depth: usize, takes_scale: bool) -> Option<Vec<Term<'t>>> {
        if depth < limits::NESTING && self.eat(&["(", "["]) {
            let inner = self.group(depth + 1).filter(|inner| !inner.is_empty() && self.eat(&[")", "]"]))?;
            let power = self.power();
            return inner
                .into_iter()
                .map(|term| Some(Term { outer: term.outer.times(power)?, ..term }))
                .collect();
        }
        if let Some((_, length)) = grammar::scale(self.rest, takes_scale) {
            return Some(vec![Term::plain(self.take(length))]);
        }
        let named_power = [(&["square", "sq"], 2), (&["cubic", "cu"], 3)]
            .into_iter()
            .find(|(words, _)| self.keyword(*words));
        let is_root = self.eat(&["√"]);
        let length = self.phrase().unwrap_or(word_length(self.rest));
        let word = Some(self.take(length)).filter(|word| !word.is_empty())?;
        let power = named_power.map_or_else(|| self.power(), |(_, power)| Ratio::whole(power));
        Some(vec![Term { word, power, outer: Ratio::new(1, 1 + i32::from(is_root)) }])
    }

    #[inline]
    fn power(&mut self) -> Ratio {
        let (before, spaced) = (self.rest, self.rest.trim_start());
        let is_marked = spaced.starts_with(['^', '*']);
        self.rest = if is_marked { spaced } else { before };
        if let Some((power, length)) = power::attached(self.rest).or_else(|| power::marked(self.rest)) {
            // `ft6` in `5ft6` is no power, and neither is `m80`.
            if is_marked || power.numerator.abs() <= 9 {
                self.take(length);
                return power;
            }
        }
        self.rest = spaced;
        let named = [("squared", 2), ("cubed", 3)].into_iter().find(|(word, _)| self.keyword(&[word]));
        self.rest = if named.is_some() { self.rest } else { before };
        Ratio::whole(named.map_or(1, |(_, power)| power))
    }

    /// The length of the longest listed spelling here that is more than one run of letters.
    #[inline]
    fn phrase(&self) -> Option<usize> {
        let next = |&end: &usize| {
            let after = self.rest[end..].trim_start_matches([' ', '\u{a0}', '.', '-']);
            let length = word_length(after).max(leading_digits(after).len());
            (length > 0).then_some(self.rest.len() - after.len() + length)
        };
        let ends =
            core::iter::successors(Some(word_length(self.rest)), next).take(LONGEST_PHRASE + 1).skip(1);
        let is_listed = |&end: &usize| {
            let phrase = &self.rest[..end];
            let is_own = phrase.contains([' ', '-']) && self.set.spelled(phrase).is_some();
            let is_known = || {
                catalogue()
                    .meanings_in_any_case(&as_listed(phrase))
                    .iter()
                    .any(|known| known.prefix == Prefix::Unity || phrase.len() > 6)
            };
            is_own || catalogue::refusal(phrase).is_some() || is_known()
        };
        ends.filter(is_listed).last()
    }

    #[inline]
    fn keyword(&mut self, words: &[&str]) -> bool {
        let length = word_length(self.rest);
        let found = words.iter().any(|word| self.rest[..length].eq_ignore_ascii_case(word));
        if found {
            let rest = &self.rest[length..];
            self.rest = if words[0].ends_with('d') { rest } else { rest.trim_start_matches(['.', ' ', '-']) };
        }
        found
    }

    #[inline]
    fn eat(&mut self, signs: &[&str]) -> bool {
        signs.iter().find_map(|sign| self.rest.strip_prefix(sign)).map(|rest| self.rest = rest).is_some()
    }

    #[inline]
    fn take(&mut self, length: usize) -> &'t str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }
}

/// `(g)` or a lone `g`, after a unit with no operator between them.
#[inline]
fn is_note(terms: &[Term<'_>], is_bracketed: bool) -> bool {
    matches!(terms, [Term { word, power: Ratio::ONE, outer: Ratio::ONE }] if is_bracketed || matches!(*word, "g" | "G"))
}

#[inline]
fn word_length(text: &str) -> usize {
    let word = &text[..grammar::word_length(text)];
    word.find(|c: char| c.is_ascii_digit() || matches!(c, '[' | ']' | '∙' | '√')).unwrap_or(word.len())
}
