forallpeople::units!("structural");

fn main() {
    let _ = (kN * m).powi::<13>();
}
