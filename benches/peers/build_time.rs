//! Builds the same small programs against us and against uom, and measures CPU time.

use crate::Row;
use fastrand::Rng;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const TYPES: [&str; 8] = ["Length", "Mass", "Time", "Force", "Pressure", "Velocity", "Area", "Acceleration"];

const OUR_PROGRAM: &str = r#"forallpeople::units!("structural");
fn main() {
    let (load, span) = (LOAD * kN / m, 6.0 * m);
    println!("{}", load * span * span / 8.0);
}"#;

const UOM_PROGRAM: &str = r#"use uom::si::{energy::kilojoule, f64::*, force::kilonewton, length::meter};
fn main() {
    let (load, span) = (Force::new::<kilonewton>(LOAD) / Length::new::<meter>(1.0), Length::new::<meter>(6.0));
    let moment: Energy = load * span * span / 8.0;
    println!("{:.3}", moment.into_format_args(kilojoule, uom::fmt::DisplayStyle::Abbreviation));
}"#;

struct Consumer {
    folder: PathBuf,
    program: &'static str,
}

impl Consumer {
    fn new(name: &str, dependency: &str, program: &'static str) -> Consumer {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"consumer\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let consumer = Consumer { folder, program };
        consumer.edit(0, "");
        consumer.cargo("fetch", true);
        consumer
    }

    fn edit(&self, load: usize, more: &str) {
        fs::write(self.folder.join("src/main.rs"), self.program.replace("LOAD", &format!("{load}.5")) + more)
            .unwrap();
    }

    /// The user and system seconds of cargo and all that it ran.
    fn cargo(&self, command: &str, incremental: bool) -> f64 {
        let output = Command::new("bash")
            .args(["-c", "TIMEFORMAT='%3U %3S'; time cargo \"$0\" --quiet", command])
            .envs([
                ("CARGO_TARGET_DIR", "target"),
                ("CARGO_INCREMENTAL", if incremental { "1" } else { "0" }),
                ("LC_ALL", "C"),
            ])
            .current_dir(&self.folder)
            .output()
            .unwrap();
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{report}");
        report.lines().last().unwrap().split(' ').map(|seconds| seconds.parse::<f64>().unwrap()).sum()
    }

    fn clean_build(&self, _: usize) -> f64 {
        self.cargo("clean", true);
        self.cargo("build", true)
    }

    fn rebuild(&self, turn: usize) -> f64 {
        self.edit(turn + 1, "");
        self.cargo("build", true)
    }

    /// Not incremental, so that every formula is checked. The first turn also checks the
    /// dependencies, and is never the fastest.
    fn check_formulas(&self, turn: usize) -> f64 {
        self.edit(turn, &formulas());
        self.cargo("check", false)
    }
}

/// 500 distinct products and quotients of five terms.
fn formulas() -> String {
    let mut random = Rng::with_seed(1);
    let mut distinct = std::collections::BTreeSet::new();
    while distinct.len() < 500 {
        let mut term = |operators: &[&str]| {
            format!("{}q{}", random.choice(operators).unwrap(), random.usize(..TYPES.len()))
        };
        distinct.insert(
            [term(&[""]), term(&["*", "/"]), term(&["*", "/"]), term(&["*", "/"]), term(&["*", "/"])]
                .concat(),
        );
    }
    let function = |(number, formula): (usize, &String)| {
        let used = TYPES.iter().enumerate().filter(|(place, _)| formula.contains(&format!("q{place}")));
        let parameters: Vec<String> = used.map(|(place, name)| format!("q{place}: {name}")).collect();
        format!("\npub fn _formula{number}({}) {{ std::hint::black_box({formula}); }}", parameters.join(", "))
    };
    distinct.iter().enumerate().map(function).collect()
}

pub fn measure() -> Vec<Row> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let ours = Consumer::new("ours", &format!("forallpeople = {{ path = {root:?} }}"), OUR_PROGRAM);
    let theirs = Consumer::new("theirs", "uom = \"0.38\"", UOM_PROGRAM);
    let row = |name, target, turns, work: fn(&Consumer, usize) -> f64| {
        let times = (0..turns).map(|turn| (work(&ours, turn), work(&theirs, turn)));
        let (ours, theirs) = times.reduce(|best, next| (best.0.min(next.0), best.1.min(next.1))).unwrap();
        Row { name, against: "uom", target: Some(target), ours, theirs, unit: "s" }
    };
    vec![
        row("Clean debug build", 0.85, 3, Consumer::clean_build),
        row("Rebuild after an edit", 1.5, 9, Consumer::rebuild),
        row("`cargo check` of 500 formulas", 1.0, 4, Consumer::check_formulas),
    ]
}
