//! The format of the Python package unitty: each unit is a multiple of earlier ones.

use super::document::{Content, Field, Node};
use super::draft::ExtraAxis;
use super::{Draft, Fault, factor, symbol};
use crate::dim::exponents::{Dimensions, EXTRA, OUT_OF_RANGE};
use crate::dim::prefix::Prefix;
use crate::error::excerpt;
use crate::error::suggest::{did_you_mean, nearest};
use crate::number::exact::Exact;
use crate::number::power::{self, write_power};
use crate::number::ratio::Ratio;
use crate::units::unit::entry::{Role, Unit, UnitKind};
use crate::units::unit::si;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

pub(super) const BASE_TYPES: &str = "base_types";
const BASE: &str = "_base";
const PREFIXES: &str = "SI_prefixes";

/// The names of each SI axis, in lower case and without separators.
const AXIS_NAMES: [&[&str]; EXTRA] = [
    &["mass"],
    &["length", "distance"],
    &["time"],
    &["current", "electriccurrent"],
    &["luminosity", "luminousintensity"],
    &["temperature", "thermodynamictemperature"],
    &["substance", "amount", "amountofsubstance"],
];

/// Past this a size is rounded, so that a long chain of definitions stays cheap.
const EXACT_BITS: usize = 1024;

#[inline]
pub(super) fn recognises(fields: &[Field]) -> bool {
    let has_base =
        |field: &Field| field.value.fields("").is_ok_and(|units| units.iter().any(|unit| unit.is(BASE)));
    fields.iter().any(|field| field.is(BASE_TYPES) || has_base(field))
}

#[inline]
pub(super) fn read(fields: &[Field], draft: &mut Draft) -> Result<(), Fault> {
    let missing = || {
        Fault::new(
            1,
            "`base_types` is missing; list the types first, as in `base_types: [length, mass, time]`",
        )
    };
    let listed =
        fields.iter().find(|field| field.is(BASE_TYPES)).ok_or_else(missing)?.value.list(BASE_TYPES)?;
    let sections: Vec<&Field> =
        fields.iter().filter(|field| !field.is(BASE_TYPES) && !field.is_note()).collect();
    let mut reader = Reader { draft, sections: &sections, types: BTreeMap::new(), sizes: Vec::new() };
    for node in listed {
        let name = node.text("a base type")?;
        reader.types.insert(name, axis_named(name).map(Dimensions::base));
    }
    sections.iter().try_for_each(|section| reader.section(section))
}

#[inline]
fn axis_named(name: &str) -> Option<usize> {
    let plain: String =
        name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect();
    AXIS_NAMES.iter().position(|names| names.contains(&plain.as_str()))
}

struct Reader<'a> {
    draft: &'a mut Draft,
    sections: &'a [&'a Field],
    /// The dimension of each type, once it is known.
    types: BTreeMap<&'a str, Option<Dimensions>>,
    /// The exact size of each entry of the draft.
    sizes: Vec<Exact>,
}

impl<'a> Reader<'a> {
    #[inline]
    fn section(&mut self, section: &'a Field) -> Result<(), Fault> {
        let (name, first) = (excerpt(&section.key), self.draft.entries.len());
        symbol::check_spelling(&section.key, "the name of a type")
            .map_err(|cause| Fault::new(section.line, cause))?;
        let fields = section.value.fields(&format!("the type `{name}`"))?;
        for field in fields.iter().filter(|field| !field.is(BASE) && !field.is_note()) {
            self.unit(&section.key, field)
                .map_err(|fault| Fault { unit: fault.unit.or(Some(field.key.clone())), ..fault })?;
        }
        let Some(base) = fields.iter().rfind(|field| field.is(BASE)) else {
            let example = self.draft.entries.get(first).map_or("…", |entry| &entry.unit.name);
            return Err(Fault::new(
                section.line,
                format!(
                    "the type `{name}` has no `_base`; name its display unit, as in `_base: {}`",
                    excerpt(example)
                ),
            ));
        };
        let base_name = base.value.text(BASE)?;
        let position = self.draft.position(base_name);
        let dimensions = self.types.get(section.key.as_str()).copied().flatten();
        let Some(position) =
            position.filter(|&at| dimensions.is_none_or(|own| own == self.draft.entries[at].unit.dimensions))
        else {
            let hint =
                did_you_mean(base_name, self.draft.entries[first..].iter().map(|entry| entry.unit.name()));
            return Err(Fault::new(
                base.line,
                format!("it is the `_base` of `{name}`, but is not defined as a unit of that type{hint}"),
            )
            .in_unit(base_name));
        };
        let entry = &mut self.draft.entries[position];
        entry.unit.role = if entry.unit.kind == UnitKind::Derived { Role::Default } else { Role::Display };
        entry.section = Some(section.key.clone());
        Ok(())
    }

    #[inline]
    fn unit(&mut self, type_name: &'a str, field: &Field) -> Result<(), Fault> {
        let (value, spec, rest) = match field.value.list("") {
            Ok([value, spec, rest @ ..]) if rest.len() <= 2 => (value, spec, rest),
            _ => {
                return Err(field.value.mistaken(
                    "a unit",
                    "`[value, spec, name]`, with `{SI_prefixes: […]}` after it if you like",
                ));
            }
        };
        let (mut size, mut dimensions) = (value.positive_number("the value")?, Dimensions::NONE);
        for term in spec.one_or_many() {
            let (term_size, term_dimensions) = self.term(term)?;
            size = bounded(size.times(&term_size), term.line)?;
            dimensions =
                dimensions.times(term_dimensions).ok_or_else(|| Fault::new(term.line, OUT_OF_RANGE))?;
        }
        let expected = *self.types.entry(type_name).or_default().get_or_insert(dimensions);
        if expected != dimensions {
            let cause = format!(
                "it comes to {dimensions}, but the type `{}` is {expected}; mend its spec, or move it",
                excerpt(type_name)
            );
            return Err(Fault::new(field.line, cause));
        }
        let (symbol, power) = self.symbol(&field.key);
        let mut unit = Unit::new(&field.key, 1.0, dimensions, UnitKind::Defined);
        unit.symbol = symbol.into();
        // A name of several words is a description, and often not a careful one.
        let is_alias = |name: &&str| {
            *name != field.key
                && name.chars().all(char::is_alphabetic)
                && symbol::check_spelling(name, "").is_ok()
        };
        if let Some(alias) = rest.first().and_then(|node| node.text("").ok()).filter(is_alias) {
            unit.add_alias(alias);
        }
        let stem = self.add(unit, size, field.line)?;
        let options = rest
            .iter()
            .enumerate()
            .filter(|(place, node)| *place == 1 || matches!(node.content, Content::Map(_)));
        options.into_iter().try_for_each(|(_, options)| self.options(options, stem, power))
    }

    /// The size and dimension of one name in a spec.
    #[inline]
    fn term(&mut self, node: &Node) -> Result<(Exact, Dimensions), Fault> {
        let text = node.text("a name in the spec")?;
        let name = text.strip_prefix('-').map_or(text, str::trim_start);
        let (size, dimensions) = match (self.draft.position(name), self.types.get(name)) {
            (Some(position), _) => {
                (self.sizes[position].clone(), self.draft.entries[position].unit.dimensions)
            }
            (None, Some(&Some(dimensions))) => (Exact::one(), dimensions),
            (None, Some(None)) => (Exact::one(), self.claim_extra_axis(name, node.line)?),
            (None, None) => return Err(self.undefined(name, node.line)),
        };
        if name == text {
            return Ok((size, dimensions));
        }
        Ok((
            size.inverse(),
            Dimensions::NONE.over(dimensions).ok_or_else(|| Fault::new(node.line, OUT_OF_RANGE))?,
        ))
    }

    /// A listed type that a spec uses before anything derives it is irreducible.
    #[inline]
    fn claim_extra_axis(&mut self, name: &str, line: usize) -> Result<Dimensions, Fault> {
        symbol::check_spelling(name, "the name of a type").map_err(|cause| Fault::new(line, cause))?;
        if let Some(taken) = &self.draft.extra {
            let (name, taken) = (excerpt(name), excerpt(&taken.type_name));
            return Err(Fault::new(
                line,
                format!(
                    "`{name}` would be a second base type beyond SI, after `{taken}`; only one fits, so derive it from other units"
                ),
            ));
        }
        self.draft.extra = Some(ExtraAxis { type_name: name.into(), symbol: None });
        if let Some(dimensions) = self.types.get_mut(name) {
            *dimensions = Some(Dimensions::base(EXTRA));
        }
        Ok(Dimensions::base(EXTRA))
    }

    #[inline]
    fn undefined(&self, name: &str, line: usize) -> Fault {
        let mut all = self.sections.iter().filter_map(|section| section.value.fields("").ok()).flatten();
        let shown = excerpt(name);
        let cause = match all.find(|field| field.key == name) {
            Some(later) => format!(
                "it refers to `{shown}`, which is not defined until line {}; a spec may use only earlier units",
                later.line
            ),
            None => {
                let known = self
                    .draft
                    .entries
                    .iter()
                    .map(|entry| entry.unit.name())
                    .chain(self.types.keys().copied());
                format!(
                    "it refers to `{shown}`, which is neither an earlier unit nor in `base_types`{}",
                    did_you_mean(name, known)
                )
            }
        };
        Fault::new(line, cause)
    }

    /// The symbol of a unit, and the power that a prefix on it takes: `m²` and 2 for `m2`.
    #[inline]
    fn symbol(&self, name: &str) -> (String, i32) {
        let (head, rest) = name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
        let is_unit = self.draft.named(head).is_some() || si::word(head).is_some();
        let power = power::attached(rest)
            .or_else(|| power::marked(rest))
            .filter(|(power, _)| is_unit && power.is_whole() && (1..=12).contains(&power.numerator));
        let Some((power, length)) = power else { return (symbol::normalized(name), 1) };
        let mut symbol = String::from(head);
        match length == rest.len() && power != Ratio::ONE {
            true => write_power(&mut symbol, power).unwrap_or(()),
            false => symbol = name.into(),
        }
        (symbol, power.numerator)
    }

    #[inline]
    fn options(&mut self, options: &Node, stem: usize, power: i32) -> Result<(), Fault> {
        for option in options.fields("the fourth item of a unit")? {
            if option.is(PREFIXES) {
                option
                    .value
                    .one_or_many()
                    .iter()
                    .try_for_each(|prefix| self.prefixed(prefix, stem, power))?;
            } else if nearest(&option.key, [PREFIXES, "prefixes"]).is_some() {
                let cause =
                    format!("the key `{}` is ignored; did you mean `{PREFIXES}`?", excerpt(&option.key));
                self.draft.warn(&Fault::new(option.line, cause).in_unit(&self.draft.entries[stem].unit.name));
            }
        }
        Ok(())
    }

    #[inline]
    fn prefixed(&mut self, node: &Node, position: usize, power: i32) -> Result<(), Fault> {
        let written = node.text("a prefix")?;
        let prefix = Prefix::from_symbol(written).filter(|&prefix| prefix != Prefix::Unity);
        let prefix =
            prefix.ok_or_else(|| node.mistaken("a prefix", "an SI prefix such as `k`, `m` or `u`"))?;
        let stem = &self.draft.entries[position].unit;
        let kind = if stem.kind == UnitKind::Defined { UnitKind::Defined } else { UnitKind::Scaled };
        let mut unit = Unit::new(&format!("{written}{}", stem.name), 1.0, stem.dimensions, kind);
        unit.symbol = format!("{}{}", prefix.symbol(), stem.symbol).into();
        let size = self.sizes[position].times(&Exact::from_decimal("1", prefix.exponent() * power));
        self.add(unit, size, node.line).map(drop)
    }

    /// Gives `unit` its size, and its kind if the size decides that.
    #[inline]
    fn add(&mut self, mut unit: Unit, size: Exact, line: usize) -> Result<usize, Fault> {
        let fault = |cause: String| Fault::new(line, cause).in_unit(&unit.name);
        if let Some(earlier) = self.draft.named(&unit.name) {
            return Err(fault(format!(
                "it is already defined on line {}; delete or rename one",
                earlier.line
            )));
        }
        unit.size =
            factor::rounded(&size).map_err(|cause| fault(format!("its size cannot be used: {cause}")))?;
        if unit.size == 1.0 {
            unit.kind = UnitKind::Derived;
        } else if let Some(symbol) =
            symbol::from_prefixed_name(&unit, |name| self.draft.named(name).map(|entry| &entry.unit))
        {
            (unit.symbol, unit.kind) = (symbol.into(), UnitKind::Scaled);
        }
        if let Some(axis) = self
            .draft
            .extra
            .as_mut()
            .filter(|_| unit.size == 1.0 && unit.dimensions == Dimensions::base(EXTRA))
        {
            axis.symbol.get_or_insert_with(|| unit.symbol().into());
        }
        self.draft.add(self.draft.entry(unit, line))?;
        self.sizes.push(size);
        Ok(self.sizes.len() - 1)
    }
}

#[inline]
fn bounded(size: Exact, line: usize) -> Result<Exact, Fault> {
    if size.bits() <= EXACT_BITS {
        return Ok(size);
    }
    factor::rounded(&size)
        .map(Exact::from_f64)
        .map_err(|cause| Fault::new(line, format!("its size cannot be used: {cause}")))
}
