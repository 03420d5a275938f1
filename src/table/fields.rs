//! Which column each field takes, and in what unit.

use super::column::{Column, Kind};
use super::error::{Fault, excerpt, listed};
use super::heading::{self, Heading, RANKS};
use super::probe::{Probe, Shape};
use super::unit::{self, ColumnUnit};
use super::{Error, Reader};
use csv::StringRecord;
use forallpeople_core::expansion::nearest;
use std::collections::HashSet;
use std::prelude::rust_2024::*;
use std::{format, vec};

/// As many as Excel has.
pub(super) const MOST_COLUMNS: usize = 16_384;

pub(super) struct Match {
    place: usize,
    field: &'static str,
    /// What the heading has beside the name: a unit, and notes.
    words: Vec<String>,
    /// Whether the field's name has the unit in it, as `span_mm` has.
    names_its_unit: bool,
}

/// The columns that fit a field, and what is wrong with that, if anything is.
pub(super) fn matches(
    headings: &[Heading<'_>],
    fields: &[&'static str],
    probe: Probe,
) -> (Vec<Match>, Option<Error>) {
    let (mut found, mut clash): (Vec<Match>, _) = (Vec::new(), None);
    // After the ranks of a name comes a name with its unit as a suffix.
    for rank in 0..=RANKS {
        let settled = found.len();
        for &field in fields {
            if found[..settled].iter().any(|other| other.field == field) {
                continue;
            }
            let key = heading::key(rank, field);
            let words = |heading: &Heading<'_>| match rank {
                RANKS => suffix_unit(heading, headings, field, probe).map(|unit| vec![unit]),
                _ => heading.words_beside(field, &key, rank),
            };
            let free = headings
                .iter()
                .enumerate()
                .filter(|(place, _)| found[..settled].iter().all(|other| other.place != *place));
            let mut fitting = free.filter_map(|(place, heading)| Some((place, heading, words(heading)?)));
            let (Some((place, heading, words)), second) = (fitting.next(), fitting.next()) else { continue };
            let whole = excerpt(heading.whole);
            if let Some((_, second, _)) = second {
                clash.get_or_insert(format!(
                    "two columns fit the field `{field}`: `{whole}` and `{}`; rename one",
                    excerpt(second.whole)
                ));
            }
            if let Some(Match { field: other, .. }) = found.iter().find(|other| other.place == place) {
                clash.get_or_insert(format!(
                    "the column `{whole}` fits both `{other}` and `{field}`; spell it just as one of them"
                ));
            }
            let names_its_unit = rank == heading::WHOLE || heading.whole == field && !heading.unit.is_empty();
            found.push(Match { place, field, words, names_its_unit });
        }
    }
    found.sort_by_key(|own| own.place);
    (found, clash.map(Error::new))
}

/// The unit of `span_mm` or `load_kN_m`, if the field takes it in just one way.
fn suffix_unit(heading: &Heading<'_>, all: &[Heading<'_>], field: &str, probe: Probe) -> Option<String> {
    let suffix = heading.after(field)?;
    // Beside `d_out`, `d_in` is not in inches.
    let opposite =
        [("in", "out"), ("min", "max")].into_iter().find(|(word, _)| word.eq_ignore_ascii_case(suffix));
    if opposite.is_some_and(|(_, opposite)| {
        all.iter().any(|other| other.after(field).is_some_and(|own| own.eq_ignore_ascii_case(opposite)))
    }) {
        return None;
    }
    let suffix = suffix.strip_prefix("in ").unwrap_or(suffix);
    let takes = |unit: &String| probe.takes_unit(field, &ColumnUnit::new(unit).text);
    let joined = suffix.replace("_per_", "/").split_once('_').map(|(first, rest)| {
        let rest = rest.replace('_', "·");
        [
            format!("{first}·{rest}"),
            if rest.contains('·') { format!("{first}/({rest})") } else { format!("{first}/{rest}") },
        ]
    });
    let mut taken = joined.into_iter().flatten().filter(takes);
    [suffix.into(), suffix.replace("_per_", "/")]
        .into_iter()
        .find(takes)
        .or_else(|| taken.next().filter(|_| taken.next().is_none()))
}

pub(super) fn columns(cells: &StringRecord, probe: Probe) -> Result<Vec<Column>, Error> {
    if cells.len() > MOST_COLUMNS {
        return Err(Error::new(format!("there are more than {MOST_COLUMNS} columns")));
    }
    let headings: Vec<Heading<'_>> = cells.iter().map(Heading::new).collect();
    let mut columns = match probe.shape {
        Shape::Struct(fields) => of_fields(&headings, fields, probe)?,
        _ => every_column(&headings, matches!(probe.shape, Shape::Flattened))?,
    };
    for (position, (column, words)) in columns.iter_mut().enumerate() {
        // A tuple's fields cannot be tried alone.
        let is_unknown = matches!(probe.shape, Shape::Open) && position > 0;
        column.kind.set(if is_unknown { Kind::Any } else { probe.field(&column.key, "", "1").0 });
        if column.kind.get() == Kind::Text {
            continue;
        }
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let unit = if column.names_its_unit {
            Ok(ColumnUnit::new(words.first().unwrap_or(&"")))
        } else {
            unit::among(&words, &column.key, probe)
        };
        column.unit = unit.map_err(|error| error.in_cell(column.place, &column.heading, ""))?;
        column.has_gaps = !is_unknown && !probe.takes(&column.key, "NA");
        column.is_quantity =
            column.has_gaps && column.kind.get() == Kind::Any && !probe.takes(&column.key, "1");
    }
    Ok(columns.into_iter().map(|(column, _)| column).collect())
}

fn of_fields(
    headings: &[Heading<'_>],
    fields: &[&'static str],
    probe: Probe,
) -> Result<Vec<(Column, Vec<String>)>, Error> {
    let (found, clash) = matches(headings, fields, probe);
    clash.map_or(Ok(()), Err)?;
    let all = || listed(headings.iter().map(|heading| heading.whole));
    if found.is_empty() {
        return Err(Error::new(format!(
            "no row has headings for the fields {}; this one has {}",
            listed(fields.iter().copied()),
            all()
        )));
    }
    let is_spare = |(place, heading): &(usize, &Heading<'_>)| {
        !heading.whole.is_empty() && found.iter().all(|own| own.place != *place)
    };
    let spares = || headings.iter().enumerate().filter(is_spare).map(|(_, spare)| spare);
    if let Some(spare) = spares().next() {
        probe
            .field(spare.whole, "", "")
            .1
            .err()
            .filter(|error| error.fault() == Fault::UnknownField)
            .map_or(Ok(()), Err)?;
    }
    // An optional field would be `None` in every row.
    for field in fields.iter().filter(|field| found.iter().all(|own| own.field != **field)) {
        if let Some(near) = spares().find(|spare| is_near(spare, field, probe)) {
            return Err(Error::new(format!(
                "no column fits the field `{field}`; the headings are {}; if `{}` is meant, rename it or the field",
                all(),
                excerpt(near.whole)
            )));
        }
    }
    let column = |own: Match| {
        let mut column = Column::new(own.place, headings[own.place].whole, own.field);
        column.names_its_unit = own.names_its_unit;
        (column, own.words)
    };
    Ok(found.into_iter().map(column).collect())
}

/// Whether a heading is the field's plural; or a slip for it or its name and more, in a unit that suits.
fn is_near(heading: &Heading<'_>, field: &str, probe: Probe) -> bool {
    let [name, own] = [heading.name, field].map(|text| heading::key(heading::ANY_CASE, text));
    let is_plural =
        |one: &str, many: &str| one.len() > 2 && matches!(many.strip_prefix(one), Some("s" | "es"));
    let is_number = probe.field(field, "", "1").0 != Kind::Text;
    let has_its_unit = is_number && probe.takes_unit(field, &ColumnUnit::new(heading.unit).text);
    // `load1` and `area_x` are not slips for `load2` and `area_y`.
    let is_sibling = name.len() == own.len()
        && name.char_indices().last().is_some_and(|(end, _)| own.get(..end) == Some(&name[..end]));
    let is_slip = own.len() > 3
        && !is_sibling
        && nearest(&own, [name.as_str()]).is_some()
        && name.get(..1) == own.get(..1);
    let is_unit = |suffix: &str| {
        suffix.split('_').all(|part| ColumnUnit::new(part).in_catalogue().is_some_and(|unit| unit.is_ok()))
    };
    // `% Used`, `Span {m}` and `SpanMM`.
    let letters: String = name.chars().filter(|sign| sign.is_alphanumeric()).collect();
    let rest = letters.strip_prefix(&own).filter(|_| is_number && own.len() > 3);
    rest.is_some_and(|rest| rest.is_empty() && name.contains('%') || probe.takes_unit(field, rest))
        || is_plural(&name, &own)
        || is_plural(&own, &name)
        || is_slip && (has_its_unit || is_number && heading.unit.is_empty())
        || own.len() > 2
            && heading.after(field).is_some_and(|suffix| {
                has_its_unit || is_number && suffix.len() > 1 && is_unit(suffix) || suffix.contains('%')
            })
}

/// Without a list of fields to go by, `Dead load` is offered as `dead_load` too.
fn every_column(
    headings: &[Heading<'_>],
    offers_snake_case: bool,
) -> Result<Vec<(Column, Vec<String>)>, Error> {
    let named = || headings.iter().enumerate().filter(|(_, heading)| !heading.name.is_empty());
    let mut names = HashSet::new();
    if let Some((_, twin)) = named().find(|(_, heading)| !names.insert(heading.name)) {
        return Err(Error::new(format!("two columns are called `{}`; rename one", excerpt(twin.name))));
    }
    let mut columns = Vec::new();
    for (place, heading) in named() {
        let snake_case = heading.name.to_lowercase().split_whitespace().collect::<Vec<_>>().join("_");
        let other = Some(snake_case.as_str()).filter(|other| offers_snake_case && !names.contains(other));
        let keys = [heading.name].into_iter().chain(other);
        columns.extend(keys.map(|key| (Column::new(place, heading.whole, key), vec![heading.unit.into()])));
    }
    Ok(columns)
}

/// Gives the columns the units that the user has stated.
pub(super) fn state_units(columns: &mut [Column], reader: &Reader, probe: Probe) -> Result<(), Error> {
    for (field, unit) in &reader.units {
        let call = format!("`.unit({field:?}, {unit:?})`");
        let is_field = matches!(probe.shape, Shape::Struct(fields) if fields.contains(&field.as_str()));
        match columns.iter_mut().find(|column| column.key == *field) {
            Some(column) if column.kind.get() == Kind::Text => {
                return Err(Error::new(format!("{call} names a field of text; delete it")));
            }
            Some(column) => column.take_unit(ColumnUnit::new(unit), probe).ok_or_else(|| {
                let cause = format!(
                    "the file gives this column `{}`, against {call}; delete one of the two",
                    excerpt(&column.unit.text)
                );
                Error::new(cause).in_cell(column.place, &column.heading, "")
            })?,
            None if is_field => {}
            None => {
                return Err(Error::new(format!(
                    "{call} names no field; those with a column are {}",
                    listed(columns.iter().map(|column| &*column.key))
                )));
            }
        }
    }
    Ok(())
}

/// Finds each column that is called `Unit`, or nothing, and has in the `first` row a unit for a quantity to its left.
pub(super) fn find_unit_columns(
    columns: &mut [Column],
    headings: &StringRecord,
    first: &StringRecord,
    probe: Probe,
) {
    for (place, heading) in headings.iter().enumerate() {
        let (heading, unit) = (heading.trim().to_lowercase(), first.get(place).unwrap_or("").trim());
        if heading.is_empty() || heading == "uom" || heading.ends_with("unit") || heading.ends_with("units") {
            let left =
                columns.iter_mut().rev().filter(|column| column.place < place && column.is_quantity).take(8);
            left.filter(|column| column.unit_place.is_none() && probe.takes_unit(&column.key, unit))
                .for_each(|column| column.unit_place = Some(place));
        }
    }
}
