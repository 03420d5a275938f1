forallpeople::units!("structural");

fn main() {
    let _ = (5 * kN).to(forallpeople::unit!(10*kN));
}
