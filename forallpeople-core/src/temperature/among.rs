//! A temperature from among several. Each result is on the scale of the first.

use super::TemperaturePoint;
use crate::quantity::lens::Lens;
use crate::quantity::value;
use core::borrow::Borrow;

impl<L: Lens> TemperaturePoint<L> {
    fn join<L2: Lens>(self, other: TemperaturePoint<L2>, join: impl FnOnce(f64, f64) -> f64) -> Self {
        Self::new(join(self.degrees, other.degrees_on(self.scale)), self.scale)
    }

    /// The point halfway to `other`.
    #[must_use]
    pub fn midpoint<L2: Lens>(self, other: TemperaturePoint<L2>) -> Self {
        self.join(other, f64::midpoint)
    }

    /// The arithmetic mean; `None` if there are no points.
    ///
    /// ```
    /// # forallpeople::units!("engineering");
    /// let readings = [18.0, 20.0, 25.0].map(Temperature::from_celsius);
    /// assert_eq!(Temperature::mean(readings).unwrap().to_string(), "21 °C");
    /// ```
    pub fn mean(all: impl IntoIterator<Item = impl Borrow<Self>>) -> Option<Self> {
        let mut all = all.into_iter().map(|point| *point.borrow());
        let first = all.next()?;
        let (sum, count) = all.fold((first.degrees, 1.0), |(sum, count), point| {
            (sum + point.degrees_on(first.scale), count + 1.0)
        });
        Some(Self::new(sum / count, first.scale))
    }

    /// The colder of the two. As with `f64`, a NaN is passed over.
    #[must_use]
    pub fn min<L2: Lens>(self, other: TemperaturePoint<L2>) -> Self {
        self.join(other, f64::min)
    }

    /// The warmer of the two. As with `f64`, a NaN is passed over.
    #[must_use]
    pub fn max<L2: Lens>(self, other: TemperaturePoint<L2>) -> Self {
        self.join(other, f64::max)
    }

    /// The nearest point from `low` to `high`. It is NaN if `low` exceeds `high` or either is NaN.
    #[must_use]
    pub fn clamp<L2: Lens, L3: Lens>(self, low: TemperaturePoint<L2>, high: TemperaturePoint<L3>) -> Self {
        self.join(low, |degrees, low| value::clamp(degrees, low, high.degrees_on(self.scale)))
    }
}
