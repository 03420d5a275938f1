forallpeople::units!("structural");

fn main() {
    let m = 70 * kg;
}
