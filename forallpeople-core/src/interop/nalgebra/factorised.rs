//! The one factorisation behind `solve` and `try_inverse`, and its test for singularity.

use crate::number::math;
use nalgebra::{DMatrix, DVector, Dyn, LU};

/// Past this, noise of a few bits in the elements is as large as what keeps the matrix regular.
const WORST_CONDITION: f64 = 1.0 / (32.0 * f64::EPSILON);
const ITERATIONS: usize = 30;

/// A regular matrix, with its rows scaled by powers of two so that pivoting is fair to each.
pub(crate) struct Factorised {
    factors: LU<f64, Dyn, Dyn>,
    row_scales: DVector<f64>,
    scaled_inverse: DMatrix<f64>,
}

impl Factorised {
    /// `None` if the matrix is singular or not square.
    #[inline]
    pub(crate) fn new(mut matrix: DMatrix<f64>) -> Option<Factorised> {
        if !matrix.is_square() {
            return None;
        }
        let scale = |row: usize, _| {
            math::powi(0.5, (math::decompose(matrix.row(row).amax()).1 + 52).clamp(-1000, 1000))
        };
        let row_scales = DVector::from_fn(matrix.nrows(), scale);
        matrix.column_iter_mut().for_each(|mut column| column.component_mul_assign(&row_scales));
        let sizes = matrix.abs();
        let factors = matrix.lu();
        let scaled_inverse = if sizes.is_empty() { sizes.clone() } else { factors.try_inverse()? };
        is_regular(&sizes, &scaled_inverse.abs()).then_some(Factorised {
            factors,
            row_scales,
            scaled_inverse,
        })
    }

    #[inline]
    pub(crate) fn inverse(mut self) -> DMatrix<f64> {
        self.scaled_inverse
            .column_iter_mut()
            .zip(&self.row_scales)
            .for_each(|(mut column, &scale)| column *= scale);
        self.scaled_inverse
    }

    /// `None` if the shapes do not fit.
    #[inline]
    pub(crate) fn solve(&self, mut b: DMatrix<f64>) -> Option<DMatrix<f64>> {
        if b.nrows() != self.row_scales.len() || self.row_scales.is_empty() {
            return None;
        }
        b.column_iter_mut().for_each(|mut column| column.component_mul_assign(&self.row_scales));
        self.factors.solve_mut(&mut b).then_some(b)
    }
}

/// The spectral radius of |A⁻¹|·|A| is the condition number under the best scaling of rows and
/// columns. Each step of a power iteration bounds it from above.
#[inline]
fn is_regular(matrix: &DMatrix<f64>, inverse: &DMatrix<f64>) -> bool {
    let mut vector = DVector::repeat(matrix.nrows(), 1.0);
    (0..ITERATIONS).any(|_| {
        let next = inverse * (matrix * &vector);
        let is_bounded = next.iter().zip(&vector).all(|(after, before)| *after < WORST_CONDITION * before);
        vector = &next / next.amax();
        is_bounded
    })
}
