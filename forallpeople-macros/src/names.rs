//! Names from a file, as Rust can spell them.

use proc_macro2::{Ident, Span};

/// Words that cannot name a constant, even with `r#`.
const RESERVED: [&str; 6] = ["_", "self", "Self", "super", "crate", "environment"];

/// `lb-f` becomes `lb_f`, `m²` becomes `m2`, `°C` becomes `degC` and `2x4` becomes `_2x4`.
pub(crate) fn adapted(name: &str) -> String {
    let mut text = String::new();
    for c in name.chars() {
        match c {
            '°' | 'º' => text.push_str("deg"),
            '%' => text.push_str("percent"),
            '²' => text.push('2'),
            '³' => text.push('3'),
            '⁴' => text.push('4'),
            // rustc has a lint against these two, which look the same as the Greek letters.
            '\u{b5}' => text.push('μ'),
            '\u{2126}' => text.push('Ω'),
            _ if c.is_ascii_alphanumeric()
                || !c.is_ascii() && unicode_ident::is_xid_continue(c) && c != '·' =>
            {
                text.push(c)
            }
            _ => text.push('_'),
        }
    }
    if !text.starts_with(|c| c == '_' || unicode_ident::is_xid_start(c)) {
        text.insert(0, '_');
    }
    if RESERVED.contains(&text.as_str()) {
        text.push('_');
    }
    text
}

/// Raw, so that a keyword of any edition will do. `name` must be [`adapted`].
pub(crate) fn identifier(name: &str) -> Ident {
    Ident::new_raw(name, Span::call_site())
}

/// `us_customary` becomes `UsCustomary`.
pub(crate) fn camel_case(name: &str) -> String {
    let capitalized = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    adapted(&name.split(|c: char| !c.is_alphanumeric()).map(capitalized).collect::<String>())
}

/// The type in `forallpeople::lens` for a bundled environment.
pub(crate) fn bundled_lens(name: &str) -> Ident {
    // `Default` would hide the trait.
    identifier(&camel_case(if name == "default" { "default_units" } else { name }))
}
