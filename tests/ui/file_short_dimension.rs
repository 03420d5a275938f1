forallpeople::units!("ui/short_dimension.json");

fn main() {
    let _: Force = 5 * kN;
}
