//! Bytes as editors save them, to text.

use super::Fault;
use alloc::borrow::Cow;
use alloc::string::String;

/// Bytes 0x80 to 0x9F of Windows-1252. The rest are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// UTF-8, UTF-16 or Windows-1252, with every line ending in `\n`.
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

fn single_bytes(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    let invalid = match core::str::from_utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(error) => error.valid_up_to(),
    };
    // Read as Windows-1252, the UTF-8 parts of a mixed file would turn into wrong symbols.
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        return Err(Fault::new(
            line_at_end(&bytes[..invalid]),
            "the file mixes UTF-8 with another encoding; retype this line and save it as UTF-8",
        ));
    }
    let character =
        |&byte: &u8| WINDOWS_1252.get(usize::from(byte).wrapping_sub(0x80)).copied().unwrap_or(byte.into());
    Ok(bytes.iter().map(character).collect::<String>().into())
}

fn line_at_end(bytes: &[u8]) -> usize {
    1 + bytes.iter().filter(|&&byte| byte == b'\n').count()
}
