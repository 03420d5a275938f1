#!/usr/bin/env bash
# Runs one program against a release and against this checkout, and lists the lines that differ.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
release=${1:-0a2be9e}
work=$root/target/differential
mkdir -p "$work/$release" && git -C "$root" archive "$release" | tar -x -C "$work/$release"

for side in "$work/$release" "$root"; do
  crate=$work/against-$([ "$side" = "$root" ] && echo checkout || echo "$release")
  mkdir -p "$crate"
  printf '[workspace]\n[package]\nname = "differential"\nedition = "2024"\n[[bin]]\nname = "differential"\npath = "%s"\n[dependencies]\nforallpeople.path = "%s"\n' \
    "$root/scripts/differential/main.rs" "$side" >"$crate/Cargo.toml"
  (cd "$crate" && CARGO_TARGET_DIR=target cargo run --quiet >lines.txt)
done

diff "$work"/against-{"$release",checkout}/lines.txt >"$work/differences.txt" || true
echo "$(grep -c '^<' "$work/differences.txt") of $(wc -l <"$crate/lines.txt") lines differ; see $work/differences.txt"
