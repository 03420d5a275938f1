//! Unknown words: a wrong letter case is mended, and anything else is explained.

use crate::dim::prefix::Prefix;
use crate::error::excerpt;
use crate::error::suggest::did_you_mean;
use crate::units::set::UnitSet;
use crate::units::words::Measure;
use crate::units::{si, well_known};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Only these are guessed at, so that `FT` is never taken for a femtotesla.
const COMMON_PREFIXES: [&str; 9] = ["p", "n", "u", "μ", "m", "c", "k", "M", "G"];

fn same_letters(a: &str, b: &str) -> bool {
    a.chars().flat_map(char::to_lowercase).eq(b.chars().flat_map(char::to_lowercase))
}

/// The one spelling that differs from `word` only in letter case, or why there is none.
pub(super) fn correct_case(set: &UnitSet, word: &str) -> Result<String, String> {
    let known = set.spellings().chain(si::SYMBOLS.iter().copied());
    let shown = excerpt(word);
    // These are units in their own right, not slips: `t` is no tesla, and `Nm` no nanometre.
    if let Some(product) = run_together(word) {
        return Err(format!("unknown unit `{shown}`; for a product, write `{product}`"));
    }
    if well_known::is_listed(word) {
        return Err(format!(
            "the unit `{shown}` is not in this environment; add it, or use an environment that has it"
        ));
    }
    let mut candidates: Vec<String> =
        known.clone().filter(|text| same_letters(text, word)).map(String::from).collect();
    let (initial, stem) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    for prefix in COMMON_PREFIXES.iter().filter(|prefix| same_letters(prefix, initial)) {
        candidates.extend(
            known.clone().filter(|text| same_letters(text, stem)).map(|text| format!("{prefix}{text}")),
        );
    }
    let mut meanings: Vec<(String, Measure)> = Vec::new();
    for (text, measure) in
        candidates.into_iter().filter_map(|text| set.word(&text).map(|measure| (text, measure)))
    {
        if meanings.len() < 4
            && !meanings.iter().any(|(_, seen)| seen.is_unit(measure.size, measure.dimensions))
        {
            meanings.push((text, measure));
        }
    }
    let mut spellings: Vec<String> = meanings.into_iter().map(|(text, _)| text).collect();
    match spellings.len() {
        0 => Err(format!("unknown unit `{shown}`{}", did_you_mean(word, known))),
        1 => Ok(spellings.remove(0)),
        _ => Err(format!(
            "`{shown}` is ambiguous, as letter case matters; did you mean `{}`?",
            spellings.join("` or `")
        )),
    }
}

/// `Nmm` as `N·mm`: an SI unit named after a person, then a length or a time.
fn run_together(word: &str) -> Option<String> {
    ["m", "mm", "cm", "s"].iter().find_map(|second| {
        let first = word.strip_suffix(second)?;
        // `Km` is far more often kilo- than kelvin-.
        let could_be_prefix = Prefix::from_symbol(first).is_some() || first == "K";
        let is_product = !could_be_prefix && first.contains(char::is_uppercase) && si::word(first).is_some();
        is_product.then(|| format!("{first}·{second}"))
    })
}
