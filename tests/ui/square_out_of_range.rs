forallpeople::units!("structural");

fn main() {
    let _ = m.powi::<7>().squared();
}
