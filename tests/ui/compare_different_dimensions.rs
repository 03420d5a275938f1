forallpeople::units!("structural");

fn main() {
    let _ = 5 * kN < 2 * m;
}
