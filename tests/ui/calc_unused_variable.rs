#![deny(unused_variables)]
use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn moment(sheet: &mut Sheet, w: LineLoad, L: Length) -> Moment {
    let w_Ed = 1.5 * w;
    #[expect(unused_variables)]
    let V = w * L / 2;
    w * L.squared() / 8
}

fn main() {}
