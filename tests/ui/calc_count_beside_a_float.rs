use forallpeople::{Sheet, calc};
forallpeople::units!("engineering");

#[calc]
fn work(sheet: &mut Sheet, n: usize, k: f64) -> f64 {
    (n + 1) * (2 * k)
}

fn main() {}
