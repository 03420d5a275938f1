forallpeople::units!("engineering");

fn main() {
    let _ = 377 * rad / s + 60 * Hz;
}
