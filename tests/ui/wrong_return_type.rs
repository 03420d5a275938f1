forallpeople::units!("structural");

fn moment(w: LineLoad, span: Length) -> Moment {
    w * span / 8
}

fn main() {
    moment(12 * kN / m, 6 * m);
}
