forallpeople::units!("structural");

fn main() {
    let _ = m.root::<12>().sqrt();
}
