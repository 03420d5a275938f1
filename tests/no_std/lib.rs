//! The source of a `no_std` crate, which `scripts/consumers.sh` builds and tests.
#![no_std]
#![deny(warnings)]

extern crate alloc;

use alloc::format;
use alloc::string::String;

forallpeople::units!("structural");

pub fn report() -> Result<String, forallpeople::Error> {
    let load: Physical = "1.2 kip/ft".parse()?;
    let moment = Moment::try_from(load * (20 * ft).squared() / 8)?;
    let side = (25 * inch.squared()).sqrt().hypot(12 * inch);
    Ok(format!("{moment}, {side}, {}, {}", (27 * m.cubed()).cbrt(), Physical::from(32 * m).powf(0.2)))
}

#[cfg(feature = "libm")]
#[test]
fn trigonometry_works_with_libm() {
    forallpeople::units!("engineering");
    assert!((90 * deg).cos() == 0.0 && Angle::asin(0.5).is_close(30 * deg));
}

// This clashes with the handler in std, if any dependency links std.
#[cfg(not(test))]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[test]
fn works_without_std() {
    assert_eq!(report().unwrap(), "60.000 kip·ft, 13.000 inch, 3.000 m, 2.000 m^0.2");
}
