//! The sections within a function, which close themselves.

use super::Frame;
use crate::sheet::record::Kind;
use std::prelude::rust_2024::*;

/// A loop or a hidden statement. If it is dropped before [`end`], a jump has left it.
pub struct Scope<'a>(Option<(&'a Frame, usize)>);

impl Scope<'_> {
    #[inline(always)]
    fn open(frame: Option<&Frame>, kind: fn() -> Kind) -> Scope<'_> {
        Scope(frame.map(|frame| (frame, frame.record.lock().open(kind()))))
    }
}

#[inline(always)]
pub fn hide(frame: Option<&Frame>) -> Scope<'_> {
    Scope::open(frame, || Kind::Untitled)
}

#[inline(always)]
pub fn repeat(frame: Option<&Frame>) -> Scope<'_> {
    Scope::open(frame, || Kind::Loop(Box::default()))
}

#[inline(always)]
pub fn next_pass(scope: &Scope<'_>) {
    if let Some((frame, depth)) = scope.0 {
        frame.record.lock().next_pass(depth);
    }
}

/// Ends a pass of a `while` before its test is made again. It is always true.
#[inline(always)]
pub fn end_pass(scope: &Scope<'_>) -> bool {
    if let Some((frame, depth)) = scope.0 {
        frame.record.lock().close(depth + 1, false);
    }
    true
}

/// Gives `value` back.
#[inline(always)]
pub fn end<T>(value: T, mut scope: Scope<'_>) -> T {
    if let Some((frame, depth)) = scope.0.take() {
        frame.record.lock().close(depth, false);
    }
    value
}

impl Drop for Scope<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some((frame, depth)) = self.0 {
            frame.record.lock().close(depth, true);
        }
    }
}
