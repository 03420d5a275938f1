//! The names of the calls that the sheet may know. It decides by their types and values, later.

/// With the number of arguments beside the receiver.
const OF_MATHEMATICS: [(&[&str], usize); 3] = [
    (
        &[
            "abs",
            "sin",
            "cos",
            "tan",
            "cot",
            "asin",
            "acos",
            "atan",
            "sinh",
            "cosh",
            "tanh",
            "ln",
            "log10",
            "log2",
            "exp",
            "floor",
            "ceil",
            "round",
            "signum",
            "squared",
            "cubed",
            "sqrt",
            "cbrt",
            "recip",
            "to_degrees",
            "to_radians",
        ],
        0,
    ),
    (
        &[
            "min", "max", "hypot", "atan2", "floor_to", "ceil_to", "round_to", "powi", "powf", "pow", "root",
            "value_in", "try_add", "try_sub", "log",
        ],
        1,
    ),
    (&["clamp", "powr", "mul_add"], 2),
];

const WITHOUT_EFFECT: [(&[&str], usize); 2] = [
    (&["si", "base_units", "view", "clone", "to_f64", "to_f32"], 0),
    (&["to", "round", "figures", "prefix"], 1),
];

fn is_listed(table: &[(&[&str], usize)], name: &str, arguments: usize) -> bool {
    table.iter().any(|(names, count)| *count == arguments && names.contains(&name))
}

pub(super) fn is_of_mathematics(name: &str, arguments: usize) -> bool {
    is_listed(&OF_MATHEMATICS, name, arguments)
}

/// Whether it only changes how a value is held or shown.
pub(super) fn is_without_effect(name: &str, arguments: usize) -> bool {
    is_listed(&WITHOUT_EFFECT, name, arguments)
}
