//! The SI base units, in the lens of the process-wide environment.
#![expect(non_upper_case_globals, reason = "letter case matters in the symbol of a unit")]

use super::Quantity;
use crate::dim::{self, Cd, Dim, Kg, M, Mol, S};
use crate::units::unit::style::Style;

macro_rules! base_units {
    ($($symbol:ident $axis:literal $name:literal $Dim:ty,)*) => {$(
        #[doc = concat!("The ", $name, ", shown through the process-wide environment.")]
        pub const $symbol: Quantity<$Dim> = Quantity::with_slot(1.0, Style::of_base_unit($axis));
    )*};
}

base_units! {
    kg 0 "kilogram" Dim<Kg<1>>,
    m 1 "metre" Dim<Kg<0>, M<1>>,
    s 2 "second" Dim<Kg<0>, M<0>, S<1>>,
    A 3 "ampere" Dim<Kg<0>, M<0>, S<0>, dim::A<1>>,
    cd 4 "candela" Dim<Kg<0>, M<0>, S<0>, dim::A<0>, Cd<1>>,
    K 5 "kelvin" Kelvin,
    mol 6 "mole" Dim<Kg<0>, M<0>, S<0>, dim::A<0>, Cd<0>, dim::K<0>, Mol<1>>,
}

pub(crate) type Kelvin = Dim<Kg<0>, M<0>, S<0>, dim::A<0>, Cd<0>, dim::K<1>>;
