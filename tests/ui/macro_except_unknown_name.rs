forallpeople::units!("structural", except(kipp));

fn main() {
    let _: Force = 5 * kN;
}
