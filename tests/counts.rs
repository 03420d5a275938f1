//! A quotient that cancels is whole where it should be, and nothing else moves.

use fastrand::Rng;

forallpeople::units!("engineering");

mod lean {
    forallpeople::units!("engineering", lean);
}

#[test]
fn a_count_is_whole() {
    for (large, small, ratio) in
        [(ft, inch, 12), (m, mm, 1000), (yd, ft, 3), (mile, ft, 5280), (km, cm, 100_000)]
    {
        for length in 1..=200 {
            for spacing in (1..=300).filter(|spacing| length * ratio % spacing == 0) {
                let (above, below, count) =
                    (length * large, spacing * small, f64::from(length * ratio / spacing));
                assert_eq!([above / below, -above / below], [count, -count]);
                assert_eq!((Physical::from(above) / below).value(), count);
                assert_eq!((above / Physical::from(below)).value(), count);
                assert!(count > 1e6 || above.to_f32() / below.to_f32() == count as f32);
            }
        }
    }
}

#[test]
fn no_other_value_moves() {
    let mut random = Rng::with_seed(21);
    let odd = [0.0, -0.0, 5e-324, f64::MAX, f64::INFINITY, 2_f64.powi(51) + 0.5, 2_f64.powi(53) + 2.0];
    let mut moved = 0;
    for turn in 0..300_000 {
        let whole = (random.f64() * 2_f64.powi(random.i32(0..56))).round();
        let near = f64::from_bits(whole.to_bits().saturating_add_signed(random.i64(-12..=12)));
        let any = f64::from_bits(random.u64(..));
        let below = [1.0, random.f64() + 0.5][turn % 2];
        for above in [near * below, -near * below, any, odd[turn % odd.len()]] {
            let (plain, styled) = (above / below, above * m / (below * m));
            let nearest = plain.round();
            let is_count = (plain - nearest).abs() <= 3.0 * f64::EPSILON * nearest.abs()
                && (1.0..2_f64.powi(49)).contains(&nearest.abs());
            let expected = if is_count { nearest } else { plain };
            moved += usize::from(is_count && nearest != plain);
            if !plain.is_nan() {
                assert_eq!(styled.to_bits(), expected.to_bits(), "{above:e} / {below:e}");
                assert_eq!((Physical::from(above * m) / (below * m)).value().to_bits(), expected.to_bits());
                for exact in [
                    above * lean::m / (below * lean::m),
                    (above * m / (below * s)).value(),
                    (above * m / below).value(),
                    (Physical::from(above) / Physical::from(below)).value(),
                ] {
                    assert_eq!(exact.to_bits(), plain.to_bits());
                }
            }
        }
    }
    assert!(moved > 10_000);
}

#[test]
fn a_value_that_is_no_float_divides_as_it_does_alone() {
    type Counted = forallpeople::Valued<Length, i64>;
    assert_eq!(Counted::from_si(7) / Counted::from_si(2), 3);
}
