forallpeople::units!("structural");

fn main() {
    let mut load = 5 * kN;
    load -= 2 * kPa;
}
