//! Tables and plots, as the record holds them. They know nothing of any format.

mod axis;
mod drawing;
mod plot;
#[cfg(feature = "serde")]
mod table;
mod thinning;

pub(super) use drawing::{Drawing, Figure, HEIGHT, Pen, WIDTH};
pub use plot::Point;

use super::grid::Grid;
use std::prelude::rust_2024::*;

pub(super) struct Exhibit {
    pub(super) title: String,
    /// `None` if there is nothing to show. The note then says why.
    pub(super) content: Option<Content>,
    pub(super) note: String,
}

pub(super) enum Content {
    #[cfg_attr(not(feature = "serde"), expect(dead_code, reason = "rows come through serde"))]
    Table(Grid),
    Plot(Drawing),
}
