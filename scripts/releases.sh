#!/usr/bin/env bash
# Runs the tests, examples and doc examples of every release against the code of this checkout.
# Name commits to run only those.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

releases=(dc3879a 0a2be9e)

# Compiler-error snapshots follow the compiler, and the others check their own checkout.
not_about_the_library=(tests/ui tests/compile_errors.rs tests/docs.rs tests/layers.rs)

export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}

for release in ${*:-${releases[*]}}; do
  echo "release $release"
  git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null ||
    { echo "the commit $release is missing; fetch the whole history with 'git fetch --unshallow'" >&2; exit 1; }
  work=$CARGO_TARGET_DIR/releases/$release
  rm -rf "$work" && mkdir -p "$work" && cd "$work"
  git -C "$root" archive "$release" | tar -x
  rm -rf "${not_about_the_library[@]}"

  # The release becomes a user of today's crate: its library is only its documentation.
  {
    for page in README.md docs/*.md; do
      echo "#[doc = include_str!(\"../$page\")] pub mod page_$(basename "$page" .md | tr 'A-Z-' 'a-z_') {}"
    done
    find src forallpeople-core/src -name '*.rs' -print0 | sort -z | xargs -0 awk '
      /^ *\/\/[\/!] ```/ { inside = !inside; sub(/^ *\/\/[\/!]/, "///"); print; if (!inside) print "pub mod example_" ++count " {}"; next }
      inside { sub(/^ *\/\/[\/!]/, "///"); print }'
  } >documentation.rs
  mv documentation.rs src/lib.rs
  {
    printf '[workspace]\n[package]\nname = "release-%s"\nedition = "2024"\nautobenches = false\n' "$release"
    printf '[dependencies]\nforallpeople-core.path = "%s/forallpeople-core"\n' "$root"
    sed -n '/^\[dev-dependencies\]/,/^$/p' Cargo.toml | sed "s|path = \"\\.\"|path = \"$root\"|"
  } >manifest.toml
  mv manifest.toml Cargo.toml
  cp "$root/Cargo.lock" .

  # A `Physical` was 48 bytes before it had an axis for angles. Its size is no promise.
  sed -i 's/\[8, 16, 48\]/[8, 16, 56]/' tests/typed.rs

  cargo test --quiet
  for example in examples/*.rs; do
    cargo run --quiet --example "$(basename "$example" .rs)" >/dev/null
  done
done
