//! The three temperature scales.

use alloc::string::String;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scale {
    Kelvin,
    Celsius,
    Fahrenheit,
}

impl Scale {
    #[inline]
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Scale::Kelvin => "K",
            Scale::Celsius => "°C",
            Scale::Fahrenheit => "°F",
        }
    }

    /// The size of one degree, in kelvin.
    #[inline]
    pub(super) fn degree(self) -> f64 {
        if self == Scale::Fahrenheit { 5.0 / 9.0 } else { 1.0 }
    }

    #[inline]
    pub(super) fn degrees_in(self, kelvin: f64) -> f64 {
        kelvin / self.degree()
    }

    #[inline]
    pub(super) fn from_text(text: &str) -> Option<Scale> {
        // US engineers write `k` for kips.
        let plain: String =
            text.chars().filter(|c| !c.is_whitespace() && text != "k").flat_map(char::to_lowercase).collect();
        match ["°", "º", "degrees", "degree", "deg"]
            .iter()
            .find_map(|sign| plain.strip_prefix(sign))
            .unwrap_or(&plain)
        {
            "k" | "kelvin" => Some(Scale::Kelvin),
            "c" | "℃" | "celsius" => Some(Scale::Celsius),
            "f" | "℉" | "fahrenheit" => Some(Scale::Fahrenheit),
            _ => None,
        }
    }
}
