//! The stored forms in other formats, under serde's attributes, and across lenses.

mod common;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

forallpeople::units!("structural");

#[derive(Serialize, Deserialize, PartialEq, Debug, Clone, Copy)]
struct Beam {
    span: Length,
    load: Physical,
    air: Temperature,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Flat {
    #[serde(flatten)]
    beam: Beam,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(tag = "kind")]
enum Tagged {
    Beam(Beam),
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(untagged)]
enum Untagged {
    Point(Force),
    Air(Temperature),
    Line(LineLoad),
    Other(f64, Vec<i64>),
}

fn beam() -> Beam {
    Beam { span: 20.5 * ft, load: (12 * kN * m).into(), air: Temperature::from_celsius(20.0) }
}

fn comes_back<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: T) {
    assert_eq!(rmp_serde::from_slice::<T>(&rmp_serde::to_vec_named(&value).unwrap()).unwrap(), value);
    let mut cbor = Vec::new();
    ciborium::into_writer(&value, &mut cbor).unwrap();
    assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), value);
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
}

#[test]
fn buffered_values_come_back_as_the_right_variant() {
    comes_back(Flat { beam: beam() });
    comes_back(Tagged::Beam(beam()));
    comes_back([Untagged::Line(kN / m), Untagged::Point(kN), Untagged::Air(beam().air)]);
}

#[test]
fn xml_and_json_without_alloc_read_the_text() {
    assert_eq!(quick_xml::de::from_str::<Beam>(&quick_xml::se::to_string(&beam()).unwrap()).unwrap(), beam());
    let json = serde_json_core::to_string::<_, 200>(&beam()).unwrap();
    assert_eq!(serde_json_core::from_str::<Beam>(&json).unwrap().0, beam());
}

#[test]
fn a_value_of_any_dimension_keeps_it() {
    for value in [-Physical::ZERO, Physical::ZERO / 0.0] {
        let back: Physical = serde_json::from_str(&serde_json::to_string(&value).unwrap()).unwrap();
        assert_eq!(back.value().to_string(), value.value().to_string());
        assert!(back.try_add(kN).is_ok());
    }
}

#[test]
fn base_units_mean_the_same_in_every_bundled_lens() {
    forallpeople::units!("default");
    for unit in environment().units() {
        let quantity: Physical = (2 * environment().unit(unit.name()).unwrap()).view();
        let stored = serde_json::to_value(quantity.base_units()).unwrap();
        for reader in common::BUNDLED.map(common::bundled) {
            assert_eq!(reader.parse(stored.as_str().unwrap()).unwrap(), quantity, "{stored}");
        }
    }
}

#[test]
fn money_is_not_stored_through_a_lens_without_it() {
    let prices = forallpeople::Environment::load(common::case_file("files/relative.yaml")).unwrap();
    let error = serde_json::to_string(&prices.parse("40 USD").unwrap()).unwrap_err();
    common::assert_mentions(&error, &["its lens has no unit for it"]);
}
