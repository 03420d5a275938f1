//! Borrows and moves, of values and of the sheet.

use crate::Noisy;
use std::cell::RefCell;

struct Beam {
    name: String,
    span: f64,
}

fn beams(x: f64) -> Vec<Beam> {
    vec![Beam { name: "B1".into(), span: x }]
}

same! {
    fn fields_of_what_is_borrowed(sheet: &mut Sheet, x: f64) -> (String, f64) {
        let all = beams(x);
        let first = all.first().unwrap().name.clone();
        let span = all.first().unwrap().span.abs() + beams(x)[0].span.sqrt() + beams(x).remove(0).name.clone().len() as f64;
        (first, span)
    }

    fn parts_that_are_moved(sheet: &mut Sheet, x: f64) -> (String, f64) {
        let (beam, pair) = (beams(x).remove(0), (String::from("a"), x));
        let (name, first) = (beam.name, pair.0);
        let second = match pair { (_, second) => second };
        let boxed = Box::new(Noisy(x));
        (name + &first, beam.span * 2.0 + second + (*boxed).sqrt())
    }

    fn borrows_end_with_each_pass(sheet: &mut Sheet, x: f64) -> Vec<f64> {
        let mut all = vec![x];
        for i in 0..3 {
            let local = f64::from(i);
            let scaled = |y: f64| y * local;
            let mut views = vec![&local];
            let list = &mut views;
            let last = all.last_mut().unwrap();
            *last += scaled(*list[0]);
            all.push(all.len() as f64 + all[0]);
        }
        all
    }

    fn guards_are_let_go(sheet: &mut Sheet, x: f64) -> f64 {
        let cell = RefCell::new(x);
        let y = *cell.borrow() * 2.0 + cell.borrow().abs();
        *cell.borrow_mut() += y;
        if *cell.borrow() > 0.0 { *cell.borrow_mut() = 1.0; }
        while *cell.borrow() < 3.0 { *cell.borrow_mut() += 1.0; }
        cell.into_inner()
    }

    fn the_sheet_is_held_elsewhere(sheet: &mut Sheet, x: f64) -> (bool, bool) {
        let mut verify = |y: f64| sheet.check(y <= 2.0);
        let y = x * 2.0;
        let first = verify(y);
        let other = &mut *sheet;
        let z = y + 1.0;
        other.check(z > 0.0);
        let seen = sheet.steps();
        let w = z * 2.0;
        assert!(seen.len() <= sheet.steps().len());
        let moved = sheet;
        std::thread::scope(|threads| { threads.spawn(|| moved.check(w < 30.0)); });
        (first, moved.passed())
    }

    fn another_sheet(sheet: &mut Sheet, x: f64) -> (bool, bool) {
        let mut trial = Sheet::off();
        trial.check(x <= 1.0);
        let sheet = Noisy(x);
        sheet.check(x < 1.0);
        (trial.passed(), trial.clone().passed())
    }
}
