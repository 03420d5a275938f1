//! Arithmetic on quantities whose dimensions are known only at run time.

use crate::{Comparison, Work, numbers};
use fastrand::Rng;
use runtime_units::{Force as F, Length as L, Mass as M, Pressure as P};
use std::hint::black_box;

forallpeople::units!("structural");

/// The dynamic type of runtime_units, which it does not export by name.
type Quantity = <F as std::ops::Mul<L>>::Output;

const COUNT: usize = 128;

/// Stores every result, so that no part of it can be optimised away.
fn pairwise<T: Copy + 'static>(left: Vec<T>, right: Vec<T>, operation: impl Fn(T, T) -> T + 'static) -> Work {
    let mut results = left.clone();
    Box::new(move || {
        for ((&a, &b), result) in black_box(&left).iter().zip(black_box(&right)).zip(black_box(&mut results))
        {
            *result = operation(a, b);
        }
    })
}

pub fn comparisons(random: &mut Rng) -> Vec<Comparison> {
    // Pairs of one dimension, in the same order on both sides.
    let our_units: [Physical; 8] =
        [kN.into(), lbf.into(), mm.into(), ft.into(), MPa.into(), psi.into(), kg.into(), lbm.into()];
    let their_units: [Quantity; 8] = [
        F::kilonewton(1.0).into(),
        F::pound_force(1.0).into(),
        L::millimeter(1.0).into(),
        L::foot(1.0).into(),
        P::megapascal(1.0).into(),
        P::psi(1.0).into(),
        M::kilogram(1.0).into(),
        M::pound(1.0).into(),
    ];
    let values = numbers(random, COUNT);
    let picks: Vec<usize> = (0..COUNT).map(|_| random.usize(..8)).collect();
    let alike: Vec<usize> = picks.iter().map(|pick| pick ^ random.usize(..2)).collect();
    let any: Vec<usize> = (0..COUNT).map(|_| random.usize(..8)).collect();
    let ours =
        |picks: &[usize]| picks.iter().zip(&values).map(|(&pick, &value)| our_units[pick] * value).collect();
    let theirs = |picks: &[usize]| {
        picks.iter().zip(&values).map(|(&pick, &value)| their_units[pick] * value).collect()
    };
    let compare = |name, target, ours, theirs| Comparison {
        name,
        against: "runtime_units",
        target: Some(target),
        operations: COUNT,
        ours,
        theirs,
    };
    vec![
        compare(
            "`Physical` multiply",
            0.25,
            pairwise(ours(&picks), ours(&any), |a, b| a * b),
            pairwise(theirs(&picks), theirs(&any), |a, b| a * b),
        ),
        compare(
            "`Physical` add",
            0.25,
            pairwise(ours(&picks), ours(&alike), |a, b| a + b),
            pairwise(theirs(&picks), theirs(&alike), |a, b| a + b),
        ),
    ]
}
