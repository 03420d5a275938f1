//! Sizes a pump and its motor, in SI and in US units.
//!
//! The expected values were worked separately in plain numbers, in SI base units.

use forallpeople::calc;
use std::f64::consts::PI;

forallpeople::units!("engineering");

struct Duty {
    flow: VolumeFlow,
    lift: Length,
    bore: Length,
    pipe_length: Length,
    roughness: Length,
    density: Density,
    viscosity: DynamicViscosity,
    efficiency: f64,
    speed: AngularVelocity,
}

impl Duty {
    /// The head, the shaft power and the torque.
    #[calc]
    fn size(&self) -> (Length, Power, Torque) {
        let velocity: Velocity = self.flow / (PI * self.bore.squared() / 4);
        let reynolds: f64 = self.density * velocity * self.bore / self.viscosity;
        // Swamee and Jain.
        let friction = 0.25 / (self.roughness / self.bore / 3.7 + 5.74 / reynolds.powf(0.9)).log10().powi(2);
        let head = self.lift + friction * (self.pipe_length / self.bore) * velocity.squared() / (2 * g_n);
        let power = self.density * g_n * self.flow * head / self.efficiency;
        (head, power, power / self.speed * rad)
    }

    /// Picks the least of the motors that has a tenth in hand.
    fn report(&self, motors: [f64; 4], rating: Power, torque_unit: Torque) -> String {
        let (head, power, torque) = self.size();
        let mut motors = motors.into_iter().map(|size| size * rating);
        let motor = motors.find(|motor| motor.at_least(1.1 * power)).expect("one is large enough");
        let (power, torque) = (power.to(rating), torque.to(torque_unit));
        let line = format!("head {head:.2}, shaft {power:.2}, torque {torque:.2}, motor {motor:.1}");
        println!("{} at {}: {line}", self.flow, self.speed);
        line
    }
}

#[calc]
fn main() {
    let metric = Duty {
        flow: 25 * litre / s,
        lift: 18 * m,
        bore: 100 * mm,
        pipe_length: 120 * m,
        roughness: 0.045 * mm,
        density: 998 * kg / m.cubed(),
        viscosity: 1.002 * cP,
        efficiency: 72 * percent,
        speed: 2900 * rpm,
    };
    let report = metric.report([7.5, 11, 15, 18.5], kW, Nm);
    assert_eq!(report, "head 29.13 m, shaft 9.90 kW, torque 32.60 N·m, motor 11.0 kW");

    let customary = Duty {
        flow: 700 * gpm,
        lift: 60 * ft,
        bore: 6.065 * inch,
        pipe_length: 500 * ft,
        roughness: 0.0018 * inch,
        density: 62.3 * lbm / ft.cubed(),
        viscosity: 0.95 * cP,
        efficiency: 78 * percent,
        speed: 1770 * rpm,
    };
    let report = customary.report([15.0, 20.0, 25.0, 30.0], hp, lbft);
    assert_eq!(report, "head 75.49 ft, shaft 17.10 hp, torque 50.74 lbf·ft, motor 20.0 hp");
}
