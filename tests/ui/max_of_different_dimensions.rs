forallpeople::units!("structural");

fn main() {
    let _ = (5 * kN).max(2 * m);
}
