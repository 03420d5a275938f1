//! Markdown with maths, as pandoc and GitHub read it.

use super::{Document, TYPESET, latex, png, printable};
use crate::sheet::Sheet;
use crate::sheet::blocks::Block;
use crate::sheet::breaking::Room;
use crate::sheet::grid::{Cell, Grid, Verdict};
use crate::sheet::page::Page;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::prelude::rust_2024::*;

/// Word has wider margins and larger type.
const ROOM: Room = Room { width: 72, ..TYPESET };

fn escape(out: &mut String, text: &str) {
    let mut previous = ' ';
    for (at, c) in text.trim().char_indices().map(|(at, c)| (at, printable(c))) {
        // Near the start of a line, these may open a list.
        let is_special = r"\`*_{}[]<>#|$&~^@!".contains(c)
            || at < 10 && "+-.):=(%".contains(c)
            || c == previous && "-.".contains(c);
        out.extend(is_special.then_some('\\').into_iter().chain([c]));
        previous = c;
    }
}

/// GitHub reads Markdown before it reads maths, and pandoc does not know its way round that. So what
/// Markdown would take for emphasis, a tag or an escape is spelt in another way.
const RESPELT: [(&str, &str); 13] = [
    // In Word, a power of nothing leaves an empty box.
    (r"{}^{\circ}", r"\text{°}"),
    (r"\_", r"\text{＿}"),
    (r"\%", r"\text{％}"),
    (r"\#", r"\text{＃}"),
    (r"\&", r"\text{＆}"),
    (r"\$", r"\text{＄}"),
    (r"\{", r"{\lbrace}"),
    (r"\}", r"{\rbrace}"),
    ("`", "‘"),
    ("_", " _ "),
    ("*", r"\ast"),
    ("<", r"\lt"),
    ("](", "]{}("),
];

/// Writes maths between these `dollars`, which no space may touch.
fn maths<'a>(
    document: &'a mut Document,
    dollars: &str,
    write: impl FnOnce(&mut Document),
) -> &'a mut Document {
    let mut inner = Document::new(&latex::SIGNS, escape);
    write(&mut inner);
    let text = RESPELT
        .iter()
        .fold(inner.out, |text, (from, to)| if text.contains(from) { text.replace(from, to) } else { text });
    if text.is_empty() {
        return document;
    }
    document.raw(dollars).raw(text.trim_start()).raw(if text.ends_with(' ') { "{}" } else { "" }).raw(dollars)
}

pub(in crate::sheet) fn document(sheet: &Sheet) -> String {
    let page = Page::of(sheet, ROOM);
    let mut document = Document::new(&latex::SIGNS, escape);
    document.raw("# ").text(page.title).raw("\n\n");
    for (label, text) in &page.details {
        document.raw("**").raw(label).raw(":** ").text(text).raw("\n\n");
    }
    if let Some(outcome) = &page.outcome {
        document.raw("**").raw(&outcome.text).raw("**\n\n");
    }
    page.write(&mut |blocks| blocks.iter().for_each(|own| block(&mut document, own)));
    document.out
}

fn block(document: &mut Document, block: &Block<'_>) {
    match block {
        Block::Heading(level, text, _) => {
            document.raw(["## ", "### ", "#### "][level - 1]).text(text).raw("\n\n")
        }
        Block::Caption(text) if text.trim().is_empty() => document,
        Block::Caption(text) => document.raw("**").text(text).raw("**\n\n"),
        Block::Table(grid) | Block::Summary(grid) => table(document, grid),
        // Word takes an SVG only if pandoc finds a program to convert it.
        Block::Plot(drawing) => document
            .raw("![](data:image/png;base64,")
            .raw(&BASE64_STANDARD.encode(png::of(drawing)))
            .raw(")\n\n"),
        Block::Note(text) => document.text(text).raw("\n\n"),
        Block::Alert(alert) => document.raw("**").text(&alert.text).raw("**\n\n"),
        Block::Rule => document.raw("* * *\n\n"),
        Block::Inputs(inputs) => {
            for input in inputs {
                maths(document.raw("- "), "$", |maths| _ = maths.maths(&input.symbol).maths(&input.value));
                document.raw(if input.note.is_empty() { "" } else { " — " }).text(&input.note).raw("\n");
            }
            document.raw("\n")
        }
        Block::Equation(equation) => {
            let write = |maths: &mut Document| {
                latex::aligned(maths, "", equation);
                if let Some(remark) = &equation.remark {
                    let font = if remark.passed.is_some() { r"\qquad\textbf{" } else { r"\qquad\text{" };
                    maths.raw(font).raw(&remark.text).raw("}");
                }
            };
            maths(document, "$$", write).raw("\n\n")
        }
    };
}

fn table<'a>(document: &'a mut Document, grid: &Grid) -> &'a mut Document {
    let (widths, numeric) = (grid.widths(ROOM), grid.numeric());
    let columns: Vec<usize> = (0..widths.len()).filter(|&column| !grid.is_for_bars(column)).collect();
    columns.iter().for_each(|&column| _ = document.raw("| ").text(&grid.headings[column]).raw(" "));
    document.raw("|\n");
    // In Word, the columns are as wide as their dashes.
    for &column in &columns {
        document.raw("|").raw(&"-".repeat(widths[column])).raw(if numeric[column] { ":" } else { "" });
    }
    document.raw("|\n");
    for row in &grid.rows {
        for &column in &columns {
            document.raw("| ");
            match &row[column] {
                Cell::Text(text) | Cell::Link(text, _) => document.text(text),
                Cell::Number(text) => document.raw(text),
                Cell::Maths(formula) => maths(document, "$", |maths| _ = maths.maths(formula)),
                Cell::Verdict(Verdict::Passed) => document.raw(Verdict::Passed.words()),
                Cell::Verdict(own) => document.raw("**").raw(own.words()).raw("**"),
                Cell::Bar(..) => document,
            }
            .raw(" ");
        }
        document.raw("|\n");
    }
    document.raw("\n")
}
