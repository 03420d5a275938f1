//! A result in the unit that suits its size, as a calculation sheet shows it.

use super::{Notation, Numbers, Shown, tidy};
use crate::number::math;
use crate::units::tables::everyday::Step;
use crate::units::unit::style::{Mark, Style};
use crate::units::unit::tag::Tag;

impl Shown<'_> {
    /// The same in another everyday unit of the same kind: `mm` for `m`, but never `kW` for `kVA`. A part of a
    /// complex number that is only noise beside the other is 0.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub fn by_size(&self) -> Self {
        let mut shown = self.clone();
        #[cfg(feature = "num-complex")]
        if let Numbers::Complex(real, imaginary) = &mut shown.numbers {
            let noise = 1e-14 * self.numbers.largest().abs();
            [real, imaginary].into_iter().filter(|part| part.abs() <= noise).for_each(|part| *part = 0.0);
        }
        let is_named = !matches!(self.style.mark(), Mark::Name(tag) if !tag.is_name());
        if let Numbers::Real(value) = self.numbers
            && is_named
            && value.is_normal()
            && self.unit.is_none()
            && self.style.precision_code() == 0
        {
            let style =
                Style::new(self.style.factor(), Mark::Name(Tag::NONE.with_origin(self.style.origin())));
            let (own, everyday) = (self.layout(Notation::Fixed, None).fit, self.set.everyday());
            let is_own =
                |step: Step| math::is_close(own.size, step.size) && own.label.spells(everyday.symbol(&step));
            if tidy::ladder(everyday, &self.dimensions, style, value.abs())
                .is_some_and(|ladder| everyday.steps(&ladder).any(is_own))
            {
                shown.style = style;
            }
        }
        shown
    }
}
