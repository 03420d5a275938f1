//! The grammar of unit text, apart from what its words mean.
//!
//! ```text
//! expression = (term | ["1"] "/" term) { separator term }     after a "/", only "/"
//! term       = (word | "(" expression ")") [power]
//! separator  = "*" | "·" | "." | "-" | space | "/"
//! ```

mod cursor;
mod word;

pub(crate) use word::{scale, word_length};

use crate::error::{Error, limits};
use crate::number::power::{self, write_power};
use crate::number::ratio::Ratio;
use alloc::format;
use alloc::string::String;

/// Where a word stands in unit text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    Alone,
    /// First, and without a positive power.
    Leading,
    Inner,
}

/// What unit text is turned into.
pub(crate) trait Algebra {
    type Value;

    /// Why `join` or `raise` gave `None`.
    const REFUSAL: &'static str;

    fn word(&self, word: &str) -> Option<Self::Value>;

    /// As `word`, but only for a spelling that is listed, which is quicker to rule out.
    #[inline]
    fn listed_word(&self, word: &str) -> Option<Self::Value> {
        self.word(word)
    }

    /// The one spelling that an unknown word must mean.
    #[inline]
    fn mend(&self, _word: &str, _place: Place) -> Option<String> {
        None
    }

    /// Why a word is unknown.
    fn explain(&self, word: &str) -> String;

    /// A power of ten within a unit, as in `L/(100·km)`.
    #[inline]
    fn scale(&self, _size: f64) -> Option<Self::Value> {
        None
    }

    fn one(&self) -> Self::Value;
    fn join(&self, left: &mut Self::Value, right: Self::Value, divide: bool) -> Option<()>;
    fn raise(&self, base: &mut Self::Value, power: Ratio) -> Option<()>;

    /// Whether a word stands for several units, so that a power after it is ambiguous.
    #[inline]
    fn is_compound(&self, _word: &str, _meaning: &Self::Value) -> bool {
        false
    }
}

/// Reads `text` from `start` to its end.
#[inline]
pub(crate) fn evaluate<A: Algebra>(algebra: &A, text: &str, start: usize) -> Result<A::Value, Error> {
    Parser { algebra, text, start, at: start, typeset: None }.whole()
}

/// Valid unit text in the notation that we print: `N/mm2` becomes `N/mm²`.
pub(crate) fn typeset<A: Algebra>(algebra: &A, text: &str) -> String {
    let mut typeset = String::new();
    match (Parser { algebra, text, start: 0, at: 0, typeset: Some(&mut typeset) }).whole() {
        Ok(_) => typeset,
        Err(_) => text.into(),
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

struct Parser<'a, A> {
    algebra: &'a A,
    text: &'a str,
    /// Where the unit starts.
    start: usize,
    at: usize,
    typeset: Option<&'a mut String>,
}

impl<'a, A: Algebra> Parser<'a, A> {
    #[inline]
    fn whole(mut self) -> Result<A::Value, Error> {
        check_length(self.text)?;
        self.skip_spaces();
        // A symbol may hold anything, such as `fl. oz.` or `W/m·K`.
        let symbol = super::trimmed(self.rest());
        if let Some(value) = self.algebra.listed_word(symbol) {
            self.echo(symbol);
            return Ok(value);
        }
        let error = match self.expression(0) {
            Ok(value) if self.rest().is_empty() => return Ok(value),
            Ok(_) => self.error("this `)` has no `(` before it"),
            Err(error) => error,
        };
        // And it may have a prefix, as in `mW/m·K`.
        if let Some(typeset) = &mut self.typeset {
            **typeset = symbol.into();
        }
        self.algebra.word(symbol).ok_or(error)
    }

    #[inline]
    fn expression(&mut self, depth: usize) -> Result<A::Value, Error> {
        self.skip_spaces();
        let numerator = self.rest().strip_prefix('1').map_or(self.rest(), str::trim_start);
        let mut value = if numerator.starts_with('/') {
            self.at = self.text.len() - numerator.len();
            self.echo("1");
            self.algebra.one()
        } else {
            self.term(depth)?
        };
        let mut divided = false;
        loop {
            let start = self.at;
            let Some(divide) = self.separator() else { return Ok(value) };
            self.echo(if divide { "/" } else { "·" });
            let term = self.term(depth)?;
            if divided && !divide {
                let cause = "a product after `/` could be above or below the line; add brackets, as in `W/(m·K)` or `(W/m)·K`";
                return Err(self.error_at(start, cause));
            }
            divided = divide;
            self.algebra.join(&mut value, term, divide).ok_or_else(|| self.error_at(start, A::REFUSAL))?;
        }
    }

    /// Whether the next term divides; `None` at the end of the expression.
    #[inline]
    fn separator(&mut self) -> Option<bool> {
        if self.ahead().is_empty() {
            return None;
        }
        if let [operator @ (b'*' | b'/'), b'A'..=b'z', ..] = *self.ahead() {
            self.at += 1;
            return Some(operator == b'/');
        }
        // The full stop of an abbreviation, as in `lb./ft.`
        if let Some(after) = self.rest().strip_prefix('.')
            && (after.trim_start().is_empty() || after.starts_with(['/', ')', '-']))
        {
            self.at += 1;
        }
        self.skip_spaces();
        let next = self.rest().chars().next().filter(|&c| c != ')')?;
        if matches!(next, '/' | '*' | '·' | '⋅' | '×' | '•' | '.' | '-') {
            self.at += next.len_utf8();
            self.skip_spaces();
        }
        Some(next == '/')
    }

    #[inline(always)]
    fn term(&mut self, depth: usize) -> Result<A::Value, Error> {
        let start = self.at;
        let bracketed = self.ahead().starts_with(b"(");
        let mut value = if bracketed { self.group(depth)? } else { self.word()? };
        let end = self.at;
        let Some(power) = self.power()? else { return Ok(value) };
        let word = &self.text[start..end];
        if !bracketed && self.algebra.is_compound(word, &value) {
            let cause = format!(
                "the power could apply to all of `{word}` or to its last part; bracket `({word})`, or write the parts out"
            );
            return Err(self.error_at(end, cause));
        }
        if let Some(typeset) = &mut self.typeset {
            write_power(*typeset, power).unwrap_or(());
        }
        self.algebra.raise(&mut value, power).ok_or_else(|| self.error_at(end, A::REFUSAL))?;
        Ok(value)
    }

    #[inline]
    fn power(&mut self) -> Result<Option<Ratio>, Error> {
        if matches!(self.ahead(), [] | [b'/' | b')' | b'.', ..] | [b'*', b'A'..=b'z', ..]) {
            return Ok(None);
        }
        let rest = self.rest();
        let spaces = rest.bytes().take_while(|&byte| byte == b' ').count();
        let (skipped, found) = match rest.as_bytes()[spaces..] {
            [b'^', ..] | [b'*', b'*', ..] => {
                let missing =
                    || self.error("expected a power of up to nine digits, such as `^2`, `^-0.5` or `^(1/3)`");
                (spaces, Some(power::marked(&rest[spaces..]).ok_or_else(missing)?))
            }
            // Feet and inches are read elsewhere; `5'-3` is not ft⁻³.
            _ if self.text[..self.at].ends_with(super::MARKS) => (0, power::marked(rest)),
            _ => (0, power::attached(rest).or_else(|| power::marked(rest))),
        };
        Ok(found.map(|(power, length)| {
            self.at += skipped + length;
            power
        }))
    }

    #[inline(never)]
    fn group(&mut self, depth: usize) -> Result<A::Value, Error> {
        if depth == limits::NESTING {
            return Err(self.error("the brackets are nested too deeply: the limit is 32"));
        }
        let (open, rest) = (self.at, self.rest());
        let mut level = 0;
        let close = rest.bytes().position(|byte| {
            level += i32::from(byte == b'(') - i32::from(byte == b')');
            level == 0
        });
        if let Some(close) = close
            && let Some(value) = self.algebra.word(&rest[1..close])
        {
            self.take(close + 1);
            return Ok(value);
        }
        self.take(1);
        let value = self.expression(depth + 1)?;
        if !self.rest().starts_with(')') {
            return Err(self.error_at(open, "this `(` is never closed; add a `)`"));
        }
        self.take(1);
        Ok(value)
    }
}
