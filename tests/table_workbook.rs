//! Workbooks are read by the same rules as text, and written so that text stays text.

use forallpeople::table::{self, Reader};
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use serde::{Deserialize, Serialize};
use std::io::{Cursor, Write};

forallpeople::units!("engineering");

#[derive(Deserialize, Serialize, PartialEq, Debug)]
struct Row {
    beam: String,
    span: Option<Length>,
    used: Option<f64>,
}

fn row(beam: &str, span: Option<f64>, used: Option<f64>) -> Row {
    Row { beam: beam.into(), span: span.map(|span| span * mm), used }
}

fn add_table<'a>(book: &'a mut Workbook, name: &str) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    sheet.merge_range(1, 26, 1, 28, "Level 2", &Format::new()).unwrap();
    sheet.write_row(3, 26, ["Beam", "Span (mm)", "Used (%)"]).unwrap()
}

fn refusal(reader: Reader, bytes: &[u8]) -> String {
    reader.read::<Row>(bytes).unwrap_err().to_string()
}

#[test]
fn a_cell_gives_its_stored_value() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Notes").unwrap();
    add_table(&mut book, "Old").set_hidden(true);
    let (sheet, format) = (add_table(&mut book, "Beams"), |code: &str| Format::new().set_num_format(code));
    sheet.merge_range(4, 26, 5, 26, "B1", &Format::new()).unwrap();
    sheet.write_with_format(4, 27, 7.125, &format("0")).unwrap().write(4, 28, 35).unwrap();
    sheet
        .write(5, 27, Formula::new("=2*3").set_result("6"))
        .unwrap()
        .write_with_format(5, 28, 0.35, &format("0%"))
        .unwrap();
    sheet
        .write(6, 26, 7)
        .unwrap()
        .write(6, 27, "4500")
        .unwrap()
        .write_with_format(6, 28, 35, &format("0\"%\""))
        .unwrap();
    sheet.set_row_hidden(6).unwrap().set_column_hidden(27).unwrap();
    let bytes = book.save_to_buffer().unwrap();
    let mut rows = table::rows::<Row>(&bytes).unwrap();
    let expected =
        [("B1", 7.125), ("B1", 6.0), ("7", 4500.0)].map(|(beam, span)| row(beam, Some(span), Some(0.35)));
    assert_eq!(rows.by_ref().map(Result::unwrap).collect::<Vec<_>>(), expected);
    assert_eq!(rows.skipped()[0].to_string(), "line 2 is left out: it is a title above the headings");
}

#[test]
fn an_error_names_the_worksheet_and_the_cell() {
    let mut book = Workbook::new();
    add_table(&mut book, "Floor");
    add_table(&mut book, "Roof")
        .write(4, 26, "R1")
        .unwrap()
        .write(4, 27, Formula::new("=1/0").set_result("#DIV/0!"))
        .unwrap();
    let bytes = book.save_to_buffer().unwrap();
    assert!(refusal(Reader::new(), &bytes).contains("`Floor`, `Roof` all fit; name one"));
    assert!(refusal(Reader::new().worksheet("Attic"), &bytes).contains("one of `Floor`, `Roof`"));
    let error = refusal(Reader::new().worksheet("roof"), &bytes);
    assert!(error.starts_with("worksheet `Roof`, cell AB5 (`Span (mm)`): cannot read `#DIV/0!`"), "{error}");
    assert!(refusal(Reader::new(), &bytes[..bytes.len() / 2]).contains("cannot be read"));
}

#[test]
fn a_written_workbook_reads_back() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("written.xlsx");
    let rows = [
        row("007", Some(6000.0), Some(0.5)),
        row("1-2", None, None),
        row("'=1+1", Some(f64::INFINITY), None),
        row("=1+1", Some(7.125), None),
    ];
    table::save(&path, &rows).unwrap();
    assert!(table::save(&path, [1]).is_err() && table::save(path.with_extension("doc"), &rows).is_err());
    assert_eq!(table::load::<Row>(&path).unwrap(), rows);
}

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_small_file_cannot_claim_much_memory() {
    let mut book = Workbook::new();
    add_table(&mut book, "Far").write(4, 26, "B1").unwrap().write(1_048_575, 16_383, "x").unwrap();
    assert_eq!(table::rows::<Row>(&book.save_to_buffer().unwrap()).unwrap().count(), 2);

    let repeated = r#"<table:table><table:table-row table:number-rows-repeated="9000">
        <table:table-cell table:number-columns-repeated="9000" office:value="1"/>"#;
    assert!(refusal(Reader::new(), &archive(&[("content.xml", repeated)])).contains("10 million cells"));

    let mut claiming = archive(&[("xl/workbook.xml", "x")]);
    let listing = claiming.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    claiming[listing + 24..listing + 28].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    assert!(refusal(Reader::new(), &claiming).contains("256 MiB"));
}
