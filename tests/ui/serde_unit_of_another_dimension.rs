forallpeople::units!("structural");
forallpeople::serde_unit!(in_mm: Length = kN);

fn main() {}
