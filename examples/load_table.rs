//! Reads beams from a spreadsheet's CSV file, and checks them in bending.
//!
//! `cargo run --example load_table [file]`

use forallpeople::table;
use serde::Deserialize;

forallpeople::units!("structural");

#[derive(Deserialize)]
struct Row {
    beam: String,
    span: Length,
    /// Downwards. Uplift is negative.
    load: LineLoad,
    /// Taken to be the same in sagging and in hogging.
    capacity: Moment,
}

fn line(row: &Row) -> String {
    let moment = (row.load * row.span.squared() / 8).to(kNm);
    let verdict = if moment.abs().at_most(row.capacity) { "ok" } else { "FAILS" };
    let (span, load, utilisation) = (row.span.to(m), row.load.to(kN / m), moment.abs() / row.capacity);
    format!("{:<5}{span:>10.1}{load:>15.1}{moment:>14.1}{utilisation:>6.2} {verdict}", row.beam)
}

fn main() -> Result<(), table::Error> {
    let sample: Vec<Row> = table::read(include_bytes!("loads.csv"))?;
    let expected = [
        " 54.0 kN·m  0.68 ok",
        " 46.8 kN·m  1.04 FAILS",
        " 85.5 kN·m  0.70 ok",
        " 58.3 kN·m  0.78 ok",
        "-540.0 kN·m  6.75 FAILS",
    ];
    assert!(
        sample.len() == expected.len()
            && sample.iter().zip(expected).all(|(row, end)| line(row).ends_with(end))
    );

    for row in std::env::args().nth(1).map_or(Ok(sample), table::load)? {
        println!("{}", line(&row));
    }
    Ok(())
}
