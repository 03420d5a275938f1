//! Lenses: the link from the type of a quantity to an environment.

use crate::quantity::environment::Environment;
use crate::units::tables::set::UnitSet;
use crate::units::unit::style::{Slot, Style};
use core::marker::PhantomData;

/// The environment that a quantity is shown and parsed through.
///
/// `units!` makes lenses. Use this trait as a bound; do not implement it.
pub trait Lens: 'static {
    #[doc(hidden)]
    type Slot: Slot;

    /// This lens with a style word: itself, unless it is [`Lean`].
    type Styled: Lens<Slot = Style, Styled = Self::Styled>;

    /// The environment behind this lens.
    fn environment() -> &'static Environment;

    /// As much of that environment as `{}` reads, so that a program that only prints links no more.
    #[doc(hidden)]
    #[inline]
    fn printing() -> &'static Environment {
        Self::environment()
    }

    /// That environment with the tidy display. A lens from `units!` has it ready.
    #[doc(hidden)]
    fn tidied(figures: usize) -> &'static Environment {
        Self::environment().tidied(figures)
    }
}

/// The lens `L` without the style word, so that a quantity is as small as its value.
///
/// ```
/// forallpeople::units!("structural", lean);
///
/// assert_eq!(size_of::<Force>(), 8);
/// assert_eq!((10 * kip).to_string(), "44.482 kN");
/// assert_eq!((10 * kip).to(kip).to_string(), "10.000 kip");
/// ```
pub struct Lean<L>(PhantomData<L>);

impl<L: Lens> Lens for Lean<L> {
    type Slot = ();
    type Styled = L::Styled;

    #[inline]
    fn environment() -> &'static Environment {
        L::environment()
    }

    #[inline]
    fn printing() -> &'static Environment {
        L::printing()
    }

    #[inline]
    fn tidied(figures: usize) -> &'static Environment {
        L::tidied(figures)
    }
}

#[inline]
pub(crate) fn units<L: Lens>() -> &'static UnitSet {
    &L::environment().set
}

/// The lens `L` with the tidy display, to this many significant figures.
///
/// ```
/// forallpeople::units!("structural", tidy);
///
/// assert_eq!((60 * kipft / (50 * inch.cubed())).to_string(), "14.4 ksi");
/// ```
pub struct Tidy<L, const FIGURES: usize = 4>(PhantomData<L>);

impl<L: Lens, const FIGURES: usize> Lens for Tidy<L, FIGURES> {
    type Slot = L::Slot;
    type Styled = Tidy<L::Styled, FIGURES>;

    #[inline]
    fn environment() -> &'static Environment {
        L::tidied(FIGURES)
    }

    #[inline]
    fn tidied(figures: usize) -> &'static Environment {
        L::tidied(figures)
    }
}
