forallpeople::units!("ui/money.json");

fn main() {
    let _ = USD + m;
}
