forallpeople::units!("units/site.json");

fn main() {
    let _: Force = 5 * kN;
}
