forallpeople::units!();

fn main() {
    let _: Force = 5 * kN;
}
