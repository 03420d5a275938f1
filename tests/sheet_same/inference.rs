//! Types that come from the context, or only later; and coercions.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

forallpeople::units!("engineering");

#[derive(Default, Debug, Clone, Copy, PartialEq, PartialOrd)]
struct Options {
    cover: f64,
}

type Rule = Box<dyn Fn(f64) -> f64>;

fn cover(options: Options) -> f64 {
    options.cover
}

same! {
    fn a_result(sheet: &mut Sheet, x: f64) -> Vec<Length> {
        [x * m].iter().map(|span| *span * 2).collect()
    }

    fn a_result_in_a_result(sheet: &mut Sheet, x: f64) -> Result<Option<BTreeSet<u8>>, String> {
        if x > 2.0 { return Ok(Default::default()); }
        Ok(Some((0..x as u8).collect()))
    }

    fn a_coerced_result(sheet: &mut Sheet, x: f64) -> Box<dyn Debug> {
        match x as u8 { 0 => Box::new(x), 1 => Box::new("one"), _ => Box::new([x; 2]) }
    }

    fn a_declared_type(sheet: &mut Sheet, x: f64) -> f64 {
        let options: Options = Default::default();
        let count: f64 = 3u8.into();
        let rule: Rule = Box::new(|y| y.abs() + 1.0);
        let (narrow, byte): (f32, u8) = (1.0 + 2.0, 100 + 155);
        let single: f32 = 0.1 * 3.0;
        let all: &[f64] = &[x, 2.0];
        let pick: fn(f64) -> f64 = if x > 0.0 { f64::sqrt } else { |y| y * y };
        rule(count + options.cover) + f64::from(narrow + single) + f64::from(byte) + pick(all[0])
    }

    fn a_type_that_comes_later(sheet: &mut Sheet, x: f64) -> (f64, Vec<u8>, BTreeMap<u8, f64>, u64) {
        let options = Default::default();
        let bytes = "ab".bytes().collect();
        let parsed = "7".parse().unwrap();
        let (mut none, large) = (None, 1 << 40);
        let mut map = Default::default();
        let later;
        later = [(1, x)].into();
        if x > 1.0 { map = later; none = Some(parsed); }
        (cover(options) + none.unwrap_or(2.0), bytes, map, large)
    }

    fn operands(sheet: &mut Sheet, x: f64) -> (String, Length, bool) {
        let (name, suffix) = (String::from("B"), String::from("1"));
        let mut whole = name + &suffix + "a";
        whole += &suffix;
        let span = (x * m).max(Length::ZERO) + Length::default();
        let empty: Vec<u8> = Vec::new();
        let is_plain = if empty == [0_u8; 0] && None < Some(x) && Options::default() <= Default::default() { true } else { false };
        (whole, span, is_plain)
    }

    fn a_negated_reference(sheet: &mut Sheet, x: f64) -> f64 {
        let (load, span) = (&x, &(x * m));
        let (reaction, back): (f64, Length) = (-load, -span);
        sheet.check(back <= -span + back && -load - x < 1.0);
        -load
    }

    fn assignments_coerce(sheet: &mut Sheet, x: f64) -> (f64, usize) {
        let (mut a, mut b, list) = (x, 2.0, vec![1, 2, 3]);
        let (mut part, mut rule): (&[i32], Rule) = (&[], Box::new(f64::abs));
        part = &list;
        rule = Box::new(|y| y.sqrt());
        let other = &mut b;
        let mut target = &mut a;
        target = other;
        *target += 1.0;
        *other *= 2.0;
        (rule(a + b), part.len())
    }

    fn what_never_has_a_value(sheet: &mut Sheet, x: f64) -> f64 {
        if x > 10.0 {
            let never = return x;
        }
        let y = if x < -10.0 { std::process::exit(1) } else { x };
        let is_large = y > 1.0 || return 0.0;
        if y > 5.0 || panic!("{y}") { y } else { loop {} }
    }

    fn ends_that_are_never_reached(sheet: &mut Sheet, x: f64) -> f64 {
        let mut y = x;
        if x < -10.0 { return if x < -20.0 { std::process::exit(1) } else { 0.0 }; }
        loop { y += 1.0; if !(y < 4.0) { return y; } };
    }

    fn what_a_condition_initialises(sheet: &mut Sheet, x: f64) -> f64 {
        let y;
        if x > 0.0 && { y = x * 2.0; y < 9.0 } { y } else { 0.0 }
    }

    fn constants_are_promoted(sheet: &mut Sheet, x: f64) -> &'static f64 {
        const TWO: f64 = 2.0;
        let promoted: &'static f64 = &(1.0 + TWO * 3.0);
        if x > 0.0 { promoted } else { &-1.0 }
    }
}
