//! Wrapped arrays against bare ones.

use crate::{Comparison, Work, numbers};
use fastrand::Rng;
use nalgebra::DMatrix;
use ndarray::Array2;
use std::hint::black_box;
use std::rc::Rc;

forallpeople::units!("structural");

const SIDE: usize = 256;

/// Runs `$work` on a pair of wrapped arrays, and on the very same memory bare.
macro_rules! compare {
    ($name:literal, $pair:expr, |$a:ident, $b:ident| $work:expr) => {{
        let (wrapped, bare) = (Rc::clone(&$pair), Rc::clone(&$pair));
        let ours: Work = Box::new(move || {
            let ($a, $b) = black_box((&wrapped.0, &wrapped.1));
            black_box($work);
        });
        let theirs: Work = Box::new(move || {
            let ($a, $b) = black_box((bare.0.value_ref(), bare.1.value_ref()));
            black_box($work);
        });
        Comparison {
            name: $name,
            against: "the bare array",
            target: Some(1.02),
            operations: SIDE * SIDE,
            ours,
            theirs,
        }
    }};
}

pub fn comparisons(random: &mut Rng) -> Vec<Comparison> {
    let mut array = || Array2::from_shape_vec((SIDE, SIDE), numbers(random, SIDE * SIDE)).unwrap();
    let arrays = Rc::new((array() * kN, array() * kip));
    let mut matrix = || DMatrix::from_vec(SIDE, SIDE, numbers(random, SIDE * SIDE));
    let matrices = Rc::new((matrix() * kN, matrix() * kip));
    vec![
        compare!("ndarray, element-wise", arrays, |a, b| (a + b) * a / 8.0),
        compare!("ndarray, 256×256 product", arrays, |a, b| a.dot(b)),
        compare!("nalgebra, element-wise", matrices, |a, b| (a + b - a) / 8.0),
        compare!("nalgebra, 256×256 product", matrices, |a, b| a * b),
    ]
}
