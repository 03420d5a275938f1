//! Any text in LaTeX, within maths and outside it.

use super::printable;
use crate::sheet::notation::lowered;
use std::prelude::rust_2024::*;

/// The command for a character that only maths has.
fn command(c: char) -> Option<&'static str> {
    const OTHERS: [(&str, char); 25] = [
        ("varepsilon", 'ε'),
        ("varphi", 'φ'),
        ("phi", 'ϕ'),
        ("vartheta", 'ϑ'),
        ("epsilon", 'ϵ'),
        ("varrho", 'ϱ'),
        ("Delta", '∆'),
        ("mu", '\u{b5}'),
        ("Omega", '\u{2126}'),
        ("le", '≤'),
        ("ge", '≥'),
        ("ne", '≠'),
        ("approx", '≈'),
        ("infty", '∞'),
        ("surd", '√'),
        ("rightarrow", '→'),
        ("cdot", '⋅'),
        ("cdot", '·'),
        ("times", '×'),
        ("pm", '±'),
        ("ldots", '…'),
        ("partial", '∂'),
        ("backslash", '\\'),
        ("wedge", '^'),
        ("sim", '~'),
    ];
    OTHERS.iter().find(|&&(_, own)| own == c).map(|&(name, _)| name).or_else(|| greek(c))
}

/// The command for a Greek letter, unless it looks like a Latin one.
fn greek(c: char) -> Option<&'static str> {
    const SMALL: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma \
        sigma tau upsilon phi chi psi omega";
    const CAPITAL: &str =
        "- - Gamma Delta - - - Theta - - Lambda - - Xi - Pi - - Sigma - Upsilon Phi - Psi Omega";
    let name = |(names, first): (&'static str, char)| {
        names.split(' ').nth((c as usize).checked_sub(first as usize)?)
    };
    [(SMALL, 'α'), (CAPITAL, 'Α')].into_iter().find_map(name).filter(|&name| name != "-")
}

/// A Greek letter that maths has no command for, as the one that it looks like, and whether that has an accent.
fn look_alike(c: char) -> Option<(char, bool)> {
    let find = |greek: &str, plain: &str| {
        greek.chars().zip(plain.chars()).find(|&(own, _)| own == c).map(|(_, plain)| plain)
    };
    let accented = || find("άέήίόύώϊϋΆΈΉΊΌΎΏ", "αεηιoυωιυAEHIOΥΩ").map(|plain| (plain, true));
    find("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo").map(|plain| (plain, false)).or_else(accented)
}

/// A digit that is raised or lowered, as `^` or `_` and the digit.
fn script(c: char) -> Option<[char; 2]> {
    let subscript = || ('₀'..='₉').zip('0'..='9').find(|&(own, _)| own == c).map(|(_, digit)| ['_', digit]);
    lowered(c).map(|digit| ['^', digit]).or_else(subscript)
}

/// Text within maths, with its letters in `font`.
pub(super) fn in_maths(out: &mut String, mut text: &str, font: &str) {
    while let Some(c) = text.chars().next() {
        let plain =
            text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"/().,".contains(byte)).count();
        if plain > 0 {
            out.extend([font, &text[..plain], if font.is_empty() { "" } else { "}" }]);
        } else if let Some(name) = command(c) {
            out.extend(["{\\", name, "}"]);
        } else if let Some((letter, has_accent)) = look_alike(c) {
            out.push_str(if has_accent { r"\acute{" } else { "{" });
            in_maths(out, letter.encode_utf8(&mut [0; 4]), r"\mathrm{");
            out.push('}');
        } else if let Some([place, digit]) = script(c) {
            out.extend(['{', '}', place, digit]);
        } else {
            match printable(c) {
                c @ ('#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ') => out.extend(['\\', c]),
                '°' => out.push_str(r"{}^{\circ}"),
                // A bar would end a cell of a table in Markdown.
                '|' => out.push_str(r"{\vert}"),
                c if c.is_ascii() && !"-'\"`".contains(c) => out.extend(['{', c, '}']),
                c => out.extend([r"\text{", c.encode_utf8(&mut [0; 4]), "}"]),
            }
        }
        text = &text[plain.max(c.len_utf8())..];
    }
}

pub(super) fn escape(out: &mut String, text: &str) {
    for c in text.chars().map(printable) {
        match (c, c.is_ascii_alphanumeric()) {
            (c, true) => out.push(c),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => out.extend(['\\', c]),
            ('\\', _) => out.push_str(r"\textbackslash{}"),
            ('^', _) => out.push_str(r"\textasciicircum{}"),
            ('~', _) => out.push_str(r"\textasciitilde{}"),
            ('−', _) => out.push_str("$-$"),
            ('′', _) => out.push_str("$'$"),
            // These would join their neighbours, or start an option.
            ('-' | '<' | '>' | '`' | '[' | '*', _) => out.extend(['{', c, '}']),
            _ if command(c).is_some() || look_alike(c).is_some() || script(c).is_some() => {
                out.push('$');
                in_maths(out, c.encode_utf8(&mut [0; 4]), "");
                out.push('$');
            }
            _ => out.push(c),
        }
    }
}
