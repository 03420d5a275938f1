//! Each layer of core uses only those below it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up, as `docs/architecture.md` draws them.
const LAYERS: [&str; 11] = [
    "error",
    "number",
    "dim",
    "units",
    "parse",
    "display",
    "file",
    "quantity",
    "temperature",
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
    for file in sources(CORE.as_ref()).iter().filter(|file| !file.ends_with("lib.rs")) {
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
