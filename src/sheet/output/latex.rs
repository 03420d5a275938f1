//! A whole LaTeX document. Markdown uses the same maths.

use super::latex_letters::{escape, in_maths};
use super::{Document, TYPESET};
use crate::sheet::Sheet;
use crate::sheet::blocks::{Block, Equation};
use crate::sheet::exhibit::{Drawing, Figure, HEIGHT, Pen, WIDTH};
use crate::sheet::formula::{Fence, Sign};
use crate::sheet::grid::{Cell, GAP, Grid, LIMIT_OF_BAR, Verdict};
use crate::sheet::notation::{Signs, Stacked};
use crate::sheet::page::Page;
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
\IfFileExists{pict2e.sty}{\usepackage{pict2e}\let\segment\qbezier\AtBeginDocument{\roundcap}}{\newcommand{\segment}{\qbezier[100]}}
\usepackage[hidelinks,bookmarks=false]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\LTleft}{0pt}\setlength{\LTpre}{3pt}\setlength{\LTpost}{3pt}
\setcounter{secnumdepth}{0}
\definecolor{ok}{HTML}{17632F}\definecolor{fails}{HTML}{B3261E}\definecolor{note}{HTML}{4A4A4A}\definecolor{link}{HTML}{1F4E99}
\newcommand{\member}[1]{\raisebox{14pt}[0pt][0pt]{\hypertarget{member-#1}{}}}
\newcommand{\ratio}[3]{\leavevmode\rlap{\textcolor{black!10}{\rule{\linewidth}{6pt}}}\rlap{\textcolor{#1}{\rule{#2\linewidth}{6pt}}}\hspace*{#3\linewidth}\rule[-1.5pt]{0.7pt}{9pt}}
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
    page.write(&mut |blocks| blocks.iter().for_each(|own| block(&mut document, own)));
    document.out + "\\end{document}\n"
}

fn block(document: &mut Document, block: &Block<'_>) {
    match block {
        Block::Heading(level, text, anchor) => {
            document.raw(
                [r"\subsection{\raggedright ", r"\subsubsection{\raggedright ", r"\note{\bfseries "]
                    [level - 1],
            );
            anchor.iter().for_each(|anchor| _ = document.put(format_args!(r"\protect\member{{{anchor}}}")));
            document.breakable(text, r"\allowbreak{}").raw("}\n")
        }
        Block::Caption(text) => {
            document.raw(r"\par\medskip\note{\bfseries\color{black}").text(text).raw("}\n")
        }
        Block::Table(grid) | Block::Summary(grid) => table(document, grid),
        Block::Plot(drawing) => plot(document, drawing),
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

fn table<'a>(document: &'a mut Document, grid: &Grid) -> &'a mut Document {
    // Widths that are given need no second run to line up. A table that is too wide takes smaller type.
    let widths = grid.widths(TYPESET);
    let scale = (TYPESET.width as f64 / widths.iter().sum::<usize>() as f64).min(1.0);
    let digit = 170.0 / TYPESET.width as f64 * scale;
    document.put(format_args!(
        r"{{\fontsize{{{:.1}}}{{{:.1}}}\selectfont\tabcolsep={digit:.2}mm",
        9.5 * scale,
        13.0 * scale
    ));
    document.raw("\n\\begin{longtable}{@{}");
    for (width, is_numeric) in widths.into_iter().zip(grid.numeric()) {
        let side = if is_numeric { "left" } else { "right" };
        document.put(format_args!(
            r">{{\ragged{side}\arraybackslash}}p{{{:.1}mm}}",
            (width - GAP) as f64 * digit
        ));
    }
    document.raw("@{}}\n");
    for (column, heading) in grid.headings.iter().enumerate() {
        document.raw(if column == 0 { r"\textbf{" } else { r" & \textbf{" }).text(heading).raw("}");
    }
    document.raw(" \\\\ \\hline\\endhead\n");
    for row in &grid.rows {
        for (column, cell) in row.iter().enumerate() {
            document.raw(if column == 0 { "" } else { " & " });
            match cell {
                Cell::Text(text) => _ = document.breakable(text, r"\allowbreak{}"),
                Cell::Number(text) => {
                    _ = document
                        .raw(if text.starts_with('-') { "$-$" } else { "" })
                        .text(text.trim_start_matches('-'))
                }
                Cell::Link(text, anchor) => {
                    document
                        .put(format_args!(r"\hyperlink{{member-{anchor}}}{{\textcolor{{link}}{{"))
                        .breakable(text, r"\allowbreak{}")
                        .raw("}}");
                }
                Cell::Maths(formula) => _ = document.inline(["$", "$"], formula),
                Cell::Bar(part, passed) => {
                    let colour = if *passed { "ok" } else { "fails" };
                    document.put(format_args!(r"\ratio{{{colour}}}{{{part:.3}}}{{{LIMIT_OF_BAR:.3}}}"));
                }
                Cell::Verdict(own) => {
                    marked(document.raw(r"\leavevmode"), own.words(), Some(*own == Verdict::Passed))
                }
            }
        }
        document.raw(" \\\\\n");
    }
    document.raw("\\end{longtable}}\n")
}

/// Only what every LaTeX can draw. With `pict2e`, the lines are smooth.
fn plot<'a>(document: &'a mut Document, drawing: &Drawing) -> &'a mut Document {
    document.put(format_args!("\\par{{\\unitlength=1pt\\footnotesize\\begin{{picture}}({WIDTH},{HEIGHT})\n"));
    for figure in &drawing.0 {
        match figure {
            Figure::Line(points, pen) => {
                document.put(format_args!(
                    "\\color[HTML]{{{}}}\\linethickness{{{}pt}}\n",
                    pen.colour(),
                    pen.width()
                ));
                for pair in points.windows(2) {
                    let ([x0, y0], [x1, y1]) =
                        ([pair[0][0], HEIGHT - pair[0][1]], [pair[1][0], HEIGHT - pair[1][1]]);
                    document.put(format_args!(
                        "\\segment({x0:.1},{y0:.1})({:.2},{:.2})({x1:.1},{y1:.1})\n",
                        x0.midpoint(x1),
                        y0.midpoint(y1)
                    ));
                }
            }
            Figure::Dot([x, y]) => {
                document.put(format_args!(
                    "\\color[HTML]{{{}}}\\put({x:.1},{:.1}){{\\circle*{{4}}}}\n",
                    Pen::Curve.colour(),
                    HEIGHT - y
                ));
            }
            Figure::Label([x, y], anchor, text) => {
                let (side, text) = (["l", "", "r"][*anchor as usize], text.replacen('-', "−", 1));
                document
                    .put(format_args!(
                        r"\color{{black}}\put({x:.1},{:.1}){{\makebox(0,0)[{side}]{{",
                        HEIGHT - y
                    ))
                    .text(&text)
                    .raw("}}\n");
            }
        }
    }
    document.raw("\\end{picture}}\\par\\nopagebreak\n")
}
