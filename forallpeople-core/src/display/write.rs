//! From a quantity that is ready to print, to its characters.

use super::{DEFAULT_DECIMALS, Shown, figures, number};
use crate::dim::exponents::ANGLE;
use crate::display::choose;
use crate::display::layout::Layout;
use crate::display::markup::Markup;
use crate::display::number::NumberFormat;
use crate::display::{Notation, Numbers, fit};
use crate::number::decimal;
use crate::number::ratio::Ratio;
use crate::units::tables::choice::Choice;
use crate::units::tables::everyday::DEFAULT_FIGURES;
use crate::units::tables::label::Label;
use crate::units::tables::set::Chooser;
use core::fmt;

impl Shown<'_> {
    #[inline]
    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, notation: Notation) -> fmt::Result {
        let has_options = f.precision().is_some()
            || f.width().is_some()
            || f.sign_plus()
            || self.style.precision_code() != 0;
        let is_plain = notation == Notation::Fixed
            && matches!(self.markup, Markup::Text)
            && self.unit.is_none()
            && !has_options;
        match (&self.numbers, self.tidy_chooser()) {
            (&Numbers::Real(value), Some(choose)) if is_plain => self.write_plain_and_tidy(f, value, choose),
            (&Numbers::Real(value), None) if is_plain && !self.set.has_angles => self.write_plain(f, value),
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
                return match fit.label {
                    Label::Unit { prefix: "", symbol, power: Ratio::ONE, .. } => f.write_str(symbol),
                    Label::Unit { prefix, symbol, power: Ratio::ONE, .. } => {
                        f.write_str(prefix).and_then(|()| f.write_str(symbol))
                    }
                    label => label.write(f),
                };
            }
        }
        self.write_any(f, Notation::Fixed)
    }

    /// The same short cut in the tidy display.
    fn write_plain_and_tidy(&self, f: &mut fmt::Formatter<'_>, value: f64, choose: Chooser) -> fmt::Result {
        if let Choice::Settled(Label::Unit { symbol, .. }, size) =
            choose(self.set, &self.dimensions, self.style, value)
            && !symbol.starts_with('°')
            && (value / size).is_normal()
        {
            if value < 0.0 {
                f.write_str("-")?;
            }
            let figures = self.usual_figures();
            figures::write(f, number::past_a_tie((value / size).abs(), figures), figures, Markup::Text)?;
            f.write_str(" ")?;
            return f.write_str(symbol);
        }
        self.write_any(f, Notation::Fixed)
    }

    #[inline]
    fn tidy_chooser(&self) -> Option<Chooser> {
        self.tidied.or(self.set.tidy.map(|tidy| tidy.choose))
    }

    #[inline]
    fn usual_figures(&self) -> usize {
        self.set.tidy.map_or(DEFAULT_FIGURES, |tidy| tidy.figures)
    }

    fn write_any(&self, f: &mut fmt::Formatter<'_>, notation: Notation) -> fmt::Result {
        let mut layout = self.layout(notation, f.precision());
        (layout.format.plus, layout.dollars) = (f.sign_plus(), self.markup.is_latex() && f.alternate());
        match f.width() {
            None => layout.write(f, 0),
            Some(width) => layout.write_padded(f, width),
        }
    }

    pub(super) fn layout(&self, notation: Notation, precision: Option<usize>) -> Layout<'_> {
        let (asked, value) = (precision.or(self.style.precision()), self.numbers.largest());
        let is_tidy = self.tidy_chooser().is_some();
        let choice = match (&self.unit, self.tidy_chooser()) {
            (Some(scale), _) if self.is_reading => Choice::Reading(scale),
            (Some(unit), _) => Choice::Compound(unit),
            (None, Some(choose)) => choose(self.set, &self.dimensions, self.style, value),
            (None, None) => choose::choose(self.set, &self.dimensions, self.style),
        };
        let fit =
            fit::fit(self.set, choice, &self.dimensions, value, asked.unwrap_or(DEFAULT_DECIMALS), is_tidy);
        // A plain number prints as an `f64` does, which is what it is when typed.
        let usual = (self.tidied.is_some() || is_tidy && !fit.label.is_empty()).then(|| self.usual_figures());
        let figures = self.style.figures().or(usual).filter(|_| asked.is_none());
        let goes_scientific =
            fit.beyond_prefixes && asked.is_none() && figures.is_none() && notation == Notation::Fixed;
        let format = NumberFormat {
            markup: self.markup,
            notation: if goes_scientific { Notation::LowerExp } else { notation },
            decimals: asked
                .or(figures.map(|figures| figures - 1))
                .or((!fit.label.is_empty()).then_some(DEFAULT_DECIMALS)),
            adaptive: asked.is_none(),
            figures,
            rounds_as_read: usual.is_some(),
            plus: false,
            zeros: 0,
        };
        let is_spaced = !(fit.label.is("°") && self.dimensions.part(ANGLE) != 0);
        Layout { numbers: &self.numbers, is_spaced, fit, format, dollars: false }
    }
}
