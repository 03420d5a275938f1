use forallpeople::{Sheet, calc};
forallpeople::units!("engineering");

#[calc]
fn work(sheet: &mut Sheet, x: Length, l: Length) -> Length {
    let t = 1 - 2 * x * l / l;
    2 * t
}

fn main() {}
