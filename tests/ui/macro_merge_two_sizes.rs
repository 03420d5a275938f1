forallpeople::units!("default", "us_customary");

fn main() {
    let _ = 5 * N;
}
