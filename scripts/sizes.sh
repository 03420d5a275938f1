#!/usr/bin/env bash
# Holds what printing adds to a stripped release binary, and how much of core is compiled for it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$root/target/sizes
mkdir -p "$work/src" && cd "$work"
export CARGO_TARGET_DIR=target
printf '[workspace]\n[package]\nname = "sized"\nedition = "2024"\n[profile.release]\nstrip = true\n[dependencies]\nforallpeople.path = "%s"\n' "$root" >Cargo.toml

# size_of ITEMS EXPRESSION: the bytes of a program that prints it.
size_of() {
  echo "$1 fn main() { let x = std::env::args().len() as f64; println!(\"{}\", $2); }" >src/main.rs
  cargo build --quiet --release
  wc -c <target/release/sized
}

# hold WHAT BYTES KILOBYTES
hold() {
  echo "$1: $(($2 / 1000)) kB, of at most $3"
  [ "$2" -le $(($3 * 1000)) ]
}

plain=$(size_of "" x)
for budget in structural:80 engineering:150; do
  printing=$(size_of "forallpeople::units!(\"${budget%:*}\");" "x * kN * m")
  hold "printing in ${budget%:*}" $((printing - plain)) "${budget#*:}"
done

# What only loading and parsing need is compiled in the program that calls it; see docs/architecture.md.
core=$(cargo build --quiet --release --message-format=json | grep '"name":"forallpeople_core"' | grep '"opt_level":"3"' | grep -o '[^"]*\.rlib')
hold "machine code of core" "$(size -t "$core" 2>/dev/null | awk 'END { print $1 }')" 200
