//! Any text gives an error with a position, or a quantity that prints and stores truly.
#![no_main]

use forallpeople::{Lens, Physical, TemperaturePoint};

mod closed {
    forallpeople::units!("structural", "electrical");
}

mod open {
    forallpeople::units!("engineering");
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check::<closed::View>(text);
    check::<open::View>(text);
    if text.len() < 8 {
        drop(forallpeople::Environment::default().with([text]));
    }
    for unit in [
        open::kg.dimensions(),
        open::Pa.dimensions(),
        open::deg.dimensions(),
        (open::W / open::m / open::K).dimensions(),
    ] {
        if let Ok(quantity) = open::environment().parse_as(text, unit) {
            assert_eq!(quantity.dimensions(), unit);
            reads_back(quantity.view::<open::View>());
        }
    }
});

fn check<L: Lens>(text: &str) {
    drop((
        text.parse::<TemperaturePoint<L>>(),
        L::environment().spec(text),
        L::environment().show_in(open::kN, text).map(|shown| shown.to_string()),
    ));
    match text.parse::<Physical<L>>() {
        Ok(quantity) => reads_back(quantity),
        Err(error) => assert!(error.position().is_none_or(|position| text.is_char_boundary(position))),
    }
}

fn reads_back<L: Lens>(quantity: Physical<L>) {
    drop((quantity.latex().to_string(), quantity.html().to_string()));
    let printed = format!("{quantity:.16e}");
    let stored = serde_json::to_string(&quantity).unwrap();
    let restored: Physical<L> = serde_json::from_str(&stored).unwrap();
    assert!(restored == quantity || quantity.is_nan(), "{stored}");
    // Nearer the ends of the range, rounding may take the printed number out of it.
    if (1e-290..1e290).contains(&quantity.value().abs()) {
        assert!(printed.parse::<Physical<L>>().unwrap().is_close(quantity), "{printed}");
    }
}
