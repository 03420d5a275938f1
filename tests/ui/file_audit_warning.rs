#![deny(deprecated)]

forallpeople::units!("ui/audit_warning.json");

fn main() {
    let _: Force = 5 * kN;
}
