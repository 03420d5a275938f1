//! A whole LaTeX document. Markdown uses the same maths.

use super::{Document, TYPESET, printable};
use crate::sheet::Sheet;
use crate::sheet::formula::{Fence, Sign};
use crate::sheet::notation::{Signs, Stacked};
use crate::sheet::page::{Block, Equation, Page};
use crate::sheet::site::Mark;
use crate::sheet::site::Operator;
use std::prelude::rust_2024::*;

const PREAMBLE: &str = r"\documentclass[10pt,a4paper]{article}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}
\makeatletter\def\UTFviii@undefined@err#1{\fbox{?}\GenericWarning{}{LaTeX Warning: a letter needs LuaLaTeX or XeLaTeX}}\makeatother
\else\usepackage{fontspec}\fi
\usepackage[margin=20mm]{geometry}
\usepackage{amsmath,array,longtable,xcolor}
\setlength{\parindent}{0pt}
\setlength{\LTleft}{0pt}\setlength{\LTpre}{3pt}\setlength{\LTpost}{3pt}
\setcounter{secnumdepth}{0}
\definecolor{ok}{HTML}{17632F}\definecolor{fails}{HTML}{B3261E}\definecolor{note}{HTML}{4A4A4A}
\newcommand{\note}[1]{\par\addvspace{4pt}{\small\color{note}#1\par}\nopagebreak}
\newenvironment{step}{\par\addvspace{4pt}\hspace*{1em}}{\par\addvspace{4pt}}
\begin{document}
";

pub(super) static SIGNS: Signs = Signs {
    stacked: Some(Stacked {
        fraction: [r"\frac{", "}{", "}"],
        power: ["{", "}^{", "}"],
        root: [r"\sqrt[", "]{", "}"],
        degree_is_last: false,
        times: r" \times ",
        tall_brackets: [r"{\left(", r"\right)}"],
    }),
    sign: |sign| match sign {
        Sign::Operator(Operator::Add) => " + ",
        Sign::Operator(Operator::Sub) => " - ",
        Sign::Operator(Operator::Mul) => r" \cdot ",
        Sign::Operator(Operator::Div) => "/",
        Sign::Operator(Operator::Le) => r" \le ",
        Sign::Operator(Operator::Lt) => " < ",
        Sign::Operator(Operator::Ge) => r" \ge ",
        Sign::Operator(Operator::Gt) => " > ",
        Sign::Operator(Operator::Eq) => " = ",
        Sign::Operator(Operator::Ne) => r" \ne ",
        Sign::Operator(Operator::And | Operator::Or | Operator::Rem) => r"\ \ ",
        Sign::Operator(Operator::Angle) => r"\ \angle ",
        Sign::Gives => r"\quad\rightarrow\quad ",
        Sign::Comma => r",\ ",
        Sign::Point => ".",
        Sign::Space => r"\ ",
        Sign::Indent => r"\qquad{}",
        Sign::Open => "(",
        Sign::Close => ")",
        Sign::OpenIndex => "[",
        Sign::CloseIndex => "]",
    },
    minus: "{-}",
    brackets: ["(", ")"],
    fence: |fence| match fence {
        Fence::Bars => [r"{\left\lvert ", r"\right\rvert}"],
        Fence::Floor => [r"{\left\lfloor ", r"\right\rfloor}"],
        Fence::Ceiling => [r"{\left\lceil ", r"\right\rceil}"],
    },
    square_root: [r"\sqrt{", "}"],
    subscript: ["", "_{", "}"],
    mark: |mark| match mark {
        Mark::Prime => ["", "'"],
        Mark::Star => ["", "^{*}"],
        Mark::Bar => [r"\bar{", "}"],
        Mark::Dot => [r"\dot{", "}"],
        Mark::DoubleDot => [r"\ddot{", "}"],
        Mark::Hat => [r"\hat{", "}"],
        Mark::Tilde => [r"\tilde{", "}"],
    },
    matrix: [r"\begin{bmatrix}", r"\end{bmatrix}"],
    matrix_gaps: [" & ", r" \\ "],
    italic: |out, text| in_maths(out, text, if text.len() > 1 { r"\mathit{" } else { "" }),
    upright: |out, text| in_maths(out, text, r"\mathrm{"),
    digits: |out, digits| out.push_str(digits),
    code: |out, code| in_maths(out, code, r"\mathtt{"),
};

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
    let digit =
        |all: &str| all.chars().zip("0123456789-".chars()).find(|&(own, _)| own == c).map(|(_, digit)| digit);
    digit("⁰¹²³⁴⁵⁶⁷⁸⁹⁻").map(|digit| ['^', digit]).or_else(|| Some(['_', digit("₀₁₂₃₄₅₆₇₈₉")?]))
}

/// Text within maths, with its letters in `font`.
fn in_maths(out: &mut String, mut text: &str, font: &str) {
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

fn escape(out: &mut String, text: &str) {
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

/// The lines of an equation, aligned after its lead.
pub(super) fn aligned(document: &mut Document, option: &str, equation: &Equation) {
    document.raw(r"\begin{aligned}").raw(option).raw("{}").maths(&equation.lead);
    for (place, line) in equation.lines.iter().enumerate() {
        document.raw(if place == 0 { " &" } else { " \\\\\n&" }).maths(line);
    }
    document.raw(r"\end{aligned}");
}

fn marked(document: &mut Document, text: &str, passed: Option<bool>) {
    let start = match passed {
        Some(true) => r"\textcolor{ok}{\bfseries ",
        Some(false) => r"\textcolor{fails}{\bfseries ",
        None => r"\textcolor{note}{",
    };
    document.raw(start).text(text).raw("}");
}

pub(in crate::sheet) fn document(sheet: &Sheet) -> String {
    let page = Page::of(sheet, TYPESET);
    let mut document = Document::new(&SIGNS, escape);
    document.raw(PREAMBLE).raw(r"{\LARGE\bfseries ").text(page.title).raw("\\par}\\medskip\n");
    for (label, text) in &page.details {
        document.raw(r"{\color{note}").raw(label).raw("} ").text(text).raw("\\qquad\n");
    }
    document.raw("{\\color{note}Checked} \\rule{30mm}{0.4pt}\\par\\medskip\n");
    if let Some(outcome) = &page.outcome {
        marked(&mut document, &outcome.text, outcome.passed);
    }
    document.raw("\\par\\smallskip\\hrule\\medskip\n");
    for block in &page.blocks {
        match block {
            Block::Heading(level, text) => document
                .raw([r"\subsection{", r"\subsubsection{", r"\note{\bfseries "][level - 1])
                .text(text)
                .raw("}\n"),
            Block::Note(text) => document.raw(r"\note{").text(text).raw("}\n"),
            Block::Alert(alert) => {
                marked(document.raw(r"\note{"), &alert.text, alert.passed);
                document.raw("}\n")
            }
            Block::Rule => document.raw("\\par\\smallskip{\\color{note}\\rule{20mm}{0.2pt}}\\par\n"),
            Block::Inputs(inputs) => {
                document.raw("\\begin{longtable}{@{\\hspace{1em}}r@{}l@{\\qquad}>{\\small\\raggedright\\arraybackslash}p{72mm}@{}}\n");
                for input in inputs {
                    document
                        .raw("$")
                        .maths(&input.symbol)
                        .raw("$ & ${}")
                        .maths(&input.value)
                        .raw(r"$ & \textcolor{note}{")
                        .text(&input.note)
                        .raw("} \\\\\n");
                }
                document.raw("\\end{longtable}\n")
            }
            Block::Equation(equation) => {
                aligned(
                    document.raw(r"\begin{step}$\displaystyle"),
                    if equation.remark.is_some() { "[b]" } else { "[t]" },
                    equation,
                );
                document.raw("$");
                if let Some(remark) = &equation.remark {
                    marked(document.raw(r"\hfill"), &remark.text, remark.passed);
                }
                document.raw("\\end{step}\n")
            }
        };
    }
    if !page.checks.is_empty() {
        document.raw("\\subsection{Summary of checks}\n\\renewcommand{\\arraystretch}{1.4}\n");
        document.raw("\\begin{longtable}{@{}>{\\raggedright}p{68mm}lrl@{}}\nCheck & Requirement & Ratio & Result \\\\ \\hline\\endhead\n");
        for check in &page.checks {
            document
                .text(&check.label)
                .raw(" & ")
                .inline(["$", "$"], &check.relation)
                .raw(" & ")
                .raw(&check.ratio)
                .raw(" & ");
            marked(&mut document, check.verdict, Some(check.passed));
            document.raw(" \\\\\n");
        }
        document.raw("\\end{longtable}\n");
    }
    document.out + "\\end{document}\n"
}
