//! Temperatures as points.

mod common;

use common::{assert_close, assert_refused};

forallpeople::units!("thermal");

#[test]
fn scales() {
    let boiling = Temperature::from_celsius(100.0);
    assert_eq!([boiling.celsius(), boiling.fahrenheit(), boiling.kelvin()], [100.0, 212.0, 373.15]);
    assert_eq!(Temperature::from_fahrenheit(-40.0), Temperature::from_celsius(-40.0));
    assert!(Temperature::from_kelvin(300.0) > Temperature::from_fahrenheit(80.0));
    assert_eq!(format!("{} {:.0}", boiling.to_kelvin(), boiling.to_fahrenheit()), "373.150 K 212 °F");
    assert_eq!(boiling.latex().to_string(), r"100.000\ {}^\circ \mathrm{C}");
}

#[test]
fn points_and_differences() {
    let (inside, outside) = (Temperature::from_celsius(20.0), Temperature::from_fahrenheit(23.0));
    let drop: TemperatureDifference = inside - outside;
    assert_eq!([drop.to_string(), (outside - inside).to_string()], ["25.000 °C", "-45.000 °F"]);
    assert!(
        (outside + drop).is_close(inside)
            && (drop + outside).is_close(inside)
            && (inside - drop).is_close(outside)
    );
    let mut warmed = inside;
    warmed += 9 * dF;
    assert_eq!(warmed.to_string(), "25.000 °C");
}

#[test]
fn a_gas_law_takes_the_absolute_quantity() {
    let air = Temperature::from_celsius(15.0).absolute();
    let density: Density = 101.325 * kPa / (287.05 * J_kg_K * air);
    assert_eq!([air.to_string(), density.to_string()], ["288.150 K", "1.225 kg·m⁻³"]);
    assert_close(Temperature::from_absolute(2 * air).celsius(), 303.15);
}

#[test]
fn text() {
    for text in ["68 °F", "68F", "68 deg F", "20 ℃", "20,0 ºC", "20 Celsius", "293.15 K"] {
        assert!(text.parse::<Temperature>().unwrap().is_close(Temperature::from_celsius(20.0)), "{text}");
    }
    assert!("-459.67 °F".parse::<Temperature>().is_ok());
    assert_refused("20".parse::<Temperature>(), &["no scale"]);
    assert_refused("20 kN".parse::<Temperature>(), &["column 4", "`kN` is not a temperature scale"]);
    assert_refused("-300 °C".parse::<Temperature>(), &["below absolute zero"]);
    assert!(serde_json::to_string(&Temperature::from_kelvin(-1.0)).is_err());
}

#[test]
fn without_the_macro() {
    let point = forallpeople::Temperature::from_celsius(20.0);
    assert_eq!((point - forallpeople::Temperature::from_kelvin(283.15)).to_string(), "10.000 K");
}

#[test]
fn a_point_among_several_is_on_the_scale_of_the_first() {
    let (hot, warm) = (Temperature::from_celsius(80.0), Temperature::from_fahrenheit(140.0));
    let shown =
        |points: &[Temperature]| points.iter().map(|point| point.tidy().to_string()).collect::<Vec<_>>();
    assert_eq!(shown(&[hot.midpoint(warm), warm.midpoint(hot)]), ["70 °C", "158 °F"]);
    assert_eq!(shown(&[hot.min(warm), warm.max(hot)]), ["60 °C", "176 °F"]);
    assert_eq!(shown(&[Temperature::from_kelvin(0.0).clamp(warm, hot)]), ["333.2 K"]);
    assert!(hot.clamp(hot, warm).kelvin().is_nan());
    let all = vec![hot, warm, hot, hot];
    assert_eq!(
        [Temperature::mean(&all), Temperature::mean(&all[..0])],
        [Some(Temperature::from_celsius(75.0)), None]
    );
}
