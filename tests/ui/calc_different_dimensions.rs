use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn total(sheet: &mut Sheet, P: Force, L: Length) -> Force {
    let R = 2 * P + L;
    R
}

fn main() {}
