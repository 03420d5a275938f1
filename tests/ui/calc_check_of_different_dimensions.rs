use forallpeople::{Sheet, calc};
forallpeople::units!("structural");

#[calc]
fn verify(sheet: &mut Sheet, P: Force, M: Moment) {
    sheet.check(P <= M);
}

fn main() {}
