//! Every kind of pattern, and names that are constants.
#![allow(non_upper_case_globals, non_camel_case_types)]

const fixed: u8 = 1;
const pinned: u8 = 3;

#[derive(Clone, Copy)]
enum End {
    free,
    Sprung { stiffness: f64 },
    Held(f64, f64),
}
use End::free;

macro_rules! small {
    () => {
        0 | 1
    };
}

fn area(x: f64) -> f64 {
    x * x
}

same! {
    fn constants_stay_constants(sheet: &mut Sheet, x: f64) -> [f64; 7] {
        let support = x as u8;
        let a = match support { fixed => 0.5, _ => 1.0 };
        let b = match support { fixed => f64::from(fixed), pinned => f64::from(pinned), _ => 9.0 };
        let c = if let Some(fixed) = Some(support) { 1.0 } else { 2.0 };
        let d = match (support, x) { (fixed | pinned, y) => y, (other, _) => f64::from(other) };
        let e = match Some(support) { Some(pinned) => f64::from(pinned), Some(_) => 0.0, None => 1.0 };
        let f = match if x > 0.0 { free } else { End::Held(x, x) } { free => 1.0, _ => 2.0 };
        let Some(fixed) = Some(support) else { return [a, b, c, d, e, f, 0.0] };
        [a, b, c, d, e, f, 1.0]
    }

    fn a_constant_of_the_function(sheet: &mut Sheet, x: f64) -> u8 {
        const roller: u8 = 3;
        if let Some(roller) = Some(x as u8) { roller } else { 0 }
    }

    fn a_struct_without_fields(sheet: &mut Sheet, x: f64) -> bool {
        #[derive(Default)]
        struct Outcome;
        [Default::default()].map(|Outcome| x > 0.0)[0]
    }

    fn every_kind(sheet: &mut Sheet, x: f64) -> f64 {
        let ends = [End::Sprung { stiffness: x }, End::Held(x, 1.0), free];
        let [first, rest @ ..] = &ends;
        let (ref borrowed, ref mut changed, mut copied, (inner)): (f64, f64, f64, f64) = (x, x, x, x);
        let (Ok(either) | Err(either)) = if x > 0.0 { Ok(x) } else { Err(-x) };
        let (&deref, whole @ (part, ..)) = (&x, (x, 1, 2));
        *changed += 1.0;
        copied += either;
        let a = match *first { End::Sprung { stiffness } if stiffness > 1.0 => stiffness, End::Held(.., last) => last, _ => 0.0 };
        let b = match x as i32 { small!() => 1.0, n @ 2..=9 => f64::from(n), ..0 => -1.0, i32::MAX => 2.0, _ => 3.0 };
        let c = match ("S355", &rest[..]) { ("S275", _) | (_, []) => 1.0, (_, [End::Held(y, _), ..]) => *y, _ => 2.0 };
        a + b + c + borrowed + *changed + copied + inner + deref + whole.0 + part
    }

    fn a_variable_with_the_name_of_a_function(sheet: &mut Sheet, x: f64) -> f64 {
        let before = [x].map(area)[0];
        let inner = { let area = area(x) + 1.0; area };
        let again = area(inner);
        let area = before + again;
        let (r#type, frame, value, call, result, x_) = (area, 1.0, 2.0, 3.0, 4.0, 5.0);
        let (holds, noise) = (sheet.check(x <= 1.0), r#type * frame);
        noise + value + call + result + x_
    }
}
