//! Each function is compiled with and without `#[calc]`. With the sheet on and off, the two give the
//! same bits, and have the same effects in the same order. `scripts/own_code.sh` does this to all of core.
#![allow(clippy::all, reason = "the functions are meant to be odd")]

use std::cell::RefCell;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, Location, catch_unwind};

thread_local!(static EFFECTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

/// Notes an effect, and gives `value` back.
fn noted<T>(effect: impl Debug, value: T) -> T {
    EFFECTS.with_borrow_mut(|effects| effects.push(format!("{effect:?}")));
    value
}

/// Notes the place that it is called from, in the test's own text.
#[track_caller]
fn here() -> (u32, u32) {
    (Location::caller().line(), Location::caller().column())
}

/// Notes all that is done with it.
#[derive(Debug)]
struct Noisy(f64);

impl Drop for Noisy {
    fn drop(&mut self) {
        noted(("drop", self.0), ());
    }
}

impl Clone for Noisy {
    fn clone(&self) -> Noisy {
        noted(("clone", self.0), Noisy(self.0 + 0.5))
    }
}

impl Noisy {
    fn get(&self) -> &f64 {
        noted(("get", self.0), &self.0)
    }

    fn abs(&mut self) -> f64 {
        self.0 -= 1.0;
        noted("abs", self.0)
    }

    fn sqrt(self) -> f64 {
        noted("sqrt", self.0)
    }

    fn at_most(&self, limit: f64) -> bool {
        noted("at_most", 1.5 * self.0 <= limit)
    }

    fn check(&self, holds: bool) -> u8 {
        noted(("check", holds), 7)
    }
}

impl std::ops::Add for Noisy {
    type Output = Noisy;

    #[track_caller]
    fn add(self, other: Noisy) -> Noisy {
        noted(("add", here()), Noisy(self.0 + other.0))
    }
}

impl std::ops::AddAssign<f64> for Noisy {
    fn add_assign(&mut self, change: f64) {
        self.0 += noted("add_assign", change);
    }
}

impl PartialEq for Noisy {
    fn eq(&self, other: &Noisy) -> bool {
        noted("eq", self.0 == other.0)
    }
}

impl PartialOrd for Noisy {
    fn partial_cmp(&self, other: &Noisy) -> Option<std::cmp::Ordering> {
        noted("partial_cmp", self.0.partial_cmp(&other.0))
    }
}

impl std::ops::Index<usize> for Noisy {
    type Output = f64;

    fn index(&self, place: usize) -> &f64 {
        noted(("index", place), &self.0)
    }
}

impl std::ops::IndexMut<usize> for Noisy {
    fn index_mut(&mut self, place: usize) -> &mut f64 {
        noted(("index_mut", place), &mut self.0)
    }
}

/// The result of a run, or its panic, and then its effects. `Debug` tells any two floats apart.
fn trace<T: Debug>(run: impl FnOnce() -> T) -> Vec<String> {
    let result = catch_unwind(AssertUnwindSafe(|| format!("{:?}", run())));
    noted(result.map_err(|panic| panic.downcast_ref::<String>().cloned()), ());
    EFFECTS.take()
}

/// Takes functions of a sheet and a number, and makes a test of each.
macro_rules! same {
    ($($(#[$attribute:meta])* fn $name:ident $parameters:tt -> $output:ty $body:block)*) => {$(
        #[test]
        fn $name() {
            use forallpeople::{Sheet, calc};
            $(#[$attribute])*
            #[allow(unused)]
            fn plain $parameters -> $output $body
            #[calc]
            $(#[$attribute])*
            #[allow(unused)]
            fn watched $parameters -> $output $body

            for x in [-2.5, 0.0, 0.1, 1.0, 3.0, 17.25, f64::NAN] {
                for new in [Sheet::off, || Sheet::new("")] {
                    let (mut first, mut second) = (new(), new());
                    assert_eq!(crate::trace(|| watched(&mut first, x)), crate::trace(|| plain(&mut second, x)), "at {x}");
                    assert!(first.html().ends_with("</html>\n") && first.to_string().len() < 100_000);
                }
            }
        }
    )*};
}

mod borrows;
mod expressions;
mod inference;
mod literals;
mod patterns;
mod signatures;
