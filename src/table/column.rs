//! A column that a field takes.

use super::Error;
use super::unit::ColumnUnit;
use std::cell::{Cell, OnceCell};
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
    pub(super) kind: Cell<Kind>,
    /// Whether its unit has passed the strict reading.
    pub(super) is_proven: Cell<bool>,
    plain_scale: OnceCell<Result<i32, Error>>,
}

impl Column {
    pub(super) fn new(place: usize, heading: &str, key: &str, unit: &str) -> Column {
        Column {
            place,
            heading: heading.into(),
            key: key.into(),
            unit: ColumnUnit::new(unit),
            ..Column::default()
        }
    }

    pub(super) fn plain_scale(&self) -> &Result<i32, Error> {
        self.plain_scale.get_or_init(|| if self.names_its_unit { Ok(0) } else { self.unit.plain_scale() })
    }
}
