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
needs pdflatex texlive-latex-recommended lmodern
needs pandoc pandoc
needs chromium chromium fonts-lmodern
needs pdftoppm poppler-utils
[ -d "$out/python/typst" ] || python3 -m pip install -q --target "$out/python" typst

for example in sheet steel_member; do
  cargo run --quiet --example $example -- "$out/$example".{html,md,tex,typ} >/dev/null
done
for extension in html md tex typ; do
  cp tests/snapshots/sheet.$extension "$out/everything.$extension"
done

cd "$out"
rm -f ./*.png
for name in sheet steel_member everything; do
  PYTHONPATH=python python3 -c "import typst; typst.compile('$name.typ', output='$name-typst.pdf')"

  for _ in 1 2; do pdflatex -halt-on-error -interaction=batchmode -jobname "$name-latex" "$name.tex" >/dev/null; done
  if grep 'Overfull \\hbox' "$name-latex.log"; then echo "$name.tex has a line that is too long" && exit 1; fi

  # pandoc warns of maths that it cannot make into an editable equation.
  pandoc --fail-if-warnings "$name.md" -o "$name.docx"
  pandoc -s --mathml -M pagetitle="$name" "$name.docx" -o "$name-word.html"

  for page in "$name" "$name-word"; do
    chromium --headless $([ "$(id -u)" = 0 ] && echo --no-sandbox) --no-pdf-header-footer \
      --print-to-pdf="$page-browser.pdf" "file://$out/$page.html" 2>/dev/null
  done
done
for pdf in ./*.pdf; do pdftoppm -r 80 -png "$pdf" "${pdf%.pdf}"; done
echo "The pictures are in $out"
