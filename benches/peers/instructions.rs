//! Counts the instructions of each comparison with valgrind's callgrind.

use crate::{Comparison, Row, Work, comparisons};
use std::process::Command;

pub fn measure(filter: &str) -> Vec<Row> {
    comparisons(filter)
        .map(|comparison| comparison.row(count(&comparison, "ours"), count(&comparison, "theirs"), "instr."))
        .collect()
}

fn count(comparison: &Comparison, side: &str) -> f64 {
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*instructions::counted*"])
        .arg(format!("--callgrind-out-file={}/callgrind.{side}", env!("CARGO_TARGET_TMPDIR")))
        .arg(std::env::current_exe().unwrap())
        .args(["run", comparison.name, comparison.against, side])
        .output()
        .expect("valgrind must be installed");
    let report = String::from_utf8_lossy(&output.stderr);
    let collected = report.lines().find_map(|line| line.split_once("Collected :")?.1.trim().parse().ok());
    collected.unwrap_or_else(|| panic!("callgrind gave no count:\n{report}"))
}

/// What runs under valgrind: once to warm up, and once counted.
pub fn run(name: &str, against: &str, side: &str) {
    let comparison = comparisons(name)
        .find(|comparison| (comparison.name, comparison.against) == (name, against))
        .unwrap();
    let mut work = if side == "ours" { comparison.ours } else { comparison.theirs };
    work();
    counted(&mut work);
}

#[inline(never)]
fn counted(work: &mut Work) {
    work();
    std::hint::black_box(work);
}
