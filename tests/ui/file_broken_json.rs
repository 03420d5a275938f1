forallpeople::units!("ui/broken_json.json");

fn main() {
    let _: Force = 5 * kN;
}
