//! Questions about a value of any type.
//!
//! Each is one method in several traits, called as `(&&&subject).method()`. Rust takes the trait that
//! needs the fewest dereferences among those that the type has, so every type has an answer.

use super::noise::{BySize, BySizeAndDimension, Exactly, HasDimensions, HasSize};
use super::tag::{AsNothing, AsNumber, AsWords, Tag};
use crate::sheet::Sheet;
use crate::sheet::datum::Shows;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fmt::Display;
use std::prelude::rust_2024::*;

/// For the user's function to import, with no name that could shadow one of theirs.
pub mod traits {
    pub use super::super::floats::{AnyReceiver as _, OnFloat as _};
    pub use super::super::literals::{AsFloat as _, AsMistake as _, AsWritten as _};
    pub use super::{
        AnyCollection as _, AnyGauge as _, AnyLook as _, AnyResult as _, AnyValue as _, DimensionGauge as _,
        NoSheet as _, NumberLook as _, OurSheet as _, ShownResult as _, SizeGauge as _,
        StandardCollection as _, WordsLook as _,
    };
}

pub struct Probe<'a, T: ?Sized>(pub &'a T);

/// What a function's result says of how it ended.
pub enum Outcome<'a> {
    Answer,
    /// With the error, if that can be shown.
    Error(Option<&'a dyn std::fmt::Display>),
}

/// Holds for a type and itself, and so tells the compiler what the other is.
pub trait Is<Other> {}

impl<T> Is<T> for T {}

macro_rules! picks {
    ($($Trait:ident $pick:ident [$($bounds:tt)*] $Subject:ty => $Way:ty;)*) => {$(
        pub trait $Trait<K> {
            fn $pick(&self) where $Way: Is<K> {}
        }

        impl<K, T: $($bounds)*> $Trait<K> for $Subject {}
    )*};
}

picks! {
    NumberLook pick_look [Shows] &&Tag<K, T> => AsNumber;
    WordsLook pick_look [Display] &Tag<K, T> => AsWords;
    AnyLook pick_look [] Tag<K, T> => AsNothing;
    DimensionGauge pick_gauge [HasDimensions] &&Tag<K, T> => BySizeAndDimension;
    SizeGauge pick_gauge [HasSize] &Tag<K, T> => BySize;
    AnyGauge pick_gauge [] Tag<K, T> => Exactly;
}

macro_rules! answers {
    ($($Trait:ident [$($generics:tt)*] $Subject:ty: $method:ident($value:pat_param) -> $Answer:ty = $answer:expr;)*) => {$(
        pub trait $Trait<'a> {
            fn $method(&self) -> $Answer;
        }

        impl<'a, $($generics)*> $Trait<'a> for $Subject {
            #[inline(always)]
            fn $method(&self) -> $Answer {
                let $value = self.0;
                $answer
            }
        }
    )*};
}

answers! {
    ShownResult [T, E: Display] &&Probe<'a, Result<T, E>>: outcome(result) -> Outcome<'a> =
        result.as_ref().map_or_else(|error| Outcome::Error(Some(error)), |_| Outcome::Answer);
    AnyResult [T, E] &Probe<'a, Result<T, E>>: outcome(result) -> Outcome<'a> =
        if result.is_ok() { Outcome::Answer } else { Outcome::Error(None) };
    AnyValue [T] Probe<'a, T>: outcome(_) -> Outcome<'a> = Outcome::Answer;
    OurSheet [T: HoldsSheet] &Probe<'a, T>: sheet(holder) -> Option<&'a Sheet> = Some(holder.held());
    NoSheet [T: ?Sized] Probe<'a, T>: sheet(_) -> Option<&'a Sheet> = None;
    StandardCollection [T: Standard + ?Sized] &Probe<'a, T>: is_standard(_) -> bool = true;
    AnyCollection [T: ?Sized] Probe<'a, T>: is_standard(_) -> bool = false;
}

pub trait HoldsSheet {
    fn held(&self) -> &Sheet;
}

impl HoldsSheet for Sheet {
    fn held(&self) -> &Sheet {
        self
    }
}

impl<T: HoldsSheet> HoldsSheet for &mut T {
    fn held(&self) -> &Sheet {
        T::held(self)
    }
}

/// A collection whose indexing has no effect.
pub trait Standard {}

impl<T> Standard for [T] {}
impl<T, const N: usize> Standard for [T; N] {}
impl<T> Standard for Vec<T> {}
impl<T> Standard for VecDeque<T> {}
impl<K, V> Standard for BTreeMap<K, V> {}
impl<K, V, S> Standard for HashMap<K, V, S> {}
impl<T: Standard + ?Sized> Standard for &T {}
impl<T: Standard + ?Sized> Standard for &mut T {}
impl<T: Standard + ?Sized> Standard for Box<T> {}
