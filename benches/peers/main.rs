//! Runs our code and the peers side by side, and prints a table of ratios.
//!
//! `cargo bench --manifest-path benches/Cargo.toml [-- MODE [FILTER]]`, where MODE is `time`,
//! `build`, `instructions`, `memory` or `handcalcs`. Without a mode it runs the first two.

mod arrays;
mod build_time;
mod dynamic;
mod instructions;
mod memory;
mod scalars;
mod sheets;
mod tables;
mod text;
mod timing;

use fastrand::Rng;

/// One run of a workload: a batch of operations on data that it owns.
type Work = Box<dyn FnMut()>;

struct Comparison {
    name: &'static str,
    against: &'static str,
    target: Option<f64>,
    /// The operations in one run of each side.
    operations: usize,
    ours: Work,
    theirs: Work,
}

/// A line of the table: the cost of one operation on each side.
struct Row {
    name: &'static str,
    against: &'static str,
    target: Option<f64>,
    ours: f64,
    theirs: f64,
    unit: &'static str,
}

impl Comparison {
    fn row(&self, ours: f64, theirs: f64, unit: &'static str) -> Row {
        let Comparison { name, against, target, operations, .. } = *self;
        Row {
            name,
            against,
            target,
            ours: ours / operations as f64,
            theirs: theirs / operations as f64,
            unit,
        }
    }
}

fn comparisons(filter: &str) -> impl Iterator<Item = Comparison> {
    let groups = [
        scalars::comparisons,
        arrays::comparisons,
        dynamic::comparisons,
        text::comparisons,
        sheets::comparisons,
        tables::comparisons,
    ];
    groups
        .into_iter()
        .flat_map(|group| group(&mut Rng::with_seed(1)))
        .filter(move |comparison| comparison.name.contains(filter))
}

/// Spread evenly in magnitude from 0.1 to 1000.
fn numbers(random: &mut Rng, count: usize) -> Vec<f64> {
    (0..count).map(|_| 10_f64.powf(4.0 * random.f64() - 1.0)).collect()
}

fn print(rows: &[Row]) {
    println!("\n| Work | Baseline | Ours | Theirs | Ratio | Target |\n|---|---|--:|--:|--:|---|");
    for Row { name, against, target, ours, theirs, unit } in rows {
        let ratio = ours / theirs;
        let decimals = if ratio < 0.01 { 5 } else { 3 };
        let verdict = target.map_or(String::new(), |target| {
            format!("≤ {target}, {}", if ratio <= target { "met" } else { "missed" })
        });
        println!(
            "| {name} | {against} | {ours:.2} {unit} | {theirs:.2} {unit} | {ratio:.decimals$} | {verdict} |"
        );
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let filter = arguments.get(1).copied().unwrap_or("");
    match arguments[..] {
        [] => {
            print(&timing::measure(filter).into_iter().chain(build_time::measure(filter)).collect::<Vec<_>>())
        }
        ["time", ..] => print(&timing::measure(filter)),
        ["build", ..] => print(&build_time::measure(filter)),
        ["memory"] => print(&memory::measure()),
        ["peak", work, count] => memory::print_peak(work, count.parse().unwrap()),
        ["handcalcs"] => print(&[sheets::against_handcalcs()]),
        ["instructions", ..] => print(&instructions::measure(filter)),
        ["run", name, against, side] => instructions::run(name, against, side),
        _ => eprintln!(
            "expected `time`, `build` or `instructions`, each with a filter or none; `memory`; or `handcalcs`"
        ),
    }
}
