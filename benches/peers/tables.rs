//! Reading a table with units in its headings.

use crate::{Comparison, Row, Work};
use fastrand::Rng;
use forallpeople::table;
use serde::Deserialize;
use std::cell::LazyCell;
use std::fmt::Write;
use std::hint::black_box;
use std::process::Command;

forallpeople::units!("engineering");

const MILLION: usize = 1_000_000;

#[derive(Deserialize)]
#[allow(dead_code)]
struct Beam<L, W, M> {
    span: L,
    load: W,
    capacity: M,
}

fn file(headings: &str, rows: usize) -> String {
    let (mut random, mut text) = (Rng::with_seed(1), format!("{headings}\r\n"));
    for _ in 0..rows {
        write!(
            text,
            "{:.1},{:.3},{:.2}\r\n",
            random.f64() * 9000.0,
            random.f64() * 50.0,
            random.f64() * 900.0
        )
        .unwrap();
    }
    text
}

fn ours(headings: &'static str, rows: usize, files: usize) -> Work {
    let text = LazyCell::new(move || file(headings, rows));
    Box::new(move || {
        (0..files).for_each(|_| _ = black_box(table::read::<Beam<Length, LineLoad, Moment>>(&*text).unwrap()))
    })
}

fn bare() -> Work {
    let text = LazyCell::new(|| file("span,load,capacity", MILLION));
    Box::new(move || {
        let rows: Result<Vec<Beam<f64, f64, f64>>, _> =
            csv::Reader::from_reader(text.as_bytes()).deserialize().collect();
        black_box(rows.unwrap());
    })
}

const NAMED: &str = "Span (mm),Load (kN/m),Capacity (kNm)";
const COMPOUND: &str = "Span (feet),Load (N/mm),Capacity (kip-in)";

pub fn comparisons(_: &mut Rng) -> Vec<Comparison> {
    let compare = |name, against, target, ours, theirs| Comparison {
        name,
        against,
        target,
        operations: MILLION,
        ours,
        theirs,
    };
    vec![
        compare("Table of a million rows", "csv, bare f64", Some(2.0), ours(NAMED, MILLION, 1), bare()),
        compare(
            "Table of a million rows, compound units",
            "csv, bare f64",
            Some(2.0),
            ours(COMPOUND, MILLION, 1),
            bare(),
        ),
        compare(
            "Table of a million rows, for each",
            "100,000 rows",
            None,
            ours(NAMED, MILLION, 1),
            ours(NAMED, MILLION / 10, 10),
        ),
    ]
}

/// Prints the bytes by which making and reading a file raises the peak memory of a Linux process.
pub fn print_peak(rows: usize) {
    let peak = || -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
    };
    ours(NAMED, 1, 1)();
    let before = peak();
    ours(NAMED, rows, 1)();
    println!("{}", (peak() - before) * 1024);
}

pub fn memory() -> Vec<Row> {
    let [ours, theirs] = [MILLION, MILLION / 10].map(|rows| {
        let output = Command::new(std::env::current_exe().unwrap())
            .args(["read", &rows.to_string()])
            .output()
            .unwrap();
        String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().unwrap() / rows as f64
    });
    vec![Row {
        name: "Peak memory of a million rows, for each",
        against: "100,000 rows",
        target: None,
        ours,
        theirs,
        unit: "B",
    }]
}
