//! Heat loss through a layered wall, and the temperature after each layer.

forallpeople::units!("thermal");

fn main() {
    let (inside, outside) = (Temperature::from_celsius(20.0), Temperature::from_fahrenheit(23.0));
    let layers: [(&str, ThermalInsulance); 5] = [
        ("inside air", 0.13 * m2K_W),
        ("plasterboard", 12.5 * mm / (0.25 * W_m_K)),
        ("mineral wool", 100 * mm / (0.035 * W_m_K)),
        ("brick", 102.5 * mm / (0.77 * W_m_K)),
        ("outside air", 0.04 * m2K_W),
    ];
    let total: ThermalInsulance = layers.iter().map(|&(_, insulance)| insulance).sum();
    let flux: HeatFlux = (inside - outside) / total;
    let loss: Power = flux * (4 * m * (3 * m));

    let mut temperature = inside;
    for (name, insulance) in layers {
        temperature -= flux * insulance;
        println!("after {name:<13}{temperature:>9.1}");
    }
    println!("U = {}, loss = {loss} = {}", total.recip().to(W_m2_K), loss.to(Btu_h));

    // In plain numbers: 25 × 12 / 3.21026 = 93.450.
    assert_eq!(loss.to_string(), "93.450 W");
    assert!(temperature.is_close(outside));
}
