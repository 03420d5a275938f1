//! Linear interpolation in a table.

use super::point::{Operand, Point, agreeing, host};
use crate::error::{Error, ErrorKind};
use crate::number::math;
use alloc::format;
use alloc::string::String;

/// The value at `x` on the straight line between the two rows of `table` that it lies between.
///
/// The first column rises or falls. Either column holds quantities, temperatures or numbers.
///
/// ```
/// forallpeople::units!("engineering");
///
/// let pressures = [(5 * m, 0.6 * kPa), (10 * m, 0.8 * kPa), (20 * m, 1.1 * kPa)];
/// assert_eq!(forallpeople::interpolate(15 * m, &pressures)?.to_string(), "0.95 kPa");
/// assert!(forallpeople::interpolate(25 * m, &pressures).is_err());
/// # Ok::<(), forallpeople::Error>(())
/// ```
///
/// # Errors
///
/// If `x` is outside the table by more than a relative 1e-9; if the first column is out of order, repeats a
/// value or is not finite; or if a row that is needed has no finite value.
pub fn interpolate<At, X, Y>(x: At, table: &[(X, Y)]) -> Result<Y::Point, Error>
where
    At: Operand,
    X: Operand<Point = At::Point>,
    Y: Operand,
{
    let (x, key, value) = (x.point(), |row: usize| table[row].0.point(), |row: usize| table[row].1.point());
    let refusal = |cause: String| Error::new(format!("cannot interpolate at {x}: {cause}"));
    let last = table.len().checked_sub(1).ok_or_else(|| refusal("the table is empty".into()))?;
    agreeing(x, (0..=last).map(key), "the value looked up and the first column of a table")?;
    agreeing(value(0), (0..=last).map(value), "the second column of a table")?;

    let direction = if key(last).place() < key(0).place() { -1.0 } else { 1.0 };
    let along = |point: At::Point| direction * point.place();
    if let Some(row) = (0..=last).find(|&row| !key(row).place().is_finite()) {
        return Err(refusal(format!(
            "row {} of the table is at {}; give it a finite place",
            row + 1,
            key(row)
        )));
    }
    if let Some(row) = (1..=last).find(|&row| along(key(row)) <= along(key(row - 1))) {
        return Err(refusal(format!(
            "the table is out of order, as row {} has {} after {}; its first column must only rise or only fall",
            row + 1,
            key(row),
            key(row - 1)
        )));
    }

    let is_at = |row: usize| math::is_close(x.place(), key(row).place());
    let is_noise_off = |row: usize| math::within(x.place(), key(row).place(), 4.0 * f64::EPSILON);
    let [from, to] = match (0..=last).find(|&row| along(key(row)) >= along(x) || is_noise_off(row)) {
        Some(row) if is_noise_off(row) || row == 0 && is_at(0) => [row; 2],
        Some(row @ 1..) => [row - 1, row],
        None if is_at(last) => [last; 2],
        _ => {
            let cause = format!("the table runs from {} to {}, and is not extrapolated", key(0), key(last));
            return Err(refusal(cause).of_kind(ErrorKind::OutOfRange));
        }
    };
    if let Some(row) = [from, to].into_iter().find(|&row| !value(row).place().is_finite()) {
        return Err(refusal(format!("row {} of the table has the value {}", row + 1, value(row))));
    }
    if from == to {
        return Ok(value(from));
    }
    let part = (x.place() - key(from).place()) / (key(to).place() - key(from).place());
    let (start, end) = (value(from), value(to));
    Ok(host(start, end).moved_to(start.place() + part * (end.place() - start.place())))
}
