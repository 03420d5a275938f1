forallpeople::units!("structural", with(bay = "7.5 metrs"));

fn main() {
    let _ = 5 * kN;
}
