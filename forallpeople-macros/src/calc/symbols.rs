//! Names as engineers write them: `gamma_M0`, `M_c_Rd`, `f_prime_c`.

use super::model::Name;
use std::collections::{HashMap, HashSet};

const GREEK: [(&str, char); 35] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
    ("eps", 'ε'),
];

/// A stem any longer is a word, not a symbol.
const LONGEST_SYMBOL: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) enum Mark {
    Prime,
    Star,
    Bar,
    Dot,
    DoubleDot,
    Hat,
    Tilde,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Symbol {
    pub(super) stem: String,
    /// Whether it is set upright, as words are.
    pub(super) is_word: bool,
    pub(super) mark: Option<Mark>,
    pub(super) subscript: String,
}

impl Mark {
    fn named(word: &str) -> Option<Mark> {
        Some(match word {
            "prime" => Mark::Prime,
            "star" => Mark::Star,
            "bar" => Mark::Bar,
            "dot" => Mark::Dot,
            "ddot" => Mark::DoubleDot,
            "hat" => Mark::Hat,
            "tilde" => Mark::Tilde,
            _ => return None,
        })
    }
}

fn push_word(out: &mut String, word: &str) {
    match GREEK.iter().find(|(name, _)| word.len() > 1 && *name == word) {
        Some(&(_, letter)) => out.push(letter),
        None => out.push_str(word),
    }
}

/// `phiR` is φR, and `DeltaT` and `Deltap` are ΔT and Δp.
fn push_stem(out: &mut String, stem: &str) {
    let is_greek = |word: &str| GREEK.iter().any(|(name, _)| *name == word);
    let split = GREEK.iter().find_map(|&(name, letter)| {
        let rest = stem.strip_prefix(name)?;
        let is_symbol = rest.starts_with(char::is_uppercase) && (rest.len() <= 2 || is_greek(rest));
        (is_symbol || "ΔΣ".contains(letter) && (rest.len() == 1 || is_greek(rest))).then_some((letter, rest))
    });
    out.extend(split.map(|(letter, _)| letter));
    push_word(out, split.map_or(stem, |(_, rest)| rest));
}

/// The symbol of each name. Two that would look alike, as `x1` and `x_1` or `steel::E` and
/// `concrete::E`, are spelt as in the code.
pub(super) fn of(names: &[Name]) -> Vec<Symbol> {
    let usual = |name: &Name| match (&name.style.symbol, name.word.as_str()) {
        (Some(given), _) => Symbol::given(given),
        (None, word) if name.is_function => Symbol::spelt(word),
        (None, word) => Symbol::of(word),
    };
    let look = |name: &Name| (name.is_function, Symbol { is_word: false, ..usual(name) });
    let mut owners: HashMap<(bool, Symbol), HashSet<&str>> = HashMap::new();
    for name in names {
        owners.entry(look(name)).or_default().insert(&name.in_full);
        // The constant is shown as π.
        if name.word == "PI" {
            owners.entry((false, Symbol::of("pi"))).or_default().insert("PI");
        }
    }
    names
        .iter()
        .map(|name| if owners[&look(name)].len() > 1 { Symbol::spelt(&name.in_full) } else { usual(name) })
        .collect()
}

impl Symbol {
    fn spelt(text: &str) -> Symbol {
        Symbol { stem: text.into(), is_word: true, mark: None, subscript: String::new() }
    }

    /// Letter for letter.
    fn given(text: &str) -> Symbol {
        let (stem, subscript) = text.split_once('_').unwrap_or((text, ""));
        let is_word = stem.chars().count() > LONGEST_SYMBOL || !stem.chars().all(char::is_alphabetic);
        Symbol { stem: stem.into(), is_word, mark: None, subscript: subscript.into() }
    }

    fn of(name: &str) -> Symbol {
        let mut words = name.split('_').filter(|word| !word.is_empty()).peekable();
        let first = words.next().unwrap_or(name);
        let letters = first.trim_end_matches(|c: char| c.is_ascii_digit());
        let mut symbol = Symbol { stem: String::new(), is_word: false, mark: None, subscript: String::new() };
        push_stem(&mut symbol.stem, letters);
        let count = symbol.stem.chars().count();
        // `max_span` is words, but `Re_x` and `EI_eff` are symbols.
        if count > LONGEST_SYMBOL
            || count == LONGEST_SYMBOL && letters.bytes().all(|byte| byte.is_ascii_lowercase())
            || count == 0
        {
            (symbol.stem, symbol.is_word) = (first.into(), true);
            while let Some(word) =
                words.next_if(|word| word.len() > 2 && word.chars().all(char::is_alphabetic))
            {
                symbol.stem.push(' ');
                push_word(&mut symbol.stem, word);
            }
        } else {
            symbol.subscript.push_str(&first[letters.len()..]);
            symbol.mark = words.next_if(|word| Mark::named(word).is_some()).and_then(Mark::named);
        }
        for word in words {
            // `A_bar` has a mark, and so has `f_c_prime`; `A_s_bar` is of a bar.
            if word == "prime" && symbol.mark.is_none() {
                symbol.mark = Some(Mark::Prime);
                continue;
            }
            if !symbol.subscript.is_empty() {
                symbol.subscript.push(',');
            }
            push_word(&mut symbol.subscript, word);
        }
        symbol
    }
}
