//! Prints many results in both displays, through lenses and through loaded environments.

use forallpeople::{Environment, Lens, Physical, Prefix, lens};

const VALUES: [f64; 7] = [0.0, 1.0, -2.5e-7, 0.037, 999.96, 4.2e4, 7.7e11];

fn show<L: Lens>(label: &str) {
    let environment = L::environment();
    let names: Vec<&str> = ["kg", "m", "s", "A", "K", "mol"].into_iter().chain(environment.units().map(|unit| unit.name())).collect();
    let unit = |name: &str| environment.unit(name).unwrap().view::<L>();
    let mut turn = 0;
    let mut line = |what: String, unit: Physical<L>| {
        turn += 1;
        let quantity = unit * VALUES[turn % VALUES.len()];
        let foreign = quantity.view::<lens::Thermal>();
        let (si, kilo, pinned) = (quantity.si(), quantity.prefix(Prefix::Kilo).round(1), quantity.figures(6));
        println!("{label} {what} | {quantity} | {} | {si} | {kilo} | {} | {foreign} | {quantity:?}", quantity.tidy(), pinned.latex());
    };
    for (place, a) in names.iter().enumerate() {
        line(a.to_string(), unit(a));
        for power in [-1.0, 0.5, 2.0, 3.0, 4.0] {
            line(format!("{a}^{power}"), unit(a).powf(power));
        }
        for (other, b) in names.iter().enumerate() {
            let c = names[(7 * place + 3 * other) % names.len()];
            line(format!("{a}*{b}"), unit(a) * unit(b));
            line(format!("{a}/{b}"), unit(a) / unit(b));
            line(format!("{a}*{b}/{c}^2"), unit(a) * unit(b) / unit(c).squared());
            if let Ok(parsed) = environment.parse(&format!("1 {a}/{b}")) {
                line(format!("`{a}/{b}`"), parsed.view());
            }
        }
    }
}

mod own {
    forallpeople::units!("structural", "thermal", with(deg, MW, knot, bay = "7.5 m"), prefer(kN, mm), quiet);
}

fn main() {
    macro_rules! each {
        ($($Lens:ty),*) => { $(show::<$Lens>(stringify!($Lens));)* };
    }
    use lens::*;
    each!(DefaultUnits, Structural, UsStructural, UsCustomary, Electrical, Thermal, Engineering, Physics);
    each!(Tidy<Structural>, Tidy<Engineering, 3>, own::View, Active);
    for name in ["us_structural", "engineering"] {
        forallpeople::environment(name).unwrap();
        show::<Active>(name);
    }
    let mut edited: Environment = Structural::environment().clone();
    edited.define("chain", "66 ft").and(edited.with(["hp"])).and(edited.prefer(["kip"])).unwrap();
    edited.tidy(5);
    for text in ["2 chain", "3 hp", "5 kN", "1 chain^2", "4 kN*chain"] {
        println!("edited {text} | {}", edited.show(edited.parse(text).unwrap() * edited.unit("m").unwrap()));
    }
    println!("{edited}\n{:?}", Environment::default().parse("3 kg*m/s^2").map(|force| force.to_string()));
}
