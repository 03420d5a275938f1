//! A `no_std` program with no heap at all, which `scripts/consumers.sh` builds and runs on Linux.
#![no_std]
#![no_main]

use core::alloc::{GlobalAlloc, Layout};
use core::fmt::{self, Write};

forallpeople::units!("engineering");

struct NoHeap;

// SAFETY: a null pointer tells that there is no memory.
unsafe impl GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        core::ptr::null_mut()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static HEAP: NoHeap = NoHeap;

#[link(name = "c")]
unsafe extern "C" {
    safe fn putchar(byte: i32) -> i32;
    safe fn abort() -> !;
}

struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().try_for_each(|byte| (putchar(byte.into()) >= 0).then_some(()).ok_or(fmt::Error))
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn main(arguments: i32) -> i32 {
    let moment = arguments * 12 * kN / m * (6 * m).squared() / 8;
    let stress = (moment / (566e3 * mm.cubed())).to(ksi);
    writeln!(Console, "{moment}, {stress:.1}, {}", Temperature::from_celsius(20.0)).is_err().into()
}

/// The built-ins that ship for a desktop name this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
