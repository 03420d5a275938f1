//! Numbers without units: float functions, exact fractions, powers and decimal digits.

pub(crate) mod decimal;
pub(crate) mod exact;
pub(crate) mod math;
pub(crate) mod noise;
pub(crate) mod power;
pub(crate) mod quotient;
pub(crate) mod ratio;

#[inline]
pub(crate) fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// The value and the length of `e-5`; zeros if there is no exponent.
pub(crate) fn exponent(text: &str) -> (i32, usize) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return (0, 0) };
    let minus = signed.strip_prefix(['-', '−']);
    let unsigned = minus.or_else(|| signed.strip_prefix('+')).unwrap_or(signed);
    match leading_digits(unsigned) {
        "" => (0, 0),
        digits => {
            let magnitude = digits.parse().unwrap_or(i32::MAX).min(1_000_000);
            (if minus.is_some() { -magnitude } else { magnitude }, text.len() - unsigned.len() + digits.len())
        }
    }
}
pub(crate) mod sort;
