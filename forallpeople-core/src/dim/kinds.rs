//! The everyday names of dimensions, for type aliases and for messages.

use crate::dim::exponents::Dimensions;
use alloc::string::String;

/// Messages use the first name listed for a dimension.
const KINDS: &[(&str, &[i8])] = &[
    ("Length", &[0, 1]),
    ("Area", &[0, 2]),
    ("Volume", &[0, 3]),
    ("SectionModulus", &[0, 3]),
    ("SecondMoment", &[0, 4]),
    ("Curvature", &[0, -1]),
    ("Mass", &[1]),
    ("Time", &[0, 0, 1]),
    ("Frequency", &[0, 0, -1]),
    ("Velocity", &[0, 1, -1]),
    ("Acceleration", &[0, 1, -2]),
    ("Density", &[1, -3]),
    ("MassFlow", &[1, 0, -1]),
    ("VolumeFlow", &[0, 3, -1]),
    ("Momentum", &[1, 1, -1]),
    ("Force", &[1, 1, -2]),
    ("Moment", &[1, 2, -2]),
    ("Torque", &[1, 2, -2]),
    ("Energy", &[1, 2, -2]),
    ("Power", &[1, 2, -3]),
    ("Pressure", &[1, -1, -2]),
    ("Stress", &[1, -1, -2]),
    ("LineLoad", &[1, 0, -2]),
    ("Stiffness", &[1, 0, -2]),
    ("FlexuralRigidity", &[1, 3, -2]),
    ("UnitWeight", &[1, -2, -2]),
    ("DynamicViscosity", &[1, -1, -1]),
    ("KinematicViscosity", &[0, 2, -1]),
    ("Current", &[0, 0, 0, 1]),
    ("Charge", &[0, 0, 1, 1]),
    ("Voltage", &[1, 2, -3, -1]),
    ("Resistance", &[1, 2, -3, -2]),
    ("Resistivity", &[1, 3, -3, -2]),
    ("Conductance", &[-1, -2, 3, 2]),
    ("Capacitance", &[-1, -2, 4, 2]),
    ("Inductance", &[1, 2, -2, -2]),
    ("MagneticFlux", &[1, 2, -2, -1]),
    ("MagneticFluxDensity", &[1, 0, -2, -1]),
    ("LuminousIntensity", &[0, 0, 0, 0, 1]),
    ("TemperatureDifference", &[0, 0, 0, 0, 0, 1]),
    ("HeatFlux", &[1, 0, -3]),
    ("SpecificHeat", &[0, 2, -2, 0, 0, -1]),
    ("ThermalConductivity", &[1, 1, -3, 0, 0, -1]),
    ("HeatTransferCoefficient", &[1, 0, -3, 0, 0, -1]),
    ("ThermalInsulance", &[-1, 0, 3, 0, 0, 1]),
    ("AmountOfSubstance", &[0, 0, 0, 0, 0, 0, 1]),
];

const ANGULAR_KINDS: &[(&str, &[i8])] = &[
    ("Angle", &[0, 0, 0, 0, 0, 0, 0, 0, 1]),
    ("AngularVelocity", &[0, 0, -1, 0, 0, 0, 0, 0, 1]),
    ("AngularAcceleration", &[0, 0, -2, 0, 0, 0, 0, 0, 1]),
    ("RotationalStiffness", &[1, 2, -2, 0, 0, 0, 0, 0, -1]),
];

/// The type aliases that an environment with angles has too.
#[inline]
pub fn angular_kinds() -> impl Iterator<Item = (&'static str, Dimensions)> {
    ANGULAR_KINDS.iter().map(|&(name, exponents)| (name, Dimensions::whole(exponents)))
}

/// The type aliases that every environment has.
#[inline]
pub fn kinds() -> impl Iterator<Item = (&'static str, Dimensions)> {
    KINDS.iter().map(|&(name, exponents)| (name, Dimensions::whole(exponents)))
}

/// The name of a dimension in lower-case words, such as `line load`.
#[inline]
pub(crate) fn kind_in_words(dimensions: Dimensions) -> Option<String> {
    let (name, _) = kinds().chain(angular_kinds()).find(|&(_, known)| known == dimensions)?;
    let mut words = String::new();
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && !words.is_empty() {
            words.push(' ');
        }
        words.push(letter.to_ascii_lowercase());
    }
    Some(words)
}
