forallpeople::units!("structural");

use forallpeople::{Lens, Quantity};

fn square<D, L: Lens>(side: Quantity<D, L>) {
    side.squared();
}

fn main() {
    square(m);
}
