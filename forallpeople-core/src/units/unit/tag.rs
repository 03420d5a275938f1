//! The few bits by which a style word names a unit, and tells what took part in a result.

/// What kinds of unit took part. The bits are OR-ed through products.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Origin(pub(crate) u8);

impl Origin {
    pub(crate) const BITS: u32 = 4;
    pub(crate) const NONE: Origin = Origin(0);
    pub(crate) const SI: Origin = Origin(1);
    pub(crate) const US: Origin = Origin(2);
    /// An energy, a power, or something electrical.
    pub(crate) const WORK: Origin = Origin(4);
    /// A force, a stress, a moment or an angle.
    pub(crate) const FORCE: Origin = Origin(8);

    #[inline]
    pub(crate) const fn and(self, other: Origin) -> Origin {
        Origin(self.0 | other.0)
    }

    /// Whether it has any of these.
    #[inline]
    pub(crate) const fn has(self, other: Origin) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub(crate) const fn in_si(self) -> Origin {
        Origin(self.0 & !Origin::US.0).and(Origin::SI)
    }

    pub(crate) const fn of_base_unit(axis: usize) -> Origin {
        match axis {
            0 | 1 | 5 => Origin::SI,
            3 => Origin::WORK,
            _ => Origin::NONE,
        }
    }
}

/// Ten bits of a hash of a unit's symbol, so that it usually means the same in another lens, above
/// the unit's [`Origin`].
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Tag(pub(crate) u16);

impl Tag {
    pub(crate) const NONE: Tag = Tag(0);
    pub(crate) const BITS: u32 = 14;
    pub(crate) const SHORT_BITS: u32 = 9;
    pub(crate) const COUNT: usize = 1 << Tag::BITS;
    /// After this many, the tags of one origin are so crowded that any other will have to do.
    const FAITHFUL_ATTEMPTS: u32 = 24;

    /// The tag to try for a symbol after `attempt` others were taken. A prefix leaves the short hash
    /// as it is, so `MJ` still names `J` in a lens that has neither.
    pub(crate) const fn of(prefix: &str, symbol: &str, origin: Origin, attempt: u32) -> Tag {
        const fn mixed(mut hash: u32, text: &str) -> u32 {
            let mut at = 0;
            while at < text.len() {
                hash = (hash ^ text.as_bytes()[at] as u32).wrapping_mul(0x0100_0193);
                at += 1;
            }
            hash
        }
        const fn bits(hash: u32) -> u16 {
            ((hash ^ hash >> 15).wrapping_mul(0x2c1b_3c6d) >> (32 - Tag::BITS)) as u16
        }
        let stem = mixed(0x811c_9dc5 ^ attempt.wrapping_mul(0x9e37_79b9), symbol);
        let short = (1 << Tag::SHORT_BITS) - 1;
        let bits = bits(mixed(stem, prefix)) & !short | bits(stem) & short;
        // 0 means no name and 1 is the blank style, in the short form too.
        let tag = Tag(if Tag(bits).short_hash() < 2 { bits | 2 << Origin::BITS } else { bits });
        if attempt < Tag::FAITHFUL_ATTEMPTS { tag.with_origin(origin) } else { tag }
    }

    #[inline]
    pub(crate) const fn is_name(self) -> bool {
        self.short_hash() > 1
    }

    /// What a power or a quotient keeps of the name of its first unit, with whether a force went in, as
    /// five bits alone are alike for too many units. It is 0 if nothing is known.
    #[inline]
    pub(crate) const fn trace(self) -> u8 {
        let hash = (self.0 >> Tag::SHORT_BITS) as u8;
        if hash == 0 { 0 } else { hash << 1 | self.origin().has(Origin::FORCE) as u8 }
    }

    #[inline]
    pub(crate) const fn origin(self) -> Origin {
        Origin(self.0 as u8 % (1 << Origin::BITS))
    }

    #[inline]
    pub(crate) const fn with_origin(self, origin: Origin) -> Tag {
        Tag(self.0 >> Origin::BITS << Origin::BITS | origin.0 as u16)
    }

    /// As much of the hash as fits beside a prefix. It tells apart the SI units of one dimension.
    #[inline]
    pub(crate) const fn short_hash(self) -> u16 {
        (self.0 % (1 << Tag::SHORT_BITS)) >> Origin::BITS
    }
}
