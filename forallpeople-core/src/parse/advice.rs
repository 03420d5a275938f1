//! What to say of a word that is not a unit. Advice must be safe to follow without thinking.

use crate::error::excerpt;
use crate::error::suggest::did_you_mean;
use crate::parse::correct;
use crate::units::catalogue::{self, Standing, catalogue};
use crate::units::set::UnitSet;
use crate::units::si;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

pub(super) fn unknown_word(set: &UnitSet, word: &str) -> String {
    let shown = excerpt(word);
    if let Some(cause) = catalogue::refusal(word) {
        return format!("`{shown}` {cause}");
    }
    if let Some(product) = correct::run_together(word) {
        return format!("unknown unit `{shown}`; for a product, write `{product}`");
    }
    let (own, others) = (catalogue().meanings(word), correct::in_other_cases(set, word));
    let others: Vec<&str> = others.iter().map(|(text, _)| text.as_str()).collect();
    match (own.iter().min_by_key(|own| own.standing), &others[..]) {
        (Some(own), [other]) if own.standing != Standing::Plain => {
            let meaning = format!("{}{}", own.prefix.name(), own.unit.name);
            format!(
                "`{shown}` could be the unit `{meaning}`, which is not in this environment, or a slip for `{other}`; letter case matters"
            )
        }
        (Some(own), _) if own.standing != Standing::Rare => {
            format!(
                "the unit `{shown}` is not in this environment; add it, or use an environment that has it"
            )
        }
        (_, []) => format!(
            "unknown unit `{shown}`{}",
            suggestion(word, set.spellings().chain(si::SYMBOLS.iter().copied()))
        ),
        _ => format!(
            "`{shown}` is ambiguous, as letter case matters; did you mean `{}`?",
            others.join("` or `")
        ),
    }
}

/// A clause that suggests the unit that `word` is a slip for, or nothing.
pub(crate) fn suggestion<'a>(word: &str, units: impl Iterator<Item = &'a str>) -> String {
    did_you_mean(word, units.filter(|unit| could_be_slip(word, unit)))
}

/// A letter more, fewer or changed makes another unit of a symbol, as in `kV` and `kVA`, and so
/// does an ending on a name, as in `poundf`.
fn could_be_slip(word: &str, unit: &str) -> bool {
    const LONG_NAME: usize = 5;
    let letters = |text: &str| {
        let mut letters: Vec<char> = text.chars().take(40).flat_map(char::to_lowercase).collect();
        letters.dedup();
        letters
    };
    let (ours, theirs) = (letters(word), letters(unit));
    let is_plural =
        ours.strip_suffix(&['s']) == Some(&theirs) && !unit.contains(char::is_uppercase) && theirs.len() > 2;
    let has_affix = [(&ours, &theirs), (&theirs, &ours)]
        .iter()
        .any(|(a, b)| a.starts_with(&b[..b.len().saturating_sub(1)]) || a.ends_with(b));
    // `kNmm` is not `kNm`.
    let is_doubled = ours == theirs && word.matches(['m', 'M']).count() == unit.matches(['m', 'M']).count();
    let is_name = |text: &str| text.len() >= LONG_NAME && text.chars().skip(1).all(char::is_lowercase);
    is_doubled || is_plural || is_name(unit) && !has_affix
}
