//! Every reading of a form: one for each choice of senses for its words.
//!
//! A reading is a respelling in literal words. So what is kept for display has one meaning, and a refusal
//! can say how to spell each reading.

use super::algebra::{self, Algebra};
use super::case::Place;
use super::forms::{Form, Objection};
use super::literal::Literal;
use super::senses::{self, RUN_TOGETHER, Sense, Setting, UNUSUAL};
use super::split::{self, Base, Factor, Join};
use crate::dim::exponents::Dimensions;
use crate::dim::kinds::kind_in_words;
use crate::error::{ErrorKind, excerpt};
use crate::number::ratio::Ratio;
use crate::units::catalogue;
use crate::units::tables::label::Label;
use crate::units::tables::set::UnitSet;
use crate::units::unit::measure::Measure;
use crate::units::unit::tag::Origin;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// The most words in all the readings of one form, which bounds the time that any text takes.
const MOST_WORK: usize = 4096;
const CURRENT: usize = 3;

pub(super) struct Candidate {
    pub(super) text: String,
    pub(super) measure: Measure,
    pub(super) strain: u32,
    /// As [`Form::is_likely`].
    pub(super) is_likely: bool,
    pub(super) objection: Option<Objection>,
}

#[derive(Clone, Copy, PartialEq)]
struct Term<'t> {
    word: &'t str,
    at: usize,
    /// The power that is written on the word.
    power: Ratio,
    /// That which it has from brackets and from being divided by.
    outer: Ratio,
}

/// A product after `/` goes `below` the line, or else back above it.
#[inline]
fn flatten<'t>(factors: &[Factor<'t>], outer: Ratio, below: bool, terms: &mut Vec<Term<'t>>) -> Option<()> {
    let mut sign = 1;
    for factor in factors {
        sign = if factor.join == Join::Over || sign < 0 && below { -1 } else { 1 };
        let (power, outer) = (factor.power.unwrap_or(Ratio::ONE), outer.times(Ratio::whole(sign))?);
        match &factor.base {
            Base::One => {}
            Base::Word(word) | Base::Scale(word, _) => terms.push(Term { word, at: factor.at, power, outer }),
            Base::Group(inner) => flatten(inner, outer.times(power)?, below, terms)?,
        }
    }
    Some(())
}

#[inline]
fn terms<'t>(factors: &[Factor<'t>], below: bool) -> Vec<Term<'t>> {
    let mut terms = Vec::new();
    flatten(factors, Ratio::ONE, below, &mut terms).map_or_else(Vec::new, |()| terms)
}

/// Adds to those `found`. The error is the first word that means nothing, with its offset.
#[inline]
pub(super) fn list<'t>(
    set: &UnitSet,
    form: &Form<'t>,
    is_checked: bool,
    found: &mut Vec<Candidate>,
) -> Result<(), (&'t str, usize)> {
    let mut layouts = alloc::vec![terms(&form.factors, true), terms(&form.factors, false)];
    layouts.dedup();
    let all = &layouts[0];
    let is_shouted = all.iter().all(|term| !term.word.contains(char::is_lowercase));
    // A word means the same each time that it is used.
    let mut words: Vec<(Term<'t>, Vec<Sense>)> = Vec::new();
    for (index, term) in all.iter().enumerate() {
        let place = match term.power {
            Ratio::ONE if all.len() == 1 => Place::Alone,
            power if index == 0 && (power == Ratio::ONE || power.numerator < 0) => Place::Leading,
            _ => Place::Inner,
        };
        if words.iter().all(|(seen, _)| seen.word != term.word) {
            let setting = Setting { place, is_raised: term.power != Ratio::ONE, is_shouted, is_checked };
            let senses = match is_scale(set, term.word) {
                true => alloc::vec![Sense { text: term.word.into(), strain: 0, places: "" }],
                false => senses::of(set, term.word, &setting),
            };
            words
                .push((*term, Some(senses).filter(|senses| !senses.is_empty()).ok_or((term.word, term.at))?));
        }
    }
    let count = |words: &[(Term<'_>, Vec<Sense>)]| {
        words.iter().try_fold(1, |count, (_, senses)| {
            Some(count * senses.len()).filter(|count| count * all.len() <= MOST_WORK)
        })
    };
    if count(&words).is_none() {
        words.iter_mut().for_each(|(_, senses)| senses.retain(|sense| sense.strain == 0));
    }
    for number in 0..count(&words).unwrap_or(0) {
        let picks = words.iter().scan(number, |rest, (term, senses)| {
            let place = *rest % senses.len();
            *rest /= senses.len();
            Some(Pick { term: *term, sense: &senses[place], is_first: place == 0 })
        });
        let picks: Vec<Pick<'_>> = picks.collect();
        found.extend(reading(set, form, &picks, &layouts));
    }
    Ok(())
}

#[inline]
fn is_scale(set: &UnitSet, word: &str) -> bool {
    word.starts_with('1') && set.spelled(word).is_none()
}

struct Pick<'a> {
    term: Term<'a>,
    sense: &'a Sense,
    is_first: bool,
}

/// The readings with these senses: two, where a product after `/` leaves that open.
#[inline]
fn reading<'a>(
    set: &UnitSet,
    form: &Form<'_>,
    picks: &'a [Pick<'a>],
    layouts: &[Vec<Term<'a>>],
) -> Vec<Candidate> {
    let sense =
        |word: &str| picks.iter().find(|pick| pick.term.word == word).map_or("", |pick| &pick.sense.text);
    let literal = Literal { set, borrows: !set.is_open };
    let other = picks.iter().find(|pick| !pick.is_first);
    // Text that needs no more than a closed set would mend keeps its own words, order and brackets.
    let as_written = (other.is_none() && !form.factors.iter().any(|factor| factor.is_in_words)).then(|| {
        let text =
            algebra::typeset(&form.factors, &|word| if set.is_open { word } else { sense(word) }.into());
        let is_literal = !set.is_open
            || picks.iter().all(|pick| is_scale(set, pick.term.word) || set.word(pick.term.word).is_some());
        Some((is_literal.then(|| algebra::evaluate(&literal, &text).ok())??, text))
    });
    let as_written = as_written.flatten();
    let layouts = match &as_written {
        Some(_) => &layouts[..1],
        None if set.is_open || other.is_some() && layouts.len() == 1 => layouts,
        None => &[],
    };
    let candidate = |terms: &Vec<Term<'a>>| {
        let needs_parts = as_written.is_none() || picks.iter().any(|pick| !pick.sense.places.is_empty());
        let parts = if needs_parts { parts(set, terms, &sense)? } else { Vec::new() };
        let (measure, text) = as_written.clone().or_else(|| {
            let text = respelt(&parts);
            Some((algebra::evaluate(&literal, &text).ok()?, text))
        })?;
        let is_named = || kind_in_words(measure.dimensions).is_some();
        let (mut strain, mut is_likely) = (form.strain, form.is_likely || form.strain == 0);
        for pick in picks {
            let (own, is_doubt) = weigh(literal, pick, &parts, &measure)?;
            strain += own;
            is_likely &= own == 0 || is_doubt || own == RUN_TOGETHER && is_named();
        }
        let untaken = other.filter(|_| !set.is_open).map(|Pick { term, sense, .. }| {
            let fix = if term.outer.numerator < 0 && sense.text.contains('·') {
                format!("({})", sense.text)
            } else {
                sense.text.clone()
            };
            let cause =
                format!("`{}` looks like `{}` here; if so, write `{fix}`", excerpt(term.word), sense.text);
            Objection { at: term.at, kind: ErrorKind::Ambiguous, cause }
        });
        let objection = form.objection.clone().or(untaken);
        (form.only.is_any() || form.only == measure.dimensions).then_some(Candidate {
            text,
            measure,
            strain,
            is_likely,
            objection,
        })
    };
    layouts.iter().filter_map(candidate).collect()
}

/// A literal word of a reading, its power, and the word of the text that it comes from.
type Part<'a> = (&'a str, Ratio, &'a str);

/// The words of literal text, which may be one symbol that cannot be taken apart.
#[inline]
fn parts_of<'a>(set: &UnitSet, text: &'a str) -> Vec<Term<'a>> {
    let literal = Literal { set, borrows: !set.is_open };
    let own = split::split(&literal, text, 0)
        .ok()
        .filter(|factors| algebra::product(&literal, text, factors).is_ok());
    own.map_or_else(
        || alloc::vec![Term { word: text, at: 0, power: Ratio::ONE, outer: Ratio::ONE }],
        |own| terms(&own, true),
    )
}

#[inline]
fn parts<'a>(set: &UnitSet, all: &[Term<'a>], sense: &dyn Fn(&str) -> &'a str) -> Option<Vec<Part<'a>>> {
    let mut parts = Vec::new();
    for term in all {
        let own = parts_of(set, sense(term.word));
        let is_compound =
            |word: &str| set.word(word).is_some_and(|meaning| Literal::of(set).is_compound(word, &meaning));
        if term.power != Ratio::ONE && matches!(own[..], [only] if is_compound(only.word)) {
            return None;
        }
        // In `kNm2` the power is that of the metre, but in `mph2` of the whole.
        let is_product = own.iter().all(|part| part.outer == Ratio::ONE);
        for (place, part) in own.iter().enumerate() {
            let written = if is_product && place + 1 < own.len() { Ratio::ONE } else { term.power };
            parts.push((
                part.word,
                part.power.times(part.outer)?.times(written)?.times(term.outer)?,
                term.word,
            ));
        }
    }
    Some(parts)
}

#[inline]
fn raised(symbol: &str, power: Ratio, is_alone: bool) -> String {
    let is_bracketed = symbol.contains([' ', '/']) && !(is_alone && power == Ratio::ONE);
    let symbol = &if is_bracketed { format!("({symbol})") } else { symbol.into() };
    Label::Unit { prefix: "", symbol, compound: false, power }.to_string()
}

#[inline]
fn respelt(parts: &[Part<'_>]) -> String {
    let side = |is_below: bool| -> Vec<String> {
        let label = |&(symbol, power, _): &Part<'_>| {
            raised(symbol, Ratio { numerator: power.numerator.abs(), ..power }, parts.len() == 1 && !is_below)
        };
        parts.iter().filter(|(_, power, _)| (power.numerator < 0) == is_below).map(label).collect()
    };
    let (above, below) = (side(false), side(true));
    let above = if above.is_empty() { "1".into() } else { above.join("·") };
    match &below[..] {
        [] => above,
        [only] => format!("{above}/{only}"),
        _ => format!("{above}/({})", below.join("·")),
    }
}

/// The strain of a sense in this reading, and whether it casts doubt even so; `None` if nobody writes it here.
#[inline]
fn weigh(
    literal: Literal<'_>,
    Pick { term, sense, .. }: &Pick<'_>,
    parts: &[Part<'_>],
    whole: &Measure,
) -> Option<(u32, bool)> {
    if sense.places.is_empty() {
        return Some((sense.strain, false));
    }
    let others = || parts.iter().filter(|(.., source)| *source != term.word);
    let measures = || others().filter_map(|(word, ..)| literal.word(word));
    let dimensions = |definition: &str| -> Dimensions { catalogue::evaluate(definition).1 };
    // Nobody writes the metre twice on one side of the line, so `W/(m·mK)` has millikelvins.
    let is_repeated = parts.iter().filter(|(.., source)| *source == term.word).any(|(word, power, _)| {
        others().any(|(other, own, _)| other == word && (own.numerator < 0) == (power.numerator < 0))
    });
    let holds = |place: &str, is_needed: bool| match place.split_once(' ').unwrap_or((place, "")) {
        ("as", definition) => whole.dimensions == dimensions(definition),
        ("beside", definition) => measures().any(|other| other.dimensions == dimensions(definition)),
        _ if literal.set.spelled(term.word).is_some() && !is_needed => false,
        ("with", symbol) => others().any(|(word, ..)| *word == symbol),
        (system @ ("US" | "SI"), _) => {
            measures().any(|other| other.origin.has(Origin::US)) == (system == "US")
        }
        _ => true,
    };
    let (places, unless_electrical) = sense.places.split_once("; ").unwrap_or((sense.places, ""));
    if !unless_electrical.is_empty() && measures().any(|other| other.dimensions.part(CURRENT) != 0) {
        return None;
    }
    let weights = places
        .split(", ")
        .filter(|place| holds(place.trim_start_matches(['?', '~']), place.starts_with('?')));
    let weights = weights.map(|place| match place.chars().next() {
        first if is_repeated || first == Some('?') => (RUN_TOGETHER + UNUSUAL, false),
        Some('~') => (UNUSUAL, true),
        _ => (sense.strain, true),
    });
    weights.min()
}
