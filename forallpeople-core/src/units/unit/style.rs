//! The word beside a value that remembers how to show it.
//!
//! A style only ever picks among units. The number shown is always the value divided by the size
//! of the unit picked, so no style, however stale or foreign, can make the output untrue.

use crate::dim::exponents::BASE_SYMBOLS;
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::unit::tag::{Origin, Tag};

/// A factor, as its base-2 logarithm in fixed point: multiplying factors is an exact integer sum.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct LogFactor(pub(crate) i64);

impl LogFactor {
    pub(crate) const ONE: LogFactor = LogFactor(0);
    const SCALE: f64 = (1_u64 << 33) as f64;
    /// A relative 1e-9.
    pub(crate) const TOLERANCE: i64 = 12;

    /// The factor of a unit of this size: how many of it make one SI unit.
    pub(crate) fn of_size(size: f64) -> LogFactor {
        LogFactor(math::round(-math::log2(size) * LogFactor::SCALE))
    }

    pub(crate) fn to_f64(self) -> f64 {
        math::exp2(self.0 as f64 / LogFactor::SCALE)
    }

    #[inline]
    pub(crate) fn is_power_of_ten(self) -> bool {
        const TEN: f64 = core::f64::consts::LOG2_10 * LogFactor::SCALE;
        self.is_near(LogFactor(math::round(math::round(self.0 as f64 / TEN) as f64 * TEN)))
    }

    #[inline]
    pub(crate) fn is_near(self, other: LogFactor) -> bool {
        self.0.abs_diff(other.0) <= LogFactor::TOLERANCE as u64
    }

    #[inline]
    pub(crate) fn times(self, other: LogFactor) -> LogFactor {
        LogFactor(self.0.wrapping_add(other.0))
    }

    #[inline]
    pub(crate) fn over(self, other: LogFactor) -> LogFactor {
        LogFactor(self.0.wrapping_sub(other.0))
    }

    #[inline]
    pub(crate) fn raised(self, power: Ratio) -> LogFactor {
        LogFactor(power.of(self.0) as i64)
    }
}

/// The name that a quantity carries, or the unit that it is pinned to.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Mark {
    Name(Tag),
    /// An entry of the environment, or a power of it.
    Unit(Tag),
    /// The SI unit, with this prefix or an automatic one. The name is a short tag.
    Si(Option<Prefix>, Tag),
    BaseUnits,
    /// A slot in the environment's table of compound units.
    Compound(Tag),
}

impl Mark {
    pub(crate) const NONE: Mark = Mark::Name(Tag::NONE);
}

/// ```text
///  63 62        57 56 55                   46 45      42 41                  0
/// ┌──┬────────────┬──┬───────────────────────┬──────────┬─────────────────────┐
/// │  │ 0 none     │  │ hash of a symbol      │ origin:  │ log₂ of the factor, │
/// │k │ 1+decimals │k │ hash of a symbol      │ force,   │ 9 whole bits and    │
/// │  │ 32+figures │  │ prefix (5), hash (5)  │ work,    │ 33 of fraction      │
/// │  │ 63 `unit!` │  │ place of a compound   │ US, SI   │                     │
/// └──┴────────────┴──┴───────────────────────┴──────────┴─────────────────────┘
///  k k is 0 for a name, 1 for a unit, 2 for SI and 3 for text. A product drops it and the hash.
///  A power or a quotient keeps the top five bits of the hash, as a trace of its first unit.
/// ```
///
/// In a loop over quantities, LLVM may multiply the word as a float beside the value, and a subnormal
/// float is slow. So the precision lies on the float's exponent with its top bit flipped: that would
/// be all zeros only for the code 32, which is not used.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Style(pub(crate) u64);

const TAG_SHIFT: u32 = 42;
const PRECISION_SHIFT: u32 = TAG_SHIFT + Tag::BITS + 1;
const FACTOR: u64 = (1 << TAG_SHIFT) - 1;
const ORIGIN: u64 = ((1 << Origin::BITS) - 1) << TAG_SHIFT;
const PRECISION: u64 = 63 << PRECISION_SHIFT;
const NO_PRECISION: u64 = 32 << PRECISION_SHIFT;
const SPELT: usize = 63;
/// What a product keeps of its left side, beside the factor.
const KEPT: u64 = PRECISION | ORIGIN;
const TRACE: u64 = ((1 << Tag::BITS) - (1 << Tag::SHORT_BITS)) << TAG_SHIFT;
const MOST_DECIMALS: usize = 30;
const FIGURES: usize = 32;
pub(crate) const MOST_FIGURES: usize = 17;
const NO_NAMED_UNIT: u64 = 30;
const AUTOMATIC_PREFIX: u64 = 31;

impl Style {
    pub(crate) const PLAIN: Style = Style(NO_PRECISION);
    /// The style of `ZERO`, which gives way to any other.
    pub(crate) const BLANK: Style = Style(NO_PRECISION | 1 << (TAG_SHIFT + Origin::BITS));
    pub(crate) const BASE_UNITS: Style = Style::new(LogFactor::ONE, Mark::BaseUnits);

    #[inline]
    pub(crate) const fn new(factor: LogFactor, mark: Mark) -> Style {
        let (kind, content) = match mark {
            Mark::Name(tag) => (0, tag.0 as u64),
            Mark::Unit(tag) => (1, tag.0 as u64),
            Mark::Si(prefix, name) => {
                let code = match prefix {
                    Some(prefix) => prefix as u64,
                    None => AUTOMATIC_PREFIX,
                };
                (2, (code << Tag::SHORT_BITS) | (name.0 as u64 % (1 << Tag::SHORT_BITS)))
            }
            Mark::BaseUnits => (2, NO_NAMED_UNIT << Tag::SHORT_BITS | Origin::SI.0 as u64),
            Mark::Compound(slot) => (3, slot.0 as u64),
        };
        let mark = (kind >> 1) << 63 | ((kind & 1) << Tag::BITS | content) << TAG_SHIFT;
        Style(mark | NO_PRECISION | factor.0 as u64 & FACTOR)
    }

    pub(crate) const fn of_base_unit(axis: usize) -> Style {
        Style::new(LogFactor::ONE, Mark::Name(Tag::of("", BASE_SYMBOLS[axis], Origin::of_base_unit(axis), 0)))
    }

    #[inline]
    pub(crate) fn factor(self) -> LogFactor {
        LogFactor((self.0 << (64 - TAG_SHIFT)) as i64 >> (64 - TAG_SHIFT))
    }

    #[inline]
    pub(crate) fn mark(self) -> Mark {
        let content = ((self.0 >> TAG_SHIFT) % (1 << Tag::BITS)) as u16;
        match (self.0 >> 63) << 1 | (self.0 >> (TAG_SHIFT + Tag::BITS)) & 1 {
            0 => Mark::Name(Tag(content)),
            1 => Mark::Unit(Tag(content)),
            2 if u64::from(content >> Tag::SHORT_BITS) == NO_NAMED_UNIT => Mark::BaseUnits,
            2 => {
                let prefix = Prefix::ALL.get(usize::from(content >> Tag::SHORT_BITS));
                Mark::Si(prefix.copied(), Tag(content % (1 << Tag::SHORT_BITS)))
            }
            _ => Mark::Compound(Tag(content)),
        }
    }

    pub(crate) fn prefix(self) -> Option<Prefix> {
        match self.mark() {
            Mark::Si(prefix, _) => prefix,
            _ => None,
        }
    }

    /// The decimals that were asked for, if any.
    #[inline]
    pub(crate) fn precision(self) -> Option<usize> {
        self.precision_code().checked_sub(1).filter(|&decimals| decimals <= MOST_DECIMALS)
    }

    /// The significant figures that were asked for, if any.
    #[inline]
    pub(crate) fn figures(self) -> Option<usize> {
        self.precision_code().checked_sub(FIGURES).filter(|&figures| figures <= MOST_FIGURES)
    }

    #[inline]
    pub(crate) fn precision_code(self) -> usize {
        (((self.0 ^ NO_PRECISION) & PRECISION) >> PRECISION_SHIFT) as usize
    }

    #[inline]
    fn with_precision_code(self, code: usize) -> Style {
        Style(self.0 & !PRECISION | (code as u64) << PRECISION_SHIFT ^ NO_PRECISION)
    }

    pub(crate) fn with_figures(self, figures: usize) -> Style {
        self.with_precision_code(FIGURES + figures.clamp(1, MOST_FIGURES))
    }

    /// Marks a pin that `unit!` made, which `to` takes as it is.
    pub(crate) fn spelt(self) -> Style {
        self.with_precision_code(SPELT)
    }

    pub(crate) fn is_spelt(self) -> bool {
        self.precision_code() == SPELT
    }

    #[inline]
    pub(crate) fn origin(self) -> Origin {
        Origin(((self.0 & ORIGIN) >> TAG_SHIFT) as u8)
    }

    #[inline]
    pub(crate) fn with_precision(self, decimals: usize) -> Style {
        self.with_precision_code(decimals.min(MOST_DECIMALS) + 1)
    }

    /// This precision with the factor and mark of `unit`.
    #[inline]
    pub(crate) fn in_unit(self, unit: Style) -> Style {
        Style(self.0 & PRECISION | unit.0 & !PRECISION)
    }

    #[inline(always)]
    pub(crate) fn raised(self, power: Ratio) -> Style {
        let factor = if power.is_whole() {
            self.0.wrapping_mul(i64::from(power.numerator) as u64)
        } else {
            self.factor().raised(power).0 as u64
        };
        Style(self.kept_with_trace() | factor & FACTOR)
    }

    /// Only a name and an entry have a hash, and the top bit tells those from the rest.
    #[inline(always)]
    const fn kept_with_trace(self) -> u64 {
        self.0 & (KEPT | TRACE & !((self.0 as i64 >> 63) as u64))
    }

    pub(crate) fn raised_to_real(self, power: f64) -> Style {
        let factor = LogFactor(math::round(self.factor().0 as f64 * power));
        self.in_unit(Style::new(factor, Mark::Name(Tag::NONE.with_origin(self.origin()))))
    }
}

/// Where a quantity keeps its style: a [`Style`], or nothing at all when lean.
pub trait Slot: Copy + Send + Sync + Unpin + 'static {
    const BLANK: Self;
    const PLAIN: Self;

    fn keep(style: Style) -> Self;
    fn style(self) -> Style;
    fn plus<Other: Slot>(self, other: Other) -> Self;
    fn times<Other: Slot>(self, other: Other) -> Self;
    fn over<Other: Slot>(self, other: Other) -> Self;
}

impl Slot for Style {
    const BLANK: Style = Style::BLANK;
    const PLAIN: Style = Style::PLAIN;

    #[inline(always)]
    fn keep(style: Style) -> Style {
        style
    }

    #[inline(always)]
    fn style(self) -> Style {
        self
    }

    #[inline(always)]
    fn plus<Other: Slot>(self, other: Other) -> Style {
        if self.0 == const { Style::BLANK.0 } { other.style() } else { self }
    }

    #[inline(always)]
    fn times<Other: Slot>(self, other: Other) -> Style {
        let Style(other) = other.style();
        Style(self.0.wrapping_add(other) & FACTOR | self.0 & KEPT | other & ORIGIN)
    }

    #[inline(always)]
    fn over<Other: Slot>(self, other: Other) -> Style {
        let Style(other) = other.style();
        Style(self.0.wrapping_sub(other) & FACTOR | self.kept_with_trace() | other & ORIGIN)
    }
}

impl Slot for () {
    const BLANK: () = ();
    const PLAIN: () = ();

    #[inline(always)]
    fn keep(_: Style) {}

    #[inline(always)]
    fn style(self) -> Style {
        Style::PLAIN
    }

    #[inline(always)]
    fn plus<Other: Slot>(self, _: Other) {}

    #[inline(always)]
    fn times<Other: Slot>(self, _: Other) {}

    #[inline(always)]
    fn over<Other: Slot>(self, _: Other) {}
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_word_is_never_a_subnormal_float() {
        let precisions =
            (0..40).flat_map(|count| [Style::PLAIN.with_precision(count), Style::PLAIN.with_figures(count)]);
        for style in precisions.chain([Style::PLAIN, Style::BLANK, Style::BASE_UNITS, Style::PLAIN.spelt()]) {
            let small = Style::new(LogFactor(-1), Mark::NONE);
            for word in [style, style.times(small), style.over(small), style.raised(Ratio::whole(-3))] {
                assert!(!f64::from_bits(word.0).is_subnormal() && word.0 << 1 != 0, "{word:?}");
            }
        }
    }
}
