//! Reads beams from a CSV file, in whatever units they were typed, and checks them in bending.
//!
//! `cargo run --example load_table [file]`

use serde::Deserialize;
use std::error::Error;

forallpeople::units!("structural");

#[derive(Deserialize)]
struct Row {
    beam: String,
    span: Length,
    load: LineLoad,
    capacity: Moment,
}

fn report(table: &str) -> Result<Vec<String>, csv::Error> {
    let line = |row: Row| {
        let moment = (row.load * row.span.squared() / 8).to(kNm);
        let utilisation = moment / row.capacity;
        let verdict = if utilisation <= 1.0 { "ok" } else { "FAILS" };
        format!(
            "{:<5}{:>10.1}{:>15.1}{moment:>12.1}{utilisation:>6.2} {verdict}",
            row.beam, row.span, row.load
        )
    };
    csv::Reader::from_reader(table.as_bytes()).deserialize().map(|row| row.map(line)).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let sample = include_str!("loads.csv");
    let table = std::env::args().nth(1).map_or(Ok(sample.into()), std::fs::read_to_string)?;
    println!("{}", report(&table).map_err(|error| error.to_string())?.join("\n"));

    let expected =
        ["54.0 kN·m  0.68 ok", "46.8 kN·m  1.04 FAILS", "85.5 kN·m  0.70 ok", "58.3 kN·m  0.78 ok"];
    assert!(report(sample)?.iter().zip(expected).all(|(line, ending)| line.ends_with(ending)));
    // A point load in the column of line loads is refused.
    assert!(report(&sample.replace("12 kN/m", "12 kN")).is_err());
    Ok(())
}
