//! What must not allocate, from the first call.
#![expect(unsafe_code, reason = "an allocator can only be implemented unsafely")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write;

forallpeople::units!("structural");

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: both calls are passed to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    std::hint::black_box(work());
    ALLOCATIONS.get() - before
}

#[test]
fn printing_and_plain_parsing() {
    let mut text = String::with_capacity(1000);
    let work = || {
        let load: Physical = "12.5 kN".parse().unwrap();
        write!(text, "{load} {} {:>20} {} {}", load * ft, 2 * kip * ft, (3 * ft / s).sqrt(), (2 * m).to(mm))?;
        write!(text, "{} {:.2e} {}", 1e-30 * m, 5 * kN, 0.0001 * kip)
    };
    assert_eq!(allocations(work), 0);
}

#[test]
fn tidy_printing() {
    forallpeople::units!("engineering");
    let mut text = String::with_capacity(1000);
    let work =
        || write!(text, "{} {} {} {:>20}", 0.5 * kN, 2 * kip * inch, (30e9 * MPa * s).sqrt(), 30 * deg);
    assert_eq!(allocations(work), 0);
}

#[test]
fn every_kind_of_lens_and_of_markup() {
    mod own {
        forallpeople::units!("thermal", with(deg, bay = "7.5 m"), prefer(mm), lean);
    }
    mod tidy {
        forallpeople::units!("us_structural", tidy(3));
    }
    let mut text = String::with_capacity(1000);
    let work = || {
        write!(text, "{} | {} | ", 2 * own::bay, own::Temperature::from_celsius(20.0))?;
        write!(
            text,
            "{} | {} | {} | ",
            0.5 * tidy::kip / tidy::inch,
            (0.5 * kN).tidy(),
            3 * forallpeople::kg
        )?;
        write!(text, "{} | {:.1e} | {}", (2 * mm * mm).latex(), (2 * MPa).html(), Physical::from(2 * ft) + 1)
    };
    assert_eq!(allocations(work), 0);
    assert!(
        text.starts_with(
            r"15000.000 mm | 20.000 °C | 0.5 kip/in | 0.5 kN | 3.000 kg | 2.000\ \mathrm{mm}^{2} | "
        ),
        "{text}"
    );
}

#[test]
fn wrapped_arrays_allocate_as_bare_ones_do() {
    let bare = ndarray::Array2::<f64>::ones((8, 8));
    let wrapped = &bare * kN;
    assert_eq!(
        allocations(|| (&wrapped + &wrapped) * &wrapped / (2 * m)),
        allocations(|| (&bare + &bare) * &bare / 2.0)
    );
    assert_eq!(allocations(|| wrapped.dot(&wrapped)), allocations(|| bare.dot(&bare)));
    let bare = nalgebra::DMatrix::repeat(8, 8, 1.0);
    let wrapped = &bare * kN;
    assert_eq!(allocations(|| (&wrapped + &wrapped) * &wrapped), allocations(|| (&bare + &bare) * &bare));
}

#[test]
fn a_tidy_pin_to_an_entry_or_its_power_and_the_debug_form() {
    forallpeople::units!("engineering", lean);
    let mut text = String::with_capacity(1000);
    let work = || {
        write!(text, "{} | {} | ", (3 * kN).to(kip), (3 * kN * m).to(kip * ft))?;
        write!(text, "{} | {} | {:?}", (3 * m * m).to(ft * ft), (3 * kN / m).to(kN / m), 3 * kN)
    };
    assert_eq!(allocations(work), 0);
    assert!(text.starts_with("0.6744 kip | 2.213 kip·ft | 32.29 ft² | 3 kN/m | Quantity"), "{text}");
}
