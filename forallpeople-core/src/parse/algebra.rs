//! Works out split text letter for letter, and writes it in our notation.

use super::split::{self, Base, Factor, Join, Lexicon};
use crate::error::{Error, ErrorKind, excerpt};
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use alloc::format;
use alloc::string::String;

/// What unit text is turned into.
pub(crate) trait Algebra {
    type Value;

    /// Why `join` or `raise` gave `None`.
    const REFUSAL: &'static str;

    fn word(&self, word: &str) -> Option<Self::Value>;
    fn one(&self) -> Self::Value;
    fn join(&self, left: &mut Self::Value, right: Self::Value, divide: bool) -> Option<()>;
    fn raise(&self, base: &mut Self::Value, power: Ratio) -> Option<()>;

    /// As `word`, but only for a spelling that is listed.
    #[inline]
    fn listed_word(&self, word: &str) -> Option<Self::Value> {
        self.word(word)
    }

    /// Why a word is unknown.
    #[inline]
    fn explain(&self, word: &str) -> String {
        format!("unknown unit `{}`", excerpt(word))
    }

    /// A power of ten within a unit, which only an open lexicon has.
    #[inline]
    fn scale(&self, _size: f64) -> Option<Self::Value> {
        None
    }

    /// Whether a word stands for several units, so that a power after it is ambiguous.
    #[inline]
    fn is_compound(&self, _word: &str, _meaning: &Self::Value) -> bool {
        false
    }
}

impl<A: Algebra> Lexicon for A {
    fn is_word(&self, text: &str) -> bool {
        self.word(text).is_some()
    }

    fn is_open(&self) -> bool {
        self.scale(1.0).is_some()
    }
}

/// A symbol may hold anything, such as `fl. oz.`; and it may have a prefix, as in `mW/m·K`.
pub(crate) fn evaluate<A: Algebra>(algebra: &A, text: &str) -> Result<A::Value, Error> {
    split::check_length(text)?;
    let in_parts = || product(algebra, text, &split::split(algebra, text, 0)?);
    algebra
        .listed_word(text.trim())
        .map_or_else(|| in_parts().or_else(|error| algebra.word(text.trim()).ok_or(error)), Ok)
}

/// The order of the operations is that of the text, so that stored text keeps its value bit for bit.
pub(super) fn product<A: Algebra>(
    algebra: &A,
    text: &str,
    factors: &[Factor<'_>],
) -> Result<A::Value, Error> {
    let out_of_range = |at: usize| Error::in_text(text, at, A::REFUSAL).of_kind(ErrorKind::OutOfRange);
    let ambiguous = |at: usize, cause: &str| Error::in_text(text, at, cause).of_kind(ErrorKind::Ambiguous);
    if let Some(pair) =
        factors.windows(2).find(|pair| pair[0].join == Join::Over && pair[1].join != Join::Over)
    {
        let cause = "a product after `/` could be above or below the line; add brackets, as in `W/(m·K)` or `(W/m)·K`";
        return Err(ambiguous(pair[1].join_at, cause));
    }
    let mut total = None;
    for factor in factors {
        let mut value = match &factor.base {
            Base::One => algebra.one(),
            Base::Scale(_, size) => algebra.scale(*size).ok_or_else(|| out_of_range(factor.at))?,
            Base::Group(inner) => product(algebra, text, inner)?,
            Base::Word(word) => algebra.word(word).ok_or_else(|| {
                Error::in_text(text, factor.at, algebra.explain(word)).of_kind(ErrorKind::UnknownUnit)
            })?,
        };
        if let Some(power) = factor.power {
            if let Base::Word(word) = factor.base
                && algebra.is_compound(word, &value)
            {
                let cause = format!(
                    "the power could apply to all of `{word}` or to its last part; bracket `({word})`, or write the parts out"
                );
                return Err(ambiguous(factor.power_at, &cause));
            }
            algebra.raise(&mut value, power).ok_or_else(|| out_of_range(factor.power_at))?;
        }
        match &mut total {
            Some(total) => algebra
                .join(total, value, factor.join == Join::Over)
                .ok_or_else(|| out_of_range(factor.join_at))?,
            None => total = Some(value),
        }
    }
    Ok(total.unwrap_or_else(|| algebra.one()))
}

/// `N/mm2` as `N/mm²`, with each word as `spelling` gives it.
#[inline]
pub(super) fn typeset(factors: &[Factor<'_>], spelling: &dyn Fn(&str) -> String) -> String {
    let mut text = String::new();
    for (place, factor) in factors.iter().enumerate() {
        text += if factor.join == Join::Over {
            "/"
        } else if place > 0 {
            "·"
        } else {
            ""
        };
        match &factor.base {
            Base::One => text += "1",
            Base::Word(word) => text += &spelling(word),
            Base::Scale(digits, _) => text += digits,
            Base::Group(inner) => text.extend(["(", &typeset(inner, spelling), ")"]),
        }
        factor.power.into_iter().for_each(|power| write_power(&mut text, power).unwrap_or(()));
    }
    text
}
