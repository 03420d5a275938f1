//! A function with `#[calc]`, with its sheet off and on.

use crate::{Comparison, Row, Work, numbers};
use fastrand::Rng;
use forallpeople::{Sheet, calc};
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

forallpeople::units!("engineering");

const COUNT: usize = 512;

#[calc]
#[inline(never)]
fn traced(sheet: &mut Sheet, w: LineLoad, span: Length, b: Length, d: Length) -> Area {
    let moment = w * span.squared() / 8;
    let k = moment / (b * d.squared() * 30 * MPa);
    sheet.check(k <= 0.167);
    let z = d * (0.5 + (0.25 - k / 1.134).sqrt());
    let f_yd = 500 * MPa / 1.15;
    moment / (f_yd * z)
}

#[inline(never)]
fn plain(failures: &mut usize, w: LineLoad, span: Length, b: Length, d: Length) -> Area {
    let moment = w * span.squared() / 8;
    let k = moment / (b * d.squared() * 30 * MPa);
    if k > 0.167 {
        *failures += 1;
    }
    let z = d * (0.5 + (0.25 - k / 1.134).sqrt());
    let f_yd = 500 * MPa / 1.15;
    moment / (f_yd * z)
}

#[calc]
fn five_steps(sheet: &mut Sheet, #[hide] (w, span, b, d): (LineLoad, Length, Length, Length)) -> Area {
    let moment = w * span.squared() / 8;
    let k = moment / (b * d.squared() * 30 * MPa);
    let z = d * (0.5 + (0.25 - k / 1.134).sqrt());
    let f_yd = 500 * MPa / 1.15;
    moment / (f_yd * z)
}

/// The same five steps, forty times over. It prints the seconds of the fastest of three runs.
const HANDCALCS: &str = r#"
import time, forallpeople
from handcalcs.global_config import _config
from handcalcs.handcalcs import LatexRenderer
forallpeople.environment("structural", top_level=True)
source = """moment = w * span**2 / 8
k = moment / (b * d**2 * 30 * MPa)
z = d * (0.5 + (0.25 - k / 1.134)**0.5)
f_yd = 500 * MPa / 1.15
A_s = moment / (f_yd * z)
""" * 40
def run():
    start = time.perf_counter()
    names = dict(w=25 * kN / m, span=6 * m, b=300 * mm, d=540 * mm, MPa=MPa)
    exec(source, names)
    LatexRenderer(source, names, dict(override="", precision=3, sci_not=None)).render(config_options=_config)
    return time.perf_counter() - start
print(min(run() for _ in range(3)))
"#;

/// Needs `pip install handcalcs forallpeople`.
pub fn against_handcalcs() -> Row {
    let run = |_| {
        let (start, mut sheet) = (Instant::now(), Sheet::new("Beams"));
        for _ in 0..40 {
            black_box(five_steps(&mut sheet, (25 * kN / m, 6 * m, 300 * mm, 540 * mm)));
        }
        black_box(sheet.latex());
        start.elapsed().as_secs_f64()
    };
    let output = Command::new("python3").args(["-c", HANDCALCS]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let theirs: f64 = String::from_utf8_lossy(&output.stdout).trim().parse().unwrap();
    // For about as long as one of Python's runs, so that a slow spell of the machine decides neither.
    let ours = (0..5000).map(run).fold(f64::INFINITY, f64::min);
    Row {
        name: "Record and render 200 steps as LaTeX",
        against: "handcalcs",
        target: Some(0.0002),
        ours: ours * 1e3,
        theirs: theirs * 1e3,
        unit: "ms",
    }
}

#[calc]
fn member(sheet: &mut Sheet, w: LineLoad, span: Length) {
    /// # Bending
    let moment = w * span.squared() / 8;
    sheet.check(moment <= 100 * kNm);
    /// # Shear
    let shear = w * span / 2;
    sheet.check(shear <= 150 * kN);
}

/// Records so many members, and prints them as HTML.
pub fn job(members: usize) {
    let mut sheet = Sheet::new("Beams");
    for number in 0..members {
        sheet.heading(format!("B{number}"));
        member(&mut sheet, (10.0 + (number % 97) as f64 / 4.0) * kN / m, 5 * m);
    }
    black_box(sheet.html());
}

pub fn comparisons(random: &mut Rng) -> Vec<Comparison> {
    fn over<T: 'static>(
        loads: Vec<LineLoad>,
        mut state: T,
        function: fn(&mut T, LineLoad, Length, Length, Length) -> Area,
    ) -> Work {
        Box::new(move || {
            let (span, b, d) = black_box((6 * m, 300 * mm, 540 * mm));
            loads.iter().for_each(|&w| _ = black_box(function(&mut state, w, span, b, d)));
        })
    }
    let loads: Vec<LineLoad> = numbers(random, COUNT).iter().map(|w| w / 12.0 * kN / m).collect();
    vec![
        Comparison {
            name: "`#[calc]` with `Sheet::off()`",
            against: "the plain function",
            target: Some(1.1),
            operations: COUNT,
            ours: over(loads.clone(), Sheet::off(), traced),
            theirs: over(loads, 0, plain),
        },
        Comparison {
            name: "Record and print 10,000 members, for each",
            against: "1,000 members",
            target: Some(1.2),
            operations: 10_000,
            ours: Box::new(|| job(10_000)),
            theirs: Box::new(|| (0..10).for_each(|_| job(1000))),
        },
    ]
}
