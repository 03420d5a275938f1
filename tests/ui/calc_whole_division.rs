use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn bolt(sheet: &mut Sheet) -> Length {
    7/8 * inch
}

fn main() {}
