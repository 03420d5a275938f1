//! A snapshot of the compiler's output for each ordinary mistake.
//!
//! After a change, or a new compiler, refresh them with `TRYBUILD=overwrite` and read the diff.

use std::fs;
use std::path::{Path, PathBuf};

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

#[test]
fn snapshots() {
    // trybuild compiles each case in a crate of its own, which is where `units!` looks for files.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let copies = target.join("tests/trybuild/forallpeople/ui");
    fs::create_dir_all(&copies).unwrap();
    for file in files_in("tests/ui/files") {
        fs::copy(&file, copies.join(file.file_name().unwrap())).unwrap();
    }
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

#[test]
fn each_mistake_is_one_short_error_without_binary_digits() {
    let snapshots: Vec<_> =
        files_in("tests/ui").filter(|path| path.extension().is_some_and(|end| end == "stderr")).collect();
    assert!(!snapshots.is_empty());
    for path in snapshots {
        let output = fs::read_to_string(&path).unwrap();
        assert_eq!(output.lines().filter(|line| line.starts_with("error")).count(), 1, "{path:?}");
        assert!(output.lines().count() <= 20, "{path:?}");
        assert!(
            ["UInt", "PInt", "NInt", "B0", "B1", "typenum"].iter().all(|digits| !output.contains(digits)),
            "{path:?}"
        );
    }
}
