#!/usr/bin/env bash
# Builds and runs crates outside the checkout, as users would: one from the packaged crates, one
# from a git URL of the last commit, and a no_std one.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$work/target

# new_crate NAME DEPENDENCY: makes the crate and enters it.
new_crate() {
  mkdir -p "$work/$1/src" "$work/$1/environments"
  cd "$work/$1"
  printf '[package]\nname = "%s"\nversion = "0.0.0"\nedition = "2021"\n\n[dependencies]\nforallpeople = %s\n' "$1" "$2" >Cargo.toml
}

expect_output() {
  local output
  output=$(cargo run --quiet)
  [ "$output" = "$1" ] || { echo "expected '$1', got '$output'" >&2; exit 1; }
}

set_bay() {
  echo "{\"bay\": {\"Dimension\": [0, 1, 0, 0, 0, 0, 0], \"Factor\": \"1/$1\"}}" >environments/site.json
}

check_binary() {
  cat >src/main.rs <<'RUST'
#![deny(warnings)]

forallpeople::units!("structural");

mod site {
    forallpeople::units!("site");
}

fn main() {
    println!("{}, {}", kN * m, site::bay.si());
}
RUST
  set_bay 6
  expect_output "1.000 kN·m, 6.000 m"
  cargo clippy --quiet -- -D warnings -D clippy::pedantic
  set_bay 7.5
  expect_output "1.000 kN·m, 7.500 m"
}

# The README's program, on a table as a German Excel saves it, and on 200 beams of which three fail.
check_readme() {
  cargo add --quiet serde --features derive
  printf '[features]\ndefault = ["forallpeople/calc", "forallpeople/csv"]\n' >>Cargo.toml
  awk '/^use forallpeople::\{Sheet/ { on = 1 } /^```/ { on = 0 } on' "$root/README.md" >src/main.rs
  mkdir -p examples
  printf 'Beam;Span (m);Load (kN/m);Capacity (kN\267m)\r\nB1;6;12;80\r\nB2;4,5;-18,5;45\r\n' >examples/loads.csv
  cargo run --quiet >sheet.txt
  grep -qF '(12 kN/m)·(6 m)²/8 = 54 kN·m' sheet.txt
  grep -qF '1 of 2 checks FAILS' sheet.html

  { echo 'Beam,Span (m),Load (kN/m),Capacity (kN·m)'; seq 200 | awk '{ print "B" $1 ",6," ($1 % 60 == 57 ? 19 : 12) ",80" }'; } >examples/loads.csv
  [ "$(cargo run --quiet | grep '^  FAILS' | grep -ow 'B[0-9]*' | xargs)" = "B57 B117 B177" ]
}

# check_job FOLDER: the example of a whole job, from that copy of the examples.
check_job() {
  cp "$1/job.rs" src/main.rs
  cp "$1/beams.xlsx" examples
  cargo run --quiet --features forallpeople/xlsx >job.txt
  head -12 job.txt | grep -q 'B57 .*FAILS'
  grep -qF '<svg' job.html
  [ -s job-results.xlsx ]
}

echo "consumer of the packages"
(cd "$root" && cargo package --quiet --workspace --allow-dirty)
new_crate packaged '"0.1"'
echo '[patch.crates-io]' >>Cargo.toml
for archive in "$CARGO_TARGET_DIR"/package/*.crate; do
  tar -xzf "$archive" -C "$work"
  folder=$(basename "$archive" .crate)
  echo "${folder%-*} = { path = \"../$folder\" }" >>Cargo.toml
done
check_binary
check_readme
check_job "$work"/forallpeople-[0-9]*/examples

echo "consumer of a git URL"
new_crate cloned "{ git = \"file://$root\" }"
check_binary
check_readme
check_job "$root/examples"

echo "no_std consumer"
new_crate embedded "{ path = \"$root\", default-features = false }"
printf '[features]\nlibm = ["forallpeople/libm"]\n' >>Cargo.toml
cp "$root/tests/no_std/lib.rs" src/lib.rs
for features in "" libm,forallpeople/serde; do
  cargo check --quiet --features "$features"
  cargo test --quiet --lib --features "$features"
done

echo "no_std consumer without a heap"
new_crate heapless "{ path = \"$root\", default-features = false }"
printf '[profile.release]\npanic = "abort"\nlto = true\n' >>Cargo.toml
cp "$root/tests/no_std/without_heap.rs" src/main.rs
[ "$(cargo run --quiet --release)" = "54 kN·m, 13.8 ksi, 20 °C" ]
