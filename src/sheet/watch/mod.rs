//! What the code that `#[calc]` writes calls. None of it is public interface.

mod call;
mod scope;

pub use call::{Call, Returned, WithAnswer, WithError, WithMessage, leave, run};
pub use scope::{end, end_pass, hide, next_pass, repeat};

use super::datum::Datum;
use super::node::Node;
use super::record::Shared;
use super::step::{Kind, Step};
use std::cell::RefCell;
use std::prelude::rust_2024::*;

/// One run of a function on a sheet that is on.
pub struct Frame {
    record: Shared,
}

impl Frame {
    fn new(record: Shared) -> Frame {
        Frame { record }
    }
}

/// The values in one formula, by slot.
#[derive(Default)]
pub struct Seen(RefCell<Vec<Datum>>);

impl Seen {
    pub fn put(&self, slot: usize, datum: Datum) {
        let mut data = self.0.borrow_mut();
        if data.len() <= slot {
            data.resize_with(slot + 1, Datum::default);
        }
        data[slot] = datum;
    }
}

fn write(frame: Option<&Frame>, change: impl FnOnce(&mut super::record::Record)) {
    if let Some(frame) = frame {
        change(&mut frame.record.lock());
    }
}

pub fn heading(frame: Option<&Frame>, level: usize, text: &'static str) {
    write(frame, |record| record.heading(level, text.into()));
}

pub fn note(frame: Option<&Frame>, text: &'static str) {
    write(frame, |record| record.note(text.into()));
}

fn push(frame: Option<&Frame>, kind: Kind, node: Option<&'static Node>, seen: &Seen) {
    write(frame, |record| record.step(Step { kind, node, data: seen.0.take() }));
}

pub fn input(frame: Option<&Frame>, name: &'static Node, value: Datum) {
    if !matches!(value, Datum::Unknown) {
        push(frame, Kind::Value(name, value), None, &Seen::default());
    }
}

pub fn step(frame: Option<&Frame>, name: &'static Node, node: &'static Node, seen: &Seen, value: Datum) {
    push(frame, Kind::Value(name, value), Some(node), seen);
}

/// A comparison has the values of its sides in the first two slots.
pub fn test(frame: Option<&Frame>, node: &'static Node, seen: &Seen, holds: bool) {
    push(frame, Kind::Test(holds), Some(node), seen);
}

/// What was matched is in the first slot.
pub fn case(frame: Option<&Frame>, node: &'static Node, seen: &Seen, pattern: &'static str) {
    push(frame, Kind::Case(seen.0.take().pop().unwrap_or_default(), pattern), Some(node), seen);
}

pub fn check(sheet: &mut super::Sheet, node: &'static Node, seen: &Seen, holds: bool) -> bool {
    let claim = Step { kind: Kind::Check(holds), node: Some(node), data: seen.0.take() };
    sheet.write(|record| record.claim = Some(claim));
    sheet.check(holds)
}

/// Keeps the lint about an unused `&&` quiet.
#[inline(always)]
pub fn verdict(holds: bool) -> bool {
    holds
}

/// What a formula gives, on its way to the type that its `let` declares.
pub struct Found<T>(pub T);

impl<T> Found<T> {
    #[inline(always)]
    pub fn declared<Declared: Takes<T>>(self) -> Declared {
        Declared::take(self.0)
    }
}

#[diagnostic::on_unimplemented(
    message = "the dimensions differ: `{Self}` is declared, but this is `{Found}`",
    label = "this must have the declared type",
    note = "units that cancel leave an `f64`; if only the lenses differ, add `.view()`"
)]
pub trait Takes<Found> {
    fn take(found: Found) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T> Takes<T> for T {
    #[inline(always)]
    fn take(found: T) -> T {
        found
    }
}
