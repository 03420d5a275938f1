//! Any text gives an error with a position, or a quantity that prints and stores truly.
#![no_main]

forallpeople::units!("structural", "electrical");

libfuzzer_sys::fuzz_target!(|text: &str| {
    drop((
        text.parse::<Temperature>(),
        environment().spec(text),
        kN.show_in(text).map(|shown| shown.to_string()),
    ));
    let quantity = match text.parse::<Physical>() {
        Ok(quantity) => quantity,
        Err(error) => return assert!(text.is_char_boundary(error.position().unwrap())),
    };
    drop((quantity.latex().to_string(), quantity.html().to_string()));
    let printed = format!("{quantity:.16e}");
    let stored = serde_json::to_string(&quantity).unwrap();
    let restored: Physical = serde_json::from_str(&stored).unwrap();
    assert!(restored == quantity || quantity.is_nan(), "{stored}");
    // Nearer the ends of the range, rounding may take the printed number out of it.
    if (1e-290..1e290).contains(&quantity.value().abs()) {
        assert!(printed.parse::<Physical>().unwrap().is_close(quantity), "{printed}");
    }
});
