//! The methods that are the same for typed quantities, dynamic ones and temperatures.

/// For a type with a `shown_in` method.
macro_rules! markups {
    () => {
        #[inline]
        fn shown(&self) -> $crate::display::Shown<'static> {
            self.shown_in(&L::environment().set)
        }

        #[inline]
        fn printed(&self) -> $crate::display::Shown<'static> {
            self.shown_in(&L::printing().set)
        }

        /// This as LaTeX. `{:#}` wraps it in `$`.
        pub fn latex(&self) -> $crate::display::Shown<'static> {
            self.shown().latex()
        }

        /// This in the tidy display, whatever its lens.
        pub fn tidy(&self) -> $crate::display::Shown<'static> {
            self.shown().tidy()
        }

        /// This as HTML.
        pub fn html(&self) -> $crate::display::Shown<'static> {
            self.shown().html()
        }

        /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
        #[cfg(feature = "std")]
        pub fn evcxr_display(&self) {
            self.shown().evcxr_display();
        }
    };
}
pub(crate) use markups;

/// For a type with `style` and `restyled` methods, the second of which gives `$Styled`.
macro_rules! styling {
    ($Styled:ty) => {
        /// Shows the SI unit with this prefix, where it can take one. Mass counts from the gram.
        #[must_use]
        pub fn prefix(self, prefix: $crate::dim::prefix::Prefix) -> $Styled {
            self.restyled(|style| $crate::display::pin::pin_si(lens::units::<L>(), style, Some(prefix)))
        }

        /// Shows the SI unit, with an automatic prefix.
        #[must_use]
        pub fn si(self) -> $Styled {
            self.restyled(|style| $crate::display::pin::pin_si(lens::units::<L>(), style, None))
        }

        /// Shows SI base units. Stored as text, they mean the same in every lens.
        #[must_use]
        pub fn base_units(self) -> $Styled {
            self.restyled(|style| style.in_unit($crate::units::unit::style::Style::BASE_UNITS))
        }

        /// Shows this many decimals, at most 30. The value does not change.
        #[must_use]
        pub fn round(self, decimals: usize) -> $Styled {
            self.restyled(|style| style.with_precision(decimals))
        }

        /// Shows this many significant figures, from 1 to 17, and every whole digit. The value does
        /// not change.
        #[must_use]
        pub fn figures(self, figures: usize) -> $Styled {
            self.restyled(|style| style.with_figures(figures))
        }

        /// The decimals shown: 3 unless [`round`](Self::round) set them.
        pub fn precision(&self) -> usize {
            $crate::display::decimals(self.style())
        }

        /// The prefix that is pinned, if any.
        pub fn prefixed(&self) -> Option<$crate::dim::prefix::Prefix> {
            self.style().prefix()
        }
    };
}
pub(crate) use styling;

/// Hands the powers that have names to the macro `$define`.
macro_rules! named_powers {
    ($define:ident) => {
        $define! {
            /// The square.
            squared = 2 / 1;
            /// The cube.
            cubed = 3 / 1;
            /// One over this quantity.
            recip = -1 / 1;
            /// The square root.
            sqrt = 1 / 2;
            /// The cube root.
            cbrt = 1 / 3;
        }
    };
}
pub(crate) use named_powers;

/// Hands the ways of rounding to a step to the macro `$define`.
macro_rules! named_steps {
    ($define:ident) => {
        $define! {
            /// The greatest multiple of `step` that is not more than this. Float noise does not
            /// count, and a step of zero gives NaN.
            floor_to;
            /// The least multiple of `step` that is not less than this. Float noise does not
            /// count, and a step of zero gives NaN.
            ceil_to;
            /// The nearest multiple of `step`, with halves away from zero. Float noise does not
            /// count, and a step of zero gives NaN.
            round_to;
        }
    };
}
pub(crate) use named_steps;
