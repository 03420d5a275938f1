//! The steps of a record as one slice.

use super::Record;
use crate::sheet::step::Step;
use std::prelude::rust_2024::*;
use std::sync::OnceLock;

pub(in crate::sheet) struct Steps {
    settled: Vec<Step>,
    /// For a look from within a function. That goes on writing while the slice is lent, so each
    /// later look is chained behind it.
    interim: OnceLock<Box<Interim>>,
}

struct Interim {
    version: u64,
    steps: Vec<Step>,
    later: OnceLock<Box<Interim>>,
}

impl Clone for Steps {
    fn clone(&self) -> Steps {
        Steps { settled: self.settled.clone(), interim: OnceLock::new() }
    }
}

impl Steps {
    pub(in crate::sheet) const fn new() -> Steps {
        Steps { settled: Vec::new(), interim: OnceLock::new() }
    }

    pub(in crate::sheet) fn catch_up(&mut self, record: &mut Record) {
        self.settled.append(&mut record.settled);
        // One at a time, as dropping a long chain would recurse.
        while let Some(interim) = self.interim.take() {
            self.interim = interim.later;
        }
    }

    pub(in crate::sheet) fn of(&self, record: &Record) -> &[Step] {
        if record.settled.is_empty() && record.outermost_call().is_none() {
            return &self.settled;
        }
        let now = || {
            let steps = self.settled.iter().cloned().chain(record.ended().settled).collect();
            Box::new(Interim { version: record.version, steps, later: OnceLock::new() })
        };
        let mut interim = self.interim.get_or_init(now);
        while interim.version != record.version {
            interim = interim.later.get_or_init(now);
        }
        &interim.steps
    }
}
