forallpeople::units!("structural", with(deg, galon));

fn main() {
    let _ = 5 * kN;
}
