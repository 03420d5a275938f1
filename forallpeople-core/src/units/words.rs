//! What one word of unit text means in an environment.

use super::catalogue::{Meaning, Standing, catalogue};
use super::tables::index::Tables;
use super::unit::entry::{Id, Prefixable};
use super::unit::measure::{Measure, Shape};
use super::unit::si;
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;

impl Tables {
    #[inline]
    pub(crate) fn entry(&self, id: Id) -> Measure {
        let unit = &self.units[id];
        Measure {
            size: unit.size,
            dimensions: unit.dimensions,
            factor: unit.factor,
            origin: unit.origin,
            shape: Shape::Entry(id, Ratio::ONE),
        }
    }

    /// One unit: an entry, else an SI unit, with or without a prefix. Where the set is open, a
    /// symbol or a name in the catalogue will do too.
    #[inline]
    pub(crate) fn word(&self, text: &str) -> Option<Measure> {
        match self.spelled(text) {
            Some(id) => Some(self.entry(id)),
            None if self.is_open => self.open_word(text),
            None => self.prefixed_word(text).or_else(|| self.word_in_other_characters(text)),
        }
    }

    #[inline]
    fn open_word(&self, text: &str) -> Option<Measure> {
        let listed = catalogue().listed(text);
        if listed.len() > 1 {
            return None;
        }
        let own = self.prefixed_word(text).or_else(|| self.word_in_other_characters(text));
        let is_as_listed =
            |own: &Measure| listed.iter().all(|listed| listed.is_unit(own.size, own.dimensions));
        own.filter(is_as_listed).or_else(|| {
            let mut plain =
                catalogue().meanings(text).into_iter().filter(|meaning| meaning.standing == Standing::Plain);
            plain
                .next()
                .filter(|only| only.is_called(text) && plain.next().is_none())
                .map(|only| only.measure())
        })
    }

    /// What a word means before any prefix is looked for in it.
    #[inline]
    pub(crate) fn listed(&self, text: &str) -> Option<Measure> {
        let known = || self.is_open.then(|| catalogue().listed(text).first().map(Meaning::measure))?;
        self.spelled(text).map(|id| self.entry(id)).or_else(known)
    }

    /// A word as it reads if it is not an entry itself.
    #[inline]
    pub(crate) fn prefixed_word(&self, text: &str) -> Option<Measure> {
        let on_entry = Prefix::splits(text).find_map(|(prefix, stem)| {
            let id = self
                .spelled(stem)
                .filter(|&id| matches!(self.units[id].prefixable, Prefixable::Yes | Prefixable::InText))?;
            Some(Measure {
                size: math::power_of_ten(prefix.exponent()),
                shape: Shape::Prefixed(prefix, id),
                ..self.entry(id)
            })
        });
        on_entry.or_else(|| si::word(text).map(|word| word.measure(self.has_angles)))
    }

    /// Foot and inch marks, and characters that look the same as those we print.
    #[inline]
    fn word_in_other_characters(&self, text: &str) -> Option<Measure> {
        const TWINS: [(char, &str); 5] =
            [('\u{b5}', "μ"), ('\u{2126}', "Ω"), ('º', "°"), ('℃', "°C"), ('℉', "°F")];
        let id = match text {
            "'" | "′" | "’" => self.spelled("ft"),
            "\"" | "″" | "”" | "''" | "’’" => self.spelled("in").or_else(|| self.spelled("inch")),
            "metre" | "metres" | "meter" | "meters" => self.spelled("m"),
            "sec" | "second" | "seconds" => self.spelled("s"),
            "Δ°C" | "Δ°F" => return self.word(text.trim_start_matches('Δ')),
            _ if text.is_ascii() => None,
            _ => {
                let &(twin, usual) = TWINS.iter().find(|(twin, _)| text.contains(*twin))?;
                return self.word(&text.replace(twin, usual));
            }
        };
        id.map(|id| self.entry(id))
    }
}
