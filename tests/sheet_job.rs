//! Members, their schedule, and a brief sheet.

use forallpeople::{Error, Member, Sheet, calc, table};

forallpeople::units!("engineering");

#[calc]
fn beam(sheet: &mut Sheet, L: Length, w: LineLoad) {
    /// # Bending
    let M_Ed = w * L.squared() / 8;
    sheet.check(M_Ed <= 100 * kNm);
    /// # Shear
    let V_Ed = w * L / 2;
    sheet.check(150 * kN >= V_Ed);
}

/// B57 fails in bending and B140 in shear; B99 is nearest to failing.
fn data(n: i32) -> (Length, LineLoad) {
    let (span, load) = match n {
        57 => (8, 15),
        140 => (2, 165),
        99 => (5, 31),
        _ => (5, 10 + n % 7),
    };
    (span * m, load * kN / m)
}

/// One job, written in each of the ways that lead to its members.
fn jobs() -> [Sheet; 4] {
    fn plain(sheet: &mut Sheet) {
        for n in 1..=200 {
            sheet.heading(format!("B{n}"));
            beam(sheet, data(n).0, data(n).1);
        }
    }
    #[calc]
    fn in_a_loop(sheet: &mut Sheet) {
        for n in 1..=200 {
            let (span, load) = data(n);
            sheet.heading(format!("B{n}"));
            beam(sheet, span, load);
        }
    }
    #[calc]
    fn named(sheet: &mut Sheet, n: i32, L: Length, w: LineLoad) {
        sheet.heading(format!("B{n}"));
        /// # Bending
        sheet.check(w * L.squared() / 8 <= 100 * kNm);
        /// # Shear
        sheet.check((w * L / 2).at_most(150 * kN));
    }
    fn by_calls(sheet: &mut Sheet) {
        (1..=200).for_each(|n| named(sheet, n, data(n).0, data(n).1));
    }
    #[calc]
    fn by_calls_in_a_loop(sheet: &mut Sheet) {
        for n in 1..=200 {
            named(sheet, n, data(n).0, data(n).1);
        }
    }
    [plain, in_a_loop, by_calls, by_calls_in_a_loop].map(|job| {
        let mut sheet = Sheet::new("Level 2");
        job(&mut sheet);
        sheet
    })
}

fn line(member: &Member) -> String {
    let governing = member.governing().trim_start_matches("Beam › ");
    format!("{} {governing} {:.3?} {}", member.name(), member.ratio(), member.passed())
}

#[test]
fn every_member_has_its_worst_check_even_in_the_middle_of_a_long_loop() {
    let expected: Vec<String> = (1..=200)
        .map(|n| {
            let (span, load) = (data(n).0.value(), data(n).1.value());
            let (bending, shear) = (load * span * span / 8e5, load * span / 3e5);
            let (check, ratio) = if bending >= shear { ("Bending", bending) } else { ("Shear", shear) };
            format!("B{n} {check} {:.3?} {}", Some(ratio), ratio <= 1.0)
        })
        .collect();
    for sheet in jobs() {
        assert_eq!(sheet.members().iter().map(line).collect::<Vec<_>>(), expected);
        assert_eq!(sheet.brief().members(), sheet.members());
    }
}

#[test]
fn the_schedule_opens_every_format_with_the_failures() {
    for sheet in jobs() {
        for text in [sheet.to_string(), sheet.html(), sheet.markdown(), sheet.latex(), sheet.typst()] {
            let schedule = &text[text.find("2 of 200 members FAIL").unwrap()..];
            let places =
                ["B57", "B140", "B2", "B200", "Summary of checks"].map(|name| schedule.find(name).unwrap());
            assert!(places.is_sorted(), "{places:?}");
        }
    }
}

#[test]
fn every_link_leads_to_its_working() {
    for sheet in jobs().into_iter().flat_map(|sheet| [sheet.brief(), sheet]) {
        for (text, link, end, target) in [
            (sheet.html(), "href=\"#member-", '"', "id=\"member-{}\">"),
            (sheet.latex(), r"\hyperlink{member-", '}', r"\member{{}}"),
            (sheet.typst(), "member(<member-", '>', ") <member-{}>"),
        ] {
            let anchors: Vec<&str> =
                text.split(link).skip(1).map(|rest| rest.split(end).next().unwrap()).collect();
            assert!(["56", "139", "98"].iter().all(|anchor| anchors.contains(anchor)), "{anchors:?}");
            assert!(
                anchors.iter().all(|anchor| text.matches(&target.replacen("{}", anchor, 1)).count() == 1)
            );
        }
        assert!(sheet.html().contains("id=\"member-56\">B57<"));
    }
}

#[test]
fn a_brief_sheet_works_out_the_failures_and_the_nearest() {
    for sheet in jobs() {
        let (brief, whole) = (sheet.brief(), sheet.to_string());
        let text = brief.to_string();
        let headings: Vec<&str> =
            text.lines().filter(|line| line.starts_with('B') && line[1..].parse::<u8>().is_ok()).collect();
        assert_eq!(headings, ["B57", "B99", "B140"], "{text}");
        assert!(text.lines().count() < 320 && !brief.passed(), "{text}");
        assert_eq!(brief.steps().iter().filter(|step| ["OK", "FAILS"].contains(&&*step.result())).count(), 6);
        assert_eq!((brief.brief().to_string(), sheet.to_string()), (text, whole));
    }
}

#[calc]
fn read(sheet: &mut Sheet, text: &str) -> Result<(), Error> {
    /// # Span
    sheet.check(text.len() < 100);
    let L: Length = text.parse()?;
    sheet.check(L == 6 * m);
    Ok(())
}

#[test]
fn a_member_that_is_not_finished_fails_and_says_so() {
    let mut sheet = Sheet::new("");
    sheet.heading("Notes");
    sheet.note("No check, so no member.");
    for (name, text) in [("A", "6 m"), ("B", "6 kipp"), ("C", "7 m")] {
        sheet.heading(name);
        _ = read(&mut sheet, text);
    }
    let members = sheet.members();
    assert_eq!(
        members.iter().map(line).collect::<Vec<_>>(),
        ["A Span Some(0.030) true", "B Span None false", "C Span None false"]
    );
    let text = sheet.brief().to_string();
    let row = text.lines().find(|line| line.starts_with("  B ")).unwrap();
    assert!(
        row.contains("kipp") && row.ends_with("NOT FINISHED") && text.contains("No check, so no member."),
        "{text}"
    );

    let rows = String::from_utf8(table::write(&members).unwrap()).unwrap();
    assert!(
        rows.contains("kipp") && rows.ends_with(",,FALSE,NOT FINISHED\r\nC,Span,L = 6 m,,FALSE,FAILS\r\n"),
        "{rows}"
    );
}

#[test]
fn results_return_to_a_workbook() {
    #[derive(serde::Deserialize)]
    struct Row {
        name: String,
        ratio: f64,
        passed: bool,
    }
    let (members, file) = (jobs()[0].members(), format!("{}/members.xlsx", env!("CARGO_TARGET_TMPDIR")));
    table::save(&file, &members).unwrap();
    let rows = table::load::<Row>(&file).unwrap();
    assert!(rows.iter().map(|row| (&*row.name, Some(row.ratio), row.passed)).eq(members.iter().map(|it| (
        it.name(),
        it.ratio(),
        it.passed()
    ))));
}

#[test]
fn a_failure_outside_the_members_is_not_lost() {
    let mut sheet = Sheet::new("");
    sheet.check(false);
    for name in ["A", "B"] {
        sheet.heading(name);
        sheet.check(true);
    }
    let brief = sheet.brief();
    assert!(
        !brief.passed()
            && brief.to_string().contains("All 2 members pass. What lies outside the members FAILS")
    );
}

#[test]
fn hidden_and_folded_checks_govern_too() {
    #[calc]
    fn sweep(sheet: &mut Sheet, peak: f64) {
        #[hide]
        for n in 0..1000 {
            sheet.check(peak / (1 + f64::from(n - 500).abs()) <= 1);
        }
    }
    let mut sheet = Sheet::new("");
    for (name, peak) in [("A", 0.9), ("B", 400.0)] {
        sheet.heading(name);
        sweep(&mut sheet, peak);
    }
    assert_eq!(
        sheet.members().iter().map(|member| member.ratio()).collect::<Vec<_>>(),
        [Some(0.9), Some(400.0)]
    );
}

#[test]
fn one_member_has_no_schedule_and_a_sheet_that_is_off_no_members() {
    for (mut sheet, count) in [(Sheet::new(""), 1), (Sheet::off(), 0)] {
        sheet.heading("B57");
        beam(&mut sheet, 8 * m, 15 * kN / m);
        assert!(
            sheet.members().len() == count
                && !sheet.to_string().contains("Schedule")
                && !sheet.brief().passed()
        );
    }
}

#[calc]
fn cases(sheet: &mut Sheet, loads: &[i32]) {
    for load in loads {
        let V = *load * kN;
        sheet.check(V <= 100 * kN);
        sheet.check(1 * kN >= -5 * kN);
    }
}

#[test]
fn a_demand_that_passes_only_by_its_sign_reaches_the_schedule() {
    let mut sheet = Sheet::new("");
    for (name, loads) in [("A", [10, -900]), ("B", [50, -20]), ("C", [10, 10])] {
        sheet.heading(name);
        cases(&mut sheet, &loads);
    }
    assert_eq!(sheet.members().iter().map(Member::ratio).collect::<Vec<_>>(), [None, Some(0.5), Some(0.1)]);
    let text = sheet.brief().to_string();
    assert!(text.contains("negative  OK") && text.contains("-900 kN") && text.contains("50 kN ≤"), "{text}");
    assert!(String::from_utf8(table::write(sheet.members()).unwrap()).unwrap().contains("negative demand"));
}

#[test]
fn the_pass_that_governs_is_shown() {
    let mut sheet = Sheet::new("");
    cases(&mut sheet, &(0..40).map(|case| if case == 25 { 99 } else { 10 }).collect::<Vec<_>>());
    assert!(sheet.to_string().contains("99 kN ≤ 100 kN"));
}

#[test]
fn a_heading_among_the_members_that_has_no_check_is_named() {
    #[calc]
    fn job(sheet: &mut Sheet) {
        for n in 1..=40 {
            sheet.heading(format!("B{n}"));
            if n % 20 != 2 {
                sheet.check(n < 50);
            }
        }
    }
    let mut sheet = Sheet::new("");
    job(&mut sheet);
    assert!(sheet.brief().to_string().contains("All 38 members pass.\nNothing is checked under: B2, B22."));
}
