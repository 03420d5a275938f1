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
                    document.raw("- $").maths(&input.symbol).maths(&input.value).raw("$");
                    document.raw(if input.note.is_empty() { "" } else { " — " }).text(&input.note).raw("\n");
                }
                document.raw("\n")
            }
            Block::Equation(equation) => {
                latex::aligned(document.raw("$$"), "", equation);
                if let Some(remark) = &equation.remark {
                    document
                        .raw(if remark.passed.is_some() { r"\qquad\textbf{" } else { r"\qquad\text{" })
                        .raw(&remark.text)
                        .raw("}");
                }
                document.raw("$$\n\n")
            }
        };
    }
    if !page.checks.is_empty() {
        document.raw(
            "## Summary of checks\n\n| Check | Requirement | Ratio | Result |\n|--------|------|--:|--|\n",
        );
        for check in &page.checks {
            document.raw("| ").text(&check.label).raw(" | ").inline(["$", "$"], &check.relation);
            document.raw(" | ").raw(&check.ratio).raw(" | **").raw(check.verdict).raw("** |\n");
        }
    }
    document.out
}
