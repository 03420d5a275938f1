//! Whole literals that Rust takes as they are stay whole, and floats keep their types.

use crate::{Noisy, here, noted};
use std::collections::HashMap;
use std::ops::{Mul, Sub};

forallpeople::units!("engineering");

const COUNT: usize = 3;

/// It tells a whole number from a float.
#[derive(Debug, Clone, Copy)]
struct Picky;

impl Mul<i32> for Picky {
    type Output = (&'static str, (u32, u32));

    #[track_caller]
    fn mul(self, _: i32) -> Self::Output {
        ("whole", here())
    }
}

impl Mul<f64> for Picky {
    type Output = &'static str;

    fn mul(self, _: f64) -> &'static str {
        "float"
    }
}

impl Sub<Picky> for u8 {
    type Output = (u8, (u32, u32));

    #[track_caller]
    fn sub(self, _: Picky) -> Self::Output {
        (self, here())
    }
}

impl Mul<i32> for &mut Noisy {
    type Output = f64;

    fn mul(self, times: i32) -> f64 {
        self.0 * f64::from(times)
    }
}

impl PartialEq<i32> for Noisy {
    fn eq(&self, _: &i32) -> bool {
        noted("eq whole", true)
    }
}

impl Noisy {
    fn min(&mut self, least: u8) -> &mut Noisy {
        noted(("min", least), self)
    }
}

#[repr(C, packed)]
struct Packed {
    tag: u8,
    count: u32,
}

fn twice<T: Mul<i32, Output = T>>(value: T) -> T {
    value * 2
}

same! {
    fn counts_and_indices(sheet: &mut Sheet, x: f64) -> (usize, u8, i64, f64, u128) {
        let (n, all, mut bits) = (x as usize % 2, [x, 2.0, 3.0, 4.0], 3_u8);
        bits += 200;
        let mut large = 1;
        large *= 5_000_000_000;
        let most = 340_282_366_920_938_463_463_374_607_431_768_211_455 - n as u128;
        ((n + 7) / 2 + n.max(7 / 2) + (n + 1).min(1) + 1.max(n) + 2.min(n + 1), 50 + bits, large - 1, all[2 * n + 1], most)
    }

    fn overflow(sheet: &mut Sheet, x: f64) -> u8 {
        250 + x as u8
    }

    fn types_that_come_later(sheet: &mut Sheet, x: f64) -> (u16, u8, i8, f32) {
        let parsed = "7".parse().unwrap();
        let known: u16 = parsed;
        let triple = |n| 3 * n;
        let later;
        later = 2;
        let (one, small) = (1, 0.1);
        let next = one + 1;
        (2 * known, triple(4_u8), later + next, small.clone() * 3.0)
    }

    fn a_type_that_takes_both(sheet: &mut Sheet, x: f64) -> String {
        let picky = Picky;
        let made = || Picky;
        format!("{:?}", (picky * 2, made() * 2, 7 - picky, 7 - made(), (x * m * 2, twice(x * m))))
    }

    fn temporaries_and_borrows(sheet: &mut Sheet, x: f64) -> f64 {
        let is_one = noted("after", Noisy(x) == 1) && Noisy(2.0) != 2;
        let least = noted("chained", Noisy(x).min(1).min(2).0);
        let mut own = Noisy(x);
        let borrowed = &mut own;
        let twice = || borrowed * 2;
        twice() + least + f64::from(is_one)
    }

    fn places_are_found_once(sheet: &mut Sheet, x: f64) -> (Vec<i32>, Option<u64>) {
        let (mut counts, mut seen) = (vec![1, 2], HashMap::new());
        counts[noted("index", 0)] += 1;
        counts[1] *= 3;
        *seen.entry(noted("key", 1)).or_insert(0) += 2;
        if counts[noted("compared", 1)] > 2 { counts[0] = 9; }
        (counts, seen.get(&1).copied())
    }

    fn a_packed_field(sheet: &mut Sheet, x: f64) -> u32 {
        let mut packed = Packed { tag: 1, count: x as u32 };
        let mut change = || if packed.count < 2 { packed.count += 1; packed.count.min(7) } else { 2 * packed.count };
        change()
    }

    fn constants_stay_constant(sheet: &mut Sheet, x: f64) -> (&'static usize, &'static [usize], usize) {
        let all = [2 * COUNT, 1].iter();
        let zeros = [0_u8; 2 * COUNT];
        (&(2 * COUNT), &[COUNT + 1, 2], all.sum::<usize>() + zeros.len() + const { COUNT * 2 })
    }

    fn closures_capture_nothing_more(sheet: &mut Sheet, x: f64) -> u8 {
        let rules: [fn(u8) -> u8; 2] = [|n| 2 * n, |n| (n + 1).min(3)];
        rules[0](rules[1](x as u8))
    }

    fn a_sum_on_other_threads(sheet: &mut Sheet, x: f64) -> f64 {
        struct Parallel(Vec<f64>);
        trait Spread: Iterator<Item = i32> + Sized {
            fn spread(self) -> Parallel { Parallel(self.map(f64::from).collect()) }
        }
        impl Spread for std::ops::Range<i32> {}
        impl Parallel {
            fn map(self, each: impl Fn(f64) -> f64 + Send + Sync) -> impl Iterator<Item = f64> { self.0.into_iter().map(each) }
        }
        let total: f64 = (0..3).spread().map(|n| n * x).sum();
        total + [x, 2.0].iter().map(|own| noted("term", own * x)).sum::<f64>()
    }

    fn methods_of_traits_come_first(sheet: &mut Sheet, x: f64) -> (&'static str, &'static str, f32) {
        trait Named: Sized { fn sqrt(self) -> &'static str { "ours" } fn same(self) -> Self { self } }
        impl Named for f32 {}
        impl Named for i32 {}
        (2.0.sqrt(), 4.sqrt(), 0.1.same())
    }

    fn macros_keep_their_messages(sheet: &mut Sheet, x: f64) -> String {
        let n = x as usize;
        let message = std::panic::catch_unwind(|| assert!(2 * n < 1)).err().map(|panic| panic.downcast::<&str>().ok());
        format!("{message:?} {:1$} {twice} {all:?}", n + 1, n + 4, twice = 2 * n, all = vec![n * 2; n % 3 + 1])
    }
}
