//! Bytes as editors save them, to text.

use super::Fault;
use crate::error::excerpt;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

/// Bytes 0x80 to 0x9F of Windows-1252. The rest are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

const OTHER_CODE_PAGE: &str = "seems to be in another code page: Cyrillic, Greek, or East Asian such as \
    Shift-JIS, GBK, Big5 or EUC-KR; save it as UTF-8";

/// UTF-8, UTF-16 or Windows-1252, with every line ending in `\n`.
#[inline]
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Fault::new(1, "the file is UTF-32; save it as UTF-8"));
        }
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => single_bytes(bytes)?,
    };
    if !text.starts_with('\u{feff}') && !text.contains('\r') {
        return Ok(text);
    }
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n").into())
}

#[inline]
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Fault> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    let mut characters = char::decode_utf16(pairs.iter().copied().map(unit));
    if characters.try_for_each(|c| c.map(|c| text.push(c))).is_err() || !odd_byte.is_empty() {
        return Err(Fault::new(
            line_at_end(text.as_bytes()),
            "the file starts as UTF-16 but is damaged here; save it again as UTF-8",
        ));
    }
    Ok(text)
}

#[inline]
fn single_bytes(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    let invalid = match core::str::from_utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(error) => error.valid_up_to(),
    };
    // Read as Windows-1252, the UTF-8 parts of a mixed file would turn into wrong symbols.
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        // In a double-byte encoding, some pairs are UTF-8 by chance.
        let cause = format!("the file mixes UTF-8 with another encoding on this line, or {OTHER_CODE_PAGE}");
        return Err(Fault::new(line_at_end(&bytes[..invalid]), cause));
    }
    let character =
        |&byte: &u8| WINDOWS_1252.get(usize::from(byte).wrapping_sub(0x80)).copied().unwrap_or(byte.into());
    Ok(bytes.iter().map(character).collect::<String>().into())
}

#[inline]
fn line_at_end(bytes: &[u8]) -> usize {
    1 + bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// The first word that makes no sense in Windows-1252, if `text` was read as that.
#[inline]
pub(super) fn garbled(bytes: &[u8], text: &str) -> Option<Fault> {
    if bytes.contains(&0) || core::str::from_utf8(bytes).is_ok() {
        return None;
    }
    let is_sign = |c: char| "°²³¹µ·±×÷½¼¾º€£–—‘’“”…\u{a0}".contains(c);
    let is_odd = |word: &&str| {
        let foreign = word.chars().filter(|c| !c.is_ascii()).count();
        // Greek mu and omega come out as these two.
        let is_greek = word.starts_with('ì') || word.ends_with('Ù');
        let is_all_foreign = foreign > 0
            && word.chars().all(|c| !c.is_ascii())
            && !matches!(*word, "Å" | "à" | "è" | "é" | "å" | "Ø" | "ø");
        is_greek
            || is_all_foreign
            || foreign > 3
            || word.chars().any(|c| !c.is_ascii() && !c.is_alphabetic() || c == 'ƒ')
    };
    text.lines().zip(1..).find_map(|(line, number)| {
        let word = line.split(|c: char| is_sign(c) || c.is_ascii() && !c.is_alphabetic()).find(is_odd)?;
        Some(Fault::new(
            number,
            format!("read as Windows-1252 this has `{}`, so the file {OTHER_CODE_PAGE}", excerpt(word)),
        ))
    })
}
