//! Lists of records, held as bytes.
//!
//! Bytes are one literal in the code that `units!` writes, so they cost the compiler nothing, and they
//! are the same on every target. At run time the same lists can grow.

use crate::dim::exponents::Dimensions;
use crate::units::unit::style::LogFactor;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// A record of a fixed size. Only the fields that are used are really read.
pub(crate) trait Row: Copy {
    const SIZE: usize;

    fn read(bytes: &[u8]) -> Self;
    fn write(self, bytes: &mut [u8]);
}

macro_rules! numbers {
    ($($Number:ident)*) => {$(
        impl Row for $Number {
            const SIZE: usize = size_of::<$Number>();

            #[inline(always)]
            fn read(bytes: &[u8]) -> $Number {
                match bytes.first_chunk() {
                    Some(&own) => $Number::from_le_bytes(own),
                    None => 0 as $Number,
                }
            }

            #[inline]
            fn write(self, bytes: &mut [u8]) {
                bytes[..Self::SIZE].copy_from_slice(&self.to_le_bytes());
            }
        }
    )*};
}

numbers!(u8 u16 u32 u64 i32 i64 f64);

/// Declares a struct that is a [`Row`], with its fields one after the other.
macro_rules! row {
    ($(#[$doc:meta])* struct $Name:ident { $($(#[$field_doc:meta])* $field:ident: $Type:ty,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub(crate) struct $Name {
            $($(#[$field_doc])* pub(crate) $field: $Type,)*
        }

        #[expect(unused_assignments, reason = "nothing follows the last field")]
        impl $crate::units::tables::rows::Row for $Name {
            const SIZE: usize = 0 $(+ <$Type>::SIZE)*;

            #[inline(always)]
            fn read(mut bytes: &[u8]) -> $Name {
                $(let $field = <$Type>::read(bytes); bytes = &bytes[<$Type>::SIZE..];)*
                $Name { $($field),* }
            }

            #[inline]
            fn write(self, mut bytes: &mut [u8]) {
                $(self.$field.write(bytes); bytes = &mut bytes[<$Type>::SIZE..];)*
            }
        }
    };
}
pub(crate) use row;

impl Row for LogFactor {
    const SIZE: usize = i64::SIZE;

    #[inline(always)]
    fn read(bytes: &[u8]) -> LogFactor {
        LogFactor(i64::read(bytes))
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        self.0.write(bytes);
    }
}

impl Row for Dimensions {
    const SIZE: usize = size_of::<Dimensions>();

    #[inline(always)]
    fn read(bytes: &[u8]) -> Dimensions {
        Dimensions { words: core::array::from_fn(|word| i64::read(&bytes[word * i64::SIZE..])) }
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        self.words
            .into_iter()
            .zip(bytes.chunks_exact_mut(i64::SIZE))
            .for_each(|(word, bytes)| word.write(bytes));
    }
}

row! {
    /// A run of rows, or of the bytes of a text.
    struct Span {
        start: u32,
        end: u32,
    }
}

impl Span {
    #[inline]
    pub(crate) fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    #[inline]
    pub(crate) fn range(self) -> core::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

pub(crate) struct Rows<T>(Cow<'static, [u8]>, PhantomData<T>);

impl<T> Clone for Rows<T> {
    fn clone(&self) -> Rows<T> {
        Rows(self.0.clone(), PhantomData)
    }
}

impl<T: Row> Rows<T> {
    pub(crate) const EMPTY: Rows<T> = Rows(Cow::Borrowed(&[]), PhantomData);

    pub(crate) const fn load(saved: &mut Saved) -> Rows<T> {
        Rows(Cow::Borrowed(saved.take()), PhantomData)
    }

    pub(crate) fn save(&self, out: &mut Vec<u8>) {
        Saved::put(&self.0, out);
    }

    pub(crate) fn zeros(count: usize) -> Rows<T> {
        Rows(Cow::Owned(alloc::vec![0; count * T::SIZE]), PhantomData)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.0.len() / T::SIZE
    }

    #[inline(always)]
    pub(crate) fn bytes(&self, place: usize) -> &[u8] {
        &self.0[place * T::SIZE..][..T::SIZE]
    }

    #[inline(always)]
    pub(crate) fn all_bytes(&self) -> &[u8] {
        &self.0
    }

    #[inline(always)]
    pub(crate) fn bytes_of(&self, span: Span) -> &[u8] {
        &self.0[span.start as usize * T::SIZE..span.end as usize * T::SIZE]
    }

    #[inline(always)]
    pub(crate) fn get(&self, place: usize) -> T {
        T::read(self.bytes(place))
    }

    pub(crate) fn all(&self) -> impl DoubleEndedIterator<Item = T> + Clone {
        self.0.chunks_exact(T::SIZE).map(T::read)
    }

    pub(crate) fn set(&mut self, place: usize, row: T) {
        row.write(&mut self.0.to_mut()[place * T::SIZE..]);
    }

    pub(crate) fn push(&mut self, row: T) {
        let (start, bytes) = (self.0.len(), self.0.to_mut());
        bytes.resize(start + T::SIZE, 0);
        row.write(&mut bytes[start..]);
    }
}

impl<T: Row> FromIterator<T> for Rows<T> {
    fn from_iter<I: IntoIterator<Item = T>>(all: I) -> Rows<T> {
        let mut rows = Rows::EMPTY;
        all.into_iter().for_each(|row| rows.push(row));
        rows
    }
}

/// Texts one after the other, which rows name by their [`Span`].
#[derive(Clone)]
pub(crate) struct Texts(pub(super) Cow<'static, str>);

impl Texts {
    pub(crate) const EMPTY: Texts = Texts(Cow::Borrowed(""));

    pub(crate) const fn load(saved: &mut Saved) -> Texts {
        match str::from_utf8(saved.take()) {
            Ok(text) => Texts(Cow::Borrowed(text)),
            Err(_) => panic!("the tables are not those that the builder saved"),
        }
    }

    #[inline]
    pub(crate) fn save(&self, out: &mut Vec<u8>) {
        Saved::put(self.0.as_bytes(), out);
    }

    #[inline]
    pub(crate) fn get(&self, span: Span) -> &str {
        self.0.get(span.range()).unwrap_or("")
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) -> Span {
        let start = self.0.len();
        self.0.to_mut().push_str(text);
        Span::new(start, self.0.len())
    }
}

/// The lists of an environment in one piece, each after its length. The compiler takes them apart.
pub(crate) struct Saved(pub(crate) &'static [u8]);

impl Saved {
    pub(crate) const fn take(&mut self) -> &'static [u8] {
        let Some((&length, rest)) = self.0.split_first_chunk() else { return &[] };
        let (own, rest) = rest.split_at(u32::from_le_bytes(length) as usize);
        self.0 = rest;
        own
    }

    #[inline]
    pub(crate) fn put(bytes: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(&(bytes.len() as u32).to_le_bytes());
        out.extend_from_slice(bytes);
    }
}
