//! Bare numbers in an agreed unit, Python's JSON, and JSON Schema.

use serde::{Deserialize, Serialize};
use serde_json::json;

forallpeople::units!("structural", with(deg));
forallpeople::serde_unit!(in_mm: Length = mm);
forallpeople::serde_unit!(in_kips_per_foot: LineLoad = kip / ft);
forallpeople::serde_unit!(in_fahrenheit: Temperature = fahrenheit);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Beam {
    #[serde(with = "in_mm")]
    span_mm: Length,
    #[serde(with = "in_mm", default)]
    camber_mm: Option<Length>,
    #[serde(with = "in_kips_per_foot")]
    loads: Vec<LineLoad>,
    #[serde(with = "in_fahrenheit")]
    fire: Temperature,
}

#[test]
fn bare_numbers_are_read_and_written_in_their_unit() {
    let mut beam: Beam = toml::from_str("span_mm = 6000\nloads = [1, 2.5]\nfire = 212").unwrap();
    assert_eq!(
        (beam.span_mm, beam.camber_mm, beam.loads[0], beam.fire.celsius()),
        (6 * m, None, 1 * kip / ft, 100.0)
    );
    beam.camber_mm = Some(0.02 * m);
    let stored = json!({"span_mm": 6000.0, "camber_mm": 20.0, "loads": [1.0, 2.5], "fire": 212.0});
    assert_eq!(serde_json::to_value(&beam).unwrap(), stored);
    assert_eq!(postcard::from_bytes::<Beam>(&postcard::to_allocvec(&beam).unwrap()).unwrap(), beam);

    beam.camber_mm = Some(f64::NAN * m);
    assert!(serde_json::to_value(&beam).is_err());
    assert!(toml::from_str::<Beam>("span_mm = '6 m'\nloads = []\nfire = 0").is_err());
}

#[test]
fn an_adapter_in_a_table_takes_no_other_unit() {
    #[derive(Deserialize)]
    struct Row {
        #[serde(with = "in_mm")]
        span_mm: Length,
    }
    let span = |text: &str| forallpeople::table::read::<Row>(text).ok().map(|rows| rows[0].span_mm);
    assert_eq!(
        [span("Span (mm)\n6000"), span("span_mm\n6000"), span("Span (ft)\n20")],
        [Some(6 * m), Some(6 * m), None]
    );
}

fn python(changes: serde_json::Value) -> serde_json::Value {
    let mut object = json!({"__physical__": 1, "value": 30200.0, "dimensions": [1, 1, -2, 0, 0, 0, 0], "factor": 1, "precision": 3, "prefixed": ""});
    object.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    object
}

#[test]
fn pythons_object_is_read_wherever_a_quantity_is() {
    let shown = |changes| {
        serde_json::from_value::<Physical>(python(changes))
            .map_or_else(|error| error.to_string(), |own| own.to_string())
    };
    for (changes, expected) in [
        (json!({"later": {"key": [1]}}), "30.200 kN"),
        (json!({"value": 6.096, "dimensions": [0, 1, 0, 0, 0, 0, 0], "factor": "1250/381"}), "20.000 ft"),
        (
            json!({"value": 0.09290304, "dimensions": [0, 2.0, 0, 0, 0, 0, 0], "factor": 10.763910416709722}),
            "1.000 ft²",
        ),
        (json!({"prefixed": "M", "precision": 4}), "0.0302 MN"),
        (json!({"prefixed": null, "precision": null}), "30.200 kN"),
        (json!({"__physical__": 2}), "`__physical__` must be 1"),
        (json!({"value": null}), "`value` must be a number"),
        (json!({"dimensions": [1, 1]}), "`dimensions` must be seven numbers"),
        (json!({"dimensions": [1e99, 0, 0, 0, 0, 0, 0]}), "range"),
        (json!({"factor": "1/0"}), "`factor` must be a positive number"),
    ] {
        assert!(shown(changes.clone()).contains(expected), "{}", shown(changes));
    }
    let root: Physical = serde_json::from_value(python(
        json!({"value": 2, "dimensions": [0, 0.3333333333333333, 0, 0, 0, 0, 0]}),
    ))
    .unwrap();
    assert_eq!(root, Physical::from(8 * m).cbrt());
    assert_eq!(serde_json::from_value::<Force>(python(json!({}))).unwrap(), 30.2 * kN);
    assert!(serde_json::from_value::<Length>(python(json!({}))).is_err());
    assert!(
        serde_json::from_value::<Temperature>(python(json!({"dimensions": [0, 0, 0, 0, 0, 1, 0]}))).is_err()
    );
}

#[test]
fn pythons_object_is_written() {
    #[derive(Serialize, Deserialize)]
    struct ForPython(#[serde(with = "forallpeople::python")] Vec<Option<Physical>>);

    let stored = serde_json::to_value(ForPython(vec![
        Some((30.2 * kN).into()),
        None,
        Some((20 * ft).round(1).into()),
    ]))
    .unwrap();
    assert_eq!((&stored[0], stored[2]["factor"].as_f64()), (&python(json!({})), Some(1.0 / 0.3048)));
    assert_eq!(serde_json::from_value::<ForPython>(stored).unwrap().0[2].unwrap().to_string(), "20.0 ft");
    assert!(serde_json::to_value(ForPython(vec![Some((30 * deg).into())])).is_err());
}

#[test]
fn a_schema_names_the_dimension_and_has_an_example_that_reads() {
    #[derive(schemars::JsonSchema, Deserialize)]
    struct Input {
        span: Length,
        load: LineLoad,
        fire: Temperature,
    }
    let schema = schemars::schema_for!(Input).to_value();
    let fields = schema["properties"].as_object().unwrap();
    assert!(
        fields["span"]["type"] == "string"
            && fields["span"]["description"].as_str().unwrap().contains("length")
    );
    let examples = fields.iter().map(|(name, field)| (name.clone(), field["examples"][0].clone())).collect();
    let input: Input = serde_json::from_value(examples).unwrap();
    assert!(input.span == 12.5 * m && input.load.value() > 0.0 && input.fire.celsius() == 20.0);
}
