use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn moment(sheet: &mut Sheet, w: LineLoad, L: Length) -> Moment {
    let M: Moment = w * L / 8;
    M
}

fn main() {}
