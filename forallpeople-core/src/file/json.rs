//! JSON as people edit it: with comments and trailing commas.
//!
//! serde_json takes neither, and keeps no line numbers, repeated keys or exact digits.

use super::document::{Content, Field, MERGE_CONFLICT, Node, is_conflict_marker};
use super::{Fault, TOO_DEEP};
use crate::error::{excerpt, limits};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

#[inline]
pub(super) fn parse(text: &str) -> Result<Node, Fault> {
    let mut parser = Parser { rest: text, line: 1, unit_depth: 0, unit: None };
    parser.document().map_err(|fault| Fault { unit: parser.unit, ..fault })
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
    /// The depth of the keys that name units: 1 in a file of relative definitions.
    unit_depth: usize,
    /// The unit being read, or else the last one.
    unit: Option<String>,
}

impl<'a> Parser<'a> {
    #[inline]
    fn document(&mut self) -> Result<Node, Fault> {
        let node = self.value(0)?;
        self.skip_blanks()?;
        if self.rest.is_empty() { Ok(node) } else { Err(self.unexpected("the end of the file")) }
    }

    #[inline]
    fn value(&mut self, depth: usize) -> Result<Node, Fault> {
        self.skip_blanks()?;
        let (line, is_string) = (self.line, self.rest.starts_with('"'));
        let content = match self.rest.as_bytes().first() {
            Some(b'{' | b'[') if depth == limits::NESTING => return Err(Fault::new(line, TOO_DEEP)),
            Some(b'{') => Content::Map(self.sequence('}', |parser| parser.field(depth))?),
            Some(b'[') => Content::List(self.sequence(']', |parser| parser.value(depth + 1))?),
            Some(b'"') => Content::Text(self.string()?),
            _ => self.bare_word()?,
        };
        Ok(Node { line, content, is_string })
    }

    fn sequence<T>(
        &mut self,
        close: char,
        item: impl Fn(&mut Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        self.advance(1);
        let mut items = Vec::new();
        while !self.eat(close)? {
            items.push(item(self)?);
            if !self.eat(',')? && !self.rest.starts_with(close) {
                return Err(self.unexpected(&format!("`,` or `{close}`")));
            }
        }
        Ok(items)
    }

    #[inline]
    fn field(&mut self, depth: usize) -> Result<Field, Fault> {
        if !self.rest.starts_with('"') {
            return Err(self.unexpected("a name in double quotes, or `}`"));
        }
        let (line, key) = (self.line, String::from(self.string()?.trim()));
        if depth == 0 && key.eq_ignore_ascii_case(super::relative::BASE_TYPES) {
            self.unit_depth = 1;
        } else if depth == self.unit_depth {
            self.unit = Some(key.clone());
        }
        if !self.eat(':')? {
            return Err(self.unexpected("`:`"));
        }
        Ok(Field { key, line, value: self.value(depth + 1)? })
    }

    #[inline]
    fn bare_word(&mut self) -> Result<Content, Fault> {
        let word = &self.rest[..self
            .rest
            .bytes()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte))
            .count()];
        let is_number = word.parse::<f64>().is_ok() && word.contains(|c: char| c.is_ascii_digit());
        let content = match word {
            "null" => Content::Null,
            "true" | "false" | "True" | "False" => Content::Text(word.into()),
            _ if is_number => Content::Text(word.into()),
            _ => return Err(self.unexpected("a number, a string in double quotes, a list or an object")),
        };
        self.advance(word.len());
        Ok(content)
    }

    #[inline]
    fn string(&mut self) -> Result<String, Fault> {
        self.advance(1);
        let mut text = String::new();
        loop {
            let end = self.rest.find(['"', '\\', '\n']).unwrap_or(self.rest.len());
            text.push_str(self.advance(end));
            match self.rest.as_bytes().first() {
                Some(b'"') => {
                    self.advance(1);
                    return Ok(text);
                }
                Some(b'\\') => text.push(self.escape()?),
                _ => {
                    return Err(Fault::new(
                        self.line,
                        "broken JSON: a string is not closed on its line; add a `\"`",
                    ));
                }
            }
        }
    }

    #[inline]
    fn escape(&mut self) -> Result<char, Fault> {
        let rest = self.rest;
        let code_unit = |at: usize| {
            let digits =
                rest.get(at..at + 6)?.strip_prefix("\\u").filter(|digits| !digits.starts_with('+'))?;
            u16::from_str_radix(digits, 16).ok()
        };
        let escaped = match rest.as_bytes().get(1) {
            Some(&letter @ (b'"' | b'\\' | b'/')) => Some((letter.into(), 2)),
            Some(b'b') => Some(('\u{8}', 2)),
            Some(b'f') => Some(('\u{c}', 2)),
            Some(b'n') => Some(('\n', 2)),
            Some(b'r') => Some(('\r', 2)),
            Some(b't') => Some(('\t', 2)),
            _ => char::decode_utf16([0, 6].into_iter().map_while(code_unit))
                .next()
                .and_then(Result::ok)
                .map(|c| (c, 6 * c.len_utf16())),
        };
        let (character, length) =
            escaped.ok_or_else(|| self.unexpected(r"an escape such as `\\` or `\u00b0`"))?;
        self.advance(length);
        Ok(character)
    }

    #[inline]
    fn eat(&mut self, punctuation: char) -> Result<bool, Fault> {
        self.skip_blanks()?;
        let found = self.rest.starts_with(punctuation);
        self.advance(usize::from(found));
        Ok(found)
    }

    #[inline]
    fn skip_blanks(&mut self) -> Result<(), Fault> {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            let length = match self.rest.as_bytes() {
                [b'/', b'/', ..] | [b'#', ..] => self.rest.find('\n').unwrap_or(self.rest.len()),
                [b'/', b'*', ..] => {
                    let unclosed =
                        || Fault::new(self.line, "broken JSON: this comment is never closed; add a `*/`");
                    self.rest[2..].find("*/").ok_or_else(unclosed)? + 4
                }
                _ => return Ok(()),
            };
            self.advance(length);
        }
    }

    #[inline]
    fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        for &byte in passed.as_bytes() {
            self.line += usize::from(byte == b'\n');
        }
        self.rest = rest;
        passed
    }

    #[inline]
    fn unexpected(&mut self, expected: &str) -> Fault {
        let mut lines = self.rest.lines();
        let cause = match lines.next() {
            None => format!("broken JSON: expected {expected}, but the file ends"),
            Some(line) if is_conflict_marker(line) => {
                // The conflict is over the entry that follows, if one does.
                let next = lines.next().and_then(|line| line.trim_start().strip_prefix('"')?.split_once('"'));
                if let Some((name, _)) =
                    next.filter(|(_, after)| after.trim_start_matches([':', ' ']).starts_with('{'))
                {
                    self.unit = Some(name.into());
                }
                MERGE_CONFLICT.into()
            }
            Some(line) => format!("broken JSON: expected {expected}, found `{}`", excerpt(line.trim_end())),
        };
        Fault::new(self.line, cause)
    }
}

#[cfg(test)]
mod tests {
    use super::{Content, Node, parse};
    use alloc::string::String;
    use fastrand::Rng;
    use serde_json::Value;

    const CHARACTERS: [char; 12] = ['a', 'Z', '7', '"', '\\', '/', '\n', '\u{8}', '°', 'Ω', '𝛑', '#'];

    fn text(random: &mut Rng) -> String {
        (0..random.usize(..6)).filter_map(|_| random.choice(CHARACTERS)).collect()
    }

    fn value(random: &mut Rng, depth: usize) -> Value {
        match random.usize(..if depth == 0 { 5 } else { 7 }) {
            0 => Value::Null,
            1 => random.bool().into(),
            2 => random.i32(..).into(),
            3 => (random.f64() * 10_f64.powi(random.i32(-40..40))).into(),
            4 => text(random).into(),
            5 => (0..random.usize(..4)).map(|_| value(random, depth - 1)).collect(),
            _ => (0..random.usize(..4)).map(|_| (text(random), value(random, depth - 1))).collect(),
        }
    }

    fn agree(ours: &Node, theirs: &Value) -> bool {
        match (&ours.content, theirs) {
            (Content::Null, Value::Null) => true,
            (Content::Text(ours_text), Value::String(theirs)) => ours.is_string && ours_text == theirs,
            (Content::Text(ours), Value::Bool(theirs)) => ours.parse() == Ok(*theirs),
            (Content::Text(ours), Value::Number(theirs)) => ours.parse().ok() == theirs.as_f64(),
            (Content::List(ours), Value::Array(theirs)) => {
                ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| agree(a, b))
            }
            // We trim keys and keep repeats.
            (Content::Map(ours), Value::Object(theirs)) => {
                ours.len() >= theirs.len()
                    && theirs.iter().all(|(key, value)| {
                        ours.iter().any(|field| field.key == key.trim() && agree(&field.value, value))
                    })
            }
            _ => false,
        }
    }

    /// Ours takes more than JSON, so text that serde_json refuses need only not panic.
    #[test]
    fn whatever_serde_json_reads_we_read_alike() {
        let (mut random, mut compared) = (Rng::with_seed(6), 0);
        for round in 0..20_000 {
            let document = value(&mut random, 3);
            let mut json =
                if random.bool() { alloc::format!("{document:#}") } else { alloc::format!("{document}") };
            if random.bool() {
                json = json.replace('°', r"\u00B0").replace('𝛑', r"\ud835\uded1");
            }
            let place = random.usize(..json.len());
            if round % 2 == 0 && json.is_char_boundary(place) {
                json.insert(
                    place,
                    random.choice("\"\\,:[]{}-+.e0 u\t".chars().collect::<alloc::vec::Vec<_>>()).unwrap(),
                );
            }
            let ours = parse(&json);
            if let Ok(theirs) = serde_json::from_str::<Value>(&json) {
                assert!(ours.is_ok_and(|ours| agree(&ours, &theirs)), "{json}");
                compared += 1;
            }
        }
        assert!(compared > 10_000);
    }
}
