forallpeople::units!("structural", prefers(kN));

fn main() {
    let _: Force = 5 * kN;
}
