//! The process-wide environment. One test, as its steps share that state.

use forallpeople::{environment, kg, m, s};
use std::thread;

#[test]
fn switching_is_atomic_and_a_failure_changes_nothing() {
    let weight = 3200.5 * kg * (9.81 * m / s.squared());
    assert_eq!(weight.to_string(), "31396.905 kg·m·s⁻²");

    let default = environment("default").unwrap();
    assert_eq!(weight.to_string(), "31.397 kN");
    assert!(environment("nowhere").is_err() && environment("tests/cases/units.tsv").is_err());
    assert_eq!(weight.to_string(), "31.397 kN");

    environment("tests/cases/files/habits.json").unwrap();
    assert_eq!("2 bar".parse::<forallpeople::Physical>().unwrap().value(), 2e5);
    assert!(std::ptr::eq(default, environment("default").unwrap()), "each distinct one is kept once");

    thread::scope(|scope| {
        for name in ["default", "us_customary", "default", "us_customary"] {
            scope.spawn(move || {
                for _ in 0..20 {
                    environment(name).unwrap();
                    (0..50).for_each(|_| {
                        assert!(["31.397 kN", "7058.305 lbf"].contains(&weight.to_string().as_str()))
                    });
                }
            });
        }
    });
}
