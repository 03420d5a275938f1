//! Powers and roots of typed quantities.

use super::{Quantity, Raised};
use crate::dim::Raise;
use crate::number::ratio::Ratio;
use crate::quantity::lens::Lens;
use crate::quantity::outcome::outcome;
use crate::quantity::shared::named_powers;
use crate::quantity::value::{self, Real};

macro_rules! powers {
    ($($(#[$doc:meta])* $name:ident = $n:literal / $d:literal;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(self) -> Raised<Self, $n, $d>
        where
            D: Raise<$n, $d>,
        {
            self.powr::<$n, $d>()
        }
    )*};
}

impl<D, L: Lens, V: Real> Quantity<D, L, V> {
    /// The power `N/DENOMINATOR`. An odd root of a negative value is negative.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!((4 * m).powr::<3, 2>().to_string(), "8.000 m^1.5");
    /// ```
    #[inline(always)]
    pub fn powr<const N: i32, const DENOMINATOR: i32>(self) -> Raised<Self, N, DENOMINATOR>
    where
        D: Raise<N, DENOMINATOR>,
    {
        let power = const { Ratio::new(N, DENOMINATOR) };
        outcome::<D::Output, L, V>(value::raise(self.value, power), self.style().raised(power))
    }

    /// The whole power `N`.
    #[inline(always)]
    pub fn powi<const N: i32>(self) -> Raised<Self, N>
    where
        D: Raise<N>,
    {
        self.powr::<N, 1>()
    }

    /// The `N`th root.
    #[inline(always)]
    pub fn root<const N: i32>(self) -> Raised<Self, 1, N>
    where
        D: Raise<1, N>,
    {
        self.powr::<1, N>()
    }

    named_powers!(powers);
}
