//! Times to and from `Duration`.

use crate::dim::{Dim, Kg, M, S};
use crate::error::{Error, ErrorKind};
use crate::quantity::Quantity;
use crate::quantity::lens::Lens;
use crate::quantity::physical::Physical;
use crate::units::unit::style::Style;
use alloc::format;
use core::time::Duration;

type Time<L> = Quantity<Dim<Kg<0>, M<0>, S<1>>, L>;

impl<L: Lens> From<Duration> for Time<L> {
    fn from(duration: Duration) -> Self {
        Quantity::with_style(duration.as_secs_f64(), Style::PLAIN)
    }
}

impl<L: Lens> TryFrom<Time<L>> for Duration {
    type Error = Error;

    fn try_from(time: Time<L>) -> Result<Duration, Error> {
        let refusal = |_| {
            Error::new(format!("{time} is not a Duration, which runs from zero to 2⁶⁴ seconds"))
                .of_kind(ErrorKind::OutOfRange)
        };
        Duration::try_from_secs_f64(time.value).map_err(refusal)
    }
}

impl<L: Lens> From<Duration> for Physical<L> {
    fn from(duration: Duration) -> Self {
        Physical::from(Time::<L>::from(duration)).view()
    }
}

impl<L: Lens> TryFrom<Physical<L>> for Duration {
    type Error = Error;

    fn try_from(time: Physical<L>) -> Result<Duration, Error> {
        Time::<L>::try_from(time)?.try_into()
    }
}
