forallpeople::units!("structural");

fn main() {
    let _ = kN * Temperature::from_celsius(20.0);
}
