//! Keeps the manual in step with the data and the tests.

mod common;

use forallpeople_core::expansion::{angular_kinds, kinds, known_units};
use std::fmt::Write;
use std::fs;

fn unit_tables() -> Result<String, std::fmt::Error> {
    let mut page = String::from(
        "# Bundled units\n\nGenerated from the environment files. Each also has `kg m s A cd K mol`.\n",
    );
    for name in common::BUNDLED.into_iter().chain(common::NEWER) {
        writeln!(
            page,
            "\n## {name}\n\n| Name | Symbol | Kind | Size in SI | Aliases |\n|---|---|---|---|---|"
        )?;
        for unit in common::bundled(name).units() {
            let kind = format!("{:?}{}", unit.kind(), if unit.is_default() { ", default" } else { "" })
                .to_lowercase();
            let aliases = unit.aliases().collect::<Vec<_>>().join(", ");
            writeln!(
                page,
                "| `{}` | {} | {kind} | {:?} {} | {aliases} |",
                unit.name(),
                unit.symbol(),
                unit.size(),
                unit.dimensions()
            )?;
        }
    }
    writeln!(
        page,
        "\n## Type aliases\n\nAliases of one dimension are the same type. The last four exist only where angles are on.\n\n| Alias | Dimension |\n|---|---|"
    )?;
    for (name, dimensions) in kinds().chain(angular_kinds()) {
        writeln!(page, "| `{name}` | {dimensions} |")?;
    }
    Ok(page)
}

fn catalogue_table() -> Result<String, std::fmt::Error> {
    let mut page = String::from(
        "# The catalogue\n\nGenerated from `environments/catalogue.txt`. `with(…)` takes any name or spelling here, and text \
         reads them\nall once it is open to the catalogue. A spelling with `?`, `^` or `!` counts only where the expected dimension \
         calls for\nit. Words of four letters or more also have a plural.\n\n\
         | Name | Symbol | Size in SI | System | Prefixes in text | Other spellings |\n|---|---|---|---|---|---|\n",
    );
    for ([name, symbol, system, prefixes, spellings], size, dimensions) in known_units() {
        let units = if dimensions.is_dimensionless() { String::new() } else { format!(" {dimensions}") };
        let spellings = if spellings.is_empty() { String::new() } else { format!("`{spellings}`") };
        writeln!(page, "| `{name}` | `{symbol}` | {size:?}{units} | {system} | {prefixes} | {spellings} |")?;
    }
    Ok(page)
}

#[test]
fn the_unit_tables_match_the_data() {
    for (path, page) in
        [("docs/units.md", unit_tables().unwrap()), ("docs/catalogue.md", catalogue_table().unwrap())]
    {
        if std::env::var_os("UPDATE_DOCS").is_some() {
            fs::write(path, &page).unwrap();
        }
        assert!(fs::read_to_string(path).unwrap() == page, "run again with UPDATE_DOCS=1");
    }
}

#[test]
fn every_page_is_listed_and_has_its_examples_run() {
    let (readme, library) = (include_str!("../README.md"), include_str!("../src/lib.rs"));
    for page in fs::read_dir("docs").unwrap() {
        let path = format!("docs/{}", page.unwrap().file_name().display());
        assert!(readme.contains(&path) && (library.contains(&path) || path.ends_with(".png")), "{path}");
    }
}
