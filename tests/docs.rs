//! Keeps the manual in step with the data and the tests.

mod common;

use std::fmt::Write;
use std::fs;

fn unit_tables() -> Result<String, std::fmt::Error> {
    let mut page = String::from(
        "# Bundled units\n\nGenerated from the environment files. Each also has `kg m s A cd K mol`.\n",
    );
    for name in common::BUNDLED {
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
        "\n## Type aliases\n\nAliases of one dimension are the same type.\n\n| Alias | Dimension |\n|---|---|"
    )?;
    for (name, dimensions) in forallpeople_core::expansion::kinds() {
        writeln!(page, "| `{name}` | {dimensions} |")?;
    }
    Ok(page)
}

#[test]
fn the_unit_tables_match_the_data() {
    let page = unit_tables().unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write("docs/units.md", &page).unwrap();
    }
    assert!(fs::read_to_string("docs/units.md").unwrap() == page, "run again with UPDATE_DOCS=1");
}

#[test]
fn every_page_is_listed_and_has_its_examples_run() {
    let (readme, library) = (include_str!("../README.md"), include_str!("../src/lib.rs"));
    for page in fs::read_dir("docs").unwrap() {
        let path = format!("docs/{}", page.unwrap().file_name().display());
        assert!(readme.contains(&path) && library.contains(&path), "{path}");
    }
}
