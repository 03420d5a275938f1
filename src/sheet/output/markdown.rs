//! Markdown with maths, as pandoc and GitHub read it.

use super::{Document, TYPESET, latex, printable};
use crate::sheet::Sheet;
use crate::sheet::breaking::Room;
use crate::sheet::page::{Block, Page};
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
    for block in &page.blocks {
        match block {
            Block::Heading(level, text) => {
                document.raw(["## ", "### ", "#### "][level - 1]).text(text).raw("\n\n")
            }
            Block::Note(text) => document.text(text).raw("\n\n"),
            Block::Alert(alert) => document.raw("**").text(&alert.text).raw("**\n\n"),
            Block::Rule => document.raw("* * *\n\n"),
            Block::Inputs(inputs) => {
                for input in inputs {
                    maths(document.raw("- "), "$", |maths| {
                        _ = maths.maths(&input.symbol).maths(&input.value)
                    });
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
                maths(&mut document, "$$", write).raw("\n\n")
            }
        };
    }
    if !page.checks.is_empty() {
        document.raw(
            "## Summary of checks\n\n| Check | Requirement | Ratio | Result |\n|--------|------|---:|----|\n",
        );
        for check in &page.checks {
            maths(document.raw("| ").text(&check.label).raw(" | "), "$", |maths| {
                _ = maths.maths(&check.relation)
            });
            document.raw(" | ").raw(&check.ratio).raw(" | **").raw(check.verdict).raw("** |\n");
        }
    }
    document.out
}
