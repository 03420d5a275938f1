#!/usr/bin/env bash
# Compiles sample sheets with the real tools, and leaves a picture of each page in target/sheets.
# What is missing is installed: Typst with pip, and the rest with apt.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$PWD/target/sheets
mkdir -p "$out"

needs() {
  command -v "$1" >/dev/null || { $([ "$(id -u)" = 0 ] || echo sudo) sh -c "apt-get update -q && apt-get install -qy ${*:2}"; }
}
needs pdflatex texlive-latex-recommended texlive-pictures lmodern
needs pandoc pandoc
needs chromium chromium fonts-lmodern
needs pdftoppm poppler-utils
[ -d "$out/python/typst" ] || python3 -m pip install -q --target "$out/python" typst

for example in sheet steel_member heat_exchanger job; do
  cargo run --quiet --example $example -- "$out/$example".{html,md,tex,typ} >/dev/null
done
cargo test --quiet --test sheet_outputs --test textbook --test sheet_exhibits >/dev/null
for extension in html md tex typ; do
  cp target/tmp/{edges,exhibits,channel,line}.$extension "$out"
  cp tests/snapshots/sheet.$extension "$out/everything.$extension"
done

cd "$out"
rm -f ./*.png ./*.pdf
for name in job exhibits sheet steel_member heat_exchanger channel line everything edges; do
  PYTHONPATH=python python3 -c "import typst; typst.compile('$name.typ', output='$name-typst.pdf')"

  for _ in 1 2; do pdflatex -halt-on-error -interaction=batchmode -jobname "$name-latex" "$name.tex" >/dev/null; done
  if grep Overfull "$name-latex.log"; then echo "$name.tex has something that runs off the page" && exit 1; fi

  # pandoc warns of maths that it cannot make into an editable equation.
  pandoc --fail-if-warnings "$name.md" -o "$name.docx"
  # What it does not even take for maths, it leaves as text without a word.
  pandoc "$name.md" -t json | python3 -c '
import json, re, sys
def words(part):
    if isinstance(part, dict) and part.get("t") in ("Str", "RawInline", "RawBlock"): yield str(part["c"])
    elif isinstance(part, (dict, list)):
        for inner in part.values() if isinstance(part, dict) else part: yield from words(inner)
source = open(sys.argv[1]).read()
dollars = sum(word.count("$") for word in words(json.load(sys.stdin)))
if dollars != len(re.findall(r"(?<!\\)(?:\\\\)*\\[$]", source)): sys.exit(sys.argv[1] + " has a formula that pandoc leaves as text")' "$name.md"
  pandoc -s --mathml -M pagetitle="$name" "$name.docx" -o "$name-word.html"

  for page in "$name" "$name-word"; do
    chromium --headless $([ "$(id -u)" = 0 ] && echo --no-sandbox) --no-pdf-header-footer --disable-background-networking \
      --print-to-pdf="$page-browser.pdf" "file://$out/$page.html" 2>/dev/null
  done
done
for pdf in ./*.pdf; do pdftoppm -r 80 -png "$pdf" "${pdf%.pdf}"; done
echo "The pictures are in $out"
