//! A reader who works out a printed substitution gets the printed result.

mod generator;
mod reader;

use forallpeople::{Sheet, calc};

forallpeople::units!("engineering");

type Formula = fn(&mut Sheet, [f64; 3], [Length; 3]);

macro_rules! formulas {
    ($x:ident $y:ident $z:ident $a:ident $b:ident $c:ident $([$($formula:tt)*])*) => {
        [$({
            #[calc]
            #[allow(unused_variables, unused_parens, clippy::all)]
            fn formula(sheet: &mut Sheet, #[hide] [$x, $y, $z]: [f64; 3], #[hide] [$a, $b, $c]: [Length; 3]) {
                let r = $($formula)*;
            }
            formula as Formula
        }),*]
    };
}

mod functions;

const FORMULAS: [Formula; generator::COUNT] = include!("formulas.in");

/// `UPDATE_FORMULAS=1` rewrites the file, after a change to the generator.
#[test]
fn the_formulas_are_those_of_the_seed() {
    let source = generator::source();
    if std::env::var_os("UPDATE_FORMULAS").is_some() {
        std::fs::write("tests/sheet_formulas/formulas.in", &source).unwrap();
    }
    assert!(source == include_str!("formulas.in").replace('\r', ""));
}

#[test]
fn the_substitution_gives_the_result() {
    let (mut random, mut read) = (fastrand::Rng::with_seed(12), 0);
    for formula in FORMULAS.iter().cycle().take(20 * FORMULAS.len()) {
        let mut number = || (random.f64() * 4.0 + 0.1) * if random.u8(..3) == 0 { -1.0 } else { 1.0 };
        let (numbers, lengths) =
            ([number(), number(), number()], [number() * m, number() * 700.0 * mm, number() * 3.0 * ft]);
        let [sheet, again] = [(); 2].map(|()| {
            let mut sheet = Sheet::new("");
            formula(&mut sheet, numbers, lengths);
            sheet
        });
        assert_eq!(sheet.html(), again.html());

        let (step, text, markdown) = (&sheet.steps()[0], sheet.to_string(), sheet.markdown());
        // An exact zero, or a division by one, has no relative error.
        if !reader::value(&step.result()).is_some_and(|result| (1e-9..1e9).contains(&result.abs())) {
            continue;
        }
        // On the page too, where fractions are stacked and long lines are broken.
        let pages = [text.replace('\n', " "), reader::from_latex(&markdown)];
        let substitutions = pages.iter().filter_map(|page| page.split(" = ").nth(2));
        for substitution in substitutions.chain([step.substitution().as_str()]) {
            let found = reader::value(substitution).unwrap_or(f64::NAN);
            assert!(
                reader::gives(found, &step.result()),
                "{substitution} gives {found}:\n{text}\n{markdown}"
            );
            read += 1;
        }
        assert!(text.lines().all(|line| line.chars().count() <= 100), "{text}");
    }
    assert!(read > 50 * FORMULAS.len(), "{read}");
}
