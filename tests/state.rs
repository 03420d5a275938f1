//! No value depends on what has been parsed before, or through which lens.

mod common;

use common::{assert_close, assert_refused, bundled};

#[test]
fn a_flood_of_compound_units_changes_no_value() {
    forallpeople::units!("structural", prefer(kN));
    let sum = |text: &str| (text.parse::<Physical>().unwrap() + 1.0).value();
    let before = sum("5 kip/s");
    for n in 0..20_000 {
        format!("1 m^{}*s^{}", n / 200 + 2, n % 200 + 2).parse::<Physical>().unwrap();
    }
    assert_eq!([sum("5 ft/s"), sum("5 kip/s"), sum("5 kips/s")], [1.524 + 0.3048, before, before]);
    assert_close(before, 6.0 * kip.value());
    assert_eq!(Physical::from(kN / mm).to("kN/mm").unwrap().to_string(), "1.000 kN/mm");
    let mut asked = (2..800).map(|n| Physical::from(kg).powi(n).to(&format!("(kg*m/m)^{n}")));
    assert_refused(asked.find(Result::is_err).unwrap(), &["cannot keep the unit"]);
}

#[test]
fn refused_text_and_respacings_take_no_room() {
    forallpeople::units!("structural", prefer(MN));
    for n in 0..10_000 {
        assert!(format!("1 m^{}*s^{}", n / 100 + 2, n % 100 + 2).parse::<Force>().is_err());
        assert!(format!("1e308 km^{}*s^{}", n / 200 + 2, n % 200 + 2).parse::<Physical>().is_err());
        format!("5 kN{}/{}mm", " ".repeat(n / 100), " ".repeat(n % 100)).parse::<Physical>().unwrap();
    }
    assert_eq!("5 ft/s".parse::<Physical>().unwrap().to_string(), "5.000 ft/s");
}

#[test]
fn a_bare_number_is_in_the_unit_written_whatever_the_lens() {
    let us = bundled("us_customary");
    for unit in ["ft", "kip", "psi", "hour", "gal/min", "ft^2", "lbm/ft^3", "kip/ft/h", "mile/day"] {
        let [before, after] = [12.5, 13.5].map(|number| us.parse(&format!("{number} {unit}")).unwrap());
        assert_close((before + 1.0).value(), after.value());
        assert_close((12.5 * us.unit(unit).unwrap() + 1.0).value(), after.value());
    }
}

#[test]
fn what_one_lens_has_read_does_not_show_the_pins_of_another() {
    forallpeople::units!("thermal");
    "1 ft/s".parse::<Physical>().unwrap();
    for name in ["thermal", "structural"] {
        assert_eq!(bundled(name).parse("5 ft/s").unwrap().view::<View>().to_string(), "1.524 m·s⁻¹");
    }
}

#[test]
fn text_that_is_read_again_means_what_it_did() {
    use forallpeople::Environment;
    let read = |environment: &Environment, text: &str| {
        environment
            .parse(text)
            .map(|quantity| format!("{:?} {}", quantity.value(), environment.show(quantity)))
    };
    let used = Environment::bundled("engineering").unwrap();
    let units = ["kip-in", "N/mm", "feet", "W/mK", "°C", "m 20 cm", "kPa(g)", "1/s", "m2", "V"];
    for text in units
        .iter()
        .flat_map(|unit| ["2", "2", "230/400", "1e308", "0"].map(|number| format!("{number} {unit}")))
    {
        assert_eq!(read(&used, &text), read(&Environment::bundled("engineering").unwrap(), &text), "{text}");
    }
    let mut changed = Environment::bundled("structural").unwrap();
    assert_eq!(changed.parse("2 rad/s").unwrap().dimensions().angle(), 0.0);
    changed.with([]).unwrap();
    assert_eq!(changed.parse("2 rad/s").unwrap().dimensions().angle(), 1.0);
    assert!(
        used.parse_as("2 lb/ft", used.unit("kN/m").unwrap().dimensions()).is_ok()
            && used.parse("2 lb/ft").is_err()
    );
}
