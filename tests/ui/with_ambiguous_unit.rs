forallpeople::units!("structural", with(ton));

fn main() {
    let _ = 5 * kN;
}
