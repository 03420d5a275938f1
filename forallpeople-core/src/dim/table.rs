//! The table between readable exponents and typenum's integers, which count twelfths.

use typenum::{B0, B1, Bit, NInt, NonZero, PInt, UInt, UTerm, Unsigned};

/// The exponent `N/D`, on any axis.
pub struct Fraction<const N: i32, const D: i32>;

/// A numerator or a denominator of a power.
pub struct Integer<const N: i32>;

/// Has a twin among typenum's integers.
#[diagnostic::on_unimplemented(
    message = "the exponent `{Self}` is out of range",
    label = "typed exponents are multiples of 1/12 within ±12, in lowest terms"
)]
pub trait Encode {
    type Number;
}

/// Every number of twelfths decodes, if only to [`ExponentOutOfRange`]: were one to fail, rustc would
/// print its binary digits.
pub trait Decode {
    type Fraction;
}

pub struct ExponentOutOfRange;

/// An exponent in lowest terms and in range.
pub trait Exponent {
    type Verdict: Verdict;
}

/// Whether the units have cancelled.
pub trait Verdict {
    const HAS_CANCELLED: bool;

    type And<Other: Verdict>: Verdict;
    type Select<Plain, Typed>;

    fn select<Plain, Typed: Holds<Plain>>(typed: Typed) -> Self::Select<Plain, Typed>;
}

pub trait Holds<Plain> {
    fn into_plain(self) -> Plain;
}

pub struct Cancelled;
pub struct Remains;

impl Verdict for Cancelled {
    const HAS_CANCELLED: bool = true;

    type And<Other: Verdict> = Other;
    type Select<Plain, Typed> = Plain;

    #[inline(always)]
    fn select<Plain, Typed: Holds<Plain>>(typed: Typed) -> Plain {
        typed.into_plain()
    }
}

impl Verdict for Remains {
    const HAS_CANCELLED: bool = false;

    type And<Other: Verdict> = Remains;
    type Select<Plain, Typed> = Typed;

    #[inline(always)]
    fn select<Plain, Typed: Holds<Plain>>(typed: Typed) -> Typed {
        typed
    }
}

macro_rules! row {
    ($twelfths:expr, $number:ident, $n:expr, $d:expr, $verdict:ident) => {
        #[diagnostic::do_not_recommend]
        impl Encode for Integer<{ $twelfths }> {
            type Number = typenum::$number;
        }
        #[diagnostic::do_not_recommend]
        impl Encode for Fraction<{ $n }, $d> {
            type Number = typenum::$number;
        }
        impl Decode for typenum::$number {
            type Fraction = Fraction<{ $n }, $d>;
        }
        #[diagnostic::do_not_recommend]
        impl Exponent for Fraction<{ $n }, $d> {
            type Verdict = $verdict;
        }
    };
}

macro_rules! rows {
    ($($twelfths:literal $positive:ident $negative:ident $n:literal / $d:literal,)*) => {$(
        row!($twelfths, $positive, $n, $d, Remains);
        row!(-$twelfths, $negative, -$n, $d, Remains);
    )*};
}

row!(0, Z0, 0, 1, Cancelled);
rows! {
    1 P1 N1 1/12, 2 P2 N2 1/6, 3 P3 N3 1/4, 4 P4 N4 1/3,
    5 P5 N5 5/12, 6 P6 N6 1/2, 7 P7 N7 7/12, 8 P8 N8 2/3,
    9 P9 N9 3/4, 10 P10 N10 5/6, 11 P11 N11 11/12, 12 P12 N12 1/1,
    13 P13 N13 13/12, 14 P14 N14 7/6, 15 P15 N15 5/4, 16 P16 N16 4/3,
    17 P17 N17 17/12, 18 P18 N18 3/2, 19 P19 N19 19/12, 20 P20 N20 5/3,
    21 P21 N21 7/4, 22 P22 N22 11/6, 23 P23 N23 23/12, 24 P24 N24 2/1,
    25 P25 N25 25/12, 26 P26 N26 13/6, 27 P27 N27 9/4, 28 P28 N28 7/3,
    29 P29 N29 29/12, 30 P30 N30 5/2, 31 P31 N31 31/12, 32 P32 N32 8/3,
    33 P33 N33 11/4, 34 P34 N34 17/6, 35 P35 N35 35/12, 36 P36 N36 3/1,
    37 P37 N37 37/12, 38 P38 N38 19/6, 39 P39 N39 13/4, 40 P40 N40 10/3,
    41 P41 N41 41/12, 42 P42 N42 7/2, 43 P43 N43 43/12, 44 P44 N44 11/3,
    45 P45 N45 15/4, 46 P46 N46 23/6, 47 P47 N47 47/12, 48 P48 N48 4/1,
    49 P49 N49 49/12, 50 P50 N50 25/6, 51 P51 N51 17/4, 52 P52 N52 13/3,
    53 P53 N53 53/12, 54 P54 N54 9/2, 55 P55 N55 55/12, 56 P56 N56 14/3,
    57 P57 N57 19/4, 58 P58 N58 29/6, 59 P59 N59 59/12, 60 P60 N60 5/1,
    61 P61 N61 61/12, 62 P62 N62 31/6, 63 P63 N63 21/4, 64 P64 N64 16/3,
    65 P65 N65 65/12, 66 P66 N66 11/2, 67 P67 N67 67/12, 68 P68 N68 17/3,
    69 P69 N69 23/4, 70 P70 N70 35/6, 71 P71 N71 71/12, 72 P72 N72 6/1,
    73 P73 N73 73/12, 74 P74 N74 37/6, 75 P75 N75 25/4, 76 P76 N76 19/3,
    77 P77 N77 77/12, 78 P78 N78 13/2, 79 P79 N79 79/12, 80 P80 N80 20/3,
    81 P81 N81 27/4, 82 P82 N82 41/6, 83 P83 N83 83/12, 84 P84 N84 7/1,
    85 P85 N85 85/12, 86 P86 N86 43/6, 87 P87 N87 29/4, 88 P88 N88 22/3,
    89 P89 N89 89/12, 90 P90 N90 15/2, 91 P91 N91 91/12, 92 P92 N92 23/3,
    93 P93 N93 31/4, 94 P94 N94 47/6, 95 P95 N95 95/12, 96 P96 N96 8/1,
    97 P97 N97 97/12, 98 P98 N98 49/6, 99 P99 N99 33/4, 100 P100 N100 25/3,
    101 P101 N101 101/12, 102 P102 N102 17/2, 103 P103 N103 103/12, 104 P104 N104 26/3,
    105 P105 N105 35/4, 106 P106 N106 53/6, 107 P107 N107 107/12, 108 P108 N108 9/1,
    109 P109 N109 109/12, 110 P110 N110 55/6, 111 P111 N111 37/4, 112 P112 N112 28/3,
    113 P113 N113 113/12, 114 P114 N114 19/2, 115 P115 N115 115/12, 116 P116 N116 29/3,
    117 P117 N117 39/4, 118 P118 N118 59/6, 119 P119 N119 119/12, 120 P120 N120 10/1,
    121 P121 N121 121/12, 122 P122 N122 61/6, 123 P123 N123 41/4, 124 P124 N124 31/3,
    125 P125 N125 125/12, 126 P126 N126 21/2, 127 P127 N127 127/12, 128 P128 N128 32/3,
    129 P129 N129 43/4, 130 P130 N130 65/6, 131 P131 N131 131/12, 132 P132 N132 11/1,
    133 P133 N133 133/12, 134 P134 N134 67/6, 135 P135 N135 45/4, 136 P136 N136 34/3,
    137 P137 N137 137/12, 138 P138 N138 23/2, 139 P139 N139 139/12, 140 P140 N140 35/3,
    141 P141 N141 47/4, 142 P142 N142 71/6, 143 P143 N143 143/12, 144 P144 N144 12/1,
}

/// `$high` followed by further binary digits.
macro_rules! binary {
    ($high:ty;) => { $high };
    ($high:ty; $bit:ident $($rest:ident)*) => { binary!(UInt<$high, $bit>; $($rest)*) };
}

macro_rules! out_of_range {
    ($([$($free:ident: $bound:ident),*] $high:ty; $($bit:ident)*,)*) => {$(
        impl<$($free: $bound),*> Decode for PInt<binary!($high; $($bit)*)> {
            type Fraction = ExponentOutOfRange;
        }
        impl<$($free: $bound),*> Decode for NInt<binary!($high; $($bit)*)> {
            type Fraction = ExponentOutOfRange;
        }
    )*};
}

// 145, 146 to 147, 148 to 151, 152 to 159, 160 to 191, 192 to 255, and all from 256.
out_of_range! {
    [] UTerm; B1 B0 B0 B1 B0 B0 B0 B1,
    [A: Bit] UTerm; B1 B0 B0 B1 B0 B0 B1 A,
    [A: Bit, B: Bit] UTerm; B1 B0 B0 B1 B0 B1 B A,
    [A: Bit, B: Bit, C: Bit] UTerm; B1 B0 B0 B1 B1 C B A,
    [A: Bit, B: Bit, C: Bit, D: Bit, E: Bit] UTerm; B1 B0 B1 E D C B A,
    [A: Bit, B: Bit, C: Bit, D: Bit, E: Bit, F: Bit] UTerm; B1 B1 F E D C B A,
    [A: Bit, B: Bit, C: Bit, D: Bit, E: Bit, F: Bit, G: Bit, H: Bit, I: Bit, High: Unsigned] High; I H G F E D C B A,
}

/// Turns the remainder of a division into a verdict in words.
pub trait Remainder {
    type Verdict;
}

pub struct Divides;
pub struct ExponentNotAMultipleOfOneTwelfth;

impl Remainder for typenum::Z0 {
    type Verdict = Divides;
}

impl<U: Unsigned + NonZero> Remainder for PInt<U> {
    type Verdict = ExponentNotAMultipleOfOneTwelfth;
}

impl<U: Unsigned + NonZero> Remainder for NInt<U> {
    type Verdict = ExponentNotAMultipleOfOneTwelfth;
}
