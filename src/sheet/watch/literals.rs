//! Lets a whole literal be a float, where Rust would take only a float.
//!
//! In code that never runs, the operator and the type of the other operand are put in a [`Meeting`]. If they
//! may take a whole number, the literal stays as written; if not, and they take a float, it is one. So what
//! compiles without `#[calc]` is not changed, and a real mistake is reported as it would be without.

use std::marker::PhantomData;

pub struct Meeting<Op, Whole, Real, Other: ?Sized>(PhantomData<(Op, Whole, Real, *const Other)>);

/// The operator, with the literal on its left.
pub struct Before<Op>(pub Op);

pub fn meeting<Op, Whole, Real, Other: ?Sized>(
    _: Op,
    _: Whole,
    _: Real,
    _: *const Other,
) -> Meeting<Op, Whole, Real, Other> {
    Meeting(PhantomData)
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Literal}` do not go together here",
    note = "the type was not known where the literal stands; state it, or write the literal as a float"
)]
pub trait Takes<Op, Literal> {}

macro_rules! operators {
    ($($Op:ident $(?$Sized:ident)?,)*) => {
        pub mod op {
            $(pub struct $Op;)*
            /// Or any other that needs one type on both sides.
            pub struct Assign;
            /// Of a method.
            pub struct Argument;
        }

        $(
            impl<T: $Op<N> $(+ ?$Sized)?, N> Takes<op::$Op, N> for T {}
            impl<T $(: ?$Sized)?, N: $Op<T>> Takes<Before<op::$Op>, N> for T {}
        )*
    };
}

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};
operators! {
    Add, Sub, Mul, Div, Rem, AddAssign, SubAssign, MulAssign, DivAssign, RemAssign, PartialEq ?Sized, PartialOrd ?Sized,
}

impl<T> Takes<op::Assign, T> for T {}
impl Takes<op::Argument, f64> for f64 {}
impl Takes<op::Argument, f32> for f32 {}
impl<T: Takes<op::Argument, N> + ?Sized, N> Takes<op::Argument, N> for &T {}
impl<T: Takes<op::Argument, N> + ?Sized, N> Takes<op::Argument, N> for &mut T {}

/// How a literal is taken, and its type.
pub struct Way<const IS_REAL: bool, N>(PhantomData<N>);

impl<const IS_REAL: bool, N> Way<IS_REAL, N> {
    pub const NEW: Self = Way(PhantomData);
}

impl<N> Way<false, N> {
    #[inline(always)]
    pub fn pick(self, whole: N, _: f64) -> N {
        whole
    }
}

impl<N> Way<true, N> {
    #[inline(always)]
    pub fn pick(self, _: i128, real: N) -> N {
        real
    }
}

macro_rules! ways {
    ($($Trait:ident [$($bounds:tt)*] $Subject:ty => $is_real:literal $N:ident;)*) => {$(
        pub trait $Trait<N> {
            fn way(&self) -> Way<$is_real, N> {
                Way::NEW
            }
        }

        impl<Op, Whole, Real, Other: ?Sized $($bounds)*> $Trait<$N> for $Subject {}
    )*};
}

ways! {
    AsWritten [+ Takes<Op, Whole>] &&Meeting<Op, Whole, Real, Other> => false Whole;
    AsFloat [+ Takes<Op, Real>] &Meeting<Op, Whole, Real, Other> => true Real;
    AsMistake [] Meeting<Op, Whole, Real, Other> => false Whole;
}
