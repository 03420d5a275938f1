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

pub(crate) struct UnitSet {
    tables: Held<Tables>,
    pub(crate) tidy: Option<Tidiness>,
    /// A lens shares these between its whole set and the part that `{}` reads.
    pub(crate) compounds: Held<Compounds>,
    /// Emptied by any change.
    pub(crate) memo: Memo,
}

#[derive(Clone)]
pub(crate) enum Held<T: 'static> {
    Static(&'static T),
    Own(Box<T>),
}

impl<T: Clone> Held<T> {
    pub(crate) fn own(value: T) -> Held<T> {
        Held::Own(Box::new(value))
    }

    pub(crate) fn change(&mut self, change: impl FnOnce(&mut T)) {
        if let Held::Static(value) = *self {
            *self = Held::own(value.clone());
        }
        if let Held::Own(value) = self {
            change(value);
        }
    }
}

impl<T> Deref for Held<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        match self {
            Held::Static(value) => value,
            Held::Own(value) => value,
        }
    }
}

impl Clone for UnitSet {
    #[inline]
    fn clone(&self) -> UnitSet {
        let compounds = Held::own(Compounds::clone(&self.compounds));
        UnitSet { tables: self.tables.clone(), tidy: self.tidy, compounds, memo: Memo::new() }
    }
}

impl UnitSet {
    #[inline]
    pub(crate) const fn finished(
        tables: &'static Tables,
        tidy: Option<Tidiness>,
        compounds: &'static Compounds,
    ) -> UnitSet {
        UnitSet { tables: Held::Static(tables), tidy, compounds: Held::Static(compounds), memo: Memo::new() }
    }

    #[inline]
    pub(in crate::units) fn new(tables: Tables) -> UnitSet {
        UnitSet {
            tables: Held::own(tables),
            tidy: None,
            compounds: Held::own(Compounds::seeded(0)),
            memo: Memo::new(),
        }
    }

    pub(in crate::units) fn change(&mut self, change: impl FnOnce(&mut Tables)) {
        self.tables.change(change);
        self.memo = Memo::new();
    }

    /// Has this set place unit text otherwise than those that it was made from.
    #[inline]
    pub(crate) fn reseed(&mut self, with: u64) {
        self.compounds.change(|compounds| compounds.reseed(with));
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
        &self.tables
    }
}
