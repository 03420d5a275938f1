//! Solves K·u = F for a joint held by three bars, and checks it against the closed form.
//!
//! ```text
//!   \  |  /      the outer bars are 5 m long, and the middle one 4 m
//!    \ | /
//!      o → 30 kN
//!      ↓ 100 kN
//! ```

use forallpeople::Valued;
use nalgebra::{Matrix2, Vector2};

forallpeople::units!("structural", prefer(kN, mm));

fn main() {
    let axial_rigidity: Force = 200 * GPa * (500 * mm.squared());
    let bars = [-3.0, 0.0, 3.0].map(|x| Vector2::new(x, -4.0) * m);
    let load = Vector2::new(30.0, -100.0) * kN;

    let mut stiffness: Valued<Stiffness, Matrix2<f64>> = Matrix2::zeros() * kN / m;
    for bar in bars {
        let direction: Vector2<f64> = bar / bar.norm();
        stiffness += direction * direction.transpose() * (axial_rigidity / bar.norm());
    }
    let movement = stiffness.solve(&load).expect("the joint is held in both directions");
    println!("K =\n{}\nu =\n{movement}", stiffness.show_in("kN/mm").expect("that is a stiffness"));
    for bar in bars {
        println!("bar force {:>10}", axial_rigidity * bar.dot(&movement) / bar.norm().squared());
    }

    // With θ from the vertical, and h the length of the middle bar:
    // u = H·h / (2·EA·sin²θ·cos θ), and v = V·h / (EA·(1 + 2·cos³θ)).
    assert!(movement.at(0).is_close(30.0 * 4000.0 / (2.0 * 1e5 * 0.36 * 0.8) * mm));
    assert!(movement.at(1).is_close(-100.0 * 4000.0 / (1e5 * (1.0 + 2.0 * 0.512)) * mm));
}
