//! The one renderer, for text, LaTeX and HTML.

#[cfg(any(feature = "ndarray", feature = "nalgebra"))]
pub(crate) mod grid;
pub(crate) mod label;
mod layout;
pub(crate) mod markup;
mod number;

pub use layout::Numbers;
pub(crate) use number::Notation;

use crate::dim::exponents::Dimensions;
use crate::environment::Environment;
use crate::environment::choose::Choice;
use crate::environment::compounds::Compound;
use crate::number::decimal;
use crate::number::ratio::Ratio;
use crate::reading::Reading;
use crate::style::Style;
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
    environment: &'a Environment,
    numbers: Numbers,
    dimensions: Dimensions,
    style: Style,
    /// Overrides the choice of unit.
    unit: Option<Compound>,
    markup: Markup,
}

impl<'a> Shown<'a> {
    #[inline]
    pub(crate) fn new(
        environment: &'a Environment,
        numbers: Numbers,
        dimensions: Dimensions,
        style: Style,
    ) -> Self {
        Shown { environment, numbers, dimensions, style, unit: None, markup: Markup::Text }
    }

    #[inline]
    pub(crate) fn real(environment: &'a Environment, reading: Reading) -> Self {
        let Reading { value, dimensions, style } = reading.settled();
        Shown::new(environment, Numbers::Real(value), dimensions, style)
    }

    pub(crate) fn in_unit(self, unit: Compound) -> Self {
        Shown { unit: Some(unit), ..self }
    }

    /// The same as LaTeX.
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
        let is_plain =
            notation == Notation::Fixed && self.markup == Markup::Text && self.unit.is_none() && !has_options;
        match self.numbers {
            Numbers::Real(value) if is_plain => self.write_plain(f, value),
            _ => self.write_any(f, notation),
        }
    }

    /// A short cut for `{}` of an everyday number in one unit. It writes what `write_any` would.
    fn write_plain(&self, f: &mut fmt::Formatter<'_>, value: f64) -> fmt::Result {
        if let Choice::Unit(id, Ratio::ONE, prefixing) = self.environment.choose(&self.dimensions, self.style)
        {
            let fit = self.environment.fit_unit(id, Ratio::ONE, prefixing, value, DEFAULT_DECIMALS);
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
            Some(unit) => Choice::Compound(unit),
            None => self.environment.choose(&self.dimensions, self.style),
        };
        let fit = self.environment.fit(choice, &self.dimensions, self.numbers.largest(), decimals);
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
        $crate::render::formatted_as_shown!([$($generics)*] $Type, Display Fixed);
        $crate::render::formatted_as_shown!([$($generics)*] $Type, LowerExp LowerExp);
        $crate::render::formatted_as_shown!([$($generics)*] $Type, UpperExp UpperExp);
    };
    ([$($generics:tt)*] $Type:ty, $Trait:ident $notation:ident) => {
        impl<$($generics)*> core::fmt::$Trait for $Type {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.shown().write(f, $crate::render::Notation::$notation)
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
