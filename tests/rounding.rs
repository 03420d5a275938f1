//! Float noise never becomes a whole unit or a failed check.

mod common;

forallpeople::units!("structural");

shows! {
    cases ("structural")
    (6 * inch).value_in(inch) => "6";
    (6 * inch).map_in(inch, f64::floor) => "6.000 inch";
    (150 * mm).map_in(25 * mm, f64::floor) => "150.000 mm";
    (163 * mm).floor_to(25 * mm) => "150.000 mm";
    (150 * mm).floor_to(25 * mm) => "150.000 mm";
    (4 * ft).ceil_to(24 * inch) => "4.000 ft";
    (6.3 * inch).ceil_to(0.25 * inch) => "6.500 inch";
    (-1.26 * m).round_to(50 * mm) => "-1.250 m";
    (36 * inch).at_least(3 * ft) => "true";
    (350 * mm).at_most(0.35 * m) => "true";
    (350.001 * mm).at_most(0.35 * m) => "false";
    (f64::NAN * mm).at_most(0.35 * m) => "false";
    { const G: Acceleration = Acceleration::from_si(9.81); 2000 * kg * G } => "19.620 kN";
    (0.3 * m - 0.1 * m - 0.2 * m).floor_to(mm) => "0.000 m";
    (0.1 * m + 0.2 * m - 0.3 * m).ceil_to(mm) => "0.000 m";
    (-0.2 * inch).ceil_to(inch) => "0.000 inch";
    (163 * mm).floor_to(-25 * mm) => "150.000 mm";
    (163 * mm).round_to(0.0 * mm) => "NaN m";
    (6 * inch.to_f32()).value_in(inch) => "6";
    (36 * inch.to_f32()).ceil_to(ft.to_f32()) => "36.000 inch";
    Physical::from(m).at_most(2 * s) => "false";
}

#[test]
fn whole_numbers_come_out_exactly_in_every_unit() {
    for environment in common::BUNDLED.map(common::bundled) {
        for unit in environment.units().map(|unit| environment.unit(unit.name()).unwrap()) {
            for number in (-300..3000).map(f64::from) {
                let (whole, half) = (number * unit, (number + 0.5) * unit);
                assert_eq!(whole.value_in(unit), Ok(number));
                assert_eq!(whole.map_in(unit, f64::floor), Ok(whole));
                assert_eq!([whole.floor_to(unit), whole.ceil_to(unit), half.floor_to(unit)], [whole; 3]);
                assert_eq!(half.round_to(unit), if number < 0.0 { whole } else { (number + 1.0) * unit });
            }
        }
    }
}

#[test]
fn so_they_do_across_units_and_exact_comparisons_stay_exact() {
    for feet in 1..2000 {
        let (long, same) = (feet * ft, 12 * feet * inch);
        assert_eq!([long.value_in(inch), 12.0 * same.value_in(ft)], [f64::from(12 * feet); 2]);
        assert!(long.at_most(same) && long.at_least(same) && Physical::from(long).at_least(same));
        assert!(!long.at_least(same + 0.001 * inch));
    }
    assert!(36 * inch < 3 * ft);
}
