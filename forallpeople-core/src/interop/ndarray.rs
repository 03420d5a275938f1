//! One quantity around a whole `ndarray` array.

use crate::dim::{Multiply, SameAs};
use crate::display::Numbers;
use crate::display::grid::Grid;
use crate::number::math;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::ops::scaling;
use crate::quantity::outcome::Outcome;
use crate::quantity::physical::Physical;
use crate::quantity::value::Content;
use core::ops::{Div, Mul};
use ndarray::linalg::Dot;
use ndarray::{
    Array, Array1, ArrayBase, ArrayRef, Axis, Data, Dimension, NdIndex, RawData, RemoveAxis, ScalarOperand,
};

impl<S: Data<Elem = f64>, I: Dimension> Content for ArrayBase<S, I, f64> {
    type Scale = f64;
    type Lent<'a>
        = &'a Self
    where
        Self: 'a;

    #[inline(always)]
    fn lend(&self) -> &Self {
        self
    }

    fn numbers(&self) -> Numbers {
        Numbers::Grid(Grid { shape: self.shape().into(), cells: self.iter().copied().collect() })
    }
}

scaling!([S: RawData<Elem = f64>, I, V,] ArrayBase<S, I, f64>, V);
scaling!(['a, S: RawData<Elem = f64>, I, V,] &'a ArrayBase<S, I, f64>, V);

scaling!(['a, I, V,] &'a ArrayRef<f64, I>, V);

impl<L: Lens> ScalarOperand for Physical<L> {}

impl<D, L: Lens, I: Dimension> Quantity<D, L, Array<f64, I>> {
    /// The length of each axis.
    pub fn shape(&self) -> &[usize] {
        self.value.shape()
    }

    /// One element; `None` if the index is out of bounds.
    pub fn get(&self, index: impl NdIndex<I>) -> Option<Quantity<D, L>> {
        self.value.get(index).map(|&element| self.holding(element))
    }

    /// One element.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[track_caller]
    pub fn at(&self, index: impl NdIndex<I>) -> Quantity<D, L> {
        self.holding(self.value[index])
    }

    /// Replaces one element.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[track_caller]
    pub fn set<D2, L2: Lens>(&mut self, index: impl NdIndex<I>, element: Quantity<D2, L2>)
    where
        D: SameAs<D2>,
    {
        self.value[index] = element.value;
    }

    /// The elements, in row order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Quantity<D, L>> {
        self.value.iter().map(|&element| self.holding(element))
    }

    /// The sum of the elements.
    pub fn sum(&self) -> Quantity<D, L> {
        self.holding(self.value.sum())
    }

    /// The sums along one axis.
    ///
    /// # Panics
    ///
    /// If there is no such axis.
    pub fn sum_axis(&self, axis: Axis) -> Quantity<D, L, Array<f64, I::Smaller>>
    where
        I: RemoveAxis,
    {
        self.holding(self.value.sum_axis(axis))
    }

    /// The square root of the sum of the squares of the elements.
    pub fn norm(&self) -> Quantity<D, L> {
        self.holding(math::sqrt(self.value.fold(0.0, |sum, element| sum + element * element)))
    }

    /// A copy with the axes reversed.
    #[must_use]
    pub fn transpose(&self) -> Self {
        self.holding(self.value.t().to_owned())
    }

    /// The dot product of vectors, or the matrix product.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit, as in `ndarray`.
    #[inline]
    #[track_caller]
    pub fn dot<D2, L2: Lens, V2>(
        &self,
        other: &Quantity<D2, L2, V2>,
    ) -> Outcome<D::Output, L, <Array<f64, I> as Dot<V2>>::Output>
    where
        D: Multiply<D2>,
        Array<f64, I>: Dot<V2>,
    {
        self.product_with(other, Dot::dot(&self.value, &other.value))
    }
}

impl<D, L: Lens> Quantity<D, L, Array1<f64>> {
    /// The cross product; `None` unless both vectors have three elements.
    pub fn cross<D2, L2: Lens>(
        &self,
        other: &Quantity<D2, L2, Array1<f64>>,
    ) -> Option<Outcome<D::Output, L, Array1<f64>>>
    where
        D: Multiply<D2>,
    {
        let (a, b) = (&self.value, &other.value);
        let component =
            |axis: usize| a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3];
        (a.len() == 3 && b.len() == 3).then(|| self.product_with(other, Array1::from_shape_fn(3, component)))
    }
}

/// `ndarray` has no solver of its own, so these borrow that of `nalgebra`.
#[cfg(feature = "nalgebra")]
mod solving {
    use super::{Array, Dimension, Lens, Outcome, Quantity};
    use crate::dim::{Divide, Raise};
    use crate::interop::nalgebra::factorised::Factorised;
    use nalgebra::DMatrix;
    use ndarray::Array2;

    /// The first axis is the rows.
    fn to_matrix<I: Dimension>(array: &Array<f64, I>) -> Option<DMatrix<f64>> {
        let rows = *array.shape().first()?;
        Some(DMatrix::from_row_iterator(rows, array.len().checked_div(rows)?, array.iter().copied()))
    }

    fn to_array<I: Dimension>(matrix: &DMatrix<f64>, shape: I) -> Option<Array<f64, I>> {
        Array::from_shape_vec(shape, matrix.transpose().data.into()).ok()
    }

    impl<D, L: Lens> Quantity<D, L, Array2<f64>> {
        /// The inverse; `None` if the matrix is singular or not square.
        /// It needs the `nalgebra` feature too.
        #[inline]
        pub fn try_inverse(&self) -> Option<Outcome<D::Output, L, Array2<f64>>>
        where
            D: Raise<-1>,
        {
            let inverse =
                to_array(&Factorised::new(to_matrix(&self.value)?)?.inverse(), self.value.raw_dim())?;
            Some(self.holding(()).inverted(|()| inverse))
        }

        /// The `x` of `self · x = b`; `None` if the matrix is singular or the shapes do not fit.
        /// It needs the `nalgebra` feature too.
        pub fn solve<D2: Divide<D>, L2: Lens, I: Dimension>(
            &self,
            b: &Quantity<D2, L2, Array<f64, I>>,
        ) -> Option<Outcome<D2::Output, L, Array<f64, I>>> {
            let x = Factorised::new(to_matrix(&self.value)?)?.solve(to_matrix(&b.value)?)?;
            Some(self.solution_for(b, to_array(&x, b.value.raw_dim())?))
        }
    }
}
