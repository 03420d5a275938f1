//! Arithmetic on dimension types.
//!
//! typenum's part never fails. Its result becomes a verdict type of ours, and only a bound on
//! that verdict can fail, so errors are in our words. `do_not_recommend` keeps lists of impls out
//! of them. The snapshots in `tests/ui` show the effect of any change here.

use super::table::{Decode, Divides, Encode, Exponent, Fraction, Integer, Remainder, Verdict};
use super::{A, Cd, Dim, Extra, K, Kg, M, Mol, Rad, S};
use crate::dim::exponents::{Dimensions, PARTS};
use core::ops::{Add, Div, Mul, Rem, Sub};
use typenum::{NInt, NonZero, PInt, Unsigned};

/// A valid [`Dim`]. Printing and parsing a quantity need this bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    note = "each exponent must be a multiple of 1/12 within ±12, in lowest terms",
    note = "in generic code, add the bound `{Self}: Dimension`"
)]
pub trait Dimension: Sealed {
    /// The same exponents as a value.
    const DIMENSIONS: Dimensions;
    #[doc(hidden)]
    type Verdict: Verdict;
}

pub trait Sealed {}

/// The bound for adding or comparing. It holds for any dimension and itself.
#[diagnostic::on_unimplemented(
    message = "the dimensions differ: `{Self}` and `{Other}`",
    label = "these must have the same dimension",
    note = "quantities of different dimensions cannot be added, subtracted, compared or converted"
)]
pub trait SameAs<Other>: SealedPair<Other> {}

pub trait SealedPair<Other> {}

#[diagnostic::do_not_recommend]
impl<D> SameAs<D> for D {}
impl<D> SealedPair<D> for D {}

/// With one impl of `SameAs`, rustc would assume the two sides equal and then report
/// "expected `1`, found `0`". A second impl makes it wait and use our message, and a third stops
/// it from recommending the second.
pub enum Decoy<const N: u8> {}

/// The bound for `*` between quantities of two dimensions.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Self}` by `{Other}`",
    label = "an exponent would be out of range",
    note = "typed exponents stay within ±12; `Physical` goes further",
    note = "in generic code, add the bound `{Self}: Multiply<{Other}>`"
)]
pub trait Multiply<Other>: Sealed {
    /// The dimension of the product.
    type Output: Dimension;
}

/// The bound for `/` between quantities of two dimensions.
#[diagnostic::on_unimplemented(
    message = "cannot divide `{Self}` by `{Other}`",
    label = "an exponent would be out of range",
    note = "typed exponents stay within ±12; `Physical` goes further",
    note = "in generic code, add the bound `{Self}: Divide<{Other}>`"
)]
pub trait Divide<Other>: Sealed {
    /// The dimension of the quotient.
    type Output: Dimension;
}

/// The bound for the power `N/D`: `Raise<2>` for `squared`, `Raise<1, 2>` for `sqrt`.
#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {N}/{D}",
    label = "an exponent would be out of range, or not a multiple of 1/12",
    note = "typed exponents are multiples of 1/12 within ±12; `Physical` takes any power",
    note = "in generic code, add the bound `{Self}: Raise<{N}, {D}>`"
)]
pub trait Raise<const N: i32, const D: i32 = 1>: Sealed {
    /// The dimension of the result.
    type Output: Dimension;
}

/// The exponent on one axis.
pub trait Axis {
    const PARTS: i32;
    type Twelfths;
    type Verdict: Verdict;
    /// Another exponent on this axis.
    type With<F: InRange>: Axis;
}

#[diagnostic::on_unimplemented(
    message = "this root leaves an exponent that is not a multiple of 1/12",
    label = "typed exponents are multiples of 1/12",
    note = "check the formula, or use `Physical`, which takes any power"
)]
pub trait InTwelfths {}

#[diagnostic::do_not_recommend]
impl InTwelfths for Divides {}

#[diagnostic::on_unimplemented(
    message = "there is no 0th root",
    label = "the denominator of a power cannot be zero"
)]
pub trait Divisor {
    type Number;
}

#[diagnostic::do_not_recommend]
impl<U: Unsigned + NonZero> Divisor for PInt<U> {
    type Number = Self;
}

#[diagnostic::do_not_recommend]
impl<U: Unsigned + NonZero> Divisor for NInt<U> {
    type Number = Self;
}

macro_rules! axes {
    ($($axis:ident)*) => {
        /// Has no parameter, so that rustc reports it once however many axes fail.
        #[diagnostic::on_unimplemented(
            message = "an exponent is out of range",
            label = "typed exponents stay within ±12",
            note = "check the formula, or use `Physical`, which goes further"
        )]
        pub trait InRange {
            $(type $axis: Axis;)*
        }

        #[diagnostic::do_not_recommend]
        impl<const N: i32, const D: i32> InRange for Fraction<N, D>
        where
            Self: Encode + Exponent,
        {
            $(type $axis = $axis<N, D>;)*
        }

        $(impl<const N: i32, const D: i32> Axis for $axis<N, D>
        where
            Fraction<N, D>: Encode + Exponent,
        {
            const PARTS: i32 = N * (PARTS / D);
            type Twelfths = <Fraction<N, D> as Encode>::Number;
            type Verdict = <Fraction<N, D> as Exponent>::Verdict;
            type With<F: InRange> = F::$axis;
        })*
    };
}

axes!(Kg M S A Cd K Mol Extra Rad);

pub struct Plus<Other>(Other);
pub struct Minus<Other>(Other);
pub struct Times<const N: i32, const D: i32>;

/// Works out an operation on the axis `X`, in twelfths.
pub trait Operation<X> {
    type Twelfths;
}

impl<X: Axis<Twelfths: Add<Other::Twelfths>>, Other: Axis> Operation<X> for Plus<Other> {
    type Twelfths = <X::Twelfths as Add<Other::Twelfths>>::Output;
}

impl<X: Axis<Twelfths: Sub<Other::Twelfths>>, Other: Axis> Operation<X> for Minus<Other> {
    type Twelfths = <X::Twelfths as Sub<Other::Twelfths>>::Output;
}

type Above<const N: i32> = <Integer<N> as Encode>::Number;
type Below<const D: i32> = <<Integer<D> as Encode>::Number as Divisor>::Number;

impl<X: Axis, const N: i32, const D: i32> Operation<X> for Times<N, D>
where
    Integer<N>: Encode,
    Integer<D>: Encode<Number: Divisor>,
    X::Twelfths: Mul<Above<N>, Output: Div<Below<D>> + Rem<Below<D>, Output: Remainder<Verdict: InTwelfths>>>,
{
    type Twelfths = <<X::Twelfths as Mul<Above<N>>>::Output as Div<Below<D>>>::Output;
}

/// Takes one axis to twelfths, through an operation, and back.
pub trait Apply<Op> {
    type Output: Axis;
}

impl<X: Axis, Op> Apply<Op> for X
where
    Op: Operation<X, Twelfths: Decode<Fraction: InRange>>,
{
    type Output = X::With<<Op::Twelfths as Decode>::Fraction>;
}

macro_rules! all_cancel {
    ($last:ident) => { $last::Verdict };
    ($first:ident $($rest:ident)+) => { <$first::Verdict as Verdict>::And<all_cancel!($($rest)+)> };
}

macro_rules! dimensions {
    ($($left:ident $right:ident),*) => {
        impl<$($left),*> Sealed for Dim<$($left),*> {}

        #[diagnostic::do_not_recommend]
        impl<$($left),*> SameAs<Decoy<1>> for Dim<$($left),*> {}
        #[diagnostic::do_not_recommend]
        impl<$($left),*> SameAs<Decoy<2>> for Dim<$($left),*> {}
        impl<$($left,)* const N: u8> SealedPair<Decoy<N>> for Dim<$($left),*> {}

        #[diagnostic::do_not_recommend]
        impl<$($left: Axis),*> Dimension for Dim<$($left),*> {
            const DIMENSIONS: Dimensions = Dimensions::new([$($left::PARTS),*]);
            type Verdict = all_cancel!($($left)*);
        }

        #[diagnostic::do_not_recommend]
        impl<$($left: Apply<Plus<$right>>, $right),*> Multiply<Dim<$($right),*>> for Dim<$($left),*> {
            type Output = Dim<$($left::Output),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left: Apply<Minus<$right>>, $right),*> Divide<Dim<$($right),*>> for Dim<$($left),*> {
            type Output = Dim<$($left::Output),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left: Apply<Times<N, D>>,)* const N: i32, const D: i32> Raise<N, D> for Dim<$($left),*> {
            type Output = Dim<$($left::Output),*>;
        }
    };
}

dimensions!(X1 Y1, X2 Y2, X3 Y3, X4 Y4, X5 Y5, X6 Y6, X7 Y7, X8 Y8, X9 Y9);
