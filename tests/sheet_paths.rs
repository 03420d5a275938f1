//! Each failed check is listed once, under its own path, however the code around it nests and jumps.

use fastrand::Rng;
use forallpeople::{Sheet, calc};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

forallpeople::units!("engineering");

/// A program, which the functions below carry out.
enum Act {
    /// It fails unless its number is 0.
    Check(u32),
    Heading(String),
    Call(Vec<Act>),
    Hidden(Vec<Act>),
    Loop(Vec<Vec<Act>>),
    /// Within a loop's pass, these jump; elsewhere they return.
    Break,
    Continue,
    Error,
    Panic,
}

enum Stop {
    Error,
    Panic,
}

fn program(random: &mut Rng, depth: usize, count: &mut u32) -> Vec<Act> {
    let mut act = |random: &mut Rng| {
        *count += 1;
        match random.u8(..if depth == 0 { 60 } else { 100 }) {
            0..30 => Act::Check(0),
            30..38 => Act::Check(*count),
            38..56 => Act::Heading(format!("H{count}")),
            56..59 => {
                if random.bool() {
                    Act::Break
                } else {
                    Act::Continue
                }
            }
            59 if random.u8(..6) == 0 => {
                if random.bool() {
                    Act::Error
                } else {
                    Act::Panic
                }
            }
            59 => Act::Check(0),
            60..76 => Act::Call(program(random, depth - 1, count)),
            76..88 => Act::Hidden(program(random, depth - 1, count)),
            _ => Act::Loop((0..random.usize(..16)).map(|_| program(random, depth - 1, count)).collect()),
        }
    };
    (0..random.usize(..5)).map(|_| act(random)).collect()
}

/// One act, with the code for each kind in the function itself.
macro_rules! acting {
    ($(fn $name:ident($sheet:ident, $acts:ident) $body:block)*) => {$(
        #[calc]
        fn $name($sheet: &mut Sheet, $acts: &[Act]) -> Result<(), String> $body
    )*};
}

acting! {
    fn part(sheet, acts) {
        let [act, rest @ ..] = acts else { return Ok(()) };
        match act {
            Act::Loop(passes) => 'passes: for pass in passes {
                let mut acts = &pass[..];
                let (_stop, _jump) = simple(sheet, &mut acts);
                inner(sheet, acts)?;
                if _stop { break 'passes; }
                if _jump { continue; }
            },
            Act::Hidden(acts) => {
                #[hide]
                inner(sheet, acts)?;
            }
            Act::Call(acts) => inner(sheet, acts)?,
            Act::Heading(title) => sheet.heading(title),
            Act::Check(number) => _ = verify(sheet, *number),
            Act::Break | Act::Continue => return Ok(()),
            Act::Error => Err("stopped")?,
            Act::Panic => resume_unwind(Box::new(())),
        }
        part(sheet, rest)
    }

    fn inner(sheet, acts) {
        part(sheet, acts)
    }
}

/// Carries out the headings and checks that a pass starts with, in the pass itself. It tells whether a
/// `break` or a `continue` follows them.
fn simple(sheet: &mut Sheet, acts: &mut &[Act]) -> (bool, bool) {
    while let [act, rest @ ..] = acts {
        match act {
            Act::Heading(title) => sheet.heading(title),
            Act::Check(number) => _ = verify(sheet, *number),
            _ => return (matches!(act, Act::Break), matches!(act, Act::Continue)),
        }
        *acts = rest;
    }
    (false, false)
}

fn verify(sheet: &mut Sheet, number: u32) -> bool {
    sheet.note(format!("C{number}."));
    sheet.check(number == 0)
}

/// What the summary must list, worked out with no sheet.
#[derive(Default)]
struct Expected {
    failures: Vec<String>,
    checks: usize,
}

impl Expected {
    fn check(&mut self, path: &[&str], number: u32) {
        self.checks += 1;
        self.failures.extend((number > 0).then(|| format!("{} C{number}.", path.join(" "))));
    }

    fn part<'a>(&mut self, acts: &'a [Act], mut path: Vec<&'a str>) -> Result<(), Stop> {
        for act in acts {
            match act {
                Act::Check(number) => self.check(&path, *number),
                Act::Heading(title) => path.push(title),
                Act::Call(acts) | Act::Hidden(acts) => self.part(acts, path.clone())?,
                Act::Loop(passes) => {
                    for pass in passes {
                        let (mut own, mut acts) = (path.clone(), &pass[..]);
                        while let [act @ (Act::Check(_) | Act::Heading(_)), rest @ ..] = acts {
                            match act {
                                Act::Heading(title) => own = [&path[..], &[title]].concat(),
                                Act::Check(number) => self.check(&own, *number),
                                _ => {}
                            }
                            acts = rest;
                        }
                        self.part(acts, own)?;
                        if let [Act::Break, ..] = acts {
                            break;
                        }
                    }
                }
                Act::Break | Act::Continue => break,
                Act::Error => return Err(Stop::Error),
                Act::Panic => return Err(Stop::Panic),
            }
        }
        Ok(())
    }
}

/// Of each failure in the summary, the words that the program gave.
fn listed_failures(text: &str) -> Vec<String> {
    let is_ours =
        |word: &&str| word.starts_with(['H', 'C']) && word[1..].starts_with(|c: char| c.is_ascii_digit());
    let failure = |line: &str| {
        let words: Vec<&str> = line.split([' ', ',', ':']).filter(is_ours).collect();
        let (check, path) = words.split_last().unwrap();
        format!("{} {check}", path.join(" "))
    };
    let summary = text.split_once("Summary of checks").map_or("", |(_, summary)| summary);
    summary.lines().filter(|line| line.starts_with("  FAILS")).map(failure).collect()
}

#[test]
fn each_failure_is_listed_once_under_its_own_path() {
    let (mut failures, mut stops) = (0, 0);
    for seed in 0..600 {
        let (acts, mut expected) = (program(&mut Rng::with_seed(seed), 3, &mut 0), Expected::default());
        let is_finished = expected.part(&acts, Vec::new()).is_ok();
        let [sheet, off] = [Sheet::new("Job"), Sheet::off()].map(|mut sheet| {
            let ending = catch_unwind(AssertUnwindSafe(|| part(&mut sheet, &acts)));
            assert_eq!(ending.is_ok_and(|ending| ending.is_ok()), is_finished);
            sheet.note("Afterwards");
            sheet
        });
        let text = sheet.to_string();
        let mut listed = listed_failures(&text);
        [&mut listed, &mut expected.failures].into_iter().for_each(|failures| failures.sort());
        assert_eq!(listed, expected.failures, "seed {seed}\n{text}");
        assert_eq!(
            [sheet.passed(), off.passed()],
            [is_finished && expected.failures.is_empty(); 2],
            "seed {seed}"
        );
        assert_eq!(text.matches("NOT FINISHED:").count(), usize::from(!is_finished), "seed {seed}\n{text}");
        assert_eq!(
            sheet.steps().iter().filter(|step| step.result() == "FAILS").count(),
            expected.failures.len()
        );
        assert!(
            text.contains("Afterwards")
                && (expected.failures.len() < 2 || text.contains(&format!("of {} checks", expected.checks)))
        );
        (failures, stops) = (failures + expected.failures.len(), stops + usize::from(!is_finished));
    }
    assert!(failures > 500 && stops > 10, "{failures} failures and {stops} stops");
}

fn line_with<'a>(text: &'a str, word: &str) -> &'a str {
    text.lines().rfind(|line| line.contains(word)).unwrap_or_else(|| panic!("no {word} in\n{text}"))
}

#[test]
fn a_function_is_left_under_the_heading_of_its_pass() {
    #[calc]
    fn beams(sheet: &mut Sheet, _loads: &[&str]) -> Option<Force> {
        for (place, load) in _loads.iter().enumerate() {
            sheet.heading(format!("B{place}"));
            /// # Shear
            let V: Force = load.parse().ok()?;
            sheet.check(V <= 10 * kN);
        }
        None
    }
    for new in [Sheet::off, || Sheet::new("")] {
        let (mut stopped, mut finished) = (new(), new());
        assert_eq!([beams(&mut stopped, &["1 kN", "?"]), beams(&mut finished, &["1 kN"])], [None; 2]);
        assert!(!stopped.passed() && finished.passed(), "only a `None` from `?` abandons it");
    }
    let mut sheet = Sheet::new("");
    beams(&mut sheet, &["1 kN", "?"]);
    assert!(line_with(&sheet.to_string(), "  NOT FINISHED").contains("B1 › Shear"), "{sheet}");
}

#[test]
fn a_heading_outlives_a_conditional_statement() {
    #[calc]
    fn work(sheet: &mut Sheet) {
        /// # Shear
        #[cfg(test)]
        let V = 3 * kN;
        sheet.check(V < 2 * kN);
    }
    let mut sheet = Sheet::new("");
    work(&mut sheet);
    assert!(line_with(&sheet.to_string(), "  FAILS").ends_with("Shear"), "{sheet}");
}

#[test]
fn a_long_loop_shows_the_last_value_of_each_variable() {
    #[calc]
    fn search(sheet: &mut Sheet) -> (f64, f64) {
        let (mut best, mut x) = (0.0, 0.0);
        loop {
            if x >= 40.0 {
                break (best, x);
            }
            x += 1.0;
            if x * (50.0 - x) > best {
                best = x * (50.0 - x);
            }
        }
    }
    let mut sheet = Sheet::new("");
    assert_eq!(search(&mut sheet), (625.0, 40.0));
    let last = |name: &str| sheet.steps().iter().rfind(|step| step.name() == name).unwrap().result();
    assert_eq!([last("best"), last("x")], ["625", "40"]);
    assert!(sheet.to_string().contains("Of 41 passes, the first 10 and 3 later ones are shown."), "{sheet}");
}

#[test]
fn a_loop_that_fails_without_end_lists_a_bounded_number_and_counts_all() {
    #[calc]
    fn failing(sheet: &mut Sheet) {
        for n in 0..20_000 {
            sheet.check(n < 0);
        }
    }
    let mut sheet = Sheet::new("");
    failing(&mut sheet);
    assert!(
        sheet.steps().len() < 500
            && sheet.to_string().contains("20000 of 20000 checks FAIL. Not shown: 19789")
    );
}
