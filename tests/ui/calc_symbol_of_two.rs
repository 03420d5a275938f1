use forallpeople::{Sheet, calc};
forallpeople::units!("engineering");

#[calc]
fn work(sheet: &mut Sheet) -> f64 {
    #[symbol = "C_p"]
    let (a, b) = (0.2, 0.3);
    a + b
}

fn main() {}
