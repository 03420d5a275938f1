//! The members of a job: its top-level headings that have checks under them.

use super::grid::Verdict;
use super::output::text;
use super::proof::Line;
use super::record::{Entry, Kind, Rank, Section, Worst};
use std::collections::HashSet;
use std::prelude::rust_2024::*;

/// A top-level heading of a [`Sheet`](super::Sheet) that has checks under it, such as one beam of a job.
///
/// It serializes as a row of `name`, `governing`, `requirement`, `ratio`, `passed` and `verdict`.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    name: String,
    governing: String,
    requirement: String,
    ratio: Option<f64>,
    verdict: Verdict,
}

impl Member {
    pub(super) fn of(part: &Part<'_>) -> Member {
        let line = part.line();
        Member {
            name: part.name(),
            governing: part.governing(),
            requirement: match (line.formula.map(|formula| text::plain(&formula, false)), part.worst.rank) {
                (Some(claim), Rank::Doubtful) => claim + ", with a negative demand",
                (Some(claim), _) => claim,
                (None, _) => part.worst.note.as_deref().unwrap_or_default().into(),
            },
            ratio: line.ratio.map(|ratio| ratio.value),
            verdict: part.verdict(),
        }
    }

    /// Its heading.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it was finished, and all its checks passed.
    pub fn passed(&self) -> bool {
        self.verdict == Verdict::Passed
    }

    /// The path of its worst check below it, such as `Bending › Midspan`; or of the place where it was left unfinished.
    /// It is empty if that lies right under the member.
    pub fn governing(&self) -> &str {
        &self.governing
    }

    /// The demand of that check over its capacity. It is `None` if the check has no ratio, as `==` has none, or the
    /// member is not finished.
    pub fn ratio(&self) -> Option<f64> {
        self.ratio
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Member {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let mut row = serializer.serialize_struct("Member", 6)?;
        row.serialize_field("name", &self.name)?;
        row.serialize_field("governing", &self.governing)?;
        row.serialize_field("requirement", &self.requirement)?;
        row.serialize_field("ratio", &self.ratio)?;
        row.serialize_field("passed", &self.passed())?;
        row.serialize_field("verdict", self.verdict.words())?;
        row.end()
    }
}

/// A member, as a part of the record.
pub(super) struct Part<'a> {
    pub(super) section: &'a Section,
    pub(super) worst: &'a Worst,
    /// Whether its heading is on the page.
    pub(super) is_shown: bool,
}

impl Part<'_> {
    pub(super) fn verdict(&self) -> Verdict {
        match self.worst.rank {
            Rank::Passed(_) | Rank::Doubtful => Verdict::Passed,
            Rank::Failed(_) => Verdict::Failed,
            Rank::Unfinished => Verdict::Unfinished,
        }
    }

    /// That of its worst check. It is empty if the member is not finished.
    pub(super) fn line(&self) -> Line {
        self.worst.check.as_ref().map(Line::of).unwrap_or_default()
    }

    pub(super) fn governing(&self) -> String {
        self.worst.path.join(" › ")
    }

    pub(super) fn name(&self) -> String {
        self.section.title().unwrap_or_default().into()
    }
}

/// A function that names its members as it runs only leads to them.
fn is_level(section: &Section) -> bool {
    section.is_titled() && (matches!(section.kind, Kind::Heading { .. }) || !section.has_named_part())
}

pub(super) fn parts(root: &Section) -> Vec<Part<'_>> {
    fn gather<'a>(outer: &'a Section, is_shown: bool, parts: &mut Vec<Part<'a>>) {
        for section in outer.sections() {
            let is_shown = is_shown && !section.is_left_out();
            match &section.worst {
                Some(worst) if is_level(section) => parts.push(Part { section, worst, is_shown }),
                Some(_) => gather(section, is_shown, parts),
                None => {}
            }
        }
    }
    let mut parts = Vec::new();
    gather(root, true, &mut parts);
    parts
}

/// The top-level headings that have no checks, though members stand before and after them.
pub(super) fn unchecked(root: &Section) -> Vec<String> {
    fn levels<'a>(outer: &'a Section, all: &mut Vec<&'a Section>) {
        outer
            .sections()
            .for_each(|section| if is_level(section) { all.push(section) } else { levels(section, all) });
    }
    let mut all = Vec::new();
    levels(root, &mut all);
    let end = all.iter().rposition(|section| section.worst.is_some()).unwrap_or(0);
    let among = all[..end].iter().skip_while(|section| section.worst.is_none());
    let named = among
        .filter(|section| section.worst.is_none() && matches!(section.kind, Kind::Heading { rank: 0, .. }));
    named.filter_map(|section| section.title().map(String::from)).collect()
}

/// Leaves out the members that pass, but for the one nearest to failing and any that pass only by a sign.
pub(super) fn abridge(root: &mut Section) {
    /// Tells whether all its members are now left out; `None` if it has none.
    fn within(outer: &mut Section, kept: &HashSet<*const Section>) -> Option<bool> {
        let mut are_all_out = None;
        for entry in &mut outer.entries {
            let Entry::Section(section) = entry else { continue };
            let is_out = match section.worst {
                Some(_) if is_level(section) => Some(!kept.contains(&std::ptr::from_ref(section))),
                Some(_) => within(section, kept),
                None => None,
            };
            // What leads only to such members, as their pass and its inputs, goes with them.
            section.is_folded |= is_out == Some(true) && section.tally.passed();
            are_all_out = [are_all_out, is_out].into_iter().flatten().min();
        }
        are_all_out
    }
    let (passed, failed): (Vec<Part<'_>>, Vec<Part<'_>>) =
        parts(root).into_iter().partition(|part| part.worst.rank < Rank::Doubtful);
    let nearest = passed
        .into_iter()
        .reduce(|nearest, part| if part.worst.rank > nearest.worst.rank { part } else { nearest });
    let kept = failed.into_iter().chain(nearest).map(|part| std::ptr::from_ref(part.section)).collect();
    within(root, &kept);
}
