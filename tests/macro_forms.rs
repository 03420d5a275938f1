//! Each form of `units!`, under strict lints.
#![deny(warnings, missing_docs, unused_qualifications, clippy::pedantic)]
#![forbid(non_upper_case_globals, unused_imports, dead_code)]
#![expect(clippy::float_cmp, reason = "the sizes are exact")]

mod first {
    forallpeople::units!("structural");
}

mod second {
    forallpeople::units!("structural", except(m, s, Length));

    pub fn speed(m: f64, s: f64) -> f64 {
        m / s
    }
}

mod habits {
    forallpeople::units!("tests/cases/files/habits.json", quiet(N, bar, psi, lb_f));
}

mod site {
    forallpeople::units!("tests/cases/files/site.json", prefer(r#in), except(fifth));
}

mod relative {
    forallpeople::units!("tests/cases/files/relative.yaml");
}

#[test]
fn one_bundled_name_gives_one_set_of_types() {
    let force: first::Force = 5 * second::kN;
    assert_eq!(force.to_string(), "5.000 kN");
    assert_eq!(second::speed(6.0, 2.0), 3.0);
}

#[test]
fn the_users_own_items_win() {
    forallpeople::units!("structural");
    const N: usize = 4;
    struct Force(Length);
    assert_eq!(Force([m; N].into_iter().sum()).0.to_string(), "4.000 m");
}

#[test]
fn two_calls_share_a_scope() {
    forallpeople::units!("structural");
    forallpeople::units!("electrical");
    assert_eq!((2 * kN / (4 * kV)).to_string(), "0.500 m⁻¹·s·A");
}

#[test]
fn a_hand_edited_file() {
    use habits::{bar, deg, grav, r#in, kNm, lb_f, odd, psi, rho, root};
    let sizes =
        [kNm.value(), bar.value(), psi.value(), lb_f.value(), r#in.value(), grav.value(), root.value(), deg];
    assert_eq!(
        sizes,
        [1000.0, 1e5, 6_894.757_293_168_362, 4.448_221_615_260_5, 0.0254, 9.80665, 1e6, 1_f64.to_radians()]
    );
    assert_eq!(
        [(5 * kNm).to_string(), (1200 * rho).to_string(), (2 * root).to_string()],
        ["5.000 kN·m", "1200.000 kg·m⁻³", "2.000 MPa√m"]
    );
    assert_eq!(odd.html().to_string(), "1.000 &lt;b&gt;50%_x&amp;y&lt;/b&gt;");
    assert_eq!(odd.latex().to_string(), r"1.000\ \mathrm{<b>50\%\_x\&y</b>}");
    let loaded = forallpeople::Environment::load("tests/cases/files/habits.json").unwrap();
    assert!(habits::environment().units().eq(loaded.units()));
    assert_eq!(habits::environment().warnings(), loaded.warnings());
}

#[test]
fn awkward_names_and_type_keys() {
    let toughness: site::Toughness = 2 * site::MPa_rootm;
    assert_eq!(toughness.to_string(), "2.000 MPa·m^0.5");
    assert_eq!(
        [
            site::_2x4.value(),
            site::self_.value(),
            site::environment_.value(),
            site::m2.value(),
            site::degF.value()
        ],
        [0.0381, 2.0, 3.0, 1.0, 5.0 / 9.0]
    );
    assert_eq!((site::percent, site::m.to_string().as_str()), (0.01, "39.370 in"));
    assert_eq!("2 fifth".parse::<site::Physical>().unwrap().powi(5).to_string(), "1259.843 in");
}

#[test]
fn relative_definitions_and_the_eighth_axis() {
    use relative::{Money, Physical, USD, cent, ft, hour, kN, m2, mm2};
    assert_eq!([ft.value(), mm2.value(), kN.value(), hour.value()], [0.3048, 1e-6, 1000.0, 3600.0]);
    let price = 1500 * USD / m2;
    let cost: Money = price * (2 * m2) + 50 * cent;
    assert_eq!(
        [price.to_string(), cost.to_string(), (5 * mm2).to_string()],
        ["1500.000 USD·m⁻²", "3000.500 USD", "5.000 mm²"]
    );
    assert_eq!("1500 USD/m2".parse::<Physical>().unwrap(), price);
    assert!(Physical::from(USD).try_add(ft).is_err());
}

#[test]
fn except_settles_a_clash_between_files() {
    forallpeople::units!("default", "us_customary", except(F));
    let read = |text: &str| text.parse::<Physical>().unwrap().to_string();
    assert_eq!([read("2 F"), read("9 degF"), (2 * C / V).to_string()], ["2.000 F", "9.000 °F", "2.000 F"]);
}
