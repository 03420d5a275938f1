//! Every kind of expression and statement, and the order in which things happen.

use crate::{Noisy, here, noted};

forallpeople::units!("engineering");

same! {
    fn arrays_tuples_and_ranges(sheet: &mut Sheet, x: f64) -> (f64, usize) {
        let all = [noted(1, x), noted(2, 2.0 * x), -x];
        let copies = [noted(3, x); 2 + 1];
        let (pair, part) = ((all[0], (copies[2],)), &all[noted(4, 1)..=noted(5, 2)]);
        (pair.1.0 + pair.0 * part[0], (..part.len()).end + (1..).take(2).count())
    }

    fn operators(sheet: &mut Sheet, x: f64) -> (i64, bool, f64) {
        let mut n = x as i64 + 7;
        let k = 3 * (n << 1) % 5 - (n >> 1 ^ 2 | n & 6) / 2 + !n;
        n += k; n -= 1; n *= 3; n /= 2; n %= 1000; n <<= 2; n >>= 1; n ^= 5; n |= 8; n &= 0xff;
        (n, !(x < 1.0) && x != 3.0 || x == 0.0, -x % 2.0 + f64::from(n as u8) + (x as f32 as f64))
    }

    fn operands_run_from_left_to_right(sheet: &mut Sheet, x: f64) -> f64 {
        let mut y = x;
        let a = y + { y += 1.0; y } * noted(1, y).max(noted(2, 2.0)).clamp(noted(3, 0.0), noted(4, 9.0));
        let is_less = if y < { y += 1.0; y } { 1.0 } else { 0.0 };
        y.min({ y -= 5.0; y }) + a + is_less
    }

    fn updates_keep_their_order(sheet: &mut Sheet, x: f64) -> (f64, [f64; 2], [Force; 2], Force) {
        let (mut numbers, mut loads, mut own, mut total) = ([x, 1.0], [kN, x * kN], Noisy(x), x * kip);
        numbers[noted('i', 0)] += noted('v', 2.0);
        loads[noted('i', 1)] += noted('v', kN);
        loads[noted('i', 1)] -= noted('v', loads[0]);
        loads[0] += loads[1] / 2;
        own[0] *= noted('v', 2.0);
        *noted('p', &mut own) += noted('v', 1.0);
        numbers[noted('i', 1)] = noted('v', 4.0);
        let share = |part: f64| total * part;
        total += share(0.5);
        total += total / 7;
        (own.0, numbers, loads, total)
    }

    fn own_methods_with_known_names(sheet: &mut Sheet, x: f64) -> (f64, bool, u8) {
        let (mut one, mut all) = (Noisy(x), vec![Noisy(1.0), Noisy(2.0)]);
        let a = one.abs() + all[1].abs() * all[noted(0, 0)].abs() + one.clone().sqrt() + one[0].abs();
        let b = noted(1, (Noisy(3.0), 1)).0.sqrt() + noted(2, &mut all)[0].abs();
        let holds = sheet.check(one.at_most(1.2 * x));
        (a + b + all[1].0 + one.0, holds, one.check(0.1 + 0.2 <= 0.3))
    }

    fn comparisons_borrow_their_sides(sheet: &mut Sheet, x: f64) -> [bool; 4] {
        let (a, b, text) = (Noisy(x), Noisy(1.0), String::from("S355"));
        let less = if a < b || a == Noisy(3.0) { true } else { false };
        let same = if *text == *"S355" && text == "S355" && Some(x) != None { true } else { false };
        [less, same, sheet.check(a <= b && !(b > a)), sheet.check(noted(1, x) > 2.0 || noted(2, x) < -2.0)]
    }

    fn temporaries_are_dropped_as_before(sheet: &mut Sheet, x: f64) -> f64 {
        let a = Noisy(1.0).get() + Noisy(2.0).get().abs() * noted("end", x);
        let kept = &Noisy(3.0);
        let also = (&Noisy(4.0), Some(&Noisy(5.0)));
        let chosen = if x > 0.0 { &Noisy(6.0) } else { &Noisy(7.0) };
        let (first, _) = (Noisy(8.0), Noisy(9.0));
        let _ = Noisy(10.0);
        let _held = Noisy(11.0);
        let b = match Noisy(12.0).get() { &y if y > x => noted("arm", y), _ => 0.0 };
        if *Noisy(13.0).get() > x { noted("then", ()) }
        if let 14.0 = *Noisy(14.0).get() { noted("if let", ()) }
        for y in [*Noisy(15.0).get()] { noted("for", y); }
        let sum = first + Noisy(16.0) + kept.clone();
        a + b + also.0.0 + chosen.0 + sum.0 + Noisy(17.0).get()
    }

    fn loops_and_labels(sheet: &mut Sheet, x: f64) -> (f64, i32, i32) {
        let mut total = 0.0;
        'outer: for i in 0..30 {
            let mut j = 0;
            while noted(j, j < 3) {
                j += 1;
                if i % 4 == j { continue 'outer; } else if f64::from(i) > 9.0 * x { break 'outer; }
                total += x / f64::from(j);
            }
        }
        let mut stack = vec![1, 2, 3];
        while let Some(top) = stack.pop() && top > 1 { total *= f64::from(top); }
        let found = 'search: { for i in 0..20 { if f64::from(i) > x { break 'search i; } } -1 };
        (total, found, loop { if let Some(last) = stack.pop() { break last; } stack.push(found); })
    }

    fn errors_and_returns(sheet: &mut Sheet, x: f64) -> Result<f64, Box<dyn std::error::Error>> {
        let _held = Noisy(x);
        if x < 0.0 { return Err("negative".into()); }
        let y = x.to_string().parse::<u8>()? as f64 * 2.0 + if x > 2.0 { return Ok(x.sqrt()) } else { 1.0 };
        let inner = || -> Option<f64> { if y > 2.0 { return None; } Some(Some(y)? + 1.0) };
        Ok(inner().ok_or("too large")? / 3.0)
    }

    fn options(sheet: &mut Sheet, x: f64) -> Option<f64> {
        let y = [1.0, 2.0].get(x as usize)? * x;
        if y > 1.0 { return None; }
        Some(y + 1.0)
    }

    fn panics(sheet: &mut Sheet, x: f64) -> i32 {
        let (_held, mut n) = (Noisy(x), x as i32);
        for i in 0..3 { n += [1, 2][i / 2 * (x > 10.0) as usize * 2] + 6 / n; }
        if n > 0 { n } else { panic!("{n} is negative") }
    }

    #[allow(unsafe_code)]
    fn closures_and_blocks(sheet: &mut Sheet, x: f64) -> f64 {
        let (own, mut count) = (Noisy(x), 0);
        let owner = move |k: f64| own.0 * k;
        let mut counter = || { count += 1; let next = count * 2; next };
        let pointer: fn(f64) -> f64 = |y| { let z = y * 2.0; z };
        let a = owner(2.0) + f64::from(counter()) * pointer(x) + { let b = x * x; b + 1.0 };
        let constant = const { 2.0 * 3.0 } + unsafe { *(&raw const a) };
        let future = async { let y = std::future::ready(x).await * 2.0; y };
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        let std::task::Poll::Ready(b) = std::pin::pin!(future).poll(&mut context) else { unreachable!() };
        a + b + constant + (|| x)()
    }

    #[allow(unsafe_code)]
    fn a_mutable_static(sheet: &mut Sheet, x: f64) -> f64 {
        static mut TOTAL: f64 = 0.0;
        unsafe { TOTAL = x; TOTAL += 1.0; if TOTAL > 2.0 { TOTAL = 0.0 } TOTAL }
    }

    fn structs_and_destructuring(sheet: &mut Sheet, x: f64) -> (f64, f64, [f64; 2]) {
        #[derive(Default)]
        struct Point { x: f64, y: f64 }
        struct Pair(f64, f64);
        let (mut b, mut h, mut all) = (x, 2.0, [0.0; 2]);
        let mut p = Point { x, ..Default::default() };
        (b, h) = (h, b);
        [all[noted(0, 1)], _] = [noted(1, b), noted(2, h)];
        Point { x: h, .. } = Point { x: b * 3.0, y: 0.0 };
        Pair(p.y, all[0]) = Pair(h, p.x);
        (b, .., p.x) = (1.0, 2.0, 3.0, 4.0);
        _ = Noisy(1.0);
        (b + p.x, h + p.y, all)
    }

    fn items_and_macros(sheet: &mut Sheet, x: f64) -> (f64, String) {
        let twice = twice(x) + helper();
        fn twice(y: f64) -> f64 { 2.0 * y }
        fn helper() -> f64 { 2.0 * LIMIT }
        const LIMIT: f64 = 4.0;
        static TABLE: [f64; 2] = [1.0, -2.0];
        use std::f64::consts::E;
        macro_rules! plus_twice { ($y:expr) => { $y + twice }; }
        let y = plus_twice!(x) * E + TABLE[1].abs() * LIMIT.sqrt();
        let width = 9;
        assert! { width > 0 }
        (y, format!("{twice:>width$.2} {}", vec![y; 2].len()))
    }

    fn attributes(sheet: &mut Sheet, x: f64) -> f64 {
        #[cfg(any())]
        let x = missing * 2.0;
        #[cfg(all())]
        let y = x * 2.0;
        #[cfg(any())]
        { let z = missing; sheet.check(z < 1.0); }
        #[allow(non_snake_case)]
        let Z = match x as u8 { #[cfg(any())] 0 => missing + 1.0, 1 => y + 1.0, _ => y };
        let all = [#[cfg(any())] if missing { 1.0 } else { 2.0 }, Z];
        #[cfg(any())]
        { missing }
        #[cfg(all())]
        { all[0] + y }
    }

    fn callers_are_the_same(sheet: &mut Sheet, x: f64) -> (u32, f64) {
        let line = here().0 + 2 * here().1;
        let sum = Noisy(x) + Noisy(1.0);
        (line + line!(), sum.0)
    }

    fn quantities(sheet: &mut Sheet, x: f64) -> (u64, String) {
        let mut total = x * MPa / 3;
        for i in 1..20 { total += (x / f64::from(i)).sin() * psi - total / 7; }
        let k = 0.3;
        let y = if total > 0.1 * MPa { total.map_in(MPa, |f| f.powf(k)) } else { -total.abs().to(ksi).round(1) * x.exp() };
        (y.value().to_bits(), y.to_string())
    }
}

#[test]
fn the_argument_of_a_macro_stays_in_one_piece() {
    macro_rules! with {
        ($sum:expr, $negative:expr, $choice:expr) => {{
            #[forallpeople::calc]
            fn work(sheet: &mut forallpeople::Sheet) -> (f64, f64, String, f64) {
                let y = $sum * 2.0 - $sum;
                (y, $negative.abs(), format!("{}", 2.0 * $sum), { $choice * 2.0 })
            }
            work(&mut forallpeople::Sheet::new(""))
        }};
    }
    assert_eq!(with!(1.0 + 2.0, -4_f64, if true { 1.0 } else { 2.0 }), (3.0, 4.0, "6".into(), 2.0));
}
