//! One quantity around a whole `nalgebra` vector or matrix.

pub(super) mod factorised;

use crate::dim::{Divide, Multiply, Raise, SameAs};
use crate::display::Numbers;
use crate::display::grid::Grid;
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::ops::scaling;
use crate::quantity::outcome::{Outcome, outcome};
use crate::quantity::value::Content;
use crate::units::unit::style::Slot;
use core::ops::{Div, Index, IndexMut, Mul};
use factorised::Factorised;
use nalgebra::allocator::Allocator;
use nalgebra::{DMatrix, DefaultAllocator, Dim, DimMin, Matrix, OMatrix, Storage, Vector3};

/// A new matrix of dimension `D`, which is plain if `D` has cancelled.
type Owned<D, L, R, C> = Outcome<D, L, OMatrix<f64, R, C>>;

impl<R: Dim, C: Dim, S: Storage<f64, R, C>> Content for Matrix<f64, R, C, S> {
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
        let (rows, columns) = self.shape();
        let cells = (0..rows * columns).map(|place| self[(place / columns, place % columns)]).collect();
        Numbers::Grid(Grid { shape: [rows, columns].into(), cells })
    }
}

scaling!([R, C, S, V,] Matrix<f64, R, C, S>, V);
scaling!(['a, R, C, S, V,] &'a Matrix<f64, R, C, S>, V);

impl<D, L: Lens, R: Dim, C: Dim, S: Storage<f64, R, C>> Quantity<D, L, Matrix<f64, R, C, S>> {
    /// The numbers of rows and columns.
    pub fn shape(&self) -> (usize, usize) {
        self.value.shape()
    }

    /// One element, by `(row, column)` or by place; `None` if that is out of bounds.
    pub fn get<'a, I>(&'a self, index: I) -> Option<Quantity<D, L>>
    where
        I: nalgebra::indexing::MatrixIndex<'a, f64, R, C, S, Output = &'a f64>,
    {
        self.value.get(index).map(|&element| self.holding(element))
    }

    /// One element, by `(row, column)` or by place.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[track_caller]
    pub fn at<I>(&self, index: I) -> Quantity<D, L>
    where
        Matrix<f64, R, C, S>: Index<I, Output = f64>,
    {
        self.holding(self.value[index])
    }

    /// Replaces one element.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[track_caller]
    pub fn set<I, D2, L2: Lens>(&mut self, index: I, element: Quantity<D2, L2>)
    where
        D: SameAs<D2>,
        Matrix<f64, R, C, S>: IndexMut<I, Output = f64>,
    {
        self.value[index] = element.value;
    }

    /// The elements, in column order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Quantity<D, L>> {
        self.value.iter().map(|&element| self.holding(element))
    }

    /// The sum of the elements.
    pub fn sum(&self) -> Quantity<D, L> {
        self.holding(self.value.sum())
    }

    /// The square root of the sum of the squares of the elements.
    pub fn norm(&self) -> Quantity<D, L> {
        self.holding(self.value.norm())
    }

    /// The transpose.
    pub fn transpose(&self) -> Quantity<D, L, OMatrix<f64, C, R>>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        self.holding(self.value.transpose())
    }

    /// The dot product. The matrix product is `*`.
    ///
    /// # Panics
    ///
    /// If the shapes differ, as in `nalgebra`.
    pub fn dot<D2, L2: Lens, S2: Storage<f64, R, C>>(
        &self,
        other: &Quantity<D2, L2, Matrix<f64, R, C, S2>>,
    ) -> Outcome<D::Output, L, f64>
    where
        D: Multiply<D2>,
    {
        self.product_with(other, self.value.dot(&other.value))
    }

    /// The product, element by element.
    ///
    /// # Panics
    ///
    /// If the shapes differ, as in `nalgebra`.
    pub fn component_mul<D2, L2: Lens, S2: Storage<f64, R, C>>(
        &self,
        other: &Quantity<D2, L2, Matrix<f64, R, C, S2>>,
    ) -> Owned<D::Output, L, R, C>
    where
        D: Multiply<D2>,
        DefaultAllocator: Allocator<R, C>,
    {
        let mut product = self.value.clone_owned();
        product.component_mul_assign(&other.value);
        self.product_with(other, product)
    }

    /// The quotient, element by element.
    ///
    /// # Panics
    ///
    /// If the shapes differ, as in `nalgebra`.
    pub fn component_div<D2, L2: Lens, S2: Storage<f64, R, C>>(
        &self,
        other: &Quantity<D2, L2, Matrix<f64, R, C, S2>>,
    ) -> Owned<D::Output, L, R, C>
    where
        D: Divide<D2>,
        DefaultAllocator: Allocator<R, C>,
    {
        let mut quotient = self.value.clone_owned();
        quotient.component_div_assign(&other.value);
        outcome::<D::Output, L, _>(quotient, self.style().over(other.style()))
    }
}

impl<D, L: Lens> Quantity<D, L, Vector3<f64>> {
    /// The cross product.
    pub fn cross<D2, L2: Lens>(
        &self,
        other: &Quantity<D2, L2, Vector3<f64>>,
    ) -> Outcome<D::Output, L, Vector3<f64>>
    where
        D: Multiply<D2>,
    {
        self.product_with(other, self.value.cross(&other.value))
    }
}

impl<D, L: Lens, N: DimMin<N, Output = N>, S: Storage<f64, N, N>> Quantity<D, L, Matrix<f64, N, N, S>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    /// The inverse; `None` if the matrix is singular or not square.
    ///
    /// It counts as singular if changing its elements in their last few bits could make it so,
    /// which does not depend on the unit or on the scale of any row or column.
    pub fn try_inverse(&self) -> Option<Owned<D::Output, L, N, N>>
    where
        D: Raise<-1>,
    {
        let inverse = shaped_as(&self.value, &Factorised::new(dynamic(&self.value))?.inverse());
        Some(self.holding(()).inverted(|()| inverse))
    }

    /// The `x` of `self · x = b`; `None` if the matrix is singular or the shapes do not fit.
    pub fn solve<D2: Divide<D>, L2: Lens, C: Dim, S2: Storage<f64, N, C>>(
        &self,
        b: &Quantity<D2, L2, Matrix<f64, N, C, S2>>,
    ) -> Option<Owned<D2::Output, L, N, C>>
    where
        DefaultAllocator: Allocator<N, C>,
    {
        let x = Factorised::new(dynamic(&self.value))?.solve(dynamic(&b.value))?;
        Some(self.solution_for(b, shaped_as(&b.value, &x)))
    }
}

impl<D, L: Lens, V> Quantity<D, L, V> {
    /// `x` with the dimension and style of `b / self`, in the lens of `self`.
    pub(super) fn solution_for<D2: Divide<D>, L2: Lens, V2, X>(
        &self,
        b: &Quantity<D2, L2, V2>,
        x: X,
    ) -> Outcome<D2::Output, L, X> {
        outcome::<D2::Output, L, X>(x, b.style().over(self.style()))
    }
}

fn dynamic<R: Dim, C: Dim, S: Storage<f64, R, C>>(matrix: &Matrix<f64, R, C, S>) -> DMatrix<f64> {
    DMatrix::from_iterator(matrix.nrows(), matrix.ncols(), matrix.iter().copied())
}

fn shaped_as<R: Dim, C: Dim, S: Storage<f64, R, C>>(
    model: &Matrix<f64, R, C, S>,
    numbers: &DMatrix<f64>,
) -> OMatrix<f64, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    model.map_with_location(|row, column, _| numbers[(row, column)])
}
