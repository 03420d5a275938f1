//! Splits unit text into words, powers and operators, apart from what the words mean.
//!
//! ```text
//! product   = (factor | ["1"] "/" factor) { separator factor }
//! factor    = (word | "(" product ")") [power]
//! separator = "*" | "·" | "." | "-" | space | "/"
//! ```
//!
//! An open lexicon adds `per`, `sq` and its kin, `√`, square brackets and a power of ten.

mod word;

pub(crate) use word::word_length;

use crate::error::{Error, limits};
use crate::number::power;
use crate::number::ratio::Ratio;
use alloc::vec;
use alloc::vec::Vec;

/// The signs for feet and inches.
pub(super) const MARKS: [char; 6] = ['\'', '′', '’', '"', '″', '”'];

/// Tells where a word ends, as one may hold digits, hyphens or spaces.
pub(crate) trait Lexicon {
    fn is_word(&self, text: &str) -> bool;

    /// Whether `text` belongs together, though it is no word as it stands.
    #[inline]
    fn is_phrase(&self, _text: &str) -> bool {
        false
    }

    #[inline]
    fn is_open(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Join {
    Times,
    Over,
    /// A space, `-` or `.`, which may as well lead to a note.
    Loose,
}

#[derive(Clone)]
pub(super) enum Base<'t> {
    One,
    Word(&'t str),
    /// A power of ten, as in `L/(100·km)`.
    Scale(&'t str, f64),
    Group(Vec<Factor<'t>>),
}

/// Each `at` is an offset in the text.
#[derive(Clone)]
pub(super) struct Factor<'t> {
    pub(super) join: Join,
    pub(super) join_at: usize,
    pub(super) base: Base<'t>,
    pub(super) at: usize,
    pub(super) power: Option<Ratio>,
    pub(super) power_at: usize,
    /// Whether it has `per`, `sq` or the like, which our notation has not.
    pub(super) is_in_words: bool,
}

impl<'t> Factor<'t> {
    #[inline]
    pub(super) fn plain(base: Base<'t>, at: usize) -> Factor<'t> {
        Factor { join: Join::Times, join_at: at, base, at, power: None, power_at: at, is_in_words: false }
    }
}

#[inline]
pub(crate) fn check_length(text: &str) -> Result<(), Error> {
    if text.len() <= limits::TEXT_BYTES {
        return Ok(());
    }
    Err(Error::in_text(
        text,
        0,
        format_args!("the text is {} bytes long, and the limit is 4 KiB", text.len()),
    ))
}

/// The factors of `text`, from `start` to its end.
#[inline]
pub(super) fn split<'t>(
    lexicon: &dyn Lexicon,
    text: &'t str,
    start: usize,
) -> Result<Vec<Factor<'t>>, Error> {
    check_length(text)?;
    let mut splitter = Splitter { lexicon, is_open: lexicon.is_open(), text, at: start };
    let factors = splitter.product(0)?;
    match splitter.rest() {
        "" => Ok(factors),
        _ => Err(Error::in_text(text, splitter.at, "this `)` has no `(` before it")),
    }
}

struct Splitter<'a, 't> {
    lexicon: &'a dyn Lexicon,
    is_open: bool,
    text: &'t str,
    at: usize,
}

impl<'t> Splitter<'_, 't> {
    #[inline]
    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    #[inline]
    fn skip_spaces(&mut self) {
        self.at = self.text.len() - self.rest().trim_start().len();
    }

    #[inline]
    fn eat(&mut self, signs: &[char]) -> bool {
        self.rest().strip_prefix(signs).map(|rest| self.at = self.text.len() - rest.len()).is_some()
    }

    #[inline]
    fn product(&mut self, depth: usize) -> Result<Vec<Factor<'t>>, Error> {
        self.skip_spaces();
        let (start, numerator) =
            (self.at, self.rest().strip_prefix('1').map_or(self.rest(), str::trim_start));
        let first = if numerator.starts_with('/') || self.keyword_length(&["per"]).is_some() {
            self.at = self.text.len() - numerator.len();
            Factor::plain(Base::One, start)
        } else {
            self.factor(depth, depth > 0)?
        };
        let mut factors = vec![first];
        loop {
            let join_at = self.at;
            let Some(join) = self.separator() else { return Ok(factors) };
            let mut is_in_words = self.text[join_at..self.at].contains(char::is_alphabetic);
            let mut factor = self.factor(depth, join == Join::Over)?;
            // The number in `L/100 km` belongs with the word after it.
            if join == Join::Over
                && matches!(factor.base, Base::Scale(..))
                && self.rest().trim_start().starts_with(char::is_alphabetic)
            {
                self.skip_spaces();
                factor = Factor::plain(Base::Group(vec![factor, self.factor(depth, false)?]), join_at);
                is_in_words = true;
            }
            factors.push(Factor { join, join_at, is_in_words: is_in_words || factor.is_in_words, ..factor });
        }
    }

    /// `None` at the end of the product.
    #[inline]
    fn separator(&mut self) -> Option<Join> {
        // The full stop of an abbreviation, as in `lb./ft.`
        if let Some(after) = self.rest().strip_prefix('.')
            && (after.trim_start().is_empty()
                || after.starts_with(['/', ')', '-'])
                || self.is_open && after.starts_with(' '))
        {
            self.at += 1;
        }
        self.skip_spaces();
        self.rest().chars().next().filter(|&next| next != ')' && !(self.is_open && next == ']'))?;
        let join = if self.eat(&['*', '·', '⋅', '×', '•']) || self.is_open && self.eat(&['∙']) {
            Join::Times
        } else if self.eat(&['/']) {
            Join::Over
        } else {
            self.eat(&['.', '-']);
            if self.keyword(&["per"]) { Join::Over } else { Join::Loose }
        };
        self.skip_spaces();
        Some(join)
    }

    #[inline]
    fn factor(&mut self, depth: usize, takes_scale: bool) -> Result<Factor<'t>, Error> {
        let named =
            [(["square", "sq"], 2), (["cubic", "cu"], 3)].into_iter().find(|(words, _)| self.keyword(words));
        let is_root = self.is_open
            && !self.lexicon.is_word(&self.rest()[..word_length(self.rest())])
            && self.eat(&['√']);
        let at = self.at;
        let is_group = self.rest().starts_with('(') || self.is_open && self.rest().starts_with('[');
        let base = if is_group { self.group(depth)? } else { self.word(takes_scale)? };
        let power_at = self.at;
        let power = if let Some((_, power)) = named { Some(Ratio::whole(power)) } else { self.power()? };
        let power = if is_root { power.unwrap_or(Ratio::ONE).times(Ratio::new(1, 2)) } else { power };
        let is_in_words = named.is_some() || self.text[power_at..self.at].contains(char::is_alphabetic);
        Ok(Factor { power, power_at, is_in_words, ..Factor::plain(base, at) })
    }

    #[inline]
    fn power(&mut self) -> Result<Option<Ratio>, Error> {
        let (start, rest) = (self.at, self.rest());
        self.at += rest.bytes().take_while(|&byte| byte == b' ').count();
        if let Some((_, power)) =
            [("squared", 2), ("cubed", 3)].into_iter().find(|(word, _)| self.keyword(&[word]))
        {
            return Ok(Some(Ratio::whole(power)));
        }
        let found = if self.rest().starts_with('^') || self.rest().starts_with("**") {
            let cause = "expected a power of up to nine digits, such as `^2`, `^-0.5` or `^(1/3)`";
            Some(power::marked(self.rest()).ok_or_else(|| Error::in_text(self.text, start, cause))?)
        } else {
            self.at = start;
            // Feet and inches are read elsewhere; `5'-3` is not ft⁻³.
            power::attached(rest)
                .filter(|_| !self.text[..start].ends_with(MARKS))
                .or_else(|| power::marked(rest))
        };
        self.at += found.map_or(0, |(_, length)| length);
        Ok(found.map(|(power, _)| power))
    }

    #[inline]
    fn group(&mut self, depth: usize) -> Result<Base<'t>, Error> {
        let (open, rest) = (self.at, self.rest());
        if depth == limits::NESTING {
            return Err(Error::in_text(
                self.text,
                open,
                "the brackets are nested too deeply: the limit is 32",
            ));
        }
        let mut level = 0;
        let close = rest.bytes().position(|byte| {
            level += i32::from(byte == b'(') - i32::from(byte == b')');
            level == 0
        });
        if let Some(word) =
            close.and_then(|close| rest.get(1..close)).filter(|word| self.lexicon.is_word(word))
        {
            self.at += word.len() + 2;
            return Ok(Base::Group(vec![Factor::plain(Base::Word(word), open + 1)]));
        }
        self.at += 1;
        let factors = self.product(depth + 1)?;
        match self.eat(&[')', ']']) {
            true => Ok(Base::Group(factors)),
            false => Err(Error::in_text(self.text, open, "this `(` is never closed; add a `)`")),
        }
    }
}
