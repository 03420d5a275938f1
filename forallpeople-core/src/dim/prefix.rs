//! SI prefixes.

macro_rules! prefixes {
    ($($name:ident $symbol:literal $exponent:literal,)*) => {
        /// An SI prefix, for the `prefix` method of a quantity.
        ///
        /// ```
        /// forallpeople::units!("default");
        ///
        /// assert_eq!((2.5 * m).prefix(Prefix::Centi).to_string(), "250.000 cm");
        /// assert_eq!((2500 * m).prefix(Prefix::Unity).to_string(), "2500.000 m");
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Prefix {
            $(#[doc = concat!("10<sup>", $exponent, "</sup> ", $symbol)] $name,)*
        }

        impl Prefix {
            pub(crate) const ALL: [Prefix; 25] = [$(Prefix::$name),*];

            /// The symbol, such as `k`. That of `Unity` is empty.
            #[inline]
            pub const fn symbol(self) -> &'static str {
                const SYMBOLS: &[&str] = &[$($symbol),*];
                SYMBOLS[self as usize]
            }

            /// The power of ten, such as 3.
            #[inline]
            pub const fn exponent(self) -> i32 {
                const EXPONENTS: &[i32] = &[$($exponent),*];
                EXPONENTS[self as usize]
            }

            /// The name in lower case, such as `kilo`. That of `Unity` is empty.
            #[inline]
            pub(crate) fn name(self) -> &'static str {
                const NAMES: [&str; 25] = [
                    "quecto", "ronto", "yocto", "zepto", "atto", "femto", "pico", "nano", "micro", "milli", "centi",
                    "deci", "", "deca", "hecto", "kilo", "mega", "giga", "tera", "peta", "exa", "zetta", "yotta",
                    "ronna", "quetta",
                ];
                NAMES[self as usize]
            }

            /// Reads a symbol, with `u` and the micro sign for `μ`.
            pub(crate) fn from_symbol(symbol: &str) -> Option<Prefix> {
                match symbol {
                    "u" | "\u{b5}" => Some(Prefix::Micro),
                    $($symbol => Some(Prefix::$name),)*
                    _ => None,
                }
            }
        }
    };
}

prefixes! {
    Quecto "q" -30,
    Ronto "r" -27,
    Yocto "y" -24,
    Zepto "z" -21,
    Atto "a" -18,
    Femto "f" -15,
    Pico "p" -12,
    Nano "n" -9,
    Micro "μ" -6,
    Milli "m" -3,
    Centi "c" -2,
    Deci "d" -1,
    Unity "" 0,
    Deca "da" 1,
    Hecto "h" 2,
    Kilo "k" 3,
    Mega "M" 6,
    Giga "G" 9,
    Tera "T" 12,
    Peta "P" 15,
    Exa "E" 18,
    Zetta "Z" 21,
    Yotta "Y" 24,
    Ronna "R" 27,
    Quetta "Q" 30,
}

impl Prefix {
    /// Only these are guessed at in a wrong letter case, so that `FT` is never a femtotesla.
    pub(crate) const COMMON: [&str; 9] = ["p", "n", "u", "μ", "m", "c", "k", "M", "G"];

    /// The prefix for 1000 to the `step`, from y to Y.
    #[inline]
    pub(crate) fn at_step(step: i32) -> Option<Prefix> {
        // Two more prefixes, such as deca and hecto, lie on each side of unity.
        let place = Prefix::Unity as i32 + step + 2 * step.signum();
        (step.abs() <= 8).then(|| Prefix::ALL[place as usize])
    }

    /// Each way to read `word` as a prefix and something after it.
    pub(crate) fn splits(word: &str) -> impl Iterator<Item = (Prefix, &str)> {
        let cuts = word.char_indices().skip(1).take(2);
        cuts.filter_map(|(cut, _)| Some((Prefix::from_symbol(&word[..cut])?, &word[cut..])))
    }
}
