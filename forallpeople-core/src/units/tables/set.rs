//! An environment as it runs: its tables, its display, and the unit text that it has met.

use super::choice::Choice;
use super::compounds::Compounds;
use super::index::Tables;
use super::memo::Memo;
use crate::dim::exponents::Dimensions;
use crate::units::unit::style::Style;
use alloc::boxed::Box;
use core::ops::Deref;

/// Chooses the unit for a value of this dimension and style.
pub(crate) type Chooser = for<'a> fn(&'a UnitSet, &Dimensions, Style, f64) -> Choice<'a>;

/// The tidy display. It comes as a pointer, so that a program that never asks for it does not link it.
#[derive(Clone, Copy)]
pub(crate) struct Tidiness {
    pub(crate) figures: usize,
    pub(crate) choose: Chooser,
}

#[derive(Clone)]
pub(crate) struct UnitSet {
    tables: Held,
    pub(crate) tidy: Option<Tidiness>,
    pub(crate) compounds: Compounds,
    /// Emptied by any change.
    pub(crate) memo: Memo,
}

#[derive(Clone)]
enum Held {
    Finished(&'static Tables),
    Own(Box<Tables>),
}

impl UnitSet {
    pub(crate) const fn finished(tables: &'static Tables, tidy: Option<Tidiness>, seed: u64) -> UnitSet {
        UnitSet {
            tables: Held::Finished(tables),
            tidy,
            compounds: Compounds::seeded(seed),
            memo: Memo::new(),
        }
    }

    #[inline]
    pub(in crate::units) fn new(tables: Tables) -> UnitSet {
        UnitSet {
            tables: Held::Own(Box::new(tables)),
            tidy: None,
            compounds: Compounds::seeded(0),
            memo: Memo::new(),
        }
    }

    #[inline]
    pub(in crate::units) fn change(&mut self, change: impl FnOnce(&mut Tables)) {
        if let Held::Finished(tables) = self.tables {
            self.tables = Held::Own(Box::new(tables.clone()));
        }
        if let Held::Own(tables) = &mut self.tables {
            change(tables);
        }
        self.memo = Memo::new();
    }

    #[inline]
    pub(crate) fn turn_tidy(&mut self, tidy: Tidiness) {
        (self.tidy, self.memo) = (Some(tidy), Memo::new());
    }
}

impl Deref for UnitSet {
    type Target = Tables;

    #[inline(always)]
    fn deref(&self) -> &Tables {
        match &self.tables {
            Held::Finished(tables) => tables,
            Held::Own(tables) => tables,
        }
    }
}
