//! Each layer of core uses only those below it, and the files of `units/` make no circle.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up, as `docs/architecture.md` draws them.
const LAYERS: [&str; 12] = [
    "error",
    "number",
    "dim",
    "units",
    "parse",
    "display",
    "file",
    "quantity",
    "temperature",
    "numeric",
    "interop",
    "expansion",
];
const CORE: &str = "forallpeople-core/src";

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// The paths in `code` that leave the layers up to `height`, for a module `depth` below the root.
fn upward_paths(code: &str, height: usize, depth: usize) -> Vec<&str> {
    let to_the_root = "super::".repeat(depth);
    let goes_up = |line: &&str| {
        let mut targets = line.split("crate::").skip(1).chain(line.split(&to_the_root).skip(1));
        let is_import = !line.starts_with(' ') || !line.contains("super::") || line.contains("crate::");
        is_import
            && targets.any(|path| {
                let first = path.split(|c: char| !c.is_alphanumeric()).next();
                !LAYERS[..=height].iter().any(|&layer| first == Some(layer))
            })
    };
    code.lines().filter(|line| !line.trim_start().starts_with("//")).filter(goes_up).collect()
}

#[test]
fn no_import_goes_up() {
    for file in
        sources(CORE.as_ref()).iter().filter(|file| !file.ends_with("lib.rs") && !file.ends_with("bare.bin"))
    {
        let path = file.strip_prefix(CORE).unwrap().with_extension("");
        let height = LAYERS.iter().position(|layer| path.starts_with(layer));
        let height = height.unwrap_or_else(|| panic!("{path:?} is in no layer"));
        let depth = path.iter().filter(|&part| part != "mod").count();
        assert_eq!(upward_paths(&fs::read_to_string(file).unwrap(), height, depth), [""; 0], "{file:?}");
    }
}

#[test]
fn an_import_that_goes_up_is_found() {
    for line in
        ["use crate::parse::x;", "use crate::{error, parse};", "use super::super::file;", "  crate::Shown"]
    {
        assert_eq!(upward_paths(line, 3, 2), [line]);
    }
    assert!(upward_paths("use crate::dim::Dim;\nuse super::set;", 3, 2).is_empty());
}

/// The rooms of `units/`, each with its files from the bottom up.
const UNITS: [(&str, &[&str]); 5] = [
    ("unit", &["tag", "style", "reading", "measure", "si", "entry"]),
    (
        "tables",
        &[
            "rows",
            "map",
            "spellings",
            "families",
            "compounds",
            "memo",
            "everyday",
            "label",
            "choice",
            "index",
            "set",
            "naming",
            "bare",
        ],
    ),
    ("catalogue", &[]),
    ("words", &[]),
    ("builder", &["names", "families", "everyday"]),
];

/// The room, and the file in it, that a path from `units/` leads to. A room's own `mod` is on top.
fn rank(path: &[&str]) -> (usize, usize) {
    let room = UNITS
        .iter()
        .position(|(room, _)| *room == path[0])
        .unwrap_or_else(|| panic!("{path:?} is in no room"));
    let files = UNITS[room].1;
    let file = path.get(1).and_then(|name| files.iter().position(|file| file == name));
    (room, file.unwrap_or(files.len()))
}

#[test]
fn a_file_of_units_uses_only_those_before_it() {
    let folder = Path::new(CORE).join("units");
    let mut imports = 0;
    for file in sources(&folder).iter().filter(|file| file.extension().is_some_and(|own| own == "rs")) {
        let path = file.strip_prefix(&folder).unwrap().with_extension("");
        let path: Vec<&str> =
            path.iter().map(|part| part.to_str().unwrap()).filter(|&part| part != "mod").collect();
        let Some((_, parent)) = path.split_last() else { continue };
        let (room, place) = rank(&path);
        assert!(
            parent.is_empty() || UNITS[room].1.is_empty() || place < UNITS[room].1.len(),
            "{file:?} is not listed"
        );
        for line in fs::read_to_string(file).unwrap().lines() {
            let (start, rest) = match (line.split_once("use crate::units::"), line.split_once("use super::"))
            {
                (Some((_, rest)), _) => (&[][..], rest),
                (_, Some((_, rest))) if !line.starts_with(' ') => (parent, rest),
                _ => continue,
            };
            let target: Vec<&str> =
                start.iter().copied().chain(rest.split([':', ';']).filter(|part| !part.is_empty())).collect();
            assert!(rank(&target) <= (room, place), "{file:?} goes up with `{line}`");
            imports += 1;
        }
    }
    assert!(imports > 50, "{imports}");
}

/// The stages of `parse/`, in order.
const PARSE: [&str; 12] = [
    "number", "split", "algebra", "literal", "case", "senses", "forms", "readings", "advice", "rule",
    "written", "sums",
];

#[test]
fn a_stage_of_parse_uses_only_those_before_it() {
    let folder = Path::new(CORE).join("parse");
    for file in
        sources(&folder).iter().filter(|file| file.parent() == Some(&folder) && !file.ends_with("mod.rs"))
    {
        let own = PARSE.iter().position(|stage| file.file_stem().unwrap() == *stage).expect("a listed stage");
        let source = fs::read_to_string(file).unwrap();
        assert!(!source.contains("crate::parse"), "{file:?}");
        let imports = source.lines().filter_map(|line| line.strip_prefix("use super::"));
        for word in imports.flat_map(|path| path.split(|c: char| !c.is_alphabetic())) {
            assert!(!PARSE[own..].contains(&word), "{file:?} uses {word}");
        }
    }
}
