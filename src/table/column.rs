//! A column that a field takes.

use super::Error;
use super::numbers::Numeral;
use super::probe::Probe;
use super::text::trimmed;
use super::unit::ColumnUnit;
use csv::StringRecord;
use std::cell::{Cell, OnceCell, RefCell};
use std::prelude::rust_2024::*;

/// What a field asks its cell for.
#[derive(Clone, Copy, PartialEq, Default)]
pub(super) enum Kind {
    #[default]
    Text,
    Number,
    /// Whatever it holds, as a quantity does.
    Any,
}

#[derive(Default)]
pub(super) struct Column {
    pub(super) place: usize,
    pub(super) heading: String,
    /// The name that serde knows it by.
    pub(super) key: String,
    pub(super) unit: ColumnUnit,
    pub(super) names_its_unit: bool,
    /// The place of a column that gives the unit row by row.
    pub(super) unit_place: Option<usize>,
    pub(super) kind: Cell<Kind>,
    /// Whether `NA` and the like mean that it has no value.
    pub(super) has_gaps: bool,
    /// Whether its field is a quantity of one dimension.
    pub(super) is_quantity: bool,
    /// Units that were unknown, and the errors, which are slow to work out.
    pub(super) unknown_units: RefCell<Vec<(String, Error)>>,
    /// Whether its unit has been read.
    pub(super) is_proven: Cell<bool>,
    has_clear_unit: OnceCell<bool>,
    plain_scale: OnceCell<Result<i32, Error>>,
}

impl Column {
    pub(super) fn new(place: usize, heading: &str, key: &str) -> Column {
        Column { place, heading: heading.into(), key: key.into(), ..Column::default() }
    }

    /// `None` if it has another unit already. What it has may be only a note, or a word that is in doubt.
    pub(super) fn take_unit(&mut self, unit: ColumnUnit, probe: Probe) -> Option<()> {
        let own = &self.unit;
        let is_stated = own.scale != 0 || own.known().is_some() || probe.takes_unit(&self.key, &own.text);
        let is_same = own.is_same(&unit);
        if !unit.is_none() {
            (is_same || !is_stated).then_some(())?;
            (self.unit, self.plain_scale) = (unit, OnceCell::new());
        }
        self.is_proven.set(false);
        Some(())
    }

    /// Whether the catalogue has no doubt about its unit.
    pub(super) fn has_clear_unit(&self) -> bool {
        *self.has_clear_unit.get_or_init(|| self.unit.known().is_some())
    }

    pub(super) fn has_number_in(&self, record: &StringRecord) -> bool {
        let number = record.get(self.place).and_then(|cell| Numeral::at_start_of(trimmed(cell)));
        self.kind.get() != Kind::Text && number.is_some_and(|number| !number.rest.starts_with(['/', '^']))
    }

    pub(super) fn plain_scale(&self) -> &Result<i32, Error> {
        self.plain_scale.get_or_init(|| if self.names_its_unit { Ok(0) } else { self.unit.plain_scale() })
    }
}
