//! The stored forms. The golden files must stay readable, unchanged, in every release.

mod common;

use common::assert_mentions;
use serde::{Deserialize, Serialize};

forallpeople::units!("structural");

mod lean {
    forallpeople::units!("structural", lean);
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Record {
    load: Force,
    moment: Moment,
    inexact: Length,
    speed: Velocity,
    lean: lean::Length,
    dynamic: Physical,
    ratio: Physical,
    zero: Physical,
    temperature: Temperature,
}

fn record() -> Record {
    // No f64 number of feet gives this length.
    let inexact = 0.0 * ft + 1.5 * m;
    Record {
        load: 12.5 * kip,
        moment: 12 * kN / m * (6 * m).squared() / 8,
        inexact,
        speed: (2 * ft / s).to(ft / s),
        lean: -1500 * lean::m,
        dynamic: Physical::from(9 * m).sqrt(),
        ratio: Physical::from(2.5),
        zero: Physical::ZERO,
        temperature: Temperature::from_fahrenheit(68.0),
    }
}

macro_rules! golden {
    ($($test:ident $file:literal $write:expr, $read:expr;)*) => {$(
        #[test]
        fn $test() {
            let stored: &[u8] = include_bytes!($file);
            let read: Record = $read(stored);
            assert_eq!(read, record());
            assert_eq!((read.zero + kN).to_string(), "1.000 kN");
            let written: Vec<u8> = $write(&record());
            assert!(written == stored, "{}", String::from_utf8_lossy(&written));
        }
    )*};
}

fn to_csv(record: &Record) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(record).unwrap();
    writer.into_inner().unwrap()
}

golden! {
    json "golden/v1.json" |record| (serde_json::to_string_pretty(record).unwrap() + "\n").into(), |bytes| serde_json::from_slice(bytes).unwrap();
    toml "golden/v1.toml" |record| ::toml::to_string(record).unwrap().into(), |bytes| ::toml::from_slice(bytes).unwrap();
    csv "golden/v1.csv" to_csv, |bytes| ::csv::Reader::from_reader(bytes).deserialize().next().unwrap().unwrap();
    postcard "golden/v1.postcard" |record| ::postcard::to_allocvec(record).unwrap(), |bytes| ::postcard::from_bytes(bytes).unwrap();
}

#[test]
fn the_dimension_is_checked_on_reading() {
    assert_mentions(
        &serde_json::from_str::<Force>("\"2 m\"").unwrap_err(),
        &["expected force", "`m` is length"],
    );
    assert_mentions(&serde_json::from_str::<Force>("12.5").unwrap_err(), &["the number has no unit"]);
    let length = ::postcard::to_allocvec(&(2 * m)).unwrap();
    assert!(::postcard::from_bytes::<Force>(&length).is_err());
    assert_eq!(::postcard::from_bytes::<Physical>(&length).unwrap(), 2 * m);
    let out_of_range = ::postcard::to_allocvec(&(1.0, [i32::MAX; 8])).unwrap();
    assert!(::postcard::from_bytes::<Physical>(&out_of_range).is_err());
}

#[test]
fn unusual_values_come_back() {
    for value in [-0.0, 5e-324, f64::MAX, f64::NEG_INFINITY] {
        let back: Force =
            serde_json::from_str(&serde_json::to_string(&(value * kip.split().1)).unwrap()).unwrap();
        assert_eq!(back.value().to_bits(), value.to_bits());
    }
    let single = 0.1 * kip.to_f32();
    assert_eq!(
        serde_json::from_str::<forallpeople::Valued<Force, f32>>(&serde_json::to_string(&single).unwrap())
            .unwrap(),
        single
    );
}

#[test]
fn a_symbol_that_would_be_misread_is_not_stored() {
    mod mistaken {
        forallpeople::units!("tests/cases/files/mistakes.json", quiet);
    }
    assert_eq!(serde_json::to_string(&(2 * mistaken::mile)).unwrap(), "\"3520 yard\"");
}
