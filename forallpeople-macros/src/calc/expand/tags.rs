//! Lets each value be seen as its type allows, without asking for that type too soon.
//!
//! The compiler may learn a type only further down, as that of `.collect()` or `.into()`. So each
//! watcher has a tag, and how the value is seen is picked for each tag at the very end, in code that is
//! type-checked but never reached. A tag is set just before its use, so it keeps no borrow alive.

use super::ours;
use proc_macro2::{Ident, Span, TokenStream};

#[derive(Default)]
pub(super) struct Tags {
    /// Each with the method that picks for it.
    own: Vec<(Ident, Ident)>,
    count: usize,
}

impl Tags {
    fn add(&mut self, pick: &str) -> TokenStream {
        self.count += 1;
        let [tag, pick] =
            [&format!("__tag_{}", self.count), pick].map(|name| Ident::new(name, Span::mixed_site()));
        let tokens = ours!({ #tag = __calc::Tag::NEW; #tag });
        self.own.push((tag, pick));
        tokens
    }

    /// For a value to be shown.
    pub(super) fn shown(&mut self) -> TokenStream {
        self.add("pick_look")
    }

    /// For a value whose size tells what is noise.
    pub(super) fn gauged(&mut self) -> TokenStream {
        self.add("pick_gauge")
    }

    /// Starts on the tags of a part, and gives those so far.
    pub(super) fn inner(&mut self) -> Tags {
        Tags { own: std::mem::take(&mut self.own), count: 0 }
    }

    /// Gives the tags of the part.
    pub(super) fn restore(&mut self, outer: Tags) -> Tags {
        Tags { own: std::mem::replace(&mut self.own, outer.own), count: 0 }
    }

    /// The `statement`, between those that declare the tags and pick for them.
    pub(super) fn around(self, statement: &TokenStream) -> TokenStream {
        let (tags, picks): (Vec<Ident>, Vec<Ident>) = self.own.into_iter().unzip();
        ours! {
            #(let mut #tags;)*
            #statement
            #[allow(unreachable_code)]
            if false {
                loop {}
                #((&&&#tags).#picks();)*
            };
        }
    }
}
