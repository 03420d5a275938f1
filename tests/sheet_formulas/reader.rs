//! Works out printed mathematics by the usual rules. It shares no code with the library.

use std::f64::consts::PI;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const UNITS: [(&str, f64); 9] = [
    ("°", PI / 180.0),
    ("rad", 1.0),
    ("mm", 1e-3),
    ("µm", 1e-6),
    ("μm", 1e-6),
    ("km", 1e3),
    ("m", 1.0),
    ("ft", 0.3048),
    ("in", 0.0254),
];

/// In SI.
pub fn value(text: &str) -> Option<f64> {
    let mut reader = Reader(text);
    reader.sum().filter(|_| reader.0.trim().is_empty())
}

/// Whether `found` rounds to the four figures of `result`.
pub fn gives(found: f64, result: &str) -> bool {
    let (number, si) = (Reader(result.trim_start_matches('-')).number().unwrap(), value(result).unwrap());
    let half_a_figure = 0.5e-3 * 10_f64.powf(number.log10().floor()) / number;
    if number == 0.0 { found.abs() < 1e-3 } else { (found / si - 1.0).abs() <= half_a_figure * 1.0001 }
}

/// A reader works in decimals, so a quotient that is whole on paper is whole.
fn decimal(number: f64) -> f64 {
    format!("{number:.13e}").parse().unwrap()
}

fn function(name: &str, arguments: &[f64]) -> Option<f64> {
    Some(match (name, arguments) {
        ("abs", [x]) => x.abs(),
        ("sin", [x]) => x.sin(),
        ("cos", [x]) => x.cos(),
        ("tan", [x]) => x.tan(),
        ("cot", [x]) => x.tan().recip(),
        ("asin", [x]) => x.asin(),
        ("acos", [x]) => x.acos(),
        ("atan", [x]) => x.atan(),
        ("sinh", [x]) => x.sinh(),
        ("cosh", [x]) => x.cosh(),
        ("tanh", [x]) => x.tanh(),
        ("ln", [x]) => x.ln(),
        ("log10", [x]) => x.log10(),
        ("log2", [x]) => x.log2(),
        ("exp", [x]) => x.exp(),
        ("floor", [x]) => decimal(*x).floor(),
        ("ceil", [x]) => decimal(*x).ceil(),
        ("round", [x]) => decimal(*x).round(),
        ("trunc", [x]) => decimal(*x).trunc(),
        ("signum", [x]) => x.signum(),
        ("min", [a, b]) => a.min(*b),
        ("max", [a, b]) => a.max(*b),
        ("hypot", [a, b]) => a.hypot(*b),
        ("atan2", [a, b]) => a.atan2(*b),
        ("rem", [a, b]) => a - b * decimal(a / b).trunc(),
        ("clamp", [x, low, high]) => x.max(*low).min(*high),
        _ => return None,
    })
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        self.0.trim_start().strip_prefix(sign).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut total = self.product()?;
        loop {
            match () {
                () if self.takes("+") => total += self.product()?,
                () if self.takes("-") => total -= self.product()?,
                () => return Some(total),
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut total = if self.takes("-") { -self.product()? } else { self.power()? };
        loop {
            match () {
                () if self.takes("·") || self.takes("×") => total *= self.power()?,
                () if self.takes("/") => total /= self.power()?,
                // A unit is one more factor, so a missing bracket shows.
                () if self.0.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '°') => {
                    total *= self.power()?
                }
                () => return Some(total),
            }
        }
    }

    fn power(&mut self) -> Option<f64> {
        let base = self.atom()?;
        if self.takes("^") {
            return Some(base.powf(self.atom()?));
        }
        let sign = if self.takes("⁻") { -1 } else { 1 };
        let digit = RAISED.chars().position(|digit| self.takes(&digit.to_string()));
        Some(base.powi(sign * digit.unwrap_or(1) as i32))
    }

    fn until(&mut self, end: &str) -> Option<f64> {
        self.sum().filter(|_| self.takes(end))
    }

    fn call(&mut self) -> Option<f64> {
        let (name, rest) = self.0.trim_start().split_once('(')?;
        let mut inner = Reader(rest);
        let mut arguments = vec![inner.sum()?];
        while inner.takes(",") {
            arguments.push(inner.sum()?);
        }
        let value = function(name, &arguments).filter(|_| inner.takes(")"))?;
        self.0 = inner.0;
        Some(value)
    }

    fn atom(&mut self) -> Option<f64> {
        if self
            .0
            .trim_start()
            .split('(')
            .next()
            .is_some_and(|name| name.len() > 1 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
            && let Some(value) = self.call()
        {
            return Some(value);
        }
        Some(match () {
            () if self.takes("(") => self.until(")")?,
            () if self.takes("|") => self.until("|")?.abs(),
            () if self.takes("⌊") => decimal(self.until("⌋")?).floor(),
            () if self.takes("⌈") => decimal(self.until("⌉")?).ceil(),
            () if self.takes("π") => PI,
            () if self.takes("√(") => self.until(")")?.sqrt(),
            () if self.takes("∛(") => self.until(")")?.cbrt(),
            () => UNITS
                .iter()
                .find(|(unit, _)| self.takes(unit))
                .map(|&(_, size)| size)
                .or_else(|| self.number())?,
        })
    }

    fn number(&mut self) -> Option<f64> {
        let text = self.0.trim_start().as_bytes();
        let is_part =
            |at: &usize| matches!(text[*at], b'0'..=b'9' | b'.' | b'e') || text[..=*at].ends_with(b"e-");
        let (number, rest) = self.0.trim_start().split_at((0..text.len()).take_while(is_part).count());
        self.0 = rest;
        number.parse().ok()
    }
}

/// The equation in some Markdown as one line of text, with brackets only where the eye sees a group.
pub fn from_latex(markdown: &str) -> String {
    let mut maths = markdown.split("$$").nth(1).unwrap_or_default().to_owned();
    for (command, text) in [
        (r"\begin{aligned}", ""),
        (r"\end{aligned}", ""),
        (r"\\", ""),
        ("&", ""),
        ("\n", ""),
        (r"\qquad", ""),
        (r"\ ", " "),
        (r"\left(", "("),
        (r"\right)", ")"),
        (r"\left\lvert", "abs("),
        (r"\right\rvert", ")"),
        (r"\left\lfloor", "⌊"),
        (r"\right\rfloor", "⌋"),
        (r"\left\lceil", "⌈"),
        (r"\right\rceil", "⌉"),
        (r"\cdot", "·"),
        (r"\times", "×"),
        (r"\mathrm", ""),
        (r"\mu", "µ"),
    ] {
        maths = maths.replace(command, text);
    }
    visible(&mut maths.as_str())
}

/// Up to the end of the group.
fn visible(maths: &mut &str) -> String {
    let mut text = String::new();
    while let Some(next) = maths.chars().next() {
        let starts =
            [r"\frac{", r"\sqrt[3]{", r"\sqrt{", "^{"].into_iter().find(|start| maths.starts_with(start));
        *maths = &maths[starts.map_or(next.len_utf8(), str::len)..];
        text += &match (starts, next) {
            (Some(r"\frac{"), _) => {
                let above = visible(maths);
                *maths = &maths[1..];
                format!("(({above})/({}))", visible(maths))
            }
            (Some(r"\sqrt{"), _) => format!("√({})", visible(maths)),
            (Some("^{"), _) => format!("^({})", visible(maths)),
            (Some(_), _) => format!("∛({})", visible(maths)),
            (None, '{') => visible(maths),
            (None, '}') => break,
            (None, other) => other.into(),
        };
    }
    text
}
