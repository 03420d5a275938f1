//! Dimensions as types, and the bounds that generic code puts on them.
//!
//! A force is `Dim<Kg<1>, M<1>, S<-2>>`. Each axis holds a fraction in lowest terms, so the
//! square root of a length is `Dim<Kg<0>, M<1, 2>>`. Exponents are multiples of 1/12 up to ±12.
//!
//! ```
//! use forallpeople::dim::{Dim, Kg, M, S};
//! use forallpeople::{Quantity, m, s};
//!
//! let jerk: Quantity<Dim<Kg<0>, M<1>, S<-3>>> = 2 * m / s.cubed();
//! assert_eq!(jerk.to_string(), "2.000 m·s⁻³");
//! ```

mod algebra;
pub(crate) mod exponents;
pub(crate) mod kinds;
pub(crate) mod prefix;
mod table;

pub use algebra::{Dimension, Divide, Multiply, Raise, SameAs};
pub(crate) use table::{Holds, Verdict};

use core::marker::PhantomData;

/// A dimension: one exponent for each base unit, zero unless given.
pub struct Dim<
    Mass = Kg<0>,
    Length = M<0>,
    Time = S<0>,
    Current = A<0>,
    Light = Cd<0>,
    Temperature = K<0>,
    Amount = Mol<0>,
    Other = Extra<0>,
    Angle = Rad<0>,
> {
    #[expect(clippy::type_complexity, reason = "one parameter for each axis")]
    axes: PhantomData<(Mass, Length, Time, Current, Light, Temperature, Amount, Other, Angle)>,
}

macro_rules! axes {
    ($($axis:ident $unit:literal,)*) => {$(
        #[doc = concat!("The exponent `N/D` of ", $unit, ".")]
        pub enum $axis<const N: i32, const D: i32 = 1> {}
    )*};
}

axes! {
    Kg "the kilogram",
    M "the metre",
    S "the second",
    A "the ampere",
    Cd "the candela",
    K "the kelvin",
    Mol "the mole",
    Extra "one base type beyond SI, such as money",
    Rad "the radian, where angles are on",
}
