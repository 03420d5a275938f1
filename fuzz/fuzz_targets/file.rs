//! Any bytes give an error, or an environment whose units can all be used.
#![no_main]

use forallpeople::Environment;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for environment in [Environment::from_json(bytes), Environment::from_yaml(bytes)].into_iter().flatten() {
        drop(environment.to_string());
        for unit in environment.units() {
            let one = environment.unit(unit.name()).unwrap();
            assert_eq!((one.value(), one.dimensions()), (unit.size(), unit.dimensions()));
            for quantity in [one * 1500, one.squared(), one.recip().sqrt()] {
                let shown = environment.show(quantity);
                drop((
                    environment.parse(&shown.to_string()),
                    shown.latex().to_string(),
                    shown.html().to_string(),
                ));
            }
        }
    }
});
