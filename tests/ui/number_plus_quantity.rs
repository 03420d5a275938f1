forallpeople::units!("structural");

fn main() {
    let _ = 2.5 + 5 * kg;
}
