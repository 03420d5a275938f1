//! What the code that `#[calc]` writes calls. None of it is public interface.

use super::datum::Datum;
use super::node::Node;
use super::step::{Kind, Step};
use super::{Entry, Sheet};
use std::cell::RefCell;
use std::format;
use std::prelude::rust_2024::*;

/// The passes of a loop that are shown.
const PASSES: usize = 10;
/// The failed checks that are shown from where nothing else is.
const MUTED_FAILURES: usize = 100;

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

/// Runs the body of a function, and tells it whether the sheet is on. The body is inlined twice, so
/// that with the sheet off none of its recording is left.
#[inline(always)]
pub fn run<R>(sheet: &mut Sheet, name: &'static str, body: impl FnOnce(&mut Sheet, bool) -> R) -> R {
    #[cold]
    #[inline(never)]
    fn recorded<R>(sheet: &mut Sheet, name: &'static str, body: impl FnOnce(&mut Sheet, bool) -> R) -> R {
        let (was_muted, is_section) = (sheet.is_muted, sheet.depth > 0 && !sheet.is_muted);
        sheet.depth += 1;
        if is_section {
            let (initial, rest) = name.split_at(name.chars().next().map_or(0, char::len_utf8));
            sheet.heading(initial.to_uppercase() + rest.replace('_', " ").trim_end());
        }
        let result = body(sheet, true);
        (sheet.depth, sheet.is_muted) = (sheet.depth - 1, was_muted);
        sheet.entries.extend(is_section.then_some(Entry::End));
        result
    }
    if sheet.is_on { recorded(sheet, name, body) } else { body(sheet, false) }
}

#[inline]
pub fn is_recording(sheet: &Sheet) -> bool {
    sheet.is_recording()
}

/// Gives the state before.
#[inline]
pub fn mute(sheet: &mut Sheet, is_muted: bool) -> bool {
    std::mem::replace(&mut sheet.is_muted, is_muted)
}

pub fn heading(sheet: &mut Sheet, level: usize, text: &'static str) {
    sheet
        .entries
        .push(Entry::Heading(sheet.depth.max(1) - 1 + level + usize::from(sheet.depth > 1), text.into()));
}

pub fn note(sheet: &mut Sheet, text: &'static str) {
    sheet.entries.push(Entry::Note(text.into()));
}

fn push(sheet: &mut Sheet, kind: Kind, node: Option<&'static Node>, seen: &Seen) {
    sheet.entries.push(Entry::Step(sheet.steps.len()));
    sheet.steps.push(Step { kind, node, data: seen.0.take() });
}

pub fn input(sheet: &mut Sheet, name: &'static Node, value: Datum) {
    if !matches!(value, Datum::Unknown) {
        push(sheet, Kind::Value(name, value), None, &Seen::default());
    }
}

pub fn step(sheet: &mut Sheet, name: &'static Node, node: &'static Node, seen: &Seen, value: Datum) {
    push(sheet, Kind::Value(name, value), Some(node), seen);
}

/// A comparison has the values of its sides in the first two slots.
pub fn test(sheet: &mut Sheet, node: &'static Node, seen: &Seen, holds: bool) {
    push(sheet, Kind::Test(holds), Some(node), seen);
}

/// What was matched is in the first slot.
pub fn case(sheet: &mut Sheet, node: &'static Node, seen: &Seen, pattern: &'static str) {
    push(sheet, Kind::Case(seen.0.take().pop().unwrap_or_default(), pattern), Some(node), seen);
}

/// A check on a sheet that is off.
#[inline(always)]
pub fn count(sheet: &mut Sheet, holds: bool) -> bool {
    if !holds {
        sheet.failures += 1;
    }
    holds
}

/// A failure is shown even from where nothing else is.
pub fn check(sheet: &mut Sheet, node: &'static Node, seen: &Seen, holds: bool) -> bool {
    if sheet.is_recording() || sheet.is_on && !holds && sheet.failures < MUTED_FAILURES {
        push(sheet, Kind::Check(holds), Some(node), seen);
    }
    sheet.checks += usize::from(sheet.is_on);
    count(sheet, holds)
}

/// Keeps the lint about an unused `&&` quiet.
#[inline(always)]
pub fn verdict(holds: bool) -> bool {
    holds
}

/// The state of a loop that is being recorded.
pub struct Passes {
    count: usize,
    was_muted: bool,
}

impl Passes {
    #[inline(always)]
    pub fn new(is_recording: bool) -> Passes {
        Passes { count: 0, was_muted: !is_recording }
    }

    /// Starts a pass, and tells whether it is shown.
    #[inline]
    pub fn next(&mut self, sheet: &mut Sheet) -> bool {
        self.count += 1;
        sheet.is_muted = self.was_muted || self.count > PASSES;
        if !sheet.is_muted {
            sheet.entries.push(Entry::Heading(usize::MAX, format!("Pass {}", self.count).into()));
        }
        !sheet.is_muted
    }

    #[inline]
    pub fn finish(&self, sheet: &mut Sheet) {
        sheet.is_muted = self.was_muted;
        if self.count > PASSES {
            sheet.note(format!("Of {} passes, the first {PASSES} are shown.", self.count));
        }
        sheet.entries.extend((!self.was_muted && self.count > 0).then_some(Entry::End));
    }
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
