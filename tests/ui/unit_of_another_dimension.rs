forallpeople::units!("structural");

fn main() {
    let _ = (5 * kN).to(forallpeople::unit!(kN*m));
}
