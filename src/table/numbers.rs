//! Numbers as spreadsheets write them, and the decimal mark of a file.

use super::Error;
use std::prelude::rust_2024::*;

/// What parts the whole number from its decimals. The other sign may group thousands.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum DecimalMark {
    /// As in `1,250.5`.
    Point,
    /// As in `1.250,5`.
    Comma,
}

impl DecimalMark {
    pub(super) fn byte(self) -> u8 {
        if self == DecimalMark::Point { b'.' } else { b',' }
    }

    pub(super) fn other(self) -> DecimalMark {
        if self == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point }
    }
}

/// What a number tells of the decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Evidence {
    /// It has neither sign.
    None,
    Certain(DecimalMark),
    /// Such as `7.200`.
    Ambiguous,
    Malformed,
}

/// The number at the start of a cell.
pub(super) struct Numeral<'a> {
    is_negative: bool,
    /// With the signs between them.
    digits: &'a str,
    exponent: i32,
    pub(super) evidence: Evidence,
    pub(super) rest: &'a str,
}

/// These only ever group thousands.
const GAPS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[inline]
fn digit_count(text: &[u8]) -> usize {
    text.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

impl<'a> Numeral<'a> {
    #[inline]
    pub(super) fn at_start_of(cell: &'a str) -> Option<Numeral<'a>> {
        let unsigned = cell.strip_prefix(['-', '+', '−', '–']).unwrap_or(cell);
        let bytes = unsigned.as_bytes();
        let first = digit_count(bytes);
        let (mut end, mut last, mut marks, mut has_gap) = (first, first, 0, false);
        while let Some(&next) = bytes.get(end) {
            let is_group = |rest: &&str| digit_count(rest.as_bytes()) == 3 && !rest[3..].starts_with('/');
            if matches!(next, b'.' | b',') {
                (end, marks) = (end + 1, marks + 1);
            } else if let Some(rest) =
                unsigned[end..].strip_prefix(GAPS).filter(is_group).filter(|_| (1..=3).contains(&last))
            {
                (end, has_gap) = (bytes.len() - rest.len(), true);
            } else {
                break;
            }
            last = digit_count(&bytes[end..]);
            end += last;
        }
        if first + last == 0 {
            return None;
        }
        let (digits, (exponent, rest)) = (&unsigned[..end], exponent(&unsigned[end..]));
        let could_group = (1..=3).contains(&first) && bytes[0] != b'0' && last == 3;
        let evidence = match marks {
            0 => Evidence::None,
            1 if could_group && !has_gap && exponent.is_none() => Evidence::Ambiguous,
            1 if bytes[first] == b'.' || has_gap && digits.contains('.') => {
                Evidence::Certain(DecimalMark::Point)
            }
            1 => Evidence::Certain(DecimalMark::Comma),
            _ => grouped(digits),
        };
        let is_negative = unsigned.len() < cell.len() && !cell.starts_with('+');
        Some(Numeral { is_negative, digits, exponent: exponent.unwrap_or(0), evidence, rest })
    }

    /// Writes it as Rust would read it, times ten to the `scale`.
    #[inline]
    pub(super) fn write(&self, mark: DecimalMark, scale: i32, out: &mut String) {
        out.clear();
        if self.is_negative {
            out.push('-');
        }
        for byte in self.digits.bytes() {
            if byte.is_ascii_digit() {
                out.push(byte.into());
            } else if byte == mark.byte() {
                out.push('.');
            }
        }
        let exponent = self.exponent.saturating_add(scale);
        if exponent != 0 {
            out.extend(["e", &exponent.to_string()]);
        }
    }
}

fn exponent(text: &str) -> (Option<i32>, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return (None, text) };
    let sign = usize::from(signed.starts_with(['-', '+']));
    let (number, rest) = signed.split_at(sign + digit_count(&signed.as_bytes()[sign..]));
    number.parse().map_or((None, text), |exponent| (Some(exponent), rest))
}

/// A number with several signs, as in `1.250,5`, `1,250,000` and the Indian `12,50,000`.
fn grouped(digits: &str) -> Evidence {
    let is_comma_first = digits.find(',').is_some_and(|comma| !digits[..comma].contains('.'));
    let mark = if is_comma_first { DecimalMark::Point } else { DecimalMark::Comma };
    let (whole, decimals) = digits.split_once(char::from(mark.byte())).unwrap_or((digits, ""));
    let groups: Vec<usize> = whole.split(char::from(mark.other().byte())).map(str::len).collect();
    let is_sound = matches!(&groups[..], [1..=3, middle @ .., 3] if middle.iter().all(|&length| length == 3 || length == 2 && is_comma_first));
    if is_sound && !digits.starts_with('0') && !decimals.contains(['.', ',']) {
        Evidence::Certain(mark)
    } else {
        Evidence::Malformed
    }
}

const AMBIGUOUS: &str = "its sign could be a decimal mark or could group thousands, and the file does not settle which; \
    write it without grouping and with other than three decimals, or state the mark with `.decimal_mark(…)`";
const MALFORMED: &str = "its points and commas do not make a number; thousands go in groups of three";

/// What is known of a file's decimal mark.
#[derive(Default)]
pub(super) struct Convention {
    /// As it was stated, or as the bare numbers so far have had it.
    pub(super) so_far: Option<DecimalMark>,
    /// As a look at the whole file has found it.
    pub(super) overall: Option<Option<DecimalMark>>,
}

impl Convention {
    /// A number with its own unit is text to a spreadsheet, and so keeps the mark that it was typed with.
    #[inline]
    pub(super) fn mark_of(
        &mut self,
        numeral: &Numeral<'_>,
        survey: &dyn Fn() -> Option<DecimalMark>,
    ) -> Result<DecimalMark, Error> {
        let is_bare = numeral.rest.is_empty();
        let mark = match (numeral.evidence, self.so_far) {
            (Evidence::None, _) => return Ok(DecimalMark::Point),
            (Evidence::Certain(mark), _) => mark,
            (Evidence::Ambiguous, Some(mark)) if is_bare => mark,
            (Evidence::Ambiguous, _) => {
                self.overall.get_or_insert_with(survey).ok_or_else(|| Error::new(AMBIGUOUS))?
            }
            (Evidence::Malformed, _) => return Err(Error::new(MALFORMED)),
        };
        if is_bare && *self.so_far.get_or_insert(mark) != mark {
            let own = char::from(mark.other().byte());
            return Err(Error::new(std::format!(
                "the decimal mark of this file is `{own}`, and this number does not fit it; use one mark throughout"
            )));
        }
        Ok(mark)
    }

    /// Writes the commonest cell, of digits and at most the mark that is known already, as Rust would read it.
    #[inline(always)]
    pub(super) fn write_simple(&self, cell: &str, out: &mut String) -> bool {
        let (mut mark, digits) = (self.so_far.map(DecimalMark::byte), cell.strip_prefix('-').unwrap_or(cell));
        let is_part = |byte: u8| byte.is_ascii_digit() || mark.take() == Some(byte);
        if !digits.starts_with(|c: char| c.is_ascii_digit()) || !digits.bytes().all(is_part) {
            return false;
        }
        out.clear();
        match self.so_far.filter(|&mark| mark == DecimalMark::Comma).and_then(|_| cell.split_once(',')) {
            Some((whole, decimals)) => out.extend([whole, ".", decimals]),
            None => out.push_str(cell),
        }
        true
    }
}
