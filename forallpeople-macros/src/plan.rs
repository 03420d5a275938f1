//! Reads the environment, checks the arguments against it, and lists what to generate.

use crate::Mistake;
use crate::arguments::{Addition, Arguments, Word};
use crate::names;
use forallpeople_core::expansion::{self, BUNDLED, Draft, Entry, Source, did_you_mean, nearest};
use forallpeople_core::{Dimensions, Environment};
use proc_macro2::Span;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const BASE_UNITS: [&str; 7] = ["kg", "m", "s", "A", "cd", "K", "mol"];
/// What every expansion has besides its constants and quantity types.
pub(crate) const FIXED_NAMES: [&str; 5] = ["Physical", "Prefix", "Temperature", "View", "environment"];

#[derive(Default)]
pub(crate) struct Plan {
    pub(crate) environment: Environment,
    /// The bundled environment whose lens serves as it is, if there is one.
    pub(crate) bundled: Option<String>,
    /// The files whose editing must trigger a rebuild.
    pub(crate) files: Vec<PathBuf>,
    /// The name of each constant in Rust, and in the environment.
    pub(crate) constants: BTreeMap<String, String>,
    pub(crate) types: BTreeMap<String, Dimensions>,
}

struct Planner<'a> {
    arguments: &'a Arguments,
    plan: Plan,
    /// Only the first is reported. The rest is still planned, so that it causes no other errors.
    mistake: Option<Mistake>,
}

pub(crate) fn plan(arguments: &Arguments, mistake: Option<Mistake>) -> (Plan, Option<Mistake>) {
    let mut planner = Planner { arguments, plan: Plan::default(), mistake };
    let draft = planner.read();
    let entries = draft.entries.clone();
    planner.plan.environment = expansion::finish(draft);
    planner.name_constants(&entries);
    planner.add_units();
    planner.name_types(&entries);
    // rustc passes over unknown names after a failed macro, but takes `5 * unknown` for an
    // integer, which it would then hold against any type that it does know.
    if planner.mistake.is_some() {
        planner.plan.types.clear();
    }
    planner.apply_options();
    (planner.plan, planner.mistake)
}

impl Planner<'_> {
    fn report(&mut self, span: Span, message: impl std::fmt::Display) {
        self.mistake.get_or_insert_with(|| Mistake::new(span, message));
    }

    fn report_entry(&mut self, entry: &Entry, cause: &str) {
        self.report(self.arguments.environments[0].span, entry.error(cause));
    }

    fn is_excepted(&self, name: &str) -> bool {
        self.arguments.except.iter().any(|word| word.text == name)
    }

    fn read(&mut self) -> Draft {
        let root = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let mut merged = Draft::default();
        for Word { text, span } in &self.arguments.environments {
            let source =
                Source::locate(Path::new(text), &root).map_err(|error| self.report(*span, error)).ok();
            let meant = || {
                Source::locate(Path::new(nearest(text, BUNDLED.iter().map(|&(name, _)| name))?), &root).ok()
            };
            let Some(source) = source.or_else(meant) else { continue };
            let (draft, outcome) = source.read_all_it_can();
            outcome
                .and(
                    merged.merge(draft, |name| {
                        self.is_excepted(name) || self.is_excepted(&names::adapted(name))
                    }),
                )
                .unwrap_or_else(|error| self.report(*span, error));
            self.plan.files.extend(source.path);
        }
        if let [only] = &self.arguments.environments[..]
            && BUNDLED.iter().any(|&(name, _)| name == only.text)
            && self.arguments.prefer.is_empty()
            && self.arguments.with.as_ref().is_none_or(|with| with.is_empty() && merged.has_options_on)
        {
            self.plan.bundled = Some(only.text.clone());
        }
        merged
    }

    fn name_constants(&mut self, entries: &[Entry]) {
        self.plan.constants = BASE_UNITS.into_iter().map(|name| (name.into(), name.into())).collect();
        for entry in entries {
            let (name, adapted) = (entry.unit.name(), names::adapted(entry.unit.name()));
            if self.is_excepted(name) || !entry.has_constant {
                continue;
            }
            if !is_typeable(entry.unit.dimensions()) && !self.is_excepted(&adapted) {
                let cause = format!(
                    "its dimension {} has no type, as typed exponents are multiples of 1/12 within ±12; \
                     mend it, or add `except({adapted})` and use it through `Physical`",
                    entry.unit.dimensions()
                );
                self.report_entry(entry, &cause);
            } else if let Some(other) =
                self.plan.constants.insert(adapted.clone(), name.into()).filter(|other| other != name)
            {
                self.report_entry(
                    entry,
                    &format!("in Rust it would be `{adapted}`, and so would `{other}`; rename one"),
                );
            }
        }
    }

    fn add_units(&mut self) {
        let Some(additions) = &self.arguments.with else { return };
        self.plan.environment.with([]).unwrap_or(());
        for Addition { name, definition } in additions {
            let environment = &mut self.plan.environment;
            let added = match definition {
                None => environment.with([name.text.as_str()]).map_err(|error| (name.span, error)),
                // Only an error in the text of the definition has a position.
                Some(text) => environment
                    .define(&name.text, &text.text)
                    .map_err(|error| (if error.position().is_some() { text.span } else { name.span }, error)),
            };
            let dimensions = expansion::constant(environment, &name.text).map(|(unit, _)| unit.dimensions());
            let adapted = names::adapted(&name.text);
            match added {
                Err((span, error)) => self.report(span, error),
                Ok(()) if !dimensions.is_some_and(is_typeable) => {
                    self.report(
                        name.span,
                        "its dimension has no type, as typed exponents are multiples of 1/12 within ±12",
                    );
                }
                Ok(()) if self.plan.constants.contains_key(&adapted) => {}
                Ok(()) => drop(self.plan.constants.insert(adapted, name.text.clone())),
            }
        }
    }

    fn name_types(&mut self, entries: &[Entry]) {
        let mut asked = BTreeMap::new();
        for entry in entries.iter().filter(|entry| is_typeable(entry.unit.dimensions())) {
            let dimensions = entry.unit.dimensions();
            if let Some(section) = entry
                .section
                .as_deref()
                .map(names::camel_case)
                .filter(|name| !FIXED_NAMES.contains(&name.as_str()))
            {
                self.plan.types.insert(section, dimensions);
            }
            let Some(name) = entry.type_name.as_deref().map(names::adapted) else { continue };
            if asked.insert(name.clone(), dimensions).is_some_and(|earlier| earlier != dimensions) {
                self.report_entry(
                    entry,
                    &format!("an earlier entry gives the Type `{name}` another dimension; rename one"),
                );
            }
        }
        let angular = expansion::angular_kinds().filter(|_| expansion::has_angles(&self.plan.environment));
        let mut types: BTreeMap<_, _> =
            expansion::kinds().chain(angular).map(|(name, dimensions)| (name.into(), dimensions)).collect();
        types.append(&mut self.plan.types);
        types.append(&mut asked);
        self.plan.types = types;
    }

    fn apply_options(&mut self) {
        let arguments = self.arguments;
        let mut preferred = Vec::new();
        for word in &arguments.prefer {
            let name = self.plan.constants.get(&word.text).unwrap_or(&word.text).clone();
            match self.plan.environment.prefer([&name]) {
                Ok(()) => preferred.push(name),
                Err(error) => self.report(word.span, error),
            }
        }
        // One call, so that the first for a dimension wins.
        self.plan.environment.prefer(preferred).unwrap_or(());
        for word in arguments.except.iter().chain(arguments.quiet.iter().flatten()) {
            let Plan { environment, constants, types, .. } = &self.plan;
            let generated = constants.keys().chain(types.keys()).map(String::as_str).chain(FIXED_NAMES);
            let known = generated.chain(environment.units().map(|unit| unit.name()));
            if !known.clone().any(|name| name == word.text) {
                let hint = did_you_mean(&word.text, known);
                self.report(word.span, format!("this environment has no `{}`{hint}", word.text));
            }
        }
        for word in &arguments.except {
            self.plan.constants.remove(&word.text);
            self.plan.types.remove(&word.text);
        }
    }
}

fn is_typeable(dimensions: Dimensions) -> bool {
    expansion::fractions(dimensions)
        .iter()
        .all(|&(numerator, denominator)| 12 % denominator == 0 && numerator.abs() <= 12 * denominator)
}
