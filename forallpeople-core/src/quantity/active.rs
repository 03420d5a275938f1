//! The process-wide environment.

use crate::quantity::environment::Environment;
use crate::quantity::lens::Lens;
use crate::units::style::Style;
use alloc::boxed::Box;
use once_cell::race::OnceBox;

/// The lens of the process-wide environment, which is bare SI until `environment` sets it.
pub enum Active {}

impl Lens for Active {
    type Slot = Style;
    type Styled = Active;

    fn environment() -> &'static Environment {
        static BARE_SI: OnceBox<Environment> = OnceBox::new();
        #[cfg(feature = "std")]
        if let Some(chosen) = switch::chosen() {
            return chosen;
        }
        BARE_SI.get_or_init(|| Box::new(Environment::default()))
    }
}

#[cfg(feature = "std")]
pub use switch::environment;

#[cfg(feature = "std")]
mod switch {
    use super::{Box, Environment};
    use crate::error::Error;
    use crate::file::Source;
    use alloc::vec::Vec;
    use std::sync::{PoisonError, RwLock};

    /// Every environment that has been active, the present one last. They are never freed, as
    /// another thread may be printing through one, but each distinct one is kept only once.
    static LOADED: RwLock<Vec<&'static Environment>> = RwLock::new(Vec::new());

    pub(super) fn chosen() -> Option<&'static Environment> {
        LOADED.read().unwrap_or_else(PoisonError::into_inner).last().copied()
    }

    /// Sets the process-wide environment, for every thread, and returns it.
    ///
    /// `name` is a bundled name, a path, or the name of a file in `environments/`.
    ///
    /// ```
    /// use forallpeople::{kg, m, s};
    ///
    /// let weight = 3200.5 * kg * (9.81 * m / s.squared());
    /// forallpeople::environment("default")?;
    /// assert_eq!(weight.to_string(), "31.397 kN");
    /// # Ok::<(), forallpeople::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the environment cannot be found or read. The old one then stays in place.
    pub fn environment(name: impl AsRef<std::path::Path>) -> Result<&'static Environment, Error> {
        let mut loaded = Environment::from_draft(Source::locate(name.as_ref(), "".as_ref())?.read()?);
        loaded.set.changed();
        loaded.set.compounds.reseed(crate::units::table::text_key("active"));
        let mut all = LOADED.write().unwrap_or_else(PoisonError::into_inner);
        let environment = match all.iter().position(|known| known.has_same_content(&loaded)) {
            Some(place) => all.remove(place),
            None => Box::leak(Box::new(loaded)),
        };
        all.push(environment);
        Ok(environment)
    }
}
