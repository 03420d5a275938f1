//! A written table has one unit for each column, runs nothing in a spreadsheet, and reads back.

use forallpeople::table::{self, DecimalMark};
use serde::{Deserialize, Serialize};

forallpeople::units!("engineering");

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Row {
    name: String,
    span: Length,
    k: Option<ThermalConductivity>,
    t: Temperature,
    ratio: f64,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct One<T> {
    x: T,
}

fn text<T: Serialize>(values: impl IntoIterator<Item = T>) -> Result<String, String> {
    let bytes = table::write(values.into_iter().map(|x| One { x })).map_err(|error| error.to_string())?;
    Ok(String::from_utf8(bytes).unwrap().trim_start_matches('\u{feff}').replace("\r\n", "|"))
}

#[test]
fn a_column_has_the_unit_of_its_first_value() {
    let rows = [
        Row {
            name: "B1, east".into(),
            span: 6.125 * m,
            k: None,
            t: Temperature::from_celsius(20.0),
            ratio: -0.5,
        },
        Row {
            name: "12 kN".into(),
            span: 20.5 * ft,
            k: "0.04 W/(m·K)".parse().ok(),
            t: Temperature::from_fahrenheit(212.0),
            ratio: 1e-9,
        },
    ];
    let written = |mark| String::from_utf8(table::write_with(&rows, mark).unwrap()).unwrap();
    assert_eq!(
        written(DecimalMark::Point),
        "\u{feff}name,span (m),k [W/(m·K)],t (°C),ratio\r\n\"B1, east\",6.125,,20,-0.5\r\n12 kN,6.2484,0.04,100,1e-9\r\n"
    );
    assert!(written(DecimalMark::Comma).contains("\nB1, east;6,1250;;20;-0,5\r"));
    assert_eq!(text([Force::ZERO, 2 * kip, 500 * lbf]).unwrap(), "x (kip)|0|2|0.5|");
}

#[test]
fn random_tables_read_back() {
    let mut random = fastrand::Rng::with_seed(13);
    for round in 0..300 {
        let row = |_| {
            let mut number = || (random.f64() * 2e6 - 1e6).round() / 10_f64.powi(random.i32(0..8));
            let (span, k, t, ratio) = (number(), number(), number().abs(), number());
            let name: String = (0..random.usize(..5))
                .filter_map(|_| random.choice("=+-@'\",;\t\na1.é".chars().collect::<Vec<_>>()))
                .collect();
            Row {
                name: name.trim().into(),
                span: span * [m, mm, ft, inch][random.usize(..4)],
                k: random.bool().then(|| k * W / m / K),
                t: [Temperature::from_celsius, Temperature::from_fahrenheit][random.usize(..2)](t),
                ratio,
            }
        };
        let rows: Vec<Row> = (0..round % 7).map(row).collect();
        let bytes = table::write_with(&rows, [DecimalMark::Point, DecimalMark::Comma][round % 2]).unwrap();
        let back = table::read::<Row>(&bytes)
            .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(&bytes)));
        assert_eq!(back.len(), rows.len());
        for (a, b) in rows.iter().zip(&back) {
            let is_k_close = a.k.zip(b.k).map_or(a.k == b.k, |(a, b)| a.is_close(b));
            assert!(
                a.name == b.name
                    && a.ratio == b.ratio
                    && a.span.is_close(b.span)
                    && a.t.is_close(b.t)
                    && is_k_close,
                "{a:?} {b:?}"
            );
        }
    }
}

#[test]
fn a_single_column_reads_back() {
    let rows = [Some(6.125 * m), None, Some(f64::INFINITY * m)].map(|x| One { x });
    assert_eq!(table::read::<One<Option<Length>>>(table::write(&rows).unwrap()).unwrap(), rows);
}

#[test]
fn text_never_becomes_a_formula() {
    assert_eq!(
        text(["=1+1", "+A1", "-2", "@SUM(A1)", " =B2", "a=b"]).unwrap(),
        "x|'=1+1|'+A1|'-2|'@SUM(A1)|' =B2|a=b|"
    );
    let heading = table::write([std::collections::BTreeMap::from([("=A1", -1)])]).unwrap();
    assert!(heading.ends_with(b"'=A1\r\n-1\r\n"));
}

#[test]
fn what_does_not_fit_a_column_is_refused() {
    let mixed = text([Physical::from(2 * m), (3 * kg).into()]).unwrap_err();
    assert_eq!(mixed, "line 3, column 1 (`x`): the column is in `m`, but `3 kg` has another dimension");
    assert!(
        text([vec![1, 2]]).unwrap_err().starts_with("line 2, column 1 (`x`): this does not fit in one cell")
    );
    assert!(table::write([1, 2]).is_err());
}
