forallpeople::units!("ui/bad_factor.json");

fn main() {
    println!("{}", (5 * kN).to(N));
}
