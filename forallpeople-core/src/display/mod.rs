//! The one renderer, for text, LaTeX and HTML.

mod by_size;
pub(crate) mod choose;
pub(crate) mod describe;
mod feet;
mod figures;
pub(crate) mod fit;
#[cfg(any(feature = "ndarray", feature = "nalgebra"))]
pub(crate) mod grid;
mod layout;
pub(crate) mod markup;
mod number;
pub(crate) mod own_unit;
pub(crate) mod pin;
pub(crate) mod tidy;
mod write;

pub use layout::Numbers;
pub(crate) use number::Notation;

use crate::dim::exponents::Dimensions;
use crate::units::tables::compounds::Compound;
use crate::units::tables::set::{Chooser, UnitSet};
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::string::String;
use core::fmt;
use markup::{Markup, Plain};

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
    /// The tidy display, if it was asked for whatever the set has.
    tidied: Option<Chooser>,
}

impl<'a> Shown<'a> {
    #[inline]
    pub(crate) fn new(set: &'a UnitSet, numbers: Numbers, dimensions: Dimensions, style: Style) -> Self {
        Shown {
            set,
            numbers,
            dimensions,
            style,
            unit: None,
            is_reading: false,
            markup: Markup::Text,
            tidied: None,
        }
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
        Shown { markup: Markup::LATEX, ..self.clone() }
    }

    /// The same in the tidy display.
    #[must_use]
    pub fn tidy(&self) -> Self {
        Shown { tidied: Some(tidy::choose), ..self.clone() }
    }

    /// The same to this many significant figures, from 1 to 17.
    #[must_use]
    pub fn figures(&self, figures: usize) -> Self {
        Shown { style: self.style.with_figures(figures), ..self.clone() }
    }

    /// The value in SI base units, if it is one real number. That of a temperature is in its degrees.
    #[doc(hidden)]
    pub fn value(&self) -> Option<f64> {
        if let Numbers::Real(value) = self.numbers { Some(value) } else { None }
    }

    /// The number alone, as it is printed.
    ///
    /// ```
    /// # forallpeople::units!("structural");
    /// let shear = (12 * kN / m * (6 * m)).tidy();
    /// assert_eq!([shear.number(), shear.unit()], ["72", "kN"]);
    /// ```
    pub fn number(&self) -> String {
        self.parts().0
    }

    /// The unit alone, as it is printed. It is empty for a plain number.
    pub fn unit(&self) -> String {
        self.parts().1
    }

    /// Both parts, for the work of one.
    #[doc(hidden)]
    pub fn parts(&self) -> (String, String) {
        let (number, unit, _) = self.in_detail();
        (number, unit)
    }

    /// The number, the unit and how the number is made, for the work of one: the size of the unit in SI, the
    /// significant figures unless it has decimals instead, and whether those were asked for.
    #[doc(hidden)]
    pub fn in_detail(&self) -> (String, String, (f64, Option<usize>, bool)) {
        let (layout, mut number, mut unit) =
            (self.layout(Notation::Fixed, None), String::new(), String::new());
        layout
            .write_numbers(&mut number, 0)
            .and(self.markup.write(&mut unit, Plain::Label(&layout.fit.label)))
            .unwrap_or(());
        let is_asked_for = self.style.precision().or(self.style.figures()).is_some();
        (number, unit, (layout.fit.size, layout.format.figures, is_asked_for))
    }

    /// A length of one real value, to the nearest of these parts of an inch.
    pub(crate) fn in_feet_and_inches(self, in_an_inch: u32) -> Self {
        match feet::FeetAndInches::new(self.numbers.largest(), in_an_inch) {
            Some(length) => {
                Shown::new(self.set, Numbers::FeetAndInches(length), Dimensions::NONE, Style::PLAIN)
            }
            None => self,
        }
    }

    /// The same as HTML.
    #[must_use]
    pub fn html(&self) -> Self {
        Shown { markup: Markup::HTML, ..self.clone() }
    }

    /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
    #[cfg(feature = "std")]
    pub fn evcxr_display(&self) {
        // A notebook shows the richest form that it is given, so LaTeX is sent without HTML.
        let rich =
            if self.markup.is_latex() { ("text/latex", Markup::LATEX) } else { ("text/html", Markup::HTML) };
        for (media_type, markup) in [rich, ("text/plain", Markup::Text)] {
            let shown = Shown { markup, ..self.clone() };
            std::println!("EVCXR_BEGIN_CONTENT {media_type}\n{shown:#}\nEVCXR_END_CONTENT");
        }
    }

    fn printed(&self) -> &Self {
        self
    }
}

/// `{}`, `{:e}` and `{:E}` for a type with a `printed` method.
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
                self.printed().write(f, $crate::display::Notation::$notation)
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
