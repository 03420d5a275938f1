forallpeople::units!("ui/names_collide.json");

fn main() {
    let _: Force = 5 * lb_f;
}
