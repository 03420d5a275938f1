//! Where a word of unit text ends.

use super::{Base, Splitter};
use crate::error::{Error, excerpt};
use crate::number::power::is_superscript;
use crate::number::{exponent, leading_digits, math};

/// The most words and digits in a phrase, as in `inches of water` or `in H2O`.
const LONGEST_PHRASE: usize = 5;

/// The length of the run of word characters that `text` starts with.
#[inline]
pub(crate) fn word_length(text: &str) -> usize {
    let ends_word = |c: char| {
        matches!(c, '*' | '/' | '(' | ')' | '^' | '.' | '-' | '−' | '·' | '⋅' | '×' | '•')
            || c.is_whitespace()
            || is_superscript(c)
    };
    text.find(ends_word).unwrap_or(text.len())
}

impl<'t> Splitter<'_, 't> {
    /// As `word_length`, but up to a digit.
    #[inline]
    fn letters(&self, text: &str) -> usize {
        let run = &text[..word_length(text)];
        run.find(|c: char| c.is_ascii_digit() || self.is_open && matches!(c, '[' | ']' | '∙' | '√'))
            .unwrap_or(run.len())
    }

    /// The length of one of these words, if it comes next and is not the name of a unit.
    #[inline]
    pub(super) fn keyword_length(&self, words: &[&str]) -> Option<usize> {
        let word = &self.rest()[..self.is_open.then(|| self.letters(self.rest()))?];
        (words.iter().any(|own| word.eq_ignore_ascii_case(own)) && !self.lexicon.is_word(word))
            .then_some(word.len())
    }

    #[inline]
    pub(super) fn keyword(&mut self, words: &[&str]) -> bool {
        let rest = self
            .keyword_length(words)
            .map(|length| self.rest()[length..].trim_start_matches(['.', ' ', '-']));
        rest.map(|rest| self.at = self.text.len() - rest.len()).is_some()
    }

    /// A word that may be unknown, or a power of ten such as `1e-3`; or `100`, where it `takes_scale`.
    #[inline]
    pub(super) fn word(&mut self, takes_scale: bool) -> Result<Base<'t>, Error> {
        let rest = self.rest();
        let (run, letters) = (word_length(rest), self.letters(rest));
        let hyphenated = rest[run..].strip_prefix('-').map(|after| run + 1 + word_length(after));
        let lengths = [hyphenated, Some(run), Some(letters)].into_iter().flatten();
        let known =
            lengths.filter(|&length| length > 0).find(|&length| self.lexicon.is_word(&rest[..length]));
        let phrase =
            (letters > 0 && (self.is_open || known.is_none())).then(|| self.phrase(letters)).flatten();
        // `q2x` is one unknown word, but `M2K` may be two that need mending.
        let is_one = || {
            !self.is_open
                && rest[letters..run].contains(char::is_alphabetic)
                && !self.lexicon.is_phrase(&rest[..letters])
        };
        if let Some(length) =
            known.max(phrase).or_else(|| (letters > 0).then(|| if is_one() { run } else { letters }))
        {
            self.at += length;
            return Ok(Base::Word(&rest[..length]));
        }
        let digits = leading_digits(rest);
        let (power, more) = exponent(&rest[digits.len()..]);
        let size = math::power_of_ten((digits.len() as i32 - 1 + power).clamp(-400, 400));
        let is_scale = digits.trim_end_matches('0') == "1" && (more > 0 || takes_scale && digits != "1");
        if self.is_open && is_scale && size.is_normal() {
            self.at += digits.len() + more;
            return Ok(Base::Scale(&rest[..digits.len() + more], size));
        }
        let refusal = |cause: &dyn core::fmt::Display| Error::in_text(self.text, self.at, cause);
        Err(match rest.trim_end() {
            "" if self.text.trim().is_empty() => refusal(&"the text is empty; write a unit, such as `kN`"),
            "" => refusal(&"a unit is missing here"),
            found => refusal(&format_args!("expected a unit, found `{}`", excerpt(found))),
        })
    }

    /// The length of the longest phrase here that is more than its `first` run of letters.
    #[inline]
    fn phrase(&self, first: usize) -> Option<usize> {
        let rest = self.rest();
        let next = |&end: &usize| {
            let after =
                rest[end..].trim_start_matches(|c| self.is_open && matches!(c, ' ' | '\u{a0}' | '.' | '-'));
            let length = self
                .letters(after)
                .max(leading_digits(after).len())
                .max(if after.starts_with('³') { 2 } else { 0 });
            (length > 0).then_some(rest.len() - after.len() + length)
        };
        let ends = core::iter::successors(Some(first), next).take(LONGEST_PHRASE).skip(1);
        ends.filter(|&end| self.lexicon.is_phrase(&rest[..end])).last()
    }
}
