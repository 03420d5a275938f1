//! Puts the numbers and the unit side by side, and pads them.

use super::number::NumberFormat;
use crate::display::fit::Fit;
use crate::display::markup::Plain;
use core::fmt::{self, Alignment, Write};

/// A value in SI base units, with its type erased.
#[derive(Clone)]
pub enum Numbers {
    Real(f64),
    FeetAndInches(super::feet::FeetAndInches),
    #[cfg(feature = "num-complex")]
    Complex(f64, f64),
    #[cfg(any(feature = "ndarray", feature = "nalgebra"))]
    Grid(super::grid::Grid),
}

impl Numbers {
    /// The value that picks the prefix for all of them.
    #[inline]
    pub(super) fn largest(&self) -> f64 {
        match *self {
            Numbers::Real(number) => number,
            Numbers::FeetAndInches(_) => 1.0,
            #[cfg(feature = "num-complex")]
            Numbers::Complex(real, imaginary) => largest_finite(&[real, imaginary]),
            #[cfg(any(feature = "ndarray", feature = "nalgebra"))]
            Numbers::Grid(ref grid) => largest_finite(&grid.cells),
        }
    }
}

#[cfg(any(feature = "num-complex", feature = "ndarray", feature = "nalgebra"))]
fn largest_finite(numbers: &[f64]) -> f64 {
    numbers.iter().map(|number| number.abs()).filter(|number| number.is_finite()).fold(0.0, f64::max)
}

/// Everything decided, and only the characters left to write.
pub(super) struct Layout<'a> {
    pub(super) numbers: &'a Numbers,
    pub(super) fit: Fit<'a>,
    pub(super) format: NumberFormat,
    pub(super) dollars: bool,
    /// Degrees of angle follow their number without a space.
    pub(super) is_spaced: bool,
}

impl Layout<'_> {
    pub(super) fn write(&self, out: &mut dyn Write, _cell_width: usize) -> fmt::Result {
        if self.dollars {
            out.write_char('$')?;
        }
        self.write_numbers(out, _cell_width)?;
        if self.is_spaced && !self.fit.label.is_empty() {
            out.write_str(if self.format.markup.is_latex() { r"\ " } else { " " })?;
        }
        self.format.markup.write(out, Plain::Label(&self.fit.label))?;
        if self.dollars { out.write_char('$') } else { Ok(()) }
    }

    pub(super) fn write_numbers(&self, out: &mut dyn Write, _cell_width: usize) -> fmt::Result {
        let size = self.fit.size;
        match *self.numbers {
            Numbers::Real(value) => self.format.write(out, value / size)?,
            Numbers::FeetAndInches(length) => length.write(out, self.format.markup)?,
            #[cfg(feature = "num-complex")]
            Numbers::Complex(real, imaginary) => {
                self.format.write_complex(out, real / size, imaginary / size)?
            }
            #[cfg(any(feature = "ndarray", feature = "nalgebra"))]
            Numbers::Grid(ref grid) => grid.write(out, size, &self.format, _cell_width)?,
        }
        Ok(())
    }

    pub(super) fn write_padded(mut self, f: &mut fmt::Formatter<'_>, width: usize) -> fmt::Result {
        #[cfg(any(feature = "ndarray", feature = "nalgebra"))]
        if matches!(self.numbers, Numbers::Grid(_)) {
            return self.write(f, width);
        }
        let mut length = CharCount(0);
        self.write(&mut length, 0)?;
        let padding = width.saturating_sub(length.0);
        let (before, after) = match f.align() {
            _ if f.sign_aware_zero_pad()
                && matches!(self.numbers, Numbers::Real(value) if value.is_finite()) =>
            {
                self.format.zeros = padding;
                (0, 0)
            }
            Some(Alignment::Left) => (0, padding),
            Some(Alignment::Center) => (padding / 2, padding - padding / 2),
            Some(Alignment::Right) | None => (padding, 0),
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        self.write(f, 0)?;
        (0..after).try_for_each(|_| f.write_char(fill))
    }
}

struct CharCount(usize);

impl Write for CharCount {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
