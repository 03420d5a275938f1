use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn verify(sheet: &mut Sheet, width: Length) {
    sheet.check(2 * m <= widht);
}

fn main() {}
