forallpeople::units!("ui/untypeable_dimension.json");

fn main() {
    let _: Force = 5 * kN;
}
