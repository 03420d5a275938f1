//! Checks a simply supported, laterally restrained steel beam, in SI and in US units.
//!
//! The expected values were worked separately in plain numbers: in N and mm, and in kips and inches.

forallpeople::units!("structural");

struct Beam {
    name: &'static str,
    span: Length,
    factored_load: LineLoad,
    service_load: LineLoad,
    modulus: Stress,
    second_moment: SecondMoment,
    moment_capacity: Moment,
    shear_capacity: Force,
    deflection_limit: Length,
}

impl Beam {
    fn moment(&self) -> Moment {
        self.factored_load * self.span.squared() / 8
    }

    fn shear(&self) -> Force {
        self.factored_load * self.span / 2
    }

    fn deflection(&self) -> Length {
        5 * self.service_load * self.span.powi::<4>() / (384 * self.modulus * self.second_moment)
    }

    /// The units cancel, so each ratio is a plain number.
    fn utilisation(&self) -> f64 {
        let bending = self.moment() / self.moment_capacity;
        let shear = self.shear() / self.shear_capacity;
        bending.max(shear).max(self.deflection() / self.deflection_limit)
    }

    fn check(&self, small_length: Length, expected: [&str; 4]) {
        let results = [
            self.moment().to_string(),
            self.shear().to_string(),
            self.deflection().to(small_length).to_string(),
            format!("{:.3}", self.utilisation()),
        ];
        println!("{}, spanning {}", self.name, self.span);
        for (label, result) in ["moment", "shear", "deflection", "utilisation"].iter().zip(&results) {
            println!("  {label:<12}{result}");
        }
        assert_eq!(results, expected);
    }
}

fn main() {
    let (span, strength) = (6 * m, 355 * MPa);
    let european = Beam {
        name: "IPE 300 in S355",
        span,
        factored_load: 25 * kN / m,
        service_load: 17 * kN / m,
        modulus: 210 * GPa,
        second_moment: 8356 * cm.powi::<4>(),
        moment_capacity: 628.4 * cm.cubed() * strength,
        shear_capacity: 25.68 * cm.squared() * strength / 3_f64.sqrt(),
        deflection_limit: span / 250,
    };
    european.check(mm, ["112.500 kN·m", "75.000 kN", "16.348 mm", "0.681"]);

    let (span, strength) = (20 * ft, 50 * ksi);
    let american = Beam {
        name: "W12×26 in A992",
        span,
        factored_load: 1.8 * kip / ft,
        service_load: 1.2 * kip / ft,
        modulus: 29_000 * ksi,
        second_moment: 204 * inch.powi::<4>(),
        moment_capacity: 0.9 * 37.2 * inch.cubed() * strength,
        shear_capacity: 0.6 * (12.2 * inch) * (0.23 * inch) * strength,
        deflection_limit: span / 240,
    };
    american.check(inch, ["90.000 kip·ft", "18.000 kip", "0.730 inch", "0.730"]);
}
