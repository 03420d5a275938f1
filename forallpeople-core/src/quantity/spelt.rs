//! What `unit!` expands to: a unit that is pinned to the way it was spelt.

use crate::dim::Dimension;
use crate::number::math;
use crate::number::power::write_power;
use crate::number::ratio::Ratio;
use crate::quantity::Quantity;
use crate::quantity::any::ToReading;
use crate::quantity::lens::{self, Lens};
use crate::units::tables::compounds::Compound;
use crate::units::tables::set::UnitSet;
use crate::units::unit::reading::Reading;
use crate::units::unit::style::Style;
use alloc::format;
use alloc::string::String;
use core::fmt::Write;

/// A piece of the text.
pub enum Part {
    /// An operator or a bracket.
    Text(&'static str),
    /// A numerator and a denominator.
    Power(i32, i32),
    /// `None` for a variable whose name the lens reads as another unit.
    Name(Option<String>),
}

/// What a name in `unit!` may stand for.
pub trait Name {
    /// `is_whole` tells that what comes before or after applies to all of it.
    fn part(&self, name: &str, is_whole: bool) -> Part;
}

impl Name for f64 {
    #[inline]
    fn part(&self, name: &str, _: bool) -> Part {
        Part::Name(Some(if name == "percent" && *self == 0.01 { "%" } else { name }.into()))
    }
}

impl<D: Dimension, L: Lens> Name for Quantity<D, L> {
    fn part(&self, name: &str, is_whole: bool) -> Part {
        let set = lens::units::<L>();
        let Some(unit) = set.spelled(name).map(|id| &set.units[id]) else {
            return Part::Name(Some(name.into()));
        };
        let symbol = match unit.label() {
            symbol if unit.compound && (is_whole || symbol.contains('/')) => format!("({symbol})"),
            symbol => symbol.into(),
        };
        Part::Name(
            (unit.dimensions == D::DIMENSIONS && math::is_close(unit.size, self.value)).then_some(symbol),
        )
    }
}

/// `unit`, pinned to the text that these parts make.
pub fn spelt<D: Dimension, L: Lens>(unit: Quantity<D, L>, parts: &[Part]) -> Quantity<D, L::Styled> {
    Quantity::with_style(unit.value, pin(lens::units::<L>(), unit.reading(), parts))
}

#[inline]
fn pin(set: &UnitSet, unit: Reading, parts: &[Part]) -> Style {
    let mut symbol = String::new();
    let written = parts.iter().try_for_each(|part| match part {
        Part::Text(text) => symbol.write_str(text).ok(),
        Part::Power(numerator, denominator) => {
            write_power(&mut symbol, Ratio::new(*numerator, *denominator)).ok()
        }
        Part::Name(name) => symbol.write_str(name.as_ref()?).ok(),
    });
    let is_usable = written.is_some() && unit.value.is_normal() && unit.value > 0.0;
    let compound = Compound {
        symbol: symbol.into(),
        size: unit.value,
        dimensions: unit.dimensions,
        factor: unit.style.factor(),
    };
    is_usable
        .then(|| set.pin_compound(&compound, unit.style.origin()))
        .flatten()
        .map_or(unit.style, Style::spelt)
}
