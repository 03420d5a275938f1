//! A whole Typst document.

use super::{Document, TYPESET, printable};
use crate::sheet::Sheet;
use crate::sheet::blocks::Block;
use crate::sheet::exhibit::{Drawing, Figure, HEIGHT, Pen, WIDTH};
use crate::sheet::formula::{Fence, Sign};
use crate::sheet::grid::{Cell, Grid, LIMIT_OF_BAR, Verdict, is_failed};
use crate::sheet::notation::{Signs, Stacked};
use crate::sheet::page::Page;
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
#let rows(sides, headings, ..cells) = text(size: 9.5pt, table(columns: sides.len(), align: sides, inset: (x: 0.55em, y: 0.4em),
  stroke: (x: none, y: 0.3pt + gray), table.header(..headings.map(strong)), ..cells))
#let failed(..cells) = cells.pos().map(cell => table.cell(fill: rgb("#fbe9e7"), cell))
#let member(target, name) = link(target, text(fill: rgb("#1f4e99"), name))
#let ratio(passed, part, limit) = box(width: 22mm, height: 6pt, fill: luma(230), {
  place(rect(width: part * 100%, height: 100%, fill: rgb(if passed { "#17632f" } else { "#b3261e" })))
  place(dx: limit * 100%, dy: -1.5pt, rect(width: 0.7pt, height: 9pt, fill: black)) })
#let polyline(colour, width, points) = for (start, end) in points.zip(points.slice(1)) {
  place(line(start: start, end: end, stroke: (paint: rgb(colour), thickness: width, cap: "round"))) }
#let spot(colour, x, y) = place(dx: x - 2pt, dy: y - 2pt, circle(radius: 2pt, fill: rgb(colour)))
#let word(side, x, y, body) = place(dx: x - (if side == left { 0pt } else if side == right { 200pt } else { 100pt }), dy: y - 2.7pt,
  box(width: 200pt, align(side, text(size: 8pt, body))))
"##;

/// Joins two strings at a place where a line may end.
const BREAK: &str = r#" + "\u{200b}" + "#;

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
        Sign::Point => r#"class("normal", upright(".")) "#,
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
    page.write(&mut |blocks| blocks.iter().for_each(|own| block(&mut document, own)));
    document.out
}

fn block(document: &mut Document, block: &Block<'_>) {
    match block {
        Block::Heading(level, text, anchor) => {
            document
                .raw(["#heading(level: 2, ", "#heading(level: 3, ", "#note(strong("][level - 1])
                .breakable(text, BREAK);
            document.raw(if *level == 3 { "))" } else { ")" });
            anchor.iter().for_each(|anchor| _ = document.put(format_args!(" <member-{anchor}>")));
            document.raw("\n")
        }
        Block::Caption(text) => {
            document.raw("#block(sticky: true, text(size: 9pt, strong(").text(text).raw(")))\n")
        }
        Block::Table(grid) | Block::Summary(grid) => table(document, grid),
        Block::Plot(drawing) => plot(document, drawing),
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
            marked(document, text, passed);
            document.raw(")\n")
        }
    };
}

fn table<'a>(document: &'a mut Document, grid: &Grid) -> &'a mut Document {
    document.raw("#rows((");
    grid.numeric()
        .into_iter()
        .for_each(|is_numeric| _ = document.raw(if is_numeric { "right, " } else { "left, " }));
    document.raw("), (");
    grid.headings.iter().for_each(|heading| _ = document.text(heading).raw(", "));
    document.raw("),\n");
    for row in &grid.rows {
        document.raw(if is_failed(row) { "..failed(" } else { "" });
        for cell in row {
            match cell {
                Cell::Text(text) => _ = document.breakable(text, BREAK),
                Cell::Number(text) => _ = document.text(&text.replace('-', "−")),
                Cell::Link(text, anchor) => {
                    _ = document
                        .put(format_args!("member(<member-{anchor}>, "))
                        .breakable(text, BREAK)
                        .raw(")")
                }
                Cell::Maths(formula) => _ = document.raw("[").inline(["$", "$"], formula).raw("]"),
                Cell::Bar(part, passed) => {
                    _ = document.put(format_args!("ratio({passed}, {part:.3}, {LIMIT_OF_BAR:.3})"))
                }
                Cell::Verdict(own) => marked(document, own.words(), Some(*own == Verdict::Passed)),
            }
            document.raw(", ");
        }
        document.raw(if is_failed(row) { "),\n" } else { "\n" });
    }
    document.raw(")\n")
}

fn plot<'a>(document: &'a mut Document, drawing: &Drawing) -> &'a mut Document {
    document.put(format_args!("#block(width: {WIDTH}pt, height: {HEIGHT}pt, sticky: true, {{\n"));
    for figure in &drawing.0 {
        match figure {
            Figure::Line(points, pen) => {
                document.put(format_args!("polyline(\"#{}\", {}pt, (", pen.colour(), pen.width()));
                points.iter().for_each(|[x, y]| _ = document.put(format_args!("({x:.1}pt, {y:.1}pt), ")));
                document.raw("))\n")
            }
            Figure::Dot([x, y]) => {
                document.put(format_args!("spot(\"#{}\", {x:.1}pt, {y:.1}pt)\n", Pen::Curve.colour()))
            }
            Figure::Label([x, y], anchor, text) => {
                let side = ["left", "center", "right"][*anchor as usize];
                document
                    .put(format_args!("word({side}, {x:.1}pt, {y:.1}pt, "))
                    .text(&text.replace('-', "−"))
                    .raw(")\n")
            }
        };
    }
    document.raw("})\n")
}
