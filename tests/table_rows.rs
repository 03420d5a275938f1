//! Every row and every word of a heading is accounted for, and `Reader` settles what a file leaves open.

use forallpeople::table::{self, DecimalMark, Reader};
use serde::Deserialize;

forallpeople::units!("engineering");

#[derive(Deserialize, Debug)]
struct Beam {
    beam: String,
    span: Option<Length>,
    load: Option<LineLoad>,
}

/// Each row as its name, metres and kN/m; or the error.
fn listed(reader: &Reader, text: &str) -> String {
    let number =
        |value: Option<f64>| value.map_or("-".into(), |value| format!("{}", (value * 1e4).round() / 1e4));
    let row = |row: &Beam| {
        format!(
            "{} {} {};",
            row.beam,
            number(row.span.map(|span| span.value())),
            number(row.load.map(|load| load.value() / 1e3))
        )
    };
    reader
        .read(text.replace('|', "\n"))
        .map_or_else(|error| format!("error: {error}"), |rows: Vec<Beam>| rows.iter().map(row).collect())
}

#[track_caller]
fn assert_all(reader: &Reader, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let found = listed(reader, &text.replace('@', "Beam,Span (m),Load (kN/m)"));
        let is_right = expected
            .strip_prefix('!')
            .map_or(found == *expected, |part| found.starts_with("error") && found.contains(part));
        assert!(is_right, "{text}\n{found}");
    }
}

#[test]
fn no_row_goes_missing() {
    assert_all(
        &Reader::new(),
        &[
            ("Beam,Span,Load|A,n/a,NA|B,2 m,3 kN/m", "A - -;B 2 3;"),
            ("Beam,Span,Load|A,a,t|B,2 m,3 kN/m", "!line 2"),
            ("Job,1234|Date,2024-01-01||@|A,2,–3", "A 2 -3;"),
            ("Z,1,1|@|A,2,3", "!line 1: this looks like data"),
            ("Beam,Span (ft)|Z,1|@|A,2,3", "!line 3: these headings start a second table"),
            ("@|A,2,3|@|B,4,5", "A 2 3;B 4 5;"),
            ("@|A,2,3|,ft,klf|B,4,5", "!new headings or units start on line 3"),
            ("@|A,2,3|B,4,5|Subtotal,6,8|C,1,1|Subtotal,1,1|TOTAL:,7,", "A 2 3;B 4 5;C 1 1;"),
            ("@|A,2,3|Total,2,4", "!.skip_line(3)"),
            ("@|A,2,3|B,\",3|C,\",4", "!line 3, column 2 (`Span (m)`): a lone"),
            ("@,Note|A,2,500,3,|B,4,5,", "!line 2: there are 5 cells"),
            ("@|A,2,3|Total load,1,1|Total (2 beams),3,4", "A 2 3;Total load 1 1;"),
            ("@|x1000|A,2,3", "!may scale"),
            ("Spans in feet|@|A,2,3", "!line 1: this title gives `span` a unit"),
            ("Spans in metres|@|A,2,3", "A 2 3;"),
            ("# Beam,Span,Unit|A,10,ft|B,2,m", "A 3.048 -;B 2 -;"),
            ("Beam,Span (m),Unit|A,10,ft", "!the column of units gives another"),
            ("\u{feff}beam,span (m),unit\r|x1000,,\r|A,10,ft\r|", "x1000 - -;A 10 -;"),
            ("Beam,SpanMM|A,10", "!if `SpanMM` is meant"),
            ("@|A,#REF!,3", "!error of a formula"),
            ("Beam,Span,Load|,m,kN/m|,Smp,Avg|A,2,3", "!.skip_line(3)"),
        ],
    );
}

#[test]
fn every_word_of_a_heading_is_a_name_a_unit_or_a_harmless_note() {
    assert_all(
        &Reader::new(),
        &[
            ("beam,Span in mm,load_kN_per_m|A,2000,3", "A 2 3;"),
            ("Beam,Span (clear) [mm],\"Load (kN/m, factored)\"|A,2000,3", "A 2 3;"),
            ("Beam,Span (m) max,Load (kN/m ULS)|A,2,3", "A 2 3;"),
            (",mm,kN/m|Beam,Span,Load|A,2000,3", "A 2 3;"),
            ("Beam,Span (m) (x1000),Load (kN/m)|A,2,3", "!`x1000` may change the numbers"),
            ("Beam,Span (m) [ft],Load (kN/m)|A,2,3", "!`ft` may change the numbers"),
            ("Loads in thousands|@|A,2,3", "!may scale"),
            ("@|,,×10³|A,2,3", "!line 2, column 3"),
            ("Beam,Spans (m)|A,2", "!if `Spans (m)` is meant"),
            ("Beam,Sapn (m)|A,2", "!if `Sapn (m)` is meant"),
            ("Beam,span_kg|A,2", "!if `span_kg` is meant"),
            ("Beam,Load case,Span (m)|A,ULS,2", "A 2 -;"),
            ("Beam,Span (mm)|A,1.2k", "!could be a unit, or a prefix"),
            ("Beam,Span (mm),Cost|A,6.500,\"1.250,50\"", "A 6.5 -;"),
        ],
    );
    #[derive(Deserialize, PartialEq, Debug)]
    struct Sample {
        fines: f64,
        t: Temperature,
        note: Option<String>,
    }
    let read = table::read::<Sample>("Fines (% passing),t (°R),Note\n35,459.67,NA").unwrap();
    assert_eq!(read, [Sample { fines: 0.35, t: Temperature::from_fahrenheit(0.0), note: Some("NA".into()) }]);
}

#[test]
fn a_reader_settles_what_is_open() {
    assert_all(
        &Reader::new().unit("span", "ft").skip_line(2).decimal_mark(DecimalMark::Comma),
        &[
            ("Beam;Span|;x10^3|A;1.000", "A 304.8 -;"),
            ("Beam;Span (feet)||A;10", "A 3.048 -;"),
            ("Beam;Span (m)||A;10", "!(`Span (m)`): the file gives this column `m`"),
        ],
    );
    assert_all(&Reader::new().unit("spam", "ft"), &[("@|A,2,3", "!names no field")]);
    assert_all(&Reader::new().encoding("latin-9000"), &[("@|A,2,3", "!there is no encoding")]);
    assert_all(
        &Reader::new(),
        &[("Beam,Span|A,2", "!`.unit(\"span\", …)`"), ("Beam,Span (metrs)|A,2", "!`.unit(\"span\", …)`")],
    );
    let rows: Vec<Beam> = Reader::new().encoding("windows-1251").read(b"Beam\n\xc1\xe0\xeb\xea\xe0").unwrap();
    assert_eq!(rows[0].beam, "Балка");
}

#[test]
fn headings_rows_errors_and_skipped_rows_add_up() {
    let mut random = fastrand::Rng::with_seed(20);
    for _ in 0..300 {
        let mut lines =
            vec!["Level 2,,"; random.usize(..3)].into_iter().map(String::from).collect::<Vec<_>>();
        let headings: &[&str] =
            if random.bool() { &["Beam,Span (m),Load (kN/m)"] } else { &["Beam,Span,Load", ",m,kN/m"] };
        lines.extend(headings.iter().map(|&line| line.into()));
        let (mut sum, mut reader, mut sound) = (0, Reader::new(), Vec::new());
        for number in 1..random.u32(2..12) {
            let faults = [
                "X,N/A,--",
                "X,#REF!,1",
                "X,\",1",
                "X,0,500,1",
                "",
                ",,",
                "Total,99,99",
                "X,TBC,",
                "Beam,Span (ft),Load (klf)",
            ];
            match random.usize(..2 * faults.len()) {
                fault if fault < faults.len() => lines.push(faults[fault].into()),
                9 => lines.push(format!("Total,{sum},")),
                _ => {
                    sum += number;
                    sound.push(number);
                    lines.push(format!("B{number},{number},1"));
                }
            }
            if random.usize(..10) == 0 {
                reader = reader.skip_line(lines.len());
            }
        }
        let text = lines.join("\n");
        let mut rows = reader.rows::<Beam>(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        let read: Vec<_> = rows.by_ref().collect();
        let filled = lines.iter().filter(|line| !line.trim_matches(',').is_empty()).count();
        assert_eq!(
            headings.len() + read.len() + rows.skipped().len(),
            filled,
            "{text}\n{read:?}\n{:?}",
            rows.skipped()
        );
        for row in read.iter().flatten().filter(|row| row.beam != "X") {
            let number = row.beam[1..].parse().unwrap_or_else(|_| panic!("{text}\n{row:?}"));
            assert!(sound.contains(&number) && row.span == Some(f64::from(number) * m), "{text}");
        }
    }
}

#[test]
fn what_the_release_wrote_still_reads() {
    #[derive(Deserialize)]
    struct Row {
        name: String,
        dose: Volume,
        span: Option<Length>,
        ratio: f64,
    }
    for bytes in [&include_bytes!("golden/edges.csv")[..], include_bytes!("golden/edges_comma.csv")] {
        let rows = table::read::<Row>(bytes).unwrap();
        let rows: Vec<String> = rows
            .iter()
            .map(|row| {
                format!(
                    "{:?} {} {:?} {}",
                    row.name,
                    row.dose.value(),
                    row.span.map(|span| span.value()),
                    row.ratio
                )
            })
            .collect();
        assert_eq!(
            rows,
            [r#""NA" 2000 Some(6.125) NaN"#, r#""Total" 2000 Some(inf) -inf"#, r#"",\n,,," NaN None 0.5"#]
        );
    }
}
