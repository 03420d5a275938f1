//! Times each comparison with criterion.

use crate::{Row, Work, comparisons};
use criterion::{Criterion, SamplingMode};
use std::path::Path;
use std::time::{Duration, Instant};

/// The two sides take turns, so that a slow spell of the machine falls on both.
const TURNS: usize = 8;
/// One run of this length is a sample by itself.
const LONG: Duration = Duration::from_millis(50);

pub fn measure(filter: &str) -> Vec<Row> {
    let output = Path::new(env!("CARGO_TARGET_TMPDIR")).join("criterion");
    std::fs::remove_dir_all(&output).ok();
    let mut criterion = Criterion::default()
        .output_directory(&output)
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(250))
        .sample_size(25)
        .nresamples(1001);
    let rows = comparisons(filter).enumerate().map(|(number, mut comparison)| {
        let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
        for turn in 0..TURNS {
            let mut time = |side: &str, work: &mut Work| {
                let start = Instant::now();
                work();
                if start.elapsed() > LONG {
                    return start.elapsed().as_nanos() as f64;
                }
                let (group, name) = (number.to_string(), format!("{side}{turn}"));
                criterion
                    .benchmark_group(&group)
                    .sampling_mode(SamplingMode::Flat)
                    .bench_function(&name, |bencher| bencher.iter(&mut *work));
                fastest_sample(&output.join(group).join(name))
            };
            ours = ours.min(time("ours", &mut comparison.ours));
            theirs = theirs.min(time("theirs", &mut comparison.theirs));
        }
        comparison.row(ours, theirs, "ns")
    });
    rows.collect()
}

/// Noise only ever adds time, so the fastest sample is the steadiest figure.
fn fastest_sample(folder: &Path) -> f64 {
    #[derive(serde::Deserialize)]
    struct Samples {
        iters: Vec<f64>,
        times: Vec<f64>,
    }
    let samples: Samples =
        serde_json::from_slice(&std::fs::read(folder.join("new/sample.json")).unwrap()).unwrap();
    samples.times.iter().zip(&samples.iters).map(|(time, runs)| time / runs).fold(f64::INFINITY, f64::min)
}
