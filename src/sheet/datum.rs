//! Values with their types erased.

use crate::dim::Dimension;
use crate::{Dimensions, Environment, Error, Lens, Physical, Quantity, Shown, TemperaturePoint, Value};
use std::cell::Cell;
use std::fmt::{self, Display, Write};
use std::prelude::rust_2024::*;
use std::sync::Arc;

const LONGEST_TEXT: usize = 60;
/// The most terms of a sum that are written out.
pub(super) const MOST_TERMS: usize = 20;
/// The most rows of a table in which `interpolate` is followed.
const MOST_ROWS: usize = 256;

#[derive(Clone, Default)]
pub enum Datum {
    #[default]
    Unknown,
    Real(f64),
    Whole(i128),
    Truth(bool),
    Words(String),
    /// The pattern that took a value.
    Code(&'static str),
    Measure(Arc<Measure>),
    /// The first items, and how many there are in all.
    List(Vec<Datum>, usize),
    Tuple(Vec<Datum>),
}

#[derive(Clone)]
pub struct Measure {
    pub(super) shown: Shown<'static>,
    /// The value in SI, if it is one real number.
    pub(super) si: Option<f64>,
    pub(super) kind: Measured,
}

#[derive(Clone, Copy)]
pub(super) enum Measured {
    Quantity(&'static Environment, Dimensions),
    /// A point on a scale, which is no multiple of a unit.
    Temperature,
}

impl Datum {
    fn measure(shown: Shown<'static>, si: Option<f64>, kind: Measured) -> Datum {
        Datum::Measure(Arc::new(Measure { shown, si, kind }))
    }

    /// `Unknown` unless it is one short line.
    pub(super) fn words(value: &(impl Display + ?Sized)) -> Datum {
        struct Short(String);
        impl Write for Short {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                let fits =
                    !text.contains('\n') && self.0.chars().chain(text.chars()).nth(LONGEST_TEXT).is_none();
                fits.then(|| self.0.push_str(text)).ok_or(fmt::Error)
            }
        }
        // A `Display` may itself work something out on a sheet, from the very value that it shows.
        std::thread_local!(static IS_SHOWING: Cell<bool> = const { Cell::new(false) });
        struct Showing;
        impl Drop for Showing {
            fn drop(&mut self) {
                IS_SHOWING.set(false);
            }
        }
        if IS_SHOWING.replace(true) {
            return Datum::Unknown;
        }
        let (_showing, mut text) = (Showing, Short(String::new()));
        write!(text, "{value}").map_or(Datum::Unknown, |()| Datum::Words(text.0))
    }

    pub(super) fn si(&self) -> Option<f64> {
        match self {
            Datum::Real(number) => Some(*number),
            Datum::Whole(number) => Some(*number as f64),
            Datum::Measure(measure) => measure.si,
            _ => None,
        }
    }

    /// Whether it is one number, with no unit.
    pub(super) fn is_plain(&self) -> bool {
        match self {
            Datum::Measure(measure) => {
                measure.si.is_some()
                    && matches!(measure.kind, Measured::Quantity(_, own) if own.is_dimensionless())
            }
            _ => self.si().is_some(),
        }
    }

    pub(super) fn is_temperature(&self) -> bool {
        matches!(self, Datum::Measure(measure) if matches!(measure.kind, Measured::Temperature))
    }
}

pub trait Shows {
    /// How many of a list of these are kept.
    const KEPT: usize = MOST_TERMS;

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

numbers!(Real f64: f64);
numbers!(Whole i128: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);

impl Shows for f32 {
    /// As the decimal that it was meant to be.
    fn show(&self) -> Datum {
        Datum::Real(self.to_string().parse().unwrap_or(f64::from(*self)))
    }
}

impl Shows for u128 {
    fn show(&self) -> Datum {
        i128::try_from(*self).map_or_else(|_| Datum::words(self), Datum::Whole)
    }
}

impl<D: Dimension, L: Lens, V: Value> Shows for Quantity<D, L, V> {
    fn show(&self) -> Datum {
        let shown = self.tidy();
        let si = shown.value();
        Datum::measure(shown, si, Measured::Quantity(L::environment(), D::DIMENSIONS))
    }
}

impl<L: Lens> Shows for Physical<L> {
    fn show(&self) -> Datum {
        Datum::measure(
            self.tidy(),
            Some(self.value()),
            Measured::Quantity(L::environment(), self.dimensions()),
        )
    }
}

impl<L: Lens> Shows for TemperaturePoint<L> {
    fn show(&self) -> Datum {
        Datum::measure(self.tidy(), Some(self.kelvin()), Measured::Temperature)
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
        Datum::List(self.iter().take(T::KEPT).map(T::show).collect(), self.len())
    }
}

impl<X: Shows, Y: Shows> Shows for (X, Y) {
    const KEPT: usize = MOST_ROWS;

    fn show(&self) -> Datum {
        Datum::Tuple(std::vec![self.0.show(), self.1.show()])
    }
}

impl<T: Shows> Shows for Result<T, Error> {
    fn show(&self) -> Datum {
        self.as_ref().map_or(Datum::Unknown, T::show)
    }
}

impl<T: Shows, const N: usize> Shows for [T; N] {
    fn show(&self) -> Datum {
        self[..].show()
    }
}

impl<T: Shows> Shows for Vec<T> {
    fn show(&self) -> Datum {
        self[..].show()
    }
}

impl Shows for bool {
    fn show(&self) -> Datum {
        Datum::Truth(*self)
    }
}
