//! Builds the same small programs against us and against uom, and measures CPU time and size.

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

const LOOP: &str = r#"fn main() {
    let mut best = f64::INFINITY;
    for _ in 0..20 {
        let (start, l, mut total) = (std::time::Instant::now(), SPAN, ZERO);
        for pass in 0..1_000_000 {
            let x = pass as f64;
            let w = LOAD;
            total += w * l * l / 8.0;
        }
        std::hint::black_box(total);
        best = best.min(start.elapsed().as_secs_f64() * 1e3);
    }
    println!("{best}");
}"#;

/// Loads a file of 500 units, and prints through it so that it is indexed.
const LOADING: &str = r#"fn main() {
    let mut best = f64::INFINITY;
    for _ in 0..200 {
        let start = std::time::Instant::now();
        let environment = forallpeople::Environment::from_json(include_str!("units.json")).unwrap();
        std::hint::black_box(environment.show(forallpeople::kg * forallpeople::m).to_string());
        best = best.min(start.elapsed().as_secs_f64() * 1e6 / 500.0);
    }
    println!("{best}");
}"#;

struct Consumer {
    folder: PathBuf,
    program: String,
}

impl Consumer {
    fn new(name: &str, dependency: &str, program: &str) -> Consumer {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"consumer\"\nedition = \"2024\"\n[workspace]\n[profile.release]\nstrip = true\n[dependencies]\n{dependency}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let consumer = Consumer { folder, program: program.into() };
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
            .args(["-c", "TIMEFORMAT='%3U %3S'; time cargo $0 --quiet", command])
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

    fn clean_release_build(&self, _: usize) -> f64 {
        self.cargo("clean", false);
        self.cargo("build --release", false)
    }

    /// The kilobytes of this program, built for release and stripped.
    fn size_of(&self, program: &str) -> f64 {
        fs::write(self.folder.join("src/main.rs"), program).unwrap();
        self.cargo("build --release", false);
        fs::metadata(self.folder.join("target/release/consumer")).unwrap().len() as f64 / 1e3
    }

    /// The least nanoseconds for each pass of [`LOOP`], in a debug build.
    fn debug_loop(&self, start: &str, [zero, load, span]: [&str; 3]) -> f64 {
        let program =
            format!("{start}\n{}", LOOP.replace("ZERO", zero).replace("LOAD", load).replace("SPAN", span));
        fs::write(self.folder.join("src/main.rs"), program).unwrap();
        self.cargo("build", true);
        let output = Command::new(self.folder.join("target/debug/consumer")).output().unwrap();
        String::from_utf8_lossy(&output.stdout).trim().parse().unwrap()
    }

    /// The least microseconds for each unit that [`LOADING`] loads.
    fn loading(&self) -> f64 {
        fs::write(self.folder.join("src/units.json"), crate::text::file_of(500)).unwrap();
        self.size_of(LOADING);
        let output = Command::new(self.folder.join("target/release/consumer")).output().unwrap();
        String::from_utf8_lossy(&output.stdout).trim().parse().unwrap()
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

/// A function of 500 steps, each of which uses earlier ones, with a check after every tenth.
fn long_function(attribute: &str) -> String {
    let step = |n: usize| {
        let (last, other) = (n - 1, n / 2);
        let formula = match n % 5 {
            0 => format!("x{last} + w * L.squared() / (8 * P)"),
            1 => format!("(x{last} * x{other}).sqrt()"),
            2 => format!("0.9 * x{last} + 25 * mm"),
            3 => format!("x{last}.max(x{other} / 2)"),
            _ => format!("x{last} * (1.0 + x{other} / L)"),
        };
        let check = if n.is_multiple_of(10) { format!("sheet.check(x{n} <= L);") } else { String::new() };
        format!("let x{n} = {formula}; {check}\n")
    };
    format!(
        "#![allow(warnings)] use forallpeople::{{Sheet, calc}}; forallpeople::units!(\"engineering\");
        {attribute} fn work(sheet: &mut Sheet, x0: Length, w: LineLoad, L: Length, P: Force) -> Length {{ {} x500 }}
        fn main() {{ println!(\"{{}}\", work(&mut Sheet::new(\"\"), m, kN / m, 6 * m, kN)); }}",
        (1..=500).map(step).collect::<String>()
    )
}

/// The dependency on a release, which is unpacked for it.
fn released(commit: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(commit);
    let unpack = format!("mkdir -p {folder:?} && git -C .. archive {commit} | tar -x -C {folder:?}");
    assert!(
        Command::new("bash")
            .args(["-c", &unpack])
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .status()
            .unwrap()
            .success()
    );
    format!("forallpeople = {{ path = {folder:?} }}")
}

pub fn measure(filter: &str) -> Vec<Row> {
    let dependency =
        format!("forallpeople = {{ path = {:?} }}", Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap());
    let ours = Consumer::new("ours", &dependency, OUR_PROGRAM);
    let wider = Consumer::new("wider", &dependency, &OUR_PROGRAM.replace("structural", "engineering"));
    let theirs = Consumer::new("theirs", "uom = \"0.38\"", UOM_PROGRAM);
    let mut rows = Vec::new();
    let mut add = |name: &'static str, against, target, unit, turns, work: &dyn Fn(usize) -> (f64, f64)| {
        let best = (0..turns)
            .filter(|_| name.contains(filter))
            .map(work)
            .reduce(|best, next| (best.0.min(next.0), best.1.min(next.1)));
        rows.extend(best.map(|(ours, theirs)| Row { name, against, target, ours, theirs, unit }));
    };
    let mut build = |name, target, turns, ours, work: fn(&Consumer, usize) -> f64| {
        add(name, "uom", Some(target), "s", turns, &|turn| (work(ours, turn), work(&theirs, turn)));
    };
    build("Clean release build", 1.4, 2, &ours, Consumer::clean_release_build);
    build("Clean debug build", 0.9, 2, &ours, Consumer::clean_build);
    build("Rebuild after an edit", 1.3, 15, &ours, Consumer::rebuild);
    build("Rebuild after an edit, `engineering`", 1.3, 15, &wider, Consumer::rebuild);
    build("`cargo check` of 500 formulas", 1.0, 4, &ours, Consumer::check_formulas);

    let with_calc = dependency.replace(" }", ", features = [\"calc\"] }");
    add("Build a `#[calc]` function of 500 steps", "the plain function", Some(3.0), "s", 4, &|turn| {
        let build = |attribute: &str| {
            let program = format!("{}\n// {turn}", long_function(attribute));
            Consumer::new("long", &with_calc, &program).cargo("build", false)
        };
        (build("#[calc]"), build(""))
    });

    let plain = || {
        ours.debug_loop(
            "#![allow(warnings)] const kN: f64 = 1e3; const m: f64 = 1.0;",
            ["0.0", "x * kN / m", "6.0 * m"],
        )
    };
    let typed = |options: &str| {
        ours.debug_loop(
            &format!("forallpeople::units!({options});"),
            ["Moment::ZERO", "x * kN / m", "6.0 * m"],
        )
    };
    let peer = [
        "Energy::default()",
        "Force::new::<kilonewton>(x) / Length::new::<meter>(1.0)",
        "Length::new::<meter>(6.0)",
    ];
    let imports = "use uom::si::{f64::*, force::kilonewton, length::meter};";
    add("Debug arithmetic", "plain f64", Some(3.0), "ns", 3, &|_| (typed("\"structural\""), plain()));
    add("Debug arithmetic, lean", "plain f64", Some(3.0), "ns", 3, &|_| {
        (typed("\"structural\", lean"), plain())
    });
    add("Debug arithmetic, uom", "plain f64", None, "ns", 1, &|_| {
        (theirs.debug_loop(imports, peer), plain())
    });

    add("Load a file, for each unit", "release dc3879a", Some(1.0), "μs", 3, &|_| {
        (ours.loading(), Consumer::new("released", &released("dc3879a"), "").loading())
    });

    let size = |start: &str, shown: &str| {
        ours.size_of(&format!(
            "{start} fn main() {{ let x = std::env::args().len() as f64; println!(\"{{}}\", {shown}); }}"
        ))
    };
    for (name, environment, shown) in [
        ("Size, arithmetic alone", "engineering", "(x * kN * m).value()"),
        ("Size, printing in `structural`", "structural", "x * kN * m"),
        ("Size, printing in `engineering`", "engineering", "x * kN * m"),
    ] {
        add(name, "plain f64", None, "kB", 1, &|_| {
            (size(&format!("forallpeople::units!({environment:?});"), shown), size("", "x"))
        });
    }
    rows
}
