//! Checks the 200 steel beams of a workbook, and saves a brief sheet and a workbook of results.
//!
//! `cargo run --example job [file…]` saves `job.html` and `job-results.xlsx`, or the sheets that you name.

use forallpeople::{Sheet, calc, table};

forallpeople::units!("engineering");

#[derive(serde::Deserialize)]
struct Row {
    beam: String,
    span: Length,
    permanent: LineLoad,
    imposed: LineLoad,
    section: String,
}

#[derive(serde::Serialize)]
struct Section {
    section: &'static str,
    modulus: SectionModulus,
    inertia: SecondMoment,
    #[serde(rename = "shear area")]
    shear_area: Area,
}

fn sections() -> [Section; 4] {
    [
        ("IPE 240", 367, 3892, 19.1),
        ("IPE 300", 628, 8356, 25.7),
        ("IPE 360", 1019, 16270, 35.1),
        ("IPE 450", 1702, 33740, 50.8),
    ]
    .map(|(section, modulus, inertia, area)| Section {
        section,
        modulus: modulus * cm.cubed(),
        inertia: inertia * cm.powi::<4>(),
        shear_area: area * cm.squared(),
    })
}

/// Simply supported and restrained, to EN 1993-1-1.
#[calc]
fn beam(sheet: &mut Sheet, L: Length, g_k: LineLoad, q_k: LineLoad, section: &Section) {
    let (W_pl, I_y, A_v) = (section.modulus, section.inertia, section.shear_area);
    let (f_y, E) = (355 * MPa, 210 * GPa);
    let w_Ed = 1.35 * g_k + 1.5 * q_k;

    /// # Bending
    let M_Ed = w_Ed * L.squared() / 8;
    let M_Rd = W_pl * f_y;
    sheet.check(M_Ed <= M_Rd);
    sheet.plot("Bending moment", (0..=40).map(|n| L * n / 40).map(|x| (x, w_Ed * x * (L - x) / 2)));

    /// # Shear
    let V_Ed = w_Ed * L / 2;
    let V_Rd = A_v * f_y / 3.sqrt();
    sheet.check(V_Ed <= V_Rd);

    /// # Deflection
    let delta = 5 * q_k * L.powi::<4>() / (384 * E * I_y);
    sheet.check(delta <= L / 360);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut sheet = Sheet::new("Level 2 beams").project("Example").author("forallpeople").date("2026-12-21");
    let sections = sections();
    sheet.heading("Sections");
    sheet.table("Steel S355", &sections);

    for row in table::load::<Row>(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/beams.xlsx"))? {
        let section = sections.iter().find(|own| own.section == row.section).ok_or("unknown section")?;
        sheet.heading(row.beam);
        sheet.note(row.section);
        beam(&mut sheet, row.span, row.permanent, row.imposed, section);
    }

    let (brief, members) = (sheet.brief(), sheet.members());
    println!("{brief}");
    let files: Vec<String> = std::env::args().skip(1).collect();
    if files.is_empty() {
        brief.save("job.html")?;
        table::save("job-results.xlsx", &members)?;
    }
    files.iter().try_for_each(|file| brief.save(file))?;

    // Worked separately in plain numbers, in N and mm.
    let failed = members.iter().filter(|member| !member.passed());
    let failed: Vec<String> = failed
        .map(|it| format!("{} {} {:.3}", it.name(), it.governing(), it.ratio().unwrap_or(0.0)))
        .collect();
    assert_eq!(
        (members.len(), failed),
        (200, ["B57 Deflection 1.196", "B140 Shear 1.086", "B183 Deflection 1.127"].map(String::from).into())
    );
    Ok(())
}
