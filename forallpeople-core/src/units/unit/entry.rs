//! One entry of an environment.

use crate::dim::exponents::{ANGLE, BASE_SYMBOLS, Dimensions, EXTRA};
use crate::number::math;
use crate::number::power::is_superscript;
use crate::units::unit::si;
use crate::units::unit::style::LogFactor;
use crate::units::unit::tag::{Origin, Tag};
use alloc::borrow::Cow;
use alloc::string::String;

pub(crate) use super::measure::{BASE_UNITS, Id};

/// How a unit was written in its file, which decides how it is shown.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Hash)]
#[non_exhaustive]
pub enum UnitKind {
    /// An SI unit of size 1, such as `N`. It takes automatic prefixes.
    Derived,
    /// A multiple of the SI unit given by `Value`, such as `kN`. Results return to the SI unit.
    Scaled,
    /// A unit given by `Factor`, such as `ft`. Results stay in its system.
    Defined,
}

/// The standing of a unit among those of its dimension.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Role {
    /// No special standing.
    Ordinary,
    /// Marked `"Default"`.
    Default,
    /// A `_base` that is not SI: a default that also comes before the SI unit.
    Display,
    /// A physical constant, which is shown only where it is asked for.
    Constant,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Prefixable {
    No,
    /// A word such as `sec`: a prefix on it is read, but never shown.
    InText,
    Yes,
    FromGram,
}

/// An entry of an [`Environment`](crate::Environment).
///
/// ```
/// # use forallpeople::{Environment, UnitKind};
/// let structural = Environment::bundled("structural")?;
/// let foot = structural.units().find(|unit| unit.name() == "ft").unwrap();
/// assert_eq!((foot.size(), foot.kind()), (0.3048, UnitKind::Defined));
/// # Ok::<(), forallpeople::Error>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
// What printing reads comes first and together, which counts in a large environment.
#[repr(C)]
pub struct Unit {
    pub(crate) symbol: Cow<'static, str>,
    pub(crate) size: f64,
    pub(crate) kind: UnitKind,
    pub(crate) role: Role,
    /// Whoever reads the unit works this out, as that takes the catalogue.
    pub(crate) origin: Origin,
    // These five are worked out when the unit joins an environment.
    pub(crate) prefixable: Prefixable,
    /// Whether it needs brackets under a power.
    pub(crate) compound: bool,
    /// Whether its symbol also stands for another size, so that its name is shown instead.
    pub(crate) shares_symbol: bool,
    pub(crate) tag: Tag,
    /// The factor that its constant starts with.
    pub(crate) factor: LogFactor,
    pub(crate) dimensions: Dimensions,
    pub(crate) name: Cow<'static, str>,
    /// Each is followed by a NUL, which no spelling has.
    pub(crate) aliases: Cow<'static, str>,
}

/// A unit as `units!` writes it: name, symbol and aliases; the bits of its size, its factor and its
/// tag; its dimensions; kind, role, origin, how it takes prefixes, and two flags.
pub type Finished<Text = &'static str> = ([Text; 3], (u64, i64, u16), [i64; 5], [u8; 6]);

impl Unit {
    pub(crate) const fn load(([name, symbol, aliases], (size, factor, tag), words, bytes): Finished) -> Unit {
        let [kind, role, origin, prefixable, compound, shares_symbol] = bytes;
        Unit {
            name: Cow::Borrowed(name),
            symbol: Cow::Borrowed(symbol),
            aliases: Cow::Borrowed(aliases),
            size: f64::from_bits(size),
            dimensions: Dimensions { words },
            kind: [UnitKind::Derived, UnitKind::Scaled, UnitKind::Defined][kind as usize],
            role: [Role::Ordinary, Role::Default, Role::Display, Role::Constant][role as usize],
            origin: Origin(origin),
            tag: Tag(tag),
            factor: LogFactor(factor),
            prefixable: [Prefixable::No, Prefixable::InText, Prefixable::Yes, Prefixable::FromGram]
                [prefixable as usize],
            compound: compound != 0,
            shares_symbol: shares_symbol != 0,
        }
    }

    #[inline]
    pub(crate) fn save(&self) -> Finished<&str> {
        let Unit { kind, role, origin, prefixable, compound, shares_symbol, .. } = *self;
        (
            [&self.name, &self.symbol, &self.aliases],
            (self.size.to_bits(), self.factor.0, self.tag.0),
            self.dimensions.words,
            [kind as u8, role as u8, origin.0, prefixable as u8, compound.into(), shares_symbol.into()],
        )
    }

    #[inline]
    pub(crate) fn add_alias(&mut self, alias: &str) {
        self.aliases.to_mut().extend([alias, "\0"]);
    }

    #[inline]
    pub(crate) fn new(name: &str, size: f64, dimensions: Dimensions, kind: UnitKind) -> Unit {
        Unit {
            name: String::from(name).into(),
            symbol: String::from(name).into(),
            aliases: Cow::Borrowed(""),
            size,
            dimensions,
            kind,
            role: Role::Ordinary,
            origin: Origin::NONE,
            tag: Tag::NONE,
            factor: LogFactor::ONE,
            prefixable: Prefixable::No,
            compound: false,
            shares_symbol: false,
        }
    }

    #[inline]
    pub(crate) fn prepare(&mut self, tag: Tag) {
        self.tag = tag;
        if self.kind == UnitKind::Defined {
            self.factor = LogFactor::of_size(self.size);
        }
        self.prefixable = self.how_prefixable();
        self.compound = is_compound(&self.symbol);
    }

    #[inline]
    pub(crate) fn make_constant(&mut self) {
        (self.kind, self.role) = (UnitKind::Scaled, Role::Constant);
    }

    #[inline]
    pub(crate) fn give_up_symbol(&mut self) {
        if self.symbol != self.name {
            self.shares_symbol = true;
            self.compound = is_compound(&self.name);
            self.prefixable =
                if self.prefixable == Prefixable::No { Prefixable::No } else { Prefixable::InText };
        }
    }

    /// What is printed for it.
    #[inline]
    pub(crate) fn label(&self) -> &str {
        if self.shares_symbol { &self.name } else { &self.symbol }
    }

    #[inline]
    pub(crate) fn is_same_size(&self, other: &Unit) -> bool {
        self.dimensions == other.dimensions && math::is_close(self.size, other.size)
    }

    /// The letters that the symbol starts with: the part that a prefix attaches to.
    #[inline]
    pub(crate) fn head(&self) -> &str {
        let end = self.symbol.find(|c: char| !c.is_alphabetic());
        &self.symbol[..end.unwrap_or(self.symbol.len())]
    }

    #[inline]
    pub(crate) fn how_prefixable(&self) -> Prefixable {
        if self.kind != UnitKind::Derived
            || self.dimensions.is_dimensionless()
            || self.dimensions.part(EXTRA) != 0
            || self.dimensions.part(ANGLE) != 0
        {
            return Prefixable::No;
        }
        if self.symbol() == BASE_SYMBOLS[0] && self.dimensions == Dimensions::base(0) {
            return Prefixable::FromGram;
        }
        let head = self.head();
        let raised =
            self.symbol[head.len()..].starts_with(|c: char| c == '^' || c.is_numeric() || is_superscript(c));
        let prefixed = si::word(head).is_some_and(|word| word.is_prefixed());
        let degree = head.starts_with("deg") || head.starts_with('º');
        if head.is_empty() || raised || prefixed || degree || head.starts_with("kg") {
            return Prefixable::No;
        }
        let is_word = head.len() > 2
            && head.chars().skip(1).all(char::is_lowercase)
            && (head.len() > 3 || !head.contains(char::is_uppercase));
        let is_phrase = self.symbol[head.len()..].starts_with([' ', '.', '_']);
        let takes_prefix = si::word(head).is_some() || matches!(head, "lux" | "ohm" | "var");
        if takes_prefix || !is_word && !is_phrase { Prefixable::Yes } else { Prefixable::InText }
    }

    /// The name, as written in the file.
    #[inline]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The symbol, which is printed unless a unit of another size has it too.
    #[inline]
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// Further spellings that are accepted in text.
    #[inline]
    pub fn aliases(&self) -> impl ExactSizeIterator<Item = &str> {
        let mut all = self.aliases.split('\0');
        (0..self.aliases.bytes().filter(|&byte| byte == 0).count()).map(move |_| all.next().unwrap_or(""))
    }

    /// The size in SI base units.
    #[inline]
    pub fn size(&self) -> f64 {
        self.size
    }

    /// The exponents of the base units.
    #[inline]
    pub fn dimensions(&self) -> Dimensions {
        self.dimensions
    }

    /// Whether it is derived, scaled or defined.
    #[inline]
    pub fn kind(&self) -> UnitKind {
        self.kind
    }

    /// Whether it is a physical constant, which is never chosen for display.
    #[doc(hidden)]
    #[inline]
    pub fn is_constant(&self) -> bool {
        self.role == Role::Constant
    }

    /// Whether it is marked as the default of its dimension.
    #[inline]
    pub fn is_default(&self) -> bool {
        matches!(self.role, Role::Default | Role::Display)
    }
}

/// Whether a power after `symbol` would seem to apply to only a part of it.
#[inline]
pub(crate) fn is_compound(symbol: &str) -> bool {
    let is_force =
        |text: &str| matches!(text, "lb" | "lbf" | "kip") || text.ends_with('N') && si::word(text).is_some();
    let moment =
        ["mm", "cm", "m", "ft", "in"].iter().any(|arm| symbol.strip_suffix(arm).is_some_and(is_force));
    moment && symbol != "lbm" || !symbol.chars().all(|c| c.is_alphabetic() || c == '°')
}
