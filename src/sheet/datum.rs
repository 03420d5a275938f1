//! Values with their types erased, and the probes that take them from code of any type.
//!
//! A probe has the same method in several traits. Rust picks the one that needs the fewest
//! dereferences among those that the type has, so what cannot be shown still compiles.

use crate::dim::Dimension;
use crate::{AnyQuantity, Environment, Lens, Physical, Quantity, Real, Shown, TemperaturePoint, Value};
use std::fmt::Display;
use std::prelude::rust_2024::*;

const LONGEST_TEXT: usize = 60;

#[derive(Clone, Default)]
pub enum Datum {
    #[default]
    Unknown,
    Real(f64),
    Whole(i128),
    Words(String),
    Measure(Box<Measure>),
    List(Vec<Datum>),
}

#[derive(Clone)]
pub struct Measure {
    pub(super) shown: Shown<'static>,
    /// The value in SI, if it is one real number.
    pub(super) si: Option<f64>,
    /// `None` for a temperature, which is no multiple of a unit.
    pub(super) environment: Option<&'static Environment>,
}

impl Datum {
    fn measure(shown: Shown<'static>, si: Option<f64>, environment: Option<&'static Environment>) -> Datum {
        Datum::Measure(Box::new(Measure { shown, si, environment }))
    }

    pub(super) fn si(&self) -> Option<f64> {
        match self {
            Datum::Real(number) => Some(*number),
            Datum::Whole(number) => Some(*number as f64),
            Datum::Measure(measure) => measure.si,
            _ => None,
        }
    }
}

pub trait Shows {
    fn show(&self) -> Datum;
}

macro_rules! numbers {
    ($variant:ident $wide:ident: $($number:ident)*) => {$(
        impl Shows for $number {
            fn show(&self) -> Datum {
                Datum::$variant(*self as $wide)
            }
        }
    )*};
}

numbers!(Real f64: f64 f32);
numbers!(Whole i128: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<D: Dimension, L: Lens, V: Value> Shows for Quantity<D, L, V> {
    fn show(&self) -> Datum {
        let shown = self.tidy();
        let si = shown.value();
        Datum::measure(shown, si, Some(L::environment()))
    }
}

impl<L: Lens> Shows for Physical<L> {
    fn show(&self) -> Datum {
        Datum::measure(self.tidy(), Some(self.value()), Some(L::environment()))
    }
}

impl<L: Lens> Shows for TemperaturePoint<L> {
    fn show(&self) -> Datum {
        Datum::measure(self.tidy(), Some(self.kelvin()), None)
    }
}

impl<T: Shows + ?Sized> Shows for &T {
    fn show(&self) -> Datum {
        T::show(self)
    }
}

impl<T: Shows + ?Sized> Shows for &mut T {
    fn show(&self) -> Datum {
        T::show(self)
    }
}

impl<T: Shows> Shows for [T] {
    fn show(&self) -> Datum {
        const LONGEST_LIST: usize = 8;
        let rest = (self.len() > LONGEST_LIST).then(|| Datum::Words(std::format!("… {} in all", self.len())));
        Datum::List(self.iter().take(LONGEST_LIST).map(T::show).chain(rest).collect())
    }
}

impl<T: Shows, const N: usize> Shows for [T; N] {
    fn show(&self) -> Datum {
        self[..].show()
    }
}

// These two let a value through whose type is inferred only later.
impl Shows for bool {
    fn show(&self) -> Datum {
        Datum::Words(self.to_string())
    }
}

impl Shows for String {
    fn show(&self) -> Datum {
        words(self)
    }
}

fn words(value: &(impl Display + ?Sized)) -> Datum {
    let text = value.to_string();
    let is_short = !text.contains('\n') && text.chars().count() <= LONGEST_TEXT;
    if is_short { Datum::Words(text) } else { Datum::Unknown }
}

/// Called as `(&&&Probe(&value)).datum()`.
pub struct Probe<'a, T: ?Sized>(pub &'a T);

macro_rules! probes {
    ($($Trait:ident [$($bounds:tt)*] $Probe:ty: |$value:pat_param| $datum:expr;)*) => {$(
        pub trait $Trait {
            fn datum(&self) -> Datum;
        }

        impl<T: $($bounds)* ?Sized> $Trait for $Probe {
            #[inline]
            fn datum(&self) -> Datum {
                let $value = self.0;
                $datum
            }
        }
    )*};
}

probes! {
    AsNumber [Shows +] &&Probe<'_, T>: |value| value.show();
    AsWords [Display +] &Probe<'_, T>: |value| words(value);
    AsNothing [] Probe<'_, T>: |_| Datum::Unknown;
}

/// Two values that may differ by float noise alone.
pub trait Near<Other: ?Sized> {
    fn is_near(&self, other: &Other) -> bool;
}

macro_rules! near {
    ($([$($generics:tt)*] $Left:ty, $Right:ty: |$a:ident, $b:ident| $test:expr;)*) => {$(
        impl<$($generics)*> Near<$Right> for $Left {
            #[inline]
            fn is_near(&self, other: &$Right) -> bool {
                let ($a, $b) = (*self, *other);
                $test
            }
        }
    )*};
}

near! {
    [] f64, f64: |a, b| (a * crate::m).is_close(b * crate::m);
    [] f32, f32: |a, b| (a * crate::m.to_f32()).is_near(&(b * crate::m.to_f32()));
    [D, D2, L: Lens, L2: Lens, V: Real] Quantity<D, L, V>, Quantity<D2, L2, V>: |a, b| {
        let b = Quantity::<D, L, V>::from_si(b.value());
        a.at_most(b) && a.at_least(b)
    };
    [L: Lens, L2: Lens] TemperaturePoint<L>, TemperaturePoint<L2>: |a, b| a.is_close(b);
    [L: Lens, Other: AnyQuantity + Copy] Physical<L>, Other: |a, b| a.is_close(b);
    [A: Near<B>, B] &A, &B: |a, b| a.is_near(b);
}

/// Called as `(&&Pair(&a, &b)).near()`.
pub struct Pair<'a, A: ?Sized, B: ?Sized>(pub &'a A, pub &'a B);

pub trait WithNoise {
    fn near(&self) -> bool;
}

impl<A: Near<B> + ?Sized, B: ?Sized> WithNoise for &Pair<'_, A, B> {
    #[inline]
    fn near(&self) -> bool {
        self.0.is_near(self.1)
    }
}

pub trait WithoutNoise {
    #[inline]
    fn near(&self) -> bool {
        false
    }
}

impl<A: ?Sized, B: ?Sized> WithoutNoise for Pair<'_, A, B> {}
