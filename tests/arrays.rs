//! Quantities around `ndarray` and `nalgebra` values, and the smaller integrations.

use approx::{assert_abs_diff_eq, assert_relative_eq, assert_relative_ne, assert_ulps_eq};
use forallpeople::Valued;
use nalgebra::{DMatrix, DVector, Matrix2, Vector2, Vector3};
use ndarray::{Array2, Axis, array};
use num_complex::Complex64;

forallpeople::units!("structural", "electrical");

#[test]
fn wrapping_an_array_copies_nothing() {
    let (left, right) = (array![1.0, 2.0], array![1.0, 2.0]);
    let places = [left.as_ptr(), right.as_ptr()];
    let (left, right) = (left * kN, kN * right);
    assert_eq!([left.value_ref().as_ptr(), right.value_ref().as_ptr()], places);
    assert_eq!((2 * (left + &right) * m / 4.0).value().as_ptr(), places[0]);
}

#[test]
fn ndarray_arithmetic() {
    let a: Valued<Force, Array2<f64>> = array![[5.0, 3.5], [3.5, 5.0]] * kN;
    let b = kN * array![[7.7, 6.6], [6.6, 7.7]];
    assert_eq!((&a + &b).to_string(), "[[12.700, 10.100],\n [10.100, 12.700]] kN");
    assert_eq!(a.dot(&b).to_string(), "[[61.600, 59.950],\n [59.950, 61.600]] kN²");
    let plain: Array2<f64> = &a / &b;
    assert_eq!(format!("{:.4}", plain.row(0)), "[0.6494, 0.5303]");
    assert_eq!(
        [a.at([0, 1]), a.sum(), (-&a * 2).at((0, 0)), (&a - 1 * kN).at([1, 1])],
        [3.5 * kN, 17 * kN, -10 * kN, 4 * kN]
    );
    assert_eq!((a.get([2, 0]), a.shape(), a.iter().len()), (None, &[2, 2][..], 4));
    assert_eq!(a.sum_axis(Axis(0)).to(N).round(0).to_string(), "[8500, 8500] N");
    assert_eq!((1.0 / (&array![2.0, 4.0] * s)).to_string(), "[500.000, 250.000] mHz");
    assert_eq!(a.clone().value_in(kN), array![[5.0, 3.5], [3.5, 5.0]]);
    let mut c = a;
    c += &b;
    c *= 2.0;
    c.set([0, 0], 0.0 * kip);
    assert_eq!(format!("{c:.1}"), "[[ 0.0, 20.2],\n [20.2, 25.4]] kN");
}

#[test]
fn ndarray_linear_algebra() {
    let (arm, force) = (array![2.0, 0.0, 0.0] * ft, array![0.0, 3.0, 4.0] * kip);
    assert_eq!(arm.cross(&force).unwrap().to_string(), "[ 0.000, -8.000,  6.000] kip·ft");
    assert_eq!([force.norm().to_string(), force.dot(&force).to_string()], ["5.000 kip", "25.000 kip²"]);
    let stiffness = array![[2.0, 1.0], [0.0, 4.0]] * kN / mm;
    assert_eq!(stiffness.transpose().at([1, 0]), kN / mm);
    assert_eq!(stiffness.solve(&(array![4.0, 8.0] * kN)).unwrap().to_string(), "[1.000, 2.000] mm");
    let identity: Array2<f64> = stiffness.try_inverse().unwrap().dot(&stiffness);
    assert!((identity - Array2::<f64>::eye(2)).iter().all(|error| error.abs() < 1e-15));
    assert!(stiffness.solve(&force).is_none() && (array![[1.0, 2.0]] * m).try_inverse().is_none());
}

#[test]
fn nalgebra_arithmetic_and_linear_algebra() {
    let (a, b) = (Matrix2::new(5.0, 3.5, 3.5, 5.0) * kN, kN * Matrix2::new(7.7, 6.6, 6.6, 7.7));
    assert_eq!((a + b).to_string(), "[[12.700, 10.100],\n [10.100, 12.700]] kN");
    assert_eq!((a * b).to_string(), "[[61.600, 59.950],\n [59.950, 61.600]] kN²");
    let plain: Matrix2<f64> = a.component_div(&b);
    assert_relative_eq!(plain[(0, 1)], 3.5 / 6.6);
    assert_eq!((a.component_mul(&b).at((0, 0)), a.get((5, 5)), a.sum()), (38.5 * kN * kN, None, 17 * kN));
    let (arm, force) = (Vector3::new(2.0, 0.0, 0.0) * m, Vector3::new(0.0, 3.0, 4.0) * kN);
    assert_eq!(arm.cross(&force).transpose().to_string(), "[[ 0.000, -8.000,  6.000]] kN·m");
    assert_eq!((force.norm(), force.dot(&arm)), (5 * kN, 0.0 * kNm));
    let stiffness = Matrix2::new(2.0, 1.0, 0.0, 4.0) * kN / mm;
    let load = Vector2::new(4.0, 8.0) * kN;
    assert_relative_eq!(stiffness.solve(&load).unwrap(), Vector2::new(1.0, 2.0) * mm);
    assert_relative_eq!(stiffness.try_inverse().unwrap() * load, Vector2::new(1.0, 2.0) * mm);
    let (singular, load) = (DMatrix::repeat(2, 2, 1.0) * kN / m, DVector::repeat(2, 1.0) * kN);
    assert!(singular.solve(&load).is_none() && singular.try_inverse().is_none());
    assert_eq!((&singular * &load).at(0), 2 * kN * kN / m);
}

#[test]
fn grids_in_reports() {
    let grid = array![[1.0, 2.0], [3.0, 0.0001]] * kip;
    assert_eq!(
        grid.latex().to_string(),
        r"\begin{bmatrix} 1.000 & 2.000 \\ 3.000 & 1.000 \times 10^{-4} \end{bmatrix}\ \mathrm{kip}"
    );
    assert!(format!("{:.0}", grid.html()).ends_with("<tr><td>3</td><td>0</td></tr></table> kip"));
    assert_eq!((Array2::<f64>::zeros((0, 3)) * m).to_string(), "[] m");
}

#[test]
fn a_frame_matrix_mixes_dimensions() {
    let (p, zero) = (|text: &str| text.parse::<Physical>().unwrap(), Physical::ZERO);
    let stiffness =
        array![[p("500 kN/m"), zero, zero], [zero, p("12 kN/m"), p("6 kN")], [zero, p("6 kN"), p("4 kN·m")]];
    let movement = array![p("2 mm"), p("0.5 m"), p("0.25")];
    let forces = stiffness.dot(&movement);
    assert_eq!(forces.map(Physical::to_string), array!["1.000 kN", "7.500 kN", "4.000 kN·m"]);
    assert_eq!(stiffness.dot(&movement.insert_axis(Axis(1))).column(0), forces);
    let product =
        Matrix2::new(p("12 kN/m"), p("6 kN"), p("6 kN"), p("4 kN·m")) * Vector2::new(p("0.5 m"), p("0.25"));
    assert_eq!(product[1], 4 * kNm);
}

#[test]
fn complex_values() {
    let impedance = Complex64::new(3.0, -4.0) * kOhm;
    assert_eq!(impedance.to_string(), "(3.000 - 4.000i) kΩ");
    let current = 10 * V / impedance;
    assert_eq!([current.to_string(), current.norm().to_string()], ["(1.200 + 1.600i) mA", "2.000 mA"]);
    assert_eq!((1 * kOhm + impedance * 2).conj().im(), 8 * kOhm);
    assert_eq!(impedance / impedance.re(), Complex64::new(1.0, -4.0 / 3.0));
}

#[test]
fn lean_slices_are_plain_numbers() {
    mod lean {
        forallpeople::units!("structural", lean);
    }
    let mut numbers = [1000.0, 2000.0];
    let forces: &mut [lean::Force] = bytemuck::cast_slice_mut(&mut numbers);
    forces[0] += 4 * kN;
    assert_eq!(bytemuck::cast_slice::<lean::Force, f64>(forces), [5000.0, 2000.0]);
}

#[test]
fn approximate_equality() {
    assert_ulps_eq!(12 * inch, ft);
    assert_abs_diff_eq!(1000.4 * mm, m, epsilon = 0.001);
    assert_relative_eq!(Physical::from(1001 * N), Physical::from(kN), max_relative = 0.01);
    assert_relative_ne!(Physical::from(m), Physical::from(s), max_relative = 0.01);
    assert_relative_eq!(Temperature::from_celsius(20.0), Temperature::from_fahrenheit(68.0));
}

#[test]
fn a_mechanism_is_singular_in_any_unit() {
    let mut random = fastrand::Rng::with_seed(7);
    let chain = |springs: &[f64]| {
        let mut matrix = DMatrix::zeros(springs.len() + 1, springs.len() + 1);
        for (at, &spring) in springs.iter().enumerate() {
            let mut block = matrix.fixed_view_mut::<2, 2>(at, at);
            block += Matrix2::new(spring, -spring, -spring, spring);
        }
        matrix
    };
    for round in 0..300 {
        let springs: Vec<f64> = (0..random.usize(1..40)).map(|_| 10_f64.powf(4.0 * random.f64())).collect();
        let free = chain(if round == 0 { &[3.0, 7.0] } else { &springs });
        let mut held = free.clone();
        held[(0, 0)] += 1.0;
        let load = DVector::repeat(free.nrows(), 1.0) * kN;
        for unit in [kip / inch, kN / m, lb / ft] {
            assert!((&free * unit).solve(&load).is_none() && (&free * unit).try_inverse().is_none());
            assert_relative_eq!(
                (&held * unit).solve(&load).unwrap().at(0),
                load.sum() / unit,
                max_relative = 1e-8
            );
        }
    }
    assert!(
        (array![[3.0, -3.0, 0.0], [-3.0, 10.0, -7.0], [0.0, -7.0, 7.0]] * kip / inch).try_inverse().is_none()
    );
}

#[test]
fn a_badly_scaled_matrix_is_solved() {
    for (rows, columns) in [(1e-20, 1.0), (1.0, 1e25), (1e30, 1e30)] {
        let matrix = Matrix2::new(2.0 * rows * columns, rows, columns, 3.0) * N / m;
        let movement = matrix.solve(&(Vector2::new(3.0 * rows, 4.0) * N)).unwrap();
        assert!(movement.at(0).is_close(m / columns) && movement.at(1).is_close(m));
        assert!(matrix.try_inverse().is_some());
    }
    let rigid_link = Matrix2::new(1e12 + 1.0, -1e12, -1e12, 1e12) * N / m;
    assert_relative_eq!(
        rigid_link.solve(&(Vector2::new(0.0, 1.0) * N)).unwrap().at(1),
        m,
        max_relative = 1e-3
    );
}

#[test]
fn shared_and_borrowed_arrays() {
    let numbers = array![1.0, 2.0];
    let borrowed: &ndarray::ArrayRef1<f64> = &numbers;
    assert_eq!(
        [(borrowed * kN).to_string(), (numbers.to_shared() * kN).to_string()],
        ["[1.000, 2.000] kN"; 2]
    );
}
