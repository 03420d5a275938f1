//! Relative definitions, and the look-ups that come with that format.

mod common;

use common::{assert_refused, bundled, case_file, size, warned_units};
use forallpeople::{Environment, Error};

const FILE: &str = include_str!("cases/files/relative.yaml");

fn edited(from: &str, to: &str) -> Result<Environment, Error> {
    assert!(FILE.contains(from), "{from}");
    Environment::from_yaml(FILE.replacen(from, to, 1))
}

#[test]
fn the_sample_loads() {
    let environment = Environment::load(case_file("files/relative.yaml")).unwrap();
    assert_eq!(
        ["ft", "mm2", "kN", "hour", "foot"].map(|name| size(&environment, name)),
        [0.3048, 1e-6, 1000.0, 3600.0, 0.3048]
    );
    assert_eq!(environment.warnings(), []);
    let unit = |name| environment.unit(name).unwrap();
    assert_eq!((unit("USD") / unit("m2")).dimensions().extra(), 1.0);
    assert_refused(unit("USD").try_add(unit("m")), &["dimensions differ"]);
    let shown = [
        5000 * unit("kN"),
        3 * unit("ft"),
        3 * unit("ft") * unit("m"),
        5000 * unit("kg"),
        5000 * unit("USD"),
    ];
    assert_eq!(
        shown.map(|quantity| environment.show(quantity).to_string()),
        ["5.000 MN", "3.000 ft", "0.914 m²", "5.000 Mg", "5000.000 USD"]
    );
}

#[test]
fn json_needs_no_feature_and_gives_the_same_units() {
    let json = r#"{"base_types": ["length"], "length": {"_base": "m", "m": [1, "length", "metre", {"SI_prefixes": ["m"]}]}}"#;
    let yaml =
        "base_types: [length]\nlength:\n  _base: &unit m\n  *unit : [1, length, metre, {SI_prefixes: [m]}]";
    assert!(Environment::from_json(json).unwrap().units().eq(Environment::from_yaml(yaml).unwrap().units()));
}

#[test]
fn the_base_is_the_display_unit() {
    let environment = edited("_base: m\n", "_base: ft\n").unwrap();
    let length = environment.unit("m2").unwrap() / environment.unit("m").unwrap();
    assert_eq!(environment.show(length).to_string(), "3.281 ft");
}

#[test]
fn a_prefix_is_raised_only_with_the_unit_that_it_is_on() {
    let more = "  gm3: [1e-3, [kg, -m, -m, -m], grams per cubic metre, {SI_prefixes: [k]}]\n";
    let environment = edited("time:\n", &format!("density:\n  _base: kgm3\n{more}time:\n")).unwrap();
    assert_eq!(size(&environment, "kgm3"), 1.0);
}

#[test]
fn mistakes_name_the_unit() {
    let cases = [
        ("  ft: [", "  cm: [", "line 6, unit `cm`: it is already defined on line 4"),
        (
            "[2.54, cm,",
            "[2.54, ft,",
            "line 5, unit `in`: it refers to `ft`, which is not defined until line 6",
        ),
        ("[2.54, cm,", "[2.54, cmm,", "unit `in`: it refers to `cmm`, which is neither"),
        ("  _base: kg\n", "", "the type `mass` has no `_base`; name its display unit, as in `_base: kg`"),
        ("_base: kg", "_base: lb", "unit `lb`: it is the `_base` of `mass`, but is not defined"),
        ("_base: kg", "_base: m", "unit `m`: it is the `_base` of `mass`"),
        (
            "[kg, m, -s, -s]",
            "force",
            "unit `USD`: `money` would be a second base type beyond SI, after `force`",
        ),
        ("[3.6e3, s,", "[3.6e3, m,", "unit `hour`: it comes to m, but the type `time` is s"),
        ("[3.6e3, s, hour]", "3600", "unit `hour`: a unit must be `[value, spec, name]`"),
        ("3.6e3", "-1", "unit `hour`: the value `-1` cannot be used: it is negative"),
        ("[m, c, k]", "[m, c, x]", "unit `m`: a prefix must be an SI prefix"),
        ("base_types", "types", "`base_types` is missing"),
        ("  ft:", "=======\n  ft:", "line 6, unit `ft`: there is a merge-conflict marker"),
        ("[12., in, foot]", "[12., in, foot", "broken YAML"),
    ];
    for (from, to, message) in cases {
        assert_refused(edited(from, to), &[message]);
    }
}

#[test]
fn the_audit_covers_this_format() {
    let environment = edited("time:\n", "  oz: [28.349523125, kg, ounce]\ntime:\n").unwrap();
    assert_eq!(warned_units(&environment), ["oz"]);
}

#[test]
fn indices_are_signed() {
    for environment in [bundled("structural"), Environment::from_yaml(FILE).unwrap()] {
        for unit in environment.units() {
            let index = environment.index(unit.name()).unwrap();
            assert_eq!(environment.by_index(index), environment.unit(unit.name()));
            assert_eq!(environment.by_index(-index).unwrap(), environment.unit(unit.name()).unwrap().recip());
            let other = environment.index(if unit.name() == "s" { "kg" } else { "s" }).unwrap();
            for spec in [vec![index], vec![index, index, -other], vec![-index, -index, -other]] {
                assert_eq!(environment.spec(&environment.spec_text(&spec).unwrap()), Ok(spec));
            }
        }
        for text in ["kg/(s2.m)", "kN.m", "1/s", "dimensionless"] {
            assert_eq!(environment.spec_text(&environment.spec(text).unwrap()).unwrap(), text);
        }
        for index in [0, 999, i32::MIN] {
            assert_refused(environment.by_index(index), &["no unit has the index"]);
        }
        assert_refused(environment.index("kM"), &["did you mean"]);
        assert_refused(environment.spec("m^0.5"), &["whole powers"]);
    }
}

#[test]
fn define_adds_a_unit_and_a_refusal_changes_nothing() {
    let mut environment = bundled("structural");
    environment.define("stone", "14 lbm").unwrap();
    environment.define("tsf", "2 kip/ft^2").unwrap();
    environment.define("flow", "m^3/s").unwrap();
    assert_eq!(environment.show(3 * environment.unit("tsf").unwrap()).to_string(), "3.000 tsf");
    let before = environment.clone();
    for (name, definition, cause) in [
        ("kip", "1 N", "in use"),
        ("feet", "1 m", "the unit `ft`"),
        ("m", "1 ft", "in use"),
        ("x", "-1 m", "positive"),
        ("x", "2 y", "unknown unit"),
        (" ", "1 m", "empty"),
    ] {
        assert_refused(environment.define(name, definition), &[cause]);
    }
    assert_refused(environment.prefer(["kN", "Mpa"]), &["did you mean `MPa`?"]);
    assert!(environment.units().eq(before.units()));
    assert_eq!(environment.show(environment.unit("kip").unwrap()).to_string(), "1.000 kip");
    environment.define("mile", "1 km").unwrap();
    assert_eq!(warned_units(&environment), ["mile"]);
}
