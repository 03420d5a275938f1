//! What differs between text, LaTeX and HTML.

use crate::number::power::{self, Piece, pieces};
use crate::number::ratio::Ratio;
use crate::units::tables::label::Label;
use alloc::string::ToString;
use core::fmt::{self, Display, Write};

#[derive(Clone, Copy)]
pub(super) enum Markup {
    Text,
    // Each has its code by a pointer, so that a program that prints only text links neither.
    Latex(Rewrite),
    Html(Rewrite),
}

type Rewrite = fn(&mut dyn Write, Plain<'_>) -> fmt::Result;

/// What is written otherwise in markup.
#[derive(Clone, Copy)]
pub(super) enum Plain<'a> {
    Label(&'a Label<'a>),
    /// A number that Rust has formatted with `e` or `E`.
    Scientific(fmt::Arguments<'a>),
}

fn exponent(power: Ratio) -> impl Display {
    struct Exponent(Ratio);
    impl Display for Exponent {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Exponent(power) = *self;
            match power::is_decimal(power) {
                true => write!(f, "{}", power.to_f64()),
                false => write!(f, "{}/{}", power.numerator, power.denominator),
            }
        }
    }
    Exponent(power)
}

fn rewrite(
    out: &mut dyn Write,
    plain: Plain<'_>,
    [times_ten, close]: [&str; 2],
    write_label: fn(&mut dyn Write, &str) -> fmt::Result,
) -> fmt::Result {
    let (mut buffer, long) = (Buffer { bytes: [0; 256], length: 0 }, core::cell::OnceCell::new());
    let shown: &dyn Display = match &plain {
        Plain::Label(label) => label,
        Plain::Scientific(number) => number,
    };
    let text = match write!(buffer, "{shown}") {
        Ok(()) => core::str::from_utf8(&buffer.bytes[..buffer.length]).map_err(|_| fmt::Error)?,
        Err(_) => long.get_or_init(|| shown.to_string()),
    };
    match (plain, text.split_once(['e', 'E'])) {
        (Plain::Label(_), _) => write_label(out, text),
        (_, Some((digits, power))) => write!(out, "{digits}{times_ten}{power}{close}"),
        (_, None) => out.write_str(text),
    }
}

/// Holds all but an outlandish text without allocating.
struct Buffer {
    bytes: [u8; 256],
    length: usize,
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.length..self.length + text.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.length += text.len();
        Ok(())
    }
}

impl Markup {
    pub(super) const LATEX: Markup =
        Markup::Latex(|out, plain| rewrite(out, plain, [r" \times 10^{", "}"], write_latex));
    pub(super) const HTML: Markup =
        Markup::Html(|out, plain| rewrite(out, plain, [" &times; 10<sup>", "</sup>"], write_html));

    #[inline]
    pub(super) fn is_latex(self) -> bool {
        matches!(self, Markup::Latex(_))
    }

    pub(super) fn write(self, out: &mut dyn Write, plain: Plain<'_>) -> fmt::Result {
        match (self, plain) {
            (Markup::Latex(rewrite) | Markup::Html(rewrite), _) => rewrite(out, plain),
            (Markup::Text, Plain::Label(label)) => label.write(out),
            (Markup::Text, Plain::Scientific(number)) => out.write_fmt(number),
        }
    }

    pub(super) fn write_scientific(self, out: &mut dyn Write, number: fmt::Arguments<'_>) -> fmt::Result {
        self.write(out, Plain::Scientific(number))
    }

    pub(super) fn not_finite(self, number: f64) -> &'static str {
        match (self.is_latex(), number.is_nan()) {
            (true, true) => r"\mathrm{NaN}",
            (true, false) => r"\infty",
            (_, true) => "NaN",
            (_, false) => "inf",
        }
    }
}

fn write_html(out: &mut dyn Write, text: &str) -> fmt::Result {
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

fn write_latex(out: &mut dyn Write, text: &str) -> fmt::Result {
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

fn write_latex_char(out: &mut dyn Write, c: char) -> fmt::Result {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => write!(out, "\\{c}"),
        '\\' => out.write_str(r"\backslash "),
        '^' => out.write_str(r"\wedge "),
        '~' => out.write_str(r"\sim "),
        _ if c.is_ascii() && !matches!(c, '-' | '\'' | '"') => out.write_char(c),
        _ => write!(out, r"\text{{{c}}}"),
    }
}
