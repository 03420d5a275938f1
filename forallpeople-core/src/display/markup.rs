//! What differs between text, LaTeX and HTML.

use crate::number::power::{self, Piece, pieces};
use crate::number::ratio::Ratio;
use crate::units::tables::label::Label;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Markup {
    Text,
    Latex,
    Html,
}

fn exponent(power: Ratio) -> String {
    if power::is_decimal(power) {
        power.to_f64().to_string()
    } else {
        format!("{}/{}", power.numerator, power.denominator)
    }
}

impl Markup {
    #[inline]
    pub(super) fn write_label(self, out: &mut impl Write, label: &Label<'_>) -> fmt::Result {
        match self {
            Markup::Text => label.write(out),
            Markup::Latex => write_latex(out, &label.to_string()),
            Markup::Html => write_html(out, &label.to_string()),
        }
    }

    /// Rewrites a number that Rust has formatted with `e` or `E`.
    pub(super) fn write_scientific(self, out: &mut impl Write, number: fmt::Arguments<'_>) -> fmt::Result {
        let (times_ten, close) = match self {
            Markup::Text => return out.write_fmt(number),
            Markup::Latex => (r" \times 10^{", "}"),
            Markup::Html => (" &times; 10<sup>", "</sup>"),
        };
        write!(out, "{}{close}", number.to_string().replace(['e', 'E'], times_ten))
    }

    pub(super) fn not_finite(self, number: f64) -> &'static str {
        match (self, number.is_nan()) {
            (Markup::Latex, true) => r"\mathrm{NaN}",
            (Markup::Latex, false) => r"\infty",
            (_, true) => "NaN",
            (_, false) => "inf",
        }
    }
}

fn write_html(out: &mut impl Write, text: &str) -> fmt::Result {
    pieces(text).try_for_each(|piece| match piece {
        Piece::Power(power) => write!(out, "<sup>{}</sup>", exponent(power)),
        Piece::Char('·') => out.write_str("&#8901;"),
        Piece::Char(c @ ('μ' | 'Ω' | '°')) => write!(out, "&#{:04};", u32::from(c)),
        Piece::Char('<') => out.write_str("&lt;"),
        Piece::Char('>') => out.write_str("&gt;"),
        Piece::Char('&') => out.write_str("&amp;"),
        Piece::Char('"') => out.write_str("&quot;"),
        Piece::Char('\'') => out.write_str("&#39;"),
        Piece::Char(c) => out.write_char(c),
    })
}

fn write_latex(out: &mut impl Write, text: &str) -> fmt::Result {
    let (mut upright, mut raised) = (false, false);
    for piece in pieces(text) {
        let command = match piece {
            Piece::Char('·') => Some(r" \cdot "),
            Piece::Char('μ' | '\u{b5}') => Some(r"\mu "),
            Piece::Char('Ω' | '\u{2126}') => Some(r"\Omega "),
            Piece::Char('Δ') => Some(r"\Delta "),
            Piece::Char('°') => Some(r"{}^\circ "),
            Piece::Char('√') => Some(r"\surd "),
            Piece::Char('(') => Some("("),
            Piece::Char(')') => Some(")"),
            Piece::Char(_) => None,
            // TeX refuses two superscripts in a row.
            Piece::Power(_) => Some(if raised { "{}" } else { "" }),
        };
        if upright != command.is_none() {
            upright = !upright;
            out.write_str(if upright { r"\mathrm{" } else { "}" })?;
        }
        out.write_str(command.unwrap_or(""))?;
        raised = matches!(piece, Piece::Power(_) | Piece::Char('°'));
        match piece {
            Piece::Power(power) => write!(out, "^{{{}}}", exponent(power))?,
            Piece::Char(c) if upright => write_latex_char(out, c)?,
            Piece::Char(_) => {}
        }
    }
    out.write_str(if upright { "}" } else { "" })
}

fn write_latex_char(out: &mut impl Write, c: char) -> fmt::Result {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => write!(out, "\\{c}"),
        '\\' => out.write_str(r"\backslash "),
        '^' => out.write_str(r"\wedge "),
        '~' => out.write_str(r"\sim "),
        _ if c.is_ascii() && !matches!(c, '-' | '\'' | '"') => out.write_char(c),
        _ => write!(out, r"\text{{{c}}}"),
    }
}
