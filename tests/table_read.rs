//! Tables as spreadsheets save them are read rightly, or refused with the place and the cause.

use forallpeople::table::{self, DecimalMark};
use serde::Deserialize;
use std::collections::BTreeMap;

forallpeople::units!("structural");

#[derive(Deserialize, Debug)]
struct Beam {
    beam: String,
    span: Length,
    load: LineLoad,
}

#[track_caller]
fn assert_beams(bytes: impl AsRef<[u8]>) {
    let beams = table::read::<Beam>(&bytes).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(beams.len(), 2);
    for (found, (name, span, load)) in beams.iter().zip([("B1", 6.0, 12.0), ("B2", 6.2484, 17.5127)]) {
        let errors = [found.span / (span * m), found.load / (load * kN / m)].map(|ratio| (ratio - 1.0).abs());
        assert!(found.beam == name && errors.iter().all(|&error| error < 1e-5), "{found:?}");
    }
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    table::read::<Beam>(bytes).unwrap_err().to_string()
}

#[test]
fn a_unit_may_be_in_the_cell_the_heading_or_a_row() {
    for text in [
        "beam,span,load\nB1,6 m,12 kN/m\nB2,\"20'-6\"\"\",1.2 kip/ft\n",
        "Beam,Span (mm),Load [kN/m]\nB1,6000,12\nB2,6248.4,17.5127",
        "BEAM,SPAN (MM),LOAD（KN/M）\nB1,6000,12\nB2,6248.4,17.5127",
        "BEAM ,Span / m,Load / (kN/m)\nB1,6,12\nB2,20.5 ft,1200 plf",
        "beam,span/m,\"Load, kN/m\"\nB1,6,12\nB2,6.2484,17.5127",
        "Level 2 beams\n\nbeam,span,load\n,ft,plf\nB1,19.68504,822.261\nB2,20 1/2,\"1,200\"\n,,\n",
        "Beam:,all\nnote,load,Span (clear),beam\n-,[kN/m],(m),Units\n\"a\nb\",12,6,B1\n\n,17.5127,6.2484,B2",
        "beam,\"Span\n(10^3 mm)\",load (×10⁻³ MN/m)\nB1,6,1.2E+01,\nB2,6.2484,17.5127,",
        "beam;span;load\n;10^3 mm;kN/m\nB1;6;12\nB2;6,2484;17,5127",
    ] {
        assert_beams(text);
    }
}

#[test]
fn every_way_of_saving_gives_the_same_rows() {
    let rows = [
        "Träger, Ebene 2|||",
        "Beam|Span [mm]|Load [kN/m]|Fläche [m²]",
        "B1|6_000|12|18",
        "|||",
        "B2|6_248^4|17^5127|21^5",
    ];
    for (delimiter, mark, groups) in [
        (",", ".", ","),
        (";", ",", "."),
        (";", ".", "’"),
        ("\t", ",", "\u{a0}"),
        ("\t", ".", ""),
        (",", ",", " "),
    ] {
        let cell = |cell: &str| match cell.replace('^', mark).replace('_', groups) {
            cell if cell.contains(delimiter) => format!("\"{cell}\""),
            cell => cell,
        };
        let lines = rows.map(|row| row.split('|').map(cell).collect::<Vec<_>>().join(delimiter));
        for text in ["\n", "\r\n", "\r"].into_iter().flat_map(|end| {
            ["".into(), format!("sep={delimiter}{end}")].map(|start| start + &lines.join(end))
        }) {
            let marked = format!("\u{feff}{text}");
            assert_beams(text.chars().map(|c| if c == '’' { 0x92 } else { c as u8 }).collect::<Vec<_>>());
            for text in [text, marked] {
                assert_beams(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
                assert_beams(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
                assert_beams(text);
            }
        }
    }
    assert_beams("sep=|\nbeam|span (m)|load (kN/m)\nB1|6|12\nB2|6.2484|17.5127");
}

#[test]
fn the_whole_file_decides_the_decimal_mark() {
    let span = |text: &str| table::read::<Beam>(text).map(|beams| beams[0].span.value_in(mm).round()).ok();
    let german = |rest: &str| span(&format!("beam;span (mm);load (kN/m);note\nB1;7.200;{rest}"));
    assert_eq!(
        [german("1\nB2;1;1,5"), german("1.5"), german("1;2,5"), german("1 kN/m\nB2;1.000.000;1")],
        [7200.0, 7.0, 7200.0, 7200.0].map(Some)
    );
    // Labels are no evidence, and neither is a file at odds with itself.
    assert_eq!([german("1"), german("1;1.2"), german("1\n1.2;1;1"), german("1,5\nB2;1;1.5")], [None; 4]);
    let english = |rest: &str| span(&format!("beam,span (mm),load (kN/m)\nB1,{rest}"));
    assert_eq!(
        [english("7.200,1"), english("\"7,200\",1"), english("7.200,\"1,5\""), english("\"12,50,000\",1")],
        [7.0, 7200.0, 7200.0, 125e4].map(Some)
    );

    let text = "beam;span (mm);load (kN/m)\nB1;7.200;1";
    assert!(refusal(text).contains("decimal_mark"));
    let stated = |mark| {
        table::rows::<Beam>(text).unwrap().decimal_mark(mark).next().unwrap().unwrap().span.value_in(mm)
    };
    assert_eq!([DecimalMark::Point, DecimalMark::Comma].map(|mark| stated(mark).round()), [7.0, 7200.0]);
}

#[test]
fn an_error_names_the_line_the_column_the_text_and_the_cause() {
    let with_units = |rows: &str| format!("Title\r\n\r\nbeam,Span (mm),load [kN/m]\r\n{rows}");
    for (text, expected) in [
        (
            with_units("B1,6,1\r\n\r\nB2,6 kg,1"),
            "line 6, column 2 (`Span (mm)`): cannot read `6 kg`: the dimensions differ",
        ),
        (with_units("\"B\n1\",6,1\nB2,,1"), "line 6, column 2 (`Span (mm)`): the cell has no value"),
        (with_units("B1,n/a,TBC\nB2,6 m,1 kN/m"), "line 4, column 2 (`Span (mm)`): cannot read `n/a`"),
        (with_units("B1,6,#DIV/0!"), "line 4, column 3 (`load [kN/m]`): cannot read `#DIV/0!`"),
        (with_units("B1,6-8,1"), "cannot read `6-8`"),
        (with_units("B1,1.2.24,1"), "do not make a number"),
        (with_units("B1,7,200,1"), "line 4: there are 4 cells under 3 headings"),
        (with_units("B1,6,1\nB2,7,200,"), "line 5: there are 4 cells"),
        (with_units("B1,6"), "column 3 (`load [kN/m]`): the cell has no value"),
        (
            with_units("B1,6.5,1\nB2,\"6,5\",1"),
            "line 5, column 2 (`Span (mm)`): cannot read `6,5`: the decimal mark of this file is `.`",
        ),
        (
            with_units(",ft,kN/m\nB1,6,1"),
            "line 4, column 2 (`Span (mm)`): cannot read `ft`: the heading gives another unit",
        ),
        (
            "span,load,beam\n6 m,1 kN/m,\"B1\n6 m,1 kN/m,B2\n".into(),
            "line 2: a quote is opened and never closed",
        ),
        ("beam,span,load\nB1,6,12".into(), "cannot read `6`: the number has no unit"),
        ("beam,span (kN),load\nB1,6,12".into(), "the dimensions differ"),
        ("beam,span (1/16 in),load\nB1,6,12".into(), "starts with a number"),
        (
            "beam,span (m),span (ft),load\nB1,6,6,12".into(),
            "line 1: two columns fit the field `span`: `span (m)` and `span (ft)`",
        ),
        (
            "beam,spam (m),load (plf)\nB1,6,12".into(),
            "no column fits the field `span`; the headings are `beam`, `spam (m)`",
        ),
        ("B1,6 m,12 kN/m".into(), "no row has headings for the fields `beam`, `span`, `load`"),
        (" \n".into(), "the file is empty"),
        ("PK\x03\x04".into(), "workbook"),
        ("beam,span\nB1\0".into(), "line 2: this has a zero byte"),
    ] {
        assert!(refusal(&text).contains(expected), "{text}\n{}", refusal(&text));
    }
    assert!(
        refusal(b"beam,span,load\n\xc1\xe0\xeb\xea\xe0,6 m,1 plf")
            .contains("neither UTF-8, UTF-16 nor Windows-1252")
    );
    assert!(
        refusal(b"beam,span,load\n\xc3\xa4,6 m,1 plf\n\xe4,6 m,1 plf")
            .starts_with("line 3: this is UTF-8 up to here")
    );
    assert!(table::load::<Beam>("no/beams.csv").unwrap_err().to_string().starts_with("no/beams.csv: "));
}

#[test]
fn rows_after_a_bad_one_are_still_read() {
    let rows = table::rows::<Beam>("beam,span (m),load (plf)\nB1,x,1\nB2,6,1\nB3,6,y").unwrap();
    assert_eq!(
        rows.map(|row| row.err().and_then(|error| error.line())).collect::<Vec<_>>(),
        [Some(2), None, Some(4)]
    );
}

#[test]
fn an_exact_heading_comes_first() {
    #[derive(Deserialize)]
    #[allow(non_snake_case)]
    struct Section {
        d: Length,
        D: Length,
        f_y: Stress,
        b: Length,
        b_t: f64,
        dead_load: Force,
        area_mm2: f64,
    }
    let text =
        "D (mm),d (mm),Fy [ksi],b/t,b (in),Dead Load (kN),Area (mm²),d' (mm)\n500,450,50,7.5,4,3,900,50";
    let row = table::read::<Section>(text).unwrap().remove(0);
    assert_eq!(
        [row.d, row.D, row.b].map(|length| length.to_string()),
        ["450.000 mm", "500.000 mm", "4.000 inch"].map(|text| text.parse::<Length>().unwrap().to_string())
    );
    assert_eq!((row.f_y, row.b_t, row.dead_load, row.area_mm2), (50 * ksi, 7.5, 3 * kN, 900.0));
}

#[test]
fn each_kind_of_field_is_read() {
    #[derive(Deserialize, PartialEq, Debug)]
    enum Support {
        Pinned,
    }
    #[derive(Deserialize, PartialEq, Debug)]
    struct Row {
        id: String,
        t: Temperature,
        rise: Option<TemperatureDifference>,
        used: f64,
        count: u32,
        braced: bool,
        support: Support,
        any: Option<Physical>,
        absent: Option<f64>,
    }
    let text = "id,T / °C,rise (K),Used (%),Count (pcs),braced,support,any (kN)\n007,-5,–,12.3,\"1,200\",TRUE,pinned,2\n1.50,68 °F,3,50%,4.00,no,Pinned,";
    let rows = table::read::<Row>(text).unwrap();
    let (t, any) = (Temperature::from_celsius(-5.0), Some((2 * kN).into()));
    assert_eq!(
        rows[0],
        Row {
            id: "007".into(),
            t,
            rise: None,
            used: 0.123,
            count: 1200,
            braced: true,
            support: Support::Pinned,
            any,
            absent: None
        }
    );
    assert_eq!(
        (rows[1].id.as_str(), rows[1].t.fahrenheit(), rows[1].rise, rows[1].used, rows[1].count, rows[1].any),
        ("1.50", 68.0, Some(3 * K), 0.5, 4, None)
    );
}

#[test]
fn a_plain_number_takes_no_unit_and_a_dynamic_one_no_doubtful_unit() {
    #[derive(Deserialize, Debug)]
    #[serde(deny_unknown_fields)]
    struct Row<T> {
        x: T,
    }
    assert_eq!(table::read::<Row<f64>>("x (mm/m)\n3,5").unwrap()[0].x, 0.0035);
    for text in
        ["x (mm)\n3", "x\nmm\n3", "x (lb)\n3", "x (°C)\n3", "x\n3 mm", "x (x1000)\n3", "x\n1e999", "x,y\n3,4"]
    {
        assert!(table::read::<Row<f64>>(text).is_err(), "{text}");
    }
    for text in ["x (W/mK)\n3", "x\n3 W/mK", "x (W/mK)\n3 m\n3"] {
        assert!(table::read::<Row<Physical>>(text).is_err(), "{text}");
    }
}

#[test]
fn flattened_structs_maps_and_tuples_are_rows_too() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: Beam,
        count: u8,
    }
    let rows = table::read::<Outer>("Floor 2\nBeam;Span;Load;Count\n;m;kN/m;\nB1;6,5;12;2").unwrap();
    assert_eq!((rows[0].inner.span, rows[0].count), (6.5 * m, 2));
    assert_eq!(
        table::read::<BTreeMap<String, Physical>>("a (m),b\n2,3 kN").unwrap()[0]["a"],
        Physical::from(2 * m)
    );
    assert_eq!(table::read::<(String, Length)>("id,L (m)\nB1,2").unwrap(), [("B1".to_owned(), 2 * m)]);
    assert_eq!(table::read::<BTreeMap<String, String>>("from,to\nA,V").unwrap().len(), 1);
}
