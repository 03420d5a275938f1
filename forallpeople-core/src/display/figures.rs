//! A number to so many significant figures, as the tidy display writes it.

use crate::display::markup::Markup;
use crate::number::{decimal, math};
use core::fmt::{self, Write};

/// Writes a finite `magnitude`, which is not negative.
pub(super) fn write(out: &mut dyn Write, magnitude: f64, figures: usize, markup: Markup) -> fmt::Result {
    if magnitude == 0.0 {
        return out.write_str("0");
    }
    if (0.001..999_999.5).contains(&magnitude) && figures <= 15 {
        let decade = math::decade(magnitude);
        return decimal::write_trimmed(out, magnitude, (figures as i32 - 1 - decade).max(0) as usize);
    }
    let mut scientific = Digits { bytes: [0; 32], length: 0 };
    write!(scientific, "{magnitude:.*e}", figures - 1)?;
    let (digits, exponent) = core::str::from_utf8(&scientific.bytes[..scientific.length])
        .ok()
        .and_then(|text| text.split_once('e'))
        .ok_or(fmt::Error)?;
    let exponent: i32 = exponent.parse().map_err(|_| fmt::Error)?;
    let power = if (-3..6).contains(&exponent) { 0 } else { exponent.div_euclid(3) * 3 };
    let (digits, whole) = (digits.trim_end_matches('0'), exponent - power + 1);
    match usize::try_from(whole) {
        Ok(whole @ 1..) if digits.len() > whole => write!(out, "{}.{}", &digits[..whole], &digits[whole..])?,
        Ok(whole @ 1..) => write!(out, "{digits:0<whole$}")?,
        _ => write!(out, "0.{digits:0>width$}", width = digits.len() + whole.unsigned_abs() as usize)?,
    }
    if power == 0 { Ok(()) } else { markup.write_scientific(out, format_args!("e{power}")) }
}

/// A formatted number without its point.
struct Digits {
    bytes: [u8; 32],
    length: usize,
}

impl Write for Digits {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes().filter(|&byte| byte != b'.') {
            *self.bytes.get_mut(self.length).ok_or(fmt::Error)? = byte;
            self.length += 1;
        }
        Ok(())
    }
}
