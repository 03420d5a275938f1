//! Names and symbols as they are written in files.

use crate::dim::exponents::{ANGLE, BASE_SYMBOLS, Dimensions};
use crate::dim::prefix::Prefix;
use crate::error::limits;
use crate::number::math;
use crate::number::power::{Piece, pieces, write_power};
use crate::units::unit::entry::{Prefixable, Unit, UnitKind};
use alloc::format;
use alloc::string::String;

/// Refuses text that could not be printed or typed.
#[inline]
pub(crate) fn check_spelling(text: &str, what: &str) -> Result<(), String> {
    if text.is_empty() {
        Err(format!("{what} is empty"))
    } else if text.len() > limits::TEXT_BYTES {
        Err(format!("{what} is {} bytes long, and the limit is 4 KiB", text.len()))
    } else if text.contains(char::is_control) {
        Err(format!("{what} holds a control character; write a backslash as `\\\\`"))
    } else {
        Ok(())
    }
}

/// A symbol made of factors and powers, in our notation: `kg*m^{-3}` becomes `kg·m⁻³`.
/// Any other stays as it is.
#[inline]
pub(super) fn normalized(symbol: &str) -> String {
    let mut text = String::new();
    for piece in pieces(symbol) {
        match piece {
            Piece::Power(power) if !text.is_empty() => write_power(&mut text, power).unwrap_or(()),
            Piece::Char('*' | '⋅' | '·') if !text.is_empty() => {
                text.truncate(text.trim_end().len());
                text.push('·');
            }
            Piece::Char(' ') if text.ends_with('·') => {}
            Piece::Char(c) if c.is_alphanumeric() || "°/() ".contains(c) => text.push(c),
            _ => return symbol.into(),
        }
    }
    if text.ends_with('·') { symbol.into() } else { text }
}

/// The symbol of a unit whose name is a prefix on an SI unit of the same file: `kN·m` for `kNm`.
pub(super) fn from_prefixed_name<'a>(
    unit: &Unit,
    named: impl Fn(&str) -> Option<&'a Unit>,
) -> Option<String> {
    Prefix::splits(&unit.name).find_map(|(prefix, stem)| {
        let axis = BASE_SYMBOLS[..ANGLE].iter().position(|base| *base == stem);
        let base = axis.map(|axis| Unit::new(stem, 1.0, Dimensions::base(axis), UnitKind::Derived));
        let stem = named(stem).or(base.as_ref())?;
        let fits = stem.dimensions == unit.dimensions
            && math::is_close(unit.size, math::power_of_ten(prefix.exponent()));
        (fits && stem.how_prefixable() == Prefixable::Yes)
            .then(|| format!("{}{}", prefix.symbol(), stem.symbol))
    })
}
