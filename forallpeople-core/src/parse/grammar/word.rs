//! Where a word of unit text ends.

use super::Parser;
use crate::error::{Error, excerpt};
use crate::number::power::{self, is_superscript};
use crate::number::{leading_digits, math};
use crate::parse::grammar::{Algebra, Place};

/// The length of the run of word characters that `text` starts with.
#[inline]
pub(crate) fn word_length(text: &str) -> usize {
    let plain = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    if matches!(text.as_bytes().get(plain), None | Some(b'*' | b'/' | b'^')) {
        return plain;
    }
    let ends_word = |c: char| {
        matches!(c, '*' | '/' | '(' | ')' | '^' | '.' | '-' | '−' | '·' | '⋅' | '×' | '•')
            || c.is_whitespace()
            || is_superscript(c)
    };
    plain + text[plain..].find(ends_word).unwrap_or(text.len() - plain)
}

/// The size and the length of a leading `1e-3`, or of a `100` that `is_set_apart` from the number
/// before the unit.
#[inline]
pub(crate) fn scale(text: &str, is_set_apart: bool) -> Option<(f64, usize)> {
    let digits = leading_digits(text);
    let (exponent, length) = crate::number::exponent(&text[digits.len()..]);
    let is_scale = digits.trim_end_matches('0') == "1" && (length > 0 || is_set_apart && digits != "1");
    let size = math::power_of_ten((digits.len() as i32 - 1 + exponent).clamp(-400, 400));
    (is_scale && size.is_normal()).then_some((size, digits.len() + length))
}

impl<A: Algebra> Parser<'_, A> {
    #[inline(always)]
    pub(super) fn word(&mut self) -> Result<A::Value, Error> {
        let rest = self.rest();
        let length = word_length(rest);
        if length > 0
            && rest.as_bytes().get(length) != Some(&b'-')
            && let Some(value) = self.algebra.word(&rest[..length])
        {
            self.take(length);
            return Ok(value);
        }
        self.irregular_word(length)
    }

    /// A name with a hyphen (`lb-f`), a word with a power attached (`mm2`), or a wrong letter case.
    #[inline(never)]
    fn irregular_word(&mut self, length: usize) -> Result<A::Value, Error> {
        let rest = self.rest();
        let hyphenated = rest[length..].strip_prefix('-').map(|after| length + 1 + word_length(after));
        let letters = rest[..length].find(|c: char| c.is_ascii_digit()).unwrap_or(length);
        for length in
            [hyphenated, Some(length), Some(letters)].into_iter().flatten().filter(|&length| length > 0)
        {
            if let Some(value) = self.algebra.word(&rest[..length]) {
                self.take(length);
                return Ok(value);
            }
        }
        if let Some((size, length)) = scale(rest, self.text[..self.at].ends_with('('))
            && let Some(value) = self.algebra.scale(size)
        {
            self.take(length);
            return Ok(value);
        }
        if letters == 0 {
            return Err(match rest.trim_end() {
                "" if self.text.trim().is_empty() => {
                    self.error("the text is empty; write a unit, such as `kN`")
                }
                "" => self.error("a unit is missing here"),
                found => self.error(format_args!("expected a unit, found `{}`", excerpt(found))),
            });
        }
        let place = |length: usize| {
            let power = power::attached(&rest[length..]).or_else(|| power::marked(&rest[length..]));
            match self.text[self.start..self.at].contains(char::is_alphabetic) {
                false if rest[length..].trim().is_empty() => Place::Alone,
                false if power.is_none_or(|(power, _)| power.numerator < 0) => Place::Leading,
                _ => Place::Inner,
            }
        };
        let mended = |length: usize| Some((self.algebra.mend(&rest[..length], place(length))?, length));
        let found = (length != letters).then(|| mended(length)).flatten().or_else(|| mended(letters));
        let (word, length) = found.ok_or_else(|| {
            let is_one_word = rest[letters..length].contains(char::is_alphabetic);
            self.error(self.algebra.explain(&rest[..if is_one_word { length } else { letters }]))
        })?;
        let value =
            self.algebra.word(&word).ok_or_else(|| self.error(format_args!("unknown unit `{word}`")))?;
        self.echo(&word);
        self.at += length;
        Ok(value)
    }
}
