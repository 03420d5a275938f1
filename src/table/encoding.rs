//! Bytes to UTF-8.

use super::Error;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::format;

pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..])
}

/// It keeps a byte-order mark of UTF-8.
pub(super) fn decoded<'a>(bytes: &'a [u8], label: Option<&str>) -> Result<Cow<'a, [u8]>, Error> {
    let refusal = |cause: &str| {
        Error::new(format!("{cause}; save it as \"CSV UTF-8\", or name its encoding with `.encoding(…)`"))
    };
    let unknown = |label: &str| {
        Error::new(format!("there is no encoding `{label}`; give `.encoding(…)` one such as `windows-1250`"))
    };
    let stated = label
        .map(|label| Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| unknown(label)))
        .transpose()?;
    let (encoding, start) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) if encoding == UTF_8 => (UTF_8, 0),
        (Some(marked), _) => marked,
        _ if is_workbook(bytes) => {
            return Err(Error::new("this is a workbook; turn the feature `xlsx` on, or save it as CSV"));
        }
        (_, [0x1f, 0x8b, ..]) => return Err(Error::new("this is compressed with gzip; unpack it first")),
        _ if stated.is_some() => (stated.unwrap_or(UTF_8), 0),
        (_, [1..=255, 0, ..]) => (UTF_16LE, 0),
        (_, [0, 1..=255, ..]) => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    };
    let text = match encoding.decode_without_bom_handling_and_without_replacement(&bytes[start..]) {
        Some(text) => text,
        None if encoding != UTF_8 || stated.is_some() => {
            return Err(refusal(&format!("this is {} that is damaged or cut short", encoding.name())));
        }
        None => {
            let valid = &bytes[..Encoding::utf8_valid_up_to(bytes)];
            let line = super::records::line_ends(valid) + 1;
            if !valid.is_ascii() {
                return Err(refusal("this is UTF-8 up to here, but then it is not").on_line(line));
            }
            if !is_western(bytes) {
                return Err(refusal("this is neither UTF-8, UTF-16 nor Windows-1252").on_line(line));
            }
            WINDOWS_1252.decode_without_bom_handling(bytes).0
        }
    };
    if let Some(at) = text.find('\0') {
        let line = super::records::line_ends(&text.as_bytes()[..at]) + 1;
        return Err(refusal("this has a zero byte, so it is not text that can be read").on_line(line));
    }
    Ok(match text {
        Cow::Borrowed(text) => Cow::Borrowed(text.as_bytes()),
        Cow::Owned(text) => Cow::Owned(text.into_bytes()),
    })
}

/// Other scripts have whole words of high bytes, or use those that Windows-1252 leaves out.
fn is_western(bytes: &[u8]) -> bool {
    !bytes.iter().any(|byte| matches!(byte, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d))
        && !bytes.windows(4).any(|run| run.iter().all(|&byte| byte > 0xa0))
}
