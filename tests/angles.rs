//! Angles as a dimension of their own.

mod common;

use serde::{Deserialize, Serialize};

forallpeople::units!("engineering");

#[test]
fn right_angles_are_exact() {
    for quarters in -40..40_i32 {
        let right = [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)][quarters.rem_euclid(4) as usize];
        assert_eq!([(90 * quarters * deg).sin_cos(), (quarters * rev / 4).sin_cos()], [right; 2]);
        assert_eq!(Physical::from(90 * quarters * deg).sin_cos(), Ok(right));
    }
    assert_eq!([(180 * deg).tan(), (90 * deg).cot(), (90 * deg).tan()], [0.0, 0.0, f64::INFINITY]);
    assert_eq!([(1e-20 * rad).sin(), (0.3 * rad).tan()], [1e-20, 0.3_f64.tan()]);
    assert_eq!((90 * deg.to_f32()).cos(), 0.0_f32);
}

#[test]
fn inverse_functions() {
    for angle in [Angle::asin(0.5), Angle::acos(0.75_f64.sqrt()), Angle::atan(3_f64.sqrt().recip())] {
        assert!(angle.is_close(30 * deg));
    }
    assert!(Angle::atan2(-2 * kN, -2000 * N).is_close(-135 * deg));
    assert!(Physical::from(m).atan2(m).unwrap().is_close(45 * deg));
    assert!(Physical::from(m).atan2(s).is_err() && Physical::from(m).sin().is_err());
}

#[test]
fn rotation() {
    let omega: AngularVelocity = 3000 * rpm;
    let (frequency, speed, torque): (Frequency, Velocity, Torque) =
        (omega / rev, omega * m / rad, kW / omega * rad);
    assert!(frequency.is_close(50 * Hz) && (speed * torque).is_close(kW * m));
    assert!(Physical::from(omega).try_add(Hz).is_err());
    assert_eq!("1 sr".parse(), Ok(rad * rad));
}

#[test]
fn a_file_gives_the_angle_beside_the_dimension() {
    let file =
        r#"{"turn": {"Dimension": [0, 0, 0, 0, 0, 0, 0], "Angle": 1, "Factor": "1/6.283185307179586"}}"#;
    let environment = forallpeople::Environment::from_json(file).unwrap();
    assert!(environment.parse("1 turn").unwrap().is_close(rev) && environment.warnings().is_empty());
    assert_eq!(environment.parse("2 rad/s").unwrap(), 2 * rad / s);
    assert_eq!(environment.index("turn"), Ok(9));
    let older =
        forallpeople::Environment::from_json(file.replace("\"Angle\": 1", "\"Angle\": \"yes\"")).unwrap();
    assert!(older.unit("turn").unwrap().number().is_some());
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Record {
    slope: Angle,
    speed: AngularVelocity,
    spring: RotationalStiffness,
    dynamic: Physical,
}

#[test]
fn golden_files() {
    let spring = "5 kN·m/rad".parse().unwrap();
    let record =
        Record { slope: 30 * deg, speed: 1450 * rpm, spring, dynamic: (2 * rad * rad).base_units().into() };
    let (json, binary) =
        (serde_json::to_string_pretty(&record).unwrap() + "\n", postcard::to_allocvec(&record).unwrap());
    let (stored_json, stored_binary) =
        (include_str!("golden/angles.json"), include_bytes!("golden/angles.postcard"));
    assert_eq!((json.as_str(), &binary[..]), (stored_json, &stored_binary[..]));
    assert_eq!(serde_json::from_str::<Record>(stored_json).unwrap(), record);
    assert_eq!(postcard::from_bytes::<Record>(stored_binary).unwrap(), record);
}

#[test]
fn an_angle_is_stored_beside_money_but_not_through_a_lens_without_angles() {
    let prices = forallpeople::Environment::load(common::case_file("files/relative.yaml")).unwrap();
    let rate = prices.parse("2 USD").unwrap() / rev;
    assert_eq!(postcard::from_bytes::<Physical>(&postcard::to_allocvec(&rate).unwrap()).unwrap(), rate);
    let error = serde_json::to_string(&deg.view::<forallpeople::lens::Structural>()).unwrap_err();
    common::assert_mentions(&error, &["`rad` is a plain number"]);
}
