use forallpeople::calc;
forallpeople::units!("structural");

#[calc]
fn area(b: Length) -> Area {
    b * b
}

fn main() {}
