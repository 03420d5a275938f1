#!/usr/bin/env bash
# Puts #[calc] on every function of a copy of core, none of which was written for a sheet, and runs the
# tests on that copy: with the sheets off, and then on.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
work=$CARGO_TARGET_DIR/own_code
rm -rf "$work" && mkdir -p "$work" && cd "$work"
git -C "$root" ls-files -z | (cd "$root" && tar -c --null -T -) | tar -x

cat >scripts/own_code/Cargo.toml <<'TOML'
[package]
name = "own_code"
edition = "2024"
[lib]
proc-macro = true
path = "lib.rs"
[dependencies]
proc-macro2 = "1"
quote = "1"
syn = { version = "3", features = ["full"] }
TOML

# The copy takes another version, and its sheets from the checkout.
sed -i 's/0\.1\.0"/0.0.1"/' Cargo.toml
sed -i '/^\[dev-dependencies\]/,/^$/d' forallpeople-core/Cargo.toml
sed -i "/^\[dependencies\]/a own_code.path = \"../scripts/own_code\"\nforallpeople = { path = \"$root\", features = [\"calc\"] }" forallpeople-core/Cargo.toml
sed -i '0,/^#!\[/s//#![allow(warnings)]\n&/' forallpeople-core/src/lib.rs

find forallpeople-core/src -name '*.rs' -exec sed -i -E 's/^ *(pub(\([a-z: ]*\))? )?fn /#[::own_code::watched] &/' {} +
echo "functions watched: $(grep -r '::watched' forallpeople-core/src | wc -l)"

for sheet in off on; do
  touch forallpeople-core/src/lib.rs
  OWN_CODE_SHEET=$sheet cargo test --quiet --test behaviour --test parse --test temperature --test typed
done
