//! What the common names of units mean, for the audit. A name may have several meanings.

use crate::dim::exponents::Dimensions;
use crate::dim::prefix::Prefix;
use crate::units::si;
use alloc::vec::Vec;
use core::f64::consts::{PI, TAU};

/// A size in SI base units, and a dimension.
pub(crate) type Meaning = (f64, Dimensions);

const NUMBER: &[i8] = &[];
const MASS: &[i8] = &[1];
const LENGTH: &[i8] = &[0, 1];
const AREA: &[i8] = &[0, 2];
const VOLUME: &[i8] = &[0, 3];
const TIME: &[i8] = &[0, 0, 1];
const RATE: &[i8] = &[0, 0, -1];
const SPEED: &[i8] = &[0, 1, -1];
const ACCELERATION: &[i8] = &[0, 1, -2];
const DENSITY: &[i8] = &[1, -3];
const FORCE: &[i8] = &[1, 1, -2];
const LINE_LOAD: &[i8] = &[1, 0, -2];
const PRESSURE: &[i8] = &[1, -1, -2];
const UNIT_WEIGHT: &[i8] = &[1, -2, -2];
const ENERGY: &[i8] = &[1, 2, -2];
const POWER: &[i8] = &[1, 2, -3];
const CHARGE: &[i8] = &[0, 0, 1, 1];
const TEMPERATURE: &[i8] = &[0, 0, 0, 0, 0, 1];

const GRAVITY: f64 = 9.80665;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const MILE: f64 = 5280.0 * FOOT;
const POUND: f64 = 0.45359237;
const LBF: f64 = POUND * GRAVITY;
const KIP: f64 = 1000.0 * LBF;
const CUBIC_INCH: f64 = INCH * INCH * INCH;
const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const US_GALLON: f64 = 231.0 * CUBIC_INCH;
const UK_GALLON: f64 = 4.54609e-3;
const DAY: f64 = 86_400.0;

/// Spellings, separated by commas, with a dimension and each size that they may have in it.
const UNITS: &[(&str, &[i8], &[f64])] = &[
    ("in,inch,inches", LENGTH, &[INCH]),
    ("ft,foot,feet", LENGTH, &[FOOT]),
    ("yd,yard,yards", LENGTH, &[3.0 * FOOT]),
    ("mi,mile,miles", LENGTH, &[MILE]),
    ("mil,thou", LENGTH, &[INCH / 1000.0]),
    ("nm,nmi", LENGTH, &[1852.0]),
    ("metre,meter", LENGTH, &[1.0]),
    ("micron", LENGTH, &[1e-6]),
    ("acre,acres", AREA, &[43_560.0 * FOOT * FOOT]),
    ("ha,hectare", AREA, &[1e4]),
    ("L,l,litre,liter", VOLUME, &[1e-3]),
    ("mL,ml,cc", VOLUME, &[1e-6]),
    ("gal,gallon,gallons", VOLUME, &[US_GALLON, UK_GALLON]),
    ("qt,quart", VOLUME, &[US_GALLON / 4.0, UK_GALLON / 4.0]),
    ("pint", VOLUME, &[US_GALLON / 8.0, UK_GALLON / 8.0]),
    ("floz,fl oz,fl. oz,fl_oz,fl_ounce", VOLUME, &[US_GALLON / 128.0, UK_GALLON / 160.0]),
    ("sec,second", TIME, &[1.0]),
    ("min,minute,minutes", TIME, &[60.0]),
    ("h,hr,hour,hours", TIME, &[3600.0]),
    ("d,day,days", TIME, &[DAY]),
    ("week,weeks", TIME, &[7.0 * DAY]),
    ("yr,year,years", TIME, &[365.0 * DAY, 365.25 * DAY]),
    ("rpm", RATE, &[1.0 / 60.0, TAU / 60.0]),
    ("mph", SPEED, &[MILE / 3600.0]),
    ("kph,kmh", SPEED, &[1.0 / 3.6]),
    ("fps", SPEED, &[FOOT]),
    ("knot,kt", SPEED, &[1852.0 / 3600.0]),
    ("g", ACCELERATION, &[GRAVITY]),
    ("gram", MASS, &[1e-3]),
    ("t,T,tonne,tonnes", MASS, &[1e3]),
    ("t,T,tf,tonne,tonnes", FORCE, &[1e3 * GRAVITY]),
    ("kt", MASS, &[1e6]),
    ("ton,tons", MASS, &[2000.0 * POUND, 2240.0 * POUND, 1e3]),
    ("ton,tons,tonf", FORCE, &[2000.0 * LBF, 2240.0 * LBF, 1e3 * GRAVITY]),
    ("ton,tons", POWER, &[3516.85]),
    ("lb,lbs,lbm,pound,pounds", MASS, &[POUND]),
    ("lb,lbs,lbf,pound,pounds", FORCE, &[LBF]),
    ("oz,ounce,ounces", MASS, &[POUND / 16.0]),
    ("oz,ozf,ounce,ounces", FORCE, &[LBF / 16.0]),
    ("slug", MASS, &[LBF / FOOT]),
    ("k,kip,kips", FORCE, &[KIP]),
    ("kgf", FORCE, &[GRAVITY]),
    ("newton", FORCE, &[1.0]),
    ("plf", LINE_LOAD, &[LBF / FOOT]),
    ("klf", LINE_LOAD, &[KIP / FOOT]),
    ("psi", PRESSURE, &[LBF / INCH / INCH]),
    ("ksi", PRESSURE, &[KIP / INCH / INCH]),
    ("psf", PRESSURE, &[LBF / FOOT / FOOT]),
    ("ksf", PRESSURE, &[KIP / FOOT / FOOT]),
    ("bar", PRESSURE, &[1e5]),
    ("mbar", PRESSURE, &[100.0]),
    ("atm", PRESSURE, &[101_325.0]),
    ("torr,Torr,mmHg", PRESSURE, &[101_325.0 / 760.0]),
    ("pcf", UNIT_WEIGHT, &[LBF / CUBIC_FOOT]),
    ("pcf", DENSITY, &[POUND / CUBIC_FOOT]),
    ("kcf", UNIT_WEIGHT, &[KIP / CUBIC_FOOT]),
    ("pci", UNIT_WEIGHT, &[LBF / CUBIC_INCH]),
    ("pci", DENSITY, &[POUND / CUBIC_INCH]),
    ("kci", UNIT_WEIGHT, &[KIP / CUBIC_INCH]),
    ("Nm", ENERGY, &[1.0]),
    ("Nmm", ENERGY, &[1e-3]),
    ("kNm", ENERGY, &[1e3]),
    ("MNm", ENERGY, &[1e6]),
    ("lbft,ftlb", ENERGY, &[LBF * FOOT]),
    ("lbin,inlb", ENERGY, &[LBF * INCH]),
    ("kipft", ENERGY, &[KIP * FOOT]),
    ("kipin", ENERGY, &[KIP * INCH]),
    ("Btu,BTU", ENERGY, &[1055.05585262, 1054.35]),
    ("cal", ENERGY, &[4.184, 4.1868]),
    ("kcal", ENERGY, &[4184.0, 4186.8]),
    ("eV", ENERGY, &[1.602176634e-19]),
    ("Wh", ENERGY, &[3600.0]),
    ("kWh", ENERGY, &[3.6e6]),
    ("MWh", ENERGY, &[3.6e9]),
    ("hp", POWER, &[550.0 * LBF * FOOT, 75.0 * GRAVITY, 746.0]),
    ("Ah", CHARGE, &[3600.0]),
    ("mAh", CHARGE, &[3.6]),
    ("C,dC,degC,Celsius", TEMPERATURE, &[1.0]),
    ("F,dF,degF,°F,°R,Fahrenheit", TEMPERATURE, &[5.0 / 9.0]),
    ("deg,°", NUMBER, &[PI / 180.0]),
    ("%,percent", NUMBER, &[0.01]),
];

fn listed(word: &str) -> impl Iterator<Item = Meaning> {
    let rows = UNITS.iter().filter(move |(spellings, ..)| {
        spellings.contains(word) && spellings.split(',').any(|spelling| spelling == word)
    });
    rows.flat_map(|&(_, exponents, sizes)| {
        sizes.iter().map(move |&size| (size, Dimensions::whole(exponents)))
    })
}

/// Whether `word` is a unit outside the SI.
pub(crate) fn is_listed(word: &str) -> bool {
    listed(word).next().is_some()
}

/// Every meaning of `word`; none if it is not well known.
pub(crate) fn meanings(word: &str) -> Vec<Meaning> {
    use Prefix::{Centi, Giga, Hecto, Kilo, Mega, Micro, Milli, Nano, Pico, Unity};
    // With the rarer prefixes, names such as `Es` and `fm` would be taken for units.
    let common = si::word(word)
        .filter(|si| [Pico, Nano, Micro, Milli, Centi, Unity, Hecto, Kilo, Mega, Giga].contains(&si.prefix));
    let si = common.map(si::SiWord::measure).map(|measure| (measure.size, measure.dimensions));
    si.into_iter().chain(listed(word.strip_suffix('.').unwrap_or(word))).collect()
}
