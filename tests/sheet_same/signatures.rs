//! Parameters, receivers and results of every kind.

use crate::{Noisy, here, noted, trace};
use forallpeople::{Sheet, calc};

macro_rules! twice {
    ($($(#[$attribute:meta])* fn $name:ident [$($signature:tt)*] $body:block)*) => {
        struct Plain(Noisy, Noisy);
        struct Watched(Noisy, Noisy);
        #[allow(unused)]
        impl Plain { $($(#[$attribute])* fn $name $($signature)* $body)* }
        #[allow(unused)]
        impl Watched { $(#[calc] $(#[$attribute])* fn $name $($signature)* $body)* }
    };
}

twice! {
    fn dropped[(self, a: Noisy, sheet: &mut Sheet, _: Noisy, (b, _): (Noisy, Noisy), _c: Noisy) -> f64] {
        let local = Noisy(9.0);
        noted("body", self.1.0 + b.0) * Noisy(10.0).get()
    }
    #[track_caller]
    fn located[(sheet: &mut Sheet, x: f64) -> (u32, u32)] {
        let y = x * 2.0;
        here()
    }
    fn lent[(&mut self, _: &mut Sheet, mut x: f64, x_: f64) -> &mut f64] {
        x += x_;
        self.0.0 = x;
        &mut self.0.0
    }
    fn chained[(mut sheet: &mut Sheet, x: f64) -> &mut Sheet] {
        sheet.check(x <= 1.0);
        sheet
    }
    fn checker[<'a>(sheet: &'a mut Sheet, limit: f64) -> impl FnMut(f64) -> bool + 'a] {
        let half = limit / 2.0;
        move |x| sheet.check(x.abs() <= half)
    }
    fn halves[(sheet: &mut Sheet, all: impl Iterator<Item = f64>) -> Result<impl Iterator<Item = f64>, String>] {
        let divisor = "2".parse::<f64>().map_err(|error| error.to_string())?;
        Ok(all.map(move |x| x / divisor))
    }
    fn generic[<T: std::ops::Add<Output = T> + Copy, const COUNT: usize>(sheet: &mut Sheet, all: [T; COUNT]) -> T] {
        let sum = all[0] + all[COUNT - 1];
        sum
    }
    fn factorial[(sheet: &mut Sheet, n: u32) -> u32] {
        if n == 0 { 1 } else { n * Self::factorial(sheet, n - 1) }
    }
    fn never[(sheet: &mut Sheet, x: f64) -> !] {
        let y = 2.0 * x;
        panic!("{y}")
    }
}

#[test]
fn each_is_the_same_with_the_attribute() {
    macro_rules! all {
        ($Type:ident, $sheet:expr) => {{
            let (sheet, new) = (&mut $sheet, || $Type(Noisy(1.0), Noisy(2.0)));
            [
                trace(|| new().dropped(Noisy(3.0), sheet, Noisy(4.0), (Noisy(5.0), Noisy(6.0)), Noisy(7.0))),
                trace(|| $Type::located(sheet, 1.0).0 - line!()),
                trace(|| *new().lent(sheet, 1.0, 2.0)),
                trace(|| $Type::chained(sheet, 0.5).passed()),
                trace(|| [0.5, 2.0].map($Type::checker(sheet, 2.0))),
                trace(|| $Type::halves(sheet, [3.0].into_iter()).map(|mut all| all.next())),
                trace(|| ($Type::generic(sheet, [1, 2, 3]), $Type::factorial(sheet, 5))),
                trace(|| $Type::never(sheet, 1.0)),
            ]
        }};
    }
    for new in [Sheet::off, || Sheet::new("")] {
        assert_eq!(all!(Watched, new()), all!(Plain, new()));
    }
}
