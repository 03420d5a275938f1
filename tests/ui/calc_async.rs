use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
async fn area(sheet: &mut Sheet, b: Length) -> Area {
    sheet.check(b > 0 * m);
    b * b
}

fn main() {}
