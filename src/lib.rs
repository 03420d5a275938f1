//! Units for engineers: write a calculation as on paper, have the compiler check its dimensions,
//! and read the answer in the unit that you would have chosen.
//!
//! ```
//! forallpeople::units!("structural");
//!
//! fn moment(w: LineLoad, span: Length) -> Moment {
//!     w * span.squared() / 8
//! }
//!
//! assert_eq!(moment(12 * kN / m, 6 * m).to_string(), "54.000 kN·m");
//! assert_eq!(moment(1.2 * kip / ft, 20 * ft).to_string(), "60.000 kip·ft");
//! ```
//!
//! [`units!`] brings the units into scope. [`Quantity`] is what they are, [`Physical`] serves
//! when dimensions are known only at run time, and [`Environment`] works without the macro.
//! The guide follows, and the other pages are in [`manual`].
//!
#![doc = include_str!("../docs/guide.md")]
#![no_std]

#[cfg(any(feature = "calc", feature = "csv"))]
extern crate std;

#[cfg(feature = "serde")]
mod adapters;
#[cfg(any(feature = "csv", all(feature = "calc", feature = "serde")))]
mod cells;
#[cfg(feature = "calc")]
mod sheet;
#[cfg(feature = "csv")]
pub mod table;

#[cfg(feature = "serde")]
pub use adapters::python;
/// Makes a function write its steps on the [`Sheet`] that it takes. See [the manual](manual::sheets).
#[cfg(feature = "calc")]
pub use forallpeople_macros::calc;
#[cfg(feature = "calc")]
pub use sheet::{Member, Sheet, Step};

#[cfg(feature = "std")]
#[doc(inline)]
pub use forallpeople_core::environment;
#[doc(inline)]
pub use forallpeople_core::{
    A, AnyQuantity, Dimensions, Environment, Error, ErrorKind, K, Lens, Physical, Prefix, Product, Quantity,
    Quotient, Raised, Real, Shown, Temperature, TemperaturePoint, Unit, UnitKind, Value, Valued, Warning, cd,
    dim, interpolate, kg, m, mol, s, solve,
};

/// The lenses that a quantity can be shown through.
///
/// Each bundled environment has one here, so two crates that name it get the same types.
pub mod lens {
    #[doc(inline)]
    pub use forallpeople_core::{Active, Lean, Tidy};

    forallpeople_macros::bundled_lenses!();
}

/// Reads an environment at build time, and brings its units and types into scope.
///
/// | Call | Effect |
/// |---|---|
/// | `units!("structural")` | A bundled environment |
/// | `units!("units/site.json")` | A file, from the folder of `Cargo.toml`. Editing it triggers a rebuild |
/// | `units!("site")` | `environments/site.json`, as the name is not bundled |
/// | `units!("structural", "thermal")` | Merged, earlier first. One name with two sizes is an error |
/// | `units!("structural", except(m, s))` | Leaves these names free. If merged files clash over one, text takes the earlier |
/// | `units!("structural", prefer(kN, mm))` | Always shows these dimensions in these units |
/// | `units!("structural", with(deg, MW, bay = "7.5 m"))` | Adds units of the catalogue, and your own. Any `with` opens text to the catalogue and turns angles on |
/// | `units!("structural", tidy)` | The [tidy display](manual::tidy_display); `tidy(3)` for three figures |
/// | `units!("structural", lean)` | Quantities of 8 bytes, which forget the units that they came from |
/// | `units!("site", quiet(ton))` | No audit warning about these units; with a bare `quiet`, none at all |
///
/// It brings in:
///
/// - a constant for each unit, and `kg m s A cd K mol`;
/// - type aliases such as `Length`, `Force` and `Stress`, and one for each `"Type"` in the file;
/// - `Physical`, `Temperature`, `Prefix`, the lens as `View`, and `environment()`.
///
/// Your own item of the same name wins. A variable cannot shadow a constant, so with `m` in scope
/// `let m = …` fails: use `except`, or a module.
///
/// ```
/// mod si {
///     forallpeople::units!("default");
/// }
///
/// let m = 70 * si::kg;
/// assert_eq!((m * 9.81 * si::m / si::s.squared()).to_string(), "686.700 N");
/// ```
#[macro_export]
macro_rules! units {
    ($($arguments:tt)*) => {
        $crate::__private::units! { $crate; $($arguments)* }
    };
}

/// A unit for `to`, which is shown just as it is spelt here. The compiler checks its dimension.
///
/// It takes names, `*`, `/`, `^` and brackets. A name is a constant, or a variable of your own.
///
/// ```
/// use forallpeople::unit;
/// forallpeople::units!("structural");
///
/// assert_eq!((226.2 * mm * mm / m).to(unit!(cm^2/m)).to_string(), "2.262 cm²/m");
/// let hp = 550 * ft * lb / s;
/// assert_eq!((1491.4 * W).to(unit!(hp)).to_string(), "2.000 hp");
/// ```
#[macro_export]
macro_rules! unit {
    ($($unit:tt)*) => {
        $crate::__private::unit! { $crate; $($unit)* }
    };
}

/// The manual.
#[cfg(any(doc, doctest))]
pub mod manual {
    #[doc = include_str!("../docs/environments.md")]
    pub mod environments {}
    #[doc = include_str!("../docs/units.md")]
    pub mod units {}
    #[doc = include_str!("../docs/catalogue.md")]
    pub mod catalogue {}
    #[doc = include_str!("../docs/angles.md")]
    pub mod angles {}
    #[doc = include_str!("../docs/tidy-display.md")]
    pub mod tidy_display {}
    #[doc = include_str!("../docs/sheets.md")]
    pub mod sheets {}
    #[doc = include_str!("../docs/tables.md")]
    pub mod tables {}
    #[doc = include_str!("../docs/choosing-the-unit.md")]
    pub mod choosing_the_unit {}
    #[doc = include_str!("../docs/text-and-serde.md")]
    pub mod text_and_serde {}
    #[doc = include_str!("../docs/integrations.md")]
    pub mod integrations {}
    #[doc = include_str!("../docs/from-python.md")]
    pub mod from_python {}
    #[doc = include_str!("../docs/compiler-errors.md")]
    pub mod compiler_errors {}
    #[doc = include_str!("../docs/generic-functions.md")]
    pub mod generic_functions {}
    #[doc = include_str!("../docs/empirical-formulas.md")]
    pub mod empirical_formulas {}
    #[doc = include_str!("../docs/performance.md")]
    pub mod performance {}
    #[doc = include_str!("../docs/architecture.md")]
    pub mod architecture {}
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[doc(hidden)]
pub mod __private {
    pub use forallpeople_core::expansion::{Name, Part, Style, lean, spelt, styled};
    pub use forallpeople_macros::{unit, units};

    pub mod finished {
        pub use forallpeople_core::expansion::{
            Compounds, Concern, Tables, Tidied, Unit, Warning, compounds_of_tidied, environment, tidied,
            unit, warning, with_figures,
        };
    }

    #[cfg(feature = "serde")]
    pub mod serde {
        pub use forallpeople_core::expansion::{Agreed, Bare, Deserializer, Field, Form, Python, Serializer};
    }

    #[cfg(feature = "calc")]
    pub mod calc {
        pub use crate::sheet::site::{Operator, Sites};
        pub use crate::sheet::watch::*;
    }
}
