//! The one renderer, for text, LaTeX and HTML.

pub(crate) mod choose;
pub(crate) mod describe;
pub(crate) mod fit;
#[cfg(any(feature = "ndarray", feature = "nalgebra"))]
pub(crate) mod grid;
mod layout;
pub(crate) mod markup;
mod number;
pub(crate) mod own_unit;
pub(crate) mod pin;

pub use layout::Numbers;
pub(crate) use number::Notation;

use crate::dim::exponents::{ANGLE, Dimensions};
use crate::display::choose::Choice;
use crate::number::decimal;
use crate::number::ratio::Ratio;
use crate::units::compounds::Compound;
use crate::units::reading::Reading;
use crate::units::set::UnitSet;
use crate::units::style::Style;
use core::fmt;
use layout::Layout;
use markup::Markup;
use number::NumberFormat;

const DEFAULT_DECIMALS: usize = 3;

pub(crate) fn decimals(style: Style) -> usize {
    style.precision().unwrap_or(DEFAULT_DECIMALS)
}

/// A quantity ready to print, as text, LaTeX or HTML.
///
/// It obeys precision, width, fill, alignment, sign and `e`. `{:#}` wraps LaTeX in `$`.
///
/// ```
/// # forallpeople::units!("structural");
/// let stress = (432.92393 * MPa).show_in("N/mm2")?;
/// assert_eq!(format!("{stress:>14.1}"), "   432.9 N/mm²");
/// assert_eq!(format!("{:.2e}", stress.html()), "4.33 &times; 10<sup>2</sup> N/mm<sup>2</sup>");
/// # Ok::<(), forallpeople::Error>(())
/// ```
#[derive(Clone)]
pub struct Shown<'a> {
    set: &'a UnitSet,
    numbers: Numbers,
    dimensions: Dimensions,
    style: Style,
    /// Overrides the choice of unit.
    unit: Option<Compound>,
    /// Whether the number is a point on the scale that `unit` names.
    is_reading: bool,
    markup: Markup,
}

impl<'a> Shown<'a> {
    #[inline]
    pub(crate) fn new(set: &'a UnitSet, numbers: Numbers, dimensions: Dimensions, style: Style) -> Self {
        Shown { set, numbers, dimensions, style, unit: None, is_reading: false, markup: Markup::Text }
    }

    #[inline]
    pub(crate) fn real(set: &'a UnitSet, reading: Reading) -> Self {
        let Reading { value, dimensions, style } = reading.settled();
        Shown::new(set, Numbers::Real(value), dimensions, style)
    }

    pub(crate) fn in_unit(self, unit: Compound) -> Self {
        Shown { unit: Some(unit), ..self }
    }

    pub(crate) fn on_scale(self, scale: Compound) -> Self {
        Shown { is_reading: true, ..self.in_unit(scale) }
    }

    /// The same as LaTeX.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// assert_eq!(format!("{:#.1}", (35 * MPa).latex()), r"$35.0\ \mathrm{MPa}$");
    /// ```
    #[must_use]
    pub fn latex(&self) -> Self {
        Shown { markup: Markup::Latex, ..self.clone() }
    }

    /// The same as HTML.
    #[must_use]
    pub fn html(&self) -> Self {
        Shown { markup: Markup::Html, ..self.clone() }
    }

    /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
    #[cfg(feature = "std")]
    pub fn evcxr_display(&self) {
        // A notebook shows the richest form that it is given, so LaTeX is sent without HTML.
        let rich = if self.markup == Markup::Latex {
            ("text/latex", Markup::Latex)
        } else {
            ("text/html", Markup::Html)
        };
        for (media_type, markup) in [rich, ("text/plain", Markup::Text)] {
            let shown = Shown { markup, ..self.clone() };
            std::println!("EVCXR_BEGIN_CONTENT {media_type}\n{shown:#}\nEVCXR_END_CONTENT");
        }
    }

    #[inline]
    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, notation: Notation) -> fmt::Result {
        let has_options = f.precision().is_some()
            || f.width().is_some()
            || f.sign_plus()
            || self.style.precision().is_some();
        let is_plain = notation == Notation::Fixed
            && self.markup == Markup::Text
            && self.unit.is_none()
            && !self.set.has_angles
            && !has_options;
        match self.numbers {
            Numbers::Real(value) if is_plain => self.write_plain(f, value),
            _ => self.write_any(f, notation),
        }
    }

    /// A short cut for `{}` of an everyday number in one unit. It writes what `write_any` would.
    fn write_plain(&self, f: &mut fmt::Formatter<'_>, value: f64) -> fmt::Result {
        if let Choice::Unit(id, Ratio::ONE, prefixing) =
            choose::choose(self.set, &self.dimensions, self.style)
        {
            let fit = fit::fit_unit(self.set, id, Ratio::ONE, prefixing, value, DEFAULT_DECIMALS);
            let magnitude = (value / fit.size).abs();
            if number::FIXED_RANGE.contains(&magnitude) && !fit.beyond_prefixes {
                if value < 0.0 {
                    f.write_str("-")?;
                }
                decimal::write_thousandths(f, magnitude)?;
                return fit.label.write(f);
            }
        }
        self.write_any(f, Notation::Fixed)
    }

    fn write_any(&self, f: &mut fmt::Formatter<'_>, notation: Notation) -> fmt::Result {
        let asked = f.precision().or(self.style.precision());
        let decimals = asked.unwrap_or(DEFAULT_DECIMALS);
        let choice = match &self.unit {
            Some(scale) if self.is_reading => Choice::Reading(scale),
            Some(unit) => Choice::Compound(unit),
            None => choose::choose(self.set, &self.dimensions, self.style),
        };
        let fit = fit::fit(self.set, choice, &self.dimensions, self.numbers.largest(), decimals);
        let goes_scientific = fit.beyond_prefixes && asked.is_none() && notation == Notation::Fixed;
        let format = NumberFormat {
            markup: self.markup,
            notation: if goes_scientific { Notation::LowerExp } else { notation },
            decimals: if fit.label.is_empty() { asked } else { Some(decimals) },
            adaptive: asked.is_none(),
            plus: f.sign_plus(),
            zeros: 0,
        };
        let layout = Layout {
            numbers: &self.numbers,
            is_spaced: !(fit.label.is("°") && self.dimensions.part(ANGLE) != 0),
            fit,
            format,
            dollars: self.markup == Markup::Latex && f.alternate(),
        };
        match f.width() {
            None => layout.write(f, 0),
            Some(width) => layout.write_padded(f, width),
        }
    }

    fn shown(&self) -> &Self {
        self
    }
}

/// `{}`, `{:e}` and `{:E}` for a type with a `shown` method.
macro_rules! formatted_as_shown {
    ([$($generics:tt)*] $Type:ty) => {
        $crate::display::formatted_as_shown!([$($generics)*] $Type, Display Fixed);
        $crate::display::formatted_as_shown!([$($generics)*] $Type, LowerExp LowerExp);
        $crate::display::formatted_as_shown!([$($generics)*] $Type, UpperExp UpperExp);
    };
    ([$($generics:tt)*] $Type:ty, $Trait:ident $notation:ident) => {
        impl<$($generics)*> core::fmt::$Trait for $Type {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.shown().write(f, $crate::display::Notation::$notation)
            }
        }
    };
}
pub(crate) use formatted_as_shown;

formatted_as_shown!([] Shown<'_>);

impl fmt::Debug for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
