//! The names of the calls that the sheet may know. It decides by their types and values, later.

/// The name under which the sheet knows a call that gives its receiver's value.
pub(super) const SAME: &str = "same";
/// The same for one that also asks for a unit.
pub(super) const IN_UNIT: &str = "same in unit";

/// By the number of arguments beside the receiver.
const OF_MATHEMATICS: [&str; 3] = [
    "abs sin cos tan cot asin acos atan sinh cosh tanh ln log10 log2 exp floor ceil round signum squared cubed sqrt cbrt \
     recip to_degrees to_radians norm arg re im conj value from_si absolute from_absolute mean celsius fahrenheit \
     kelvin from_celsius from_fahrenheit from_kelvin",
    "min max hypot atan2 floor_to ceil_to round_to powi powf pow root value_in try_add try_sub log midpoint at_angle times",
    "clamp powr mul_add",
];
const WITHOUT_EFFECT: [&str; 2] =
    ["view clone to_f64 to_f32 to_celsius to_fahrenheit to_kelvin number tidy", "round figures"];
const ASKING_FOR_A_UNIT: [&str; 2] = ["si base_units", "to prefix show_in feet_and_inches"];

fn is_listed(table: &[&str], name: &str, arguments: usize) -> bool {
    table.get(arguments).is_some_and(|names| names.split(' ').any(|own| own == name))
}

pub(super) fn is_of_mathematics(name: &str, arguments: usize) -> bool {
    is_listed(&OF_MATHEMATICS, name, arguments)
}

/// [`SAME`] or [`IN_UNIT`], if it only changes how a value is held or shown.
pub(super) fn without_effect(name: &str, arguments: usize) -> Option<&'static str> {
    let (_, own) = [(WITHOUT_EFFECT, SAME), (ASKING_FOR_A_UNIT, IN_UNIT)]
        .into_iter()
        .find(|(table, _)| is_listed(table, name, arguments))?;
    Some(own)
}
