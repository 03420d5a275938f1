//! Lets each value be seen as its type allows, without asking for that type too soon.
//!
//! The compiler may learn a type only further down, as that of `.collect()` or `.into()`. So each
//! watcher has a tag, and how the value is seen is picked for each tag at the very end, in code that is
//! type-checked but never reached. A tag is set just before its use, so it keeps no borrow alive.
//!
//! Until then the compiler goes over each tag again at every expression. So in a long function, those of
//! arithmetic are picked for on the way, once enough has followed them.

use super::ours;
use proc_macro2::{Ident, Span, TokenStream};

/// A tag of arithmetic is picked for when this many have followed it.
const PATIENCE: usize = 32;

#[derive(Default)]
pub(super) struct Tags {
    own: Vec<Ident>,
    /// The calls that pick for them, with whether each must wait for the end.
    picks: Vec<(TokenStream, bool)>,
    count: usize,
}

fn unreached(picks: impl Iterator<Item = (TokenStream, bool)>) -> TokenStream {
    let picks = picks.map(|(pick, _)| pick);
    ours!(#[allow(unreachable_code)] if false { loop {} #(#picks;)* };)
}

impl Tags {
    fn add(&mut self, pick: &str, waits: bool) -> TokenStream {
        self.count += 1;
        let [tag, pick] =
            [&format!("__tag_{}", self.count), pick].map(|name| Ident::new(name, Span::mixed_site()));
        let tokens = ours!({ #tag = __calc::Tag::NEW; #tag });
        self.picks.push((ours!((&&&#tag).#pick()), waits));
        self.own.push(tag);
        tokens
    }

    /// For a value to be shown.
    pub(super) fn shown(&mut self, is_of_arithmetic: bool) -> TokenStream {
        self.add("pick_look", !is_of_arithmetic)
    }

    /// For a value whose size tells what is noise.
    pub(super) fn gauged(&mut self) -> TokenStream {
        self.add("pick_gauge", false)
    }

    /// Starts on the tags of a part, and gives those so far.
    pub(super) fn inner(&mut self) -> Tags {
        let count = self.count;
        std::mem::replace(self, Tags { count, ..Tags::default() })
    }

    /// Gives the tags of the part.
    pub(super) fn restore(&mut self, outer: Tags) -> Tags {
        let count = self.count;
        std::mem::replace(self, Tags { count, ..outer })
    }

    pub(super) fn declared(&self) -> usize {
        self.own.len()
    }

    /// A statement that picks for those that have waited long enough, if they are many.
    pub(super) fn due(&mut self) -> Option<TokenStream> {
        let old = ..self.picks.len().saturating_sub(PATIENCE);
        (self.picks[old].iter().filter(|(_, waits)| !waits).count() >= PATIENCE)
            .then(|| unreached(self.picks.extract_if(old, |(_, waits)| !*waits)))
    }

    /// The `statement`, between those that declare the tags and pick for them.
    pub(super) fn around(self, statement: &TokenStream) -> TokenStream {
        let (tags, picks) = (self.own, unreached(self.picks.into_iter()));
        // Each `let` is a scope within the last, and a debug build is slow over deep ones.
        let groups = tags.chunks(PATIENCE).map(|tags| ours!(let (#(mut #tags,)*);));
        ours!(#(#groups)* #statement #picks)
    }
}
