//! The ways to see a value. `probes` picks one for each tag, once the value's type is known.

use crate::sheet::datum::{Datum, Shows};
use std::fmt::Display;
use std::marker::PhantomData;

/// Stands for a value of the type `T`, which is seen in the way `K`.
pub struct Tag<K, T>(PhantomData<fn() -> (K, T)>);

impl<K, T> Tag<K, T> {
    pub const NEW: Tag<K, T> = Tag(PhantomData);
}

impl<K, T> Clone for Tag<K, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, T> Copy for Tag<K, T> {}

pub trait Look<T> {
    fn datum(value: &T) -> Datum;
}

pub struct AsNumber;
pub struct AsWords;
pub struct AsNothing;

impl<T: Shows> Look<T> for AsNumber {
    fn datum(value: &T) -> Datum {
        value.show()
    }
}

impl<T: Display> Look<T> for AsWords {
    fn datum(value: &T) -> Datum {
        Datum::words(value)
    }
}

impl<T> Look<T> for AsNothing {
    fn datum(_: &T) -> Datum {
        Datum::Unknown
    }
}
