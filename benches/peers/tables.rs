//! Reading and writing a table with units in its headings.

use crate::{Comparison, Work};
use calamine::Reader;
use fastrand::Rng;
use forallpeople::table;
use serde::{Deserialize, Serialize};
use std::cell::LazyCell;
use std::fmt::Write;
use std::hint::black_box;

forallpeople::units!("engineering");

const MILLION: usize = 1_000_000;

#[derive(Deserialize, Serialize)]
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

type Typed = Beam<Length, LineLoad, Moment>;

fn beams(rows: usize) -> Vec<Typed> {
    table::read(file(NAMED, rows)).unwrap()
}

/// Counts the rows that are refused.
fn refusing(unit: &'static str) -> Work {
    let text = LazyCell::new(move || {
        format!("span,load,capacity\n{}", format!("6.5 {unit},12 kN/m,80 kNm\n").repeat(MILLION / 10))
    });
    Box::new(move || _ = black_box(table::rows::<Typed>(&*text).unwrap().filter(Result::is_err).count()))
}

fn writing() -> [Work; 2] {
    let typed = LazyCell::new(|| beams(MILLION));
    let bare = LazyCell::new(|| {
        let text = file("span,load,capacity", MILLION);
        csv::Reader::from_reader(text.as_bytes())
            .deserialize()
            .flatten()
            .collect::<Vec<Beam<f64, f64, f64>>>()
    });
    [
        Box::new(move || drop(black_box(table::write(&*typed).unwrap()))),
        Box::new(move || {
            let mut writer = csv::Writer::from_writer(Vec::new());
            bare.iter().for_each(|row| writer.serialize(row).unwrap());
            black_box(writer.into_inner().unwrap());
        }),
    ]
}

fn workbook() -> [Work; 2] {
    let bytes = || {
        let path = std::env::temp_dir().join("forallpeople-bench.xlsx");
        table::save(&path, beams(MILLION / 10)).unwrap();
        std::fs::read(path).unwrap()
    };
    let (ours, theirs) = (LazyCell::new(bytes), LazyCell::new(bytes));
    [
        Box::new(move || drop(black_box(table::read::<Typed>(&*ours).unwrap()))),
        Box::new(move || {
            let mut book = calamine::Xlsx::new(std::io::Cursor::new(&*theirs)).unwrap();
            black_box(book.worksheet_range("Sheet1").unwrap());
        }),
    ]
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
    let tenth = |comparison: Comparison| Comparison { operations: MILLION / 10, ..comparison };
    let ([write, write_bare], [book, book_bare]) = (writing(), workbook());
    vec![
        compare("Table written, a million rows", "csv, bare f64", Some(3.0), write, write_bare),
        tenth(compare(
            "Table with an unknown unit in every row",
            "the same, right",
            Some(10.0),
            refusing("metrs"),
            refusing("m"),
        )),
        tenth(compare("Table in a workbook, 100,000 rows", "calamine", Some(1.3), book, book_bare)),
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

pub fn read(rows: usize) {
    ours(NAMED, rows, 1)();
}
