//! One self-contained HTML page, with MathML and no script.

use super::{Document, TYPESET, printable};
use crate::sheet::Sheet;
use crate::sheet::blocks::Block;
use crate::sheet::exhibit::{Drawing, Figure, HEIGHT, Pen, WIDTH};
use crate::sheet::formula::{Fence, Sign};
use crate::sheet::grid::{Cell, Grid, LIMIT_OF_BAR, Verdict, is_failed, verdict};
use crate::sheet::notation::{Signs, Stacked};
use crate::sheet::page::Page;
use crate::sheet::site::Mark;
use crate::sheet::site::Operator;
use std::format;
use std::prelude::rust_2024::*;

/// The empty identifier gives an operator at the start of a line its spacing.
const MATH: [&str; 2] = ["<math><mi></mi>", "</math>"];

static SIGNS: Signs = Signs {
    stacked: Some(Stacked {
        fraction: ["<mfrac><mrow>", "</mrow><mrow>", "</mrow></mfrac>"],
        power: ["<msup><mrow>", "</mrow><mrow>", "</mrow></msup>"],
        root: ["<mroot><mrow>", "</mrow><mrow>", "</mrow></mroot>"],
        degree_is_last: true,
        times: "<mo>×</mo>",
        tall_brackets: ["<mrow><mo>(</mo>", "<mo>)</mo></mrow>"],
    }),
    sign: |sign| match sign {
        Sign::Operator(Operator::Add) => "<mo>+</mo>",
        Sign::Operator(Operator::Sub) => "<mo>−</mo>",
        Sign::Operator(Operator::Mul) => "<mo>⋅</mo>",
        Sign::Operator(Operator::Div) => "<mtext>/</mtext>",
        Sign::Operator(Operator::Le) => "<mo>≤</mo>",
        Sign::Operator(Operator::Lt) => "<mo>&lt;</mo>",
        Sign::Operator(Operator::Ge) => "<mo>≥</mo>",
        Sign::Operator(Operator::Gt) => "<mo>&gt;</mo>",
        Sign::Operator(Operator::Eq) => "<mo>=</mo>",
        Sign::Operator(Operator::Ne) => "<mo>≠</mo>",
        Sign::Operator(Operator::And | Operator::Or | Operator::Rem) => r#"<mspace width="0.6em"></mspace>"#,
        Sign::Operator(Operator::Angle) => r#"<mo lspace="0.2em" rspace="0.1em">∠</mo>"#,
        Sign::Gives => r#"<mo lspace="1em" rspace="1em">→</mo>"#,
        Sign::Comma => r#"<mo rspace="0.4em">,</mo>"#,
        Sign::Point => "<mtext>.</mtext>",
        Sign::Space => r#"<mspace width="0.25em"></mspace>"#,
        Sign::Indent => r#"<mspace width="2em"></mspace><mi></mi>"#,
        Sign::Open => "<mtext>(</mtext>",
        Sign::Close => "<mtext>)</mtext>",
        Sign::OpenIndex => "<mtext>[</mtext>",
        Sign::CloseIndex => "<mtext>]</mtext>",
    },
    minus: "<mtext>−</mtext>",
    brackets: ["<mtext>(</mtext>", "<mtext>)</mtext>"],
    fence: |fence| match fence {
        Fence::Bars => ["<mrow><mo>|</mo>", "<mo>|</mo></mrow>"],
        Fence::Floor => ["<mrow><mo>⌊</mo>", "<mo>⌋</mo></mrow>"],
        Fence::Ceiling => ["<mrow><mo>⌈</mo>", "<mo>⌉</mo></mrow>"],
    },
    square_root: ["<msqrt>", "</msqrt>"],
    subscript: ["<msub>", "", "</msub>"],
    mark: |mark| match mark {
        Mark::Prime => ["<msup>", "<mo>′</mo></msup>"],
        Mark::Star => ["<msup>", "<mo>∗</mo></msup>"],
        Mark::Bar => ["<mover>", "<mtext>¯</mtext></mover>"],
        Mark::Dot => ["<mover>", "<mtext>˙</mtext></mover>"],
        Mark::DoubleDot => ["<mover>", "<mtext>¨</mtext></mover>"],
        Mark::Hat => ["<mover>", "<mtext>ˆ</mtext></mover>"],
        Mark::Tilde => ["<mover>", "<mtext>˜</mtext></mover>"],
    },
    matrix: ["<mrow><mo>[</mo><mtable><mtr><mtd>", "</mtd></mtr></mtable><mo>]</mo></mrow>"],
    matrix_gaps: ["</mtd><mtd>", "</mtd></mtr><mtr><mtd>"],
    italic: |out, text| match text.chars().count() {
        1 => element(out, ["<mi>", "</mi>"], text),
        _ => {
            out.push_str("<mrow>");
            text.split_inclusive(|_| true).for_each(|letter| element(out, ["<mi>", "</mi>"], letter));
            out.push_str("</mrow>");
        }
    },
    upright: |out, text| element(out, ["<mtext>", "</mtext>"], text),
    digits: |out, digits| element(out, ["<mn>", "</mn>"], digits),
    code: |out, code| {
        element(
            out,
            [r#"<mtext style="font: 0.85em monospace; white-space: pre">"#, "</mtext>"],
            &code.replace(' ', "\u{a0}"),
        )
    },
};

fn element(out: &mut String, [open, close]: [&str; 2], text: &str) {
    out.push_str(open);
    escape(out, text);
    out.push_str(close);
}

fn escape(out: &mut String, text: &str) {
    for c in text.chars().map(printable) {
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '"' => out.push_str("&quot;"),
            _ => out.push(c),
        }
    }
}

fn marked(document: &mut Document, tag: &str, text: &str, passed: Option<bool>) {
    let class = passed.map_or("note", |passed| if passed { "ok" } else { "fails" });
    document.raw(&format!("<{tag} class=\"{class}\">")).text(text).raw(&format!("</{tag}>"));
}

pub(in crate::sheet) fn document(sheet: &Sheet) -> String {
    let mut document = Document::new(&SIGNS, escape);
    document.raw("<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    document
        .raw("<meta name=\"viewport\" content=\"width=device-width\">\n<title>")
        .text(&sheet.title)
        .raw("</title>\n<style>\n");
    document.raw("@page { margin: 14mm 15mm; @bottom-right { content: counter(page) \" / \" counter(pages); font: 8pt serif } }\n");
    document.raw("body { margin: 0 }\n").raw(include_str!("sheet.css")).raw("</style>\n</head>\n<body>\n");
    body(&mut document, sheet);
    document.out + "</body>\n</html>\n"
}

/// For a notebook, whose page is not ours.
pub(in crate::sheet) fn fragment(sheet: &Sheet) -> String {
    let mut document = Document::new(&SIGNS, escape);
    body(document.raw("<style>\n").raw(include_str!("sheet.css")).raw("</style>\n"), sheet);
    document.out
}

fn body(document: &mut Document, sheet: &Sheet) {
    let page = Page::of(sheet, TYPESET);
    document.raw("<article class=\"sheet\">\n<header>\n<h1>").text(page.title).raw("</h1>\n<dl>");
    for (label, text) in page.details.iter().chain([&("Checked", "")]) {
        document.raw("<div><dt>").raw(label).raw("</dt><dd>").text(text).raw("</dd></div>");
    }
    document.raw("</dl>\n");
    if let Some(outcome) = &page.outcome {
        marked(document, "p", &outcome.text, outcome.passed);
    }
    document.raw("</header>\n");
    page.write(&mut |blocks| blocks.iter().for_each(|own| block(document, own)));
    document.raw("</article>\n");
}

fn block(document: &mut Document, block: &Block<'_>) {
    match block {
        Block::Heading(level, text, anchor) => {
            let id = anchor.map(|anchor| format!(" id=\"member-{anchor}\"")).unwrap_or_default();
            document
                .put(format_args!("<h{}{id}>", level + 1))
                .text(text)
                .put(format_args!("</h{}>\n", level + 1))
        }
        Block::Caption(text) => document.raw("<p class=\"caption\">").text(text).raw("</p>\n"),
        Block::Table(grid) | Block::Summary(grid) => table(document, grid),
        Block::Plot(drawing) => plot(document, drawing),
        Block::Note(text) => document.raw("<p class=\"note\">").text(text).raw("</p>\n"),
        Block::Alert(alert) => {
            marked(document, "p", &alert.text, alert.passed);
            document.raw("\n")
        }
        Block::Rule => document.raw("<hr>\n"),
        Block::Inputs(inputs) => {
            document.raw("<table class=\"inputs\">\n");
            for input in inputs {
                document
                    .raw("<tr><td>")
                    .inline(MATH, &input.symbol)
                    .raw("</td><td>")
                    .inline(MATH, &input.value);
                document.raw("</td><td class=\"note\">").text(&input.note).raw("</td></tr>\n");
            }
            document.raw("</table>\n")
        }
        Block::Equation(equation) => {
            document.raw("<div class=\"step\">").inline(MATH, &equation.lead).raw("<div>");
            for line in &equation.lines {
                document.raw("<div>").inline(MATH, line).raw("</div>");
            }
            document.raw("</div>");
            if let Some(remark) = &equation.remark {
                marked(document, "span", &remark.text, remark.passed);
            }
            document.raw("</div>\n")
        }
    };
}

fn table<'a>(document: &'a mut Document, grid: &Grid) -> &'a mut Document {
    let (numeric, has_checks) = (grid.numeric(), grid.rows.iter().any(|row| verdict(row).is_some()));
    let class = |column: usize| if numeric[column] { " class=\"number\">" } else { ">" };
    document
        .raw(if has_checks { "<table class=\"grid checks\">\n" } else { "<table class=\"grid\">\n" })
        .raw("<thead><tr>");
    for (column, heading) in grid.headings.iter().enumerate() {
        document.raw("<th").raw(class(column)).text(heading).raw("</th>");
    }
    document.raw("</tr></thead>\n");
    for row in &grid.rows {
        document.raw(if is_failed(row) { "<tr class=\"failed\">" } else { "<tr>" });
        for (column, cell) in row.iter().enumerate() {
            document.raw("<td").raw(class(column));
            match cell {
                Cell::Text(text) | Cell::Number(text) => _ = document.breakable(text, "<wbr>"),
                Cell::Link(text, anchor) => {
                    _ = document
                        .put(format_args!("<a href=\"#member-{anchor}\">"))
                        .breakable(text, "<wbr>")
                        .raw("</a>")
                }
                Cell::Maths(formula) => _ = document.inline(MATH, formula),
                Cell::Bar(part, passed) => {
                    let (class, width, limit) =
                        (if *passed { "ok" } else { "fails" }, 100.0 * part, 100.0 * LIMIT_OF_BAR);
                    document.put(format_args!(
                        "<div class=\"bar {class}\"><span style=\"width: {width:.1}%\"></span><i style=\"left: {limit:.1}%\"></i></div>"
                    ));
                }
                Cell::Verdict(own) => marked(document, "span", own.words(), Some(*own == Verdict::Passed)),
            }
            document.raw("</td>");
        }
        document.raw("</tr>\n");
    }
    document.raw("</table>\n")
}

fn plot<'a>(document: &'a mut Document, drawing: &Drawing) -> &'a mut Document {
    document.put(format_args!(
        "<svg role=\"img\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" width=\"{WIDTH}pt\" font-size=\"8\">\n"
    ));
    for figure in &drawing.0 {
        match figure {
            Figure::Line(points, pen) => {
                let (colour, width) = (pen.colour(), pen.width());
                document.put(format_args!("<polyline fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{width}\" stroke-linejoin=\"round\" points=\""));
                points.iter().for_each(|[x, y]| _ = document.put(format_args!("{x:.1},{y:.1} ")));
                document.raw("\"/>\n")
            }
            Figure::Dot([x, y]) => document.put(format_args!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"2\" fill=\"#{}\"/>\n",
                Pen::Curve.colour()
            )),
            Figure::Label([x, y], anchor, text) => {
                let anchor = ["start", "middle", "end"][*anchor as usize];
                document
                    .put(format_args!("<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\">", y + 2.7))
                    .text(text)
                    .raw("</text>\n")
            }
        };
    }
    document.raw("</svg>\n")
}
