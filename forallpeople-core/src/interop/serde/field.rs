//! Field adapters: another form for a quantity, which serves an `Option` or a `Vec` of them too.

use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use crate::temperature::TemperaturePoint;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

/// JSON would write `null`, which reads back as no value at all.
pub(super) const NOT_FINITE: &str = "cannot store a value that is not finite as a number";

/// A way to store one `Q`.
pub trait Form<Q> {
    fn write<S: Serializer>(quantity: &Q, serializer: S) -> Result<S::Ok, S::Error>;
    fn read<'de, S: Deserializer<'de>>(deserializer: S) -> Result<Q, S::Error>;
}

/// The unit of bare numbers. `serde_unit!` makes these.
pub trait Agreed {
    type Quantity;

    fn number(quantity: &Self::Quantity) -> f64;
    fn quantity(number: f64) -> Self::Quantity;
}

pub struct Bare<U>(U);

impl<U: Agreed> Form<U::Quantity> for Bare<U> {
    fn write<S: Serializer>(quantity: &U::Quantity, serializer: S) -> Result<S::Ok, S::Error> {
        let number = U::number(quantity);
        if number.is_finite() {
            serializer.serialize_f64(number)
        } else {
            Err(ser::Error::custom(NOT_FINITE))
        }
    }

    fn read<'de, S: Deserializer<'de>>(deserializer: S) -> Result<U::Quantity, S::Error> {
        f64::deserialize(deserializer).map(U::quantity)
    }
}

/// A quantity, or an `Option` or a `Vec` of fields.
pub trait Field: Sized {
    type Quantity;

    fn write<F: Form<Self::Quantity>, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    fn read<'de, F: Form<Self::Quantity>, S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error>;
}

macro_rules! fields {
    ($([$($generics:tt)*] $Type:ty: $Quantity:ty, |$this:ident, $out:ident| $write:expr, |$input:ident| $read:expr;)*) => {$(
        impl<$($generics)*> Field for $Type {
            type Quantity = $Quantity;

            fn write<F: Form<$Quantity>, S: Serializer>(&self, $out: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                $write
            }

            fn read<'de, F: Form<$Quantity>, S: Deserializer<'de>>($input: S) -> Result<Self, S::Error> {
                $read
            }
        }
    )*};
}

fields! {
    [D, L: Lens, V] Quantity<D, L, V>: Self, |this, out| F::write(this, out), |input| F::read(input);
    [L: Lens] Physical<L>: Self, |this, out| F::write(this, out), |input| F::read(input);
    [L: Lens] TemperaturePoint<L>: Self, |this, out| F::write(this, out), |input| F::read(input);
    [T: Field] Option<T>: T::Quantity,
        |this, out| this.as_ref().map(|inner| Written::<F, T>(inner, PhantomData)).serialize(out),
        |input| Ok(Option::<Read<F, T>>::deserialize(input)?.map(|inner| inner.0));
    [T: Field] Vec<T>: T::Quantity,
        |this, out| out.collect_seq(this.iter().map(|inner| Written::<F, T>(inner, PhantomData))),
        |input| input.deserialize_seq(List::<Read<F, T>>(PhantomData)).map(|list| list.into_iter().map(|inner| inner.0).collect());
}

struct Written<'a, F, T>(&'a T, PhantomData<F>);

impl<F: Form<T::Quantity>, T: Field> Serialize for Written<'_, F, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write::<F, S>(serializer)
    }
}

struct Read<F, T>(T, PhantomData<F>);

impl<'de, F: Form<T::Quantity>, T: Field> Deserialize<'de> for Read<F, T> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        T::read::<F, S>(deserializer).map(|field| Read(field, PhantomData))
    }
}

/// A `Vec`, which serde cannot give without its `alloc` feature.
pub(super) struct List<T>(pub(super) PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for List<T> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vec<T>, A::Error> {
        core::iter::from_fn(|| items.next_element().transpose()).collect()
    }
}
