forallpeople::units!("structural");

fn main() {
    let _ = Temperature::from_celsius(20.0) + Temperature::from_celsius(5.0);
}
