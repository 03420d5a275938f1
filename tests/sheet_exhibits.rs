//! Tables and plots on a sheet.

use forallpeople::Sheet;
use serde::Serialize;

forallpeople::units!("engineering");

const MARKUP: &str = r#"<b>a & b</b> 5% $x_1$ \input{x} #let *b* [d](e) "q" | ~"#;

#[derive(Serialize)]
struct Layer {
    soil: &'static str,
    depth: Length,
    weight: Option<UnitWeight>,
    sample: u32,
}

fn text(add: impl FnOnce(&mut Sheet)) -> String {
    let mut sheet = Sheet::new("");
    add(&mut sheet);
    sheet.to_string().trim().into()
}

#[test]
fn a_table_has_each_unit_in_its_heading() {
    let layers = [
        Layer { soil: "Clay", depth: 1.5 * m, weight: None, sample: 12_345_678 },
        Layer { soil: "Sand", depth: 104_325 * mm, weight: Some(55 * kN / 3 / m.cubed()), sample: 7 },
    ];
    assert_eq!(
        text(|sheet| sheet.table("Strata", &layers)).lines().collect::<Vec<_>>(),
        [
            "Strata",
            "  soil  depth (m)  weight (kN/m³)    sample",
            "  Clay        1.5                  12345678",
            "  Sand    104.325           18.33         7",
        ]
    );
}

#[test]
fn rows_may_have_no_names() {
    let cold = Temperature::from_celsius(-5.0);
    assert_eq!(
        text(|sheet| sheet.table("T", [(2 * ft, cold), (6 * inch, cold)])),
        "T\n   ft  °C\n    2  -5\n  0.5  -5"
    );
    assert_eq!(text(|sheet| sheet.table("T", [kN, 500 * N])), "T\n   kN\n    1\n  0.5");
}

#[test]
fn a_wide_table_goes_on_below_with_its_first_column() {
    let text = text(|sheet| sheet.table("T", [(1000..1040).collect::<Vec<i32>>()]));
    assert!(text.lines().all(|line| line.len() <= 100) && text.matches("1000").count() == 4, "{text}");
    assert!((1001..1040).all(|cell| text.matches(&cell.to_string()).count() == 1));
}

#[test]
fn what_is_no_table_gives_a_note() {
    assert!(text(|sheet| sheet.table("T", [kN; 0])).ends_with("The table has no rows."));
    let mixed = [Physical::from(kN), Physical::from(m)];
    assert!(
        text(|sheet| sheet.table("T", mixed))
            .contains("cannot be shown: row 2, column 1: the column is in `kN`")
    );
    assert!(
        text(|sheet| sheet.table("T", [(1, vec![2, 3])]))
            .contains("row 1, column 2: this does not fit in one cell")
    );
}

fn plotted(points: impl IntoIterator<Item = (f64, f64)>) -> Sheet {
    let mut sheet = Sheet::new("");
    sheet.plot("P", points.into_iter().map(|(x, y)| (x * m, y * kN)));
    sheet
}

/// The texts of the drawing.
fn labels(sheet: &Sheet) -> String {
    let html = sheet.html();
    let texts: Vec<&str> =
        html.split("</text>").filter_map(|part| part.split_once("<text ")?.1.split('>').nth(1)).collect();
    texts.join(" ")
}

#[test]
fn axes_have_round_ticks_and_units() {
    let sheet = plotted((0..=40).map(|n| 0.15 * f64::from(n)).map(|x| (x, 6.0 * x * (6.0 - x) - 1.5)));
    assert_eq!(labels(&sheet), "0 1 2 3 4 5 6 -10 0 10 20 30 40 50 60 m kN 52.5 -1.5");
    assert!(sheet.to_string().ends_with("Greatest: 52.5 kN at 3 m. Least: -1.5 kN at 0 m."));

    let mut sheet = Sheet::new("");
    let points = [(0.1, 68.0), (0.3, 104.0)].map(|(x, t)| (x, Temperature::from_fahrenheit(t)));
    sheet.plot("P", points.iter());
    assert_eq!(labels(&sheet), "0.1 0.15 0.2 0.25 0.3 60 70 80 90 100 110 °F 104 68");
}

#[test]
fn odd_points_give_a_picture_or_say_why_not() {
    let (nan, huge) = (f64::NAN, f64::MAX / 2e3);
    type Case<'a> = (&'a [(f64, f64)], &'a str, bool);
    let cases: [Case<'_>; 7] = [
        (&[], "Nothing is plotted: there are no points.", false),
        (&[(1.0, nan), (f64::INFINITY, 1.0)], "no point is a pair of finite, real numbers.", false),
        (&[(0.0, -huge), (1.0, huge)], "too large or too small for an axis.", false),
        (&[(2.0, 5.0)], "One point: 5 kN at 2 m.", true),
        (&[(0.0, 0.0), (2.0, 0.0)], "Constant: 0 kN.", true),
        (&[(0.0, 1.0), (1.0, nan), (2.0, 3.0), (3.0, 2.0)], "Left out, as not finite: 1 of 4 points.", true),
        (
            &[(0.0, 5.0), (2.0, 5.0), (2.0, -5.0), (4.0, -5.0)],
            "Greatest: 5 kN at 0 m. Least: -5 kN at 2 m.",
            true,
        ),
    ];
    for (points, note, is_drawn) in cases {
        let sheet = plotted(points.iter().copied());
        assert!(sheet.to_string().ends_with(note), "{sheet}");
        let marks = [
            (sheet.html(), "<svg"),
            (sheet.latex(), "{picture}"),
            (sheet.typst(), "spot(\""),
            (sheet.markdown(), "image/png"),
        ];
        for (text, mark) in marks {
            assert!(
                text.contains(mark) == is_drawn && !text.contains("NaN,") && !text.contains("inf,"),
                "{text}"
            );
        }
    }
    let mixed = [(1, Physical::ZERO), (2, Physical::from(kN)), (3, Physical::from(m))];
    assert!(text(|sheet| sheet.plot("P", mixed)).ends_with("differ in dimension."));
}

#[test]
fn a_million_points_keep_their_spike_in_a_small_file() {
    let height = |n: i32| if n == 654_321 { 9.0 } else { f64::from(n).sin() };
    let sheet = plotted((0..1_000_000).map(|n| (f64::from(n) / 1e5, height(n))));
    assert!(sheet.to_string().contains("Greatest: 9 kN at 6.543 m. Least: -1 kN"));
    assert!(
        [sheet.html(), sheet.latex(), sheet.typst(), sheet.markdown()]
            .iter()
            .all(|text| text.len() < 120_000)
    );
}

/// `scripts/sheets.sh` compiles what this saves.
#[test]
fn titles_and_cells_stay_text() {
    let mut sheet = Sheet::new("Exhibits");
    for name in [MARKUP, &"L02_NORTH_TRANSFER_BEAM_".repeat(4)] {
        sheet.heading(name);
        sheet.note(MARKUP);
        sheet.check(name == MARKUP);
    }
    sheet.table(MARKUP, [std::collections::BTreeMap::from([(MARKUP, MARKUP), ("[x]", "- 1.")])]);
    sheet.table(
        "Wide",
        (1..4).map(|row| (1..=16).map(|column| f64::from(row * column) * kN / 7).collect::<Vec<_>>()),
    );
    sheet
        .plot(MARKUP, [(0.0, 40.0), (2.0, 40.0), (2.0, -15.0), (5.0, -15.0)].map(|(x, y)| (x * ft, y * kip)));
    sheet.plot(
        "Gaps",
        (0..2000).map(f64::from).map(|n| (n * kHz, (n / 90.0).sin().sqrt() * 1e9 * mm.powi::<4>())),
    );
    sheet.plot("One point", [(30 * deg, 2 * kOhm)]);
    sheet.plot("Dense", (0..20_000).map(f64::from).map(|n| (n, (n / 7.0).sin() * (-n / 9e3).exp() * uF)));
    sheet.plot("Loops", (0..20_000).map(|n| f64::from(n) * 0.0628).map(|angle| (angle.cos(), angle.sin())));
    sheet.plot("None", [(1, 1); 0]);
    assert!(
        !sheet.html().contains("<b>")
            && !sheet.latex().contains(r"\input")
            && !sheet.markdown().contains(" | ~")
    );
    assert!(sheet.html().contains("L02_NO<wbr>RTH_TR"));
    assert!(!sheet.typst().contains(r#" "q" "#));
    for extension in ["md", "tex", "typ", "html"] {
        sheet.save(format!("{}/exhibits.{extension}", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    }
}

#[test]
fn a_loop_that_is_run_many_times_keeps_its_shape() {
    let sheet = plotted((0..20_000).map(|n| f64::from(n) * 0.0628).map(|angle| (angle.cos(), angle.sin())));
    let html = sheet.html();
    let curves = html.split("#1F4E99\" stroke-width").skip(1).map(|rest| rest.split('"').nth(5).unwrap());
    for curve in curves {
        let points: Vec<Vec<f64>> = curve
            .split_whitespace()
            .map(|pair| pair.split(',').map(|n| n.parse().unwrap()).collect())
            .collect();
        assert!(
            points.len() > 1
                && points
                    .windows(2)
                    .all(|pair| (pair[0][0] - pair[1][0]).hypot(pair[0][1] - pair[1][1]) < 15.0)
        );
    }
    assert!(html.contains("#1F4E99\" stroke-width"), "{sheet}");

    let mut random = fastrand::Rng::with_seed(1);
    assert!(
        plotted((0..100_000).map(|_| (random.f64(), random.f64()))).to_string().contains("too often to draw")
    );
}

#[test]
fn extremes_that_are_near_each_other_have_the_figures_to_tell_them_apart() {
    let sheet = plotted([(12_500.0, 101.32), (12_500.4, 101.34), (12_500.8, 101.33)]);
    assert!(
        sheet.to_string().ends_with("Greatest: 101.34 kN at 12500.4 m. Least: 101.32 kN at 12500 m."),
        "{sheet}"
    );
}
