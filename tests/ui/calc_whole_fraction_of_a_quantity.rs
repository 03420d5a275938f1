use forallpeople::{Sheet, calc};
forallpeople::units!("engineering");

#[calc]
fn work(sheet: &mut Sheet, d: Length) -> Length {
    2 / 3 * d
}

fn main() {}
