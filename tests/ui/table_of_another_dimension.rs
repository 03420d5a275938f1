forallpeople::units!("engineering");

fn main() {
    let _ = forallpeople::interpolate(3 * kN, &[(1 * m, 0.5), (5 * m, 0.8)]);
}
