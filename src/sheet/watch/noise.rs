//! Has a check pass over float noise, whether the sheet is on or off.

use super::tag::Tag;
use crate::dim::Dimension;
use crate::sheet::site::Operator;
use crate::{Dimensions, Lens, Physical, Quantity, Real, TemperaturePoint};
use std::cell::Cell;

/// What the sides of one comparison are measured by.
pub struct Noise {
    /// Another type's `check` gets the exact answer.
    is_of_sheet: bool,
    largest_term: Cell<f64>,
    sides: [Cell<Option<Size>>; 2],
}

#[derive(Clone, Copy)]
pub struct Size {
    value: f64,
    /// The part of the largest term that is noise.
    tolerance: f64,
    dimensions: Option<Dimensions>,
}

#[derive(Clone, Copy)]
pub enum Part {
    Left,
    Right,
    /// Of a sum in either side.
    Term,
}

impl Noise {
    #[inline(always)]
    pub fn new(is_of_sheet: bool) -> Noise {
        Noise { is_of_sheet, largest_term: Cell::new(0.0), sides: [Cell::new(None), Cell::new(None)] }
    }
}

#[inline(always)]
pub fn gauge<K: Gauge<T>, T>(noise: &Noise, part: Part, _: Tag<K, T>, value: T) -> T {
    match (part, K::size(&value)) {
        (Part::Term, Some(term)) => noise.largest_term.set(noise.largest_term.get().max(term.value.abs())),
        (Part::Term, None) => {}
        (side, size) => noise.sides[side as usize].set(size),
    }
    value
}

/// The verdict of a comparison whose exact answer is `holds`. With a NaN, it is the one that fails the
/// check, which is true if the comparison `is_negated`.
#[inline(always)]
pub fn lenient(noise: &Noise, relation: Operator, is_negated: bool, holds: bool) -> bool {
    let (largest_term, left, right) =
        (noise.largest_term.take(), noise.sides[0].take(), noise.sides[1].take());
    // Only these two ways can a NaN pass.
    if (is_negated || relation == Operator::Ne)
        && noise.is_of_sheet
        && [left, right].iter().flatten().any(|side| side.value.is_nan())
    {
        return is_negated;
    }
    let if_equal = relation.holds(0.0, 0.0);
    let is_near = |(left, right): (Size, Size)| {
        // `Physical::ZERO` has no dimension, and goes with any.
        let dimensions =
            |side: Size| side.dimensions.filter(|own| side.value != 0.0 || !own.is_dimensionless());
        let largest = largest_term.max(left.value.abs()).max(right.value.abs());
        (left.value - right.value).abs() <= left.tolerance * largest
            && largest.is_finite()
            && dimensions(left).zip(dimensions(right)).is_none_or(|(left, right)| left == right)
    };
    if holds != if_equal && noise.is_of_sheet && left.zip(right).is_some_and(is_near) {
        if_equal
    } else {
        holds
    }
}

pub trait Gauge<T> {
    fn size(value: &T) -> Option<Size>;
}

pub struct Exactly;
/// For a generic quantity whose dimension has no bound. The compiler has checked that.
pub struct BySize;
pub struct BySizeAndDimension;

impl<T> Gauge<T> for Exactly {
    #[inline(always)]
    fn size(_: &T) -> Option<Size> {
        None
    }
}

impl<T: HasSize> Gauge<T> for BySize {
    #[inline(always)]
    fn size(value: &T) -> Option<Size> {
        Some(value.size())
    }
}

impl<T: HasDimensions> Gauge<T> for BySizeAndDimension {
    #[inline(always)]
    fn size(value: &T) -> Option<Size> {
        Some(Size { dimensions: Some(value.dimensions()), ..value.size() })
    }
}

pub trait HasSize {
    fn size(&self) -> Size;
}

pub trait HasDimensions: HasSize {
    fn dimensions(&self) -> Dimensions;
}

#[inline(always)]
fn size<V>(value: f64) -> Size {
    let tolerance = if size_of::<V>() < size_of::<f64>() { 4.0 * f64::from(f32::EPSILON) } else { 1e-9 };
    Size { value, tolerance, dimensions: None }
}

macro_rules! answers {
    ($Trait:ident $method:ident -> $Answer:ty: $([$($generics:tt)*] $Type:ty: |$value:ident| $answer:expr;)*) => {$(
        impl<$($generics)*> $Trait for $Type {
            #[inline(always)]
            fn $method(&self) -> $Answer {
                let $value = self;
                $answer
            }
        }
    )*};
}

answers! { HasSize size -> Size:
    [] f64: |number| size::<f64>(*number);
    [] f32: |number| size::<f32>(f64::from(*number));
    [D, L: Lens, V: Real] Quantity<D, L, V>: |quantity| size::<V>(quantity.to_f64().value());
    [L: Lens] Physical<L>: |quantity| size::<f64>(quantity.value());
    [L: Lens] TemperaturePoint<L>: |point| size::<f64>(point.kelvin());
    [T: HasSize] &T: |reference| T::size(reference);
}

answers! { HasDimensions dimensions -> Dimensions:
    [D: Dimension, L: Lens, V: Real] Quantity<D, L, V>: |_quantity| D::DIMENSIONS;
    [L: Lens] Physical<L>: |quantity| Physical::dimensions(quantity);
    [T: HasDimensions] &T: |reference| T::dimensions(reference);
}
