forallpeople::units!("structual");

fn main() {
    let _: Force = 5 * kN;
}
