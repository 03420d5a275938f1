//! A run of one function: its section, and how it ended.

use super::Frame;
use super::probes::Outcome;
use crate::sheet::Sheet;
use crate::sheet::site::Sites;
use std::cell::Cell;
use std::prelude::rust_2024::*;
use std::{format, mem, thread};

/// Closes the function's section when it is dropped.
pub struct Call {
    frame: Frame,
    is_on: bool,
    name: &'static str,
    depth: usize,
    /// Whether the function is unfinished unless it gets to [`leave`].
    may_be_abandoned: bool,
    was_panicking: bool,
    /// What [`leave`] saw: the cause of a failure.
    ending: Cell<Option<Result<(), String>>>,
}

impl Call {
    pub fn enter(
        sheet: &mut Sheet,
        name: &'static str,
        sites: &'static Sites,
        may_be_abandoned: bool,
    ) -> Call {
        let (is_on, record) = (sheet.is_on, sheet.record().clone());
        let depth = if is_on { record.lock().open_call(name) } else { 0 };
        let (frame, was_panicking) = (Frame::new(record, sites), thread::panicking());
        Call { frame, is_on, name, depth, may_be_abandoned, was_panicking, ending: Cell::new(None) }
    }

    #[inline]
    pub fn frame(&self) -> Option<&Frame> {
        self.is_on.then_some(&self.frame)
    }
}

/// Gives `result` back.
pub fn leave<R>(call: &Call, result: R, outcome: impl FnOnce(&R) -> Outcome<'_>) -> R {
    call.ending.set(Some(match outcome(&result) {
        Outcome::Answer => Ok(()),
        Outcome::Error(Some(error)) if call.is_on => Err(format!("an error: {error}")),
        Outcome::Error(_) => Err("an error".into()),
    }));
    result
}

impl Drop for Call {
    fn drop(&mut self) {
        let cause = match self.ending.take() {
            _ if thread::panicking() && !self.was_panicking => Some("a panic".into()),
            Some(ending) => ending.err(),
            None => self.may_be_abandoned.then(|| "`?`".into()),
        };
        let mut record = self.frame.record.lock();
        let is_cut_short = cause.is_some();
        match cause {
            Some(cause) if self.is_on => record.abandon(self.name, cause),
            Some(_) => record.count_unfinished(),
            None => {}
        }
        if self.is_on {
            record.close(self.depth, is_cut_short);
        }
    }
}

/// Runs the body of a function. It is inlined here, so that with the sheet off none of its watching is left.
#[inline(always)]
pub fn run<R>(
    sheet: &mut Sheet,
    name: &'static str,
    sites: &'static Sites,
    body: impl FnOnce(&mut Sheet, Option<&Frame>) -> R,
    outcome: impl FnOnce(&R) -> Outcome<'_>,
) -> R {
    if sheet.is_on {
        return recorded(sheet, name, sites, body, outcome);
    }
    let failure = Failure(sheet);
    let result = body(failure.0, None);
    if let Outcome::Answer = outcome(&result) {
        mem::forget(failure);
    }
    result
}

#[cold]
#[inline(never)]
fn recorded<R>(
    sheet: &mut Sheet,
    name: &'static str,
    sites: &'static Sites,
    body: impl FnOnce(&mut Sheet, Option<&Frame>) -> R,
    outcome: impl FnOnce(&R) -> Outcome<'_>,
) -> R {
    let call = Call::enter(sheet, name, sites, false);
    let result = leave(&call, body(sheet, Some(&call.frame)), outcome);
    drop(call);
    sheet.catch_up();
    result
}

/// Fails a sheet that is off, unless it is forgotten.
struct Failure<'a>(&'a mut Sheet);

impl Drop for Failure<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.has_failed = true;
    }
}
