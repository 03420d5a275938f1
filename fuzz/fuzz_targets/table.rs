//! Any bytes give rows or errors, and the rows can be written and read back.
#![no_main]

use forallpeople::table;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

forallpeople::units!("engineering");

#[derive(Deserialize, Serialize)]
struct Row {
    a: Option<String>,
    b: Option<Length>,
    c: Option<f64>,
    n: Option<i32>,
    t: Option<Temperature>,
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = table::read::<BTreeMap<String, Option<Physical>>>(bytes);
    let rows: Vec<Row> = table::rows(bytes).into_iter().flatten().flatten().collect();
    let back: Vec<Row> = table::read(table::write(&rows).unwrap()).unwrap();
    assert_eq!(rows.len(), back.len());
    for (row, back) in rows.iter().zip(&back) {
        assert!(row.a == back.a && row.n == back.n && row.c.map(f64::to_bits) == back.c.map(f64::to_bits));
        let ordinary = row.b.filter(|length| (1e-100..1e100).contains(&length.value().abs()));
        assert!(ordinary.is_none_or(|length| back.b.is_some_and(|back| back.is_close(length))));
    }
});
