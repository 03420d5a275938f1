//! What the audit found, as a few warnings from the compiler, the gravest first.

use crate::arguments::{Arguments, Word};
use crate::names;
use forallpeople_core::Warning;
use forallpeople_core::expansion::{Concern, concern};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

const MOST_WARNINGS: usize = 10;
const MOST_NAMES: usize = 8;

pub(crate) fn raise(arguments: &Arguments, all: &[Warning]) -> TokenStream {
    let is_quiet = |unit: &str| {
        let names_it = |word: &Word| word.text == unit || word.text == names::adapted(unit);
        arguments.quiet.as_ref().is_some_and(|words| words.is_empty() || words.iter().any(names_it))
    };
    let (for_python, mut own): (Vec<&Warning>, Vec<&Warning>) = all
        .iter()
        .filter(|warning| !is_quiet(warning.unit()))
        .partition(|warning| concern(warning) == Concern::Python);
    own.sort_by_key(|warning| concern(warning));
    let rest = own.split_off(own.len().min(MOST_WARNINGS));
    let mut notes: Vec<String> = own.iter().map(|warning| note(warning, &[])).collect();
    notes.extend(rest.split_first().map(|(first, others)| note(first, others)));
    let mut files: Vec<String> = for_python.iter().map(|warning| file(&warning.to_string()).into()).collect();
    files.sort();
    files.dedup();
    for name in files {
        let alike: Vec<&Warning> =
            for_python.iter().copied().filter(|warning| file(&warning.to_string()) == name).collect();
        notes.push(note(alike[0], &alike[1..]));
    }
    notes.iter().map(|note| deprecation(arguments, note)).collect()
}

fn file(message: &str) -> &str {
    message.split(", line").next().unwrap_or(message)
}

fn note(warning: &Warning, others: &[&Warning]) -> String {
    let name = |warning: &&Warning| names::adapted(warning.unit());
    if others.is_empty() {
        let quiet =
            if warning.unit().is_empty() { "quiet".into() } else { format!("quiet({})", name(&warning)) };
        return format!("{warning}\nto keep it as it is, add `{quiet}` to `units!`");
    }
    let names = others.iter().take(MOST_NAMES).map(name).collect::<Vec<_>>().join(", ");
    let (count, more) = (others.len(), if others.len() > MOST_NAMES { ", …" } else { "" });
    format!(
        "{warning}\nand {count} more, which `environment().warnings()` lists: {names}{more}\nto keep them as they are, add `quiet` to `units!`"
    )
}

/// A macro cannot warn on stable Rust, but using something deprecated does.
fn deprecation(arguments: &Arguments, note: &str) -> TokenStream {
    let source = arguments.environments.iter().find(|word| file(note).contains(&word.text));
    let span = source.or(arguments.environments.first()).map_or(Span::call_site(), |word| word.span);
    let usage = quote_spanned!(span=> DoubtfulUnit);
    quote! {
        const _: () = {
            #[deprecated(note = #note)]
            struct DoubtfulUnit;
            let _ = #usage;
        };
    }
}

#[cfg(test)]
mod tests {
    use forallpeople_core::Environment;

    #[test]
    fn wrong_sizes_come_first_and_the_rest_are_capped() {
        let entries = |count: usize, stem: &str, keys: &str| -> String {
            (0..count)
                .map(|n| format!(r#""{stem}{n}x": {{"Dimension": [0, 1, 0, 0, 0, 0, 0], {keys}}},"#))
                .collect()
        };
        let file = [
            entries(30, "python", r#""Factor": "1e-2""#),
            entries(30, "other", r#""Sym": "x""#),
            entries(1, "wrong", r#""Size": 5"#),
        ];
        let environment = Environment::from_json(format!("{{{}}}", file.concat())).unwrap();
        let code = super::raise(&Default::default(), environment.warnings()).to_string();
        let notes: Vec<&str> = code.split("deprecated").skip(1).collect();
        assert_eq!(notes.len(), 12);
        assert!(
            notes[0].contains("wrong0x")
                && notes[10].contains("and 20 more")
                && notes[11].contains("and 29 more")
        );
    }
}
