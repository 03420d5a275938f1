//! Arithmetic and comparison of temperatures.

use crate::dim::SameAs;
use crate::quantity::Quantity;
use crate::quantity::base::Kelvin;
use crate::quantity::lens::Lens;
use crate::temperature::scale::Scale;
use crate::temperature::{AddsPoints, TemperaturePoint};
use crate::units::unit::style::{LogFactor, Mark, Style};
use crate::units::unit::tag::{Origin, Tag};
use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

impl<L: Lens, L2: Lens> Sub<TemperaturePoint<L2>> for TemperaturePoint<L> {
    type Output = Quantity<Kelvin, L>;

    fn sub(self, other: TemperaturePoint<L2>) -> Self::Output {
        let origin = if self.scale == Scale::Fahrenheit { Origin::US } else { Origin::SI };
        let style = Style::new(
            LogFactor::of_size(self.scale.degree()),
            Mark::Name(Tag::of("", self.scale.symbol(), origin, 0)),
        );
        Quantity::with_style((self.degrees - other.degrees_on(self.scale)) * self.scale.degree(), style)
    }
}

macro_rules! shifts {
    ($($Op:ident $op:ident $Assign:ident $assign:ident),*) => {$(
        impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> $Op<Quantity<D, L2>> for TemperaturePoint<L> {
            type Output = Self;

            fn $op(self, difference: Quantity<D, L2>) -> Self {
                Self::new(self.degrees.$op(self.scale.degrees_in(difference.value)), self.scale)
            }
        }

        impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> $Assign<Quantity<D, L2>> for TemperaturePoint<L> {
            fn $assign(&mut self, difference: Quantity<D, L2>) {
                *self = self.$op(difference);
            }
        }
    )*};
}

shifts!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

impl<L: Lens, D: SameAs<Kelvin>, L2: Lens> Add<TemperaturePoint<L>> for Quantity<D, L2> {
    type Output = TemperaturePoint<L>;

    fn add(self, point: TemperaturePoint<L>) -> TemperaturePoint<L> {
        point + self
    }
}

#[doc(hidden)]
impl<L, L2: AddsPoints> Add<TemperaturePoint<L2>> for TemperaturePoint<L> {
    type Output = Self;

    fn add(self, _: TemperaturePoint<L2>) -> Self {
        self
    }
}

impl<L: Lens, L2: Lens> PartialEq<TemperaturePoint<L2>> for TemperaturePoint<L> {
    fn eq(&self, other: &TemperaturePoint<L2>) -> bool {
        self.kelvin() == other.kelvin()
    }
}

impl<L: Lens, L2: Lens> PartialOrd<TemperaturePoint<L2>> for TemperaturePoint<L> {
    fn partial_cmp(&self, other: &TemperaturePoint<L2>) -> Option<Ordering> {
        self.kelvin().partial_cmp(&other.kelvin())
    }
}

/// Never holds. It turns a product with a temperature into advice.
#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide with a temperature, which is a point on a scale",
    label = "one side is a `Temperature`",
    note = "use a difference, such as `inside - outside`, or `t.absolute()` for kelvins from absolute zero"
)]
pub trait ScalesPoints {}

macro_rules! refused {
    ($($Op:ident $op:ident),*) => {$(
        #[doc(hidden)]
        impl<D, L: Lens, L2: ScalesPoints, V> $Op<TemperaturePoint<L2>> for Quantity<D, L, V> {
            type Output = Self;

            fn $op(self, _: TemperaturePoint<L2>) -> Self {
                self
            }
        }
    )*};
}

refused!(Mul mul, Div div);
