//! Peak memory, each measured in a process of its own. It needs Linux.

use crate::{Row, sheets, tables};
use std::process::Command;

/// Prints the bytes that one piece of work adds to the peak.
pub fn print_peak(work: &str, count: usize) {
    let peak = || -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
    };
    let work = if work == "job" { sheets::job } else { tables::read };
    work(1);
    let before = peak();
    work(count);
    println!("{}", (peak() - before) * 1024);
}

pub fn measure() -> Vec<Row> {
    let row = |name, against, target, work: &str, count: usize| {
        let [ours, theirs] = [count, count / 10].map(|count| {
            let program = std::env::current_exe().unwrap();
            let output = Command::new(program).args(["peak", work, &count.to_string()]).output().unwrap();
            String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().unwrap() / count as f64
        });
        Row { name, against, target, ours, theirs, unit: "B" }
    };
    vec![
        row("Peak memory of a million rows, for each", "100,000 rows", None, "read", 1_000_000),
        row("Peak memory of 10,000 members, for each", "1,000 members", Some(1.2), "job", 10_000),
    ]
}
