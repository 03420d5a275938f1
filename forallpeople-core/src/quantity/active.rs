//! The process-wide environment.

use crate::quantity::environment::Environment;
use crate::quantity::lens::Lens;
use crate::units::tables::bare;
use crate::units::unit::style::Style;
use alloc::borrow::Cow;

/// The lens of the process-wide environment, which is bare SI until `environment` sets it.
pub enum Active {}

impl Lens for Active {
    type Slot = Style;
    type Styled = Active;

    #[inline]
    fn environment() -> &'static Environment {
        #[cfg(feature = "std")]
        if let Some(chosen) = switch::chosen() {
            return chosen;
        }
        &BARE_SI
    }
}

static BARE_SI: Environment = Environment::new(bare::set(), Cow::Borrowed(&[]));

#[cfg(feature = "std")]
pub use switch::environment;

#[cfg(feature = "std")]
mod switch {
    use super::Environment;
    use crate::error::Error;
    use crate::file::Source;
    use alloc::boxed::Box;
    use core::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::{Mutex, OnceLock, PoisonError};

    type Shelf = Box<[OnceLock<Environment>]>;

    /// Every environment that has been active, on shelves that double in size. They are never freed, as
    /// another thread may be printing through one, but each distinct one is kept only once.
    static LOADED: [OnceLock<Shelf>; usize::BITS as usize] =
        [const { OnceLock::new() }; usize::BITS as usize];
    /// The number of the present one, from 1.
    static CHOSEN: AtomicUsize = AtomicUsize::new(0);

    #[inline]
    fn loaded(number: usize) -> Option<&'static Environment> {
        let shelf = number.checked_ilog2()?;
        LOADED[shelf as usize].get()?[number - (1 << shelf)].get()
    }

    #[inline]
    pub(super) fn chosen() -> Option<&'static Environment> {
        loaded(CHOSEN.load(Ordering::Acquire))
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
        static SWITCHING: Mutex<()> = Mutex::new(());
        let mut new = Environment::from_draft(Source::locate(name.as_ref(), "".as_ref())?.read()?);
        new.set.reseed(crate::units::tables::map::text_key("active"));
        let _alone = SWITCHING.lock().unwrap_or_else(PoisonError::into_inner);
        let others =
            (1..).take_while(|&number| loaded(number).is_some_and(|known| !known.has_same_content(&new)));
        let number = others.count() + 1;
        let first = 1 << number.ilog2();
        let shelf =
            LOADED[number.ilog2() as usize].get_or_init(|| (0..first).map(|_| OnceLock::new()).collect());
        let environment = shelf[number - first].get_or_init(|| new);
        CHOSEN.store(number, Ordering::Release);
        Ok(environment)
    }
}
