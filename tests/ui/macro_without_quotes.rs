forallpeople::units!(structural);

fn main() {
    let _: Force = 5 * kN;
}
