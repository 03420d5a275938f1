//! A whole Typst document.

use super::{Document, TYPESET, printable};
use crate::sheet::Sheet;
use crate::sheet::formula::{Fence, Sign};
use crate::sheet::notation::{Signs, Stacked};
use crate::sheet::page::{Block, Page};
use crate::sheet::site::Mark;
use crate::sheet::site::Operator;
use std::prelude::rust_2024::*;

const PREAMBLE: &str = r##"#set page(paper: "a4", margin: 20mm, numbering: "1 / 1")
#set text(size: 10pt, font: "New Computer Modern")
#show math.equation.where(block: true): set align(left)
#show heading: set block(above: 1.3em, below: 0.9em)
#let grey(body) = text(fill: rgb("#4a4a4a"), body)
#let ok(body) = text(fill: rgb("#17632f"), weight: "bold", body)
#let fails(body) = text(fill: rgb("#b3261e"), weight: "bold", body)
#let note(body) = block(sticky: true, above: 1em, below: 0.7em, text(size: 9pt, grey(body)))
#let step(body, remark) = block(above: 0.9em, below: 0.9em, inset: (left: 1em), grid(columns: (1fr, auto), align: bottom, body, remark))
"##;

static SIGNS: Signs = Signs {
    stacked: Some(Stacked {
        fraction: ["frac(", ", ", ") "],
        power: ["attach(", ", tr: ", ") "],
        root: ["root(", ", ", ") "],
        degree_is_last: false,
        times: "times ",
        tall_brackets: ["lr((", ")) "],
    }),
    sign: |sign| match sign {
        Sign::Operator(Operator::Add) => "+ ",
        Sign::Operator(Operator::Sub) => "- ",
        Sign::Operator(Operator::Mul) => "dot.op ",
        Sign::Operator(Operator::Div) => "slash ",
        Sign::Operator(Operator::Le) => "<= ",
        Sign::Operator(Operator::Lt) => "< ",
        Sign::Operator(Operator::Ge) => ">= ",
        Sign::Operator(Operator::Gt) => "> ",
        Sign::Operator(Operator::Eq) => "= ",
        Sign::Operator(Operator::Ne) => "!= ",
        Sign::Operator(Operator::And | Operator::Or | Operator::Rem) => "thick thick ",
        Sign::Operator(Operator::Angle) => "thin angle ",
        Sign::Gives => "quad arrow.r quad ",
        Sign::Comma => r"\, thin ",
        Sign::Point => r#"class("normal", \.) "#,
        Sign::Space => "med ",
        Sign::Indent => "wide zws ",
        Sign::Open => r"\( ",
        Sign::Close => r"\) ",
        Sign::OpenIndex => r"\[ ",
        Sign::CloseIndex => r"\] ",
    },
    minus: r#"class("normal", -) "#,
    brackets: ["lr((", ")) "],
    fence: |fence| match fence {
        Fence::Bars => ["abs(", ") "],
        Fence::Floor => ["floor(", ") "],
        Fence::Ceiling => ["ceil(", ") "],
    },
    square_root: ["sqrt(", ") "],
    subscript: ["attach(", ", br: ", ") "],
    mark: |mark| match mark {
        Mark::Prime => ["attach(", ", tr: prime) "],
        Mark::Star => ["attach(", ", tr: ast) "],
        Mark::Bar => ["macron(", ") "],
        Mark::Dot => ["dot(", ") "],
        Mark::DoubleDot => ["dot.double(", ") "],
        Mark::Hat => ["hat(", ") "],
        Mark::Tilde => ["tilde(", ") "],
    },
    matrix: [r#"mat(delim: "[", "#, ") "],
    matrix_gaps: [", ", "; "],
    italic: |out, text| match text.chars().count() {
        1 => out.extend([text, " "]),
        _ => quoted(out, ["italic(", ") "], text),
    },
    // As a function's result, text gets no spaces from those in the source.
    upright: |out, text| match text {
        "°" => out.push_str("degree "),
        _ => quoted(out, [r#"class("normal", upright("#, ")) "], text),
    },
    digits: |out, digits| out.extend([digits, " "]),
    code: |out, code| quoted(out, [r#"class("normal", mono(upright("#, "))) "], code),
};

fn quoted(out: &mut String, [before, after]: [&str; 2], text: &str) {
    out.extend([before, "\""]);
    out.extend(
        text.chars()
            .map(printable)
            .flat_map(|c| matches!(c, '"' | '\\').then_some('\\').into_iter().chain([c])),
    );
    out.extend(["\"", after]);
}

fn marked(document: &mut Document, text: &str, passed: Option<bool>) {
    document.raw(passed.map_or("grey(", |passed| if passed { "ok(" } else { "fails(" })).text(text).raw(")");
}

pub(in crate::sheet) fn document(sheet: &Sheet) -> String {
    let page = Page::of(sheet, TYPESET);
    let mut document = Document::new(&SIGNS, |out, text| quoted(out, ["", ""], text));
    document.raw(PREAMBLE).raw("#text(size: 17pt, weight: \"bold\", ").text(page.title).raw(")\n\n");
    for (label, text) in &page.details {
        document.raw("#grey[").raw(label).raw("] #").text(text).raw(" #h(2em)\n");
    }
    document.raw("#grey[Checked] #box(line(length: 30mm, stroke: 0.4pt))\n\n");
    if let Some(outcome) = &page.outcome {
        marked(document.raw("#"), &outcome.text, outcome.passed);
    }
    document.raw("\n#line(length: 100%, stroke: 0.5pt)\n");
    for block in &page.blocks {
        match block {
            Block::Heading(level, text) => document
                .raw(["#heading(level: 2, ", "#heading(level: 3, ", "#note(strong("][level - 1])
                .text(text)
                .raw(if *level == 3 { "))\n" } else { ")\n" }),
            Block::Note(text) => document.raw("#note(").text(text).raw(")\n"),
            Block::Alert(alert) => {
                marked(document.raw("#block("), &alert.text, alert.passed);
                document.raw(")\n")
            }
            Block::Rule => document.raw("#line(length: 20mm, stroke: 0.2pt)\n"),
            Block::Inputs(inputs) => {
                document.raw("#pad(left: 1em, grid(columns: 3, align: (right, left, left), column-gutter: (0.28em, 2em), row-gutter: 0.75em,\n");
                for input in inputs {
                    document
                        .raw("$")
                        .maths(&input.symbol)
                        .raw("$, $")
                        .maths(&input.value)
                        .raw("$, text(size: 9pt, grey(")
                        .text(&input.note)
                        .raw(")),\n");
                }
                document.raw("))\n")
            }
            Block::Equation(equation) => {
                document.raw("#step($ ").maths(&equation.lead);
                for (place, line) in equation.lines.iter().enumerate() {
                    document.raw(if place == 0 { "& " } else { "\\\n& " }).maths(line);
                }
                document.raw("$, ");
                let (text, passed) =
                    equation.remark.as_ref().map_or(("", None), |remark| (&remark.text, remark.passed));
                marked(&mut document, text, passed);
                document.raw(")\n")
            }
        };
    }
    if !page.checks.is_empty() {
        document.raw("#heading(level: 2)[Summary of checks]\n#table(columns: (1fr, auto, auto, auto), align: (left, left, right, left), ");
        document
            .raw("stroke: (x: none, y: 0.3pt + gray),\ntable.header[Check][Requirement][Ratio][Result],\n");
        for check in &page.checks {
            document
                .text(&check.label)
                .raw(", [")
                .inline(["$", "$"], &check.relation)
                .raw("], ")
                .text(&check.ratio)
                .raw(", ");
            marked(&mut document, check.verdict, Some(check.passed));
            document.raw(",\n");
        }
        document.raw(")\n");
    }
    document.out
}
