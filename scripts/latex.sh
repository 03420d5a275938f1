#!/usr/bin/env bash
# Compiles our LaTeX for every bundled unit with KaTeX, in strict mode, and writes a page to look at.
set -euo pipefail
cd "$(dirname "$0")/.."
page=${1:-target/latex.html}
katex=$PWD/target/katex/node_modules/katex

[ -d "$katex" ] || npm install --silent --no-save --prefix target/katex katex@0.16
cargo run --quiet --example latex | node -e '
  const [katex, page] = process.argv.slice(1);
  const fs = require("fs");
  const lines = fs.readFileSync(0, "utf8").trim().split("\n");
  const rows = [...new Set(lines)].map((line) => `<div>${require(katex).renderToString(line, { strict: "error" })}</div>`);
  const head = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="file://${katex}/dist/katex.css">`;
  fs.writeFileSync(page, `${head}<body style="columns: 3; font-size: 11px">${rows.join("")}`);
  console.log(`${lines.length} lines compiled into ${page}`);
' "$katex" "$page"
