//! The bundled environments against the legal definitions of their units.

mod common;

use common::{BUNDLED, bundled, rows};

#[test]
fn every_unit_matches_its_definition_in_file_order() {
    let table = include_str!("cases/units.tsv");
    for name in BUNDLED {
        let environment = bundled(name);
        let expected: Vec<_> = rows::<8>(table).filter(|row| row[0] == name).collect();
        assert_eq!(environment.units().len(), expected.len(), "{name}");
        for (unit, [_, name, symbol, kind, default, exponents, size, _]) in environment.units().zip(expected)
        {
            let own_exponents = unit.dimensions().exponents().map(|exponent| exponent.to_string()).join(",");
            assert_eq!((unit.name(), unit.symbol(), own_exponents.as_str()), (name, symbol, exponents));
            assert_eq!(format!("{:?}", unit.kind()).to_lowercase(), kind, "{name}");
            assert_eq!(unit.is_default().to_string(), default, "{name}");
            assert_eq!(unit.size(), size.parse::<f64>().unwrap(), "{name}");
        }
    }
}

#[test]
fn the_audit_finds_nothing_in_them() {
    for name in BUNDLED {
        // Loaded by path, as `bundled` skips the audit.
        let path = format!("{}/environments/{name}.json", env!("CARGO_MANIFEST_DIR"));
        assert_eq!(forallpeople::Environment::load(path).unwrap().warnings(), [], "{name}");
    }
}

#[test]
fn the_macro_and_run_time_give_the_same_units() {
    macro_rules! compare {
        ($($name:literal),*) => {$({
            forallpeople::units!($name);
            assert!(environment().units().eq(bundled($name).units()), $name);
        })*};
    }
    compare!(
        "default",
        "structural",
        "us_structural",
        "us_customary",
        "electrical",
        "thermal",
        "test_definitions"
    );
}

#[test]
fn constants_are_the_nearest_f64() {
    forallpeople::units!("structural");
    assert_eq!(
        [psi.value(), kipft.value(), kci.value()],
        [6894.757293168362, 1355.8179483314004, 271447137.5263134]
    );
}

#[test]
fn an_unknown_name_lists_them_and_suggests_the_nearest() {
    common::assert_refused(
        forallpeople::Environment::bundled("termal"),
        &["did you mean `thermal`?", "us_structural"],
    );
}

#[test]
fn printing_an_environment_lists_its_units() {
    let listing = bundled("structural").to_string();
    assert_eq!(listing.lines().count(), 1 + bundled("structural").units().len());
    common::assert_mentions(&listing, &["kipft   kip·ft   = 1355.8179483314004 kg·m²·s⁻²"]);
}
