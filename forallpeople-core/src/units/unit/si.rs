//! The SI base and named units, which text may use whatever the environment.

use crate::dim::exponents::{Dimensions, PARTS};
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::units::unit::measure::{Measure, Shape};
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::Origin;

macro_rules! si_units {
    ($($symbol:literal $exponents:expr,)*) => {
        pub(crate) const SYMBOLS: &[&str] = &[$($symbol),*];

        #[inline]
        fn dimensions(symbol: &str) -> Option<Dimensions> {
            match symbol {
                $($symbol => Some(const { Dimensions::whole(&$exponents) }),)*
                _ => None,
            }
        }
    };
}

si_units! {
    "g" [1],
    "m" [0, 1],
    "s" [0, 0, 1],
    "A" [0, 0, 0, 1],
    "cd" [0, 0, 0, 0, 1],
    "K" [0, 0, 0, 0, 0, 1],
    "mol" [0, 0, 0, 0, 0, 0, 1],
    "rad" [0, 0, 0, 0, 0, 0, 0, 0, 1],
    "sr" [0, 0, 0, 0, 0, 0, 0, 0, 2],
    "Hz" [0, 0, -1],
    "N" [1, 1, -2],
    "Pa" [1, -1, -2],
    "J" [1, 2, -2],
    "W" [1, 2, -3],
    "C" [0, 0, 1, 1],
    "V" [1, 2, -3, -1],
    "F" [-1, -2, 4, 2],
    "Ω" [1, 2, -3, -2],
    "Ohm" [1, 2, -3, -2],
    "S" [-1, -2, 3, 2],
    "Wb" [1, 2, -2, -1],
    "T" [1, 0, -2, -1],
    "H" [1, 2, -2, -2],
    "°C" [0, 0, 0, 0, 0, 1],
    "lm" [0, 0, 0, 0, 1],
    "lx" [0, -2, 0, 0, 1],
    "Bq" [0, 0, -1],
    "Gy" [0, 2, -2],
    "Sv" [0, 2, -2],
    "kat" [0, 0, -1, 0, 0, 0, 1],
}

#[derive(Clone, Copy)]
pub(crate) struct SiWord {
    pub(crate) prefix: Prefix,
    dimensions: Dimensions,
}

/// An SI symbol, with or without a prefix.
#[inline]
pub(crate) fn word(text: &str) -> Option<SiWord> {
    let with = |prefix: Prefix, symbol: &str| Some(SiWord { prefix, dimensions: dimensions(symbol)? });
    with(Prefix::Unity, text)
        .or_else(|| Prefix::splits(text).find_map(|(prefix, symbol)| with(prefix, symbol)))
}

impl SiWord {
    #[inline]
    pub(crate) fn is_prefixed(self) -> bool {
        self.prefix != Prefix::Unity
    }

    #[inline]
    pub(crate) fn measure(self, has_angles: bool) -> Measure {
        let is_gram = self.dimensions == Dimensions::base(0);
        let (shift, shape) = if is_gram { (3, Shape::Prefixed(self.prefix, 0)) } else { (0, Shape::Other) };
        let size = math::power_of_ten(self.prefix.exponent() - shift);
        let dimensions = if has_angles { self.dimensions } else { self.dimensions.without_angle() };
        let origin = match dimensions.parts().map(|parts| parts / PARTS) {
            [_, _, _, current, ..] if current != 0 => Origin::WORK,
            [0, 0, _, _, _, 0, _, _, angle] => {
                if angle == 0 {
                    Origin::NONE
                } else {
                    Origin::FORCE
                }
            }
            [_, 2, ..] => Origin::SI.and(Origin::WORK),
            [1, _, -2, ..] => Origin::SI.and(Origin::FORCE),
            _ => Origin::SI,
        };
        Measure { size, dimensions, factor: LogFactor::ONE, origin, shape }
    }
}
