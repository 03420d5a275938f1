use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn area(sheet: &mut Sheet, b: Length) -> Area {
    2 * b
}

fn main() {}
