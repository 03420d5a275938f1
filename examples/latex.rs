//! Prints the LaTeX of every bundled unit, plain, prefixed and raised, one unit to a line.
//!
//! `scripts/latex.sh` compiles it with KaTeX.

use forallpeople::{Environment, Error};

const BUNDLED: [&str; 7] =
    ["default", "structural", "us_structural", "us_customary", "electrical", "thermal", "test_definitions"];

const AWKWARD: &str = r#"{
  "markup": {"Dimension": [0, 0, 1, 0, 0, 0, 0], "Value": 7, "Symbol": "<b>50%_x&y</b>"},
  "tex":    {"Dimension": [0, 1, 1, 0, 0, 0, 0], "Value": 7, "Symbol": "\\a{$#~^x'-\""},
  "root":   {"Dimension": [1, -0.5, -2, 0, 0, 0, 0], "Value": 1e6, "Symbol": "MPa√m"},
  "angle":  {"Dimension": [0, 0, 0, 0, 0, 1, 0], "Factor": 2, "Symbol": "Å°"}
}"#;

fn main() -> Result<(), Error> {
    for environment in BUNDLED.map(Environment::bundled).into_iter().chain([Environment::from_json(AWKWARD)])
    {
        let environment = environment?;
        for name in environment.units().map(|unit| unit.name()) {
            let unit = environment.unit(name)?;
            let forms = [1.5 * unit, 2.5e-6 * unit, (3 * unit).squared(), unit.recip().cbrt()];
            println!("{}", forms.map(|form| environment.show(form).latex().to_string()).join(r" \qquad "));
        }
    }
    println!("{}", (ndarray::array![[1.5, -2.0], [f64::INFINITY, f64::NAN]] * forallpeople::m).latex());
    Ok(())
}
