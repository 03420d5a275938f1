//! Typed arithmetic, one value at a time and over slices.

use crate::{Comparison, Work, numbers};
use fastrand::Rng;
use std::hint::black_box;
use uom::si::f64 as peer;
use uom::si::{force::newton, length::meter};

mod styled {
    forallpeople::units!("structural");
}

mod lean {
    forallpeople::units!("structural", lean);
}

mod angular {
    forallpeople::units!("engineering", lean);
}

const STEPS: usize = 1000;

/// Steps a damped spring through time, with these units for m, kg and s.
macro_rules! spring {
    ($m:expr, $kg:expr, $s:expr) => {
        Box::new(|| {
            let (mut x, mut v) = black_box((0.1 * $m, 0.0 * $m / $s));
            let (mass, step) = black_box((2.0 * $kg, 1e-3 * $s));
            let (stiffness, damping) = black_box((500.0 * $kg / $s / $s, 0.3 * $kg / $s));
            for _ in 0..black_box(STEPS) {
                v += (-stiffness * x - damping * v) / mass * step;
                x += v * step;
            }
            black_box((x, v));
        })
    };
}

/// `w·l²/8` over slices.
macro_rules! moments {
    ($($name:ident: $Load:ty, $Length:ty, $Moment:ty;)*) => {$(
        #[inline(never)]
        fn $name(loads: &[$Load], spans: &[$Length], moments: &mut [$Moment]) {
            for ((&load, &span), moment) in loads.iter().zip(spans).zip(moments) {
                *moment = load * span * span / 8.0;
            }
        }
    )*};
}

type PeerLoad = <peer::Force as std::ops::Div<peer::Length>>::Output;

moments! {
    plain_moments: f64, f64, f64;
    lean_moments: lean::LineLoad, lean::Length, lean::Moment;
    styled_moments: styled::LineLoad, styled::Length, styled::Moment;
    uom_moments: PeerLoad, peer::Length, peer::Energy;
}

/// Divides each length by a spacing, one at a time.
fn counts<T: Copy + std::ops::Div<Output = f64> + 'static>(
    values: &[f64],
    length: impl Fn(f64) -> T,
) -> Work {
    let pairs: Vec<(T, T)> =
        values.iter().zip(values.iter().rev()).map(|(&a, &b)| (length(a), length(b))).collect();
    Box::new(move || black_box(&pairs).iter().for_each(|&(above, below)| _ = black_box(above / below)))
}

/// Each slice starts a page, as their places in the cache matter more than the arithmetic.
fn on_a_page<T: Copy>(items: impl ExactSizeIterator<Item = T> + Clone) -> &'static mut [T] {
    let (count, first) = (items.len(), items.clone().next().unwrap());
    let room = vec![first; count + 4096].leak();
    let start = room.as_ptr().align_offset(4096);
    let slice = &mut room[start..start + count];
    slice.iter_mut().zip(items).for_each(|(place, item)| *place = item);
    slice
}

fn slices<W: Copy, L: Copy, M: Copy + Default>(
    values: &[f64],
    load: impl Fn(f64) -> W,
    span: impl Fn(f64) -> L,
    kernel: fn(&[W], &[L], &mut [M]),
) -> Work
where
    (W, L, M): 'static,
{
    let loads = on_a_page(values.iter().map(|&value| load(value)));
    let spans = on_a_page(values.iter().rev().map(|&value| span(value)));
    let moments = on_a_page(values.iter().map(|_| M::default()));
    Box::new(move || kernel(black_box(loads), black_box(spans), black_box(moments)))
}

pub fn comparisons(random: &mut Rng) -> Vec<Comparison> {
    let kernel = |name, ours: Work| Comparison {
        name,
        against: "plain f64",
        target: Some(1.02),
        operations: STEPS,
        ours,
        theirs: spring!(1.0, 1.0, 1.0),
    };
    let mut all = vec![
        kernel("Scalar kernel, styled", spring!(styled::m, styled::kg, styled::s)),
        kernel("Scalar kernel, lean", spring!(lean::m, lean::kg, lean::s)),
        kernel("Scalar kernel, lean, with angles", spring!(angular::rad, angular::kg, angular::s)),
    ];
    let values = numbers(random, 512);
    all.push(Comparison {
        name: "A styled quotient that cancels",
        against: "plain f64",
        target: Some(1.5),
        operations: values.len(),
        ours: counts(&values, |length| length * styled::ft),
        theirs: counts(&values, |length| length),
    });
    let sizes = [
        (512, "Lean slices of 512", "Styled slices of 512"),
        (4_000_000, "Lean slices of 4 million", "Styled slices of 4 million"),
    ];
    for (operations, lean_name, styled_name) in sizes {
        let values = numbers(random, operations);
        let plain = || slices(&values, |w| w, |l| l, plain_moments);
        let lean = || slices(&values, |w| w * lean::kN / lean::m, |l| l * lean::m, lean_moments);
        let styled = slices(&values, |w| w * styled::kip / styled::ft, |l| l * styled::ft, styled_moments);
        let metres = peer::Length::new::<meter>;
        let uom = slices(&values, |w| peer::Force::new::<newton>(w) / metres(1.0), metres, uom_moments);
        all.extend([
            Comparison {
                name: lean_name,
                against: "plain f64",
                target: Some(1.02),
                operations,
                ours: lean(),
                theirs: plain(),
            },
            Comparison {
                name: lean_name,
                against: "uom",
                target: Some(1.02),
                operations,
                ours: lean(),
                theirs: uom,
            },
            Comparison {
                name: styled_name,
                against: "plain f64",
                target: (operations == 512).then_some(3.0),
                operations,
                ours: styled,
                theirs: plain(),
            },
        ]);
    }
    all
}
