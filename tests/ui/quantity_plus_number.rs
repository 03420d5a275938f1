forallpeople::units!("structural");

fn main() {
    let _ = 5 * kg + 10;
}
