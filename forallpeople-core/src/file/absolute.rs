//! The format of Python forallpeople: each entry gives its dimension and its size in SI.

use super::document::{Content, Field, Node};
use super::{Draft, Entry, Fault, factor, symbol};
use crate::dim::exponents::{ANGLE, AXES, Dimensions, EXTRA, OUT_OF_RANGE, PARTS};
use crate::error::excerpt;
use crate::error::suggest::nearest;
use crate::file::Concern;
use crate::number::exact::Exact;
use crate::number::math;
use crate::units::unit::entry::{Role, Unit, UnitKind};
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const KEYS: [&str; 9] =
    ["Dimension", "Value", "Factor", "Symbol", "Default", "Type", "Aliases", "Angle", "Constant"];
const AXIS_ORDER: &str = "[kg, m, s, A, cd, K, mol]";

#[inline]
pub(super) fn read(fields: &[Field], draft: &mut Draft) -> Result<(), Fault> {
    let (mut without_symbol, mut outcome) = (Vec::new(), Ok(()));
    for field in last_of_each_name(fields, draft) {
        let mut reader = EntryReader { field, doubts: Vec::new(), dimensions: None };
        let read = reader.read(draft).and_then(|(entry, has_symbol)| {
            let is_scaled = entry.unit.kind == UnitKind::Scaled;
            draft.add(entry)?;
            without_symbol.extend((is_scaled && !has_symbol).then(|| draft.entries.len() - 1));
            Ok(())
        });
        reader.doubts.into_iter().for_each(|doubt| draft.warn(&doubt.in_unit(&field.key)));
        if let (Err(_), Some(dimensions)) = (&read, reader.dimensions) {
            let stand_in = Unit::new(&field.key, 1.0, dimensions, UnitKind::Derived);
            draft.add(draft.entry(stand_in, field.line)).unwrap_or(());
        }
        outcome = outcome.and(read.map_err(|fault| fault.in_unit(&field.key)));
    }
    // Python gives an entry with a Symbol the size 1 / Factor, so a scaled unit cannot have one.
    for position in without_symbol {
        let named = |name: &str| draft.named(name).map(|entry| &entry.unit);
        if let Some(symbol) = symbol::from_prefixed_name(&draft.entries[position].unit, named) {
            draft.entries[position].unit.symbol = symbol.into();
        }
    }
    outcome
}

/// As in Python, a repeated name keeps its first place and its last definition.
#[inline]
fn last_of_each_name<'a>(fields: &'a [Field], draft: &mut Draft) -> Vec<&'a Field> {
    let (mut kept, mut places): (Vec<&Field>, BTreeMap<&str, usize>) = Default::default();
    for field in fields.iter().filter(|field| !field.is_note()) {
        let place = *places.entry(&field.key).or_insert(kept.len());
        match kept.get_mut(place) {
            Some(earlier) => {
                let cause = format!(
                    "this entry repeats the one on line {}, and replaces it; delete one",
                    earlier.line
                );
                draft.warn(&Fault::new(field.line, cause).in_unit(&field.key));
                *earlier = field;
            }
            None => kept.push(field),
        }
    }
    kept
}

struct EntryReader<'a> {
    field: &'a Field,
    doubts: Vec<Fault>,
    dimensions: Option<Dimensions>,
}

impl<'a> EntryReader<'a> {
    /// Also tells whether the entry has a symbol of its own.
    #[inline]
    fn read(&mut self, draft: &Draft) -> Result<(Entry, bool), Fault> {
        let [dimension, value, factor, symbol, default, type_name, aliases, angle, constant] = self.keys()?;
        // Files from before these two keys may hold anything under them.
        let angle = angle.filter(|node| node.number("").is_ok());
        let is_constant = constant.is_some_and(|node| boolean(node).unwrap_or(false));
        let missing = || {
            let slip = self.doubts.iter().find(|doubt| doubt.cause.contains("`Dimension`"));
            let fix = slip
                .map_or(format!("add \"Dimension\": {AXIS_ORDER} with the seven exponents"), |doubt| {
                    doubt.cause.clone()
                });
            Fault::new(self.field.line, format!("Dimension is missing; {fix}"))
        };
        let dimensions = *self.dimensions.insert(dimensions(dimension.ok_or_else(missing)?, angle)?);
        let (size, kind) = self.size(value, factor)?;
        let mut entry = draft.entry(Unit::new(&self.field.key, size, dimensions, kind), self.field.line);
        let symbol = given(symbol).map(|node| spelling(node, "Symbol")).transpose()?;
        if let Some(symbol) = symbol {
            entry.unit.symbol = symbol::normalized(symbol).into();
        }
        if given(default).map(boolean).transpose()? == Some(true) {
            entry.unit.role = Role::Default;
        }
        if is_constant {
            entry.unit.make_constant();
        }
        entry.type_name = given(type_name).map(|node| spelling(node, "Type")).transpose()?.map(String::from);
        for alias in given(aliases).map_or(&[][..], Node::one_or_many) {
            entry.unit.add_alias(spelling(alias, "an alias")?);
        }
        Ok((entry, symbol.is_some()))
    }

    /// The value of each of [`KEYS`].
    #[inline]
    fn keys(&mut self) -> Result<[Option<&'a Node>; KEYS.len()], Fault> {
        let mut found = [None; KEYS.len()];
        for field in self.field.value.fields("an entry")? {
            let key = excerpt(&field.key);
            let doubt = match KEYS.iter().position(|key| field.is(key)) {
                Some(place) => found[place]
                    .replace(&field.value)
                    .map(|_| format!("the key `{key}` is repeated, and the last is used; delete one")),
                None => misspelt(&field.key)
                    .map(|meant| format!("the key `{key}` is ignored; did you mean `{meant}`?")),
            };
            let concern = if matches!(misspelt(&field.key), Some("Value" | "Factor")) {
                Concern::Size
            } else {
                Concern::Other
            };
            self.doubts.extend(doubt.map(|cause| Fault::new(field.line, cause).about(concern)));
        }
        if let [_, None, None, ..] = found
            && let Some(field) =
                self.field.value.fields("an entry")?.iter().find(|field| looks_like_size(field))
        {
            let cause = format!(
                "the key `{}` is ignored, so the size is 1; if it gives the size, write `Value`",
                excerpt(&field.key)
            );
            self.doubts.push(Fault::new(field.line, cause).about(Concern::Size));
        }
        Ok(found)
    }

    #[inline]
    fn size(&mut self, value: Option<&Node>, factor: Option<&Node>) -> Result<(f64, UnitKind), Fault> {
        let by_value = value.map(|node| size_from(node, "Value", |value| value)).transpose()?.flatten();
        let by_factor = factor.map(|node| size_from(node, "Factor", Exact::inverse)).transpose()?.flatten();
        if let Some(node) = factor {
            let (text, ours) = (node.text("Factor")?, by_factor.map_or(1.0, f64::recip));
            let pythons = factor::python_reading(text);
            if node.is_string && !math::is_close(pythons, ours) {
                let cause = format!(
                    "Factor `{}` is {ours:.6e}, but the Python library reads it left to right as {pythons:.6e}; \
                     write it without brackets, `e` or a late `**`",
                    excerpt(text)
                );
                self.doubts.push(Fault::new(node.line, cause).about(Concern::Python));
            }
        }
        match (by_value, by_factor) {
            (None, None) => Ok((1.0, UnitKind::Derived)),
            (Some(size), None) => Ok((size, UnitKind::Scaled)),
            (Some(other), Some(size)) if !math::is_close(size, other) => {
                let cause = format!(
                    "Value gives the size {other:?}, but Factor gives {size:?}; Factor must be 1 / Value, so keep only one"
                );
                Err(Fault::new(self.field.line, cause))
            }
            (_, Some(size)) => Ok((size, UnitKind::Defined)),
        }
    }
}

/// An unknown key that holds a number other than 1.
#[inline]
fn looks_like_size(field: &Field) -> bool {
    let is_other = ["id", "index", "order", "precision", "decimals", "digits", "version", "year", "page"];
    !KEYS.iter().chain(&is_other).any(|key| field.is(key))
        && misspelt(&field.key).is_none()
        && field.value.positive_number("").is_ok_and(|number| !number.is_one())
}

#[inline]
fn misspelt(key: &str) -> Option<&'static str> {
    // These are near one of ours, but are words that people mean.
    let is_a_word = ["sector", "vector", "valid", "label", "time", "single", "const", "comment", "content"]
        .iter()
        .any(|word| key.eq_ignore_ascii_case(word));
    let abbreviated = KEYS.into_iter().find(|ours| {
        key.len() >= 3 && ours.get(..key.len()).is_some_and(|start| start.eq_ignore_ascii_case(key))
    });
    abbreviated.or_else(|| nearest(key, KEYS)).filter(|_| !is_a_word)
}

/// `null` and `""` leave an optional key unset.
#[inline]
fn given(node: Option<&Node>) -> Option<&Node> {
    node.filter(|node| !matches!(node.content, Content::Null) && !node.text("").is_ok_and(str::is_empty))
}

#[inline]
fn spelling<'a>(node: &'a Node, what: &str) -> Result<&'a str, Fault> {
    let text = node.text(what)?;
    symbol::check_spelling(text, what).map_err(|cause| Fault::new(node.line, cause))?;
    Ok(text)
}

#[inline]
fn boolean(node: &Node) -> Result<bool, Fault> {
    match node.text("Default").unwrap_or("").to_ascii_lowercase().as_str() {
        "true" | "yes" | "1" => Ok(true),
        "false" | "no" | "0" => Ok(false),
        _ => Err(node.mistaken("Default", "true or false")),
    }
}

/// The size that a `Value` or a `Factor` gives; `None` if it is exactly 1.
#[inline]
fn size_from(node: &Node, key: &str, to_size: fn(Exact) -> Exact) -> Result<Option<f64>, Fault> {
    let size = to_size(node.positive_number(key)?);
    if size.is_one() {
        return Ok(None);
    }
    factor::rounded(&size).map(Some).map_err(|cause| node.bad_number(key, &cause))
}

#[inline]
fn dimensions(node: &Node, angle: Option<&Node>) -> Result<Dimensions, Fault> {
    let exponents = node.list("Dimension").ok().filter(|exponents| exponents.len() == EXTRA);
    let exponents = exponents
        .ok_or_else(|| node.mistaken("Dimension", &format!("a list of 7 exponents, {AXIS_ORDER}")))?;
    let mut parts = [0; AXES];
    for (axis, node) in exponents.iter().enumerate().chain(angle.map(|node| (ANGLE, node))) {
        const WHAT: &str = "the Dimension exponent";
        let exponent = match node.text(WHAT)?.parse::<i16>() {
            Ok(whole) => whole.into(),
            Err(_) => factor::rounded(&node.number(WHAT)?).map_err(|cause| node.bad_number(WHAT, &cause))?,
        };
        parts[axis] = math::round(exponent * f64::from(PARTS)).clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    }
    Dimensions::checked(parts).ok_or_else(|| Fault::new(node.line, format!("in Dimension, {OUT_OF_RANGE}")))
}
