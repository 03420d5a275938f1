//! A quotient that cancels is a count, if it is one but for float noise.
#![expect(
    unsafe_code,
    reason = "`a / b` is released for any value with `Div`, so it cannot gain a bound that tells a float from the rest"
)]

use super::noise;
use core::any::TypeId;
use core::marker::PhantomData;

/// Makes an `f64` or an `f32` the whole number that it is within a few bits of. Any other type stays as it is.
#[inline(always)]
pub(crate) fn settle<V>(quotient: &mut V) {
    let (id, place) = (type_id::<V>(), core::ptr::from_mut(quotient));
    if id == TypeId::of::<f64>() {
        // SAFETY: `V` is `f64`, which has no lifetime that `type_id` could have passed over.
        let quotient = unsafe { &mut *place.cast::<f64>() };
        *quotient = noise::whole_if_near(*quotient, f64::EPSILON);
    } else if id == TypeId::of::<f32>() {
        // SAFETY: as above.
        let quotient = unsafe { &mut *place.cast::<f32>() };
        *quotient = noise::whole_if_near((*quotient).into(), f32::EPSILON.into()) as f32;
    }
}

/// That of `V` with all its lifetimes `'static`.
#[inline(always)]
fn type_id<V>() -> TypeId {
    trait Identified {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }

    impl<V> Identified for PhantomData<V> {
        #[inline(always)]
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<V>()
        }
    }

    let marker: &dyn Identified = &PhantomData::<V>;
    // SAFETY: only a lifetime changes, and the marker holds nothing that could outlive it.
    unsafe { core::mem::transmute::<&dyn Identified, &(dyn Identified + 'static)>(marker) }.id()
}
