//! Printing, parsing and loading.

use crate::{Comparison, Work, numbers};
use fastrand::Rng;
use forallpeople::Environment;
use rink_core::parsing::text_query::{TokenIterator, parse_expr};
use std::fmt::Write;
use std::hint::black_box;

forallpeople::units!("structural");

mod engineering {
    forallpeople::units!("engineering");
}

const COUNT: usize = 4096;

fn each<T: 'static, R>(items: Vec<T>, mut work: impl FnMut(&T) -> R + 'static) -> Work {
    Box::new(move || black_box(&items).iter().for_each(|item| drop(black_box(work(item)))))
}

fn printing<T: 'static>(
    items: Vec<T>,
    print: impl Fn(&mut String, &T) -> std::fmt::Result + 'static,
) -> Work {
    let mut text = String::with_capacity(64);
    each(items, move |item| {
        text.clear();
        print(&mut text, item).unwrap();
        black_box(&text).len()
    })
}

/// A file of defined units, spread over ten dimensions.
pub fn file_of(units: usize) -> String {
    let entry = |n: usize| {
        format!(
            r#""u{n}x": {{"Dimension": [{}, {}, -2, 0, 0, 0, 0], "Factor": "1/0.3048/{}"}}"#,
            n % 2,
            n % 5,
            n + 1
        )
    };
    format!("{{{}}}", (0..units).map(entry).collect::<Vec<_>>().join(",\n"))
}

/// Half of the quantities carry a name; the unit of the rest is found by its factor.
fn printing_among(units: usize, values: &[f64], random: &mut Rng) -> Work {
    let environment = Environment::from_json(file_of(units)).unwrap();
    let quantity = |&value: &f64| {
        let named = value * environment.unit(&format!("u{}x", random.usize(..units))).unwrap();
        if random.bool() { named } else { named * m / m }
    };
    printing(values.iter().map(quantity).collect(), move |text, quantity| {
        write!(text, "{}", environment.show(quantity))
    })
}

fn printed(random: &mut Rng) -> Vec<Comparison> {
    let values = numbers(random, COUNT);
    let bare = || printing(values.clone(), |text, value| write!(text, "{value:.3} kN"));
    // Results of calculations, which carry no name, so that each needs a look-up.
    let si: Vec<Moment> =
        values.iter().map(|&value| value * *random.choice(&[N, kN, MN]).unwrap() * m).collect();
    let us: Vec<Moment> = values
        .iter()
        .map(|&value| value * *random.choice(&[lb, kip]).unwrap() * *random.choice(&[ft, inch]).unwrap())
        .collect();
    let against_bare = |name, moments: Vec<Moment>| {
        let ours = printing(moments, |text, moment| write!(text, "{moment}"));
        Comparison {
            name,
            against: "`write!` of a bare f64",
            target: Some(0.7),
            operations: COUNT,
            ours,
            theirs: bare(),
        }
    };
    let tidy = |name, moments: &[Moment]| {
        let moments: Vec<engineering::Moment> = moments.iter().map(|moment| moment.view()).collect();
        let ours = printing(moments, |text, moment| write!(text, "{moment}"));
        Comparison { target: Some(1.0), ours, ..against_bare(name, Vec::new()) }
    };
    let (ours, theirs) = (printing_among(5000, &values, random), printing_among(50, &values, random));
    vec![
        tidy("Print tidily, SI", &si),
        tidy("Print tidily, US", &us),
        against_bare("Print, SI", si),
        against_bare("Print, US", us),
        Comparison {
            name: "Print among 5,000 units",
            against: "among 50",
            target: Some(1.5),
            operations: COUNT,
            ours,
            theirs,
        },
    ]
}

fn parsed(random: &mut Rng) -> Vec<Comparison> {
    let mut texts = |units: &[&str]| -> Vec<String> {
        numbers(random, COUNT)
            .iter()
            .map(|value| format!("{value:.1} {}", random.choice(units).unwrap()))
            .collect()
    };
    let simple = texts(&["kN", "N", "MN", "lbf", "kip"]);
    let compound = texts(&["kN*m/s^2", "N*mm/s^2", "MN*m/s^3", "kPa*m/s^2", "lbf*ft/s^2", "kg*m/s^2"]);
    // A unit is remembered only after a space.
    let unseen: Vec<String> = compound.iter().map(|text| text.replace(' ', "\u{a0}")).collect();
    let evaluate = || {
        let rink = rink_core::simple_context().unwrap();
        move |text: &String| rink.eval(&parse_expr(&mut TokenIterator::new(text).peekable())).unwrap()
    };
    vec![
        Comparison {
            name: "Parse `12.5 kN`",
            against: "uom",
            target: Some(0.7),
            operations: COUNT,
            ours: each(simple.clone(), |text| text.parse::<Force>().unwrap()),
            theirs: each(simple.clone(), |text| text.parse::<uom::si::f64::Force>().unwrap()),
        },
        Comparison {
            name: "Parse `12.5 kN` in `engineering`",
            against: "uom",
            target: Some(0.7),
            operations: COUNT,
            ours: each(simple.clone(), |text| text.parse::<engineering::Force>().unwrap()),
            theirs: each(simple, |text| text.parse::<uom::si::f64::Force>().unwrap()),
        },
        Comparison {
            name: "Parse `3.2 kN*m/s^2`",
            against: "rink-core",
            target: Some(0.02),
            operations: COUNT,
            ours: each(compound.clone(), |text| text.parse::<Physical>().unwrap()),
            theirs: each(compound.clone(), evaluate()),
        },
        Comparison {
            name: "Parse `3.2 kN*m/s^2`, not read before",
            against: "rink-core",
            target: None,
            operations: COUNT,
            ours: each(unseen, |text| text.parse::<Physical>().unwrap()),
            theirs: each(compound, evaluate()),
        },
    ]
}

/// Loads 5,000 units in files of this size, and prints through each so that it is indexed.
fn loading(units: usize) -> Work {
    each(vec![file_of(units); 5000 / units], |file| {
        Environment::from_json(file).unwrap().show(kN * m).to_string()
    })
}

pub fn comparisons(random: &mut Rng) -> Vec<Comparison> {
    let load = Comparison {
        name: "Load 5,000 units, for each",
        against: "500 units",
        target: None,
        operations: 5000,
        ours: loading(5000),
        theirs: loading(500),
    };
    printed(random).into_iter().chain(parsed(random)).chain([load]).collect()
}
