//! Lean quantities as plain numbers, without copying.
#![expect(unsafe_code, reason = "bytemuck's marker traits can only be implemented unsafely")]

use crate::quantity::Quantity;
use crate::quantity::lens::{Lean, Lens};
use crate::quantity::value::Real;
use bytemuck::{Pod, Zeroable};

// `repr(transparent)` cannot be written on a type that has a style in other lenses, so the
// layout is checked here. The dimension and the lens appear only in fields of no size.
const _: () = {
    type Sample<V> = Quantity<(), Lean<crate::quantity::active::Active>, V>;
    assert!(size_of::<Sample<f64>>() == size_of::<f64>() && align_of::<Sample<f64>>() == align_of::<f64>());
    assert!(size_of::<Sample<f32>>() == size_of::<f32>() && align_of::<Sample<f32>>() == align_of::<f32>());
};

// SAFETY: the float is the only field with a size, and it fills the type, so there is no padding
// and every bit pattern is valid.
unsafe impl<D, L: Lens, V: Real + Zeroable> Zeroable for Quantity<D, Lean<L>, V> {}

// SAFETY: as above.
unsafe impl<D: 'static, L: Lens, V: Real + Pod> Pod for Quantity<D, Lean<L>, V> {}
