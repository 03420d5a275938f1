forallpeople::units!("structural", prefer(kN, Mpa));

fn main() {
    let _: Force = 5 * kN;
}
